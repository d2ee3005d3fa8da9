"""Each station's published method, as stored fits that are laid over the estimator's.

A `use` decision names one. Without a decision, a gauge that has historic or censored floods is `weighted`.

`weighted` combines a station's own quantile Qs with the one that the other gauges give without it, Qr. With Vs and Vr
the variances of their logarithms,

    ln Q = w ln Qs + (1 − w) ln Qr,    where w = Vr / (Vs + Vr),    and ln Q has the variance Vs Vr / (Vs + Vr).

Simulated variances exist only at the study's return periods. Between those w is linear in ln T, and beyond them level.
Where one of the two has no variance, the other stands alone.
"""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from regfreq.config.decisions import Decision
from regfreq.config.names import BULLETIN17C, REGIONAL, WEIGHTED
from regfreq.config.study import StationMethod, Study
from regfreq.db.rows import Finding, FitNumbers, Note, RunChoice
from regfreq.pipeline.estimators import at_site, bulletin17c
from regfreq.pipeline.estimators.protocol import Fit, Numbers, Quantiles
from regfreq.pipeline.execution.work import Work, WorkCache
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import amount, listed, nearest_period
from regfreq.pipeline.records.record import Quantity, StationRecord


class Choice(NamedTuple):
    """The method of one station."""

    use: str
    own_method: str | None
    """The at-site method that it needs. `regional` needs none."""
    numbers: Numbers
    """That method's stored fit, which is empty where it has none."""

    @classmethod
    def load(cls, row: RunChoice, fits: Mapping[str, FitNumbers]) -> Self:
        if row.digest is None:
            return cls(row.choice, row.own_method, {})
        read = bulletin17c.FloodFrequency().numbers if row.own_method == BULLETIN17C else at_site.stored_numbers
        return cls(row.choice, row.own_method, read(fits[row.digest]))


