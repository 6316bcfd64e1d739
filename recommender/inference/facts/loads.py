"""The loads that the bearing and its opposite see, and their static safety."""

from collections.abc import Sequence

from recommender.inference.fact import Facts, Known, when
from recommender.inference.facts.passages import (
    guide_values,
    ibc,
    in_each_nke_document,
    nke_angular,
    nke_inch,
    nke_tapered,
)
from recommender.mechanics import loads
from recommender.mechanics.loads import LoadFactors
from recommender.model.sources import Source
from recommender.products.reference import deep_groove_factors, factors
from recommender.products.variants import Bearing

fact = Facts()

_DYNAMIC = (*in_each_nke_document("Equivalent dynamic bearing load"), ibc("Equations 2.1 to 2.4"))
_STATIC = (*in_each_nke_document("Equivalent static bearing load"), ibc("Equations 2.8 and 2.9"))
_INDUCED = (
    nke_angular("Table 3, resulting axial loads"),
    nke_inch("Angular contact ball bearings, equivalent dynamic bearing load"),
    nke_tapered("Axial loads of single row tapered roller bearings"),
    ibc("Table 44-400, axial forces"),
)


@fact()
def load_factors(bearing: Bearing, paired: bool) -> LoadFactors | None:
    """None where the sources give none, as for a pair of bearings that are not made for it."""
    table, figures = bearing.product.table, bearing.product.figures
    fixed = factors()["loads"].get(table.method, {}).get("pair" if paired else "single")
    if fixed is None or table.method != "tapered":
        return fixed and LoadFactors(**fixed)
    if "e" not in figures:
        return None
    if paired:
        derived = loads.tapered_pair(figures["e"])
        printed = figures if table.design == "unit" else {}
        own = {name: printed.get(name, value) for name, value in derived.items()}
    elif "Y" in figures and "Y0" in figures:
        Y = figures["Y"]
        own = {"Y2": Y, "Y0": figures["Y0"], "induced": loads.tapered_induced(Y)}
    else:
        return None
    return LoadFactors(e=figures["e"], **fixed, **own)


@fact("k", "", when("adjusted", ""), *_INDUCED)
def induced_factor(adjusted: bool, load_factors: LoadFactors | None) -> float | None:
    return (load_factors and load_factors.induced) if adjusted else 0


@fact("Fr′", "N")
def opposite_Fr(radial_load: float, opposite_radial_load: float | None) -> float:
    return radial_load if opposite_radial_load is None else opposite_radial_load


_THRUST = "max({induced_factor} · {radial_load}; {induced_factor} · {opposite_Fr} + {axial_load})"


@fact("Fa", "N", when("adjusted", _THRUST), *_INDUCED)
def Fa(radial_load: float, axial_load: float, induced_factor: float, opposite_Fr: float) -> float:
    return loads.adjusted_thrust(induced_factor, radial_load, opposite_Fr, axial_load)


@fact()
def step_factors(
    load_factors: LoadFactors, family: str, clearance_class: str, Fa: float, C0: float | None
) -> LoadFactors | None:
    """A deep groove bearing's contact angle, and so its factors, grow with thrust and clearance."""
    if family != "deep-groove":
        return load_factors
    table = deep_groove_factors(clearance_class) or deep_groove_factors("CN")
    if table is None or C0 is None:
        return None
    e, X, Y = loads.interpolate(table, Fa / C0)
    return load_factors._replace(e=e, X2=X, Y2=Y)


@fact("e", "", "", *_DYNAMIC)
def e(step_factors: LoadFactors) -> float | None:
    return step_factors.e


def _side_of_e(known: Known) -> str:
    if known["e"] is None:
        return ""
    above = loads.above_e(known["step_factors"], known["radial_load"], known["Fa"])
    return f"{{Fa}} {'>' if above else '≤'} {{e}} · {{radial_load}} ⇒"


@fact("X", "", _side_of_e, *_DYNAMIC)
def X(step_factors: LoadFactors, radial_load: float, Fa: float) -> float:
    return loads.weights(step_factors, radial_load, Fa)[0]


@fact("Y", "", _side_of_e, *_DYNAMIC)
def Y(step_factors: LoadFactors, radial_load: float, Fa: float) -> float:
    return loads.weights(step_factors, radial_load, Fa)[1]


