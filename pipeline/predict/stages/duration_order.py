"""Keeps each gauge's or place's quantiles, and their bounds, in order across durations."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from regfreq.db.result import Result
from regfreq.db.rows import ConditionalQuantile, Finding, SiteEstimate
from regfreq.pipeline.estimators.protocol import Quantiles
from regfreq.pipeline.findings.codes import BOUNDS_RAISED, DURATION_CROSSING
from regfreq.pipeline.findings.wording import amount, duration, listed
from regfreq.pipeline.predict.query import Answer, Cells, Query
from regfreq.pipeline.records.record import Quantity, StationRecord, comparable, depth_scale

if TYPE_CHECKING:
    from regfreq.pipeline.predict.model import Model

_OF_CELLS = "have durations that cross. A depth was raised to the shorter one's, and any other value was kept"


class _Shorter(NamedTuple):
    """Each site's results at its previous duration, by site and return period. NaN where it has none."""

    minutes: NDArray[np.float64]
    scale: NDArray[np.float64]
    """This is the `depth_scale` of that duration."""
    values: NDArray[np.float64]
    predictive: NDArray[np.float64]
    rmse: NDArray[np.float64]
    lower: NDArray[np.float64]
    """The highest of all shorter durations, as is `upper`."""
    upper: NDArray[np.float64]


class _Step(NamedTuple):
    """One duration's results as they were given and as they are kept, beside those of the previous duration."""

    quantity: Quantity
    given: Quantiles
    kept: Quantiles
    shorter: _Shorter
    sign: NDArray[np.float64]
    """For each site, 1 where values should rise with the duration, and −1 where they should fall."""

    @property
    def crosses(self) -> NDArray[np.bool_]:
        return self.sign[:, None] * (self.given.values - self.shorter.values) < 0


def order_durations(model: "Model", query: Query, answer: Answer) -> Answer:
    """Report where two durations that were fitted apart cross, and raise a depth to that of the shorter duration.

    An intensity is compared and raised as the depth that it stands for, and stays in its own unit.
    """
    tables, findings, crossed = dict(answer.tables), [], set()
    joined = {idf.observed[0].variable for idf in model.idf}
    for durations in comparable(
        quantity for quantity in tables if not (quantity.as_depth and quantity.variable in joined)
    ):
        for step in _from_the_shortest({quantity: tables[quantity] for quantity in durations}):
            tables[step.quantity] = step.kept
            if isinstance(query.targets, Cells):
                crossed |= {step.given.ids[row] for row in np.nonzero(step.crosses)[0].tolist()}
                continue
            for finding in (*_crossings(step), *_raised_bounds(step)):
                region = step.given.bases[step.given.row_of[finding.station or ""]].region
                findings.append(step.quantity.tag(finding._replace(region=region)))
    if crossed:
        findings.append(DURATION_CROSSING(_OF_CELLS, cells=len(crossed)))
    return answer.with_tables(tables, findings)


def check_site_durations(results: Sequence[Result], records: Sequence[StationRecord]) -> Iterator[Finding]:
    """Report where a station's at-site or non-stationary quantiles cross. Each is fitted apart, and none is raised."""
    if not (series := comparable({record.quantity for record in records})):
        return
    tables: dict[tuple[str, str, int], dict[tuple[str, int | None, float], float]] = defaultdict(dict)
    for result in results:
        for row in result.rows(SiteEstimate):
            tables[row[:3]][row.method, None, row.return_period] = row.quantile
        for each in result.rows(ConditionalQuantile):
            tables[each[:3]]["non-stationary models", each.year, each.return_period] = each.quantile
    for durations in series:
        by_station = defaultdict(list)
        for record in records:
            if record.quantity in durations and (record.station, *record.quantity[:2]) in tables:
                by_station[record.station].append(record)
        for own in by_station.values():
            rises = durations[0].as_depth or own[-1].values.mean() >= own[0].values.mean()
            previous: dict[tuple[str, int | None, float], tuple[Quantity, float]] = {}
            for record in own:
                table = tables[record.station, *record.quantity[:2]]
                yield from map(record.tag, _site_crossings(record.quantity, table, previous, 1 if rises else -1))
                previous |= {key: (record.quantity, value) for key, value in table.items()}


