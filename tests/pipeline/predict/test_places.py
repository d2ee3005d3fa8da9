import io
import json

import geopandas
import numpy as np
import pandas as pd
import pytest
from shapely import box

import regfreq
from support.cli import regfreq as command
from support.records import record

RNG = np.random.default_rng(0)
GAUGES = pd.DataFrame(
    {
        "station": [f"G{number:02}" for number in range(20)],
        "lon": np.repeat([10.0, 20.0], 10) + RNG.uniform(-1, 1, 20),
        "lat": 50 + RNG.uniform(-1, 1, 20),
        "area": np.tile(np.geomspace(10, 1000, 10), 2),
        "basin": np.repeat(["01", "02"], 10),
    }
)
SHAPES = RNG.gumbel(1, 0.3, (20, 30))
PLACES = pd.DataFrame(
    {"point": ["west", "east"], "lon": [10.0, 20.0], "lat": 50.0, "area": [100, 200], "basin": [1, 2]}
)
COLUMN = {"method": "column", "column": "basin"}


def peaks(shapes=SHAPES, noise=0.0):
    """Each gauge's mean is 3 × area^0.8."""
    means = 3 * GAUGES.area**0.8 * np.exp(noise * np.resize([1, -1], 20))
    return pd.concat(map(record, GAUGES.station, shapes * (means.to_numpy() / shapes.mean(axis=1))[:, None]))


def analyse(regions=COLUMN, values=None, db=None, **sections):
    (peaks() if values is None else values).to_csv("peaks.csv", index=False)
    GAUGES.to_csv("stations.csv", index=False)
    settings = {
        "stations": {"path": "stations.csv"},
        "regions": regions,
        "analysis": {
            "estimator": "index-flood",
            "distribution": "gev",
            "simulations": 100,
            "return_periods": [10, 100],
        },
        "bounds": {"replicates": 200},
    }
    return regfreq.run("peaks.csv", db, settings=settings | sections)


def estimate(places=PLACES, *options, code=0):
    places.to_csv("places.csv", index=False)
    outcome = command("estimate", "places.csv", "--format", "csv", *options)
    assert outcome.code == code, outcome.err
    rows = pd.read_csv(io.StringIO(outcome.out), dtype={"region": str}) if outcome.out else None
    return rows, outcome.err


def regions_of(rows):
    return dict(zip(rows.point, rows.region, strict=True))


def nearest(lon):
    return GAUGES.station[np.hypot((GAUGES.lon - lon) * np.cos(np.radians(50)), GAUGES.lat - 50).idxmin()]


@pytest.mark.parametrize(
    ("regions", "expected"),
    [
        ({}, ("all", "all")),
        (COLUMN, ("01", "02")),
        ({"method": "polygons", "path": "basins.gpkg", "column": "name"}, ("W", "E")),
        ({"method": "cluster", "count": 2}, ("cluster G00", "cluster G10")),
        ({"method": "influence", "station_years": 150}, (nearest(10), nearest(20))),
    ],
)
def test_a_place_gets_the_regression_s_index_and_its_region_s_curve_from_the_store_alone(folder, regions, expected):
    outlines = geopandas.GeoDataFrame(
        {"name": ["W", "E"]}, geometry=[box(5, 45, 15, 55), box(15, 45, 25, 55)], crs=4326
    )
    outlines.to_crs(3035).to_file("basins.gpkg")
    curves = analyse(regions).growth_curves.query("chosen").set_index(["region", "return_period"]).growth_factor
    for name in ("peaks.csv", "stations.csv", "basins.gpkg"):
        (folder / name).unlink()
    rows, messages = estimate()
    assert regions_of(rows) == dict(zip(("west", "east"), expected, strict=True))
    for row in rows.itertuples():
        index = 3 * {"west": 100, "east": 200}[row.point] ** 0.8
        assert row.quantile == pytest.approx(index * curves[row.region, row.return_period], rel=1e-4)
        assert row.lower_bound < 0.99 * row.quantile < 1.01 * row.quantile < row.upper_bound
    assert "regressed on lon, lat and log:area, over all 20 gauges" in messages


def test_the_bounds_are_wider_than_those_of_the_index(folder):
    analyse(values=peaks(noise=0.2))
    rows, _ = estimate()
    assert (rows.index_upper_bound / rows.index_value).between(1.35, 1.6).all()
    assert (rows.upper_bound / rows.lower_bound > rows.index_upper_bound / rows.index_lower_bound).all()


def test_an_estimate_is_a_run_of_its_own_kind_on_the_run_that_was_asked_for(folder, db):
    first = analyse(db=db)
    assert command("adopt", first.run_id, "--db", db).code == 0
    before = analyse(values=peaks().assign(value=lambda frame: 2 * frame.value), db=db).site_quantiles
    (latest, _), (adopted, said) = estimate(PLACES, "--db", db), estimate(PLACES, "--db", db, "--run", "adopted")
    assert latest["quantile"].tolist() == pytest.approx((2 * adopted["quantile"]).tolist())
    assert "from run 1," in said
    results = regfreq.open_results(db)
    pd.testing.assert_frame_equal(results.site_quantiles, before)
    assert results.runs.kind.tolist() == ["analysis", "analysis", "estimate", "estimate"]
    assert results.ungauged_quantiles.run_id.tolist() == [4] * 4
    assert regfreq.open_results(db, run=4).run_sources.role.tolist() == ["points"]
    assert "of the kind `estimate`" in estimate(PLACES, "--db", db, "--run", 4, code=2)[1]


