"""The correction of rain for fixed readings."""

import io
import json

import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.db.rows import Station
from regfreq.pipeline.records.reading_interval import interval_column, parse_intervals
from support.cli import QUICK
from support.cli import regfreq as command
from support.records import maxima

STUDY = """
[[sources]]
path = "rain.csv"
[stations]
path = "stations.csv"
[analysis]
return_periods = [2, 100]
distribution = "gev"
simulations = 100
[bounds]
method = "none"
[idf]
"""
CELLS = {"A": "1d", "B": "1h", "C": "dm", "D": None, "E": "d", "F": "0"}
KEY = {"idf": {"reading_interval": "Resolution"}}
AS_READ = {"idf": {"reading_interval": 0}}
FAST = {"analysis": {"return_periods": [100], "distribution": "gev", "simulations": 100}, "bounds": {"method": "none"}}


@pytest.fixture
def study(folder):
    """A has no hourly values, and C and E have them from 1996. The 2-day depth is 3% above the daily one."""
    daily = maxima("ABCDEF").assign(variable="precipitation", unit="mm", duration="24h")
    hourly = daily.assign(duration="1h", value=daily.value / 3).query("station in ['B', 'D', 'F'] or year >= 1996")
    rows = pd.concat([hourly[hourly.station != "A"], daily, daily.assign(duration="48h", value=daily.value * 1.03)])
    rows.to_csv("rain.csv", index=False)
    write_cells(CELLS)
    (folder / "rain.toml").write_text(STUDY)
    return folder / "rain.toml"


def write_cells(cells):
    pd.DataFrame({"station": cells.keys(), "resolution": cells.values()}).to_csv("stations.csv", index=False)


@pytest.mark.parametrize(
    ("cell", "minutes"),
    [
        *[(cell, (1440,)) for cell in ("1d", "d", "24 h", "Daily", "day")],
        *[(cell, (1,)) for cell in ("1min", "m", "min", "1 m")],
        *[(cell, (1440, 5)) for cell in ("1d, 5min", "1d;5min", "1 d + 5 min", "d 5min")],
        ("dhm", (1440, 60, 1)),
        ("0,5 h", (30,)),
        (0, (0,)),
        *[(cell, None) for cell in (24, "24", "weekly", "1d,", "0min", "-1h", "30s", "dx")],
    ],
)
def test_a_cell_is_read_as_its_intervals_or_not_at_all(cell, minutes):
    assert parse_intervals(cell) == minutes


def test_each_value_takes_weisss_factor_for_its_gauge_year_and_duration(study, db):
    plain, corrected = (regfreq.run(study, db, settings=keys, workers=1) for keys in (AS_READ, {}))
    values = corrected.run_observations
    factors = values.set_index(["station", "duration_minutes", "year"]).reading_factor
    expected = {
        ("A", 1440, 1990): 8 / 7,
        ("A", 2880, 1990): 16 / 15,
        ("B", 60, 1990): 8 / 7,
        ("B", 1440, 1990): 24 / 23.875,
        ("C", 1440, 1990): 8 / 7,
        ("C", 1440, 2000): 1440 / 1439.875,
        ("C", 60, 2000): 60 / 59.875,
        ("D", 1440, 1990): 1,
        ("E", 1440, 1990): 8 / 7,
        ("E", 1440, 2000): 1,
        ("F", 60, 1990): 1,
    }
    assert {key: factors[key] for key in expected} == pytest.approx(expected)
    assert set(plain.run_observations.reading_factor) == {1}
    assert values.value.tolist() == pytest.approx((plain.run_observations.value * values.reading_factor).tolist())
    means = values.groupby(["duration_minutes", "station"]).value.mean()
    assert corrected.site_lmoments["mean"].tolist() == pytest.approx(means.tolist())
    assert (corrected.view("idf", station="A").depth > 1.06 * plain.view("idf", station="A").depth).all()

    findings = corrected.findings.set_index("code")
    assert findings.station["no_reading_interval"] == "D" and findings.station["shorter_than_interval"] == "E"
    assert findings.years["shorter_than_interval"] == ",".join(map(str, range(1996, 2011)))
    # At A the corrected day exceeds the corrected two days, which is no fault of the record.
    assert "duration_inconsistent" not in findings.index


def test_leaving_out_a_short_duration_does_not_change_how_the_gauge_was_read(study):
    settings = {**KEY, "screening": {"min_years": 20}}  # which C's hourly record lacks
    values = regfreq.run(study, "rain.db", settings=settings, workers=1).view("run_observations", station="C")
    assert 60 not in set(values.duration_minutes) and values[values.year >= 1996].reading_factor.max() < 1.001


