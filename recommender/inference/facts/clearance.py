"""The radial clearance that is left after the fits and the temperature difference."""

from recommender.inference.fact import Facts, Known
from recommender.inference.facts.passages import ibc
from recommender.mechanics import clearance
from recommender.mechanics.fits import interference
from recommender.products import reference
from recommender.products.reference import ClearanceClass, Span
from recommender.products.variants import Bearing

fact = Facts()

_SHARES = reference.factors()["interference"]
_NOMINAL = Span(0, 0)


def _printed(bearing: Bearing, name: str) -> ClearanceClass | None:
    product = bearing.product
    scheme = product.table.clearances or ""
    return reference.clearance(scheme, product.series, name, product.figures["d"])


@fact()
def clearance_table(bearing: Bearing, adjusted: bool) -> ClearanceClass | None:
    """An adjusted bearing has none: its clearance is set at mounting."""
    return None if adjusted else _printed(bearing, bearing.clearance_class)


@fact("S", "µm", "")
def listed_clearance(clearance_table: ClearanceClass) -> Span:
    return clearance_table.span


@fact(unit="N")
def preload_force(clearance_table: ClearanceClass) -> Span | None:
    return clearance_table.force


@fact(unit="µm")
def preload_travel(listed_clearance: Span) -> Span:
    return Span(-listed_clearance.high, -listed_clearance.low)


@fact()
def radial_per_listed(bearing: Bearing, family: str, contact_angle: float | None) -> float | None:
    """Only the purely radial bearings have their clearance printed as radial."""
    if family in ("deep-groove", "cylindrical-roller"):
        return 1
    return clearance.radial_per_axial(contact_angle, bearing.product.figures.get("e"))


def _initial(known: Known) -> str | None:
    ratio = known["radial_per_listed"]
    return None if ratio == 1 else f"{ratio:.3g} · {{listed_clearance}}"


@fact("S0", "µm", _initial, ibc("Fits for point and circumferential loads"))
def initial_clearance(listed_clearance: Span, radial_per_listed: float) -> Span:
    return clearance.scaled(listed_clearance, radial_per_listed)


@fact("fi")
def inner_share(hollow_shaft: bool) -> float:
    return float(_SHARES["hollow_shaft" if hollow_shaft else "solid_shaft"])


@fact("fo")
def outer_share(light_housing: bool) -> float:
    return float(_SHARES["light_housing" if light_housing else "iron_housing"])


@fact("Ui", "µm")
def inner_grip(shaft_deviations: Span, bore_tolerance: Span | None) -> Span:
    """Where the sources give no tolerance for a ring, it is taken at its nominal size."""
    return interference("shaft", shaft_deviations, bore_tolerance or _NOMINAL)


@fact("Uo", "µm")
def outer_grip(
    relieved: bool, housing_deviations: Span | None, outside_tolerance: Span | None
) -> Span | None:
    if relieved or housing_deviations is None:
        return _NOMINAL if relieved else None
    return interference("housing", housing_deviations, outside_tolerance or _NOMINAL)


def _fit_loss(known: Known) -> str | None:
    loss = "{inner_share} · max(0; {inner_grip}) + {outer_share} · max(0; {outer_grip})"
    return loss if known["initial_clearance"] else None


@fact("Sint", "µm", _fit_loss, ibc("Equation 1.2"))
def fit_loss(inner_grip: Span, inner_share: float, outer_grip: Span, outer_share: float) -> Span:
    return clearance.fit_loss(inner_grip, inner_share, outer_grip, outer_share)


@fact("Sm", "µm", "{initial_clearance} − {fit_loss}", ibc("Equation 1.1"))
def mounted_clearance(initial_clearance: Span, fit_loss: Span) -> Span:
    return clearance.remaining(initial_clearance, fit_loss)


def _thermal_loss(known: Known) -> str | None:
    loss = "12·10⁻⁶ · {ring_temperature_difference} · {dm} · 1000"
    return loss if known["initial_clearance"] else None


@fact("ST", "µm", _thermal_loss, ibc("Equation 1.3"), empirical=True)
def thermal_loss(ring_temperature_difference: float, dm: float) -> float:
    return clearance.thermal_loss(ring_temperature_difference, dm)


@fact("Sreff", "µm", "{mounted_clearance} − {thermal_loss}", ibc("Equation 1.0"))
def operating_clearance(thermal_loss: float, mounted_clearance: Span) -> Span:
    return clearance.remaining(mounted_clearance, Span(thermal_loss, thermal_loss))


@fact(unit="µm")
def mean_clearance(operating_clearance: Span) -> float:
    return operating_clearance.middle


@fact(unit="µm")
def least_clearance(operating_clearance: Span) -> float:
    return operating_clearance.low


@fact(unit="µm")
def mean_loss(initial_clearance: Span, mean_clearance: float) -> float:
    return initial_clearance.middle - mean_clearance


@fact()
def roomier_class(bearing: Bearing, mean_loss: float, radial_per_listed: float) -> tuple[str, bool]:
    """The tightest class on offer that keeps clearance on average; else the widest, and False."""
    offered = [str(v.value) for v in bearing.product.table.options.get("clearance_class", ())]
    tables = {name: _printed(bearing, name) for name in (*offered, bearing.clearance_class)}
    left = sorted(
        (table.span.middle * radial_per_listed - mean_loss, name)
        for name, table in tables.items()
        if table
    )
    return next(((name, True) for rest, name in left if rest >= 0), (left[-1][1], False))


@fact()
def advised_class(
    clearance_class: str, mean_clearance: float, roomier_class: tuple[str, bool]
) -> str:
    return clearance_class if mean_clearance >= 0 else roomier_class[0]


@fact()
def class_suffices(roomier_class: tuple[str, bool]) -> bool:
    return roomier_class[1]
