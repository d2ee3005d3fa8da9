"""Partial pooling, and the raising of a curve that ends too near its record's largest value."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate

from regfreq.lmcore import Record, estimate_region, fit_distribution, sample_lmoments
from regfreq.lmcore.distributions import fit_batch
from regfreq.lmcore.index_flood.pooling import _share_of_noise, sampling_noise
from support.growth import made_up_records

T = [2, 10, 100, 1000]


def pooled(records, family="gev", **options):
    return estimate_region(records, family, T, estimator="partial-pooling", **options)


def gev_records(t, t3, years):
    parents = fit_batch("gev", np.column_stack(np.broadcast_arrays(1, t, t3))[:, None])
    values = parents.quantile(np.random.default_rng(1).random((len(parents.exists), years)))
    return [Record(f"{site:03}", range(years), row) for site, row in enumerate(values)]


def capped(largest, name="dam"):
    """Forty floods that crowd below 100, and one more."""
    return Record(name, range(41), np.append(100 - 50 * np.linspace(0, 1, 40) ** 2, largest))


def test_noise_is_the_jackknife_over_years():
    records = made_up_records([12, 20, 16], correlation=0.6)
    shares, effects = np.array([12, 20, 16]) / 48, np.zeros((3, 2, 20))
    for row, (_, _, values) in zip(effects, records, strict=True):
        n, whole = len(values), sample_lmoments(values)
        l1, l2, t3 = sample_lmoments([np.delete(values, year) for year in range(n)]).T[:3]
        ratios = np.array([l2 / l1 / (whole[1] / whole[0]), t3])
        row[:, -n:] = (ratios - ratios.mean(axis=1, keepdims=True)) * np.sqrt((n - 1) / n)
    apart = effects - np.tensordot(shares, effects, 1)
    assert_allclose(sampling_noise(pooled(records).panel), np.einsum("s,sky,sly->kl", shares, apart, apart))


@pytest.mark.parametrize("sites", [2, 15, 400])
@pytest.mark.parametrize("spread", [0, 0.7, 1.2, 5])
def test_the_share_of_noise_is_its_posterior_mean(sites, spread):
    share = np.linspace(0, 1, 200_001)
    likelihood = (share * np.exp(-spread * share)) ** ((sites - 1) / 2)
    expected = integrate.trapezoid(share * likelihood) / integrate.trapezoid(likelihood)
    assert _share_of_noise(np.array(spread), sites) == pytest.approx(expected, rel=1e-4)


def test_pooling_beats_both_extremes_in_each_ratio_and_keeps_the_regional_ones():
    t, t3 = np.random.default_rng(2).uniform([0.17, 0.1], [0.3, 0.4], (300, 2)).T
    estimate = pooled(gev_records(t, t3, 40), reach_largest=False)
    sites, (pooled_t, pooled_t3) = estimate.sites, estimate.curves.lmoments()[:, 0, 1:3].T
    assert np.std(pooled_t - t) < min(np.std(sites.t - t), np.std(t))
    assert np.std(pooled_t3 - t3) < min(np.std(sites.t3 - t3), np.std(t3))
    assert (pooled_t.mean(), pooled_t3.mean()) == pytest.approx((sites.regional.t, sites.regional.t3))


def test_pooling_keeps_little_in_a_homogeneous_region():
    estimate = pooled(made_up_records([40] * 400))
    assert estimate.lcv.std() < 0.2 * estimate.sites.t.std()
    assert estimate.lmoments[:, 2].std() < 0.2 * estimate.sites.t3.std()


@pytest.mark.parametrize("family", ["gev", "pe3"])
def test_two_unlike_sites_keep_nearly_their_own_curves(family):
    records = gev_records([0.08, 0.35], [0.1, 0.35], 70)
    alone = [estimate_region([record], family, T).quantiles[0, 2] for record in records]
    assert_allclose(pooled(records, family).quantiles[:, 2], alone, rtol=0.03)


@pytest.mark.parametrize("family", ["kap", "wak"])
def test_a_family_that_fits_t4_has_a_curve_at_each_sites_own_t3(family):
    estimate = pooled(gev_records(0.3, np.linspace(0.1, 0.45, 8), 400), family)
    assert not estimate.caveats and np.ptp(estimate.curves.lmoments()[:, 0, 2]) > 0.2


@pytest.mark.parametrize("copies", [1, 3])
def test_pooling_one_record_is_the_index_flood(copies):
    records = [made_up_records([30])[0]._replace(name=str(copy)) for copy in range(copies)]
    assert_allclose(pooled(records).quantiles, estimate_region(records, "gev", T).quantiles)


def test_a_site_whose_t3_has_no_fit_keeps_its_lcv_with_the_regions_shape():
    estimate = pooled(gev_records([0.05, 0.3, 0.3, 0.3], [-0.2, 0.3, 0.3, 0.3], 200), "ln3")
    assert [(caveat.code, caveat.site) for caveat in estimate.caveats] == [("pooling_failed", "000")]
    assert estimate.lmoments[0, 1:3] == pytest.approx([0.05, estimate.sites.regional.t3], abs=0.01)


def test_a_site_whose_lcv_has_no_fit_either_gets_the_regional_curve():
    wild = Record("wild", range(40), np.linspace(-10, 15, 40))  # its t is above 1
    estimate = pooled([*made_up_records([40] * 6), wild], "gam")
    assert [(caveat.code, caveat.site) for caveat in estimate.caveats] == [("pooling_failed", "wild")]
    assert_allclose(estimate.growth_factors[-1], estimate.growth.factors)


@pytest.mark.parametrize("index", ["mean", "median"])
@pytest.mark.parametrize("family", ["gev", "glo", "gno", "pe3", "gpa", "kap"])
def test_a_lone_sites_largest_value_gets_one_chance_in_ten(family, index):
    record = capped(125)
    estimate = estimate_region([record], family, T, index=index)
    assert estimate.quantiles_at([1 / (1 - 0.9 ** (1 / 41))]) == pytest.approx(125)
    assert estimate.curves.lmoments()[0, 0, :2] == pytest.approx([1, estimate.sites.t[0]], rel=1e-5)
    assert [caveat.code for caveat in estimate.caveats] == ["curve_raised"]


def test_raising_is_continuous_from_where_it_starts_to_where_the_limit_vanishes():
    estimates = [estimate_region([capped(largest)], "gev", T) for largest in np.geomspace(100, 400, 70)]
    assert [bool(estimates[at].caveats) for at in (0, 20, -1)] == [False, True, False]
    steps = np.diff(np.log([estimate.quantiles[0, 3] for estimate in estimates]))
    assert steps.min() > 0 and steps.max() < 0.05


def test_the_textbooks_curve_is_raised_only_when_asked_and_only_where_it_falls_short():
    records = [capped(125), capped(95, "b"), capped(90, "c")]
    textbook, raised = (estimate_region(records, "gev", T, reach_largest=asked) for asked in (None, True))
    expected = fit_distribution("gev", textbook.sites.regional.lmoments).quantile(1 - 1 / np.array(T))
    assert_allclose(textbook.growth_factors, [expected] * 3)
    assert_allclose(raised.growth_factors[1:], [expected] * 2)
    assert_array_equal(raised.growth.factors, textbook.growth.factors)
    assert textbook.upper_limits[0] < 125 < min(raised.quantiles[0, 3], pooled(records).quantiles[0, 3])
