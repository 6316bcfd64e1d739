"""Applications and bearings for the tests: one worked example, and generated ones."""

from hypothesis import strategies as st

from recommender.model.application import CONDITIONS
from recommender.products.catalogue import makers_catalogue

PUMP = {"bore": 40, "radial_load": 2000, "axial_load": 5000, "speed": 2900, "life": 10_000}

_BORES = (12, 20, 25.4, 30, 38.1, 40, 50, 60, 80, 95.25, 120, 200)
_OPTIONAL = {
    "arrangement": st.sampled_from(["single", "tandem", "back-to-back", "face-to-face"]),
    "position": st.sampled_from(["locating", "floating", "adjusted"]),
    "axial_direction": st.just("both"),
    "temperature": st.sampled_from([-20, 20, 70, 95, 120, 125, 140, 160]),
    "misalignment": st.sampled_from([0, 0, 1, 2, 5]),
    "sealing": st.sampled_from(["open", "open", "shields", "seals", "closed"]),
    "lubrication": st.just("oil"),
    "rotating_ring": st.just("outer"),
    "load_direction": st.sampled_from(["rotating", "indeterminate"]),
    "conditions": st.lists(st.sampled_from(CONDITIONS), max_size=2, unique=True),
    "precision": st.sampled_from(["P6", "P5"]),
    "reliability": st.sampled_from([95, 99, 99.5]),
    "ring_temperature_difference": st.sampled_from([5, 10, 40]),
    "max_width": st.sampled_from([20, 40, 80]),
}


@st.composite
def applications(draw, bore=None):
    """Complete for a selection, with loads that some bearings of the bore can carry."""
    bore = bore or draw(st.sampled_from(_BORES))
    load = st.sampled_from([0, 0.3, 0.7, 1, 2, 5]).map(lambda share: round(share * bore**2))
    speed = st.sampled_from([0, 500, 30_000, 80_000, 300_000]).map(lambda nd: round(nd / bore))
    case = st.fixed_dictionaries({"radial_load": load, "axial_load": load, "speed": speed}).filter(
        lambda case: case["radial_load"] or case["axial_load"]
    )
    fields = {"bore": bore, "life": draw(st.sampled_from([1000, 10_000, 50_000]))}
    if draw(st.integers(0, 4)) == 4:
        fields["duty"] = [draw(case) | {"share": share} for share in (0.7, 0.3)]
    else:
        fields |= draw(case)
    for name in draw(st.lists(st.sampled_from(list(_OPTIONAL)), max_size=4, unique=True)):
        fields[name] = draw(_OPTIONAL[name])
    if "temperature" in fields and draw(st.booleans()):
        fields["viscosity_grade"] = draw(st.sampled_from([10, 68, 460]))
    return fields


@st.composite
def mounted_bearings(draw):
    """A printed designation and an application for it, sometimes with a drawing."""
    product = draw(st.sampled_from([p for p in makers_catalogue().products if p.rated]))
    fields = draw(applications(product.figures["d"]))
    drawing = {
        "shaft_fit": st.sampled_from(["g6", "j6", "k6", "Ø33 k6"]),
        "housing_fit": st.sampled_from(["H7", "M7"]),
        "fillet_radius": st.sampled_from([0.2, 8]),
    }
    return product.designation, fields | draw(st.fixed_dictionaries({}, optional=drawing))


def rules_of(assessment, severity=None):
    return {f.rule for f in assessment.findings if severity in (None, f.severity)}