@dataclass(frozen=True, eq=False)
class Choices(Fit):
    """The gauges of one variable and duration, each by its published method."""

    fit: Fit
    """The estimator's quantiles at the gauges."""
    pooled: Fit
    """Those that pool the gauges, for `regional`. They differ under an estimator that fits each gauge alone."""
    others: Fit
    """The fit that estimates a gauge from the others, for `weighted`."""
    of_station: Mapping[str, Choice]
    settings: Study

    def at_gauges(self, return_periods: Sequence[float]) -> Quantiles:
        """Return every gauge's quantiles. One whose choice cannot be followed has none, and nothing stands in."""
        estimated = self.fit.at_gauges(return_periods)
        if not self.of_station:
            return estimated
        parts = [estimated.only([station for station in estimated.ids if self._followed.get(station, "") == ""])]
        if regional := [station for station, use in self._followed.items() if use == REGIONAL]:
            parts.append(self.pooled.at_gauges(return_periods).only(regional))
        others = self.others.left_out(return_periods) if WEIGHTED in self._followed.values() else None
        for station, use in self._followed.items():
            if use == WEIGHTED and others:
                parts.append(self._weighted(self._own(station, return_periods), others.only([station])))
            elif use and use != REGIONAL:
                parts.append(self._own(station, return_periods))
        return Quantiles.joined(parts)

    def upper_limits(self) -> Mapping[str, float]:
        limits = {
            station: limit for station, limit in self.fit.upper_limits().items() if not self._followed.get(station)
        }
        pooled = self.pooled.upper_limits()
        limits |= {station: pooled[station] for station, use in self._followed.items() if use == REGIONAL}
        floods = [station for station, use in self._followed.items() if use == BULLETIN17C]
        fits = {station: bulletin17c.FittedStation(**self.of_station[station].numbers) for station in floods}
        return {**limits, **bulletin17c.StationFits(fits, self.settings.bounds.level).upper_limits()}

    @cached_property
    def _followed(self) -> dict[str, str | None]:
        """By station, the method that it gets: "" for the estimator's, and None if it gets no quantiles."""
        followed: dict[str, str | None] = {}
        for station, (use, own_method, numbers) in self.of_station.items():
            if station in self.obstacles:
                followed[station] = None
            elif use == WEIGHTED and not numbers:
                followed[station] = ""
            else:
                followed[station] = own_method if use == WEIGHTED and self._why_alone(station) else use
        return followed

    @cached_property
    def obstacles(self) -> dict[str, str]:
        """For each station whose choice cannot be followed, why not and what to do."""
        return {station: why for station in self.of_station if (why := self._obstacle(station))}

    def describe(self, station: str) -> str:
        """Say how a station's quantiles are made."""
        use, own_method, numbers = self.of_station[station]
        if use != WEIGHTED:
            return "Published the regional estimate" if use == REGIONAL else f"Published its own estimate, by {use}"
        if not numbers:
            return f"Published the estimator's value and no weighted one, since {own_method} has no fit to its record"
        if why := self._why_alone(station):
            return f"Published its own estimate by {own_method} and no weighted one, since {why}"
        own, others = self._parts(station)
        at = self._periods.index(nearest_period(self._periods))
        return (
            f"Published a weighted estimate. At T = {self._periods[at]:g} its own {amount(own.values[0, at])}, by "
            f"{own_method}, has a weight of {self._weights(station)[at]:.1%}, and the {amount(others.values[0, at])} "
            f"of {others.methods[0]} without its record has the rest"
        )

    @property
    def _periods(self) -> Sequence[float]:
        return self.settings.analysis.return_periods

    @cached_property
    def _left_out(self) -> Quantiles | None:
        return self.others.left_out(self._periods)

    @cached_property
    def _pooled_ids(self) -> set[str]:
        return set(self.pooled.at_gauges(self._periods).ids)

    def _own(self, station: str, return_periods: Sequence[float]) -> Quantiles:
        _, own_method, numbers = self.of_station[station]
        annual = self.settings.analysis.as_annual(return_periods)
        if own_method == BULLETIN17C:
            fitted = {station: bulletin17c.FittedStation(**numbers)}
            found = bulletin17c.station_quantiles(fitted, annual, self.settings.bounds.level)
        else:
            found = at_site.FittedRecord(**numbers).quantiles(station, annual)
        return replace(found, return_periods=return_periods)

    def _parts(self, station: str) -> tuple[Quantiles, Quantiles]:
        """Return a weighted station's own estimate and the other gauges', at the study's return periods."""
        assert self._left_out is not None
        return self._own(station, self._periods), self._left_out.only([station])

    def _weights(self, station: str) -> NDArray[np.float64]:
        """Return the weight of its own estimate at each of the study's return periods.

        If it would move to the lower estimate so fast that a rarer flood came out smaller, that of 100 years is kept.
        """
        own, others = self._parts(station)
        weights = (_log_variances(others) / (_log_variances(own) + _log_variances(others)))[0]
        gap, rise = np.log(own.values[0] / others.values[0]), np.diff(np.log([own.values[0], others.values[0]]))
        for end in (slice(None, -1), slice(1, None)):  # the slope of ln Q at both ends of each step
            if (weights[end] * rise[0] + (1 - weights[end]) * rise[1] + np.diff(weights) * gap[end] < 0).any():
                return np.full_like(weights, weights[self._periods.index(nearest_period(self._periods))])
        return weights

    def _weighted(self, own: Quantiles, others: Quantiles) -> Quantiles:
        weight = np.interp(np.log(own.return_periods), np.log(self._periods), self._weights(own.ids[0]))
        values = np.maximum(own.values, 0) ** weight * np.maximum(others.values, 0) ** (1 - weight)
        sd = np.sqrt(weight**2 * _log_variances(own) + (1 - weight) ** 2 * _log_variances(others))
        sd = sd if self.settings.bounds.method != "none" else np.full_like(sd, np.nan)
        spread = np.exp(ndtri((1 + self.settings.bounds.level) / 2) * sd)
        amounts = {"values": values, "lower": values / spread, "upper": values * spread, "rmse": values * sd}
        return replace(own, methods=[WEIGHTED], growth_factors=values / own.index_values[:, None], **amounts)

    def _obstacle(self, station: str) -> str | None:
        use, own_method, numbers = self.of_station[station]
        if use == REGIONAL:
            return None if station in self._pooled_ids else "its region has no curve for it. Choose another method"
        return None if numbers or use == WEIGHTED else f"{own_method} has no fit to its record. Choose another method"

    def _why_alone(self, station: str) -> str | None:
        """Say why a station's own estimate cannot be weighted with the others', if it cannot."""
        if self._left_out is None or station not in self._left_out.row_of:
            return "the other gauges give no estimate for it: it is isolated or alone, or lacks their attributes"
        for part in self._parts(station):
            if (missing := ~np.isfinite(_log_variances(part)[0])).any():
                periods = listed(f"{period:g}" for period in np.compress(missing, self._periods))
                return f"the estimate by {part.methods[0]} has no variance of its logarithm at T = {periods}"
        return None


