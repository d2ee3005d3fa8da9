"""The decision `use`, on twelve made-up gauges whose floods grow with their areas."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import ndtri

import regfreq
from regfreq.pipeline.outputs.report.content import gather
from support.cli import regfreq as command
from support.reading import usgs
from support.records import analyze, findings, maxima, record
from support.studies import SmallStudy

IDS = list("ABCDEFGHIJKL")
VALUES = maxima(IDS)
STATIONS = pd.DataFrame({"station": IDS, "basin": "all", "area": [50 + 10 * at + 9 * (at % 3) for at in range(12)]})
AMOUNTS = ["quantile", "lower_bound", "upper_bound"]
USES = {"A": "bulletin17c", "B": "lmoments:glo", "C": "weighted", "D": "regional", "E": "kernel"}


def decided(**uses):
    return [{"station": station, "use": use, "reason": "Practice"} for station, use in uses.items()]


def study(analysis=(), **sections):
    analysis = {"return_periods": [2, 10, 100], **dict(analysis)}
    return analyze(VALUES, stations=STATIONS, analysis=analysis, bounds={"replicates": 200}, **sections)


def amounts(results, view="site_quantiles", **where):
    return results.view(view, **where)[AMOUNTS].to_numpy(float)


def methods(results):
    return results.site_quantiles.groupby("station").method.first().to_dict()


@pytest.fixture(scope="module")
def plain():
    return study(at_site={"methods": ["lmoments:gev", "lmoments:glo", "bulletin17c", "kernel"]})


@pytest.fixture(scope="module")
def chosen():
    return study(decisions=decided(**USES))


def test_a_station_publishes_the_method_that_it_names_and_no_other_moves(plain, chosen):
    assert methods(chosen) == dict.fromkeys(IDS, "index-flood") | USES | {"D": "index-flood"}
    for station in "ABE":
        expected = amounts(plain, "site_estimates", station=station, method=USES[station])
        np.testing.assert_allclose(amounts(chosen, station=station), expected, rtol=1e-12)
    for station in "DFL":
        np.testing.assert_array_equal(amounts(chosen, station=station), amounts(plain, station=station))
    assert chosen.site_bulletin17c.station.tolist() == ["A"]
    assert findings(chosen, "decision_applied").station.tolist() == list(USES)


def test_the_weights_are_the_inverse_variances_of_the_logarithms():
    own = study({"estimator": "bulletin17c"}).view("site_quantiles", station="C", return_period=100).iloc[0]
    results = study(bulletin17c={}, decisions=decided(C="weighted"))
    others, z = gather(results).tables["sites"].set_index("station").loc["C"], ndtri(0.95)
    sd = np.array([own.rmse / own["quantile"], np.log(others.left_out_upper / others.left_out_lower) / (2 * z)])
    log = np.average(np.log([own["quantile"], others.left_out]), weights=sd**-2)
    expected = np.exp(log + np.array([0, -z, z]) * np.sum(sd**-2) ** -0.5)
    assert amounts(results, station="C", return_period=100)[0] == pytest.approx(expected, rel=1e-9)


def test_the_stored_model_draws_the_choice_at_any_return_period(chosen):
    lines = gather(chosen).tables["quantile_lines"]
    both = lines.merge(chosen.site_quantiles, on=["station", "return_period"])
    assert len(both) == 36 and both.value.tolist() == pytest.approx(both["quantile"].tolist(), rel=1e-12)
    assert (lines.query("station == 'C'").value.diff().dropna() > 0).all() and len(lines) > 100


def test_under_bulletin_17c_regional_is_the_index_flood_fit(plain):
    results = study({"estimator": "bulletin17c"}, decisions=decided(D="regional"))
    assert methods(results) == dict.fromkeys(IDS, "bulletin17c") | {"D": "index-flood"}
    np.testing.assert_allclose(amounts(results, station="D"), amounts(plain, station="D"), rtol=1e-12)


@pytest.mark.parametrize(
    ("sections", "why"),
    [
        ({"decisions": [*decided(C="weighted"), {"isolate": "C", "reason": "Dam"}]}, "other gauges give no estimate"),
        ({"decisions": decided(C="weighted"), "at_site": {"methods": ["kernel"]}}, "by kernel .* has no variance"),
    ],
)
def test_an_estimate_that_cannot_be_weighted_is_published_alone(sections, why):
    results = study(**sections)
    assert methods(results)["C"] in ("lmoments:gev", "kernel")
    assert findings(results, "decision_applied").message.str.contains(why).sum() == 1


def test_a_choice_that_cannot_be_followed_gives_an_error_and_no_number():
    results = analyze(VALUES, record("dry", [0] * 20 + [5, 7]), decisions=decided(dry="bulletin17c"))
    assert "dry" not in methods(results) and findings(results, "choice_failed").station.item() == "dry"


@pytest.mark.parametrize(("use", "message"), [("weighted", "needs the variances"), ("gev", '"lmoments:gev"')])
def test_a_choice_that_cannot_be_right_is_refused(use, message):
    with pytest.raises(regfreq.InputError, match=message):
        analyze(VALUES, decisions=decided(A=use))


def test_a_choice_for_no_station_is_reported():
    assert findings(analyze(VALUES, decisions=decided(Z="kernel")), "unused_decision").station.tolist() == ["Z"]


def test_a_place_that_names_the_gauge_takes_its_choice(folder):
    VALUES.to_csv("peaks.csv", index=False)
    STATIONS.to_csv("stations.csv", index=False)
    settings = {"analysis": {"simulations": 100}, "bounds": {"method": "none"}, "stations": {"path": "stations.csv"}}
    results = regfreq.run("peaks.csv", "a.db", settings=settings | {"decisions": decided(B="ml:ln2")}, workers=1)
    place = regfreq.estimate(pd.DataFrame({"id": ["bridge"], "area": STATIONS.area[1], "gauge": "B"}), "a.db")
    np.testing.assert_allclose(amounts(place, "ungauged_quantiles"), amounts(results, station="B"))


@pytest.mark.parametrize("use", ["bulletin17c", "regional"])
def test_a_historic_flood_is_fitted_where_the_station_uses_bulletin_17c(folder, use):
    peaks = [(f"{row.year}-05-01", row.value, "") for row in VALUES.query("station == 'A'").itertuples()]
    (folder / "peaks.txt").write_text(usgs(("1930-05-01", 300, "7"), *peaks))

    def run(estimator, **sections):
        settings = {"analysis": {"simulations": 100, "estimator": estimator}, "bounds": {"method": "none"}, **sections}
        return regfreq.run("peaks.txt", settings=settings, workers=1)

    same, other = ("bulletin17c", "index-flood") if use == "bulletin17c" else ("index-flood", "bulletin17c")
    results = run(other, decisions=decided(**{"01234567": use}))
    np.testing.assert_allclose(amounts(results), amounts(run(same)), rtol=1e-12)
    assert results.site_bulletin17c.n.tolist() == [81] and results.historic_peaks.empty == (use == "bulletin17c")


def test_under_the_spatial_estimator_the_weighted_value_lies_between_its_two_estimates():
    ids, sections = (
        list("ABCDEFGHIJKLMNOPQRST"),
        {"at_site": {"methods": ["lmoments:gev"]}, "bounds": {"replicates": 200}},
    )
    stations = pd.DataFrame({"station": ids, "basin": "all", "area": 50 + 10 * np.arange(20)})
    sections |= {"analysis": {"estimator": "spatial"}, "spatial": {"attributes": ["log:area"]}}
    results = analyze(maxima(ids), stations=stations, decisions=decided(C="weighted"), **sections)
    own = amounts(results, "site_estimates", station="C", method="lmoments:gev", return_period=100)[0]
    others = gather(results).tables["sites"].set_index("station").left_out["C"]
    weighted = amounts(results, station="C", return_period=100)[0]
    assert min(own[0], others) < weighted[0] < max(own[0], others) and weighted[2] / weighted[1] < own[2] / own[1]


def test_diff_and_site_give_a_station_on_its_own_record_its_own_causes(folder):
    rivers = SmallStudy(folder, "a.db")
    rivers.run()
    rivers.append('[[decisions]]\nstation = "A"\nuse = "bulletin17c"\nreason = "Practice"\n')
    assert findings(rivers.run(), "family_changed").empty
    assert "method of station A: partial-pooling -> bulletin17c" in rivers.command("diff").out
    assert "Quantiles from its own record, by bulletin17c" in rivers.command("site", "A").out
    rivers.put("A", 1990, 120)
    rivers.put("B", 1991, 130)
    rivers.run()
    moves = command("diff", "--station", "A", "--format", "csv", "--db", "a.db").out
    assert "station A, 1990" in moves and "station B" not in moves
