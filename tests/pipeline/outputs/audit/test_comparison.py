import io
import json
import shutil
import sqlite3
from contextlib import closing

import pandas as pd
import pytest

import regfreq
from support.cli import regfreq as command
from support.networks import network
from support.records import in_regions, numbers


def test_on_hcdn_one_corrected_value_recomputes_one_region_and_diff_names_it(shared, folder):
    for name in ("annual_max.csv", "stations.csv"):
        shutil.copyfile(shared / "data/hcdn" / name, name)
    settings = {
        "stations": {"path": "stations.csv"},
        "regions": {"method": "column", "column": "huc02"},
        "bounds": {"replicates": 100},
    }
    first = regfreq.run("annual_max.csv", settings=settings)
    regfreq.run("annual_max.csv", settings=settings)
    peaks = folder / "annual_max.csv"
    peaks.write_text(peaks.read_text().replace("01013500,1951,8580", "01013500,1951,9580"))
    third = regfreq.run("annual_max.csv", settings=settings)

    assert third.runs[["regions_computed", "regions_reused"]].to_numpy().tolist() == [[19, 0], [0, 19], [1, 18]]
    before, after = numbers(first.site_quantiles), numbers(third.site_quantiles)
    pd.testing.assert_frame_equal(before[before.region != "01"], after[after.region != "01"], check_exact=True)
    printed = command("diff").out
    assert "300 of 7,020 quantiles moved, at 30 stations" in printed
    assert "value corrected: station 01013500, 1951: 8580 -> 9580 (annual_max.csv, line 3)" in printed


def test_values_added_corrected_and_withdrawn_are_told_apart(study_on_each_database):
    study = study_on_each_database
    study.run()
    corrected, withdrawn = study.put("A", 1990, 77.5), study.put("B", 1991, None)
    study.put("C", 2011, 60)
    study.run()
    printed = study.command("diff").out
    assert f"value corrected: station A, 1990: {corrected:g} -> 77.5 (peaks.csv, line 11)" in printed
    assert f"value withdrawn: station B, 1991: {withdrawn:g} (peaks.csv, line 42)" in printed
    assert "value added: station C, 2011: 60 (peaks.csv, line 181)" in printed
    assert "south" not in printed


def test_a_value_that_a_decision_leaves_out_is_not_called_withdrawn(small_study):
    small_study.run()
    small_study.append('[[decisions]]\nexclude = "A"\nyears = [1990]\nreason = "Ice jam"\n')
    small_study.run()
    printed = small_study.command("diff").out
    assert 'decision added: exclude = "A", years = [1990], reason = "Ice jam"' in printed
    assert "value left out: station A, 1990" in printed
    assert "value taken in: station A, 1990" in small_study.command("diff", 2, 1).out


def test_members_settings_and_distributions_are_causes(small_study):
    small_study.run(analysis={"distribution": "gev"})
    small_study.append('[[decisions]]\nmove = "A"\nto = "south"\nreason = "Same storms"\n')
    small_study.run(analysis={"distribution": "glo"})
    printed = small_study.command("diff").out
    for cause in ('analysis.distribution: "gev" -> "glo"', "members left: A", "members joined: A", ": gev -> glo"):
        assert cause in printed


def test_a_new_source_and_a_readers_key_are_causes(small_study, folder):
    small_study.run()
    (folder / "late.csv").write_text("station,year,value\nA,2011,50\n")
    small_study.append('[[sources]]\npath = "late.csv"\n')
    small_study.run(sources={"factor": 2})
    printed = small_study.command("diff").out
    assert "source added: late.csv" in printed
    assert "setting of peaks.csv, factor: unset -> 2.0" in printed
    small_study.command("run", "--study", "rivers", "--direct", "--set", "bounds.method=none")
    assert "source removed" not in small_study.command("diff", 2, 3).out


def test_the_csv_has_every_move_with_its_cause(small_study):
    old = small_study.run().site_quantiles
    small_study.put("E", 1990, 500)
    new = small_study.run().site_quantiles
    moves = pd.read_csv(io.StringIO(small_study.command("diff", "--format", "csv").out))
    assert moves.station.tolist() == list("DDEEFF")
    assert moves.change.tolist() == pytest.approx((new["quantile"] / old["quantile"] - 1)[6:].tolist())
    assert moves.cause.str.contains("value corrected: station E, 1990").all()


