"""Intervals and perception thresholds, from the two tables, from USGS codes and from a .psf."""

import json
import math

import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.config.load import load_study
from regfreq.config.psf import parse_psf
from regfreq.config.request import Request
from regfreq.config.sources import Source
from regfreq.db.store import open_store
from regfreq.lmcore.bulletin17c.fit import RegionalSkew, fit_floods
from regfreq.lmcore.bulletin17c.flood_record import FloodRecord
from regfreq.pipeline.execution.runner import DirectRunner
from regfreq.pipeline.inputs import Snapshot, read_values
from regfreq.pipeline.inputs.flood_tables import read_flood_table
from regfreq.pipeline.jobs import run_study, write_study
from regfreq.pipeline.outputs.audit.comparison import compare
from regfreq.pipeline.outputs.audit.trace import trace_station
from support.floods import reference

SITE = "01234567"
FLOWS = dict(zip(range(1950, 1970), np.random.default_rng(1).lognormal(7, 0.5, 20).round().tolist(), strict=True))
EXACT = {year: (flow, flow, False) for year, flow in FLOWS.items()}
QUICK = ("analysis.simulations=100", "bounds.method=none")
ESTIMATOR = "analysis.estimator=bulletin17c"
TABLES = ("bulletin17c.intervals=intervals.csv", "bulletin17c.thresholds=thresholds.csv")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def run(path, *overrides):
    request = Request(inputs=[str(path)], overrides=[*QUICK, *overrides], db="store.db")
    return regfreq.open_results("store.db", study=run_study(request, DirectRunner(1)).study)


def write_peaks(folder, coded, sites=(SITE,)):
    peaks = {year: (flow, "") for year, flow in FLOWS.items()} | coded
    rows = [
        f"USGS\t{site}\t{year}-05-01\t{flow}\t{code}\n"
        for site in sites
        for year, (flow, code) in sorted(peaks.items())
    ]
    (folder / "peaks.txt").write_text("agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd\n" + "".join(rows))


def assert_fitted(results, floods, thresholds=(), *options):
    record = FloodRecord.of(floods, [*((year, year, 0, math.inf) for year in floods), *thresholds])
    fit, row = fit_floods(record, *options or (None, None)), results.site_bulletin17c.iloc[0]
    assert [row.n, row["mean"], row.sd**2, row["skew"]] == pytest.approx([fit.n, *fit.parameters], rel=1e-6)


def messages(results, code):
    return " ".join(results.findings.message[results.findings.code == code])


CODED = {1900: (9000, "7"), 1910: (99999, "3"), 1920: (6000, "7"), 1955: (500, "4"), 1960: (2500, "8")}
OF_CODES = {1900: (9000, 9000, True), 1920: (6000, 6000, True), 1955: (0, 500, False), 1960: (2500, math.inf, False)}
CENSORING = [(1955, 1955, 500, math.inf), (1960, 1960, 0, 2500)]


def test_usgs_codes_become_intervals_under_stated_thresholds(here):
    write_peaks(here, CODED)
    results = run("peaks.txt", ESTIMATOR)
    assert_fitted(results, EXACT | OF_CODES, [(1900, 1909, 6000, math.inf), (1911, 1949, 6000, math.inf), *CENSORING])
    assert "above 6,000 cfs in 1911 to 1949, above 500 cfs in 1955" in messages(results, "assumed_thresholds")
    assert "historic_peak_exceeds" not in set(results.findings.code)


def test_the_textbooks_method_keeps_its_numbers_and_its_findings(here):
    write_peaks(here, CODED)
    alone = run("peaks.txt", "analysis.estimator=index-flood")
    assert alone.run_intervals.empty and not messages(alone, "assumed_thresholds")
    beside = run("peaks.txt", "analysis.estimator=index-flood", "at_site.methods=bulletin17c")
    assert beside.site_quantiles["quantile"].tolist() == alone.site_quantiles["quantile"].tolist()
    assert len(beside.run_intervals) == 4 and "does not rest on it" in messages(beside, "historic_peak_exceeds")


