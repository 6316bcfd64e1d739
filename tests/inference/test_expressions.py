import pytest

from recommender import InputError
from recommender.inference.expressions import Expression
from recommender.inference.fact import Fact
from recommender.inference.frame import Frame, Row
from recommender.inference.graph import FactGraph
from recommender.inference.matchers import satisfied
from recommender.model import limits

INPUTS = (
    Fact("Fa", unit="N"),
    Fact("Fr", unit="N"),
    Fact("shock", "flag"),
    Fact("cage", "token", choices=("brass", "steel")),
    Fact("maker", "token"),
    Fact("bearing", "other"),
)


def truth(text, **values):
    """True, False, or None where the values settle neither."""
    facts = {fact.name: fact for fact in INPUTS}
    expression = Expression("require", text, facts)
    holding, failing = expression.branches(), expression.branches(holds=False)
    row = Row(Frame(FactGraph(facts.values()), 1, {n: [v] for n, v in values.items()}), 0)
    holds, fails = satisfied(holding, row), satisfied(failing, row)
    assert not (holds and fails)
    return True if holds else False if fails else None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Fa + Fr == 7 and Fa - Fr == -1 and Fa * Fr == 12 and Fa / Fr == 0.75", True),
        ("sqrt(Fa ** 2 + Fr ** 2) == 5", True),
        ("abs(Fa - Fr) == 1 and min(Fa, Fr, 2) == 2 and max(Fa, Fr) == 4", True),
        ("2 < Fa < Fr <= 4", True),
        ("2 < Fr < Fa", False),
        ("Fa in (1, 2, 3) and Fr not in [1, 2, 3]", True),
        ("cage in ()", False),
        ('"brass" == cage and cage != "steel"', True),
        ("cage == maker", False),
        ("shock == False or not (shock and Fa > Fr)", True),
        ("Fa > 1\nand Fr > 1", True),
        ("Fa / 0 > 1e99", True),
    ],
)
def test_a_condition_means_what_it_would_in_python(text, expected):
    assert truth(text, Fa=3, Fr=4, shock=True, cage="brass", maker="NKE") is expected


@pytest.mark.parametrize("text", ["Fa / Fr > 1.14", "Fa > 1.14 * Fr", "Fa / 1.14 != Fr"])
def test_114_over_100_is_not_above_1_14(text):
    assert truth(text, Fa=114, Fr=100) is False
    assert truth(text, Fa=114.001, Fr=100) is True


@pytest.mark.parametrize(
    "text",
    ["Fa <= 1", "not Fa > 1", "Fa * 0 == 0", "not shock", 'cage != "brass"', 'maker not in ("a",)'],
)
def test_what_is_unknown_neither_passes_nor_fails(text):
    assert truth(text) is None


@pytest.mark.parametrize("text", ["0 / Fr > 1", "sqrt(-Fa) > 1", "Fa ** 9999 > 1", "Fr ** -1 > 1"])
def test_arithmetic_without_a_result_is_unknown(text):
    assert truth(text, Fa=3, Fr=0) is None


def test_a_known_part_can_settle_a_condition():
    assert truth("Fa > 1 or Fr > 1", Fa=2) is True
    assert truth("Fa > 1 and Fr > 1", Fa=0) is False
    assert truth("Fa > 1 and Fr > 1", Fa=2) is None


def test_zero_is_known():
    assert truth("known(Fa) and not known(Fr)", Fa=0) is True


@pytest.mark.parametrize(("text", "unit"), [("2 * Fa", "N"), ("Fa - 1", "N"), ("Fa / Fr", "")])
def test_arithmetic_keeps_the_unit_where_it_can(text, unit):
    facts = {fact.name: fact for fact in INPUTS}
    assert Expression("formula", text, facts).number().unit == unit


@pytest.mark.parametrize(
    "text",
    [
        *("", "Fa >", "Fa = 1", "Fa > 1; Fr > 1", "Fa > 1\0", "Fa", "1", "None", "cage"),
        *("len(cage) > 1", "Fa.real > 1", "cage[0] == 'b'", "(lambda: True)()", "(x := 1) > 0"),
        *("[Fa for Fa in (1,)]", "f'{Fa}' == cage", "shock if shock else shock", "Fa is None"),
        *("Fa % 2 > 0", "Fa << 2 > 0", "Fa > 1j", "Fa > 1e999", f"Fa > {'9' * 400}", "Fa > True"),
        *("min(Fa) > 1", "min(*Fa) > 1", "max(Fa, Fr, key=abs) > 1", "known(Fa + 1)"),
        *("cage > 'brass'", "cage == 1", "cage in 'brass'", "shock == 1", "bearing == 1"),
    ],
    ids=lambda text: ascii(text[:30]),
)
def test_anything_outside_the_allow_list_is_refused(text):
    with pytest.raises(InputError, match="require"):
        truth(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("shok", "nearest known one is shock"),
        ("cage == 'bras'", "brass, steel"),
        ("life > 1", "required_life"),
        ("Fa > 1" + " " * limits.EXPRESSION_CHARACTERS, "longer than"),
        ("not " * limits.EXPRESSION_DEPTH + "shock", "nested"),
        ("-" * 900 + "Fa > 1", "nested|cannot be read"),
        ("(" * 400 + "shock" + ")" * 400, "cannot be read"),
        (" and ".join(f"(Fa > {n} or Fr > {n})" for n in range(9)), "ways to fire"),
    ],
    ids=lambda text: text[:20],
)
def test_a_refusal_says_what_is_wrong(text, said):
    with pytest.raises(InputError, match=said):
        truth(text)