def test_a_station_that_leaves_is_listed_with_no_new_quantile(small_study):
    small_study.run()
    small_study.append('[[decisions]]\nexclude = "A"\nreason = "Regulated"\n')
    small_study.run()
    moves = json.loads(small_study.command("diff", "--station", "A", "--format", "json").out)
    assert [(move["return_period"], move["new_quantile"]) for move in moves] == [(10, None), (100, None)]
    assert "members left: A" in moves[0]["cause"]


def test_another_seed_moves_the_bounds_alone(small_study):
    for seed in (1, 2):
        small_study.run(analysis={"seed": seed, "distribution": "gev"}, bounds={"method": "classic", "replicates": 100})
    printed = small_study.command("diff").out
    assert "0 of 12 quantiles moved" in printed
    assert "The bounds alone moved for 12 quantiles" in printed
    assert "setting analysis.seed: 1 -> 2" in printed


@pytest.mark.parametrize("format", ["table", "csv", "json"])
def test_an_unchanged_run_has_no_moves(small_study, format):
    small_study.run(), small_study.run()
    outcome = small_study.command("diff", "--format", format)
    assert (outcome.code, len(outcome.out.splitlines())) == (0, 1)


@pytest.mark.parametrize(
    ("arguments", "told"),
    [((), "nothing to compare"), ((1, 9), "has no run 9"), ((1, 1, 1), "two runs"), (("adopted",), "no adopted run")],
)
def test_runs_that_cannot_be_compared_are_refused(small_study, arguments, told):
    small_study.run()
    outcome = small_study.command("diff", *arguments)
    assert outcome.code == 2
    assert told in outcome.err


def causes_by_station(study):
    return pd.read_csv(io.StringIO(study.command("diff", "--format", "csv").out)).groupby("station").cause.first()


def test_a_region_is_not_given_the_causes_of_another(small_study):
    small_study.append('[[decisions]]\nexclude = "D"\nyears = [1985]\nreason = "Ice"\n')
    small_study.run()
    small_study.file.write_text(small_study.file.read_text().replace('"Ice"', '"Ice jam"'))
    small_study.append('[[decisions]]\nexclude = "B"\nyears = [1990]\nreason = "Dam break"\n')
    in_regions(north="BC", south="ADEF").to_csv("stations.csv", index=False)
    small_study.run()
    causes = causes_by_station(small_study)
    assert causes["E"].startswith('station table, A, basin: "north" -> "south"; members joined: A')
    assert "was in region north: A" in causes["A"]
    assert "Dam break" in causes["C"]
    assert not any(word in causes["A"] for word in ("decision", "1990"))


def test_the_same_number_in_another_unit_has_moved(small_study):
    small_study.run(sources={"unit": "mm"}), small_study.run(sources={"unit": "in"})
    moves = pd.read_csv(io.StringIO(small_study.command("diff", "--format", "csv").out))
    assert moves.change.tolist() == pytest.approx([24.4] * 12)
    assert set(moves.cause) == {'setting of peaks.csv, unit: "mm" -> "in"; unit: mm -> in'}


def test_a_depth_that_was_raised_follows_the_shorter_duration(small_study):
    short = pd.read_csv(small_study.peaks).assign(duration="1h")
    for factor in (1.1, 1.2):
        both = pd.concat([short.assign(value=short.value * factor), short.assign(duration="2h")])
        both.to_csv(small_study.peaks, index=False)
        small_study.run(
            sources={"variable": "precipitation", "unit": "mm"},
            analysis={"seed": int(10 * factor)},
            idf={"join": False},
        )
    moves = pd.read_csv(io.StringIO(small_study.command("diff", "--format", "csv").out))
    assert moves.cause.str.contains("raised to a shorter").tolist() == [False] * 12 + [True] * 12


