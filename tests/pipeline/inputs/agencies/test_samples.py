"""The agencies' own files, unedited."""

import csv
from functools import cache

import pytest

from regfreq.config.sources import Source, StationTables
from regfreq.pipeline.inputs import list_inputs, read_stations
from support.cli import QUICK, regfreq
from support.reading import quantities, read_path

ATLAS = "atlas14/dur01h_ams_na14v11.txt"
ECCC = "eccc_idf/idf_v-3.20_2021_03_26_830_PE_8300301_CHARLOTTETOWN_A.txt"
GHCN = "ghcn/USC00361920.dly"
HYDAT = "hydat/tinyhydat.sqlite3"
IOWA = "usgs_spreadsheet/Iowa_1960_2020.csv"
NEBRASKA = "usgs_spreadsheet/Nebraska_1960_2020.csv"
SITES = "usgs_rdb/NWIS_Current_Streamflow_Site_Data.tsv"
read_once = cache(read_path)


@pytest.fixture
def sample(shared):
    return lambda name: read_once(shared / "data" / name)


@pytest.mark.parametrize(
    ("name", "station", "minutes", "count", "years", "mean"),
    [
        ("usgs_rdb/sta08167000.txt", "08167000", 0, 69, (1939, 2007), 27586.3623),
        ("usgs_rdb/whitesburg.txt", "03575500", 0, 81, (1925, 2011), 197345.6790),
        ("usgs_rdb/waterservices_peaks.txt", "01594440", 0, 20, (2000, 2019), 7216.0),
        ("usgs_watstore/06668040.txt", "06668040", 0, 20, (1965, 1984), 48.1),
        ("usgs_watstore/06675300.txt", "06675300", 0, 21, (1961, 1981), 42.3810),
        ("usgs_watstore/06707000.txt", "06707000", 0, 72, (1909, 1982), 908.125),
        ("usgs_watstore/06836000.txt", "06836000", 0, 41, (1946, 1986), 550.7317),
        ("usgs_watstore/11169000_pf_watstore.txt", "11169000", 0, 74, (1930, 2003), 3520.8649),
        (IOWA, "05387440", 0, 18, (2003, 2020), 7041.6667),
        (NEBRASKA, "06829500", 0, 34, (1960, 1993), 564.3235),
        (ATLAS, "60-0011", 60, 30, None, 2.6783),
        (ATLAS, "79-0045", 60, 114, None, 1.7182),
        (GHCN, "USC00361920", 1440, 34, (1845, 2019), 94.4529),
        (HYDAT, "05AA008", 0, 66, (1950, 2020), 38.0271),
        (HYDAT, "05AA008", 1440, 79, None, 33.2647),
        (HYDAT, "08MF005", 0, 68, (1950, 2020), 8928.5294),
        (HYDAT, "08MF005", 1440, 106, None, 8738.3019),
        (ECCC, "8300301", 60, 31, None, 19.8032),
        (ECCC, "8300301", 1440, 32, None, 63.8969),
        ("textbook/harricana.csv", "harricana", 0, 69, (1915, 1983), 191.3174),
    ],
)
def test_a_station_has_its_published_record(sample, name, station, minutes, count, years, mean):
    record = sample(name).values.query("station == @station and duration_minutes == @minutes")
    assert len(record) == count
    assert record.value.mean() == pytest.approx(mean, abs=5e-5)
    assert years in (None, (record.year.min(), record.year.max()))


@pytest.mark.parametrize(
    ("name", "rows", "kept", "stations"),
    [
        ("usgs_rdb/sta08167000.txt", 72, 69, 1),
        ("usgs_rdb/whitesburg.txt", 91, 81, 1),
        ("usgs_watstore/06836000.txt", 42, 41, 1),
        (IOWA, 7602, 7450, 216),
        (NEBRASKA, 7888, 7651, 240),
        (ATLAS, 13683, 13683, 322),
        ("hcdn/annual_max.csv", 42606, 42606, 702),
    ],
)
def test_each_line_is_a_value_or_in_the_ledger(sample, name, rows, kept, stations):
    reading = sample(name)
    assert (reading.rows_read, len(reading.values), reading.values.station.nunique()) == (rows, kept, stations)
    assert len({*reading.values.line, *reading.set_aside.line}) == rows


def test_zero_is_a_value_and_regulation_is_reported(sample):
    assert (sample("usgs_watstore/06668040.txt").values.value == 0).sum() == 5
    (finding,) = sample("usgs_watstore/11169000_pf_watstore.txt").findings
    assert (finding.code, finding.station) == ("regulated_peaks", "11169000")
    assert "screening.regulated" in finding.message


