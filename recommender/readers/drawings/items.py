"""Finds the item number that a drawing gives a part."""

import re
from collections.abc import Iterable

from recommender.readers.drawings.labels import Label, Reading

_WORD = r"(?:item|pos|position|поз|позиция)\.?(?:[ _-]*(?:no|nr|number|№)\.?)?"
_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{1,3})?[a-z]?"
_HEADING = re.compile(_WORD, re.IGNORECASE)
_ITEM = re.compile(_NUMBER, re.IGNORECASE)
_IN_WORDS = re.compile(rf"\b{_WORD} ?:? ?({_NUMBER})\b", re.IGNORECASE)
_ROW_LENGTH = 80  # heights of the text; our judgement of how wide a parts table can be


def item_among(cells: Iterable[tuple[str, str]]) -> str | None:
    """From (heading, value) pairs, such as a block's attributes or a table's row."""
    values = (value.strip() for heading, value in cells if _HEADING.fullmatch(heading.strip()))
    return next((value for value in values if _ITEM.fullmatch(value)), None)


class ItemColumns:
    """The numbers in line with a heading such as "Pos.", where a table is only loose text."""

    def __init__(self, reading: Reading) -> None:
        loose = [label for label in reading.labels if label.height]
        headings = [label for label in loose if _HEADING.fullmatch(label.text.strip())]
        numbers = [label for label in loose if _ITEM.fullmatch(label.text.strip())]
        reading.count_comparisons(len(headings) * len(numbers))
        self._reading = reading
        self._numbers = [n for n in numbers if any(_in_column(head, n) for head in headings)]

    def item_of(self, label: Label, line: str) -> str | None:
        """For the part that this line of the label names."""
        if len(stated := _IN_WORDS.findall(line)) == 1:
            return str(stated[0])
        if label.item or not label.height or "\n" in label.text:
            return label.item
        self._reading.count_comparisons(len(self._numbers))
        in_row = [number for number in self._numbers if _in_row(number, label)]
        nearest = min(in_row, key=lambda number: number.offset(label)[0], default=None)
        return nearest.text.strip() if nearest else None


def _in_column(heading: Label, number: Label) -> bool:
    along = heading.offset(number)[0]
    return (
        heading.runs_with(number) and -2 * heading.height < along < heading.length + heading.height
    )


def _in_row(number: Label, label: Label) -> bool:
    along, above = number.offset(label)
    beside = 0 < along < _ROW_LENGTH * number.height and abs(above) < number.height / 2
    return beside and number.runs_with(label)