def test_under_one_model_a_change_is_a_cause_in_every_region_and_site_credits_the_model(folder):
    values, stations = network(20, 20)
    settings = {
        "stations": {"path": "stations.csv"},
        "regions": {"method": "column", "column": "basin"},
        "analysis": {"estimator": "spatial", "distribution": "gev", "simulations": 100, "return_periods": [100]},
        "spatial": {"attributes": ["lon", "lat", "log:area"]},
    }
    for value, area in ((50, 100), (90, 200)):
        values.loc[0, "value"], stations.loc[2, "area"] = value, area
        values.to_csv("peaks.csv", index=False)
        stations.assign(basin=["north", "south"] * 10).to_csv("stations.csv", index=False)
        regfreq.run("peaks.csv", settings=settings, workers=1)

    causes = pd.read_csv(io.StringIO(command("diff", "--format", "csv").out)).set_index("station").cause
    corrected = "value corrected: station G00, 1981: 50 -> 90 (peaks.csv, line 2)"
    edited, elsewhere = "station table, G02, area: 100.0 -> 200.0", "elsewhere in the network's model"
    assert causes["G04"] == f"{edited}; {corrected}"
    assert causes["G01"] == f"{elsewhere}, {corrected}; {elsewhere}, {edited}"
    printed = command("site", "G01").out
    assert "Growth curve, for comparison" in printed and "index value times" not in printed
    assert "predictive_quantile" in printed and "spatial_model" in printed


def test_a_key_of_a_source_that_an_older_release_lacked_is_no_change(small_study):
    small_study.run(analysis={"seed": 1})
    with closing(sqlite3.connect(small_study.db)) as store, store:
        store.execute("UPDATE rf_runs SET settings = json_remove(settings, '$.sources[0].completeness')")
    small_study.run(analysis={"seed": 2})
    printed = small_study.command("diff").out
    assert "analysis.seed" in printed and "completeness" not in printed


def test_site_says_only_of_the_isolated_station_that_it_is_outside_the_model(folder):
    values, stations = network(21, 20)
    values.to_csv("peaks.csv", index=False)
    stations.to_csv("stations.csv", index=False)
    decisions = [{"isolate": "G00", "reason": "A dam"}, {"station": "G01", "use": "lmoments:gev", "reason": "Practice"}]
    settings = {"analysis": {"estimator": "spatial", "simulations": 100}, "bounds": {"method": "none"}}
    regfreq.run("peaks.csv", settings={**settings, "stations": {"path": "stations.csv"}, "decisions": decisions})
    assert ["not_in_model" in command("site", each).out for each in ("G00", "G01", "G02")] == [True, False, False]


def test_a_new_year_is_summed_up_and_each_move_is_split_into_its_index_and_its_growth_factor(small_study):
    in_regions(north="ABCDEF").to_csv("stations.csv", index=False)
    old = small_study.run(analysis={"distribution": "gev"}).site_quantiles
    for station in "ABCDEF":
        small_study.put(station, 2011, 400 if station == "B" else 70)
    new = small_study.run(analysis={"distribution": "gev"}).site_quantiles
    ratios = (new.select_dtypes(float) / old.select_dtypes(float) - 1).set_index([new.station, new.return_period])
    index, growth = ratios.loc[("B", 100), ["index_value", "growth_factor"]]

    printed = small_study.command("diff").out
    _, design, most, changed, data, blank, *_ = printed.splitlines()
    assert design.startswith("The 100-year value moved at 6 stations")
    assert f"median of {ratios['quantile'].xs(100, level=1).median():+.1%}" in design
    assert most.startswith("Most at B") and most.endswith(f"index {index:+.1%} and the growth factor {growth:+.1%}.")
    assert (changed, data, blank) == ("What changed: data.", "  data: 6 values added at 6 stations, in 2011", "")
    assert "value added" not in printed
    assert "value added: station B, 2011: 400" in small_study.command("diff", "--station", "B").out

    moves = pd.read_csv(io.StringIO(small_study.command("diff", "--format", "csv").out))
    assert moves.index_change.tolist() == pytest.approx(ratios.index_value.tolist())
    assert ((1 + moves.index_change) * (1 + moves.growth_change)).tolist() == pytest.approx((1 + moves.change).tolist())


def test_the_summary_tells_a_change_of_family_from_one_of_members(small_study):
    for family in ("gev", "glo"):
        small_study.run(analysis={"distribution": family})
    printed = small_study.command("diff").out
    assert "What changed: family and settings.\n  family: gev -> glo at 6 stations\n" in printed
    assert "with the index +0.0%" in printed
    small_study.append('[[decisions]]\nexclude = "A"\nreason = "Regulated"\n')
    small_study.run(analysis={"distribution": "glo"})
    printed = small_study.command("diff").out
    assert "What changed: members and settings." in printed
    assert "The 100-year value is gone at 1 station: A." in printed
