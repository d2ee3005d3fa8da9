"""An estimator is one module and one registry line. This module is one."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest

import regfreq
from regfreq.config.names import ESTIMATOR_NAMES
from regfreq.pipeline.estimators import ESTIMATORS, register
from regfreq.pipeline.estimators.protocol import Basis, Estimator, Fit, Group, Quantiles
from regfreq.pipeline.outputs.report.content import gather
from support.networks import network


class Exponential(Estimator):
    """Each gauge by itself has x(T) = mean × ln T, and a place has the mean of all the gauges."""

    name, version = "exponential", 1

    def groups(self, network, settings):
        return [Group(record.station, (record,), (record.station,), None, len(record)) for record in network.records]

    def fit(self, group, map_blocks):
        return {"mean": group.members[0].values.mean()}, []

    def load(self, fitted, gauges, settings):
        return ExponentialFit({station: numbers["mean"] for station, numbers in fitted.items()})


@dataclass(eq=False)
class ExponentialFit(Fit):
    means: dict
    serves_places = True

    @property
    def stations(self):
        return self.means

    def at_gauges(self, stations, return_periods):
        means, bases = (
            [self.means[station] for station in stations],
            [Basis("exponential", "record", "exp")] * len(stations),
        )
        return Quantiles.of(stations, bases, return_periods, means, np.outer(means, np.log(return_periods)))

    def at_places(self, places, return_periods):
        means = {place.station: np.mean(list(self.means.values())) for place in places.details}
        return ExponentialFit(means).at_gauges(list(means), return_periods)


@pytest.fixture
def registered():
    register(Exponential())
    yield
    del ESTIMATORS["exponential"]
    ESTIMATOR_NAMES.remove("exponential")


def test_it_is_published_validated_estimated_and_drawn(registered, folder):
    values, stations = network(5)
    values.to_csv("peaks.csv", index=False)
    stations.to_csv("stations.csv", index=False)
    settings = {"stations": {"path": "stations.csv"}, "analysis": {"estimator": "exponential", "simulations": 100}}
    means = values.groupby("station").value.mean()

    results = regfreq.run("peaks.csv", settings=settings)
    rows = results.site_quantiles
    assert len(rows) == 50
    assert rows["quantile"].tolist() == pytest.approx((rows.station.map(means) * np.log(rows.return_period)).tolist())

    skill = regfreq.validate("peaks.csv", settings=settings).validation.set_index(["return_period", "method"]).skill
    assert skill[2, "exponential"] < min(0, skill[2, "index-flood"])

    bridge = pd.DataFrame({"id": ["bridge"], "lon": -97.0, "lat": 42.0, "area": 100})
    places = regfreq.estimate(bridge).ungauged_quantiles
    assert places["quantile"].tolist() == pytest.approx((means.mean() * np.log(places.return_period)).tolist())

    lines = gather(results).tables["quantile_lines"]
    assert lines.return_period.min() < 2
    assert lines.value.tolist() == pytest.approx((lines.station.map(means) * np.log(lines.return_period)).tolist())
    assert "<path" in regfreq.figures.frequency_curve(results, "G00")._repr_svg_()
    assert regfreq.report(results).stat().st_size


def test_an_estimator_that_is_not_registered_is_refused_with_those_that_are():
    with pytest.raises(regfreq.InputError, match=r"'exponential' is no estimator. Choose from .*index-flood"):
        regfreq.analyze(network(5)[0], settings={"analysis": {"estimator": "exponential"}})