def with_common_index(
    found: Mapping[Quantity, Quantiles], choices: Mapping[Quantity, Choices]
) -> dict[Quantity, Quantiles]:
    """Give the estimator's index to each station whose method differs between these durations. Its values stay.

    `[idf]` averages growth factors across durations, and one method's index is a mean where another's is a median.
    """
    methods = defaultdict(set)
    for quantiles in found.values():
        for station, method in zip(quantiles.ids, quantiles.methods, strict=True):
            methods[station].add(method)
    rescaled = dict(found)
    for quantity in found.keys() & choices.keys():
        own = found[quantity]
        if mixed := [each for each in choices[quantity].of_station if each in own.row_of and len(methods[each]) > 1]:
            fitted, index = choices[quantity].fit.at_gauges(own.return_periods), own.index_values.copy()
            for station in fitted.row_of.keys() & mixed:
                index[own.row_of[station]] = fitted.index_values[fitted.row_of[station]]
            rescaled[quantity] = replace(own, index_values=index, growth_factors=own.values / index[:, None])
    return rescaled


def _log_variances(found: Quantiles) -> NDArray[np.float64]:
    """Return the variance of each quantile's natural logarithm, or NaN where it has none above zero."""
    return np.square(found.rmse / np.where((found.values > 0) & (found.rmse > 0), found.values, np.nan))


def fit_choices(
    cache: WorkCache, records: Sequence[StationRecord], settings: Study
) -> tuple[tuple[list[RunChoice], dict[str, FitNumbers]], list[Finding]]:
    """Fit the at-site methods that stations are published by. Return a row for each, and the fits by digest."""
    at_duration = lru_cache(settings.at)
    methods = {
        record: method
        for record in records
        if (
            method := at_duration(record.quantity.duration_minutes).method_of(
                record.station, has_history=record.has_history
            )
        )
    }
    if any(method.own == BULLETIN17C for method in methods.values()):
        bulletin17c.require_options(records, settings)
    work = {record: _work(record, method, settings) for record, method in methods.items() if method.own}
    outcomes = dict(zip(work, cache.compute("chosen methods", list(work.values())) if work else (), strict=True))
    reported = (BULLETIN17C, *(settings.at_site.methods if settings.at_site else ()))  # these give their own notes
    rows, fits, findings = [], {}, []
    for record, method in methods.items():
        result = outcomes[record].result if method.own else None
        rows.append(RunChoice(record.station, *record.quantity[:2], *method, result.digest if result else None))
        if result:
            fits[result.digest] = result.rows(FitNumbers)[0]
        if method.own and method.own not in reported:
            notes = result.rows(Note) if result else [at_site.no_fit(method.own, outcomes[record].failure)]
            findings += [record.tag(Finding(*note)) for note in notes]
    return (rows, fits), findings


def _work(record: StationRecord, method: StationMethod, settings: Study) -> Work:
    if method.own != BULLETIN17C:
        return at_site.fit_work(record, method.own or "", settings)
    group = bulletin17c.station_group(record, settings)
    if method.use == WEIGHTED:  # its variance comes with its limits
        group = replace(group, options=group.options._replace(has_limits=True))
    return bulletin17c.FloodFrequency().work(group)


def choice_findings(
    choices: Mapping[Quantity, Choices], joined: Container[Quantity], settings: Study
) -> Iterator[Finding]:
    """Say how each station's own method was applied, and warn of each `use` decision that matches no station."""
    applied = set()
    for quantity, chosen in choices.items():
        decisions = {each.station: each for each in settings.at(quantity.duration_minutes).decisions if each.use}
        until = ", before the durations are joined" if quantity in joined else ""
        for station in chosen.of_station:
            decision = decisions.get(station)
            applied.add(decision)
            if decision is None:
                message = f"Its historic or censored floods count. {chosen.describe(station)}."
                yield quantity.tag(codes.CENSORED_PEAKS(message, station=station).as_info())
            elif why := chosen.obstacles.get(station):
                message = f"{_named(decision)} cannot be followed, so it has no quantiles{until}: {why}."
                yield quantity.tag(codes.CHOICE_FAILED(message, station=station))
            else:
                message = f"{chosen.describe(station)}{until}: {decision.reason}"
                yield quantity.tag(codes.DECISION_APPLIED(message, station=station))
    for decision in settings.decisions:
        if decision.use and decision not in applied:
            problem = "matches no fitted station, or is overridden. Check the spelling and any leading zeros."
            yield codes.UNUSED_DECISION(f"{_named(decision)} {problem}", station=decision.station, use=decision.use)


def _named(decision: Decision) -> str:
    return f'The decision station = "{decision.station}", use = "{decision.use}"'
