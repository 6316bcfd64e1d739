"""Makes one entry of each bearing that a drawing's labels name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from typing import NamedTuple

from recommender.model import limits
from recommender.model.listing import Entry, Listing
from recommender.model.wording import Phrase
from recommender.products.catalogue import Catalogue
from recommender.products.designations import Identity, find_designations, identify
from recommender.products.designations.identity import UNKNOWN_MAKER
from recommender.readers.drawings.callouts import find_callouts
from recommender.readers.drawings.items import ItemColumns
from recommender.readers.drawings.labels import Label, Reading
from recommender.readers.drawings.stacks import join_stacks
from recommender.readers.drawings.ties import Diameter, tie_fits

# A long line is parted at the end of a sentence if it has one, and else between words.
_PASSAGE = re.compile(
    "|".join(
        rf".{{1,{limits.TEXT_CHARACTERS}}}{end}" for end in ("$", r"(?<=[a-z][.;,]) ", " ", "")
    )
)
_LONG_NUMBER = re.compile(r"(?<![0-9.,])[0-9]{3}[0-9/]")


class _Mention(NamedTuple):
    identity: Identity
    label: Label
    passage: str
    sure: bool
    """False for what may as well be a length or a part number, such as a bare 6205."""


def list_bearings(reading: Reading, catalogue: Catalogue) -> Listing:
    reading.labels = join_stacks(reading)
    listing, columns = Listing(notes=reading.notes), ItemColumns(reading)
    mentions = list(_mentions(reading.labels, catalogue))
    sizes = {m.identity.bearing.product.size for m in mentions if m.sure and m.identity.bearing}
    by_name: dict[tuple[str, str], list[_Mention]] = defaultdict(list)
    for mention in mentions:
        identity = mention.identity
        if identity.bearing is None and identity.designation in sizes:
            continue  # A bare 7208 is short for the 7208 BE.MP that the drawing names in full.
        if mention.sure or identity.kind == "ambiguous":
            by_name[_name(identity)].append(mention)
        else:
            listing.notes.append(Phrase("drawings.unsure", source=_quoted(mention)))
    if not by_name:
        listing.notes.append(Phrase("drawings.no_bearing"))

    seated: dict[Diameter, list[Entry]] = defaultdict(list)
    for same in by_name.values():
        entry = _entry(same, columns, catalogue, reading.name)
        listing.entries.append(entry)
        for diameter in _diameters(same[0].identity):
            seated[diameter].append(entry)
    callouts = (find_callouts(label, reading.unit) for label in reading.labels)
    listing.notes += tie_fits(chain.from_iterable(callouts), seated)
    return listing


def _mentions(labels: list[Label], catalogue: Catalogue) -> Iterator[_Mention]:
    find = cache(lambda passage: _find(passage, catalogue))
    for label in labels:
        if label.kind == "dimension" and not any(map(str.isalpha, label.text)):
            continue  # A length of 30208 mm is no tapered roller bearing.
        lines = label.text.splitlines()
        for passage in (text.strip() for line in lines for text in _PASSAGE.findall(line)):
            found = find(passage)
            yield from (_Mention(identity, label, passage, sure=True) for identity in found)
            if not found and _LONG_NUMBER.search(passage):
                identity = identify(passage, catalogue)
                near_miss = identity.kind == "unknown" and any(map(str.isalpha, passage))
                if near_miss or identity.kind in ("bearing", "ambiguous"):
                    yield _Mention(identity, label, passage, sure=False)


def _find(passage: str, catalogue: Catalogue) -> list[Identity]:
    """Without a maker, a designation that a catalogue prints just so is that catalogue's."""
    return [
        identify(identity.designation, catalogue)
        if _name(identity)[0] == UNKNOWN_MAKER and identity.designation in catalogue.by_designation
        else identity
        for identity in find_designations(passage, catalogue)
    ]


def _name(identity: Identity) -> tuple[str, str]:
    """The maker and the designation, which all spellings of one bearing share."""
    bearing = identity.bearing
    return (bearing.maker, bearing.designation) if bearing else ("", identity.designation)


def _entry(
    mentions: list[_Mention], columns: ItemColumns, catalogue: Catalogue, file: str
) -> Entry:
    identity = mentions[0].identity
    maker, designation = name = _name(identity)

    def first_that_names_it(texts: Iterable[str], default: str) -> str:
        # "Spacer for 30208" is no bearing, and "7311 BEP" has lost its maker.
        return next((text for text in texts if _name(identify(text, catalogue)) == name), default)

    passages = sorted(dict.fromkeys(m.passage for m in mentions), key=len, reverse=True)
    spellings = (designation, f"{maker} {designation}", identity.designation, *passages)
    short = first_that_names_it(spellings, designation)
    items = (columns.item_of(mention.label, mention.passage) for mention in mentions)
    return Entry(
        description=first_that_names_it(passages, short),
        designation=short,
        item=", ".join(dict.fromkeys(filter(None, items))) or None,
        file=file,
        found=[Phrase("drawings.found.designation", source=_quoted(m)) for m in mentions],
    )


def _quoted(mention: _Mention) -> Phrase:
    return mention.label.quoted(mention.passage)


def _diameters(identity: Identity) -> list[Diameter]:
    figures = identity.bearing.product.figures if identity.bearing else {}
    shaft = [Diameter("shaft", figures["d"])] if figures else []
    return shaft + ([Diameter("housing", figures["D"])] if "D" in figures else [])
