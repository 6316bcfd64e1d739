from math import inf

from recommender.mechanics.comparison import compare, same_size, size_within


def test_a_limit_holds_as_printed():
    assert 1.14 * 100 < 114
    assert compare(114, 1.14 * 100) == 0


def test_one_newton_either_side_of_a_limit_counts():
    assert [compare(Fa, 1.27 * 2000) for Fa in (2539, 2540, 2541)] == [-1, 0, 1]


def test_an_endless_life_is_above_any_other():
    assert (compare(inf, 1e300), compare(inf, inf)) == (1, 0)


def test_an_inch_size_typed_to_a_hundredth_is_the_same_size():
    assert same_size(34.92, 1.375 * 25.4)
    assert not same_size(19, 0.75 * 25.4)


def test_a_range_of_sizes_holds_its_ends_and_may_be_open():
    assert size_within(34.925, 30, 34.92)
    assert size_within(40, 40, None)
    assert size_within(40, None, None)
    assert not size_within(40, 45, None)
    assert not size_within(40, None, 35)
