"""Each record's own quantiles by the methods of `[at_site]`, with bootstrap bounds.

They stand beside the model's. Where a `use` decision publishes one, its fit is stored, and loaded as a `RecordFit`.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, NamedTuple, Self

import numpy as np

from regfreq.config.at_site import AtSite
from regfreq.config.errors import InputError
from regfreq.config.names import BULLETIN17C
from regfreq.config.study import Study
from regfreq.db.result import Result
from regfreq.db.rows import Finding, FitNumbers, Note, SiteEstimate
from regfreq.lmcore.at_site.bootstrap import IntervalKind, quantile_interval
from regfreq.lmcore.at_site.methods import SiteFit, WithDryYears, fit_at_site, longest_bounded_period
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.index_flood.growth import probabilities
from regfreq.lmcore.streams import Streams
from regfreq.pipeline.estimators.protocol import ERROR_PERIODS, Basis, Fit, Quantiles, errors_between, numbers_of
from regfreq.pipeline.execution.memory import memory_limit
from regfreq.pipeline.execution.work import Work, WorkCache, digest_of
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.records.record import StationRecord

METHOD_VERSION = 4  # raise it with any change to these rows, so that stored ones are not reused
_OLDEST_VERSION = 3  # of the stored fits that can still be read

_LEAST_LOGS = 0.9  # the share of replicates that must be above zero, for a variance of their logarithms
_PER_ROW = 350  # bytes; a run holds every row until it publishes
_PER_REPLICATED_NUMBER = 32  # an array of the replicates, and its working copies


def require_room(records: Sequence[StationRecord], settings: Study) -> None:
    """Refuse at-site results that memory cannot hold."""
    periods = len(settings.analysis.return_periods)
    rows = len(records) * len(settings.at_site.methods) * periods if settings.at_site else 0
    width = max(map(len, records), default=0)
    if settings.nonstationary:
        rows += sum(map(len, records)) * periods
        width *= periods
    replicates = 0 if settings.bounds.method == "none" else settings.bounds.replicates
    needed = _PER_ROW * rows + _PER_REPLICATED_NUMBER * replicates * width
    if needed > (limit := memory_limit()):
        raise InputError(
            f"[at_site] and [nonstationary] ask for {rows:,} quantiles. With these settings they need about "
            f"{needed / 1e9:,.1f} GB of memory, and there is {limit / 1e9:,.1f} GB. List fewer "
            "analysis.return_periods, lower bounds.replicates, or give these sections a study with fewer stations."
        )


class Bootstrap(NamedTuple):
    interval: IntervalKind
    level: float
    replicates: int
    seed: int


class Wanted(NamedTuple):
    """All the settings that a fit's quantiles depend on."""

    return_periods: tuple[float, ...]
    """As the study gives them, for rows and messages."""
    annual_periods: tuple[float, ...]
    zeros: str
    bootstrap: Bootstrap | None

    @classmethod
    def of(cls, settings: Study, interval: IntervalKind) -> Self:
        analysis, bounds = settings.analysis, settings.bounds
        bootstrap = Bootstrap(interval, bounds.level, bounds.replicates, analysis.seed)
        periods = analysis.return_periods
        return cls(periods, analysis.as_annual(periods), analysis.zeros, None if bounds.method == "none" else bootstrap)

    @property
    def replicates(self) -> int:
        return self.bootstrap.replicates if self.bootstrap else 0


