"""Several sources as one set of records, and what a study does about flagged values."""

import json

import pandas as pd
import pytest

import regfreq
from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.config.study import Study
from regfreq.db.store import IN_MEMORY, open_store
from regfreq.pipeline.inputs.ingest.sources import ingest_frames
from regfreq.pipeline.records.assemble import assemble_records
from support.reading import nrfa, usgs
from support.records import analyze, findings, maxima

FLOWS = maxima("A", years=12).value.tolist()
PEAKS = [(f"{1981 + n}-05-01", value, "") for n, value in enumerate(FLOWS)]


@pytest.fixture
def run(folder):
    def run_files(*contents, **sections):
        names = [f"{number}.txt" for number in range(len(contents))]
        for name, content in zip(names, contents, strict=True):
            (folder / name).write_text(content)
        settings = {"analysis": {"simulations": 100}, "bounds": {"method": "none"}, **sections}
        return regfreq.run(names, settings=settings, workers=1)

    return run_files


def plain(unit, rows):
    return f"station,year,flow ({unit})\n" + "".join(f"01234567,{year},{value}\n" for year, value in rows)


def test_the_later_source_stands_in_the_first_one_s_unit(run):
    results = run(usgs(*PEAKS), plain("m3/s", [(1981, 1), (1993, 2)]))
    (site,) = results.site_lmoments.itertuples()
    assert (site.n, site.mean) == (13, pytest.approx((sum(FLOWS[1:]) + 3 / 0.3048**3) / 13))
    (message,) = findings(results, "conflicting_sources").message
    assert "(1.txt, line 2)" in message
    assert "(0.txt, line 4)" in message


def test_unknown_units_that_differ_are_refused(run):
    with pytest.raises(InputError, match="buckets"):
        run(usgs(*PEAKS), plain("buckets", [(1993, 2)]))


def test_daily_means_are_never_pooled_with_peaks(run):
    daily = plain("cfs", [(1981 + n, value / 2) for n, value in enumerate(FLOWS)]).replace("flow", "daily flow")
    sites = run(usgs(*PEAKS), daily).site_lmoments.set_index("duration_minutes")
    assert sites["mean"][0] == pytest.approx(2 * sites["mean"][1440])


DAYS = pd.date_range("1981-01-01", "1993-03-01")
SET_ASIDE = {
    **{code: usgs(*PEAKS, ("1993-05-01", 9, code)) for code in "7O3"},
    "rejected": nrfa(*(f"01 Nov {1981 + n},{value},1" for n, value in enumerate([*FLOWS, 9]))).replace(
        "99001", "01234567\n[END]\n[AM Rejected]\n1993,1993"
    ),
    "incomplete": "station,date,flow\n"
    + "".join(f"01234567,{day.date()},{[*FLOWS, 9][day.year - 1981]}\n" for day in DAYS),
}


@pytest.mark.parametrize("why", SET_ASIDE)
def test_a_decision_takes_back_a_value_that_its_reader_set_aside(run, why):
    assert run(SET_ASIDE[why]).site_lmoments.n.tolist() == [12]
    results = run(SET_ASIDE[why], decisions=[{"include": "01234567", "years": [1993], "reason": "Checked"}])
    assert results.site_lmoments["mean"].tolist() == pytest.approx([(sum(FLOWS) + 9) / 13])
    assert findings(results, "unused_decision").empty


def test_a_high_incomplete_year_stays_unless_its_flag_is_excluded(run):
    high = SET_ASIDE["incomplete"].replace(",9\n", ",900\n")
    results = run(high, decisions=[{"include": "01234567", "years": [1993], "reason": "Checked"}])
    assert results.site_lmoments.n.tolist() == [13] and findings(results, "unused_decision").empty
    assert run(high, screening={"exclude_flags": ["incomplete"]}).site_lmoments.n.tolist() == [12]


def test_a_row_without_a_usable_value_cannot_be_taken_back(run):
    decision = {"include": "01234567", "years": [1993], "reason": "Checked"}
    results = run(usgs(*PEAKS, ("1993-05-01", -5, "7")), decisions=[decision])
    assert (results.site_lmoments.n.tolist(), len(findings(results, "unused_decision"))) == ([12], 1)


def test_qualified_peaks_are_noted_with_their_years_and_source(run):
    results = run(usgs(*PEAKS, ("1993-05-01", 60, "5"), ("1994-05-01", 40, "4"), ("1995-05-01", 80, "8")))
    for code, years in (("regulated_peaks", "1993"), ("censored_peaks", "1994,1995")):
        (note,) = findings(results, code).itertuples()
        assert (note.severity, note.years) == ("info", years)
        assert note.message.startswith(json.loads(note.figures)["source"])


def test_a_record_carries_its_station_s_position_and_attributes(folder):
    values = pd.concat([maxima("AB"), pd.DataFrame({"station": ["C"], "year": [1990], "value": [float("nan")]})])
    stations = pd.DataFrame({"station": ["A", "C"], "lon": [4.5, 5.5], "lat": [35.0, 36.0], "area": [12, 30]})
    with open_store(IN_MEMORY) as store:
        inputs, _ = ingest_frames(store, LoadedStudy("study", Study(), folder), values, stations)
        assembled, _ = assemble_records(store, inputs, Study())
    assert [(each.name, len(each), each.lon, each.lat, each.attributes) for each in assembled.records] == [
        ("A", 30, 4.5, 35.0, {"area": 12}),
        ("B", 30, None, None, {}),
        ("C", 0, 5.5, 36.0, {"area": 30}),
    ]


def test_values_without_a_unit_get_one_finding_that_names_the_key():
    frames = [maxima("A").assign(duration=minutes) for minutes in (60, 120)]
    (message,) = findings(analyze(*frames), "no_unit").message
    assert "`unit`" in message
    assert findings(analyze(*(frame.assign(unit="mm") for frame in frames)), "no_unit").empty
