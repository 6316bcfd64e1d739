"""What a parts list or drawing says, before any of it is judged."""

from dataclasses import dataclass, field
from typing import Any

from recommender.model.errors import InputError
from recommender.model.wording import Phrase


@dataclass
class Entry:
    """One row of a parts list, or one bearing on a drawing."""

    description: str
    """All the text that names the part."""
    designation: str = ""
    """The cell or words that should be the designation, where they stand apart."""
    item: str | None = None
    row: int | None = None
    """As the user's own program numbers it."""
    file: str | None = None
    quantity: float | None = None
    fields: dict[str, Any] = field(default_factory=dict)
    """Application fields, already in our units."""
    problems: list[InputError] = field(default_factory=list)
    """Cells that could not be read. Their fields are left out of `fields`."""
    found: list[Phrase] = field(default_factory=list)
    """Where on a drawing each thing stands."""
    doubts: list[Phrase] = field(default_factory=list)
    """Fits on a drawing that may or may not belong to this bearing."""
    skip: Phrase | None = None
    """Why the row is no part at all, such as a total."""


@dataclass
class Listing:
    entries: list[Entry] = field(default_factory=list)
    notes: list[Phrase] = field(default_factory=list)