@fact("P", "N", "{X} · {radial_load} + {Y} · {Fa}", *_DYNAMIC)
def P(step_factors: LoadFactors, radial_load: float, Fa: float) -> float:
    return loads.equivalent_load(step_factors, radial_load, Fa)


@fact("Pmax", "N")
def peak_P(P: Sequence[float]) -> float:
    return max(P)


def _static_load(radial: str, axial: str, known: Known) -> str:
    used = known["load_factors"]
    return f"max({radial}; {used.X0:g} · {radial} + {used.Y0:.4g} · {axial})"


@fact(
    "P0",
    "N",
    lambda known: _static_load("{radial_load}", "{Fa}", known),
    *_STATIC,
    Source("iso-76", "Angular contact ball bearings, 20°"),
)
def P0(load_factors: LoadFactors, radial_load: float, Fa: float) -> float:
    return loads.equivalent_static_load(load_factors, radial_load, Fa)


@fact("s0", "", "{C0} / {P0}", ibc("Equation 2.11"))
def s0(C0: float, P0: float) -> float:
    return loads.static_safety(C0, P0)


@fact("s0", "")
def lowest_s0(s0: Sequence[float]) -> float:
    return min(s0)


@fact("s0,req", "", lambda k: None if k["static_safety"] else "", guide_values("Static safety"))
def required_s0(static_safety: float | None, roller: bool, shock: bool, quiet: bool) -> float:
    usual = factors()["static_safety"]["roller" if roller else "ball"]
    return static_safety or float(usual["quiet" if quiet else "shock" if shock else "normal"])


def _opposite_thrust(known: Known) -> str:
    sign = "+" if known["axial_direction"] == "both" else "−"
    own, other = "{induced_factor} · {opposite_Fr}", "{induced_factor} · {radial_load}"
    return f"max({own}; {other} {sign} {{axial_load}})"


@fact("Fa′", "N", _opposite_thrust, *_INDUCED)
def opposite_Fa(
    adjusted: bool,
    induced_factor: float,
    radial_load: float,
    opposite_Fr: float,
    axial_load: float,
    axial_direction: str,
) -> float | None:
    thrust = axial_load if axial_direction == "both" else -axial_load
    if not adjusted:
        return None
    return loads.adjusted_thrust(induced_factor, opposite_Fr, radial_load, thrust)


def _opposite_load(known: Known) -> str:
    X, Y = loads.weights(known["load_factors"], known["opposite_Fr"], known["opposite_Fa"])
    return f"{X:g} · {{opposite_Fr}} + {Y:g} · {{opposite_Fa}}"


@fact("P′", "N", _opposite_load, *_DYNAMIC)
def opposite_P(load_factors: LoadFactors, opposite_Fr: float, opposite_Fa: float) -> float:
    return loads.equivalent_load(load_factors, opposite_Fr, opposite_Fa)


@fact(unit="N")
def opposite_lightest_P(
    load_factors: LoadFactors, radial_load: float, opposite_Fr: float, axial_load: float
) -> float:
    """While the thrust presses on this bearing, even if at other times it reverses."""
    thrust = loads.adjusted_thrust(load_factors.induced, opposite_Fr, radial_load, -axial_load)
    return loads.equivalent_load(load_factors, opposite_Fr, thrust)


@fact(unit="N")
def reversed_P(
    load_factors: LoadFactors, radial_load: float, opposite_Fr: float, axial_load: float
) -> float:
    """The load on this bearing while the thrust presses on the opposite one."""
    return opposite_lightest_P(load_factors, opposite_Fr, radial_load, axial_load)


@fact("P0′", "N", lambda known: _static_load("{opposite_Fr}", "{opposite_Fa}", known), *_STATIC)
def opposite_P0(load_factors: LoadFactors, opposite_Fr: float, opposite_Fa: float) -> float:
    return loads.equivalent_static_load(load_factors, opposite_Fr, opposite_Fa)


@fact("s0′", "", "{single_C0} / {opposite_P0}", ibc("Equation 2.11"))
def opposite_s0(single_C0: float, opposite_P0: float) -> float:
    return loads.static_safety(single_C0, opposite_P0)
