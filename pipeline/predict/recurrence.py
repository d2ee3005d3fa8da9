"""Partial-duration return periods, for estimators that know only annual ones.

An estimator is given `Study.annual`, in which each return period is the annual one with the same quantile. Its fit is
then wrapped, so that everything after it asks and answers in the study's own return periods.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from regfreq.config.names import ANNUAL
from regfreq.config.study import Analysis
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.estimators.protocol import ContinuousFit, Fit, Places, Quantiles
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed

_SHORTEST_TRUSTED = 0.5  # years; F is 0.135


def in_recurrence(fit: Fit, analysis: Analysis) -> Fit:
    """Return a fit that takes the return periods of `analysis`, given one that takes annual ones."""
    if analysis.recurrence == ANNUAL:
        return fit
    return (_ConvertedSurface if isinstance(fit, ContinuousFit) else _Converted)(fit, analysis)


def check_frequent_periods(analysis: Analysis) -> Iterator[Finding]:
    if short := [period for period in analysis.return_periods if period < _SHORTEST_TRUSTED]:
        share = 1 - 1 / analysis.as_annual(short)[0]
        yield codes.FREQUENT_PERIOD(
            f"At T = {listed(f'{period:g}' for period in short)} the values rest on the lower tail of the annual "
            f"maxima: only {100 * share:.2g}% of years stay below the value at T = {short[0]:g}. Check them against a "
            "count of the events in a gauge's full series.",
            return_periods=short,
        )


@dataclass(frozen=True, eq=False)
class _Converted(Fit):
    annual: Fit
    analysis: Analysis

    def at_gauges(self, return_periods: Sequence[float]) -> Quantiles:
        return replace(self.annual.at_gauges(self.analysis.as_annual(return_periods)), return_periods=return_periods)

    def at_places(self, places: Places, return_periods: Sequence[float]) -> tuple[Quantiles, list[Finding]]:
        found, findings = self.annual.at_places(places, self.analysis.as_annual(return_periods))
        return replace(found, return_periods=return_periods), findings

    def left_out(self, return_periods: Sequence[float]) -> Quantiles | None:
        found = self.annual.left_out(self.analysis.as_annual(return_periods))
        return found and replace(found, return_periods=return_periods)

    def attributes_for(self, places: Sequence[Station], named: Sequence[str]) -> tuple[str, ...]:
        return self.annual.attributes_for(places, named)

    def area_exponent(self, area: str) -> float | None:
        return self.annual.area_exponent(area)

    def upper_limits(self) -> Mapping[str, float]:
        return self.annual.upper_limits()


class _ConvertedSurface(_Converted, ContinuousFit):
    annual: ContinuousFit

    @property
    def attributes(self) -> tuple[str, ...]:
        return self.annual.attributes

    def at_points(self, attributes: NDArray[np.float64], return_periods: Sequence[float]) -> Quantiles:
        found = self.annual.at_points(attributes, self.analysis.as_annual(return_periods))
        return replace(found, return_periods=return_periods)