def test_a_year_that_is_left_out_is_unused_and_not_below_the_threshold(here):
    write_peaks(here, {1900: (9000, "7"), 1920: (6000, "7"), 1930: (7000, "O"), 1940: (8000, "A"), 1945: (6500, "7")})
    (here / "intervals.csv").write_text("station,year,lower,upper,kind\n1234567,1925,7000,9000,historic\n")
    (here / "thresholds.csv").write_text("station;from_year;to_year;lower;upper\nUSGS-01234567;1890;1949;5000;1E+20\n")
    decisions = f'[{{exclude="{SITE}", years=[1925], reason="x"}}, {{include="{SITE}", years=[1945], reason="x"}}]'
    screening = "screening.years=[1905,1968]", "screening.exclude_flags=A"
    results = run("peaks.txt", ESTIMATOR, *TABLES, *screening, f"decisions={decisions}")
    floods = {year: each for year, each in EXACT.items() if year < 1969}
    floods |= {1920: (6000, 6000, True), 1945: (6500, 6500, False)}
    assert_fitted(results, floods, [(y, y, 5000, math.inf) for y in range(1905, 1950) if y not in (1925, 1930, 1940)])
    assert not messages(results, "unused_decision")


@pytest.mark.parametrize("setting", ["separate", "natural"])
def test_a_flood_from_before_the_dam_belongs_to_the_natural_river(here, setting):
    flows = {year: flow / 4 if year >= 1960 else flow for year, flow in FLOWS.items()}
    write_peaks(here, {1940: (9000, "7"), **{year: (flows[year], "6") for year in range(1960, 1970)}})
    results = run("peaks.txt", ESTIMATOR, f"screening.regulated={setting}")
    floods = {year: (flow, flow, False) for year, flow in flows.items() if (year < 1960) == (setting == "natural")}
    if setting == "natural":
        assert_fitted(results, floods | {1940: (9000, 9000, True)}, [(1940, 1949, 9000, math.inf)])
    else:
        assert_fitted(results, floods)
        assert "1940" in messages(results, "unused_floods")


def test_site_and_diff_trace_a_threshold_to_its_line(here):
    write_peaks(here, {1900: (9000, "7")})
    for lower in (5000, 8000):
        (here / "thresholds.csv").write_text(f"station,from_year,to_year,lower,upper\n{SITE},1890,1949,{lower},inf\n")
        results = run("peaks.txt", ESTIMATOR, TABLES[1])
    with open_store("store.db") as store:
        stages = {stage.name: pd.DataFrame(stage.rows) for stage in trace_station(store, results, SITE)}
        cause = compare(store, []).with_causes().cause[0]
    assert stages["thresholds"][["lower", "source", "line"]].to_numpy().tolist() == [[8000, "thresholds.csv", 2]]
    assert stages["intervals"].year.tolist() == [1900] and "thresholds" in set(stages["sources"].role)
    assert f"threshold added: station {SITE}, 1890 to 1949: 8000 to inf (thresholds.csv, line 2)" in cause


def test_a_historic_flood_below_its_threshold_is_refused(here):
    write_peaks(here, {1900: (9000, "7")})
    (here / "thresholds.csv").write_text(f"station,from_year,to_year,lower,upper\n{SITE},1890,1949,9500,inf\n")
    with pytest.raises(regfreq.InputError, match=r"thresholds.csv: by line 2, .* 1900 \(peaks.txt, line 2\)"):
        run("peaks.txt", ESTIMATOR, TABLES[1])


@pytest.mark.parametrize(
    ("role", "rows", "message"),
    [
        ("intervals", "A,1900,9,5", "line 2: lower, 9, is above upper"),
        ("intervals", "A,1900,5,9\nA,1900,5,8", "line 3 gives station A another flood in 1900 than line 2"),
        ("intervals", "A,1900,5,", 'line 2 .* no number under "upper"'),
        ("thresholds", "A,1950,1900,5,inf", "line 2: its years end in 1900"),
        ("thresholds", "A,1900,1950,5,inf\nA,1950,1960,0,inf", "line 3 .* another threshold in 1950 than line 2"),
    ],
)
def test_a_contradiction_is_refused_with_its_line(role, rows, message):
    header = f"station,{'year' if role == 'intervals' else 'from_year,to_year'},lower,upper"
    with pytest.raises(regfreq.InputError, match=f"t.csv: {message}"):
        read_flood_table(Snapshot.of_bytes("t.csv", f"{header}\n{rows}\n".encode()), role)


PSF = f"""I RDB C:\\work\\PEAKS.TXT
O File out.prt
O ConfInterval 0.8
' A comment
Station {SITE}
  PCPT_Thresh 1930 1968 0 1E+20 Default
  PCPT_Thresh 1930 1949 5000 1E+20 Historic period
  Interval 1935 6000 7000
  Peak 1951 1234
  GenSkew -0.2
  SkewSE 0.5
  LOType FIXED
  LoThresh 700
"""


