"""The seats as they go on a drawing: sizes, limits, shoulders and form."""

from recommender.inference.fact import Fact, Facts, Formula, Known
from recommender.inference.facts.bearing import attribute, figure
from recommender.inference.facts.passages import ibc, nke_inch
from recommender.mechanics import fits
from recommender.mechanics.comparison import same_size
from recommender.model.seats import Seat, SeatTolerance
from recommender.model.sources import Source
from recommender.products import reference
from recommender.products.reference import Span
from recommender.products.variants import Bearing

fact = Facts(
    [
        *map(figure, ("shaft_shoulder_max", "shaft_spacer_max", "housing_shoulder_min")),
        *map(figure, ("clamping_force_max", "snap_ring_load_max")),
        figure("cage_gap_a", "cage_gap_a_min"),
        figure("cage_gap_b", "cage_gap_b_min"),
        attribute("snap_ring_name", "token", path="product.snap_ring"),
    ]
)


def _seat_size(ring: float, stated: float | None, drawn: SeatTolerance | None) -> float | None:
    """A size on the drawing that is not the ring's, if there is one."""
    sizes = [] if stated is None else [stated]
    if drawn and drawn.size:
        sizes.append(ring if fits.is_for_ring(drawn, ring) else drawn.size)
    return next((size for size in sizes if not same_size(size, ring)), ring) if sizes else None


@fact(unit="mm")
def shaft_size(
    d: float, shaft_diameter: float | None, drawn_shaft: SeatTolerance | None
) -> float | None:
    return _seat_size(d, shaft_diameter, drawn_shaft)


@fact(unit="mm")
def housing_size(
    D: float, housing_bore: float | None, drawn_housing: SeatTolerance | None
) -> float | None:
    return _seat_size(D, housing_bore, drawn_housing)


def _deviations(drawn: SeatTolerance | None, advised: str, size: float) -> Span | None:
    """Of the drawn fit, or else of the advised one."""
    if drawn and not drawn.iso_class:
        return fits.drawn_deviations(drawn, size)
    return reference.limit_deviations((drawn and drawn.iso_class) or advised, size)


_ISO_286 = Source("iso-286")


@fact("ei…es", "µm", "", _ISO_286)
def shaft_deviations(
    advised_shaft: str, d: float, drawn_shaft: SeatTolerance | None
) -> Span | None:
    return _deviations(drawn_shaft, advised_shaft, d)


@fact("EI…ES", "µm", "", _ISO_286)
def housing_deviations(
    advised_housing: str, D: float, drawn_housing: SeatTolerance | None
) -> Span | None:
    return _deviations(drawn_housing, advised_housing, D)


def _ring_tolerance(bearing: Bearing, ring: str, size: float) -> Span | None:
    standard = bearing.product.table.tolerances or ""
    return reference.ring_tolerance(standard, ring, bearing.precision_class, size)


_TOLERANCES = (
    ibc("Tolerances of 40° angular contact ball bearings"),
    nke_inch("Normal tolerances of inch sized radial bearings (BS 292)"),
)


@fact("Δdmp", "µm", "", *_TOLERANCES)
def bore_tolerance(bearing: Bearing, d: float) -> Span | None:
    return _ring_tolerance(bearing, "inner", d)


@fact("ΔDmp", "µm", "", *_TOLERANCES)
def outside_tolerance(bearing: Bearing, D: float) -> Span | None:
    return _ring_tolerance(bearing, "outer", D)


@fact("Ui", "µm", "{shaft_deviations} − {bore_tolerance}", _ISO_286)
def shaft_interference(shaft_deviations: Span, bore_tolerance: Span) -> Span:
    return fits.interference("shaft", shaft_deviations, bore_tolerance)


@fact("Uo", "µm", "{outside_tolerance} − {housing_deviations}", _ISO_286)
def housing_interference(housing_deviations: Span, outside_tolerance: Span) -> Span:
    return fits.interference("housing", housing_deviations, outside_tolerance)


def _by_height(sign: str) -> Formula:
    def formula(known: Known) -> str | None:
        height = known["bearing"].product.figures.get("shoulder_height_min")
        return height and f"{{{'d' if sign == '+' else 'D'}}} {sign} 2 · {height:g}"

    return formula


@fact("da,min", "mm", _by_height("+"), empirical=True)
def shaft_shoulder_min(bearing: Bearing, d: float) -> float | None:
    figures = bearing.product.figures
    height = figures.get("shoulder_height_min")
    return d + 2 * height if height else figures.get("shaft_shoulder_min")


@fact("Da,max", "mm", _by_height("−"), empirical=True)
def housing_shoulder_max(bearing: Bearing) -> float | None:
    figures = bearing.product.figures
    height = figures.get("shoulder_height_min")
    return figures["D"] - 2 * height if height else figures.get("housing_shoulder_max")


@fact(unit="mm")
def inner_ring_reach(d: float, shaft_shoulder_min: float | None) -> float:
    """The inner ring's face reaches at least as far as the shoulder that supports it."""
    return shaft_shoulder_min or d


@fact(unit="mm")
def outer_ring_reach(D: float, housing_shoulder_max: float | None) -> float:
    return housing_shoulder_max or D


@fact(unit="mm")
def fillet_max(bearing: Bearing) -> float | None:
    """Where no fillet is printed, it must clear the smaller of the rings' corners."""
    figures = bearing.product.figures
    corners = [figures[name] for name in ("r", "r1") if name in figures]
    return figures.get("fillet_max", min(corners, default=None))


def _form_limits(seat: Seat, size: str) -> list[Fact]:
    """IBC's tables for the adjacent parts."""
    look_ups = {
        "roundness": lambda grade, mm: reference.form_tolerance(seat, grade, "roundness", mm),
        "run_out": lambda grade, mm: reference.form_tolerance(seat, grade, "axial_runout", mm),
        "roughness": lambda grade, mm: reference.roughness(seat, grade, mm),
    }
    return [
        Fact(f"{seat}_{name}_max", compute=look_up, inputs=("precision_class", size), unit="µm")
        for name, look_up in look_ups.items()
    ]


fact += _form_limits("shaft", "d") + _form_limits("housing", "D")
