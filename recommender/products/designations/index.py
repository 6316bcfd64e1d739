"""Looks up a catalogue's rows by size, by name, and by likeness."""

from collections import Counter, defaultdict
from difflib import SequenceMatcher
from functools import cached_property, lru_cache

from recommender.products.catalogue import Catalogue
from recommender.products.designations.grammar import Mention, mentions
from recommender.products.designations.series import Stem, stem_at
from recommender.products.designations.spelling import compact, even_out
from recommender.products.rows import Product

NEAREST = 5
_SHORTLIST = 15
_LONGEST_NAME = 40


@lru_cache(maxsize=8192)
def parse(designation: str) -> Mention | None:
    """A catalogue's designation, if the grammar reads the whole of it."""
    spelling = even_out(designation)
    found = mentions(spelling)
    return found[0] if found and found[0].text == spelling.latin else None


def _pairs(name: str) -> set[str]:
    return {name[i : i + 2] for i in range(len(name) - 1)}


class Index:
    """Each part is built when it is first needed."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.products = catalogue.products
        self.nearest = lru_cache(maxsize=1024)(self._nearest)

    @cached_property
    def by_size(self) -> dict[str, list[Product]]:
        """By the key of the basic designation, and of the ISO 355 name; the user's rows first."""
        rows: dict[str, list[Product]] = defaultdict(list)
        for product in sorted(self.products, key=lambda product: not product.table.own):
            if product.table.own:
                mention = parse(product.designation)
                stem = mention.stem if mention else None
            else:
                stem = stem_at(product.designation, 0)
            if stem:
                rows[stem.key].append(product)
                if product.iso_name and (iso := stem_at(product.iso_name, 0)):
                    rows.setdefault(iso.key, rows[stem.key])
        return dict(rows)

    @cached_property
    def own_names(self) -> dict[str, Product]:
        """The user's rows by their compact names, which need follow no grammar."""
        return {compact(even_out(p.designation).latin): p for p in self.products if p.table.own}

    @cached_property
    def _names(self) -> dict[str, str]:
        return {p.designation: compact(p.designation.upper()) for p in self.products}

    @cached_property
    def _by_pair(self) -> dict[str, list[str]]:
        names = defaultdict(list)
        for designation, name in self._names.items():
            for pair in _pairs(f"^{name}$"):
                names[pair].append(designation)
        return dict(names)

    def lists_cone(self, stem: Stem) -> bool:
        return stem.series.what == "cone_and_cup" and stem.key in self.by_size

    def _nearest(self, text: str, likeness: float) -> tuple[str, ...]:
        """The designations most like the text, by difflib's ratio.

        Shared pairs of letters make a shortlist, since difflib is too slow for every row.
        """
        name = compact(text)[:_LONGEST_NAME]
        shared: Counter[str] = Counter()
        for pair in sorted(_pairs(f"^{name}$")):
            shared.update(self._by_pair.get(pair, ()))
        matcher = SequenceMatcher(b=name)
        ratios = {}
        for designation, _ in shared.most_common(_SHORTLIST):
            matcher.set_seq1(self._names[designation])
            ratios[designation] = matcher.ratio()
        ranked = sorted(ratios, key=lambda designation: -ratios[designation])
        return tuple(d for d in ranked[:NEAREST] if ratios[d] >= likeness)


@lru_cache(maxsize=8)
def index_of(catalogue: Catalogue) -> Index:
    return Index(catalogue)