@pytest.mark.parametrize(("answer", "factor"), [("No", 1), ("Yes", 1.1)])
def test_a_psf_runs_as_it_is_and_from_the_study_that_init_writes(here, answer, factor):
    write_peaks(here, {1965: (FLOWS[1965], "6"), 1966: (FLOWS[1966], "C")}, (SITE, "07654321"))
    (here / "a.psf").write_text(f"{PSF}  Urb/Reg {answer}\n")
    if factor != 1:
        write_study(load_study(["a.psf"], overrides=[f"sources.factor={factor}"]), here / "a.toml")
    results = run("a.psf" if factor == 1 else "a.toml")
    floods = EXACT | {1935: (6000, 7000, False), 1951: (1234, 1234, False)}
    dropped = (1969,) if answer == "Yes" else (1965, 1966, 1969)
    floods = {year: (a * factor, b * factor, False) for year, (a, b, _) in floods.items() if year not in dropped}
    assert_fitted(
        results, floods, [(1930, 1949, 5000 * factor, math.inf)], RegionalSkew(-0.2, 0.25, "hwn"), 700 * factor
    )
    assert set(results.site_quantiles.station) == {SITE} and "07654321" in messages(results, "psf_excluded")
    assert results.settings["bounds"]["level"] == 0.8


def run_psf(folder, lines, *overrides, first_year=1950, head=""):
    station = f"Station {SITE}\nPCPT_Thresh {first_year} 1969 0 1E+20\n"
    (folder / "a.psf").write_text(f"I RDB peaks.txt\n{head}{station}{lines}\n")
    return run("a.psf", *overrides)


@pytest.mark.parametrize(
    ("line", "historic"),
    [
        ("'NO Historic Period in use", {}),
        ("'no  historic period\nPeak 1940 8000 H", {1940: (8000, 8000, False)}),
        ("' No historic period is known", {1940: (9000, 9000, True)}),
    ],
)
def test_a_psf_may_turn_its_historic_peaks_off(here, line, historic):
    write_peaks(here, {1940: (9000, "7")})
    results = run_psf(here, f"PCPT_Thresh 1940 1949 5000 1E+20\n{line}", first_year=1940)
    assert_fitted(results, EXACT | historic, [(1940, 1949, 5000, math.inf)])
    assert ("historic peaks of 1940" in messages(results, "psf_excluded")) == (not historic)
    assert ("its .psf leaves it out" in messages(results, "historic_peak_exceeds")) == (not historic)


def test_an_interval_stands_over_a_peak_and_a_negative_peak_leaves_its_year_out(here):
    write_peaks(here, {})
    lines = ["Interval 1951 1 2", "Interval 1951 900 1500", "Peak 1951 9000", "Peak 1952 -1", "Interval 1952 800 900"]
    results = run_psf(here, "\n".join([*lines, "Peak 1953 -1234 O 'Opportunistic", "Peak 1800 -8888"]))
    floods = EXACT | {1951: (900, 1500, False), 1952: (800, 900, False)}
    del floods[1953]
    assert_fitted(results, floods)
    assert "Peak on line 6 has no effect: the Interval on line 5 stands" in messages(results, "doubtful_key")
    assert "1953" in messages(results, "unused_floods")


def test_a_coded_peak_without_a_line_is_a_bound_and_its_gauge_says_so(here):
    write_peaks(here, {1955: (1500, "4"), 1956: (1400, "4"), 1957: (1300, "4"), 1960: (2500, "8")})
    results = run_psf(here, "Interval 1956 0 1400\nPeak 1957 1300")
    bounds = {1955: (0, 1500, False), 1956: (0, 1400, False), 1960: (2500, math.inf, False)}
    assert_fitted(results, EXACT | bounds | {1957: (1300, 1300, False)})
    notes = results.findings[results.findings.message.str.contains("PeakFQ 7 takes them as exact")]
    assert notes[["station", "years"]].to_numpy().tolist() == [[SITE, "1955,1960"]]


@pytest.mark.parametrize(
    ("lines", "min_years", "n"),
    [
        ("EndYear 1958", None, None),
        ("EndYear 1958", 5, 9),
        ("EndYear 1957\nPCPT_Thresh 1948 1949 5000 1E+20", None, 10),
        ("EndYear 1956\nPCPT_Thresh 1900 1949 5000 1E+20", None, None),
        ("EndYear 1956\nPCPT_Thresh 1900 1949 5000 1E+20\nPeak 1920 6000", None, 57),
    ],
)
def test_a_psf_needs_ten_years_of_which_eight_are_exact(here, lines, min_years, n):
    write_peaks(here, {}, (SITE, "07654321"))
    overrides = [f"screening.min_years={min_years}"] if min_years else []
    results = run_psf(here, lines, *overrides, head="Station 07654321\n")
    assert results.site_bulletin17c.set_index("station").n.get(SITE) == n
    assert (SITE in set(results.site_quantiles.station)) == (not messages(results, "short_record")) == bool(n)


