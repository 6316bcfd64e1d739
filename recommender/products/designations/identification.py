"""Says what a whole text names: a row of a parts list, a note on a drawing, or a designation."""

import re
from dataclasses import replace
from functools import lru_cache, reduce
from typing import NamedTuple

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.wording import Phrase
from recommender.products.catalogue import Catalogue
from recommender.products.designations.grammar import Mention, mentions
from recommender.products.designations.identity import Identity
from recommender.products.designations.index import NEAREST, Index, index_of, parse
from recommender.products.designations.matching import SOME_LIKENESS, match
from recommender.products.designations.spelling import Spelling, compact, even_out
from recommender.products.designations.subject import Span, subject
from recommender.products.designations.words import WORD, Noun, noun_kind, nouns, vocabulary
from recommender.products.rows import Product
from recommender.products.variants import configure

_CLOSE_LIKENESS = 0.7
_MOST_WORDS_IN_A_NAME = 8
_LIKE_A_BEARING = re.compile(r"\d{3}\W?(?:2RS|2Z|ZZ|BE)|\b(?:QJ|IKOS|[LM]JT|KLNJ|[LM]RJ)\W?\d")


class _Reading(NamedTuple):
    """A text, taken apart."""

    spelling: Spelling
    own: dict[Span, Product]
    """The user's own designations that follow no grammar."""
    mentions: list[Mention]
    nouns: list[Noun]


def identify(text: str, catalogue: Catalogue) -> Identity:
    """What a designation, or a line of stores text, names."""
    if not isinstance(text, str):
        raise InputError("designation", "designations.not_text", value=quote(text))
    if len(text) > limits.TEXT_CHARACTERS:
        size = {"length": len(text), "limit": limits.TEXT_CHARACTERS}
        raise InputError("designation", "designations.too_long", **size)
    return _identify(text.strip(), catalogue)


def resolve(text: str, catalogue: Catalogue) -> Identity:
    """The bearing that the user names on purpose. Anything else is an InputError."""
    identity = identify(text, catalogue)
    if identity.kind == "bearing":
        return identity
    readings = reduce(_either, identity.readings) if identity.readings else None
    problem = Phrase(f"designations.{identity.kind}", text=quote(text), readings=readings)
    for note in identity.notes[:NEAREST]:
        problem = Phrase("designations.because", problem=problem, note=note)
    nearest = identity.nearest
    if identity.kind == "other":
        nearest = index_of(catalogue).nearest(even_out(text).latin, SOME_LIKENESS)
    if nearest:
        problem = Phrase("designations.with_nearest", problem=problem, nearest=nearest)
    raise InputError("designation", problem.key, **problem.params)


def find_designations(text: str, catalogue: Catalogue) -> list[Identity]:
    """Each designation in a note of any length, once. A mere number is not taken for one."""
    index = index_of(catalogue)
    found = []
    for line in text.splitlines():
        reading = _read(line, index)
        found += [_row(row) for span, row in reading.own.items() if _is_telling(span, reading)]
        found += [match(m, index) for m in reading.mentions if _is_sure(m, reading, index)]
    return _distinct(found)


def _either(first: Phrase, second: Phrase) -> Phrase:
    return Phrase("designations.either", first=first, second=second)


@lru_cache(maxsize=4096)
def _identify(text: str, catalogue: Catalogue) -> Identity:
    if text in catalogue.by_designation:
        return _row(catalogue.by_designation[text])
    index = index_of(catalogue)
    reading = _read(text, index)
    latin = reading.spelling.latin
    firm = [m for m in reading.mentions if not m.doubtful or _is_listed_cone(m, index)]
    spans = sorted([*reading.own, *((m.start, m.end) for m in firm or reading.mentions)])
    telling = any(_is_telling(span, reading) for span in spans)
    about = subject(reading.spelling.plain, reading.nouns, spans, telling)
    if about == "other":
        return Identity("other")
    said_to_be_one = about == "bearing" or vocabulary().maker.search(latin) is not None
    if not firm and not reading.own:
        firm = [m for m in reading.mentions if said_to_be_one or m.text == latin]
    found = _distinct([*map(_row, reading.own.values()), *(match(m, index) for m in firm)])
    if not found:
        return _unreadable(reading, index, said_to_be_one)
    return found[0] if len(found) == 1 else _several(found)


def _read(text: str, index: Index) -> _Reading:
    spelling = even_out(text)
    own = _own_rows(spelling.latin, index)
    found = [m for m in mentions(spelling) if not _within(m.start, list(own))]
    spans = [*own, *((m.start, m.end) for m in found)]
    outside = [noun for noun in nouns(spelling.plain) if not _within(noun.start, spans)]
    return _Reading(spelling, own, found, outside)


