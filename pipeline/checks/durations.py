"""Keeps a station's quantiles in order across durations."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from regfreq.db.result import Result
from regfreq.db.rows import Finding, SiteQuantile
from regfreq.pipeline.findings.checks import DURATION_CROSSING
from regfreq.pipeline.findings.wording import amount, duration, listed
from regfreq.pipeline.regional.fitting import AnalysedRegion
from regfreq.pipeline.regions.region import Region


class _Rung(NamedTuple):
    """One station's quantiles for one duration."""

    region: Region
    rows: list[SiteQuantile]

    @property
    def minutes(self) -> int:
        return self.region.quantity.duration_minutes


def repair_durations(analysed: Sequence[AnalysedRegion], findings: list[Finding]) -> list[AnalysedRegion]:
    """Report each crossing, and raise a depth to the shorter duration's. A repair is a new result beside the old."""
    if len({each.region.quantity for each in analysed}) == 1:
        return list(analysed)
    rungs = {
        each.region: [
            _Rung(each.region, list(rows)) for _, rows in groupby(each.curves.rows(SiteQuantile), lambda r: r.station)
        ]
        for each in analysed
        if each.curves
    }
    ladders = defaultdict(list)
    for region, of_region in rungs.items():
        # A depth over an unknown duration has no place in the order.
        for rung in of_region if region.quantity.duration_minutes or not region.quantity.is_depth else ():
            ladders[rung.rows[0].station, region.quantity.variable, region.quantity.unit].append(rung)
    for ladder in ladders.values():
        findings.extend(_climb(sorted(ladder, key=lambda rung: rung.minutes)))
    return [
        _with_quantiles(each, [row for rung in rungs.get(each.region, ()) for row in rung.rows]) for each in analysed
    ]


def _climb(ladder: Sequence[_Rung]) -> list[Finding]:
    """Repairs the rungs in place, from the shortest duration up, so that a raised depth carries on."""
    is_depth = ladder[0].region.quantity.is_depth
    # A flow or an intensity falls as the duration grows. For any variable but a depth, the data say which way.
    sign = 1 if is_depth or ladder[-1].rows[0].index_value >= ladder[0].rows[0].index_value else -1
    findings = []
    for shorter, longer in pairwise(ladder):
        pairs = list(zip(shorter.rows, longer.rows, strict=True))
        crossed = [at for at, (short, long) in enumerate(pairs) if sign * (long.quantile - short.quantile) < 0]
        if not crossed:
            continue
        unit = longer.region.quantity.unit
        details = listed(
            (
                f"T = {b.return_period:g} ({amount(b.quantile)} against {amount(a.quantile, unit)})"
                for a, b in (pairs[at] for at in crossed)
            ),
            20,
        )
        message = (
            f"The {duration(longer.minutes)} value is {'below' if sign > 0 else 'above'} the "
            f"{duration(shorter.minutes) if shorter.minutes else 'instantaneous'} value at {details}. "
            + ("It was raised to that, with its bounds." if is_depth else "Both were left as they are.")
        )
        findings.append(longer.region.tag(DURATION_CROSSING(message, station=longer.rows[0].station)))
        for at in crossed if is_depth else ():
            longer.rows[at] = _raised(longer.rows[at], shorter.rows[at])
    return findings


def _raised(row: SiteQuantile, floor: SiteQuantile) -> SiteQuantile:
    def higher(own: float | None, other: float | None) -> float | None:
        return None if own is None or other is None else max(own, other)

    return row._replace(
        quantile=floor.quantile,
        lower_bound=higher(row.lower_bound, floor.lower_bound),
        upper_bound=higher(row.upper_bound, floor.upper_bound),
        growth_factor=floor.quantile / row.index_value,
    )


def _with_quantiles(analysed: AnalysedRegion, quantiles: list[SiteQuantile]) -> AnalysedRegion:
    if analysed.curves is None or quantiles == list(analysed.curves.rows(SiteQuantile)):
        return analysed
    others = [row for row in analysed.curves.all_rows() if not isinstance(row, SiteQuantile)]
    return replace(analysed, curves=Result.of(others + quantiles))
