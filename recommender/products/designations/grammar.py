"""Finds the designations in a text: prefixes, a basic designation, then suffixes."""

import re
from dataclasses import dataclass, field
from typing import Any

from recommender.products.designations.codes import Code, all_codes, code_table
from recommender.products.designations.series import Stem, stem_at
from recommender.products.designations.spelling import Spelling, is_cyrillic
from recommender.products.designations.words import WORD, noun_kind, vocabulary

_LOOK_BACK = 30
_MOST_UNREAD_WORDS = 5
# A long word may run into a number, as in BEARING7208.
_STEP = re.compile(r"[^\W\d_]{5,}|[^\W_]+")
_PREFIX_GAP = re.compile(r"[ ._-]{0,3}")
_SUFFIX_GAP = re.compile(r"[ ,()./_&+-]{0,4}")
_PAUSE = re.compile(r"[,()]")
_UNKNOWN_PREFIX = re.compile(r"(?<![^\W_])([A-Z][A-Z\d]{0,2})-$")
_IN_A_LONGER_NUMBER = re.compile(r"\d[-.,]$")
_NUMBER_GOES_ON = re.compile(r"[-.,]\d+\b")
_LIKE_A_CODE = re.compile(
    r"[A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]{4,8}|(?=\d*[A-Z])(?=[A-Z]*\d)[A-Z\d]{2,12}"
)
_TELLING_CODE = re.compile(r"(?<![^\W_])(?:2RS\w?|2Z|ZZ|C[2-5]|P[456]|D[BFT]|U[AOL])(?![^\W_])")


@dataclass
class Mention:
    """One designation in a text."""

    stem: Stem
    start: int
    end: int
    text: str = ""
    codes: list[Code] = field(default_factory=list)
    """In their usual spelling."""
    unread: list[str] = field(default_factory=list)
    """Unknown codes within the designation."""
    unread_after: list[str] = field(default_factory=list)
    """Words after it that may be codes."""
    strays: list[str] = field(default_factory=list)
    """Known codes further on in the text."""
    makers: tuple[str, ...] = ()
    """Those that the text names for it."""
    doubtful: bool = False
    """True if it is as likely to be some other number."""
    garbled: bool = False
    """True if a word is only partly made of codes, as a mistyped one would be."""
    dotted: bool = False
    """True if a dot follows the basic designation, which is IBC's way."""
    russian: bool = False
    cites_gost: bool = False

    @property
    def says(self) -> dict[str, Any]:
        """A named class goes before the plain statement that the design is universal."""
        codes = sorted(self.codes, key=lambda code: "universal" not in code.says.values())
        return {name: value for code in codes for name, value in code.says.items()}


def mentions(spelling: Spelling) -> list[Mention]:
    text, words = spelling.latin, vocabulary()
    found: list[Mention] = []
    position = taken = 0
    while step := _STEP.search(text, position):
        start = step.start()
        if skipped := _noise_at(text, start) or words.maker.match(text, start):
            position = taken = skipped.end()
        elif mention := _mention_at(text, start, text[max(taken, start - _LOOK_BACK) : start]):
            found.append(mention)
            position = taken = mention.end
        else:
            position = step.end()
    if found:
        _add_context(found, spelling)
    return found


def _noise_at(text: str, start: int) -> re.Match[str] | None:
    noise = vocabulary().noise
    # A diameter sign is no letter, so it stands just before the word.
    return noise.match(text, start - 1 if text[start - 1 : start] in ("⌀", "∅") else start)


def _mention_at(text: str, start: int, before: str) -> Mention | None:
    """`before` is the text just ahead of `start` that nothing else has claimed."""
    mention = _prefixes_and_stem(text, start)
    if mention is None:
        return None
    _read_suffixes(mention, text)
    mention.text = text[start : mention.end]
    mention.dotted = text.startswith(".", mention.stem.end)
    mention.doubtful = mention.stem.series.doubtful and not mention.codes
    if not mention.codes and mention.stem.text[0].isdigit():
        if _IN_A_LONGER_NUMBER.search(before) or _NUMBER_GOES_ON.match(text, mention.stem.end):
            return None
        mention.doubtful |= bool(mention.unread or vocabulary().label.search(before))
    prefix = _UNKNOWN_PREFIX.search(before)
    if prefix and not _is_prose(prefix[1]):
        mention.unread.insert(0, prefix[1])
        mention.text = prefix[0] + mention.text
        mention.doubtful |= not mention.codes
    return mention


