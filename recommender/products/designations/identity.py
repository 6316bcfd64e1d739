"""What a text turned out to name."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from recommender.model.application import Family
from recommender.model.wording import Phrase
from recommender.products.designations.spelling import compact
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


def distinct(found: list[Identity]) -> list[Identity]:
    """Without repeats, and without a bare 7208 where the text also has 7208 BE.MP."""
    spellings = defaultdict(list)
    for identity in found:
        bearing = identity.bearing
        name = compact(bearing.designation if bearing else identity.designation)
        spellings[name, bearing and bearing.maker].append(identity)
    kept = [max(same, key=lambda identity: len(identity.notes)) for same in spellings.values()]
    sizes = {identity.bearing.product.size for identity in kept if identity.bearing}
    return [one for one in kept if one.kind != "ambiguous" or one.designation not in sizes]
