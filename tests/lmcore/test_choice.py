import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regfreq.lmcore.choice import Choice, choose_common_family, choose_family
from regfreq.lmcore.goodness_of_fit import FamilyTest


def region(se=0.01, **z):
    return [FamilyTest(family, value, se) for family, value in z.items()]


@pytest.mark.parametrize(
    ("tests", "expected"),
    [
        (region(glo=2.21, gev=1.50, gno=1.05, pe3=0.26, gpa=-0.38), Choice("pe3", ())),
        (region(glo=1.0, gev=-0.5), Choice("gev", ())),
        (region(glo=2.0, gev=-3.0), Choice(None, ())),
        (region(se=0, glo=1.64), Choice("glo", ())),
        (region(glo=math.nan, gev=1.2), Choice("gev", ())),
        (region(se=math.nan, glo=math.nan), Choice(None, ())),
        ([], Choice(None, ())),
        # Within Monte Carlo error of another family, or of the limit
        (region(glo=0.51, gev=-0.5), Choice("gev", ("glo",))),
        (region(glo=1.63, gev=-3.0), Choice("glo", (None,))),
        (region(glo=1.65, gev=-3.0), Choice(None, ("glo",))),
        # Two Z on the same side move together, so their order cannot change
        (region(gev=0.51, gno=0.5), Choice("gno", ())),
    ],
)
def test_choice_for_one_region(tests, expected):
    assert choose_family(tests) == expected
    assert choose_family(tests).borderline == bool(expected.rivals)


def test_acceptance():
    tests = region(a=-1.64, b=1.641, c=math.nan)
    assert [test.accepted for test in tests] == [True, False, False]


def test_the_family_accepted_most_often_wins_over_a_smaller_mean():
    assert choose_common_family([region(gev=1.5, glo=0.0), region(gev=1.5, glo=1.8)]) == Choice("gev", ())


def test_a_tie_goes_to_the_smallest_mean():
    regions = [region(gev=0.1, glo=1.0), region(gev=-6.0, glo=3.0), region(gev=math.nan, glo=math.nan)]
    assert choose_common_family(regions) == Choice("glo", ())


def test_errors_of_many_regions_average_out():
    regions = [region(se=0.1, gev=-0.5, glo=0.6)] * 600
    assert choose_family(regions[0]).borderline
    assert choose_common_family(regions) == Choice("gev", ())


@given(st.lists(st.tuples(*[st.floats(-3, 3)] * 3), min_size=1, max_size=8), st.randoms())
def test_the_order_of_regions_and_families_does_not_matter(scores, random):
    regions = [region(se=0.2, glo=glo, gev=gev, pe3=pe3) for glo, gev, pe3 in scores]
    shuffled = [random.sample(tests, 3) for tests in random.sample(regions, len(regions))]
    assert choose_common_family(shuffled) == choose_common_family(regions)