def _prefixes_and_stem(text: str, start: int) -> Mention | None:
    if stem := stem_at(text, start):
        return Mention(stem, start, stem.end)
    for code in all_codes("prefixes"):
        # A lone letter before a space is more often a label, as in "bearing B 7208 BE.MP".
        is_label = len(code.text) == 1 and not code.note and text[start + 1 : start + 2] == " "
        if text.startswith(code.text, start) and not is_label:
            stem = stem_at(text, _skip(_PREFIX_GAP, text, start + len(code.text)))
            if stem and code.text in code_table("prefixes", stem.series.family).literal:
                return Mention(stem, start, stem.end, codes=[code])
    return None


def _skip(gap: re.Pattern[str], text: str, start: int) -> int:
    found = gap.match(text, start)
    return found.end() if found else start


def _is_prose(word: str) -> bool:
    return noun_kind(word) is not None or word in vocabulary().prose


def _read_suffixes(mention: Mention, text: str) -> None:
    """Take words for as long as they may be suffixes."""
    position = mention.end
    while word := WORD.match(text, start := _skip(_SUFFIX_GAP, text, position)):
        if len(mention.unread + mention.unread_after) == _MOST_UNREAD_WORDS:
            return
        gap = text[position:start]
        if maker := vocabulary().maker.match(text, start):
            position = maker.end()
        elif gap and _ends_designation(text, word, gap):
            return
        elif _take_codes(mention, text, word, gap):
            position = mention.end
        elif _LIKE_A_CODE.fullmatch(word[0]) and not _PAUSE.search(gap):
            mention.unread_after.append(word[0])
            position = word.end()
        else:
            return


def _ends_designation(text: str, word: re.Match[str], gap: str) -> bool:
    if _is_prose(word[0]) or not word[0].isascii():
        return True
    if " " not in gap and word[0].isalpha() and len(word[0]) == 1:
        return False
    stem = stem_at(text, word.start())
    return bool(_noise_at(text, word.start()) or (stem and not stem.series.doubtful))


def _take_codes(mention: Mention, text: str, word: re.Match[str], gap: str) -> bool:
    """Add the word to the designation, if it belongs there."""
    table = code_table("suffixes", mention.stem.series.family)
    first = mention.end == mention.stem.end and not mention.unread_after
    codes, end = table.split(text, word.start(), first)
    whole = bool(codes) and not text[end : end + 1].isalnum()
    if _PAUSE.search(gap) and not (whole and len(word[0]) > 1):
        return False
    # Enough single letters would spell an ordinary word: SUPPLY is no SU, P, P, L, Y.
    if " " in gap and not first and word[0].isalpha() and sum(len(c.text) == 1 for c in codes) > 1:
        return False
    if not whole:
        if " " in gap and not _starts_suffixes(text, word, codes):
            return False
        # A mere letter at the head of an unknown word is more likely chance than a code.
        if end - word.start() < 2:
            codes, end = [], word.start()
        word_end = _skip(WORD, text, end)
        mention.unread.append(text[end:word_end])
        mention.garbled |= bool(codes)
        end = word_end
    mention.codes += [usual for code in codes for usual in table.usual_spelling(code)]
    mention.end = end
    return True


def _starts_suffixes(text: str, word: re.Match[str], codes: list[Code]) -> bool:
    """Whether a word that is not all codes still belongs to the designation, as BECBXY does."""
    joined_to_more = re.match(r"[./-][A-Z\d]", text[word.end() : word.end() + 2]) is not None
    several_codes = len(codes) > 1 and len(codes[0].text) > 1 and len(codes[1].text) > 1
    return several_codes or (joined_to_more and len(word[0]) <= 5 and not word[0].isdigit())


def _add_context(found: list[Mention], spelling: Spelling) -> None:
    """A maker's name belongs to the designation right after it; failing that, to its line."""
    text, words = spelling.latin, vocabulary()
    names = {
        _skip(_PREFIX_GAP, text, m.end()): words.makers[m[0]] for m in words.maker.finditer(text)
    }
    starts = {mention.start for mention in found}
    russian, cites_gost = is_cyrillic(spelling.plain), bool(words.gost.search(text))
    loose = tuple(dict.fromkeys(name for at, name in names.items() if at not in starts))
    for mention, limit in zip(found, [*(m.start for m in found[1:]), len(text)], strict=True):
        mention.makers = (names[mention.start],) if mention.start in names else loose
        mention.russian, mention.cites_gost = russian, cites_gost
        strays = _TELLING_CODE.findall(text, mention.end, limit)
        mention.strays = [code for code in strays if code not in mention.unread_after]
