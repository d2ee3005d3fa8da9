import json

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from regfreq.lmcore.bulletin17c.fit import RegionalSkew, fit_floods
from regfreq.lmcore.bulletin17c.flood_record import FloodRecord, plotting_positions
from regfreq.lmcore.bulletin17c.low_outliers import flows_to_test, low_outlier_threshold, p_values
from regfreq.lmcore.bulletin17c.pearson import frequency_factors, partial_moments
from regfreq.lmcore.errors import FitError
from support.floods import fit_as, reference, reference_records

INF = np.inf
FLOWS = 10 ** stats.pearson3(0.2, 3, 0.25).ppf(np.arange(1, 41) / 41)  # evenly spread, so that none is an outlier


def measured(flows, *thresholds, **floods):
    known = {year: (flow, flow, False) for year, flow in enumerate(flows, 1951)}
    known |= {int(name[1:]): flood for name, flood in floods.items()}
    return FloodRecord.of(known, [(1951, 1950 + len(flows), 0, INF), *thresholds])


@pytest.mark.parametrize("name", ["examples", "iowa"])
def test_every_reference_run_agrees_with_peakfq(shared, name):
    folder = shared / "bulletin17c" / name
    records, quantiles = reference_records(folder), reference(folder, "quantiles").groupby(["station", "run"])
    for run in reference(folder, "fits").query("run != 'ERL'").itertuples():
        fit, where = fit_as(records[run.station], run), (run.station, run.run)
        assert (fit.n, fit.low_outlier_threshold, fit.n_low_outliers) == (run.n, run.pilf_threshold, run.n_pilf), where
        assert (fit.parameters[2], fit.station_parameters[2]) == pytest.approx(
            (run.skew, run.station_skew), abs=1e-3
        ), where
        rows = quantiles.get_group(where).sort_values("aep", ascending=False)
        f = 1 - rows.aep.to_numpy()
        assert fit.quantiles(f)[f >= 0.5] == pytest.approx(rows.flow[f >= 0.5].to_numpy(), rel=0.002), where
        if run.ci_check <= 0.001:
            limits = 10 ** np.column_stack(fit.limit_grid().limits(f, 0.9)[:2])
            assert limits == pytest.approx(rows[["lower_5", "upper_95"]].to_numpy(), rel=0.01), where


def test_the_published_moments_p_values_and_plotting_positions(shared):
    folder = shared / "bulletin17c/examples"
    records, runs = (
        reference_records(folder),
        {(run.station, run.run): run for run in reference(folder, "fits").itertuples()},
    )
    for each in json.loads((folder / "published.json").read_text()):
        mean, variance, skew = fit_as(records[each["station"]], runs[each["station"], each["run"]]).parameters
        found = {key: x for key, x in {"mean": mean, "sd": variance**0.5, "skew": skew}.items() if key in each}
        assert found == pytest.approx({key: each[key] for key in found}, abs=1e-3), each
    for station, rows in reference(folder, "mgbt").groupby("station"):
        assert p_values(flows_to_test(records[station])) == pytest.approx(rows.p_peakfq.to_numpy(), abs=2e-4)
    for station, rows in reference(folder, "plotting_positions").groupby("station"):
        at = np.searchsorted(records[station].years, rows.year)
        assert plotting_positions(records[station])[at] == pytest.approx(rows.aep.to_numpy(), abs=1e-5)


@pytest.mark.parametrize("skew", [-1.4, -0.3, -9e-4, 0, 0.002, 0.5, 2.5])
def test_the_pearsons_moments_and_quantiles_are_scipys(skew):
    x = stats.pearson3(skew)
    expected = [x.expect(lambda y, k=k: y**k, lb=-0.5, ub=1.2) for k in range(7)]
    assert partial_moments(np.array([-0.5, 1.2]), skew, 6) == pytest.approx(expected, abs=1e-7)
    assert partial_moments(np.array([-INF, INF]), skew, 3) == pytest.approx([1, 0, 1, skew], abs=2e-6)
    assert frequency_factors(np.array([0.01, 0.999]), skew) == pytest.approx(x.ppf([0.01, 0.999]), abs=1e-7)


def test_a_measured_record_has_its_sample_moments_and_weibulls_positions():
    logs = np.log10(FLOWS)
    assert fit_floods(measured(FLOWS)).parameters == pytest.approx(
        [logs.mean(), logs.var(ddof=1), stats.skew(logs, bias=False)]
    )
    assert plotting_positions(measured(FLOWS)) == pytest.approx(stats.rankdata(-FLOWS) / 41)