def quantile_table(
    fit: SiteFit, name: str, record: StationRecord, wanted: Wanted, reach: float = np.inf
) -> tuple[np.ndarray, list[Note]]:
    """The quantile and its two bounds along a last axis, with the return periods along the one before it.

    Return periods beyond `reach` get no bounds.
    """
    if dry_years := len(record) - len(record.fitted_values(wanted.zeros)):
        fit = WithDryYears(fit, dry_years / len(record), len(record))
    periods, annual = np.array(wanted.return_periods), np.array(wanted.annual_periods)
    f = probabilities(annual)
    quantiles = fit.quantile(f)
    if not np.isfinite(quantiles).all():
        raise FitError("its quantiles are not finite")
    doubts = list(fit.cautions)
    if (negative := (np.atleast_2d(quantiles) < 0).any(axis=0)).any():
        doubts.append(f"it is below zero at T = {listed(f'{period:g}' for period in periods[negative])}")
    notes = [codes.FIT_DOUBTFUL.note(f"{name}: {doubt}.") for doubt in doubts]
    lower, upper = np.full((2, *quantiles.shape), np.nan)
    if (plan := wanted.bootstrap) and (bounded := periods <= reach).any():
        rng = Streams.for_members(plan.seed, [record.station]).generator(f"at-site {name}")
        try:
            replicates = fit.bootstrap(f[bounded], plan.replicates, rng)
            interval = quantile_interval(quantiles[..., bounded], replicates, record.values, plan.level, plan.interval)
            lower[..., bounded], upper[..., bounded] = interval.lower, interval.upper
        except FitError as error:
            notes.append(codes.NO_BOUNDS.note(f"{name} has no bounds: {error}."))
    return np.stack([quantiles, lower, upper], axis=-1), notes


def no_fit(name: str, reason: object) -> Note:
    return codes.FIT_FAILED.note(f"{name} has no fit: {str(reason).rstrip('.')}.")


class SiteWork(NamedTuple):
    record: StationRecord
    name: str
    unit: Work


def compute_sites(cache: WorkCache, activity: str, work: Sequence[SiteWork]) -> tuple[list[Result], list[Finding]]:
    """Return the results, with their notes as findings of their stations."""
    outcomes, findings = cache.compute(activity, [each.unit for each in work]), []
    for each, outcome in zip(work, outcomes, strict=True):
        notes = outcome.result.rows(Note) if outcome.result else [no_fit(each.name, outcome.failure)]
        findings += [each.record.tag(Finding(*note)) for note in notes]
    return [outcome.result for outcome in outcomes if outcome.result], findings


def estimate_at_sites(
    cache: WorkCache, records: Sequence[StationRecord], settings: Study
) -> tuple[list[Result], list[Finding]]:
    if (section := settings.at_site) is None:
        return [], []
    require_room(records, settings)
    wanted = Wanted.of(settings, section.interval)
    methods = [name for name in section.methods if name != BULLETIN17C]
    work = [SiteWork(record, name, _unit(record, name, wanted)) for record in records for name in methods]
    results, findings = compute_sites(cache, "at-site estimates", work)
    return results, [*_beyond_records(records, methods, max(wanted.return_periods)), *findings]


def _beyond_records(records: Sequence[StationRecord], methods: Sequence[str], longest: float) -> Iterator[Finding]:
    """Warn, once for each quantity, of the records that are too short for a kernel's longest return period."""
    short = defaultdict(list)
    for record in records:
        if any(longest_bounded_period(method, len(record)) < longest for method in methods):
            short[record.quantity].append(record.station)
    for quantity, stations in short.items():
        message = (
            f"T = {longest:g} is longer than the record at {counted(len(stations), 'station')}: {listed(stations)}. "
            "Past a record's length a kernel's quantiles follow the largest value and the kernel's shape, and have "
            "no bounds."
        )
        yield quantity.tag(codes.BEYOND_RECORD(message, stations=stations, return_period=longest))


def _unit(record: StationRecord, method: str, wanted: Wanted) -> Work:
    digest = digest_of("at-site", METHOD_VERSION, method, wanted, record.quantity[:2], record.values_digest)
    iterates = method.startswith(("kernel", "ml:gev", "gml:gev"))
    cost = len(record) * (500 + wanted.replicates) * (100 if iterates else 5)
    return Work(f"{record.station} {method}", digest, cost, partial(_estimate_rows, record, method, wanted))


def _method_table(record: StationRecord, method: str, wanted: Wanted) -> tuple[np.ndarray, list[Note]]:
    fit = fit_at_site(method, record.fitted_values(wanted.zeros))
    return quantile_table(fit, method, record, wanted, longest_bounded_period(method, len(record)))


