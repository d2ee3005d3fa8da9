import hashlib

import geopandas
import pandas as pd
import pytest
from shapely import LineString, MultiPolygon, Polygon, box

import regfreq
from support.cli import QUICK
from support.cli import regfreq as command
from support.records import analyze, findings, maxima, numbers

PLACES = {"A": (-74.5, 45.2), "B": (-74.2, 45.8), "C": (-73.5, 45.5), "D": (-73.1, 45.1)}
BASINS = {"01": box(-75, 45, -74, 46), "02": box(-74, 45, -73, 46)}
KEYS = {"method": "polygons", "path": "basins.gpkg", "column": "basin"}


def layer(shapes, crs="EPSG:4326"):
    return geopandas.GeoDataFrame({"BASIN": list(shapes)}, geometry=list(shapes.values()), crs=crs)


def write_study(places):
    maxima(places).to_csv("peaks.csv", index=False)
    rows = [(station, *place) for station, place in places.items()]
    pd.DataFrame(rows, columns=["station", "lon", "lat"]).to_csv("stations.csv", index=False)


def run(places=PLACES, decisions=(), **keys):
    write_study(places)
    settings = {"stations": {"path": "stations.csv"}, "regions": KEYS | keys, "decisions": list(decisions)}
    return regfreq.run(
        "peaks.csv",
        settings=settings
        | {"analysis": {"simulations": 100, "estimator": "index-flood"}, "bounds": {"method": "none"}},
    )


def members(results):
    return results.region_members.groupby("region").station.sum().to_dict()


def test_projected_polygons_give_the_regions_of_the_matching_column(shared, folder):
    table = pd.read_csv(shared / "data/hcdn/stations.csv", dtype={"station": str, "huc02": str})
    points = geopandas.GeoDataFrame(table, geometry=geopandas.points_from_xy(table.lon, table.lat), crs=4326)
    points = points.to_crs(5070)
    cells = geopandas.GeoDataFrame(geometry=points.voronoi_polygons()).sjoin(points)
    outlines = cells.dissolve("huc02").reset_index()[["huc02", "geometry"]]

    def regions_by(**keys):
        settings = {
            "stations": {"path": str(shared / "data/hcdn/stations.csv")},
            "regions": {"column": "huc02", **keys},
            "analysis": {"simulations": 100},
            "bounds": {"method": "none"},
        }
        return regfreq.run(shared / "data/hcdn/annual_max.csv", settings=settings)

    by_column = numbers(regions_by(method="column").region_members)
    assert len(by_column) == 702
    for path in ("hucs.gpkg", "hucs.shp", "hucs.geojson"):
        outlines.to_file(path)
        pd.testing.assert_frame_equal(numbers(regions_by(method="polygons", path=path).region_members), by_column)


def test_a_run_records_the_file_and_its_checksum(folder, db):
    write_study(PLACES)
    layer(BASINS).to_file("basins.geojson")
    settings = {"stations": {"path": "stations.csv"}, "regions": KEYS | {"path": "basins.geojson"}}
    results = regfreq.run("peaks.csv", db, settings=settings | {"bounds": {"method": "none"}})
    (row,) = results.view("run_sources", role="regions").itertuples()
    assert (row.source, row.checksum) == (
        "basins.geojson",
        hashlib.sha256((folder / "basins.geojson").read_bytes()).hexdigest(),
    )
    assert members(results) == {"01": "AB", "02": "CD"}


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_border_a_gap_and_an_overlap_are_each_reported(folder, crs):
    layer({"02": BASINS["02"], "01": BASINS["01"], "lake": box(-73.2, 45, -73, 45.2)}).to_crs(crs).to_file(
        "basins.gpkg"
    )
    results = run(PLACES | {"E": (-74, 45.5), "F": (-60, 45.5), "G": (-75, 45.5), "H": (None, None)})
    assert members(results) == {"01": "ABEG", "02": "C", "lake": "D"}
    doubts = findings(results, "ambiguous_region").set_index("station").message
    assert sorted(doubts.index) == ["D", "E"]
    assert "polygons of 02 and lake" in doubts["D"] and "border of 01 and 02" in doubts["E"]
    gaps = findings(results, "no_region").set_index("station").message
    assert "no polygon" in gaps["F"] and "no position" in gaps["H"]


def test_a_move_settles_a_border_and_a_gap(folder):
    layer(BASINS).to_file("basins.gpkg")
    moves = [{"move": station, "to": "02", "reason": "test"} for station in "EF"]
    results = run(PLACES | {"E": (-74, 45.5), "F": (-60, 45.5)}, moves)
    assert members(results) == {"01": "AB", "02": "CDEF"}
    assert not {"no_region", "ambiguous_region"} & set(results.findings.code)


def test_a_prefix_joins_polygons_and_their_border_is_none(folder):
    layer(BASINS).to_file("basins.gpkg")
    results = run(PLACES | {"E": (-74, 45.5)}, prefix=1)
    assert members(results) == {"0": "ABCDE"}
    assert findings(results, "ambiguous_region").empty