def test_a_projected_layer_and_projected_columns_give_the_same_as_degrees(folder):
    analyse()
    points = geopandas.GeoSeries.from_xy(PLACES.lon, PLACES.lat, crs=4326).to_crs(3035)
    bare = PLACES.drop(columns=["lon", "lat"])
    geopandas.GeoDataFrame(bare, geometry=points).to_file("places.gpkg")
    from_layer = [row["quantile"] for row in json.loads(command("estimate", "places.gpkg", "--format", "json").out)]
    from_columns, _ = estimate(bare.assign(x=points.x, y=points.y), "--crs", "EPSG:3035")
    expected = pytest.approx(estimate()[0]["quantile"].tolist())
    assert (from_layer, from_columns["quantile"].tolist()) == (expected, expected)


def test_an_extrapolation_is_warned_of(folder):
    analyse()
    more = pd.DataFrame({"point": ["large", "between"], "lon": [10, 14], "lat": 50, "area": [5000, 100], "basin": 1})
    _, messages = estimate(pd.concat([PLACES, more]), "--attribute", "log:area")
    assert "large: Its area is 5,000, and the gauges' run from 10 to 1" in messages
    assert messages.count("outside_range") == 1
    assert "between: Each attribute is within" in estimate(more, "--attribute", "lon")[1]


@pytest.mark.parametrize(
    ("regions", "places", "words"),
    [
        (COLUMN, PLACES.assign(slope=[1, 2]), '"slope": 0 of the 20 gauges'),
        ({"method": "cluster", "attributes": ["lon", "lat"]}, PLACES.drop(columns="basin"), '"area": regions.attrib'),
    ],
)
def test_a_column_that_the_index_ignores_is_warned_of(folder, regions, places, words):
    analyse(regions)
    messages = estimate(places.assign(remark="a bridge"))[1]
    assert words in messages and messages.count("unused_attribute") == 1
    assert "unused_attribute" not in estimate(places, "--attribute", "lon")[1]


@pytest.mark.parametrize("places", [PLACES.rename(columns={"area": "km2"}), PLACES.assign(area=["100 km2", "200 km2"])])
def test_an_area_that_is_misnamed_or_text_gives_no_number(folder, places):
    analyse()
    assert "The gauges have that area" in estimate(places, code=1)[1]


def test_one_bad_place_stops_no_other(folder):
    analyse()
    bad = pd.DataFrame({"point": list("abc"), "lon": 10, "lat": 50, "area": [None, 0, 50], "basin": [1, 1, 7]})
    rows, messages = estimate(pd.concat([PLACES, bad]), code=3)
    assert set(rows.point) == {"west", "east"}
    assert all(words in messages for words in ('a: Its "area" is blank', "no logarithm", 'its region, "7"'))
    assert "No place could be estimated" in estimate(bad, code=1)[1]


def test_a_place_that_names_no_region_takes_the_nearest_gauge_s_with_a_warning(folder):
    analyse()
    rows, messages = estimate(PLACES.drop(columns="basin"))
    assert (regions_of(rows), messages.count("nearest_region")) == ({"west": "01", "east": "02"}, 2)


def test_a_gauge_placed_by_hand_guides_no_place_and_an_isolated_one_is_not_regressed(folder):
    values = peaks()
    values.loc[values.station == nearest(10), "value"] *= 0.1
    decisions = [
        {"isolate": nearest(10), "reason": "dam"},
        {"move": nearest(20), "to": "cluster G00", "reason": "karst"},
    ]
    analyse({"method": "cluster", "count": 2}, values, decisions=decisions)
    rows, messages = estimate()
    assert regions_of(rows) == {"west": "cluster G00", "east": "cluster G10"}
    assert rows.index_value.iloc[-1] == pytest.approx(3 * 100**0.8, rel=1e-4)
    assert f"without an attribute: {nearest(10)}." in messages


def test_without_bounds_in_the_analysis_only_the_index_has_any(folder):
    analyse(bounds={"method": "none"})
    rows, _ = estimate()
    assert rows.lower_bound.isna().all() and rows.index_lower_bound.notna().all()


def test_no_depth_falls_with_duration_at_a_place(folder):
    short, long = peaks().assign(duration=60), peaks(2 + SHAPES).assign(duration=120)
    analyse(values=pd.concat([short, long]).assign(variable="rain", unit="mm"), idf={"join": False})
    rows, messages = estimate()
    wide = rows.pivot(index=["point", "return_period"], columns="duration_minutes", values="quantile")
    assert wide[120].tolist() == wide[60].tolist()
    assert "2 duration_crossing" in messages


@pytest.mark.parametrize(
    ("regions", "places", "options", "words"),
    [
        ({"method": "cluster", "attributes": ["log:area"]}, PLACES.drop(columns="area"), (), "places.csv has no such"),
        ({"method": "influence"}, PLACES.drop(columns=["lon", "lat"]), (), "places.csv has no positions"),
        ({}, PLACES.assign(slope=1), ("--attribute", "slope"), "station table of run 1 has no such column"),
        ({}, PLACES, ("--attribute", "log:lat"), "is no attribute"),
        ({}, PLACES[:0], (), "places.csv"),
        ({}, PLACES, ("--run", "adopted"), "no adopted run"),
    ],
)
def test_bad_input_is_refused_and_leaves_no_run(folder, regions, places, options, words):
    results = analyse(regions, bounds={"method": "none"})
    assert words in estimate(places, *options, code=2)[1]
    assert len(results.runs) == 1
