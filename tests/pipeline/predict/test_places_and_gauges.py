"""Under every estimator, a place respects the gauges beside it, and gets no number that cannot be right."""

import geopandas
import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.pipeline.inputs.ingest.run_tables import read_points
from regfreq.pipeline.outputs.lookup.points import PointReader
from regfreq.pipeline.predict.places import quantiles_at_places
from regfreq.pipeline.predict.query import Cells, Places, Query
from support.cli import regfreq as command
from support.models import model_of
from support.networks import network

ANALYSIS = {"distribution": "gev", "simulations": 100, "return_periods": [100]}
VALUES, STATIONS = network()
AMOUNTS = ["quantile", "lower_bound", "upper_bound", "predictive_quantile"]
DAM = "G07"


class Analysis:
    """A published run, whose model is asked with the store closed."""

    def __init__(self, db, source, estimator="index-flood", **sections):
        settings = {"analysis": ANALYSIS | {"estimator": estimator}, "bounds": {"method": "none"}} | sections
        self.db, self.results = db, regfreq.run(source, db, settings=settings, workers=1)
        self.gauges = self.results.site_quantiles.set_index("station")
        self.stations = self.results.run_stations.set_index("station").loc[self.gauges.index]
        self.model = model_of(self.results)

    def ask(self, attributes=(), **columns):
        """The places' rows, and by code the messages about each place. The default ids are a, b, c and so on."""
        frame = pd.DataFrame(columns)
        if "point" not in frame:
            frame.insert(0, "point", list("abcdefgh"[: len(frame)]))
        rows, findings = quantiles_at_places(self.model, Query(Places(read_points(frame).places, attributes)))
        said = {}
        for each in findings:
            said.setdefault(each.code, {})[each.station] = each.message
        return pd.DataFrame(rows).set_index("point") if rows else None, said


def made_up(folder, estimator="index-flood", values=VALUES, stations=STATIONS, **sections):
    values.to_csv(folder / "peaks.csv", index=False)
    stations.to_csv(folder / "stations.csv", index=False)
    table = {"path": str(folder / "stations.csv")}
    return Analysis(folder / "store.db", folder / "peaks.csv", estimator, stations=table, **sections)


@pytest.fixture(scope="module", params=["index-flood", "partial-pooling", "spatial"])
def rivers(request, tmp_path_factory):
    """Floods go as area^0.7, except below a dam, whose gauge is isolated."""
    values = VALUES.assign(value=VALUES.value.where(VALUES.station != DAM, 0.4 * VALUES.value))
    sections = {"spatial": {"attributes": ["lon", "lat", "log:area"]}} if request.param == "spatial" else {}
    decisions = [{"isolate": DAM, "reason": "dam"}]
    folder = tmp_path_factory.mktemp("rivers")
    return made_up(folder, request.param, values, decisions=decisions, bounds={"replicates": 200}, **sections)


def beside(gauge, ratios):
    row = STATIONS.set_index("station").loc[gauge]
    return {"lon": row.lon + 0.01, "lat": row.lat, "area": row.area * np.array(ratios)}


@pytest.mark.parametrize("gauge", ["G03", DAM])
def test_a_named_gauge_is_weighed_with_the_model_by_the_difference_in_area(rivers, gauge):
    ratios = np.array([1, 0.99, 0.75, 1.25, 1.499, 0.4, 1.6])
    (own, alone), (found, said) = (rivers.ask(**beside(gauge, ratios), gauge=name) for name in ("none", gauge))
    exponent = float(said["gauge_used"]["a"].partition("to the power ")[2][:5])
    assert exponent == pytest.approx(0.7, abs=0.05)
    weights = np.minimum(2 * abs(ratios - 1), 1)[:, None]
    carried = rivers.gauges.loc[gauge, AMOUNTS].to_numpy(float) * ratios[:, None] ** exponent
    expected = (1 - weights) * carried + weights * own[AMOUNTS].to_numpy(float)
    assert found[AMOUNTS[:3]].to_numpy(float) == pytest.approx(expected[:, :3], rel=2e-4)
    assert found.predictive_quantile[1:5].tolist() == pytest.approx(expected[1:5, 3].tolist(), rel=2e-4, nan_ok=True)
    assert found["quantile"]["a"] == pytest.approx(rivers.gauges["quantile"][gauge], rel=1e-9)
    assert found["quantile"].tolist() == pytest.approx((found.index_value * found.growth_factor).tolist())
    assert found.gauge.fillna("").tolist() == [gauge] * 5 + [""] * 2
    assert list(said["gauge_not_used"]) == ["f", "g"] and "nearby_gauge" not in said
    assert not alone.keys() & {"nearby_gauge", "gauge_used"}


