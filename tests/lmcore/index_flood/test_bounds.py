import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from regfreq.lmcore.distributions import DISTRIBUTIONS, fit_batch, fit_distribution
from regfreq.lmcore.index_flood.bounds import copula
from regfreq.lmcore.index_flood.bounds.error_bounds import bytes_needed, region_bounds
from regfreq.lmcore.index_flood.estimate import estimate_region
from regfreq.lmcore.lmoments import sample_lmoments
from regfreq.lmcore.records import Record
from regfreq.lmcore.region_tests.assessment import assess_region
from support.growth import gauged_records, made_up_records, true_growth
from support.regions import read_reference

T = [2, 10, 100, 1000]
METHODS = ["classic", "calibrated"]
MIXED_LCV = [0.15, 0.2, 0.25, 0.2, 0.3, 0.18]


def fitted(lengths=(30, 41, 52, 25, 35, 60), family="gev", options=None, **region):
    return estimate_region(made_up_records(lengths, **region), family, T, **(options or {}))


def width(interval):
    """At T = 100."""
    return np.log(interval.upper / interval.lower)[..., 2].mean()


def codes(bounds):
    return [caveat.code for caveat in bounds.caveats]


def numbers(bounds):
    return np.hstack([*map(np.ravel, (bounds.growth, bounds.sites, bounds.new_site)), bounds.h1_adjusted])


def assert_sound(estimate, bounds):
    for value, interval in ((estimate.growth.factors, bounds.growth), (estimate.quantiles, bounds.sites)):
        assert np.isfinite(interval).all()
        assert ((interval.lower <= value) & (value <= interval.upper)).all()
    assert (bounds.sites.lower < bounds.sites.upper).all() and (bounds.sites.rmse > 0).all()


