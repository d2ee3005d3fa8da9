"""The one fallback: a gauge that an estimator cannot serve takes its quantiles from its region, as under `auto`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from regfreq.pipeline.estimators.protocol import Estimator, Fit, Network, Quantiles
from regfreq.pipeline.estimators.regional import Regional

FALLBACK = Regional("auto")


def regional_estimator(estimator: Estimator) -> Regional:
    """Return the estimator that fits the regions' growth curves in a run of this one."""
    return estimator if isinstance(estimator, Regional) else FALLBACK


def without(network: Network, served: Collection[str]) -> Network:
    """Return the network with regions that no longer serve these gauges, and still pool them."""
    choices = []
    for choice in network.regions:
        rest = tuple(station for station in choice.region.serves if station not in served)
        choices.append(choice._replace(region=replace(choice.region, serves=rest)))
    return network._replace(regions=choices)


@dataclass(frozen=True, eq=False)
class WithFallback(Fit):
    """The gauges of an estimator's fit, and then the others that the regional fit has."""

    first: Fit
    regional: Fit

    def at_gauges(self, return_periods: Sequence[float]) -> Quantiles:
        first, regional = self.first.at_gauges(return_periods), self.regional.at_gauges(return_periods)
        return Quantiles.joined([first, regional.only([gauge for gauge in regional.ids if gauge not in first.row_of])])

    def upper_limits(self) -> Mapping[str, float]:
        return {**self.regional.upper_limits(), **self.first.upper_limits()}
