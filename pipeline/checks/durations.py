"""Keeps a site's quantiles, and their bounds, in order across durations."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from regfreq.db.result import Result
from regfreq.db.rows import Finding, SiteQuantile
from regfreq.pipeline.findings.checks import DURATION_CROSSING
from regfreq.pipeline.findings.regions import BOUNDS_RAISED
from regfreq.pipeline.findings.wording import amount, duration, listed
from regfreq.pipeline.records.record import Quantity
from regfreq.pipeline.regional.fitting import AnalysedRegion

_BOUNDS = ("lower_bound", "upper_bound")


class Rung(NamedTuple):
    """One station's or ungauged place's quantiles for one duration."""

    site: str
    region: str
    quantity: Quantity
    rows: list[Any]
    """`SiteQuantile` or `UngaugedQuantile`, in order of return period."""

    @property
    def minutes(self) -> int:
        return self.quantity.duration_minutes

    def tag(self, finding: Finding) -> Finding:
        return self.quantity.tag(finding._replace(station=self.site, region=self.region))


def repair_durations(analysed: Sequence[AnalysedRegion], findings: list[Finding]) -> list[AnalysedRegion]:
    """Report each crossing, and raise a depth to the shorter duration's. A repair is a new result beside the old."""
    if len({each.region.quantity for each in analysed}) == 1:
        return list(analysed)
    rungs = [_rungs(each) for each in analysed]
    findings.extend(climb([rung for of_region in rungs for rung in of_region]))
    return [_with_quantiles(each, of_region) for each, of_region in zip(analysed, rungs, strict=True)]


def climb(rungs: Sequence[Rung]) -> list[Finding]:
    """Repairs the rungs in place, from each site's shortest duration up, so that a raised depth carries on."""
    ladders = defaultdict(list)
    for rung in sorted(rungs, key=lambda rung: rung.minutes):
        # A depth over an unknown duration has no place in the order.
        if rung.minutes or not rung.quantity.is_depth:
            ladders[rung.site, rung.quantity.variable, rung.quantity.unit].append(rung)
    return [
        finding
        for ladder in ladders.values()
        for finding in (_raise_depths if ladder[0].quantity.is_depth else _report_others)(ladder)
    ]


def _raise_depths(ladder: Sequence[Rung]) -> Iterator[Finding]:
    for place, (shorter, longer) in enumerate(pairwise(ladder), start=1):
        if crossing := _crossing(shorter, longer, 1):
            yield longer.tag(DURATION_CROSSING(f"{crossing} It was raised to that, with its bounds."))
        only_bounds = []
        for at, row in enumerate(longer.rows):
            longer.rows[at] = raised = _raised(row, [rung.rows[at] for rung in ladder[:place]])
            if raised != row and raised.quantile == row.quantile:
                only_bounds.append(f"{row.return_period:g}")
        if only_bounds:
            message = f"At T = {listed(only_bounds, 20)}, a bound of the {duration(longer.minutes)} value was below"
            yield longer.tag(BOUNDS_RAISED(f"{message} that of a shorter duration, and was raised to it."))


def _report_others(ladder: Sequence[Rung]) -> Iterator[Finding]:
    # A flow or an intensity falls as the duration grows. For any variable but a depth, the data say which way.
    sign = 1 if ladder[-1].rows[0].index_value >= ladder[0].rows[0].index_value else -1
    for shorter, longer in pairwise(ladder):
        if crossing := _crossing(shorter, longer, sign):
            yield longer.tag(DURATION_CROSSING(f"{crossing} Both were left as they are."))


def _crossing(shorter: Rung, longer: Rung, sign: int) -> str | None:
    details = [
        f"T = {long.return_period:g} ({amount(long.quantile)} against {amount(short.quantile, longer.quantity.unit)})"
        for short, long in zip(shorter.rows, longer.rows, strict=True)
        if sign * (long.quantile - short.quantile) < 0
    ]
    if not details:
        return None
    return (
        f"The {duration(longer.minutes)} value is {'below' if sign > 0 else 'above'} the "
        f"{duration(shorter.minutes) if shorter.minutes else 'instantaneous'} value at {listed(details, 20)}."
    )


def _raised(row: Any, shorter: Sequence[Any]) -> Any:
    """The true depth is at least that of every shorter duration, so each bound is too. A missing one stays missing."""
    if row.quantile < (floor := shorter[-1].quantile):
        row = row._replace(quantile=floor, growth_factor=floor / row.index_value)
    if row.lower_bound is None or row.upper_bound is None:
        return row
    lower, upper = (max(b for each in (row, *shorter) if (b := getattr(each, name)) is not None) for name in _BOUNDS)
    return row._replace(lower_bound=lower, upper_bound=max(upper, row.quantile))


def _rungs(analysed: AnalysedRegion) -> list[Rung]:
    quantiles = analysed.curves.rows(SiteQuantile) if analysed.curves else ()
    region = analysed.region
    return [
        Rung(site, region.name, region.quantity, list(rows)) for site, rows in groupby(quantiles, lambda r: r.station)
    ]


def _with_quantiles(analysed: AnalysedRegion, rungs: Sequence[Rung]) -> AnalysedRegion:
    quantiles = [row for rung in rungs for row in rung.rows]
    if analysed.curves is None or quantiles == list(analysed.curves.rows(SiteQuantile)):
        return analysed
    others = [row for row in analysed.curves.all_rows() if not isinstance(row, SiteQuantile)]
    return replace(analysed, curves=Result.of(others + quantiles))
