"""Basic designations, such as 7308 or LJT 1 1/2, and the bores that they give."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from recommender.model.application import Family
from recommender.model.resources import load_toml
from recommender.products.designations.spelling import compact

_MM_PER_INCH = Fraction("25.4")
_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}


@dataclass(frozen=True, eq=False)
class Series:
    """catalogue/designations/series.toml explains the fields."""

    pattern: re.Pattern[str]
    source: str
    family: Family | None = None
    contact_angle: float | None = None
    bore: str = ""
    what: str = ""
    doubtful: bool = False
    gost: Family | None = None


class Stem(NamedTuple):
    """A basic designation in a text."""

    series: Series
    key: str
    """The same for every spelling of one size."""
    bore: float | None
    text: str
    end: int


@cache
def all_series() -> tuple[Series, ...]:
    table = load_toml("catalogue", "designations", "series.toml")

    def expand(pattern: str) -> str:
        return re.sub(r"(?<!\?P)<(\w+)>", lambda name: expand(table["pieces"][name[1]]), pattern)

    return tuple(
        Series(re.compile(expand(entry.pop("pattern")), re.ASCII), **entry)
        for entry in table["series"]
    )


def stem_at(text: str, start: int) -> Stem | None:
    """The basic designation that starts here. Of two, the longer: 33275/33462 is a cone and cup."""
    found = [(s, match) for s in all_series() if (match := s.pattern.match(text, start))]
    if not found:
        return None
    series, match = found[0]
    for other, longer in found[1:]:
        if longer.end() > match.end() and "/" in longer[0] and not _is_metric(longer["cup"]):
            series, match = other, longer
    if series.what == "cone_and_cup":
        return Stem(series, _cone_and_cup(match), None, match[0], match.end())
    bore = _bore(series.bore, match["size"])
    if bore == 0:
        return None
    key = f"{compact(match['series'])} {bore or match['size']}"
    return Stem(series, key, bore, match[0], match.end())


def _is_metric(number: str) -> bool:
    return any(s.pattern.fullmatch(number) for s in all_series() if not s.doubtful)


def _cone_and_cup(match: re.Match[str]) -> str:
    """The cup's number may leave out the digits that it shares with the cone's."""
    cone, cup = match["cone"], match["cup"]
    cup = cone[: -len(cup)] + cup
    return f"{match['series'] or ''}{cone}{match['cone_mark']}/{cup}{match['cup_mark'] or ''}"


def _bore(method: str, size: str) -> float | None:
    match method:
        case "code" if size.startswith("/"):
            return float(size[1:])
        case "code":
            return float(_SMALL_BORES.get(size, 5 * int(size)))
        case "mm":
            return float(size)
        case "inches":
            return float(_inches(size) * _MM_PER_INCH)
        case "eighths":
            return float(Fraction(int(size), 8) * _MM_PER_INCH)
    return None


def _inches(size: str) -> Fraction:
    if "/" not in size:
        return Fraction(size.replace(",", "."))
    *whole, top, bottom = re.findall(r"\d+", size)
    # No size is written as an improper fraction, so 13/8 is 1 3/8 run together.
    if not whole and len(top) > 1 and int(top) > int(bottom):
        whole, top = [top[:-1]], top[-1]
    if not 0 < int(top) < int(bottom):
        return Fraction(0)
    return sum(map(int, whole)) + Fraction(int(top), int(bottom))
