"""The report of an audit."""

from collections.abc import Iterator

from recommender.model.audits import Audit, Position, Skipped
from recommender.model.wording import Wording
from recommender.reports.document import Block, Document, Heading, Item, Items, Paragraph, Table
from recommender.reports.sections import (
    NOTHING,
    bare,
    column,
    disclaimer,
    finding_item,
    section,
    unchecked_texts,
)


def audit_report(audit: Audit, wording: Wording) -> Document:
    entries: list[Position | Skipped] = [*audit.positions, *audit.skipped]
    files = list(dict.fromkeys(entry.file for entry in entries if entry.file))
    several = len(files) > 1
    skipped = [
        Item(f"{entry.description} ({entry.reason})", _place(entry, several, wording))
        for entry in audit.skipped
    ]
    stale = [Item(wording.text("reports.stale", **vars(waiver))) for waiver in audit.stale_waivers]
    assumed = dict.fromkeys(text for position in audit.positions for text in position.assumptions)
    details = (block for p in audit.positions for block in _details(p, several, wording))
    blocks = [
        Paragraph(wording.text("reports.audit_summary", **vars(audit.summary))),
        _overview(audit.positions, wording),
        *section("findings", wording, *details),
        *section("stale", wording, Items(stale)),
        *section("skipped", wording, Items(skipped)),
        *section("notes", wording, Items(list(map(Item, audit.notes)))),
        *section("some_assumptions", wording, Items(list(map(Item, assumed)))),
        disclaimer(wording),
    ]
    title = wording.text("reports.audit")
    return Document(f"{title}: {wording.show(files)}" if files else title, blocks, wording.lang)


def _place(entry: Position | Skipped, with_file: bool, wording: Wording) -> str:
    places = (
        entry.file if with_file else None,
        wording.text("reports.item", item=entry.item) if entry.item else None,
        wording.text("readers.row", number=str(entry.row)) if entry.row else None,
    )
    return ", ".join(filter(None, places))


def _overview(positions: list[Position], wording: Wording) -> Table:
    rows = [
        (
            position.item or NOTHING,
            str(position.row or NOTHING),
            position.designation or NOTHING,
            wording.term(position.arrangement) if position.arrangement else NOTHING,
            bare(position.values.life, "h", wording),
            bare(position.values.life_margin, "", wording, 3),
            wording.text(f"reports.verdict.{position.verdict}"),
        )
        for position in positions
    ]
    header = [column(key, wording) for key in ("item", "row", "designation", "arrangement")]
    header += [column("life", wording, "h"), column("margin", wording), column("verdict", wording)]
    return Table(rows, header, numeric=(1, 4, 5), tones=[p.verdict for p in positions])


def _details(position: Position, with_file: bool, wording: Wording) -> Iterator[Block]:
    verdict = wording.text(f"reports.verdict.{position.verdict}")
    name = " – ".join(filter(None, (_place(position, with_file, wording), position.description)))
    yield Heading(f"{name}: {verdict}", 3)
    items = [finding_item(finding, wording) for finding in position.findings]
    items += [Item(text, wording.text("reports.found")) for text in position.found]
    label = wording.text("reports.not_checked")
    yield Items(
        items + [Item(text, label) for text in unchecked_texts(position.unchecked, wording)]
    )
