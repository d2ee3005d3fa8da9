import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regfreq.lmcore.region_tests.goodness_of_fit import (
    FamilyChoice,
    FamilyTest,
    choose_common_family,
    choose_family,
    choose_pooling_family,
)


def region(se=0.01, **z):
    return [FamilyTest(family, value, se) for family, value in z.items()]


@pytest.mark.parametrize(
    ("tests", "expected"),
    [
        (region(glo=2.21, gev=1.50, gno=1.05, pe3=0.26, gpa=-0.38), FamilyChoice("pe3", ())),
        (region(glo=1.0, gev=-0.5), FamilyChoice("gev", ())),
        (region(glo=2.0, gev=-3.0), FamilyChoice(None, ())),
        (region(se=0, glo=1.64), FamilyChoice("glo", ())),
        (region(glo=math.nan, gev=1.2), FamilyChoice("gev", ())),
        (region(se=math.nan, glo=math.nan), FamilyChoice(None, ())),
        ([], FamilyChoice(None, ())),
        # Within Monte Carlo error of another family, or of the limit
        (region(glo=0.51, gev=-0.5), FamilyChoice("gev", ("glo",))),
        (region(glo=1.63, gev=-3.0), FamilyChoice("glo", (None,))),
        (region(glo=1.65, gev=-3.0), FamilyChoice(None, ("glo",))),
        # Two Z on the same side move together, so their order cannot change
        (region(gev=0.51, gno=0.5), FamilyChoice("gno", ())),
    ],
)
def test_choice_for_one_region(tests, expected):
    assert choose_family(tests) == expected
    assert choose_family(tests).borderline == bool(expected.rivals)


def test_acceptance():
    tests = region(a=-1.64, b=1.641, c=math.nan)
    assert [test.accepted for test in tests] == [True, False, False]


def test_the_family_accepted_most_often_wins_over_a_smaller_mean():
    assert choose_common_family([region(gev=1.5, glo=0.0), region(gev=1.5, glo=1.8)]) == FamilyChoice("gev", ())


def test_a_tie_goes_to_the_smallest_mean():
    regions = [region(gev=0.1, glo=1.0), region(gev=-6.0, glo=3.0), region(gev=math.nan, glo=math.nan)]
    assert choose_common_family(regions) == FamilyChoice("glo", ())


def test_errors_of_many_regions_average_out():
    regions = [region(se=0.1, gev=-0.5, glo=0.6)] * 600
    assert choose_family(regions[0]).borderline
    assert choose_common_family(regions) == FamilyChoice("gev", ())


@given(st.lists(st.tuples(*[st.floats(-3, 3)] * 3), min_size=1, max_size=8), st.randoms())
def test_the_order_of_regions_and_families_does_not_matter(scores, random):
    regions = [region(se=0.2, glo=glo, gev=gev, pe3=pe3) for glo, gev, pe3 in scores]
    shuffled = [random.sample(tests, 3) for tests in random.sample(regions, len(regions))]
    assert choose_common_family(shuffled) == choose_common_family(regions)


@pytest.mark.parametrize(
    ("z_of_gev", "family"), [([0], "gev"), ([5], "gev"), ([-2], "glo"), ([-2, 0], "gev"), ([-2, -3, 9], "glo")]
)
def test_partial_pooling_takes_the_gev_unless_its_tail_is_too_light_in_most_regions(z_of_gev, family):
    assert choose_pooling_family([FamilyTest("gpa", 0, 0), FamilyTest("gev", z, 0)] for z in z_of_gev) == family
