"""Recognises a designation as one of the catalogue's own, however it is spelt."""

from dataclasses import replace

from recommender.products.designations.codes import Code
from recommender.products.designations.grammar import Mention
from recommender.products.designations.index import parse
from recommender.products.rows import Product
from recommender.products.variants import Bearing, configure

_ISO_SIZES = ("suffixes", "X")


def as_printed(mention: Mention, rows: list[Product]) -> list[Bearing]:
    """The rows that, with some choice of options, have the mention's codes; the best first."""
    if mention.unread:
        return []
    fits = [fit for row in rows if _is_by_its_maker(mention, row) and (fit := _fit(mention, row))]
    fits.sort(
        key=lambda fit: (
            not fit[0].product.table.own,
            len(fit[1]),
            (fit[0].maker == "IBC") != mention.dotted,
            fit[0].on_request,
        )
    )
    return [_with_additions(bearing, additions, mention) for bearing, additions in fits]


def _is_by_its_maker(mention: Mention, row: Product) -> bool:
    maker = row.table.maker
    if mention.makers:
        return maker.casefold() in (name.casefold() for name in mention.makers)
    # SKF's 7308 BEP differs from IBC's 7308.BEP by the dot alone.
    if maker == "IBC" and not row.table.own and not mention.dotted:
        return any(code.makers and "SKF" not in code.makers for code in mention.codes)
    return True


def _fit(mention: Mention, row: Product) -> tuple[Bearing, list[Code]] | None:
    """The row configured by the codes, and the codes that are left over."""
    written = {code.text for code in mention.codes}
    suffixes = {}
    for option, variants in row.table.options.items():
        offered = {variant.suffix.strip(" -"): variant.suffix for variant in variants}
        code = next((code for code in offered if code in written), "")
        if code not in offered:
            return None
        suffixes[option] = offered[code]
    bearing = configure(row, suffixes)
    ours = parse(bearing.designation)
    if ours is None or ours.unread:
        return None
    missing = {code.key for code in ours.codes} - {code.key for code in mention.codes}
    if ours.stem.key != mention.stem.key:
        missing.discard(_ISO_SIZES)  # An ISO 355 name says as much.
    left = [code for code in mention.codes if code.key not in {c.key for c in ours.codes}]
    return None if missing or not all(code.is_addition for code in left) else (bearing, left)


def _with_additions(bearing: Bearing, additions: list[Code], mention: Mention) -> Bearing:
    if not additions:
        return bearing
    options = {name: value for code in additions for name, value in code.says.items()}
    # IBC matches its sets. NKE sells none, so DB does not make its standard design fit to pair.
    if bearing.maker == "IBC" and "matched" in options and bearing.clearance_class == "none":
        options.setdefault("clearance_class", "universal")
    return replace(bearing, designation=mention.text, on_request=True, **options)
