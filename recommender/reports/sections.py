"""The parts that several reports share."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from recommender.model.application import FIELDS, SIDE_BY_SIDE
from recommender.model.descriptions import field_value
from recommender.model.results import Assessment, Finding, Remedy, Unchecked
from recommender.model.wording import Wording
from recommender.reports.document import Block, Heading, Item, Items, Paragraph, Table

NOTHING = "–"


def section(key: str, wording: Wording, *blocks: Block) -> list[Block]:
    """With its heading, or nothing at all if it is empty."""
    filled = [block for block in blocks if block[0]]
    return [Heading(wording.text(f"reports.heading.{key}")), *filled] if filled else []


def amount(value: float | None, unit: str, wording: Wording, digits: int = 4) -> str:
    return NOTHING if value is None else wording.quantity(value, unit, digits)


def bare(value: float | None, unit: str, wording: Wording, digits: int = 4) -> str:
    """For a column whose heading has the unit."""
    return NOTHING if value is None else wording.number(wording.convert(value, unit), digits)


def column(key: str, wording: Wording, unit: str = "") -> str:
    name = wording.text(f"reports.column.{key}")
    return f"{name} [{wording.unit_name(unit)}]" if unit else name


def dimensions(values: Any, wording: Wording) -> str:
    return "×".join(bare(values[name], "mm", wording, 5) for name in ("d", "D", "B"))


def full_name(assessment: Assessment) -> str:
    maker = assessment.maker
    named = maker in (None, "unknown") or str(maker) in assessment.designation
    return assessment.designation if named else f"{maker} {assessment.designation}"


def mounting(assessment: Assessment, wording: Wording) -> str:
    arrangement = wording.term(assessment.arrangement or "unknown")
    apart = assessment.adjusted and assessment.arrangement in SIDE_BY_SIDE
    return wording.text("reports.as_singles", arrangement=arrangement) if apart else arrangement


def order_line(assessment: Assessment, wording: Wording) -> str:
    return wording.text(
        "reports.order",
        quantity=assessment.quantity,
        bearing=full_name(assessment),
        family=wording.term(assessment.family or "unknown"),
        arrangement=mounting(assessment, wording),
    ) + (f", {wording.term(assessment.availability)}" if assessment.availability else "")


def application_blocks(application: Mapping[str, Any], wording: Wording) -> list[Block]:
    rows = [
        (wording.label(name), field_value(name, value, wording))
        for name in FIELDS
        if (value := application.get(name)) is not None and value is not False and name != "duty"
        if name != "conditions"
    ]
    columns = ("speed", "radial_load", "axial_load")
    steps = [
        (
            str(number),
            wording.quantity(step["share"] * 100, "%"),
            *(wording.quantity(step[name], FIELDS[name].unit) for name in columns),
        )
        for number, step in enumerate(application.get("duty", ()), 1)
    ]
    header = (column("step", wording), *map(wording.label, ("share", *columns)))
    return [Table(rows), Table(steps, header, numeric=range(5))]


def finding_item(finding: Finding, wording: Wording) -> Item:
    severity = wording.text(f"reports.severity.{finding.severity}")
    text, tone = finding.message, str(finding.severity)
    if finding.waiver is not None:
        text, tone = f"{text} {wording.text('reports.waived', reason=finding.waiver)}", "waived"
    return Item(text, severity, tone, f"{finding.rule}; {finding.source}")


def remedy_items(remedies: Iterable[Remedy]) -> Items:
    return Items([Item(remedy.text) for remedy in remedies], numbered=True)


def unchecked_texts(unchecked: Iterable[Unchecked], wording: Wording) -> list[str]:
    """Rules that wait for the same inputs share a line, and so do all that wait for a drawing."""
    rules, drawing = defaultdict(list), []
    for entry in unchecked:
        if any(name in FIELDS and FIELDS[name].role == "drawing" for name in entry.needs):
            drawing.append(entry.rule)
        else:
            rules[tuple(entry.needs)].append(entry.rule)
    texts = [
        wording.text("reports.needs", rules=ids, needs=[_need(name, wording) for name in needs])
        for needs, ids in rules.items()
    ]
    return texts + [wording.text("reports.needs_drawing", rules=drawing)] * bool(drawing)


def _need(name: str, wording: Wording) -> str:
    """A field goes by the name under which it can be given."""
    return name if name in FIELDS else wording.text("reports.not_known", name=wording.label(name))


def disclaimer(wording: Wording) -> Paragraph:
    return Paragraph(wording.text("reports.disclaimer"))
