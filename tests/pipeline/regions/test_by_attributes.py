import numpy as np
import pandas as pd
import pytest

from regfreq.config.errors import InputError
from support.records import analyze, findings, maxima, numbers

IDS = list("ABCDEFGHIJKL")
# Six stations astride the antimeridian, and six far to the west.
STATIONS = pd.DataFrame(
    {
        "station": IDS,
        "lon": [179.0, 179.5, 179.9, -179.8, -179.2, -178.4, 150.0, 150.4, 151.0, 151.7, 152.6, 153.9],
        "lat": -17.0 + 0.01 * np.arange(12),
        "area": 100.0 + np.arange(12),
    }
)
INFLUENCE = {"method": "influence", "station_years": 90}


def run(regions, stations=STATIONS, values=None, **sections):
    return analyze(maxima(IDS) if values is None else values, stations=stations, regions=regions, **sections)


def members(results):
    return results.region_members.groupby("region").station.sum().to_dict()


def served(results):
    return results.site_quantiles.drop_duplicates("station").set_index("station").region.to_dict()


def decide(**keys):
    return {**keys, "reason": "test"}


def test_clusters_span_the_antimeridian_and_the_count_is_explained():
    results = run({"method": "cluster"})
    assert members(results) == {"cluster A": "ABCDEF", "cluster G": "GHIJKL"}
    assert "Formed 2 clusters, of 6 to 6 stations" in findings(results, "cluster_count").message.item()


@pytest.mark.parametrize("regions", [{"method": "cluster", "count": 4}, INFLUENCE])
def test_the_order_of_rows_changes_nothing(regions):
    shuffled = run(regions, STATIONS.sample(frac=1, random_state=1), maxima(IDS).sample(frac=1, random_state=2))
    pd.testing.assert_frame_equal(numbers(shuffled.site_quantiles), numbers(run(regions).site_quantiles))


def test_a_station_takes_its_quantiles_from_its_own_region_alone():
    results = run(INFLUENCE)
    assert members(results)["C"] == "BCD"
    assert served(results) == {station: station for station in IDS}
    assert len(results.site_quantiles) == 12 * 10
    (family,) = set(results.site_quantiles.distribution)
    alone = analyze(maxima(IDS).query("station in ['B', 'C', 'D']"), analysis={"distribution": family})
    assert results.view("site_quantiles", station="C")["quantile"].tolist() == pytest.approx(
        alone.view("site_quantiles", station="C")["quantile"].tolist()
    )


def test_under_influence_a_station_placed_by_hand_is_no_one_s_neighbour():
    decisions = [decide(isolate="C"), decide(move="G", to="A"), decide(move="K", to="lakes")]
    results = run(INFLUENCE, decisions=decisions)
    found = members(results)
    assert (found["C"], found["A"], found["H"], found["lakes"]) == ("C", "ABDG", "HIJ", "K")
    assert [name for name, stations in found.items() if set(stations) & set("CGK")] == ["A", "C", "lakes"]
    assert served(results)["G"] == "A"
    assert findings(results, "new_region").station.tolist() == ["K"]


def test_a_move_to_a_station_that_was_itself_moved_away_is_warned_of():
    results = run(INFLUENCE, decisions=[decide(move="G", to="A"), decide(move="A", to="B")])
    assert (members(results)["A"], findings(results, "new_region").station.tolist()) == ("G", ["G"])


def test_a_lone_move_to_a_name_that_the_column_lacks_is_warned_of():
    moves = {"A": "2", "B": "02", "C": "lakes", "D": "lakes"}
    decisions = [decide(move=station, to=region) for station, region in moves.items()]
    stations = STATIONS.assign(huc=["01"] * 6 + ["02"] * 6)
    results = run({"method": "column", "column": "huc"}, stations, decisions=[*decisions, decide(isolate="E")])
    (warning,) = findings(results, "new_region").itertuples()
    assert (warning.station, warning.region) == ("A", "2") and "01 and 02" in warning.message