@pytest.mark.parametrize(
    ("shape", "crs"),
    [
        (box(178, -19, 182, -16), 4326),
        (box(-182, -19, -178, -16), 4326),
        (MultiPolygon([box(178, -19, 180, -16), box(-180, -19, -178, -16)]), 4326),
        (Polygon([(178, -19), (-178, -19), (-178, -16), (178, -16)]), 4326),
        (box(178, -19, 182, -16), 3460),
    ],
)
def test_a_polygon_may_span_the_antimeridian(folder, shape, crs):
    layer({"fiji": shape}).to_crs(crs).to_file("basins.gpkg")
    assert members(run({"A": (179, -17), "B": (-179, -17), "C": (180, -18), "D": (30, -17)})) == {"fiji": "ABC"}


def test_a_station_that_the_projection_cannot_reach_is_in_no_polygon(folder):
    layer(BASINS).to_crs("+proj=ortho +lat_0=45 +lon_0=-74 +datum=WGS84").to_file("basins.gpkg")
    results = run(PLACES | {"E": (106, -45)})
    assert (members(results), findings(results, "no_region").station.item()) == ({"01": "AB", "02": "CD"}, "E")


def test_analyze_takes_polygons_too(folder):
    write_study(PLACES)
    layer(BASINS).to_file("basins.gpkg")
    results = analyze(maxima(PLACES), stations=pd.read_csv("stations.csv"), regions=KEYS)
    assert members(results) == {"01": "AB", "02": "CD"}


def test_a_band_round_the_world_is_left_as_it_is(folder):
    layer({"north": box(-180, 0, 180, 90), "south": box(-180, -90, 180, 0)}).to_file("basins.gpkg")
    assert members(run(PLACES | {"E": (170, -5)})) == {"north": "ABCD", "south": "E"}


def test_what_is_repaired_or_left_out_is_reported(folder):
    bow_tie = Polygon([(-74, 45), (-73, 46), (-72, 47), (-73, 46), (-73, 45), (-74, 46)])
    shapes = {
        "01": BASINS["01"],
        "02": bow_tie,
        None: box(0, 0, 1, 1),
        "river": LineString([(0, 0), (1, 1)]),
        "x": None,
    }
    layer(shapes).to_file("basins.gpkg")
    results = run(PLACES | {"C": (-73.9, 45.5), "D": (-73.1, 45.5)})
    assert members(results) == {"01": "AB", "02": "CD"}
    endings = {message.rpartition(": ")[2] for message in findings(results, "doubtful_polygons").message}
    assert endings == {"feature 2.", "feature 3.", "feature 4 and 5."}


def test_a_layer_and_a_missing_system_can_be_named(folder):
    layer(BASINS).to_crs(32198).to_file("basins.shp")
    (folder / "basins.prj").unlink()
    assert members(run(path="basins.shp", crs="EPSG:32198")) == {"01": "AB", "02": "CD"}
    layer(BASINS).to_file("basins.gpkg", layer="small")
    layer({"all": box(-80, 40, -70, 50)}).to_file("basins.gpkg", layer="large")
    assert members(run(layer="large")) == {"all": "ABCD"}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"path": "absent.gpkg"}, "absent.gpkg: there is no such file"),
        ({"path": "stations.csv"}, "stations.csv: it is no GIS layer"),
        ({"path": "cut.gpkg"}, "cut.gpkg: "),
        ({"path": "points.gpkg"}, "points.gpkg: it has no polygons"),
        ({"path": "bare.shp"}, "regions.crs"),
        ({"path": "two.gpkg"}, "Set `regions.layer`"),
        ({"path": "*.gpkg"}, "must be one layer"),
        ({"layer": "other"}, "other"),
        ({"column": "BASSIN"}, 'Did you mean "BASIN"'),
        ({"crs": "EPSG:5070"}, "names its own coordinate system"),
        ({"crs": "nonsense"}, "no known coordinate system"),
    ],
)
def test_a_bad_layer_is_refused_before_a_database_is_made(folder, keys, words):
    write_study(PLACES)
    for name, sheet in (("basins.gpkg", "basins"), ("two.gpkg", "a"), ("two.gpkg", "b")):
        layer(BASINS).to_file(name, layer=sheet)
    layer({"01": BASINS["01"].centroid}).to_file("points.gpkg")
    layer(BASINS).to_crs(32198).to_file("bare.shp")
    (folder / "bare.prj").unlink()
    (folder / "cut.gpkg").write_bytes((folder / "basins.gpkg").read_bytes()[:3000])
    overrides = [f"--set=regions.{key}={value}" for key, value in (KEYS | keys).items()]
    outcome = command("run", "peaks.csv", "--stations", "stations.csv", *overrides, *QUICK)
    assert (outcome.code, words in outcome.err) == (2, True), outcome.err
    assert not (folder / "regfreq.db").exists()
