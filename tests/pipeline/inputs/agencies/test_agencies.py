"""The rules of each agency's format, on made-up files."""

import datetime

import pytest

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.pipeline.inputs import Snapshot, read_values
from support.reading import NRFA, by_year, codes, ledger, nrfa, quantities, read, usgs, values, workbook

ATLAS = """1-d, Annual Maximum, WaterYear={month} (any), Units in Inches
10-0001, MILL CREEK, NEAR TOWN , TX,  29.5000,  -95.2500, 12
03/02/1990    1.50
11/20/1990    2.50
"""


@pytest.mark.parametrize(
    ("date", "year"),
    [
        ("1927-11-00", 1928),
        ("1995-09-30", 1995),
        ("1995-10-01", 1996),
        ("1939", 1939),
        ("1869-07", 1869),
        ("1869-11", 1870),
        ("1950-00-00", 1950),
        ("1901-02", 1901),
        ("1909-10", 1910),
    ],
)
def test_a_usgs_water_year_is_named_for_its_end(date, year):
    assert by_year(read(usgs((date, 5, ""), ("2010-05-05", 7, "")))) == {year: 5, 2010: 7}


def test_watstore_cards_are_recognised_where_an_id_has_a_suffix():
    cards = "".join(f"3{'01234567.10':15}{year}0501{flow:7}\n" for year, flow in ((1990, 120), (1991, 340)))
    reading = read_values(Snapshot.of_bytes("peaks.txt", cards.encode()), Source(path="peaks.txt"))
    assert reading.format == "watstore"
    assert reading.values[["station", "value"]].to_numpy().tolist() == [["01234567.10", 120], ["01234567.10", 340]]


def test_usgs_codes_set_peaks_aside_or_qualify_them():
    flags = ["7", "O", "2,3", "5", "6,C", "4", "8", "1", "A", "2", "Bd"]
    reading = read(usgs(*[(f"{1990 + n}-05-01", n + 1, each) for n, each in enumerate(flags)], ("2005-05-01", "", "")))
    assert ledger(reading) == [(4, "historic_peak"), (5, "opportunistic_peak"), (6, "dam_failure"), (15, "missing")]
    assert reading.set_aside.value[:3].tolist() == [1, 2, 3]
    assert reading.values["flags"].tolist() == flags[3:]
    advice = {finding.code: finding.message for finding in reading.findings if finding.station == "01234567"}
    assert 'screening.isolate_flags = ["5", "6", "C"]' in advice["regulated_peaks"]
    assert "Bulletin 17C" in advice["censored_peaks"] and "exclude" not in advice["censored_peaks"]
    assert 'screening.exclude_flags = ["1", "A"]' in advice["approximate_peaks"]


def test_usgs_columns_in_a_spreadsheet_follow_the_same_rules():
    header = ["site_no", "peak_dt", "peak_va", "peak_cd"]
    book = workbook(peaks=[header, [1234567, datetime.date(1990, 11, 3), 50, 6], [1234567, "1869-07", 90, 7]])
    text = "site_no,peak_dt,peak_va,peak_cd\n1234567,11/3/1990,50,6\n1234567,1869-07,90,7\n"
    for reading in (read(book), read(text)):
        assert values(reading) == {("01234567", 1991): 50}
        assert ledger(reading) == [(3, "historic_peak")]


def test_usgs_files_joined_end_to_end_keep_their_stations():
    joined = usgs(("1990-05-01", 1, "")) + usgs(("1990-05-01", 2, ""), site="07654321")
    assert values(read(joined)) == {("01234567", 1990): 1, ("07654321", 1990): 2}


def test_a_peak_that_is_set_aside_is_converted_with_the_rest():
    reading = read(usgs(("1990-05-01", 1000, "7")), unit="m3/s")
    assert reading.set_aside.value.tolist() == pytest.approx([28.316847])


def test_watstore_codes_touch_the_value():
    cards = "Z01234567                       USGS\n301234567       19901103   43306\n301234567       19920503  43306\n"
    reading = read(cards)
    assert by_year(reading) == {1991: 4330, 1992: 43306}
    assert reading.values["flags"].notna().tolist() == [True, False]
    with pytest.raises(InputError, match="line 3"):
        read(cards.replace("       19920503", "\t19920503"))


def test_atlas_14_follows_its_first_line():
    reading = read(ATLAS.format(month=10))
    assert by_year(reading) == {1990: 1.5, 1991: 2.5}
    assert quantities(reading) == {("precipitation", 1440, "in")}
    assert reading.stations[0][:4] == ("10-0001", "MILL CREEK, NEAR TOWN", -95.25, 29.5)
    assert by_year(read(ATLAS.format(month=1))) == {1990: 2.5}


