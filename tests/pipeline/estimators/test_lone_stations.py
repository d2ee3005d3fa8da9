"""A region of one station: its family, its bounds, and the fits that cannot be right."""

import numpy as np
import pytest

import regfreq
from regfreq.pipeline.errors import RunError
from support.records import analyze, findings, in_regions, maxima, record

SPIKE = [5000, 300, 262, 295, 274, 286, 288, 303, 309, 278]


@pytest.fixture(scope="module")
def peaks(shared):
    """Gives the rows of one of Iowa's or Nebraska's gauges, as a file of its own."""

    def of(state, station, folder):
        header, *lines = (shared / f"data/usgs_spreadsheet/{state}_1960_2020.csv").read_text("utf-8-sig").splitlines()
        own = [line for line in lines if line.split(",")[1].zfill(8) == station]
        (folder / "peaks.csv").write_text("\n".join([header, *own]) + "\n")
        return folder / "peaks.csv"

    return of


def assert_same_bounds(frame, method):
    full, partial = (
        analyze(frame, analysis={"estimator": name}, bounds={"method": method}).site_quantiles
        for name in ("index-flood", "partial-pooling")
    )
    columns = ["quantile", "lower_bound", "upper_bound", "rmse"]
    assert partial[columns].to_numpy() == pytest.approx(full[columns].to_numpy(), rel=1e-6)


@pytest.mark.parametrize("method", ["calibrated", "classic"])
def test_with_nothing_to_pool_both_estimators_give_the_same_bounds(method):
    assert_same_bounds(record("A", np.random.default_rng(0).lognormal(5, 0.8, 28)), method)


def test_both_estimators_give_iowa_05488110_the_same_bounds(peaks, folder):
    assert_same_bounds(regfreq.read(peaks("Iowa", "05488110", folder)), "calibrated")


def test_auto_keeps_the_gev_where_the_best_z_moves():
    values = np.random.default_rng(0).gumbel(100, 30, 60)
    lengths = dict(zip("ABCDEF", range(10, 70, 10), strict=True))
    frames = [record(name, values[:length]) for name, length in lengths.items()]
    results = analyze(*frames, stations=in_regions(**{name: name for name in lengths}))
    fits = results.region_fits.assign(distance=results.region_fits.z.abs())
    assert fits.loc[fits.groupby("region").distance.idxmin()].distribution.nunique() > 1
    assert set(results.site_quantiles.distribution) == {"gev"}
    assert sorted(findings(results, "lone_station_family").region) == list(lengths)


def test_a_100_year_value_below_the_mean_is_not_published():
    stations = in_regions(spike="A", others="BC")
    results = analyze(record("A", SPIKE), maxima("BC"), stations=stations, analysis={"distribution": "wak"})
    assert set(results.site_quantiles.station) == {"B", "C"}
    (message,) = findings(results, "region_failed").message
    assert "times the mean" in message


def test_nebraska_06455900_gets_no_wakeby(peaks, folder):
    frame = regfreq.read(peaks("Nebraska", "06455900", folder))
    with pytest.raises(RunError, match=r"0\.65 times the mean"):
        analyze(frame, analysis={"distribution": "wak"})
    results = analyze(frame)
    (row,) = results.site_quantiles.query("return_period == 100").itertuples()
    assert row.distribution == "gev" and row.quantile > frame.value.mean()
    assert len(findings(results, "rejected_fit")) == 1


@pytest.mark.parametrize(("historic", "warnings"), [(205, 0), (400, 1)])
def test_an_upper_limit_is_set_beside_the_historic_peaks(folder, historic, warnings):
    rows = [(1950, historic, "7"), *((1980 + n, 100 + 5 * (n * 8 % 21), "") for n in range(21))]
    lines = ["site_no,peak_dt,peak_va,peak_cd", *(f"01234567,{year}-05-01,{q},{code}" for year, q, code in rows)]
    (folder / "peaks.csv").write_text("\n".join(lines) + "\n")
    settings = {
        "analysis": {"estimator": "index-flood", "distribution": "gev", "simulations": 100},
        "bounds": {"method": "none"},
    }
    assert len(findings(regfreq.run(folder / "peaks.csv", settings=settings), "upper_limit")) == warnings


def test_iowa_05465700_gets_a_pareto_only_on_request_and_with_a_warning(peaks, folder):
    path, textbook = peaks("Iowa", "05465700", folder), {"estimator": "index-flood"}
    assert set(regfreq.run(path, settings={"analysis": textbook}).site_quantiles.distribution) == {"gev"}
    pareto = regfreq.run(path, settings={"analysis": textbook | {"distribution": "gpa"}})
    assert "188,000 cfs" in findings(pareto, "upper_limit").message.item()
