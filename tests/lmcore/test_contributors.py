import pytest

from regfreq.lmcore.assessment import assess_region
from regfreq.lmcore.contributors import ROUGH_SIMULATIONS, find_contributors
from regfreq.lmcore.sites import Sites
from support.regions import gev_records


def explain(sites):
    return find_contributors(sites, assess_region(sites).heterogeneity)


def region(t):
    return Sites.from_samples(gev_records(60, t))


@pytest.mark.parametrize(("odd", "names"), [([0.5], ("s12",)), ([0.04, 0.6], ("s13", "s12"))])
def test_the_odd_sites_are_named_with_the_h1_that_a_run_without_them_gives(odd, names):
    found = explain(region([0.2] * 12 + odd))
    assert found.names == names
    assert 0.8 < found.share < 1
    assert found.h1_without == assess_region(region([0.2] * 12), simulations=ROUGH_SIMULATIONS).heterogeneity.h[0] < 2


def test_no_more_than_five_are_named_and_two_sites_stay():
    halves = explain(region([0.1, 0.4] * 10))
    assert len(halves.names) == 5
    assert halves.h1_without > 2
    assert len(explain(region([0.03, 0.2, 0.6])).names) == 1


def test_the_order_of_sites_does_not_matter():
    sites = region([0.1, 0.4] * 4)
    assert explain(sites.select(reversed(sites.names))) == explain(sites)


@pytest.mark.parametrize("t", [[0.2], [0.05, 0.5], [0.2] * 12])
def test_there_is_nothing_to_name_in_a_homogeneous_or_tiny_region(t):
    assert explain(region(t)) is None


def test_there_is_nothing_to_name_where_the_rest_have_no_parent():
    sites = Sites("abc", [500] * 3, [1] * 3, [0.02, 0.02, 0.5], [1, 1, -0.9], [1, 1, 0.9])
    assert assess_region(sites).heterogeneity.verdict == "heterogeneous"
    assert explain(sites) is None