def _estimate_rows(
    record: StationRecord, method: str, wanted: Wanted, _map_blocks: object
) -> Iterator[SiteEstimate | Note]:
    try:
        table, notes = _method_table(record, method, wanted)
    except FitError as error:
        yield no_fit(method, error)
        return
    for period, cells in zip(wanted.return_periods, table.tolist(), strict=True):
        yield SiteEstimate(record.station, *record.quantity[:2], method, period, *cells)
    yield from notes


@dataclass(frozen=True, eq=False)
class RecordFit(Fit):
    """One station's fit by an at-site method. A kernel has no parameters but its values, so each is fitted anew."""

    station: str
    method: str
    values: Sequence[float]
    n_years: int
    """It is more than the values where dry years are mixed in."""
    return_periods: Sequence[float]
    errors: Any
    """(periods, 3): the lower bound, the upper bound and the quantile times the standard deviation of its logarithm."""

    @classmethod
    def load(cls, station: str, row: FitNumbers) -> Self:
        return cls(station, **numbers_of(row, _OLDEST_VERSION, METHOD_VERSION))

    @property
    def stations(self) -> Sequence[str]:
        return (self.station,)

    @cached_property
    def distribution(self) -> SiteFit:
        wet, dry_years = fit_at_site(self.method, self.values), self.n_years - len(self.values)
        return WithDryYears(wet, dry_years / self.n_years, self.n_years) if dry_years else wet

    def at_gauges(self, stations: Sequence[str], return_periods: Sequence[float]) -> Quantiles:
        """The mean of the values is the index."""
        values, known = (
            self.distribution.quantile(probabilities(at))[None] for at in (return_periods, self.return_periods)
        )
        family = "kernel" if self.method.startswith("kernel") else self.method.partition(":")[2]
        table = Quantiles.of(
            stations, [Basis(self.method, "record", family)], return_periods, [np.mean(self.values)], values
        )
        simulated = np.array(self.errors, dtype=float).T[:, None]
        lower, upper, rmse = errors_between(values, return_periods, known, self.return_periods, simulated)
        return replace(table, lower=lower, upper=upper, rmse=rmse)


def fit_work(record: StationRecord, method: str, settings: Study) -> Work:
    """Return the work that stores a `RecordFit`. Its numbers are those that `site_estimates` has for the method."""
    wanted = Wanted.of(settings, (settings.at_site or AtSite()).interval)
    unit = _unit(record, method, wanted)
    return replace(unit, digest=digest_of("fit", unit.digest), rows=partial(_fit_rows, record, method, wanted))


def _fit_rows(record: StationRecord, method: str, wanted: Wanted, _map_blocks: object) -> Iterator[FitNumbers | Note]:
    _, notes = _method_table(record, method, wanted._replace(bootstrap=None))
    periods = tuple(dict.fromkeys([*wanted.annual_periods, *ERROR_PERIODS]))
    table, of_bounds = _method_table(record, method, wanted._replace(return_periods=periods, annual_periods=periods))
    numbers: dict[str, Any] = {
        "method": method,
        "values": record.fitted_values(wanted.zeros).tolist(),
        "n_years": len(record),
    }
    bounded, log_sd = np.isfinite(table[:, 1]), np.full(len(table), np.nan)
    if (plan := wanted.bootstrap) and bounded.any():
        rng = Streams.for_members(plan.seed, [record.station]).generator(f"at-site {method}")
        fit = RecordFit(record.station, method, numbers["values"], len(record), periods, None).distribution
        logs = np.ma.log(np.ma.masked_invalid(fit.bootstrap(probabilities(periods)[bounded], plan.replicates, rng)))
        log_sd[bounded] = np.where(logs.count(axis=0) >= _LEAST_LOGS * len(logs), logs.std(axis=0, ddof=1), np.nan)
    errors = np.column_stack([table[:, 1:], np.abs(table[:, 0]) * log_sd])
    yield FitNumbers(
        method, METHOD_VERSION, json.dumps(numbers | {"return_periods": periods, "errors": errors.tolist()})
    )
    yield from (*notes, *(note for note in of_bounds if note.code == codes.NO_BOUNDS.name))
