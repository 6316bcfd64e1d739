"""Turns one designation into a bearing, or says why it is none."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from recommender.model.wording import Phrase
from recommender.products.designations import equivalents
from recommender.products.designations.grammar import Mention
from recommender.products.designations.identity import UNKNOWN_MAKER, Identity
from recommender.products.designations.index import NEAREST, Index
from recommender.products.designations.printed import as_printed
from recommender.products.rows import Product
from recommender.products.variants import Bearing, configure

SOME_LIKENESS = 0.5


def match(mention: Mention, index: Index) -> Identity:
    identity = _match(mention, index)
    if identity.bearing and (unread := tuple(dict.fromkeys(mention.unread + mention.unread_after))):
        return replace(identity, bearing=replace(identity.bearing, unread=unread))
    return identity


def _match(mention: Mention, index: Index) -> Identity:
    stem, series = mention.stem, mention.stem.series
    rows = index.by_size.get(stem.key, [])
    known = Identity("unknown", designation=mention.text, family=series.family, bore=stem.bore)
    if series.family is None and not rows:
        return _noted(known, _what(mention))
    known = _noted(known, list(_notes(mention)))
    ours = as_printed(mention, rows)
    if ours and ours[0].product.table.own:
        return _listed(known, mention, ours)
    conflicts, readings = list(_conflicts(mention)), _readings(mention)
    if conflicts or (readings and mention.unread) or (rows and _seems_mistyped(mention, rows)):
        return _noted(_with_nearest(known, index), conflicts)
    if readings:
        return _ambiguous(known, mention, readings, rows)
    if ours:
        return _listed(known, mention, ours)
    if stand_ins := equivalents.equivalents(mention, rows):
        return _borrowed(known, mention, stand_ins)
    if series.family is None or stem.bore is None:
        return _noted(_with_nearest(known, index), _what(mention))
    bearing = equivalents.unrated(mention, series.family, stem.bore)
    note = Phrase("designations.note.unrated", designation=mention.text)
    return _noted(replace(known, kind="bearing", bearing=bearing), [*_what(mention), note])


def match_row(product: Product) -> Identity:
    """A row that is named by its printed designation."""
    bearing = configure(product)
    name, full = product.designation, bearing.designation
    notes = [Phrase("designations.note.completed", designation=name, full=full)] * (name != full)
    return Identity("bearing", bearing, name, notes=tuple(notes), matches=(full,))


def _listed(known: Identity, mention: Mention, ours: list[Bearing]) -> Identity:
    bearing = ours[0]
    twins = [
        Phrase("designations.note.twin", maker=twin.maker, designation=twin.designation)
        for twin in ours
        if twin.maker != bearing.maker and mention.text != bearing.designation
    ]
    found = replace(known, kind="bearing", bearing=bearing, matches=(bearing.designation,))
    return _noted(found, twins)


def _borrowed(known: Identity, mention: Mention, stand_ins: list[Bearing]) -> Identity:
    bearing = equivalents.borrow(mention, stand_ins[0])
    matches = tuple(dict.fromkeys(stand_in.designation for stand_in in stand_ins))
    names = {"designation": mention.text, "maker": stand_ins[0].maker, "equivalent": matches[0]}
    found = replace(known, kind="bearing", bearing=bearing, matches=matches)
    return _noted(found, [Phrase("designations.note.borrowed", **names)])


def _seems_mistyped(mention: Mention, rows: list[Product]) -> bool:
    """A word that is half read may be a rare code of another maker, but not of ours."""
    ours = (UNKNOWN_MAKER, *(row.table.maker for row in rows))
    return mention.garbled and equivalents.maker_of(mention) in ours


def _with_nearest(known: Identity, index: Index) -> Identity:
    return replace(known, nearest=index.nearest(known.designation, SOME_LIKENESS))


def _what(mention: Mention) -> list[Phrase]:
    what = mention.stem.series.what
    return [Phrase(f"designations.what.{what}", designation=mention.text)] if what else []


def _noted(identity: Identity, notes: list[Phrase]) -> Identity:
    return replace(identity, notes=(*notes, *identity.notes))


def _notes(mention: Mention) -> Iterator[Phrase]:
    for text in dict.fromkeys(mention.unread + mention.unread_after):
        yield Phrase("designations.note.unread", code=text)
    for text in dict.fromkeys(mention.strays):
        yield Phrase("designations.note.stray", code=text)
    for code in mention.codes:
        if code.note:
            yield Phrase(f"designations.code.{code.note}", code=code.text)
        if "steep" in code.says:
            yield Phrase("designations.note.steep", code=code.text)
        if code.source == "unconfirmed" and code.says:
            yield Phrase("designations.note.unconfirmed", code=code.text)
    if foreign := equivalents.foreign_class(mention):
        yield Phrase("designations.note.class", code=foreign, maker=equivalents.maker_of(mention))


def _conflicts(mention: Mention) -> Iterator[Phrase]:
    """Codes that give one option two values, such as two cages."""
    codes = {code.key: code for code in mention.codes}.values()
    for first, second in itertools.combinations(codes, 2):
        for option in first.says.keys() & second.says.keys():
            if len({first.says[option], second.says[option]} - {"universal"}) > 1:
                yield Phrase("designations.note.conflict", first=first.text, second=second.text)


def _readings(mention: Mention) -> list[Phrase]:
    """The bearings that the designation may mean, if there is more than one."""
    series, angle = mention.stem.series, equivalents.contact_angle(mention)
    # GOST numbers take an А for a higher rating, but none of the other suffixes.
    may_be_gost = series.gost is not None and {code.text for code in mention.codes} <= {"A"}
    gost = [Phrase("designations.reading.gost", family=Phrase(f"terms.{series.gost}"))]
    if series.family == "angular-contact" and angle is None and not series.what:
        angles = [Phrase(f"designations.reading.angle_{which}") for which in ("40", "other")]
        return angles + gost * may_be_gost
    if not may_be_gost or mention.makers:
        return []
    if angle is not None and (mention.russian or mention.cites_gost):
        return [Phrase("designations.reading.angle_given", angle=angle), *gost]
    if mention.cites_gost:
        return [
            Phrase("designations.reading.family", family=Phrase(f"terms.{series.family}")),
            *gost,
        ]
    return []


def _ambiguous(
    known: Identity, mention: Mention, readings: list[Phrase], rows: list[Product]
) -> Identity:
    one_family = all(reading.key != "designations.reading.gost" for reading in readings)
    return replace(
        known,
        kind="ambiguous",
        readings=tuple(readings),
        nearest=tuple(row.designation for row in rows[:NEAREST]),
        family=mention.stem.series.family if one_family else None,
    )
