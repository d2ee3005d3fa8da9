"""What the at-site methods and the non-stationary models share: a fit's quantiles and bounds, and its findings."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

import numpy as np

from regfreq.config.study import Study
from regfreq.db.result import Result
from regfreq.db.rows import Finding, Note
from regfreq.lmcore.at_site import IntervalKind, SiteFit, WithDryYears, quantile_interval
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.streams import Streams
from regfreq.pipeline.execution.lifecycle import Session
from regfreq.pipeline.execution.units import Unit, compute
from regfreq.pipeline.findings import at_site as codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.records.record import Record


class Bootstrap(NamedTuple):
    interval: IntervalKind
    level: float
    replicates: int
    seed: int


class Wanted(NamedTuple):
    """All the settings that a fit's quantiles depend on."""

    return_periods: tuple[float, ...]
    zeros: str
    bootstrap: Bootstrap | None

    @classmethod
    def of(cls, settings: Study, interval: IntervalKind) -> Self:
        analysis, bounds = settings.analysis, settings.bounds
        bootstrap = Bootstrap(interval, bounds.level, bounds.replicates, analysis.seed)
        return cls(analysis.return_periods, analysis.zeros, None if bounds.method == "none" else bootstrap)

    @property
    def replicates(self) -> int:
        return self.bootstrap.replicates if self.bootstrap else 0


def quantile_table(
    fit: SiteFit, name: str, record: Record, wanted: Wanted, reach: float = np.inf
) -> tuple[np.ndarray, list[Note]]:
    """The quantile and its two bounds along a last axis, with the return periods along the one before it.

    Return periods beyond `reach` get no bounds.
    """
    if dry_years := len(record) - len(record.fitted_values(wanted.zeros)):
        fit = WithDryYears(fit, dry_years / len(record), len(record))
    periods = np.array(wanted.return_periods)
    probabilities = 1 - 1 / periods
    quantiles = fit.quantile(probabilities)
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
            replicates = fit.bootstrap(probabilities[bounded], plan.replicates, rng)
            interval = quantile_interval(quantiles[..., bounded], replicates, record.values, plan.level, plan.interval)
            lower[..., bounded], upper[..., bounded] = interval.lower, interval.upper
        except FitError as error:
            notes.append(codes.NO_BOUNDS.note(f"{name} has no bounds: {error}."))
    return np.stack([quantiles, lower, upper], axis=-1), notes


def no_fit(name: str, reason: object) -> Note:
    return codes.FIT_FAILED.note(f"{name} has no fit: {str(reason).rstrip('.')}.")


class SiteWork(NamedTuple):
    record: Record
    name: str
    unit: Unit


def compute_sites(session: Session, activity: str, work: Sequence[SiteWork]) -> Iterator[Result]:
    """The results, with their notes reported as findings of their stations."""
    for each, outcome in zip(work, compute(session, activity, [each.unit for each in work]), strict=True):
        notes = outcome.result.rows(Note) if outcome.result else [no_fit(each.name, outcome.failure)]
        session.findings.extend(each.record.tag(Finding(*note)) for note in notes)
        if outcome.result:
            yield outcome.result