def test_atlas_14_values_never_go_to_the_station_before():
    with pytest.raises(InputError, match="line 5"):
        read(ATLAS.format(month=10) + "10-0002, NO POSITION\n03/02/1995    9.00\n")


def test_ghcn_leaves_out_flagged_days_and_needs_most_of_a_year():
    def month(year, number, first="   10   "):
        return f"XXC00000001{year}{number:02}PRCP{first}" + "    0   " * 30 + "\n"

    lines = [month(1990, 1, " 9000 O "), month(1990, 2, "  254   "), month(1990, 3, "-9999   ")]
    lines += [month(1990, number) for number in range(4, 13)] + [month(1991, number) for number in range(1, 11)]
    reading = read("".join(lines))
    assert by_year(reading) == {1990: 25.4}
    assert (13, "incomplete_year") in ledger(reading)
    assert reading.rows_read == len(lines)


def test_nrfa_years_are_named_for_their_start_and_rejected_ones_are_set_aside():
    reading = read(NRFA)
    assert values(reading) == {("99001", 1979): 51.2, ("99001", 1980): 44.75}
    assert ledger(reading) == [(13, "rejected_year")]
    assert by_year(read(NRFA.replace("1981,1981", "1980,1981").lower())) == {1979: 51.2}


@pytest.mark.parametrize("day", ["2001-10-01 {}:00Z", "01 Oct 2001 {}"])
def test_the_nrfa_year_turns_at_nine(day):
    reading = read(nrfa(f"{day.format('08:45')}, 5, 1", f"{day.format('09:15')}, 6, 1"))
    assert by_year(reading) == {2000: 5, 2001: 6}
    assert not reading.findings


@pytest.mark.parametrize(("other", "year"), [("03 Mar 2001", 2001), ("03 Mar 2002", 2000), ("03 Mar 1990", 2001)])
def test_an_untimed_first_of_october_goes_to_the_new_year_unless_only_the_old_one_is_empty(other, year):
    reading = read(nrfa("01 Oct 2001, 5, 1", f"{other}, 6, 1"))
    assert by_year(reading)[year] == 5
    assert codes(reading.findings) == ["year_boundary"]


@pytest.mark.parametrize(
    "text",
    [
        NRFA,
        ATLAS.format(month=10) + "\n10-0002, AMOS, TX, 29.1, -95.1, 3\n03/02/1995   19.25\n",
        usgs(("1990-05-01", 1250, ""), ("1991-11-01", 3475, "")),
        "Z01234567                       USGS\n301234567       19901103   4330\n301234567       19920503  43306\n",
    ],
    ids=["nrfa", "atlas14", "usgs", "watstore"],
)
def test_a_file_cut_near_its_end_never_gives_another_value(text):
    whole, refused = values(read(text)), 0
    for end in range(len(text) - 30, len(text)):
        try:
            assert values(read(text[:end])).items() <= whole.items()
        except InputError:
            refused += 1
    assert refused


def test_the_line_of_widths_may_be_absent_or_lack_an_added_column():
    text = usgs(("1990-05-01", 1, ""))
    for form in (text.replace("5s\t15s\t10d\t8s\t33s\n", ""), text.replace("\n", "\tnote\n")):
        assert (by_year(read(form)), ledger(read(form))) == ({1990: 1}, [])


@pytest.mark.parametrize(
    ("station", "day", "lon"),
    [
        ("(011950) 04-0001 MILL CREEK   , CA,  38.6919  119.7803  5530, ANMAX", "   {1}  {0}", -119.7803),
        ("04-0001 MILL CREEK\t, CA\t, 38.6919\t -119.7803\t 5530", "{0}    {1}", -119.7803),
        ("04-0001 MILL CREEK   , CA,   38.6919     -119.7803     5530", "{0}    {1}", -119.7803),
        ("04-0001, MILL CREEK, GU, 13.4833, 144.7961, 5530", "{0},{1},,", 144.7961),
    ],
)
def test_each_volume_of_atlas_14_is_read(station, day, lon):
    days = [("06/11/1980", "1.60"), ("-9/-9/-999", "-9.99"), ("06/11/1982", "-9.99"), ("-9/-9/1983", "2.50")]
    reading = read("\n".join([ATLAS.format(month=1).partition("\n")[0], station, *(day.format(*d) for d in days), ""]))
    assert values(reading) == {("04-0001", 1980): 1.6, ("04-0001", 1983): 2.5}
    assert ledger(reading) == [(4, "missing"), (5, "missing")]
    (found,) = reading.stations
    assert (found.name, found.lon, found.attributes["elevation_ft"]) == ("MILL CREEK", lon, 5530)
