"""Maxima of a series: windows, seasons, steps and dates, against pandas and against values worked out by hand."""

import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.config.errors import InputError
from regfreq.lmcore.at_site.outliers import far_values
from regfreq.pipeline.inputs.maxima import window_sums
from support.reading import by_year, nrfa, read, read_path, usgs

DURATIONS = ["1d", "2d", "3d", "7d"]
SEASON = ["04-01", "10-31"]


def series(first="2001-01-01", last="2003-12-31", step="D", name="rain_mm", fill=None):
    dates = pd.date_range(first, last, freq=step)
    amounts = np.random.default_rng(1).gamma(0.5, 9, len(dates)).round(1) if fill is None else float(fill)
    return pd.Series(amounts, dates.rename("date"), name=name)


def message(reading, code):
    (text,) = [each.message for each in reading.findings if each.code == code]
    return text


@pytest.mark.parametrize("width", [1, 2, 3, 7, 8, 20, 21])
def test_window_sums_are_those_of_a_loop(width):
    values = np.arange(20.0) ** 2
    expected = [values[end - width + 1 : end + 1].sum() * (end >= width - 1) for end in range(20)]
    assert window_sums(values, width).tolist() == expected


@pytest.mark.parametrize(("name", "how"), [("rain_mm", "sum"), ("flow", "mean"), ("intensity (mm/h)", "mean")])
def test_maxima_and_their_dates_are_those_of_rolling_windows_in_any_row_order(name, how):
    daily = series(name=name)
    reading = read(daily.sample(frac=1, random_state=1).to_csv(), durations=DURATIONS)
    assert reading.rows_read == len(daily)
    for days in (1, 2, 3, 7):
        years = daily.rolling(days).agg(how).groupby(daily.index.year)
        found = reading.values[reading.values.duration_minutes == days * 1440]
        assert found.value.tolist() == pytest.approx(years.max().tolist(), rel=1e-12)
        assert found.date.tolist() == years.idxmax().dt.strftime("%Y-%m-%d").tolist()


@pytest.mark.parametrize("gap", ["blank", "absent"])
def test_a_window_with_a_gap_is_not_whole(gap):
    daily = series(last="2001-12-31", fill=1)
    daily["2001-06-01":"2001-06-05"] = [np.nan, 50, np.nan, 40, 2]
    reading = read((daily.dropna() if gap == "absent" else daily).to_csv(), durations="2d")
    assert by_year(reading) == {2001: 42}
    (warning,) = [each for each in reading.findings if each.code == "broken_windows"]
    assert (warning.every_station, warning.every_year, warning.named_figures["minutes"]) == (["gauge"], [2001], 2880)


def test_a_window_never_joins_two_stations_and_has_all_its_flags():
    rain = series(last="2002-12-31", fill=1).to_frame().assign(station=["A"] * 365 + ["B"] * 365, flags="")
    rain.loc["2001-12-31":"2002-01-01", ["rain_mm", "flags"]] = [[50, "E"], [30, "B"]]
    found = read(rain.to_csv(), durations="2d").values
    assert found[["station", "value", "flags"]].to_numpy().tolist() == [["A", 51, "E"], ["B", 31, "B"]]


def test_only_the_days_of_a_season_count():
    daily = series(last="2001-12-31", fill=1)
    daily["2001-03-31":"2001-04-01"] = [90, 20]
    reading = read(daily[:"2001-10-31"].to_csv(), season=SEASON, durations=["1d", "2d"])
    assert reading.values.value.tolist() == [20, 21]
    assert reading.set_aside.groupby("reason").n_rows.sum().to_dict() == {
        "out_of_season": 90,
        "not_annual_maximum": 212,
    }


def test_a_season_across_new_year_is_one_year():
    daily = series("2002-11-01", "2004-02-29", fill=1)
    daily[["2002-12-05", "2003-07-01", "2004-02-29"]] = [7, 99, 8]
    assert by_year(read(daily.to_csv(), season=["11-01", "02-28"], completeness=1)) == {2003: 7, 2004: 8}


