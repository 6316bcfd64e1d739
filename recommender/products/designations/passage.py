"""A text taken apart into designations and the nouns around them."""

from dataclasses import dataclass

from recommender.products.designations.grammar import Mention, mentions
from recommender.products.designations.index import Index, parse
from recommender.products.designations.spelling import Spelling, compact, even_out
from recommender.products.designations.words import WORD, Noun, nouns
from recommender.products.rows import Product

Span = tuple[int, int]

_MOST_WORDS_IN_A_NAME = 8


@dataclass(frozen=True)
class Passage:
    spelling: Spelling
    own: dict[Span, Product]
    """The user's own designations that follow no grammar."""
    mentions: list[Mention]
    nouns: list[Noun]

    def is_telling(self, span: Span) -> bool:
        """Whether the designation there is more than a number."""
        return any(character.isalpha() for character in self.spelling.latin[slice(*span)])


def take_apart(text: str, index: Index) -> Passage:
    spelling = even_out(text)
    own = _own_rows(spelling.latin, index)
    taken = {position for span in own for position in range(*span)}
    found = [mention for mention in mentions(spelling) if mention.start not in taken]
    for mention in found:
        mention.doubtful &= not index.lists_cone(mention.stem)
        taken.update(range(mention.start, mention.end))
    outside = [noun for noun in nouns(spelling.plain) if noun.start not in taken]
    return Passage(spelling, own, found, outside)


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
