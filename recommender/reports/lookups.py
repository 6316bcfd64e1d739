"""Reports on what can be looked up: the catalogue, designations and rules."""

from collections.abc import Sequence

from recommender.model.lookups import CatalogueEntry, Decoded, RuleEntry
from recommender.model.wording import Wording
from recommender.products.rows import FIGURES
from recommender.reports.document import Block, Document, Heading, Item, Items, Paragraph, Table
from recommender.reports.sections import amount, bare, column, dimensions, section


def _figure(name: str, value: float | None, wording: Wording) -> str:
    if value is None:
        return wording.term("missing")
    return amount(value, "°" if name == "contact_angle" else FIGURES.get(name, "mm"), wording)


def entry_report(entry: CatalogueEntry, wording: Wording) -> Document:
    kind = [
        (wording.label("family"), wording.term(entry.family)),
        (wording.label("closure"), wording.term(entry.closure)),
        (wording.label("cage"), wording.term(entry.cage or "unknown")),
        (column("pairable", wording), wording.show(entry.pairable)),
        (column("availability", wording), wording.term(entry.availability)),
        (column("source", wording), entry.source),
    ]
    figures = [
        (wording.find(f"columns.{name}") or name, _figure(name, value, wording))
        for name, value in entry.values.items()
    ]
    variants = [
        (wording.label(option), ", ".join(names)) for option, names in entry.variants.items()
    ]
    errata = [
        Item(
            wording.text("reports.printed", **erratum) if erratum["printed"] else erratum["reason"],
            f"{erratum['column']} ({wording.term(erratum['status'])})",
        )
        for erratum in entry.errata
    ]
    blocks = [
        *map(Paragraph, entry.notes),
        Table(kind),
        *section("figures", wording, Table(figures)),
        *section("variants", wording, Table(variants)),
        *section("errata", wording, Items(errata)),
    ]
    return Document(f"{entry.maker} {entry.designation}", blocks, wording.lang)


def catalogue_report(entries: Sequence[CatalogueEntry], wording: Wording) -> Document:
    rows = [
        (
            entry.designation,
            entry.maker,
            wording.term(entry.family),
            dimensions(entry.values, wording),
            *(bare(entry.values[name], "N", wording) for name in ("C", "C0")),
            bare(entry.values.get("mass"), "kg", wording),
            str(len(entry.errata) or ""),
        )
        for entry in entries
    ]
    columns = [("designation", ""), ("maker", ""), ("family", ""), ("size", "mm")]
    columns += [("C", "N"), ("C0", "N"), ("mass", "kg"), ("errata", "")]
    table = Table(rows, [column(key, wording, unit) for key, unit in columns], numeric=range(4, 8))
    return Document(wording.text("reports.catalogue", count=len(rows)), [table], wording.lang)


def decoded_report(decoded: Decoded, wording: Wording) -> Document:
    texts = {
        "designation": decoded.designation,
        "maker": decoded.maker,
        "family": decoded.family and wording.term(decoded.family),
        "bore": decoded.bore and amount(decoded.bore, "mm", wording),
        "contact_angle": decoded.contact_angle and amount(decoded.contact_angle, "°", wording),
        "pairable": None if decoded.pairable is None else wording.show(decoded.pairable),
        "arrangement": decoded.arrangement and wording.term(decoded.arrangement),
        "cage": decoded.cage and wording.term(decoded.cage),
        "closure": decoded.closure and wording.term(decoded.closure),
        "clearance": decoded.clearance,
        "precision": decoded.precision,
        "matches": ", ".join(decoded.matches),
        "nearest": ", ".join(decoded.nearest),
    }
    blocks = [
        Table([(column(key, wording), str(text)) for key, text in texts.items() if text]),
        *section("readings", wording, Items(list(map(Item, decoded.readings)))),
        *section("notes", wording, Items(list(map(Item, decoded.notes)))),
    ]
    return Document(decoded.text, blocks, wording.lang)


def rules_report(entries: Sequence[RuleEntry], wording: Wording) -> Document:
    by_id: dict[str, list[RuleEntry]] = {}
    for entry in entries:
        by_id.setdefault(entry.id, []).append(entry)
    rows = [
        (
            rule_id,
            wording.show(dict.fromkeys(_severity(entry, wording) for entry in group)),
            group[0].title,
        )
        for rule_id, group in sorted(by_id.items())
    ]
    header = [column(key, wording) for key in ("rule", "severity", "subject")]
    return Document(wording.text("reports.rules"), [Table(rows, header)], wording.lang)


def _severity(entry: RuleEntry, wording: Wording) -> str:
    return wording.text(f"reports.severity.{entry.severity}")


def rule_report(entries: Sequence[RuleEntry], wording: Wording) -> Document:
    """The entries of one id."""
    blocks: list[Block] = []
    for entry in entries:
        lines = {
            "severity": _severity(entry, wording),
            "applies": entry.applies,
            "require": entry.require,
            "message": entry.message,
            "source": entry.source,
            "judgement": entry.judgement,
        }
        blocks += [Heading(entry.case, 3)] if entry.case else []
        blocks.append(Table([(column(key, wording), text) for key, text in lines.items() if text]))
    return Document(f"{entries[0].id}: {entries[0].title}", blocks, wording.lang)
