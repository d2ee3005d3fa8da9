"""Each method's quantiles from the fitting years. Nothing here is ever given a scored year."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regfreq.config.study import Analysis, Study
from regfreq.db.result import Result
from regfreq.db.rows import FamilyScore
from regfreq.lmcore.assessment import assess_region
from regfreq.lmcore.distributions import family_named
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.growth.curve import growth_factors, probabilities
from regfreq.pipeline.execution.lifecycle import Session
from regfreq.pipeline.execution.progress import report_progress
from regfreq.pipeline.execution.units import Unit, compute, digest_of
from regfreq.pipeline.ingest.holdings import Holdings
from regfreq.pipeline.records.decisions import Decisions
from regfreq.pipeline.records.lmoments import site_table
from regfreq.pipeline.records.record import Record
from regfreq.pipeline.records.screening import keep_analysable
from regfreq.pipeline.regional import testing
from regfreq.pipeline.regional.choosing import choose_distributions
from regfreq.pipeline.regional.curves import estimate
from regfreq.pipeline.regions.forming import form_regions
from regfreq.pipeline.regions.region import Region

METHODS = ("at-site", "index-flood", "partial-pooling")
_FITTING_YEARS = 10

Predictions = dict[Record, NDArray[np.float64]]
"""For each fitting record, a row for each of `METHODS` and a column for each return period. NaN where a fit failed."""


def fitting_years(settings: Study) -> int:
    """How many a station needs: half of what the study asks of a whole record, but at least ten."""
    return max(_FITTING_YEARS, settings.screening.min_years // 2)


def predict(session: Session, fitting: Sequence[Record], holdings: Holdings, decisions: Decisions) -> Predictions:
    """Screen, form regions, choose families and fit, as an analysis of these years alone would."""
    settings, analysis = session.settings, session.settings.analysis
    screening = settings.screening.model_copy(update={"min_years": fitting_years(settings)})
    records = keep_analysable(fitting, settings.model_copy(update={"screening": screening}), [])
    regions = form_regions(records, records, holdings, settings, decisions, session.findings)
    tested = _tested(session, regions, decisions)
    families = choose_distributions(tested, analysis.distribution, decisions, [])

    predictions = {record: np.full((len(METHODS), len(analysis.return_periods)), np.nan) for record in records}
    for record, quantiles in _at_site(records, analysis):
        predictions[record][0] = quantiles
    pooling = [analysis.model_copy(update={"estimator": estimator}) for estimator in METHODS[1:]]
    for done, (each, candidates) in enumerate(zip(tested, families, strict=True), start=1):
        members, serves = each.region.members, each.region.serves
        by_station = {record.station: record for record in members}
        for row, variant in enumerate(pooling, start=1):
            with suppress(FitError):  # its stations are reported as not scored
                for station, quantiles in zip(
                    serves, estimate(members, serves, candidates, variant).quantiles, strict=True
                ):
                    predictions[by_station[station]][row] = quantiles
        report_progress("fit region", done, len(tested))
    return predictions


def _at_site(records: Sequence[Record], analysis: Analysis) -> Iterator[tuple[Record, NDArray[np.float64]]]:
    """The GEV by L-moments. Dry years are treated as the study treats them, so that only the pooling differs."""
    for _, group in groupby(records, key=lambda record: record.quantity):
        alike = list(group)
        sites = site_table(alike, analysis.zeros)
        lmoments = np.column_stack([np.ones(len(sites)), sites.t, sites.t3, sites.t4, sites.t5])
        dry_shares = 1 - sites.n / np.array([len(record) for record in alike])
        curves = family_named("gev").fit_batch(lmoments[:, None])
        factors = growth_factors(curves, probabilities(analysis.return_periods), "mean", dry_shares[:, None])
        yield from zip(alike, sites.mean[:, None] * factors, strict=True)


def _tested(session: Session, regions: Sequence[Region], decisions: Decisions) -> list[testing.TestedRegion]:
    """Only Z is needed, and only where it chooses the family."""
    analysis = session.settings.analysis
    undecided = [each for each in regions if (decisions.distribution(each.name) or analysis.distribution) == "auto"]
    outcomes = compute(session, "test region", [_unit(region, analysis) for region in undecided])
    scores = dict.fromkeys(regions, Result.of([])) | {
        region: outcome.result for region, outcome in zip(undecided, outcomes, strict=True)
    }
    return [testing.TestedRegion(region, tests, reused=False) for region, tests in scores.items() if tests]


def _unit(region: Region, analysis: Analysis) -> Unit:
    used = analysis.zeros, analysis.simulations, analysis.seed
    digest = digest_of("family scores", testing.METHOD_VERSION, used, region.digests)
    return Unit(
        region.label, digest, region.station_years * analysis.simulations, partial(_scores, region.members, *used)
    )


def _scores(
    members: Sequence[Record], zeros: str, simulations: int, seed: int, map_blocks: Callable[..., Any]
) -> list[FamilyScore]:
    found = assess_region(site_table(members, zeros), simulations=simulations, seed=seed, map_blocks=map_blocks)
    return [FamilyScore(fit.family, fit.tau4, fit.z, fit.z_se, fit.accepted) for fit in found.fits]