def test_the_site_file_of_a_psf_gives_positions(here):
    write_peaks(here, {})
    with pytest.raises(regfreq.InputError, match=r"its site file, .* is not there.* remove the line `I INFO`"):
        run_psf(here, "", head="I INFO D:\\my sites.txt\n")
    header = "agency_cd\tsite_no\tstation_nm\tdec_lat_va\tdec_long_va\n5s\t15s\t50s\t16s\t16s\n"
    (here / "My Sites.txt").write_text(f"{header}USGS\t{SITE}\tMILL CREEK\t41.5\t-96.25\n")
    stations = run("a.psf", "sources.format=usgs-peaks").run_stations
    assert stations[["name", "lon", "lat"]].to_numpy().tolist() == [["MILL CREEK", -96.25, 41.5]]


@pytest.mark.parametrize(("name", "q100"), [("late_no", 5632), ("order_ip", 5737), ("order_pi", 5737)])
def test_the_sample_files_give_peakfqs_values(shared, name, q100):
    quantiles = run(shared / f"samples/psf/{name}.psf").site_quantiles.set_index("return_period")["quantile"]
    assert quantiles[100] == pytest.approx(q100, abs=0.5)


def test_the_sample_files_with_sites_a_negative_peak_and_seven_peaks(shared):
    placed, without_2023 = (run(shared / f"samples/psf/{name}.psf") for name in ("info", "opp"))
    assert placed.run_stations[["lon", "lat"]].to_numpy().tolist() == [[-105, 45]]
    assert without_2023.site_quantiles["quantile"].tolist() == placed.site_quantiles["quantile"].tolist()
    with pytest.raises(regfreq.RunError, match="it has 7 years"):
        run(shared / "samples/psf/short.psf")


@pytest.mark.parametrize(
    "line", ["Analyze B17B", "WeightOpt ERL", "LOType GBT", "GageBase 30", "Skew 1", "Peak 1950", "Interval 1940 9 5"]
)
def test_a_psf_line_that_cannot_be_honoured_is_refused(line):
    assert parse_psf(PSF.encode(), "a.psf").level == 0.8
    with pytest.raises(regfreq.InputError, match=r"a.psf: line 14\b"):
        read_values(Snapshot.of_bytes("a.psf", f"{PSF}{line}\n".encode()), Source(path="a.psf"))


def test_the_reference_examples_as_two_tables_give_peakfqs_values(here, shared):
    folder = shared / "bulletin17c" / "examples"
    peaks = reference(folder, "peaks")
    one = peaks[(peaks.station == "03606500") & (peaks.kind == "systematic")]
    one.assign(value=one.lower)[["station", "year", "value"]].to_csv("peaks.csv", index=False)
    tables = f"bulletin17c.intervals={folder / 'peaks.csv'}", f"bulletin17c.thresholds={folder / 'thresholds.csv'}"
    results = run("peaks.csv", ESTIMATOR, *tables)
    expected = (
        reference(folder, "quantiles").query("run == 'station'").assign(return_period=lambda f: (1 / f.aep).round(6))
    )
    both = results.site_quantiles.merge(expected, on=["station", "return_period"])
    assert set(both.station) == set(peaks.station) and not messages(results, "assumed_thresholds")
    assert both["quantile"].tolist() == pytest.approx(both.flow.tolist(), rel=0.002)


def test_the_montana_psf_gives_its_published_values(shared):
    folder = shared / "bulletin17c"
    results = run(folder / "psf_sample" / "montana.psf", "bulletin17c.weighting=inv")
    published = {each["station"]: each for each in json.loads((folder / "examples" / "published.json").read_text())}
    assert len(results.site_bulletin17c) == 3
    for row in results.site_bulletin17c.to_dict("records"):
        expected = published[row["station"].removesuffix(".00")]
        assert [row[key] for key in ("mean", "sd", "skew")] == pytest.approx(
            [expected[key] for key in ("mean", "sd", "skew")], abs=0.001
        )
        own = results.view("site_quantiles", station=row["station"]).set_index("return_period")["quantile"]
        flows = pd.DataFrame(expected["quantiles"])
        assert own[(1 / flows.aep).round()].tolist() == pytest.approx(flows.flow.tolist(), rel=0.002, abs=0.05)
