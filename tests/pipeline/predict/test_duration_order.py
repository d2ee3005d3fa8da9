from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.pipeline.estimators.protocol import Basis, Quantiles
from regfreq.pipeline.predict.query import Answer, AtGauges, Query
from regfreq.pipeline.predict.stages.duration_order import order_durations
from regfreq.pipeline.records.record import Quantity
from support.records import analyze, findings, maxima, record

APART = {"join": False}


def table(index):
    return Quantiles.of(["A"], [Basis("index-flood", "region", "gev")], [100], [index], 2 * index)


def ordered_tables(given):
    answer = order_durations(SimpleNamespace(idf=()), Query(AtGauges()), Answer({}, {}).with_tables(given))
    return answer.tables, answer.findings


def in_order(*triples, variable="rain", unit="mm", rmse=(1, 1, 1)):
    """From (lower, quantile, upper) at 1, 2 and 3 hours: the same in order, their RMSE, and the findings."""
    given = {}
    for hours, (low, q, high) in reversed(list(enumerate(triples, start=1))):
        lower, upper, error = np.array([low, high, rmse[hours - 1]], dtype=float).reshape(3, 1, 1)
        quantiles = replace(table(q / 2), lower=lower, upper=upper, rmse=error)
        given[Quantity(variable, 60 * hours, unit)] = quantiles
    ordered, found = ordered_tables(given)
    kept = [ordered[quantity] for quantity in sorted(ordered)]
    cells = [tuple(None if np.isnan(x) else x.item() for x in (q.lower, q.values, q.upper)) for q in kept]
    return cells, [q.rmse.item() for q in kept], found


@pytest.mark.parametrize("distribution", ["auto", "gev"])
def test_the_eccc_sample_has_one_family_and_no_depth_or_bound_falls(shared, folder, distribution):
    results = regfreq.run(shared / "data/eccc_idf", settings={"analysis": {"distribution": distribution}, "idf": APART})
    rows, idf = results.site_quantiles, results.idf
    assert (rows.distribution.nunique(), rows.duration_minutes.nunique()) == (1, 9)
    for column in ("quantile", "lower_bound", "upper_bound"):
        table = rows.pivot(index="duration_minutes", columns="return_period", values=column).to_numpy()
        assert (np.diff(table, axis=0) >= 0).all()
    assert (np.diff(rows["quantile"].to_numpy().reshape(9, -1)) > 0).all()
    assert rows["quantile"].between(rows.lower_bound, rows.upper_bound).all()
    assert rows["quantile"].tolist() == pytest.approx((rows.index_value * rows.growth_factor).tolist())
    assert idf.depth.tolist() == rows["quantile"].tolist()
    assert idf.intensity_per_hour.tolist() == pytest.approx((idf.depth * 60 / idf.duration_minutes).tolist())

    curves = results.growth_curves.query("chosen")
    raised = rows[rows.growth_factor.to_numpy() > curves.growth_factor.to_numpy() * (1 + 1e-12)]
    assert set(findings(results, "duration_crossing").duration_minutes) == set(raised.duration_minutes)
    assert distribution == "auto" or len(raised)


def test_a_raised_depth_carries_on_with_its_bounds():
    triples, _, found = in_order((8, 10, 14), (7, 9, 15), (9, 9.5, 11))
    assert [finding.code for finding in found] == ["duration_crossing"] * 2
    assert triples == [(8, 10, 14), (8, 10, 15), (9, 10, 15)]


def test_a_bound_is_raised_where_only_it_falls():
    triples, _, found = in_order((8, 10, 14), (7, 11, 13), (9, 12, 16))
    assert [(finding.code, finding.duration_minutes) for finding in found] == [("bounds_raised", 120)]
    assert triples == [(8, 10, 14), (8, 11, 14), (9, 12, 16)]


def test_missing_bounds_stay_missing_and_break_no_order():
    triples, _, _ = in_order((8, 10, 14), (None, 20, None), (7, 11, 13))
    assert triples == [(8, 10, 14), (None, 20, None), (8, 20, 20)]


def test_a_flow_that_rises_with_duration_is_reported_and_left():
    given = [(8, 10, 14), (9, 11, 15), (4, 5, 6)]
    triples, _, (finding,) = in_order(*given, variable="flow", unit="m3/s")
    assert "The 2 h value is above the 1 h value" in finding.message
    assert triples == given


def test_under_influence_all_durations_share_a_family_and_stay_in_order():
    ids = list("ABCDEF")
    frames = [maxima(ids, seed=hours).assign(variable="rain", unit="mm", duration=60 * hours) for hours in (1, 2, 3)]
    stations = pd.DataFrame({"station": ids, "lon": np.arange(6.0), "lat": 40})
    results = analyze(*frames, stations=stations, regions={"method": "influence", "station_years": 90}, idf=APART)
    depths = results.idf.pivot(index=["station", "return_period"], columns="duration_minutes", values="depth")
    assert depths.shape == (60, 3) and (np.diff(depths) >= 0).all()
    assert len(findings(results, "duration_crossing"))
    assert results.site_quantiles.distribution.nunique() == 1