def _site_crossings(
    quantity: Quantity,
    table: Mapping[tuple[str, int | None, float], float],
    previous: Mapping[tuple[str, int | None, float], tuple[Quantity, float]],
    sign: int,
) -> Iterator[Finding]:
    """Report each method's widest crossing. The keys are the method, the year if any, and the return period."""
    crossings = defaultdict(list)
    for key, value in table.items():
        if key in previous:
            shorter, before = previous[key]
            before *= depth_scale(shorter) / depth_scale(quantity)
            if (gap := sign * (before - value)) > 0:
                crossings[key[0]].append((gap, key, value, before, shorter.duration_minutes))
    for method, found in crossings.items():
        _, (_, year, period), value, before, minutes = max(found)
        where = f"T = {period:g} in {year}" if year else f"T = {period:g}"
        yield DURATION_CROSSING(
            f"By {method}, {_comparison(quantity, minutes, sign)}, most at {where} "
            f"({_against(quantity, value, before)}). Each duration is fitted apart, and both were left as they are. "
            "They cannot both be right: compare them with site_quantiles."
        )


def _comparison(quantity: Quantity, shorter_minutes: int, sign: float) -> str:
    noun = "depth" if quantity.as_depth and not quantity.is_depth else "value"
    shorter = duration(shorter_minutes) if shorter_minutes else "instantaneous"
    return (
        f"the {duration(quantity.duration_minutes)} {noun} is {'below' if sign > 0 else 'above'} the {shorter} {noun}"
    )


def _against(quantity: Quantity, value: float, shorter: float) -> str:
    unit, factor = quantity.as_depth or (quantity.unit, 1)
    return f"{amount(value * factor)} against {amount(shorter * factor, unit)}"


def _from_the_shortest(by_duration: Mapping[Quantity, Quantiles]) -> Iterator[_Step]:
    indices = defaultdict(list)
    for quantiles in by_duration.values():
        for site, index in zip(quantiles.ids, quantiles.index_values.tolist(), strict=True):
            indices[site].append(index)
    # A flow or an intensity falls as the duration grows. For any variable but a depth, the data say which way.
    signs = np.array([1 if own[-1] >= own[0] else -1 for own in indices.values()])
    row_of = {site: row for row, site in enumerate(indices)}
    state = np.full((len(_Shorter._fields), len(indices), len(quantiles.return_periods)), np.nan)

    for quantity, given in by_duration.items():
        rows = [row_of[site] for site in given.ids]
        minutes, scale, *amounts = state[:, rows]
        shorter = _Shorter(minutes, scale, *(each * (scale / depth_scale(quantity)) for each in amounts))
        sign = np.ones(len(rows)) if quantity.as_depth else signs[rows]
        kept = _raised(given, shorter) if quantity.as_depth else given
        highest = np.fmax(shorter.lower, kept.lower), np.fmax(shorter.upper, kept.upper)
        state[:, rows] = np.broadcast_arrays(
            quantity.duration_minutes, depth_scale(quantity), kept.values, kept.predictive, kept.rmse, *highest
        )
        yield _Step(quantity, given, kept, shorter, sign)


def _raised_bounds(step: _Step) -> Iterator[Finding]:
    quantity, given, kept, *_ = step
    only_bounds = ((kept.lower > given.lower) | (kept.upper > given.upper)) & (kept.values == given.values)
    for row in np.flatnonzero(only_bounds.any(axis=1)).tolist():
        periods = listed((f"{period:g}" for period in np.compress(only_bounds[row], given.return_periods)), 20)
        message = f"At T = {periods}, a bound of the {duration(quantity.duration_minutes)} value was below that"
        yield BOUNDS_RAISED(f"{message} of a shorter duration, and was raised to it.", station=given.ids[row])


def _crossings(step: _Step) -> Iterator[Finding]:
    (quantity, given, _, shorter, sign), crosses = step, step.crosses
    outcome = "It was raised to that, with its bounds." if quantity.as_depth else "Both were left as they are."
    for row in np.flatnonzero(crosses.any(axis=1)).tolist():
        details = [
            f"T = {given.return_periods[at]:g} ({_against(quantity, given.values[row, at], shorter.values[row, at])})"
            for at in np.flatnonzero(crosses[row]).tolist()
        ]
        comparison = _comparison(quantity, int(shorter.minutes[row, 0]), sign[row]).capitalize()
        yield DURATION_CROSSING(f"{comparison} at {listed(details, 20)}. {outcome}", station=given.ids[row])


def _raised(given: Quantiles, shorter: _Shorter) -> Quantiles:
    """The true depth is at least that of every shorter duration, so each bound is too. A missing one stays missing."""
    is_low = given.values < shorter.values
    values = np.where(is_low, shorter.values, given.values)
    return replace(
        given,
        values=values,
        predictive=np.where(shorter.predictive > given.predictive, shorter.predictive, given.predictive),
        # The error of a raised value lies between those of the two fits.
        rmse=np.where(is_low & (shorter.rmse > given.rmse), shorter.rmse, given.rmse),
        lower=np.where(shorter.lower > given.lower, shorter.lower, given.lower),
        upper=np.maximum(given.upper, np.fmax(shorter.upper, values)),
    )
