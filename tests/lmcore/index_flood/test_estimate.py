import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from regfreq.lmcore.distributions import DISTRIBUTIONS
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.index_flood.estimate import estimate_region
from regfreq.lmcore.index_flood.growth import growth_curve
from regfreq.lmcore.lmoments import Sites
from regfreq.lmcore.records import Record
from support.growth import gauged_records, made_up_records, true_growth
from support.regions import read_reference, reference_regions

T = np.array([2, 10, 100, 1000])
F = 1 - 1 / T
ESTIMATORS = ["index-flood", "partial-pooling"]


def test_growth_curves_match_lmomrfa(shared):
    periods, regions = read_reference("hcdn_regions")["return_periods"], reference_regions()
    assert len(regions) == 23
    for name, (sites, expected) in regions.items():
        for family, factors in expected["growth"].items():
            assert_allclose(
                growth_curve(sites, family, periods).factors, factors, rtol=1e-4, err_msg=f"{name} {family}"
            )


def test_site_quantiles_match_lmomrfa(shared):
    reference = read_reference("hodna_bounds")
    estimate = estimate_region(gauged_records("hodna").values(), "gev", reference["return_periods"])
    expected = [reference["correlation_0"]["sites"][name]["Qhat"] for name in estimate.names]
    assert_allclose(estimate.quantiles, expected, rtol=1e-5)


@pytest.mark.parametrize("estimator", ESTIMATORS)
@pytest.mark.parametrize("family", DISTRIBUTIONS)
def test_the_median_index_gives_each_site_its_median(family, estimator):
    records = made_up_records([30, 41, 52, 25], seed=2, lcv=[0.1, 0.2, 0.3, 0.2])
    estimate = estimate_region(records, family, T, index="median", estimator=estimator)
    assert estimate.growth.factors[0] == 1
    assert_allclose(estimate.quantiles[:, 0], [np.median(record.values) for record in records])
    assert (np.diff(estimate.quantiles) > 0).all()


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_order_scale_and_wanted_sites_change_nothing(estimator):
    records = made_up_records([30, 41, 52, 25], lcv=[0.1, 0.2, 0.3, 0.2], correlation=0.5)
    estimate = estimate_region(records, "gev", T, estimator=estimator)
    reversed_records = [Record(name, years[::-1], values[::-1]) for name, years, values in records[::-1]]
    assert_array_equal(
        estimate_region(reversed_records, "gev", T, estimator=estimator).quantiles[::-1], estimate.quantiles
    )
    one = estimate_region(records, "gev", T, estimator=estimator, wanted=["site 02"])
    assert one.names == ("site 02",)
    assert_allclose(one.quantiles, estimate.quantiles[[2]], rtol=1e-13)
    assert_allclose(estimate.quantiles_at([100]), estimate.quantiles[:, [2]])
    for factor in (1e-6, 1e9):
        scaled = [Record(name, years, values * factor) for name, years, values in records]
        assert_allclose(estimate_region(scaled, "gev", T, estimator=estimator).quantiles, factor * estimate.quantiles)


def test_upper_limit_is_in_the_sites_units():
    records = [Record(name, range(20), scale * np.arange(1.0, 21)) for name, scale in [("a", 1), ("b", 10)]]
    assert_allclose(estimate_region(records, "gpa", T).upper_limits, [21, 210])  # the uniform on 0 to n + 1
    assert np.isposinf(estimate_region(records, "gum", T).upper_limits).all()


@pytest.mark.parametrize("index", ["mean", "median"])
def test_mixed_zeros_recover_the_true_quantiles(index):
    records = made_up_records([2000] * 20, dry_share=0.3)
    truth = true_growth((F - 0.3) / 0.7)
    mixed = estimate_region(records, "gev", [1.25, *T], zeros="mixed", index=index)
    assert (mixed.quantiles[:, 0] == 0).all()
    scales = 100 * np.arange(1, 21)[:, None]
    assert_allclose((mixed.quantiles[:, 1:] / scales).mean(axis=0), truth, rtol=0.025)
    assert mixed.growth.dry_share == pytest.approx(0.3, abs=0.01)
    plain = estimate_region(records, "gev", T, index=index)
    assert abs((plain.quantiles / scales).mean(axis=0) / truth - 1).max() > 0.08


def test_each_site_keeps_its_own_share_of_zeros():
    _, years, values = made_up_records([30])[0]
    dry = Record("dry", range(60), np.r_[values, np.zeros(30)])
    wet_site, dry_site = estimate_region(
        [Record("wet", years, values), dry], "gev", [2, 50, 100], zeros="mixed"
    ).quantiles
    assert dry_site[0] == 0
    assert dry_site[2] == pytest.approx(wet_site[1])


def test_a_median_of_zero_gives_no_quantiles_and_a_caveat():
    dry = Record("dry", range(11), [0, 0, 0, 0, 0, 0, 1, 2, 3, 5, 9])
    estimate = estimate_region([*made_up_records([40, 40]), dry], "gev", T, index="median")
    assert [(caveat.code, caveat.site) for caveat in estimate.caveats] == [("zero_index", "dry")]
    assert np.isnan(estimate.quantiles).tolist() == [[False] * 4, [False] * 4, [True] * 4]


def test_no_fit_is_a_fit_error():
    with pytest.raises(FitError, match="kappa"):
        growth_curve(Sites(["a"], [30], [1], [0.2], [0.1], [0.25]), "kap", T)
    with pytest.raises(FitError, match="median"):
        growth_curve(Sites(["a"], [30], [1], [1.5], [0.6], [0.4]), "gev", T, index="median")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"index": "mode"}, "index must be 'mean' or 'median'"),
        ({"estimator": "x"}, "estimator must be"),
        ({"zeros": "x"}, "zeros must be"),
        ({"wanted": ["x"]}, "'x' is wanted"),
        ({"return_periods": [0.99]}, "above 1"),
        ({"records": made_up_records([20]) * 2}, "more than once"),
        ({"records": []}, "at least one site"),
        ({"records": [Record("a", [1, 2, 3, 3], [1, 2, 4, 8])]}, "no year twice"),
        ({"records": [Record("a", range(5), [-1, 2, 4, 8, 9])], "zeros": "mixed"}, "'a' has a negative value"),
    ],
)
def test_bad_arguments_are_explained(change, message):
    with pytest.raises(ValueError, match=message):
        estimate_region(**{"records": made_up_records([20, 20]), "distribution": "gev", "return_periods": T} | change)