def test_site_and_diff_show_the_factor(study):
    regfreq.run(study, "rain.db", settings=KEY, workers=1)
    first = json.loads(command("site", "A", "--format", "json", "--db", "rain.db").out)["values"][0]
    assert (first["reading_factor"], first["value"]) == pytest.approx((8 / 7, first["observed"] * 8 / 7))
    write_cells(CELLS | {"A": "1h"})
    regfreq.run(study, "rain.db", settings=KEY, workers=1)
    moves = pd.read_csv(io.StringIO(command("diff", "--format", "csv", "--db", "rain.db").out))
    cause = moves.query("station == 'A' and duration_minutes == 1440").cause.iloc[0]
    assert 'A, Resolution: "1d" -> "1h"' in cause and "station A, 1981-2010: reading_factor 1.1429 -> 1.0052" in cause
    assert "value corrected" not in cause


def test_a_validation_scores_the_corrected_values(study):
    scored = regfreq.validate(study, "rain.db", workers=1)
    assert scored.view("run_observations", station="A", duration_minutes=1440).reading_factor.tolist() == [8 / 7] * 30


@pytest.mark.parametrize("factor", [1, 1.13])
def test_a_source_with_a_factor_is_not_corrected_again(study, factor):
    study.write_text(STUDY.replace('"rain.csv"', f'"rain.csv"\nfactor = {factor}'))
    results = regfreq.run(study, "rain.db", settings=KEY, workers=1)
    assert set(results.run_observations.reading_factor) == {1}
    assert "rain.csv" in results.view("findings", code="readings_corrected").message.item()
    assert not results.findings.code.isin(["no_reading_interval", "shorter_than_interval"]).any()


@pytest.mark.parametrize(
    ("column", "cells", "is_used"),
    [
        ("resolution", ["d", "dm", "m", None], True),
        ("Reading interval", ["daily", "hourly", 0], True),
        ("Pas de temps", ["6 min", "1 j"], True),
        ("time_step_min", [1440, 5.0], True),
        ("class", ["m", "h"], False),
        ("duration", ["24h", "1h"], False),
        ("transmission_interval", ["1h", "1d"], False),
        ("resolution", [0, 0], False),
        ("resolution", [0.1, 0.2], False),
        ("resolution", ["30m", "90 m"], False),
        ("frequency", ["m", "m"], False),
        ("interval", ["1d", "weekly"], False),
    ],
)
def test_a_column_is_used_unasked_only_if_it_plainly_gives_intervals(column, cells, is_used):
    stations = [Station(str(row), None, None, None, {column: cell}) for row, cell in enumerate(cells)]
    assert interval_column(stations) == (column if is_used else None)


def test_a_column_that_one_cell_spoils_is_warned_of(study):
    write_cells(CELLS | {"B": "weekly"})
    results = regfreq.run(study, "rain.db", workers=1)
    assert set(results.run_observations.reading_factor) == {1}
    assert '"weekly" at B' in results.view("findings", code="no_reading_interval").message.item()


def write_series(name="rain_mm"):
    """Write a gauge that is read daily until 2010, and then every six hours. Its 2005 is incomplete, and dry."""
    daily, finer = pd.date_range("2001", "2010-12-31"), pd.date_range("2011", "2012-12-31 18:00", freq="6h")
    amounts = pd.Series(np.random.default_rng(1).gamma(0.5, 9, len(daily) + len(finer)), daily.append(finer))
    amounts["2005"] /= 2
    amounts.drop(amounts["2005-03":"2005-06"].index).round(1).rename(name).to_csv("gauge.csv", index_label="date")


def test_a_series_is_corrected_by_the_step_of_each_year_and_stored_as_read(folder, db):
    write_series()
    write_cells({"G1": "1min"})  # the gauge may log each minute, but these are sums of fixed hours
    source = (
        '[[sources]]\npath = "gauge.csv"\nstation = "G1"\ndurations = ["1d", "2d"]\n[stations]\npath = "stations.csv"\n'
    )
    (folder / "gauge.toml").write_text(source + '[[decisions]]\ninclude = "G1"\nyears = [2005]\nreason = "Dry"')
    results = regfreq.run("gauge.toml", db, settings=FAST, workers=1)
    factors = results.run_observations.set_index(["duration_minutes", "year"]).reading_factor.sort_index()
    assert factors[1440].tolist() == pytest.approx([8 / 7] * 10 + [32 / 31] * 2)
    assert factors[2880].tolist() == pytest.approx([16 / 15] * 10 + [64 / 63] * 2)
    assert sorted(results.observations.value) == sorted(regfreq.read("gauge.csv", durations=["1d", "2d"]).value)


