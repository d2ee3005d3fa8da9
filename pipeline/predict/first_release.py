"""Release 0.1.0 stored no fits. An upgrade makes them from the values that its runs pinned and published."""

import json
from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.optimize.elementwise import find_root
from sqlalchemy import Connection

from regfreq.config.study import Analysis
from regfreq.db.browse import StoredRun, read_view, region_rows, run_rows
from regfreq.db.result import Result, save_results
from regfreq.db.rows import Finding, FitNumbers, GrowthFactor, RunFit, RunGauge, SiteQuantile
from regfreq.db.runs import link_results
from regfreq.lmcore.distributions import fit_batch
from regfreq.lmcore.index_flood.estimate import RegionEstimate, estimate_region
from regfreq.lmcore.index_flood.growth import growth_factors
from regfreq.lmcore.records import Record
from regfreq.pipeline.estimators import FALLBACK
from regfreq.pipeline.estimators.regional_fit import FittedRegion, stored_curves
from regfreq.pipeline.findings.codes import FLAG_ISOLATED
from regfreq.pipeline.predict.model import planned_settings
from regfreq.pipeline.records.decisions import Decisions

_KEY = ["variable", "duration_minutes"]


def store_fits(connection: Connection, run: StoredRun) -> None:
    """Store each region's fit and link it to the run. The errors are the published ones, so nothing is simulated."""
    settings = planned_settings(run)
    records, units = {}, {}
    for key, rows in read_view(connection, "run_observations", run_id=run.run_id).groupby([*_KEY, "station"]):
        records[key] = Record(key[2], rows.year.to_numpy(), rows.value.to_numpy())
        units[key[:2]] = None if pd.isna(rows.unit.iloc[0]) else rows.unit.iloc[0]
    members = read_view(connection, "region_members", run_id=run.run_id).groupby([*_KEY, "region"]).station.agg(list)
    curves = region_rows(connection, run.run_id, GrowthFactor)
    flagged = {row.station for row in run_rows(connection, run.run_id, Finding) if row.code == FLAG_ISOLATED.name}
    decisions = Decisions(settings.decisions)

    fits, links = [], list[RunFit | RunGauge]()
    for (variable, minutes, region), published in sorted(region_rows(connection, run.run_id, SiteQuantile).items()):
        pooled = [records[variable, minutes, station] for station in members[variable, minutes, region]]
        fitted = _fitted(pooled, published, curves[variable, minutes, region], settings.analysis)
        numbers = json.dumps(fitted._asdict(), default=lambda array: array.tolist())
        fits.append(Result.of([FitNumbers(FALLBACK.name, FALLBACK.version, numbers)]))
        links.append(RunFit(variable, minutes, units[variable, minutes], region, fits[-1].digest))
        for station in fitted.stations:
            placement = "isolated" if station in flagged else None
            if decision := decisions.placement(station, 0):
                placement = "moved" if decision.to else "isolated"
            links.append(RunGauge(station, variable, minutes, region, placement))
    save_results(connection, fits)
    link_results(connection, run.run_id, [Result.of(links)])


def _fitted(
    records: Sequence[Record], published: Sequence[SiteQuantile], curves: Sequence[GrowthFactor], analysis: Analysis
) -> FittedRegion:
    rarest = {row.station: row for row in published}
    keys = analysis.model_dump(include={"return_periods", "index", "zeros", "projection"})
    estimate = estimate_region(records, published[0].distribution, **keys, wanted=rarest, reach_largest=False)
    errors = np.array([(row.lower_bound, row.upper_bound, row.rmse) for row in published], dtype=float)
    fitted = FittedRegion.of(estimate, analysis)._replace(
        pooling=analysis.estimator,
        station_errors=errors.T.reshape(3, len(rarest), -1),
        growth_errors=np.array([row[4:] for row in curves if row.chosen], dtype=float).T,
    )
    if analysis.estimator == "index-flood":
        return fitted
    lmoments = _pooled_lmoments(estimate, list(rarest.values()))
    return fitted._replace(station_curves=stored_curves(estimate, fit_batch(published[0].distribution, lmoments)))


def _pooled_lmoments(estimate: RegionEstimate, published: Sequence[SiteQuantile]) -> np.ndarray:
    """Partial pooling then moved a station's L-CV alone. Find the one that gives its published growth factor."""
    growth, f = estimate.growth, 1 - 1 / published[0].return_period

    def with_lcv(t: np.ndarray) -> np.ndarray:
        lmoments = np.tile(growth.lmoments, (len(t), 1, 1))
        lmoments[:, 0, 1] = t
        return lmoments

    def excess(t: np.ndarray, factors: np.ndarray, dry_shares: np.ndarray) -> np.ndarray:
        curves = growth.distribution.fit_batch(with_lcv(t))
        return growth_factors(curves, f, growth.index, dry_shares[:, None])[:, 0] - factors

    regional, own = growth.lmoments[1], estimate.sites.t[estimate.rows]
    ends = np.minimum(own, regional) - 1e-9, np.maximum(own, regional) + 1e-9
    factors = np.array([row.growth_factor for row in published])
    root = find_root(excess, ends, args=(factors, estimate.panel.dry_shares[estimate.rows]))
    return with_lcv(np.where(root.success, root.x, regional))