def test_a_gauge_that_is_not_named_counts_where_there_is_no_doubt_and_is_asked_for_where_it_matters(rivers):
    found, said = rivers.ask(**beside(DAM, [1, 0.85, 1.45, 3]))
    assert found["quantile"]["a"] == pytest.approx(rivers.gauges["quantile"][DAM]) and found.gauge["a"] == DAM
    assert list(said["not_estimated"]) == ["b"] and f'give "gauge" as {DAM}' in said["not_estimated"]["b"]
    assert list(said["nearby_gauge"]) == ["c"] and f"Gauge {DAM} is 0.8 km" in said["nearby_gauge"]["c"]


def test_a_gauge_that_the_analysis_lacks_gives_no_number(rivers):
    found, said = rivers.ask(**beside("G03", [1, 1]), gauge=["G3", None])
    assert (list(found.index), list(said["not_estimated"])) == (["b"], ["a"])


def test_a_place_far_outside_gets_no_number_and_one_just_outside_a_warning(rivers):
    lon, area = [-97, 97, 2.35, -97, -94.5, -97], [300, 300, 300, 3e8, 300, 5000]
    found, said = rivers.ask(lon=lon, lat=[42, 42, 48.86, 42, 42, 42], area=area)
    assert list(found.index) == ["a", "e", "f"] and list(said["outside_range"]) == ["e", "f"]
    assert all("km from the nearest gauge" in said["not_estimated"][place] for place in "bc")
    assert "Its area is 300,000,000" in said["not_estimated"]["d"]


def test_a_place_without_the_gauges_area_gets_no_number(rivers):
    found, said = rivers.ask(lon=-97, lat=42, size=[1, 2000])
    assert found is None and all('column "area"' in said["not_estimated"][place] for place in "ab")


def test_rain_needs_no_area_though_a_column_has_that_word_in_its_name(folder):
    stations = STATIONS.rename(columns={"area": "forecast_area"})
    run = made_up(folder, values=VALUES.rename(columns={"value": "rain_mm"}), stations=stations)
    assert list(run.ask(lon=[-97], lat=42)[0].index) == ["a"]
    assert [each.name for each in PointReader(run.model).inputs if each.required] == ["lon", "lat"]


def test_a_french_name_for_the_area_carries_a_gauge(folder):
    run = made_up(folder, stations=STATIONS.rename(columns={"area": "superficie"}))
    place = beside("G03", [1])
    found, _ = run.ask(superficie=place.pop("area"), **place, gauge="G03")
    assert found["quantile"]["a"] == pytest.approx(run.gauges["quantile"]["G03"])


def test_named_attributes_lift_the_need_for_an_area_but_not_for_a_position_nearby(folder):
    run = made_up(folder)
    assert list(run.ask(["lon", "lat"], lon=[-97], lat=42)[0].index) == ["a"]
    assert run.ask(["log:area"], lon=[97], lat=42, area=300)[0] is None


def test_the_exponent_is_fitted_where_the_model_has_no_area_and_regions_refuse_no_place(folder):
    regions = {"method": "cluster", "count": 2, "attributes": ["height"]}
    stations = STATIONS.assign(height=range(40))
    run = made_up(folder, "spatial", stations=stations, regions=regions, spatial={"attributes": ["lon", "lat"]})
    places = pd.DataFrame({"point": ["bridge"], **beside("G03", [0.9]), "gauge": "G03"})
    said = regfreq.estimate(places, run.db).findings.set_index("code").message
    assert float(said["gauge_used"].partition("to the power ")[2][:5]) == pytest.approx(0.7, abs=0.05)
    assert '"area": spatial.attributes does not list it' in said["unused_attribute"]


def test_the_area_is_chosen_among_several_and_a_gauge_s_id_may_have_lost_its_zeros(folder):
    values, stations = (each.assign(station=each.station.str.replace("G", "001")) for each in (VALUES, STATIONS))
    run = made_up(folder, values=values, stations=stations.assign(lake_area=np.resize([1, 2, 3], 40)))
    places = pd.DataFrame({"gauge": [103], "point": "bridge", **beside("G03", [1]), "lake_area": 3})
    places.to_csv("places.csv", index=False)
    assert "Choose with --area: area and lake_area" in command("estimate", "places.csv", "--db", run.db).err
    assert "no such column" in command("estimate", "places.csv", "--area", "size", "--db", run.db).err
    assert command("estimate", "places.csv", "--area", "area", "--db", run.db).code == 0
    for results in (run.results, regfreq.estimate(places, run.db, area="area")):
        (row,) = results.ungauged_quantiles.itertuples()
        assert (row.point, row.gauge, row.quantile) == ("bridge", "00103", run.gauges["quantile"]["00103"])