def test_ghcn_keeps_its_incomplete_years_in_the_ledger(sample, shared):
    reading = sample(GHCN)
    assert len(reading.values) + (reading.set_aside.reason == "incomplete_year").sum() == 47
    assert reading.rows_read == len((shared / "data" / GHCN).read_text().splitlines())


@pytest.mark.parametrize(("name", "minutes"), [(GHCN, 1440), (ATLAS, 60)])
def test_a_format_knows_its_reading_interval_until_a_factor_is_set(sample, shared, name, minutes):
    corrected = read_path(shared / "data" / name, factor=1.13)
    assert set(sample(name).values.reading_minutes) == {minutes}
    assert set(corrected.values.reading_minutes) == {0}
    assert corrected.values.value.tolist() == pytest.approx((1.13 * sample(name).values.value).tolist())


@pytest.mark.parametrize(
    ("name", "station", "lon", "lat"),
    [
        (ATLAS, "60-0011", -95.1599, 29.4977),
        (ECCC, "8300301", -(63 + 7 / 60), 46 + 17 / 60),
        (HYDAT, "05AA008", -114.41064, 49.59732),
        ("usgs_watstore/06668040.txt", "06668040", -(105 + 13 / 60 + 43 / 3600), 42 + 12 / 60 + 57 / 3600),
        ("hcdn/stations.csv", "01013500", -68.582642, 47.237394),
        (SITES, "01010000", -69.7155556, 46.70055556),
    ],
)
def test_a_file_with_positions_is_a_station_table(shared, name, station, lon, lat):
    (only,) = list_inputs(Source(path=name), shared / "data")
    (row,) = [row for row in read_stations(only.snapshot(), StationTables())[0] if row.station == station]
    assert (row.lon, row.lat) == pytest.approx((lon, lat), abs=1e-6)
    if name == SITES:
        assert [row.attributes[key] for key in ("huc_cd", "drain_area_va", "alt_va")] == ["01010001", 1341, 931.26]


def test_duration_picks_one_series_and_unit_converts_it(shared):
    reading = read_path(shared / "data" / ECCC, duration="1h", unit="inches")
    assert quantities(reading) == {("precipitation", 60, "in")}
    assert reading.values.value.mean() == pytest.approx(19.8032 / 25.4, abs=1e-5)
    assert reading.rows_read == 32 * 9


def query(text):
    return list(csv.reader(regfreq("query", text, "--format", "csv").out.splitlines()))[1:]


def test_the_textbooks_method_warns_of_iowas_historic_flood(shared, folder):
    assert regfreq("run", shared / "data" / IOWA, *QUICK, "--set", "analysis.estimator=index-flood").code == 0
    ((severity, message),) = query(
        "SELECT severity, message FROM findings WHERE code = 'historic_peak_exceeds' AND station = '06898400'"
    )
    assert severity == "warning"
    assert "76,200 cfs in 1992" in message
    assert query("SELECT (SELECT count(*) FROM observations), (SELECT count(*) FROM ledger)") == [["7450", "152"]]


def test_atlas_14_runs_as_it_is_with_its_own_positions(shared, folder):
    assert regfreq("run", shared / "data" / ATLAS, *QUICK).code == 0
    assert query("SELECT count(DISTINCT station), min(unit) FROM site_quantiles") == [["322", "in"]]
    assert query("SELECT count(lon) FROM stations") == [["322"]]


def test_a_second_table_fills_what_the_site_file_lacks(shared, folder):
    inputs = (shared / "data" / IOWA, "--stations", shared / "data" / SITES)
    unplaced = "SELECT DISTINCT station FROM observations JOIN stations USING (study, station) WHERE lon IS NULL"
    assert regfreq("ingest", *inputs, "--direct").code == 0
    lacking = [station for (station,) in query(unplaced)]
    # As a spreadsheet saves it, without leading zeros.
    (folder / "more.csv").write_text("site_no,huc_cd\n" + "".join(f"{int(each)},7080105\n" for each in lacking))
    regions = ("--region-column", "huc_cd", "--set", "regions.prefix=4", "--set", "screening.regulated=keep")
    assert regfreq("run", *inputs, "--stations", "more.csv", *regions, *QUICK).code in (0, 3)
    placed = dict(query("SELECT station, region FROM region_members"))
    assert len(placed) == 176
    assert [placed[station] for station in lacking if station in placed] == ["0708"] * 55
