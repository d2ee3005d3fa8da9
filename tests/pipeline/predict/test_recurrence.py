"""Partial-duration return periods, from the study's key to every table, file and page."""

import io
import math
from functools import cache

import numpy as np
import pandas as pd
import pyogrio
import pytest
import rasterio
import xarray

import regfreq
from regfreq.db.views import VIEWS
from support.browser import Reader, chromium, number
from support.networks import network
from support.records import maxima, record

PERIODS = [0.5, 1, 2, 100]
ANNUAL_PERIODS = [1 / (1 - math.exp(-1 / period)) for period in PERIODS]
PARTIAL = {"recurrence": "partial-duration", "return_periods": PERIODS}
WITH_PERIODS = [name for name, view in VIEWS.items() if "return_period" in [column.name for column in view.columns]]
USES = {"G01": "weighted", "G02": "lmoments:gum", "G03": "bulletin17c", "G04": "regional"}


@cache
def analysed(estimator, recurrence):
    values, stations = network(count=20 if estimator == "spatial" else 8, years=30)
    periods = ANNUAL_PERIODS if recurrence == "annual" else PERIODS
    analysis = {"estimator": estimator, "recurrence": recurrence, "return_periods": periods}
    settings = {
        "analysis": {**analysis, "distribution": "gev", "simulations": 100},
        "bounds": {"replicates": 100},
        "spatial": {"attributes": ["lon", "lat"]},
        "decisions": [{"station": station, "use": use, "reason": "To compare"} for station, use in USES.items()],
    }
    if estimator == "index-flood":
        settings |= {"at_site": {"methods": ["lmoments:gev", "bulletin17c"]}, "nonstationary": {"models": ["ln1"]}}
    return regfreq.analyze(values.assign(variable="discharge", unit="m3/s"), stations, settings, workers=1)


def assert_same_but_for_the_periods(partial, annual):
    assert sorted(set(partial.return_period)) == PERIODS
    assert (set(partial.recurrence), set(annual.recurrence)) == ({"partial-duration"}, {"annual"})
    apart = ["run_id", "return_period", "recurrence"]
    pd.testing.assert_frame_equal(partial.drop(columns=apart), annual.drop(columns=apart), rtol=1e-6)


def test_quantiles_are_exceeded_by_events_once_in_the_return_period():
    years, rng = 1000, np.random.default_rng(0)
    events = {name: [10 + rng.exponential(5, count) for count in rng.poisson(30, years)] for name in "ABCD"}
    values = pd.concat(
        pd.DataFrame({"station": name, "year": 1001 + np.arange(years), "value": list(map(max, own))})
        for name, own in events.items()
    )
    settings = {"analysis": {**PARTIAL, "distribution": "gum", "simulations": 100}, "bounds": {"method": "none"}}
    found = regfreq.analyze(values, settings=settings).site_quantiles.groupby("return_period")["quantile"].mean()
    assert found.tolist() == pytest.approx(10 + 5 * np.log(30 * np.array(PERIODS)), rel=0.02)
    every = np.concatenate([each for own in events.values() for each in own])
    assert [4 * years / (every > found[period]).sum() for period in (0.5, 1)] == pytest.approx([0.5, 1], rel=0.05)


@pytest.mark.parametrize("estimator", ["index-flood", "partial-pooling", "spatial", "bulletin17c"])
def test_every_result_is_that_of_the_annual_period_by_langbeins_relation(estimator):
    partial, annual = (analysed(estimator, kind) for kind in ("partial-duration", "annual"))
    views = ["site_quantiles", "growth_curves"]
    for view in views + ["site_estimates", "conditional_quantiles"] * (estimator == "index-flood"):
        assert_same_but_for_the_periods(partial.view(view), annual.view(view))
    assert set(partial.site_quantiles.method) >= {"weighted", "lmoments:gum", "bulletin17c"}
    assert partial.site_quantiles.lower_bound.notna().all()


@pytest.mark.parametrize("estimator", ["index-flood", "spatial"])
def test_places_and_validation_follow_the_recurrence(folder, estimator):
    values, stations = network(count=20 if estimator == "spatial" else 8, years=30)
    values.to_csv("peaks.csv", index=False)
    stations.to_csv("stations.csv", index=False)
    stations[:2].assign(station=["a", "b"], gauge=["G00", None]).to_csv("places.csv", index=False)
    (folder / "s.toml").write_text('[[sources]]\npath = "peaks.csv"\n[stations]\npath = "stations.csv"\n')
    found = []
    for keys in (PARTIAL, {"return_periods": ANNUAL_PERIODS}):
        analysis = {**keys, "estimator": estimator, "distribution": "gev", "simulations": 100}
        settings = {"analysis": analysis, "bounds": {"replicates": 100}}
        regfreq.run("s.toml", "s.db", settings=settings, workers=1)
        found.append([regfreq.estimate("places.csv", "s.db").ungauged_quantiles])
        if estimator == "index-flood":  # a validation scores every estimator
            scored = regfreq.validate("s.toml", "s.db", settings=settings, workers=1)
            found[-1] += [scored.validation, scored.place_validation]
    for partial, annual in zip(*found, strict=True):
        assert_same_but_for_the_periods(partial, annual)