@pytest.mark.parametrize(("keys", "largest"), [({}, 8 / 7), ({"factor": 1}, 1)])
def test_what_is_read_analyses_as_its_file_runs_even_through_a_csv(folder, keys, largest):
    write_series()
    keys = {"durations": ["1d"], **keys}
    ran = regfreq.run("gauge.csv", "a.db", settings={"sources": keys, **FAST}, workers=1)
    assert ran.run_observations.reading_factor.max() == largest
    frame = regfreq.read("gauge.csv", **keys)
    frame.to_csv("maxima.csv", index=False)
    for again in (regfreq.analyze(frame, settings=FAST), regfreq.run("maxima.csv", "b.db", settings=FAST)):
        assert again.site_quantiles["quantile"].item() == pytest.approx(ran.site_quantiles["quantile"].item())
        assert "unread_columns" not in set(again.findings.code)
    frame.assign(reading_minutes="often").to_csv("maxima.csv", index=False)
    with pytest.raises(regfreq.InputError, match=r"maxima\.csv: line 2 .*minutes between readings"):
        regfreq.read("maxima.csv")


@pytest.mark.parametrize(("name", "is_warned"), [("flow", False), ("level_cm", False), ("depth_mm", True)])
def test_a_series_that_is_not_known_as_rain_is_not_corrected(folder, name, is_warned):
    write_series(name)
    frame = regfreq.read("gauge.csv")
    assert frame.reading_minutes.isna().all()
    assert any(finding["code"] == "no_reading_interval" for finding in frame.attrs["findings"]) == is_warned


def test_daily_maxima_of_an_hour_are_not_taken_as_daily_readings(folder):
    pd.Series(1.0, pd.date_range("2001", "2001-12-31"), name="rain_1h_mm").to_csv("gauge.csv", index_label="date")
    assert regfreq.read("gauge.csv").reading_minutes.isna().tolist() == [True]


@pytest.mark.parametrize(
    ("column", "cell", "words"),
    [("resolutoin", "1d", 'Did you mean "resolution"?'), ("resolution", "weekly", '"weekly" at B')],
)
def test_a_missing_column_or_a_bad_cell_is_refused(study, column, cell, words):
    write_cells(CELLS | {"B": cell})
    outcome = command("run", study, *QUICK, "--set", f"idf.reading_interval={column}")
    assert outcome.code == 2 and words in outcome.err and "stations.csv" in outcome.err


@pytest.mark.parametrize(("cell", "is_suggested"), [("1h", True), ("high", False)])
def test_init_writes_a_column_of_intervals(study, cell, is_suggested):
    write_cells(CELLS | {"B": cell})
    assert command("init", "rain.csv", "--stations", "stations.csv", "--out", "new.toml").code == 0
    assert ('\nreading_interval = "resolution"' in study.with_name("new.toml").read_text()) == is_suggested


def test_a_network_with_one_duration_is_corrected(study):
    pd.read_csv("rain.csv").query("duration == '24h'").to_csv("rain.csv", index=False)
    write_cells(dict.fromkeys(CELLS, "1d"))
    corrected = regfreq.run(study, "rain.db", settings=KEY, workers=1).site_quantiles
    assert command("validate", study, *QUICK, "--set", "idf.reading_interval=resolution").code == 0
    study.write_text(STUDY.replace("[idf]", ""))
    assert regfreq.run(study, "rain.db", workers=1).site_quantiles["quantile"].equals(corrected["quantile"])
    write_cells(dict.fromkeys(CELLS))
    for_all = regfreq.run(study, "rain.db", settings={"idf.reading_interval": "1d"}, workers=1).site_quantiles
    assert for_all["quantile"].equals(corrected["quantile"])
    as_read = regfreq.run(study, "rain.db", workers=1).site_quantiles
    assert corrected["quantile"].tolist() == pytest.approx((as_read["quantile"] * 8 / 7).tolist())


def test_texas_is_near_noaa_atlas_14(shared, folder):
    keys = FAST | {"analysis": FAST["analysis"] | {"estimator": "spatial"}}
    regfreq.run(shared / "data/atlas14/dur01h_ams_na14v11.txt", "texas.db", settings=keys, workers=1)
    places = pd.DataFrame({"id": ["a", "b"], "lon": [-95.1246, -96.9737], "lat": [30.1452, 32.8687]})
    assert regfreq.lookup(places, "texas.db")["quantile"].tolist() == pytest.approx([4.93, 3.63], rel=0.05)
