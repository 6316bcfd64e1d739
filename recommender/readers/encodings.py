"""Tells in which encoding a text was saved.

General detectors need pages of prose. A parts list may hold one "Ø" and one "°C", so the code
pages are scored on what English, German and Russian engineering text looks like.
"""

import codecs
import re
from itertools import islice

# UTF-32 goes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
CODE_PAGES = ("cp1252", "cp1251", "cp866", "koi8-r", "mac-roman", "mac-cyrillic", "cp850")
"""The most usual first, which settles a tie."""

_SAMPLE_BYTES = 4096
_SAMPLE_WORDS = 2000
_HIGH_BYTES = re.compile(rb"[\x00-\x7f]?[\x80-\xff]{1,40}[\x00-\x7f]?")
_SIGNS = (
    (re.compile(r"[а-яё]{2,}", re.IGNORECASE), 1),
    (re.compile(r"[оеаинтсрлпк](?=[а-яё])|(?<=[а-яё])[оеаинтсрлпк]", re.IGNORECASE), 1),
    (re.compile(r"[äöüßé](?=[a-z])|(?<=[a-z])[äöüßé]", re.IGNORECASE), 2),
    (re.compile(r"[Øø](?=[ \d])|°[CFС]|µm|кН|№|²(?=/)|±(?=[ \d])|(?<=\d)[°×½¼¾]"), 3),
    (re.compile(r"[a-z](?=[а-яё])|[а-яё](?=[a-z])", re.IGNORECASE), -3),
    (re.compile(r"[а-яёa-zäöü](?=[А-ЯЁÄÖÜÉ])"), -2),
    (re.compile(r"[^\x00-\x7fа-яёäöüßéø°µ№²³±×½¼¾«»„“”’–—…€\xa0]", re.IGNORECASE), -2),
)


def encoding_of(data: bytes) -> str:
    """The likeliest encoding. The data may still fail to decode: it is then damaged, or no text."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:_SAMPLE_BYTES].rstrip(b"\0")
    if start.count(0) > max(1, len(start) // 50):
        return _wide_encoding(start)
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        words = [found[0] for found in islice(_HIGH_BYTES.finditer(data), _SAMPLE_WORDS)]
        sample = b"\n".join(words)
        # UTF-8 competes too, so that one damaged byte does not garble all the other letters.
        return max((*CODE_PAGES, "utf-8"), key=lambda name: _score(sample.decode(name, "replace")))
    return "utf-8"


def _wide_encoding(start: bytes) -> str:
    """Without a mark, the places of the zero bytes show the width and the byte order."""
    if not any(start[2::4] + start[3::4]):
        return "utf-32-le"
    if not any(start[0::4] + start[1::4]):
        return "utf-32-be"
    return "utf-16-le" if start[1::2].count(0) >= start[0::2].count(0) else "utf-16-be"


def _score(text: str) -> int:
    return sum(weight * len("".join(sign.findall(text))) for sign, weight in _SIGNS)
