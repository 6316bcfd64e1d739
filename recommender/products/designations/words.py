"""The words around a designation: makers, noise, and nouns that say what a row is."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from recommender.model.resources import load_toml

WORD = re.compile(r"[^\W_]+")


class Vocabulary:
    """catalogue/designations/words.toml explains the entries."""

    def __init__(self) -> None:
        table = load_toml("catalogue", "designations", "words.toml")
        self.makers: dict[str, str] = {name.upper(): name for name in table["makers"]}
        self.maker = re.compile(rf"(?<![^\W\d_])(?:{'|'.join(self.makers)})(?![^\W\d_])")
        self.noise = re.compile("|".join(table["noise"]))
        self.label = re.compile(table["label"])
        self.gost = re.compile(table["gost"])
        self.prose = frozenset(table["prose"].split())
        self.mountings = {name: re.compile(words) for name, words in table["mountings"].items()}
        self.nouns = {kind: re.compile("|".join(words)) for kind, words in table["nouns"].items()}


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary()


class Noun(NamedTuple):
    kind: str
    """bearing, part, place or link"""
    start: int
    end: int


@lru_cache(maxsize=4096)
def noun_kind(word: str) -> str | None:
    return next((k for k, words in vocabulary().nouns.items() if words.fullmatch(word)), None)


def nouns(text: str) -> list[Noun]:
    return [Noun(kind, *w.span()) for w in WORD.finditer(text) if (kind := noun_kind(w[0]))]


def mounting_in(text: str) -> str | None:
    """The arrangement that the text names; "pair" if it speaks of one without saying which."""
    found = {name for name, words in vocabulary().mountings.items() if words.search(text.lower())}
    arrangements = found - {"pair"}
    return arrangements.pop() if len(arrangements) == 1 else "pair" if found else None
