"""Finds the designations in a text: prefixes, a basic designation, then suffixes."""

import re
from dataclasses import dataclass, field
from typing import Any

from recommender.products.designations.codes import Code, all_codes, code_table
from recommender.products.designations.series import Stem, stem_at
from recommender.products.designations.spelling import Spelling, is_cyrillic
from recommender.products.designations.words import WORD, noun_kind, vocabulary

_LOOK_BACK = 30
# A long word may run into a number, as in BEARING7208.
_STEP = re.compile(r"[^\W\d_]{5,}|[^\W_]+")
_PREFIX_GAP = re.compile(r"[ ._-]{0,3}")
_SUFFIX_GAP = re.compile(r"[ ,()./_&+-]{0,4}")
_UNKNOWN_PREFIX = re.compile(r"(?<![^\W_])([A-Z][A-Z\d]{0,2})-$")
_IN_A_LONGER_NUMBER = re.compile(r"\d[-.,]$")
_NUMBER_GOES_ON = re.compile(r"[-.,]\d")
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
    dotted: bool = False
    """True if a dot follows the basic designation, which is IBC's way."""
    russian: bool = False
    cites_gost: bool = False

    @property
    def is_bare_number(self) -> bool:
        return not any(character.isalpha() for character in self.text)

    @property
    def says(self) -> dict[str, Any]:
        """A named class goes before the plain statement that the design is universal."""
        codes = sorted(self.codes, key=lambda code: "universal" not in code.says.values())
        return {name: value for code in codes for name, value in code.says.items()}


def mentions(spelling: Spelling) -> list[Mention]:
    text, words = spelling.latin, vocabulary()
    found: list[Mention] = []
    position = 0
    while step := _STEP.search(text, position):
        start = step.start()
        if skipped := _noise_at(text, start) or words.maker.match(text, start):
            position = skipped.end()
        elif mention := _mention_at(text, start):
            found.append(mention)
            position = mention.end
        else:
            position = step.end()
    if found:
        _add_context(found, spelling)
    return found


def _noise_at(text: str, start: int) -> re.Match[str] | None:
    noise = vocabulary().noise
    # Noise such as ⌀6205 or =6205 starts with a sign, just before the word.
    signed = noise.match(text, start - 1) if start and text[start - 1] in "⌀∅=*" else None
    return signed if signed and signed.end() > start else noise.match(text, start)


def _mention_at(text: str, start: int) -> Mention | None:
    mention = _prefixes_and_stem(text, start)
    if mention is None:
        return None
    _read_suffixes(mention, text)
    mention.text = text[start : mention.end]
    mention.dotted = text.startswith(".", mention.stem.end)
    mention.doubtful = mention.stem.series.doubtful and not mention.codes
    before = text[max(0, start - _LOOK_BACK) : start]
    if not mention.codes and mention.stem.text[0].isdigit():
        if _IN_A_LONGER_NUMBER.search(before) or _number_goes_on(text, mention.stem.end):
            return None
        mention.doubtful |= bool(mention.unread or vocabulary().label.search(before))
    prefix = _UNKNOWN_PREFIX.search(before)
    if prefix and not _is_prose(prefix[1]) and prefix[1] not in vocabulary().makers:
        mention.unread.insert(0, prefix[1])
        mention.text = prefix[0] + mention.text
        mention.doubtful |= not mention.codes
    return mention


def _number_goes_on(text: str, end: int) -> bool:
    goes_on = _NUMBER_GOES_ON.match(text, end)
    return bool(goes_on) and not WORD.match(text, end + 1)[0].strip("0123456789")  # type: ignore[index]


def _prefixes_and_stem(text: str, start: int) -> Mention | None:
    if stem := stem_at(text, start):
        return Mention(stem, start, stem.end)
    for code in all_codes("prefixes"):
        if text.startswith(code.text, start):
            stem = stem_at(text, _skip(_PREFIX_GAP, text, start + len(code.text)))
            if stem and code.text in code_table("prefixes", stem.series.family).literal:
                return Mention(stem, start, stem.end, codes=[code])
    return None


def _skip(gap: re.Pattern[str], text: str, start: int) -> int:
    found = gap.match(text, start)
    return found.end() if found else start


def _is_prose(word: str) -> bool:
    return word in vocabulary().prose or (noun_kind(word) is not None and not word.startswith("MB"))


def _read_suffixes(mention: Mention, text: str) -> None:
    """Take words for as long as they may be suffixes."""
    series = mention.stem.series
    table = code_table("suffixes", series.family)
    position, first = mention.end, True
    while word := WORD.match(text, start := _skip(_SUFFIX_GAP, text, position)):
        gap = text[position:start]
        attached = not set(gap) & set(" ,()")
        if maker := vocabulary().maker.match(text, start):
            position = maker.end()
            continue
        if gap and _ends_designation(text, word, attached):
            return
        codes, end = table.split(text, start, first)
        whole = bool(codes) and not text[end : end + 1].isalnum()
        if set(gap) & set(",()") and not (whole and len(word[0]) > 1):
            return
        if not whole:
            if not (attached or _starts_suffixes(text, word, codes)):
                if not _LIKE_A_CODE.fullmatch(word[0]):
                    return
                mention.unread_after.append(word[0])
                position, first = word.end(), False
                continue
            # A mere letter at the head of an unknown word is more likely chance than a code.
            if end - start < 2:
                codes, end = [], start
            mention.unread.append(text[end : word.end()])
            end = word.end()
        mention.codes += [usual for code in codes for usual in table.usual_spelling(code)]
        mention.end = position = end
        first = False


def _ends_designation(text: str, word: re.Match[str], attached: bool) -> bool:
    if _is_prose(word[0]) or not word[0].isascii():
        return True
    if attached and word[0].isalpha() and len(word[0]) == 1:
        return False
    stem = stem_at(text, word.start())
    return bool(_noise_at(text, word.start()) or (stem and not stem.series.doubtful))


def _starts_suffixes(text: str, word: re.Match[str], codes: list[Code]) -> bool:
    """Whether a word that is not all codes still belongs to the designation, as BECBXY does."""
    joined_to_more = re.match(r"[./-][A-Z\d]", text[word.end() : word.end() + 2]) is not None
    several_codes = len(codes) > 1 and len(codes[0].text) > 1 and len(codes[1].text) > 1
    return several_codes or (joined_to_more and len(word[0]) <= 4 and not word[0].isdigit())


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
