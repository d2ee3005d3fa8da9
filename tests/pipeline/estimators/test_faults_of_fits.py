"""Records on which a fit once gave a number that could not be right."""

import numpy as np
import pandas as pd
import pytest

import regfreq
from support.records import analyze, findings, record

PERIODS = [2, 100, 1000]
BULLETIN17C = {"estimator": "bulletin17c", "return_periods": PERIODS}


def by_period(results, station):
    return results.site_quantiles.query("station == @station").set_index("return_period")


def years_of(table, station):
    return table[table.station == station][["station", "year", "value"]]


@pytest.fixture(scope="module")
def hydat(shared):
    return regfreq.read(shared / "data/hydat/tinyhydat.sqlite3").query("duration_minutes == 0")


@pytest.fixture(scope="module")
def nebraska(shared):
    return regfreq.read(shared / "data/usgs_spreadsheet/Nebraska_1960_2020.csv")


def test_the_fraser_and_a_small_river_keep_nearly_their_own_floods(hydat):
    results = analyze(
        hydat[["station", "year", "value"]], analysis={"estimator": "partial-pooling", "distribution": "gev"}
    )
    floods = [by_period(results, station)["quantile"][100] for station in ("08MF005", "05AA008")]
    assert floods == pytest.approx([13_700, 129], rel=0.02)


def test_the_frasers_curve_reaches_its_flood_of_1972(hydat):
    regulated = years_of(hydat[hydat["flags"].str.contains("regulated", na=False)], "08MF005")
    results = analyze(regulated, analysis={"distribution": "gpa", "return_periods": PERIODS})
    assert by_period(results, "08MF005")["quantile"][1000] >= regulated.value.max() == 13_000
    assert len(findings(results, "curve_raised")) == 1 and findings(results, "upper_limit").empty


@pytest.mark.parametrize("name", ["b17c_dry", "b17c_singular"])
def test_the_mostly_dry_samples_have_a_fit_and_no_two_year_flood(shared, name):
    results = analyze(
        pd.read_csv(shared / f"samples/{name}.csv"), analysis=BULLETIN17C, bounds={"method": "calibrated"}
    )
    two, hundred, _ = results.site_quantiles["quantile"]
    assert two == 0 < hundred
    assert results.site_quantiles.upper_bound.notna().all() or len(findings(results, "at_site_no_bounds")) == 1


def test_a_quantile_is_zero_exactly_within_the_dry_years():
    flows = np.append(np.zeros(10), np.geomspace(100, 900, 30))
    analysis = BULLETIN17C | {"return_periods": [1.3, 1.4]}
    rows = by_period(analyze(record("wash", flows), analysis=analysis, bounds={"method": "calibrated"}), "wash")
    assert (rows["quantile"] > 0).tolist() == (rows.lower_bound > 0).tolist() == [False, True]


def test_limits_too_wide_to_use_are_withheld_and_the_variance_is_kept():
    flows = [2.0, 3, 3, 4, 5, 6, 8, 20, 90, 400, 6000]
    results = analyze(record("creek", flows), analysis=BULLETIN17C, bounds={"method": "calibrated"})
    rows = by_period(results, "creek")
    assert rows.upper_bound.notna().tolist() == rows.lower_bound.notna().tolist() == [True, False, False]
    assert (rows.rmse > 0).all() and findings(results, "bounds_undefined").station.tolist() == ["creek"]


@pytest.mark.parametrize(
    ("station", "estimator"), [("06445590", "bulletin17c"), ("06685000", "index-flood"), ("06455900", "index-flood")]
)
def test_nebraskas_unusable_bounds_are_withheld_with_a_reason(nebraska, station, estimator):
    results = analyze(years_of(nebraska, station), analysis={"estimator": estimator}, bounds={"method": "calibrated"})
    hundred = by_period(results, station).loc[100]
    assert hundred["quantile"] > 0 and pd.isna(hundred.lower_bound) and pd.isna(hundred.upper_bound)
    assert station in findings(results, "bounds_undefined").station.tolist()