@pytest.mark.parametrize("correlation", [0, 0.6])
def test_classic_bounds_match_lmomrfa(shared, correlation):
    reference = read_reference("hodna_bounds")
    estimate = estimate_region(gauged_records("hodna").values(), "gev", reference["return_periods"])
    expected = reference[f"correlation_{correlation}"]
    curves = [expected["growth"], *(expected["sites"][name] for name in estimate.names)]
    expected = np.array([[curve[key] for curve in curves] for key in ("bound.0.05", "bound.0.95", "RMSE")])

    # A run has a tenth of lmomRFA's replicates, so a tenth of the runs' variance is that of its figures.
    options = {"method": "classic", "correlation": correlation, "replicates": reference["replicates"] // 10}
    runs = [region_bounds(estimate, seed=seed, **options) for seed in range(40)]
    runs = np.array([np.concatenate([np.array(run.growth)[:, None], run.sites], axis=1) for run in runs])
    scores = (runs.mean(axis=0) - expected) / (runs.std(axis=0, ddof=1) * np.sqrt(1 / 40 + 1 / 10))
    assert np.sqrt(np.mean(scores**2)) < 1.6
    assert_allclose(runs.mean(axis=0)[:2], expected[:2], rtol=0.015)
    assert_allclose(runs.mean(axis=0)[2], expected[2], rtol=0.05)


@pytest.mark.parametrize("index", ["mean", "median"])
@pytest.mark.parametrize("family", ["glo", "pe3", "gum", "ln2", "wei", "kap"])
def test_classic_bounds_match_a_plain_simulation(family, index):
    """The textbook's steps, with no table and no interpolation."""
    estimate = fitted([40] * 4, family, {"index": index}, seed=4)
    curve, f = estimate.growth.distribution, 1 - 1 / np.array(T)
    records = np.sort(curve.quantile(np.random.default_rng(1).random((3000, 4, 40))))
    l1, l2, *ratios = np.moveaxis(sample_lmoments(records), -1, 0)
    regional = np.column_stack([np.ones(3000), *np.mean([l2 / l1, *ratios], axis=-1)])
    refits = fit_batch(family, regional)[:, None]
    growth = refits.quantile(np.append(f, 0.5))
    if family == "kap":
        growth = np.where(refits.exists, growth, fit_batch("glo", regional)[:, None].quantile(np.append(f, 0.5)))
    indexes = l1 if index == "mean" else np.median(records, axis=-1) / growth[:, -1:]
    errors = (indexes[..., None] * growth[:, None, :-1] / curve.quantile(f)).reshape(-1, len(T))

    found = region_bounds(estimate, method="classic", replicates=6000).sites
    assert_allclose((estimate.quantiles / found.lower).mean(axis=0), np.quantile(errors, 0.95, axis=0), rtol=0.025)
    assert_allclose((estimate.quantiles / found.upper).mean(axis=0), np.quantile(errors, 0.05, axis=0), rtol=0.025)


@pytest.mark.parametrize("options", [{}, {"index": "median"}, {"estimator": "partial-pooling"}, {"projection": True}])
@pytest.mark.parametrize("family", DISTRIBUTIONS)
def test_bounds_are_finite_and_ordered(family, options):
    estimate = fitted(family=family, options=options, seed=4, lcv=MIXED_LCV, correlation=0.3)
    for method in METHODS:
        assert_sound(estimate, region_bounds(estimate, method=method, replicates=200, chosen_by_z=True))


@pytest.mark.parametrize("method", METHODS)
def test_only_the_seed_changes_the_numbers(method):
    records = made_up_records([30, 45, 60] * 8, correlation=0.4)
    options = {"method": method, "replicates": 1500, "chosen_by_z": True}
    estimate = estimate_region(records, "gev", T)
    expected = region_bounds(estimate, **options)
    with ThreadPoolExecutor(3) as pool:
        assert_array_equal(numbers(region_bounds(estimate, map_blocks=pool.map, **options)), numbers(expected))
    reordered = [Record(name, years[::-1], values[::-1]) for name, years, values in records[::-1]]
    assert_array_equal(
        region_bounds(estimate_region(reordered, "gev", T), **options).sites.upper[::-1], expected.sites.upper
    )
    one = region_bounds(estimate_region(records, "gev", T, wanted=[records[5].name]), **options)
    assert_allclose(one.sites.upper[0], expected.sites.upper[5], rtol=1e-4)
    assert not np.array_equal(region_bounds(estimate, seed=2, **options).sites.upper, expected.sites.upper)


def test_correlation_spread_and_level_each_widen_the_bounds():
    alike = fitted([50] * 20)
    narrow = width(region_bounds(alike, correlation=0).growth)
    assert width(region_bounds(alike, correlation=0.7).growth) > 1.5 * narrow
    assert width(region_bounds(alike, correlation=0, level=0.99).growth) > 1.3 * narrow
    assert width(region_bounds(fitted([50] * 20, lcv=np.linspace(0.1, 0.3, 20))).growth) > 2 * narrow


@pytest.mark.parametrize("spread", [0.2, 0.35])
def test_the_growth_curves_bounds_and_spread_hold_for_a_site_of_the_region(spread):
    """Each region is judged against 50 further sites from the same population."""
    rng, held, scores = np.random.default_rng(1), [], []
    for seed in range(300):
        lcv = 0.2 * rng.lognormal(0, spread, 62)
        estimate = fitted([40] * 12, seed=seed, lcv=lcv[:12], correlation=0.3)
        bounds = region_bounds(estimate, replicates=200, seed=seed)  # or all would share one Monte Carlo error
        truths = true_growth(0.99, lcv[12:])
        held.append((bounds.growth.lower[2] <= truths) & (truths <= bounds.growth.upper[2]))
        scores.append((np.log(estimate.growth.factors[2] / truths) - bounds.new_site.mean[2]) / bounds.new_site.sd[2])
    assert np.mean(held) == pytest.approx(0.9, abs=0.05)
    assert np.mean(scores) == pytest.approx(0, abs=0.2)
    assert np.mean(np.abs(scores) < 1.645) == pytest.approx(0.9, abs=0.05)


def test_a_family_that_z_chose_widens_rare_quantiles_only():
    estimate = fitted([40] * 15, seed=3)
    named, chosen = (region_bounds(estimate, chosen_by_z=chosen).sites.rmse.mean(axis=0) for chosen in (False, True))
    assert chosen[1] == pytest.approx(named[1], rel=0.05)
    assert chosen[3] > 1.05 * named[3]


def test_the_adjusted_h1_is_h1_for_independent_sites_and_higher_for_correlated_ones():
    estimate = fitted([40] * 20, lcv=np.linspace(0.1, 0.3, 20), correlation=0.7)
    plain = assess_region(estimate.sites, simulations=20_000).heterogeneity.h[0]
    independent = region_bounds(estimate, correlation=0, replicates=8000)
    assert independent.h1_adjusted == pytest.approx(plain, abs=4 * independent.h1_adjusted_se)
    assert region_bounds(estimate, replicates=8000).h1_adjusted > plain + 1
    assert np.isnan(region_bounds(estimate, method="classic").h1_adjusted)


def test_the_error_of_the_adjusted_h1_agrees_with_its_spread_over_seeds():
    estimate = fitted([20] * 6, lcv=MIXED_LCV, correlation=0.5)
    runs = [region_bounds(estimate, replicates=200, seed=seed) for seed in range(60)]
    assert np.mean([run.h1_adjusted_se for run in runs]) == pytest.approx(np.std([r.h1_adjusted for r in runs]), 0.3)


def test_one_site_has_bounds_but_says_nothing_of_other_places():
    estimate = fitted([40])
    bounds = region_bounds(estimate)
    assert_sound(estimate, bounds)
    assert codes(bounds) == ["single_site"]
    assert np.isnan([bounds.correlation, bounds.h1_adjusted, *bounds.new_site.sd]).all()


def test_two_sites_have_wider_bounds_than_the_textbooks():
    estimate = fitted([40, 30])
    bounds = region_bounds(estimate)
    assert_sound(estimate, bounds)
    assert codes(bounds) == ["few_sites"]
    assert width(bounds.sites) > width(region_bounds(estimate, method="classic").sites)


def test_records_without_common_years_are_independent():
    records = made_up_records([30] * 6)
    apart = [record._replace(years=record.years - 30 * place) for place, record in enumerate(records)]
    estimate = estimate_region(apart, "gev", T)
    bounds = region_bounds(estimate, replicates=8000)
    assert codes(bounds) == ["no_common_years"] and np.isnan(bounds.correlation)
    correlated = region_bounds(estimate, correlation=0.9, replicates=8000)
    assert width(correlated.growth) == pytest.approx(width(bounds.growth), rel=0.08)


@pytest.mark.parametrize("correlation", [None, 1 - 1e-15])
def test_copies_of_one_record_say_no_more_than_it_does(correlation):
    (record,) = made_up_records([40])
    estimate = estimate_region([record._replace(name=str(copy)) for copy in range(10)], "gev", T)
    bounds = region_bounds(estimate, correlation=correlation, replicates=4000)
    assert_sound(estimate, bounds)
    assert codes(bounds) == ["high_correlation"]
    assert width(bounds.sites) == pytest.approx(width(region_bounds(fitted([40]), replicates=4000).sites), rel=0.1)


def test_simulated_regions_beyond_the_kappa_are_fitted_by_the_logistic():
    assert "replicates_substituted" in codes(region_bounds(fitted(family="kap", seed=4)))


def test_too_many_failed_fits_leave_no_bounds():
    """No Weibull has a t3 below -0.17, and this record's is just above."""
    values = fit_distribution("wei", (1, 0.1, -0.13)).quantile((np.arange(30) + 0.5) / 30)
    bounds = region_bounds(estimate_region([Record("a", np.arange(30), values)], "wei", T), method="classic")
    assert codes(bounds) == ["replicates_failed", "bounds_undefined"]
    assert np.isnan(bounds.sites).all() and np.isnan(bounds.growth).all()


def test_a_negative_quantile_has_no_bounds():
    estimate = estimate_region(made_up_records([40] * 6, lcv=0.4), "nor", [1.01, 100])
    bounds = region_bounds(estimate)
    assert (estimate.quantiles[:, 0] < 0).all() and np.isnan(bounds.sites.lower[:, 0]).all()
    assert np.isfinite(bounds.sites.lower[:, 1]).all()
    assert codes(bounds) == ["bounds_undefined"]


def test_a_quantile_within_the_dry_years_may_still_be_above_zero():
    (record,) = made_up_records([40])
    dry = record._replace(name="dry", values=np.where(np.arange(40) < 22, 0, record.values))
    estimate = estimate_region([dry, *made_up_records([40] * 5, seed=2)], "gev", [1.1, 2], zeros="mixed")
    found = region_bounds(estimate).sites
    assert estimate.quantiles[0].tolist() == found.lower[0].tolist() == [0, 0]
    assert found.upper[0, 0] == 0 and found.upper[0, 1] > 0


@pytest.mark.parametrize("family", ["gev", "gum", "kap"])
def test_bounds_rise_with_the_return_period_in_a_small_and_varied_region(family):
    records = made_up_records([15, 20, 25], seed=4, lcv=[0.1, 0.2, 0.35])
    found = region_bounds(estimate_region(records, family, [1000, 100, 1e5, 2]), chosen_by_z=True).sites
    assert (np.diff(np.array([found.lower, found.upper])[..., [3, 1, 0, 2]]) >= 0).all()


@pytest.mark.parametrize(("least", "sign"), [(0.1, 0), (-0.1, -1)])
def test_a_lower_bound_is_negative_only_where_values_can_be(least, sign):
    """The region's curve is above zero at T = 1.1, and those of its most variable sites are not."""
    records = [Record(str(low), np.arange(40), np.linspace(low, 10, 40)) for low in (least, 0.2, 0.3, 5, 7, 8)]
    estimate = estimate_region(records, "nor", [1.1])
    assert estimate.growth.factors > 0 and np.sign(region_bounds(estimate).growth.lower) == sign


@pytest.mark.parametrize("index", ["mean", "median"])
def test_short_single_records_have_bounds(index):
    for seed in range(15):
        estimate = fitted([10], options={"index": index}, seed=seed, lcv=0.25)
        assert np.isfinite(region_bounds(estimate, replicates=300).sites)[..., :3].all()  # to T = 100


def test_one_site_has_the_same_bounds_under_either_estimator():
    expected = region_bounds(fitted([40]), replicates=200)
    bounds = region_bounds(fitted([40], options={"estimator": "partial-pooling"}), replicates=200, chosen_by_h=True)
    assert_array_equal(numbers(bounds), numbers(expected))


def test_partially_pooled_bounds_hold_where_sites_differ_in_both_ratios():
    rng, held = np.random.default_rng(1), []
    for seed in range(100):
        lmoments = np.column_stack([np.ones(8), rng.uniform(0.15, 0.4, 8), rng.uniform(0.05, 0.35, 8)])
        parents = fit_batch("gev", lmoments[:, None])
        records = [Record(str(i), range(50), x) for i, x in enumerate(parents.quantile(rng.random((8, 50))))]
        estimate = estimate_region(records, "gev", [100], estimator="partial-pooling")
        lower, upper, _ = region_bounds(estimate, replicates=200, seed=seed).sites
        held.append((lower <= parents.quantile(0.99)) & (parents.quantile(0.99) <= upper))
    assert np.mean(held) == pytest.approx(0.9, abs=0.04)


def test_a_region_that_h1_passed_has_wider_bounds_on_average_for_what_t3_may_hide():
    estimates = [fitted([35] * 15, seed=seed) for seed in range(10)]
    named, chosen = (
        np.array([width(region_bounds(estimate, replicates=200, chosen_by_h=by_h).sites) for estimate in estimates])
        for by_h in (False, True)
    )
    assert chosen.mean() > named.mean() and (chosen == named).any()


def test_a_curve_that_one_flood_rules_has_no_bounds_and_says_why():
    values = np.append(np.linspace(190, 220, 11), 3000)
    bounds = region_bounds(estimate_region([Record("dam", range(12), values)], "gev", T))
    assert np.isnan(bounds.sites).all() and np.isnan(bounds.growth).all()
    assert [caveat.site for caveat in bounds.caveats if "L-skewness" in caveat.message] == ["dam"]


def test_an_upper_bound_of_a_hundred_times_the_estimate_is_withheld():
    values = fit_distribution("gev", (1, 0.5, 0.6)).quantile((np.arange(10) + 0.5) / 10)
    bounds = region_bounds(estimate_region([Record("a", range(10), values)], "gev", [10, 1e6]))
    assert np.isnan(bounds.sites.upper).tolist() == [[False, True]]
    assert "100 times the estimate" in bounds.caveats[-1].message


def peak_bytes(estimate, replicates):
    copula._chunk.cache_clear()
    tracemalloc.start()
    region_bounds(estimate, replicates=replicates, chosen_by_z=True)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def test_memory_is_as_estimated_and_does_not_grow_with_the_records():
    short, long = fitted([32] * 100), fitted([200] * 100)  # both fill the store of common normals
    assert peak_bytes(long, 2000) < 1.3 * peak_bytes(short, 2000)
    for replicates in (1000, 12_000):
        assert 0.5 < peak_bytes(short, replicates) / bytes_needed(100, 100, replicates, len(T)) < 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "exact"}, "method must be"),
        ({"level": 90}, "level must"),
        ({"replicates": 50}, "at least 100"),
        ({"level": 0.999}, "at least 2000"),
        ({"correlation": 1}, "correlation must"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        region_bounds(fitted(), **options)