@pytest.mark.parametrize("regions", [{"method": "cluster", "count": 2}, INFLUENCE])
def test_a_flag_isolates_a_station(regions):
    values = maxima(IDS).assign(flags=lambda frame: np.where((frame.station == "B") & (frame.year == 1990), "6", ""))
    found = members(run(regions, values=values, screening={"isolate_flags": ["6"]}))
    assert {name: stations for name, stations in found.items() if "B" in stations} == {"B": "B"}


def test_a_move_leaves_the_other_clusters_and_their_names_alone():
    results = run({"method": "cluster", "count": 2}, decisions=[decide(move="A", to="cluster G")])
    assert members(results) == {"cluster A": "BCDEF", "cluster G": "AGHIJKL"}


@pytest.mark.parametrize("method", ["cluster", "influence"])
def test_a_station_without_a_usable_attribute_is_reported_and_stops_no_other(method):
    stations = STATIONS.astype({"area": object}).iloc[:-1]
    stations.loc[[0, 1, 2], "area"] = [None, 0, "large"]
    stations.loc[3, ["lon", "lat"]] = np.nan
    results = run(
        {"method": method, "attributes": ["lon", "lat", "log:AREA"]}, stations, analysis={"estimator": "index-flood"}
    )
    why = findings(results, "no_region").set_index("station").message
    assert list(served(results)) == list("EFGHIJK")
    for station, words in zip(
        "ABCDL", ["blank", "no logarithm", '"large"', "no position", "not in the station table"], strict=True
    ):
        assert words in why[station]


def test_durations_share_clusters_and_variables_do_not():
    rain = [
        maxima(ids, seed=minutes).assign(variable="rain", duration=minutes)
        for minutes, ids in ((60, IDS), (120, IDS[1:]))
    ]
    flow = maxima(IDS[6:]).assign(variable="flow", duration=0)
    found = run({"method": "cluster", "count": 2}, values=pd.concat([*rain, flow])).region_members
    of_rain = found[found.duration_minutes > 0]
    assert set(of_rain.region) == {"cluster A", "cluster G"}
    assert of_rain.groupby("station").region.nunique().max() == 1
    assert found[found.duration_minutes == 0].region.nunique() == 2


def test_too_few_years_and_a_constant_attribute_are_reported():
    results = run({"method": "influence", "attributes": ["lat", "area"]}, STATIONS.assign(area=7))
    assert set(members(results).values()) == {"".join(IDS)}
    assert "hold 360" in findings(results, "few_station_years").message.item()
    assert '"area"' in findings(results, "constant_attribute").message.item()


@pytest.mark.parametrize(
    ("regions", "words"),
    [
        ({"method": "cluster", "attributes": ["aera"]}, 'Did you mean "area"'),
        ({"method": "cluster", "attributes": ["soil"]}, 'text, such as "clay"'),
        ({"method": "cluster", "attributes": []}, "at least one"),
        ({"method": "cluster", "attributes": ["lat", "LAT"]}, "twice"),
        ({"method": "cluster", "attributes": ["log:lat"]}, "no attribute"),
        ({"method": "cluster", "count": 13}, "only 12 stations"),
        ({"method": "cluster", "station_years": 500}, 'no effect under method "cluster"'),
        ({"method": "influence", "count": 3}, 'set method = "cluster"'),
        ({"attributes": ["lat"]}, 'no effect under method "single"'),
        ({"method": "polygons", "column": "basin"}, "needs the key `path`"),
    ],
)
def test_bad_keys_are_refused(regions, words):
    with pytest.raises(InputError, match=words):
        run(regions, STATIONS.assign(soil="clay"))


def test_attributes_need_a_station_table():
    with pytest.raises(InputError, match=r"--stations.*has no positions"):
        analyze(maxima(IDS), regions={"method": "influence"})