@pytest.mark.parametrize(
    ("header", "ids", "named"),
    [
        ("point,gauge", "12.10", "12.1"),
        ("Gauge,id", "12.1", "12.10"),
        ("name,gauge", "12.10", "12.1"),
        ("gauge,name", "12.10", None),
    ],
)
def test_the_column_gauge_holds_the_ids_only_where_it_comes_first_and_no_other_does(folder, header, ids, named):
    (folder / "places.csv").write_text(f"{header},lon,lat\n12.10,12.1,5,50\n")
    (place,) = read_points("places.csv").places
    assert (place.station, place.attributes.get("gauge")) == (ids, named)


def test_regions_warn_at_a_gauge_that_differs_and_at_a_step_and_elevation_is_not_logged(folder):
    stations = STATIONS.drop(columns="area").assign(elev_m=np.resize([5, 300, 40], 40))
    stations["basin"] = np.where(stations.lon < -97.5, "west", "east")
    is_west = VALUES.station.map(stations.set_index("station").basin) == "west"
    values = VALUES.assign(value=(VALUES.value / VALUES.groupby("station").value.transform("mean")) ** (1 + is_west))
    values.loc[values.station == "G03", "value"] *= 1.5
    run = made_up(folder, values=values, stations=stations, regions={"method": "column", "column": "basin"})
    line, said = run.ask(point=[f"p{n:04}" for n in range(1000)], lon=np.linspace(-99.5, -95.5, 1000), lat=42, elev_m=0)
    assert len(line) == 1000 and "on lon, lat and elev_m," in said["index_regression"][None]
    crossed = np.flatnonzero(line.region.to_numpy()[1:] != line.region.to_numpy()[:-1])
    assert crossed.size and {*line.index[crossed], *line.index[crossed + 1]} <= said["region_step"].keys()
    assert len(said["region_step"]) < 20
    gauge = stations.iloc[3]
    said = run.ask(lon=gauge.lon + np.array([0, 0.005, 0.05]), lat=gauge.lat, elev_m=gauge.elev_m)[1]
    assert (list(said["gauge_used"]), list(said["nearby_gauge"])) == (["a"], ["b"])


def test_the_view_and_the_exports_keep_the_newest_of_every_place_of_an_analysis(folder, db):
    VALUES.to_csv("peaks.csv", index=False)
    STATIONS.to_csv("stations.csv", index=False)
    first = Analysis(db, "peaks.csv", stations={"path": "stations.csv"}).results
    for points, area in ((["a", "b"], 100), (["b", "c"], 200)):
        last = regfreq.estimate(pd.DataFrame({"point": points, "lon": -97, "lat": 42, "area": area}), db)
    expected = [["a", 2], ["b", 3], ["c", 3]]
    assert last.ungauged_quantiles.point.tolist() == ["b", "c"]
    for rows in (
        last.place_quantiles,
        pd.read_csv(regfreq.export(first, "tables") / "place_quantiles.csv"),
        geopandas.read_file(regfreq.export(first, "out.gpkg"), layer="ungauged_quantiles_value"),
    ):
        assert rows[["point", "run_id"]].to_numpy().tolist() == expected
    count = ("query", "SELECT count(*) FROM place_quantiles", "--format", "csv", "--db", db)
    assert command(*count).out.split()[-1] == "3"
    assert Analysis(db, "peaks.csv", stations={"path": "stations.csv"}).results.place_quantiles.empty
    assert (command(*count).out.split()[-1], len(first.place_quantiles)) == ("0", 3)


@pytest.fixture(scope="module")
def iowa(shared, tmp_path_factory):
    return Analysis(
        tmp_path_factory.mktemp("iowa") / "store.db",
        shared / "data/usgs_spreadsheet/Iowa_1960_2020.csv",
        stations={"path": str(shared / "data/usgs_rdb/NWIS_Current_Streamflow_Site_Data.tsv")},
        regions={"method": "influence", "attributes": ["lon", "lat", "log:drain_area_va"]},
    )


