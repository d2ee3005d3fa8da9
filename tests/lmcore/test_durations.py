import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import isotonic_regression, lsq_linear

from regfreq.lmcore import Record
from regfreq.lmcore.durations import CurveRules, Depths, Durations, bounded_steps, concave_majorant, fit_formula

MINUTES = np.array([5.0, 10, 30, 60, 120, 360, 1440])


def network(correlation):
    return Durations(MINUTES, np.full(7, 300.0), correlation + (1 - correlation) * np.eye(7), CurveRules())


def depths(index, growth, index_error=0.05, spread=0.3):
    values, unknown = index * growth, np.full((index * growth).shape, np.nan)
    bounds = values * np.exp(-spread), values * np.exp(spread)
    return Depths(index, np.broadcast_to(index_error, index.shape), values, unknown, *bounds, unknown)


def test_the_bounded_steps_are_those_of_a_general_solver():
    rng = np.random.default_rng(0)
    y, weights = rng.normal(0, 1, (40, 9)).round(1), np.exp(rng.normal(0, 2, (40, 9)))
    least = rng.uniform(0.01, 0.1, 8)
    most = least + rng.uniform(0.1, 1, 8)
    sums, limits = np.tri(9), (np.r_[-np.inf, least], np.r_[np.inf, most])
    for row, root, found in zip(y, np.sqrt(weights), bounded_steps(y, weights, least, most), strict=True):
        assert_allclose(found, sums @ lsq_linear(root[:, None] * sums, root * row, limits, "bvls").x, atol=1e-8)


def test_the_majorant_has_the_falling_regression_of_the_slopes():
    rng = np.random.default_rng(0)
    x, y = rng.uniform(0.1, 3, 12).cumsum(), rng.normal(size=(40, 12))
    for row, heights in zip(y, concave_majorant(x, y), strict=True):
        slopes = isotonic_regression(np.diff(row) / np.diff(x), weights=np.diff(x), increasing=False).x
        assert_allclose(heights, row[0] + np.r_[0, (slopes * np.diff(x)).cumsum()], atol=1e-12)


def test_any_estimates_come_out_in_order_and_concave_at_any_duration():
    rng = np.random.default_rng(1)
    index = np.exp(rng.normal(3, 1, (300, 1, 7)))
    index[rng.random(index.shape) < 0.2] = np.nan
    index[:, :, 3] = 20
    growth = 0.3 + rng.exponential(0.3, (300, 6, 7)).cumsum(axis=1)
    apart = depths(index, growth, rng.uniform(0.01, 0.3, index.shape), rng.uniform(0.05, 1, growth.shape))
    apart = apart._replace(predictive=apart.values * (1 + growth / 10))
    wanted = np.r_[5:130, 130:1441:10.0]
    found = network(0.5).curves(apart, wanted, 0.9)
    for table in (found.values, found.predictive, found.lower, found.upper):
        slopes = np.diff(np.log(table)) / np.diff(np.log(wanted))
        assert_allclose([np.nanmin(slopes), np.nanmax(slopes)], [0.03, 0.99], atol=0.003)
        rates = np.diff(table) / np.diff(wanted)
        assert np.nanmax(rates[..., 1:] / rates[..., :-1]) < 1 + 1e-9
        assert np.nanmin(np.diff(table, axis=1)) > -1e-9
    assert np.nanmin(np.diff(found.values, axis=1)) > 0
    assert np.nanmin(found.values - found.lower) > 0 < np.nanmin(found.upper - found.values)
    observed = np.where(np.isnan(index), np.nan, MINUTES)
    inside = (np.nanmin(observed, -1) <= wanted) & (wanted <= np.nanmax(observed, -1))
    assert (np.isfinite(found.values[:, 0]) == inside).all()
    alone = network(0.5).curves(Depths(*apart[:2], *(each[:, [4]] for each in apart[2:])), wanted[[40]], 0.9)
    assert_allclose(alone.values[:, 0, 0], found.values[:, 4, 40], rtol=1e-12)


def test_a_short_record_gives_way_to_a_long_one():
    """Two hours is too low for one and six. It rises if it is in doubt, and hardly moves if it is well known."""
    index = MINUTES[None, None] ** 0.3 * [1, 1, 1, 1.1, 0.9, 1.1, 1]
    moved = []
    for error in (0.5, 0.005):
        apart = depths(index, np.ones((1, 1, 1)), np.array([0.05, 0.05, 0.05, 0.05, error, 0.05, 0.05]))
        moved.append(network(0.5).curves(apart, np.array([120.0]), 0.9).values.item() / index[0, 0, 4])
    assert moved[0] > 1.1 and moved[1] == pytest.approx(1, abs=0.03)


def test_a_power_law_is_kept_and_a_dry_year_stays_dry():
    found = network(0.5).curves(depths(MINUTES[None, None] ** 0.3, np.array([[[0.0], [2]]])), np.array([5, 15.0]), 0.9)
    assert_allclose(found.values[0], [[0, 0], [2 * 5**0.3, 2 * 15**0.3]], rtol=0.001)
    assert not found.upper[0, 0].any()


def test_a_depth_of_zero_at_one_duration_does_not_inflate_the_bounds():
    apart = depths(MINUTES[None, None] ** 0.3, np.array([[[0, *[0.2] * 6]]]))
    apart.upper[..., 0] = 0.25 * 5**0.3
    found = network(0.5).curves(apart, MINUTES, 0.9)
    assert (found.values < found.upper).all() and (found.upper < 0.3 * MINUTES**0.3).all()


def test_bounds_narrow_only_as_far_as_the_durations_are_independent():
    apart = depths(MINUTES[None, None] ** 0.3, np.full((1, 1, 1), 2.0))
    found = [network(correlation).curves(apart, np.array([60.0]), 0.9) for correlation in (0, 0.7, 1)]
    independent, usual, same_storm = (np.log(each.upper / each.values).item() for each in found)
    assert 1.645 * 0.05 < independent < usual < same_storm == pytest.approx(0.3)


def test_the_correlation_between_durations_is_that_of_their_common_years():
    rng = np.random.default_rng(2)
    storm, own = rng.normal(size=(2, 4000))
    records = [
        [Record("a", np.arange(4000), np.exp(storm))],
        [Record("a", np.arange(1000, 4000), (0.6 * storm + 0.8 * own)[1000:])],
        [Record("b", np.arange(30), own[:30])],
    ]
    found = Durations.of([10, 60, 1440], records, CurveRules())
    assert_allclose(found.correlations[0], [1, 0.6, 1], atol=0.04)
    assert found.station_years.tolist() == [4000, 3000, 30]


def test_the_formula_is_recovered_from_its_own_intensities():
    found = fit_formula(MINUTES, np.array([900 / (MINUTES + 12) ** 0.8, 300 / MINUTES**0.6]))
    assert_allclose(found[:3], [[900, 300], [12, 0], [0.8, 0.6]], rtol=0.03)
    assert found.largest_error.max() < 0.005