def test_a_raised_depth_takes_the_larger_rmse():
    assert in_order((8, 10, 14), (7, 9, 15), (9, 12, 16), rmse=(3, 1, 1))[1] == [3, 3, 1]


@pytest.mark.parametrize("periods", [[100], [2]])
def test_a_finding_quotes_the_raised_100_year_value(periods):
    def rain(frame, minutes):
        return frame.assign(variable="rain", unit="mm", duration=minutes)

    hour = pd.concat([maxima("ABCD", 60), record("flat", np.linspace(95, 105, 60))])
    frames = rain(hour, 60), rain(hour.assign(value=hour.value / 2), 120)
    results = analyze(
        *frames, analysis={"estimator": "index-flood", "distribution": "gev", "return_periods": periods}, idf=APART
    )
    quoted = findings(results, "departs_from_region").query("station == 'flat'").message
    shorter, longer = quoted.str.extract("the published (.*?) mm")[0]
    assert shorter == longer


AMOUNTS = ["quantile", "lower_bound", "upper_bound", "rmse"]


def assert_intensities_give_the_same(depths, unit, depth_unit, millimetres, minutes):
    """`millimetres` and `minutes` are the sizes of the two parts of `unit`."""
    rates = depths.assign(value=depths.value / millimetres * minutes / depths.duration_minutes, unit=unit)
    expected, found = (analyze(frame, bounds={"replicates": 200}, idf=APART) for frame in (depths, rates))
    rows = found.site_quantiles
    as_depths = rows[AMOUNTS].mul(millimetres * rows.duration_minutes / minutes, axis=0)
    assert as_depths.to_numpy() == pytest.approx(expected.site_quantiles[AMOUNTS].to_numpy(), rel=1e-5)
    columns = ["depth", "intensity_per_hour"]
    assert millimetres * found.idf[columns].to_numpy() == pytest.approx(expected.idf[columns].to_numpy())
    assert (set(rows.unit), set(found.idf.unit)) == ({unit}, {depth_unit})
    assert len(findings(found, "duration_crossing")) == len(findings(expected, "duration_crossing")) > 0


def crossing_depths():
    frames = [maxima("ABC", seed=hours).assign(duration_minutes=60 * hours) for hours in (1, 2, 3)]
    return pd.concat(frames).assign(variable="rain", unit="mm")


@pytest.mark.parametrize("unit", [("mm/h", "mm", 1, 60), ("in/h", "in", 25.4, 60), ("cm/min", "cm", 10, 1)])
def test_intensities_give_the_design_values_of_their_depths(unit):
    assert_intensities_give_the_same(crossing_depths(), *unit)


def test_the_eccc_sample_gives_the_same_from_intensities(shared):
    (path,) = (shared / "data/eccc_idf").iterdir()
    assert_intensities_give_the_same(regfreq.read(path), "mm/h", "mm", 1, 60)


def test_depths_and_intensities_of_one_variable_are_kept_in_one_order():
    given = {
        Quantity("rain", 60, "in"): table(1),
        Quantity("rain", 120, "mm/h"): table(10),
    }
    ordered, (finding,) = ordered_tables(given)
    assert [each.values.item() for each in ordered.values()] == pytest.approx([2, 25.4])
    assert "2 h depth is below the 1 h depth at T = 100 (40 against 50.8 mm)" in finding.message


@pytest.mark.parametrize("section", [{"nonstationary": {"models": ["ln1"]}}, {"at_site": {"methods": ["moments:gum"]}}])
@pytest.mark.parametrize(
    ("unit", "factor", "count"), [("mm", 0.9, 1), ("mm", 1.1, 0), ("mm/h", 0.45, 1), ("mm/h", 0.55, 0)]
)
def test_a_stations_own_quantiles_that_cross_are_reported(section, unit, factor, count):
    hour = maxima("A").assign(variable="rain", unit=unit, duration=60)
    results = analyze(hour, hour.assign(value=hour.value * factor, duration=120), **section)
    found = findings(results, "duration_crossing")
    assert found[found.region.isna()].duration_minutes.tolist() == [120] * count


def test_every_crossing_of_wuppers_non_stationary_depths_is_reported(shared):
    frame = regfreq.read(shared / "data/wupper/annual_max.csv").query("duration_minutes in (960, 1440)")
    both = frame.query("duration_minutes == 960").station.unique()[-20:]
    results = analyze(frame[frame.station.isin(both)], nonstationary={"models": ["ln0", "ln1"]})
    keys = ["station", "year", "return_period"]
    depths = results.conditional_quantiles.pivot(index=keys, columns="duration_minutes", values="quantile")
    crossed = set(depths[depths[1440] < depths[960]].index.get_level_values("station"))
    found = findings(results, "duration_crossing")
    assert crossed and set(found[found.region.isna()].station) == crossed