@pytest.mark.parametrize(("completeness", "years"), [(0.9, [2001]), (0.5, [2001, 2002])])
def test_completeness_decides_which_years_count(completeness, years):
    assert list(by_year(read(series(last="2002-07-31").to_csv(), completeness=completeness))) == years


def test_the_step_is_judged_year_by_year():
    daily, hourly = series(last="2002-12-31", fill=3), series("2003-01-01", "2003-12-31 23:00", "h", fill=1)
    text = pd.concat([daily, hourly]).to_csv()
    reading = read(text)
    found = reading.values
    assert dict(zip(found.year, found.duration_minutes, strict=True)) == {2001: 1440, 2002: 1440, 2003: 60}
    assert 'durations = ["1440min"]' in message(reading, "uneven_steps")
    windows = read(text, durations=["1440min"])
    assert by_year(windows) == {2001: 3, 2002: 3, 2003: 24}
    assert windows.values.sort_values("year").reading_minutes.tolist() == [1440, 1440, 60]


def test_duration_on_a_daily_series_points_to_durations():
    text = series(fill=2).to_csv()
    assert 'durations = ["2880min"]' in message(read(text, duration="48h"), "doubtful_key")
    assert set(by_year(read(text, durations=["2880min"])).values()) == {4}


@pytest.mark.parametrize(
    ("text", "keys", "cause"),
    [
        (series().to_csv(), {"durations": "36h"}, "multiples of the step"),
        (series(step="MS").to_csv(), {"durations": "60d"}, "monthly"),
        (series(name="value").to_csv(), {"durations": "2d"}, "Set `variable`"),
        (series(name="rain_1h_mm").to_csv(), {"durations": "2d"}, "do not add up"),
        ("year,flow\n1990,5\n1991,6\n", {"durations": "2d"}, "`durations` has no effect"),
        ("date,flow\n1990-05-01,5\n1991-06-01,6\n", {"season": SEASON}, "`season` has no effect"),
    ],
    ids=range(6),
)
def test_windows_that_cannot_be_made_are_refused(text, keys, cause):
    with pytest.raises(InputError, match=cause):
        read(text, **keys)


@pytest.mark.parametrize(("keys", "value"), [({"variable": "rain"}, 4), ({"unit": "mm"}, 4), ({"unit": "cfs"}, 2)])
def test_the_keys_say_whether_to_sum_or_average(keys, value):
    assert set(by_year(read(series(name="value", fill=2).to_csv(), durations="2d", **keys)).values()) == {value}


def test_a_ghcn_file_takes_the_same_keys():
    lines = "".join(f"XXC000000011990{month:02}PRCP{f'{month * 10:5}   ' * 31}\n" for month in range(1, 13))
    assert read(lines, durations=["1d", "3d"], season=SEASON).values.value.tolist() == [10, 30]


def run(tmp_path, source, rest='[bounds]\nmethod = "none"'):
    (study := tmp_path / "study.toml").write_text(f"[[sources]]\n{source}\n{rest}\n")
    return regfreq.run(study, str(tmp_path / "store.db"), settings={"analysis.simulations": 100}, workers=1)


def test_the_date_is_the_last_column_of_what_is_read_and_stored(tmp_path):
    daily = series(last="2012-12-31")
    daily.to_csv(tmp_path / "rain.csv")
    dates = daily.rolling(2).sum().groupby(daily.index.year).idxmax().dt.strftime("%Y-%m-%d").tolist()
    assert regfreq.read(tmp_path / "rain.csv", durations="2d").iloc[:, -1].tolist() == dates
    results = run(tmp_path, 'path = "rain.csv"\ndurations = ["2d"]')
    assert (
        results.observations.iloc[:, -1].tolist()
        == results.run_observations[results.observations.columns[-1]].tolist()
        == dates
    )
    assert results.ledger.n_rows.sum() + len(dates) == len(daily)