def test_the_size_of_a_low_outlier_does_not_matter_and_a_zero_is_one():
    fits = [fit_floods(measured([low, *FLOWS])) for low in (0, 1, 20)]
    assert {(fit.n_low_outliers, fit.low_outlier_threshold) for fit in fits} == {(1, FLOWS.min())}
    assert fits[0].parameters.tolist() == fits[1].parameters.tolist() == fits[2].parameters.tolist()
    assert fit_floods(measured([0, *FLOWS]), low_threshold=0).parameters.tolist() == fits[0].parameters.tolist()
    assert fit_floods(measured([20, *FLOWS]), low_threshold=0).n_low_outliers == 0


@pytest.mark.parametrize(
    ("flows", "threshold"), [([0, 1, 50, 60, 70], 1), ([0] * 6 + [50, 60, 70, 80], 50), ([0] * 12, 0)]
)
def test_a_short_or_mostly_dry_record_has_its_zeros_as_outliers(flows, threshold):
    assert low_outlier_threshold(np.array(flows, dtype=float)) == threshold


def test_a_historic_period_narrows_the_limits():
    def variance(record):
        return fit_floods(record).limit_grid().limits(np.array([0.99]), 0.9)[2].item()

    longer = measured(FLOWS, (1851, 1950, 3500, INF), y1900=(4000, 5000, True))
    assert len(longer.years) == 140 and variance(longer) < 0.7 * variance(measured(FLOWS))


def test_the_limits_of_a_steep_and_heavily_censored_record_follow_a_power_of_its_flows():
    """No covariance solves the equations here. The one that is taken must not depend on the scale of the logarithms."""
    flows = 10 ** stats.pearson3(2, 2.3, 0.5).ppf(np.arange(1, 46) / 46)
    limits = []
    for power in (0.5, 1, 2):
        fit = fit_floods(measured(flows**power), low_threshold=(flows**power)[20])
        limits.append(np.ravel(fit.limit_grid().limits(np.array([0.99, 0.998]), 0.9)[:2]) / power)
    assert limits[0] == pytest.approx(limits[1], abs=1e-3) == limits[2]


def test_a_gauge_with_20_low_outliers_in_45_has_peakfqs_curve_and_no_narrower_upper_limit(shared):
    """PeakFQ 7.5.1 gives these figures. Simulation shows that its upper limits are too low, if anything."""
    peaks = pd.read_csv(shared / "data/usgs_spreadsheet/Nebraska_1960_2020.csv", dtype=str)
    flows = peaks[peaks.site_no == "6762500"].drop_duplicates("peak_dt").peak_va.astype(float)
    fit, f = fit_floods(measured(flows)), np.array([0.99, 0.998])
    assert (fit.n, fit.n_low_outliers) == (45, 20) and fit.quantiles(f) == pytest.approx([10_081, 50_843], rel=1e-4)
    assert 10 ** fit.limit_grid().limits(f, 0.9)[1] / [137_693, 4_233_423] == pytest.approx([1.23, 1.76], abs=0.02)


def test_a_weighted_skew_lies_between_the_two():
    own = fit_floods(measured(FLOWS))
    weighted, only = (
        fit_floods(measured(FLOWS), RegionalSkew(0.9, own.station_skew_mse, each)) for each in ("inv", "only")
    )
    assert (weighted.parameters[2], only.parameters[2]) == pytest.approx(((own.parameters[2] + 0.9) / 2, 0.9))


@pytest.mark.parametrize("flows", [[0] * 12, [0] * 10 + [5, 7], [5] * 12])
def test_too_few_distinct_floods_have_no_fit(flows):
    with pytest.raises(FitError, match="3 measured floods"):
        fit_floods(measured(flows))


def test_only_gauged_years_count_towards_the_share_of_zeros():
    assert measured([0] * 10 + [*FLOWS[:30]], (1851, 1950, 3500, INF), y1900=(4000, 5000, True)).dry_share == 0.25


def test_a_mostly_dry_record_has_limits_or_a_fit_error():
    rng, outcomes = np.random.default_rng(1), set()
    for zeros in (15, 20, 22, 25):
        fit = fit_floods(measured([0] * zeros + [*rng.lognormal(5, 0.8, 30 - zeros)]))
        try:
            outcomes.add(bool(np.isfinite(fit.limit_grid().limits(np.array([0.99]), 0.9)).all()))
        except FitError as error:
            outcomes.add(str(error))
    assert outcomes == {True, "the covariance of its moments is singular"}
