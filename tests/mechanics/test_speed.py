import pytest

from recommender.mechanics import speed

TABLE = [(15, 500_000), (8, 400_000), (4, 300_000)]


@pytest.mark.parametrize(
    ("P", "dmn"),
    [(0, 500_000), (4000, 500_000), (4001, 400_000), (7500, 400_000), (7501, 300_000), (6e4, 3e5)],
)
def test_between_two_rows_the_heavier_load_sets_the_speed_factor(P, dmn):
    assert speed.suitable_speed_factor(TABLE, 60_000, P) == dmn


def test_the_minimum_axial_load():
    # 1.4 · 25,000 · 3600 · 10⁸ · 10⁻¹³
    assert speed.minimum_axial_load(1.4, C0=25_000, dm=60, n=10_000) == pytest.approx(1260)


def test_the_minimum_radial_load():
    # 95 · 125,000^(2/3) · 3600 · 10⁻⁶, where the power is 2500
    assert speed.minimum_radial_load(95, n=5000, nu=25, dm=60) == pytest.approx(855)


def test_the_spring_preload():
    # 25 · 4·10⁸ · 10⁸ · 10⁻¹⁵
    assert speed.spring_preload(C0=20_000, n=10_000) == pytest.approx(1000)