def _within(position: int, spans: list[Span]) -> bool:
    return any(start <= position < end for start, end in spans)


def _own_rows(text: str, index: Index) -> dict[Span, Product]:
    if not index.own_names:
        return {}
    words = list(WORD.finditer(text))
    found: dict[Span, Product] = {}
    taken = 0
    for number, first in enumerate(words):
        for last in reversed(words[number : number + _MOST_WORDS_IN_A_NAME]):
            row = index.own_names.get(compact(text[first.start() : last.end()]))
            if row and first.start() >= taken and not _follows_grammar(row):
                found[first.start(), last.end()] = row
                taken = last.end()
    return found


def _follows_grammar(row: Product) -> bool:
    mention = parse(row.designation)
    return mention is not None and not mention.unread and not mention.doubtful


def _row(product: Product) -> Identity:
    bearing = configure(product)
    name, full = product.designation, bearing.designation
    notes = [Phrase("designations.note.completed", designation=name, full=full)] * (name != full)
    return Identity("bearing", bearing, name, notes=tuple(notes), matches=(full,))


def _is_telling(span: Span, reading: _Reading) -> bool:
    """Whether the designation is more than a number."""
    return any(character.isalpha() for character in reading.spelling.latin[slice(*span)])


def _is_listed_cone(mention: Mention, index: Index) -> bool:
    return mention.stem.series.what == "cone_and_cup" and mention.stem.key in index.by_size


def _is_sure(mention: Mention, reading: _Reading, index: Index) -> bool:
    """Whether, on a drawing, this is a designation and not a dimension or a reference."""
    series, listed = mention.stem.series, mention.stem.key in index.by_size
    if _is_listed_cone(mention, index):
        return True
    before = [noun for noun in reading.nouns if noun.end <= mention.start and noun.kind != "link"]
    after = [noun for noun in reading.nouns if noun.start == mention.end + 1]
    called_one = any(noun.kind == "bearing" for noun in before[-1:] + after)
    if mention.doubtful:
        just_before = called_one and bool(before) and mention.start - before[-1].end <= 2
        return just_before and not mention.unread
    if called_one or mention.makers or not mention.stem.text[0].isdigit():
        return True
    letters = sum(len(code.text) for code in mention.codes)
    if listed:
        return letters > 0 or series.family == "tapered-roller"
    return letters > 1 and not mention.unread


def _distinct(found: list[Identity]) -> list[Identity]:
    """Without repeats, and without a bare 7208 where the text also has 7208 BE.MP."""
    by_name: dict[object, Identity] = {}
    for identity in found:
        bearing = identity.bearing
        name = compact(bearing.designation if bearing else identity.designation)
        first = by_name.setdefault((name, bearing and bearing.maker), identity)
        if first is not identity and len(identity.notes) > len(first.notes):
            by_name[name, bearing and bearing.maker] = identity
    sizes = {identity.bearing.product.size for identity in found if identity.bearing}
    return [i for i in by_name.values() if i.kind != "ambiguous" or i.designation not in sizes]


def _several(found: list[Identity]) -> Identity:
    names = [identity.designation for identity in found]
    nearest = dict.fromkeys(name for one in found for name in one.matches[:1] or one.nearest)
    return Identity(
        "ambiguous",
        designation=", ".join(names),
        readings=tuple(Phrase("designations.reading.named", designation=name) for name in names),
        nearest=tuple(nearest)[:NEAREST],
        notes=tuple(note for identity in found for note in identity.notes),
    )


def _unreadable(reading: _Reading, index: Index, said_to_be_one: bool) -> Identity:
    """A text without a designation may hold a mistyped one."""
    text = vocabulary().noise.sub(" ", vocabulary().maker.sub(" ", reading.spelling.latin))
    words = [word for word in text.split() if not _is_ordinary(word.strip(",.;:()"))]
    rest = " ".join(words).strip(",.;: ") if re.search(r"\d", "".join(words)) else ""
    suspicious = said_to_be_one or _LIKE_A_BEARING.search(rest) is not None
    # Without a word for it, only a text that is nothing but the near miss counts.
    if not suspicious and len(words) < len(text.split()):
        return Identity("other")
    nearest = index.nearest(rest, SOME_LIKENESS if suspicious else _CLOSE_LIKENESS)
    if not (suspicious or nearest):
        return Identity("other")
    notes = (Phrase("designations.note.no_designation"),) * (not rest)
    return Identity("unknown", designation=rest, nearest=nearest, notes=notes)


def _is_ordinary(word: str) -> bool:
    is_long_word = word.replace("-", "").isalpha() and len(word) > 4 and not word.startswith("BE")
    return is_long_word or word in vocabulary().prose or noun_kind(word) is not None