@pytest.mark.parametrize(
    ("text", "dates"),
    [
        ("date,flow\n1990-05-01,5\n1991-06-13 14:30,6\n", ["1990-05-01", "1991-06-13 14:30"]),
        (usgs(("1927-11-00", 50, ""), ("1990-10-01", 60, "")), ["1927-11", "1990-10-01"]),
        (nrfa("09 Mar 1980, 51.2, 1.3"), ["1980-03-09"]),
        ("N01234567       MILL CREEK\n301234567       19901103   43306\n", ["1990-11-03"]),
    ],
    ids=["table", "usgs", "nrfa", "watstore"],
)
def test_a_list_of_peaks_keeps_its_dates(text, dates):
    assert read(text).values.date.tolist() == dates


def levels(tmp_path, **means):
    noise = 0.4 * np.random.default_rng(1).gumbel(size=40)
    table = pd.DataFrame({name: mean + noise - noise.mean() for name, mean in means.items()}, range(1961, 2001))
    table.melt(var_name="station", ignore_index=False).to_csv(tmp_path / "levels.csv", index_label="year")


def test_negative_values_give_the_quantiles_of_a_higher_datum(tmp_path):
    quantiles = []
    for datum in (0, 10):
        levels(tmp_path, A=0.2 + datum, B=-0.1)
        rest = '[bounds]\nmethod = "none"\n[analysis]\ndistribution = "gev"'
        results = run(tmp_path, 'path = "levels.csv"\nnegative = true', rest)
        quantiles.append(results.site_quantiles["quantile"].to_numpy() - datum)
        assert results.findings.query("code == 'negative_record'").station.tolist() == ["B"]
    assert quantiles[0] == pytest.approx(quantiles[1], abs=1e-9)


def test_a_level_near_its_datum_is_no_outlier():
    levels = np.r_[0.01, np.linspace(0.3, 0.6, 20)]
    assert (far_values(levels).tolist(), far_values(np.r_[levels, -0.2]).tolist()) == ([0], [])


def test_without_the_key_the_warning_says_that_quantiles_are_too_high():
    text = "year,level\n1990,0.5\n1991,-0.2\n1992,0.7\n1993,-999\n"
    assert "too high" in message(read(text), "unreadable_rows")
    assert by_year(read(text, negative=True)) == {1990: 0.5, 1991: -0.2, 1992: 0.7}


def test_colorado_equals_rolling_sums_in_whole_seasons(shared):
    path = shared / "data/colorado/daily.csv.gz"
    found = read_path(path, durations=DURATIONS, season=SEASON).values.set_index(
        ["duration_minutes", "station", "year"]
    )
    daily = pd.read_csv(path, parse_dates=["date"]).dropna()
    seasons = daily.groupby(["station", daily.date.dt.year]).prcp_mm
    whole = seasons.size().loc[lambda days: days == 214].index
    assert len(whole) > 1000
    for days in (1, 2, 3, 7):
        expected = seasons.rolling(days).sum().groupby(level=[0, 1]).max()[whole]
        np.testing.assert_allclose(found.value.sort_index()[days * 1440][list(whole)], expected, rtol=1e-12)


def test_the_sample_series(shared):
    inputs = shared / "inputs"
    steps = by_year(read_path(inputs / "step_changes.csv"))
    assert (len(steps), steps[2001], steps[2005]) == (5, 174.5, 274.2)
    seasons = by_year(read_path(inputs / "seasonal_gauge.csv"))
    assert (len(seasons), seasons[2001]) == (12, 148.4)


def test_the_sample_of_negative_levels(shared, tmp_path):
    results = run(tmp_path, f"path = '{shared / 'inputs/negative_levels.csv'}'\nnegative = true")
    assert results.site_quantiles.query("return_period == 2")["quantile"].item() == pytest.approx(0.23, abs=0.005)