def test_the_model_across_durations_follows_the_recurrence():
    hourly = maxima("ABCD").assign(variable="precipitation", duration="1h", unit="mm")
    values = pd.concat([hourly, *(hourly.assign(duration=f"{n}h", value=hourly.value * n**0.3) for n in (3, 6, 24))])
    common = {"bounds": {"replicates": 100}, "idf": {"durations": ["2h"]}}
    partial, annual = (
        regfreq.analyze(values, settings={"analysis": {**keys, "simulations": 100}, **common})
        for keys in (PARTIAL, {"return_periods": ANNUAL_PERIODS})
    )
    assert 120 in set(partial.idf.duration_minutes)
    assert_same_but_for_the_periods(partial.idf, annual.idf)


def test_a_period_within_the_share_of_dry_years_has_the_value_zero():
    values = maxima("ABCD")
    values.loc[values.year % 5 == 0, "value"] = 0  # above exp(-2), and below exp(-1)
    settings = {"analysis": {**PARTIAL, "zeros": "mixed", "simulations": 100}, "bounds": {"replicates": 100}}
    found = regfreq.analyze(values, settings=settings).site_quantiles
    assert ((found["quantile"] == 0) == (found.return_period == 0.5)).all()


def test_findings_name_the_periods_that_the_study_asked_for():
    values = record("A", np.random.default_rng(1).exponential(10, 40) ** 2)
    analysis = {**PARTIAL, "return_periods": [0.2, 0.25, 10], "distribution": "nor", "simulations": 100}
    findings = regfreq.analyze(values, settings={"analysis": analysis, "bounds": {"replicates": 100}}).findings
    messages = findings.groupby("code").message.first()
    assert "T = 0.2 and 0.25." in messages["negative_quantile"]
    assert "only 0.67% of years" in messages["frequent_period"]
    assert not findings.message.str.contains("T = 1.0", regex=False).any()


@pytest.mark.parametrize(
    ("recurrence", "period", "cure"),
    [("annual", 1, 'recurrence = "partial-duration"'), ("partial-duration", 0.05, "0.1 years or more")],
)
def test_a_period_that_is_too_short_is_refused_with_its_cure(small_study, recurrence, period, cure):
    settings = "--set", f"analysis.recurrence={recurrence}", "--set", f"analysis.return_periods=[{period}, 10]"
    outcome = small_study.command("run", small_study.file, "--direct", *settings)
    assert outcome.code == 2 and cure in outcome.err


def test_every_view_with_a_return_period_has_its_recurrence():
    assert all("recurrence" in [column.name for column in VIEWS[name].columns] for name in WITH_PERIODS)


def test_a_change_of_recurrence_is_named_by_each_command(study_on_each_database):
    study = study_on_each_database
    study.run()
    study.command("adopt", 1)
    keys = "--direct", "--set", "analysis.recurrence=partial-duration", "--set", "adoption.drift=0.001"
    assert "partial-duration" in study.command("run", study.file, *keys).out
    assert 'analysis.recurrence: "annual" -> "partial-duration"' in study.command("diff").out
    moves = pd.read_csv(io.StringIO(study.command("diff", "--format", "csv").out))
    assert (moves.change > 0).all()
    assert set(zip(moves.old_recurrence, moves.new_recurrence, strict=True)) == {("annual", "partial-duration")}
    assert "partial-duration" in study.command("site", "A").out
    results = regfreq.open_results(study.db)
    assert "adopted return periods are annual" in results.view("findings", code="adopted_drift").message[0]
    assert results.site_quantiles_history.groupby("run_id").recurrence.first().tolist() == [
        "annual",
        "partial-duration",
    ]


def test_exports_and_grids_name_the_recurrence(folder):
    results = analysed("spatial", "partial-duration")
    about = pd.read_csv(regfreq.export(results, "tables") / "about.csv").set_index("item").detail
    assert about["recurrence"] == "partial-duration"
    layer = pyogrio.read_dataframe(regfreq.export(results, "q.gpkg"))
    assert set(layer.recurrence) == {"partial-duration"} and (layer.q0_5 < layer.q1).all()
    for name in ("q.nc", "q.tif"):
        regfreq.grid(results, resolution=1, out=name)
    annual = regfreq.grid(analysed("spatial", "annual"), resolution=1)
    with xarray.open_dataset("q.nc") as found, rasterio.open("q.tif") as bands:
        assert found.recurrence == bands.tags()["recurrence"] == "partial-duration"
        assert found.return_period.values.tolist() == PERIODS and found["quantile"].notnull().any()
        np.testing.assert_allclose(found["quantile"], annual["quantile"], rtol=1e-6)
        assert bands.descriptions[0] == "quantile, T = 0.5 (partial-duration)"


def test_the_report_plots_and_tabulates_partial_duration_periods(folder):
    with chromium() as browser:
        reader = Reader(browser, regfreq.report(analysed("partial-pooling", "partial-duration"), "report.html"))
        reader.search("G05")
        assert "Return periods are partial-duration" in reader.text("body")
        chances = [number(row["Chance in a year"].rstrip("%")) for row in reader.table("Design values")]
        assert chances == pytest.approx([86.5, 63.2, 39.3, 0.995])
        symbols = reader.symbols("frequency_curve")
        reader.search("G03")  # whose floods have Bulletin 17C's positions
        floods = [each["return_period"] for each in reader.symbols("frequency_curve") if "kind" in each]
        assert reader.trouble == []
    assert len(floods) == 30 and min(floods) < 0.35
    plotted = sorted(each["return_period"] for each in symbols if "rank" in each)
    assert plotted == pytest.approx(-1 / np.log((np.arange(1, 31) - 0.44) / 30.12))
    assert [each["reduced"] for each in symbols] == pytest.approx([math.log(each["return_period"]) for each in symbols])
