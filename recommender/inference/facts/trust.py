"""How far the figures behind a result can be trusted."""

from recommender.inference.fact import Facts
from recommender.mechanics.loads import LoadFactors
from recommender.model.wording import ENGLISH, Phrase
from recommender.products.reference import ClearanceClass
from recommender.products.rows import Erratum
from recommender.products.variants import Bearing

fact = Facts()

_ALWAYS_USED = ("designation", "d", "D", "B", "C", "C0", "e", "Y", "Y0", "Y1", "Y2")


def _name(erratum: Erratum) -> str | Phrase:
    """A symbol such as C0 stands for itself."""
    key = f"columns.{erratum.column}"
    return Phrase(key) if ENGLISH.find(key) else erratum.column


def describe(errata: list[Erratum]) -> tuple[Phrase, ...]:
    return tuple(
        Phrase("notes.erratum", figure=_name(erratum), status=Phrase(f"terms.{erratum.status}"))
        for erratum in errata
        if erratum.status != "missing"
    )


@fact()
def drawing_columns(
    shaft_shoulder: float | None,
    housing_shoulder: float | None,
    fillet_radius: float | None,
    cage_gap_a: float | None,
    cage_gap_b: float | None,
) -> tuple[str, ...]:
    """The figures of the row that the drawing is held against."""
    checks = (
        (shaft_shoulder, "shaft_shoulder_min shaft_shoulder_max shaft_spacer_max"),
        (housing_shoulder, "housing_shoulder_min housing_shoulder_max"),
        (fillet_radius, "fillet_max r r1"),
        (cage_gap_a, "cage_gap_a"),
        (cage_gap_b, "cage_gap_b"),
    )
    return tuple(name for given, names in checks if given is not None for name in names.split())


@fact()
def doubtful_figures(
    bearing: Bearing,
    moving: bool,
    speed_column: str,
    lubricant_given: bool,
    drawing_columns: tuple[str, ...],
    ring_temperature_difference: float | None,
    clearance_table: ClearanceClass | None,
) -> tuple[Phrase, ...]:
    """The errata of the figures that this result rests on."""
    used = [*_ALWAYS_USED, *drawing_columns]
    used += [speed_column, "speed_thermal"] if moving else []
    used += ["Cu"] if lubricant_given else []
    errata = [erratum for erratum in bearing.product.errata if erratum.column in used]
    if clearance_table and ring_temperature_difference is not None:
        errata += clearance_table.errata
    return describe(errata)


@fact()
def doubtful(doubtful_figures: tuple[Phrase, ...]) -> bool:
    return bool(doubtful_figures)


@fact()
def missing_figures(
    bearing: Bearing, paired: bool, load_factors: LoadFactors | None, speed_rating: float | None
) -> tuple[Phrase, ...]:
    """A pair that is not made as one has no factors either, but that is not the data's fault."""
    figures = bearing.product.figures
    unmatched = paired and bearing.design == "standard"
    lacking = {
        "listed_C": "C" not in figures,
        "listed_C0": "C0" not in figures,
        "load_factors": load_factors is None and not unmatched,
        "speed_rating": speed_rating is None,
    }
    return tuple(Phrase(f"facts.{name}") for name, lacks in lacking.items() if lacks)


@fact()
def incomplete(missing_figures: tuple[Phrase, ...]) -> bool:
    return bool(missing_figures)


@fact()
def equivalent(bearing: Bearing) -> str:
    """The row that lends its figures."""
    return f"{bearing.product.table.maker} {bearing.product.designation}"


@fact()
def rated(bearing: Bearing, load_factors: LoadFactors | None) -> bool:
    """Whether a life can be had, once the loads are known."""
    return bearing.product.rated and load_factors is not None


@fact()
def unread_suffixes(bearing: Bearing) -> tuple[str, ...]:
    return bearing.unread


@fact()
def fully_read(unread_suffixes: tuple[str, ...]) -> bool:
    return not unread_suffixes