@pytest.mark.parametrize(("gauge", "area"), [("05489000", 370), ("05454500", 3240)])
def test_in_iowa_a_bridge_just_above_a_gauge_gets_its_value(iowa, gauge, area):
    bridge = {"lon": [iowa.stations.lon[gauge] - 0.01], "lat": iowa.stations.lat[gauge], "drain_area_va": area}
    found, _ = iowa.ask(**bridge, gauge=gauge)
    assert found["quantile"]["a"] == pytest.approx(iowa.gauges["quantile"][gauge], rel=0.03)
    assert iowa.ask(**bridge)[0].equals(found)


def test_in_iowa_a_misnamed_area_gives_no_number(iowa):
    found, said = iowa.ask(lon=-93, lat=42, area=[1, 5000])
    assert found is None and list(said["not_estimated"]) == ["a", "b"]


@pytest.fixture(scope="module")
def texas(shared, tmp_path_factory):
    source, regions = shared / "data/atlas14/dur01h_ams_na14v11.txt", {"method": "cluster"}
    return {
        name: Analysis(tmp_path_factory.mktemp("texas") / "store.db", source, name, regions=regions)
        for name in ("index-flood", "spatial")
    }


def test_in_texas_regions_warn_where_the_continuous_model_has_no_need_to(texas):
    places = {"lon": [-95.1549, -98.605, -98.604], "lat": [29.4977, 32.85, 32.85]}
    said = texas["index-flood"].ask(**places)[1]
    assert "60-0011" in said["nearby_gauge"]["a"] and said["region_step"].keys() >= {"b", "c"}
    found, said = texas["spatial"].ask(**places | {"lon": [-95.1599, -98.605, -98.604]})
    assert found["quantile"]["a"] == pytest.approx(texas["spatial"].gauges["quantile"]["60-0011"], rel=0.01)
    assert found["quantile"]["b"] == pytest.approx(found["quantile"]["c"], rel=0.005)
    assert said.keys() <= {"unexplained_station"}


def test_in_texas_paris_and_houston_without_its_minus_sign_get_no_number(texas):
    for run in texas.values():
        found, said = run.ask(lon=[95.37, 2.35, -95.37], lat=[29.76, 48.86, 29.76])
        assert (list(found.index), list(said["not_estimated"])) == (["c"], ["a", "b"])


def test_in_galveston_each_foot_of_elevation_counts_alike_from_sea_level(texas):
    found, said = texas["index-flood"].ask(lon=-94.8, lat=29.3, elevation_ft=[0, 1, 10])
    at_sea, one_foot, ten_feet = np.log(found["quantile"])
    assert ten_feet - at_sea == pytest.approx(10 * (one_foot - at_sea))
    assert "on lon, lat and elevation_ft," in said["index_regression"][None]


def test_in_texas_the_surface_meets_every_gauge_and_has_no_step(texas):
    run = texas["spatial"]
    found, _ = run.ask(point=run.stations.index, lon=run.stations.lon.to_numpy(), lat=run.stations.lat.to_numpy())
    assert len(found) == 322
    misses = (found["quantile"] / run.gauges["quantile"] - 1).abs()
    assert misses.max() < 0.01

    degrees = 0.1 / 111.195
    gauges = run.stations[["lon", "lat"]].to_numpy()
    east = np.column_stack([degrees / np.cos(np.radians(gauges[:, 1])), np.zeros(322)])
    through_gauges = [gauges[:, None] + np.arange(-5, 6)[:, None] * step for step in (east[:, None], [0, degrees])]
    longitudes = np.arange(-103, -94, degrees / np.cos(np.radians(32.85)))
    across = np.column_stack([longitudes, np.full(len(longitudes), 32.85)])[None]
    for lines in (*through_gauges, across):
        cells = Cells(dict(zip(("lon", "lat"), lines.reshape(-1, 2).T, strict=True)))
        (table,) = run.model.quantiles(Query(cells, predictive=False)).tables.values()
        values = table.values.reshape(lines.shape[:2])
        assert np.abs(np.diff(np.log(values))).max() < 0.005


def test_a_place_that_draws_on_a_regulated_gauge_is_warned(tmp_path):
    flagged = VALUES.assign(flags=np.where(VALUES.station == DAM, "6", ""))
    rivers = made_up(tmp_path, values=flagged, screening={"regulated": "separate"})
    _, said = rivers.ask(**beside(DAM, [1, 3]), gauge=DAM)
    assert list(said["regulated_gauge"]) == ["a"] and DAM in said["regulated_gauge"]["a"]
    assert "regulated_gauge" not in rivers.ask(**beside("G03", [1]), gauge="G03")[1]
