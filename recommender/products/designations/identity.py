"""What a text turned out to name."""

from dataclasses import dataclass
from typing import Literal

from recommender.model.application import Family
from recommender.model.wording import Phrase
from recommender.products.variants import Bearing

UNKNOWN_MAKER = "unknown"


@dataclass(frozen=True)
class Identity:
    kind: Literal["bearing", "ambiguous", "unknown", "other"]
    """`unknown` may be a bearing but cannot be read; `other` is no bearing."""
    bearing: Bearing | None = None
    designation: str = ""
    """The words that were read as the designation, tidied."""
    readings: tuple[Phrase, ...] = ()
    nearest: tuple[str, ...] = ()
    notes: tuple[Phrase, ...] = ()
    matches: tuple[str, ...] = ()
    """Our own designation of the bearing, or else our equivalents."""
    family: Family | None = None
    bore: float | None = None
    """The family and bore may be plain even where the bearing is not."""
