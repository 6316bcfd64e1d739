"""A note on one bearing that can be sent to a customer as it is."""

from recommender.model.application import FIELDS
from recommender.model.descriptions import describe_field
from recommender.model.results import Assessment
from recommender.model.wording import Wording
from recommender.reports.document import Block, Document, Item, Items, Paragraph
from recommender.reports.sections import amount, full_name, remedy_items

_MOST_REMEDIES = 3


def customer_note(assessment: Assessment, wording: Wording) -> Document:
    def say(key: str, /, **params: object) -> Paragraph:
        return Paragraph(wording.text(f"customer.{key}", **params))

    def reasons(severity: str) -> Items:
        found = (finding for finding in assessment.findings if finding.severity == severity)
        return Items([Item(finding.message, note=finding.source) for finding in found])

    name, given = full_name(assessment), assessment.application
    asked = [
        describe_field(field, given[field], wording)
        for field in FIELDS
        if field in given and given[field] is not False and field != "conditions"
    ]
    blocks: list[Block] = [
        say("greeting"),
        say("asked", bearing=name, conditions="; ".join(asked))
        if asked
        else say("named", bearing=name),
        say(f"verdict.{assessment.verdict}"),
        reasons("reject"),
    ]
    if assessment.verdict == "reject":
        blocks += [
            say("remedies" if assessment.remedies else "no_remedies"),
            remedy_items(assessment.remedies[:_MOST_REMEDIES]),
        ]
    else:
        if assessment.values.life is not None:
            blocks.append(say("life", life=amount(assessment.values.life, "h", wording)))
        if (warnings := reasons("warning")).items:
            blocks += [say("warnings"), warnings]
        if wanted := _open_questions(assessment):
            blocks.append(say("open", fields=map(wording.label, wanted)))
    blocks += [say("confirm"), say("closing")]
    return Document(wording.text("customer.title", bearing=name), blocks, wording.lang)


def _open_questions(assessment: Assessment) -> list[str]:
    """What a customer can be asked for, without the details of a drawing or a lubricant."""
    needs = dict.fromkeys(name for entry in assessment.unchecked for name in entry.needs)
    roles = {name: FIELDS[name].role for name in needs if name in FIELDS}
    if assessment.verdict == "unknown" and "required" not in roles.values():
        return []  # The warnings say what stands in the way, and no answer would remove it.
    return [name for name, role in roles.items() if role in ("required", "usual")]
