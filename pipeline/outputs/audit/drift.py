"""Warns where a run has moved away from the adopted values, or from the families or decisions of the last run."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from regfreq.config.load import LoadedStudy
from regfreq.db.browse import pointed_run, read_view
from regfreq.db.rows import Finding, SiteQuantile
from regfreq.db.runs import RegionLink
from regfreq.db.store import Store
from regfreq.pipeline.findings.codes import ADOPTED_DRIFT, ADOPTED_MISSING, DECISIONS_DROPPED, FAMILY_CHANGED
from regfreq.pipeline.findings.wording import amount, counted, listed, nearest_period
from regfreq.pipeline.inputs import conversion_factor
from regfreq.pipeline.inputs.ingest.guards import check_lost_stations
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs


def check_changes(
    store: Store, study: LoadedStudy, inputs: StudyInputs, regions: Sequence[RegionLink]
) -> list[Finding]:
    """Warn of the stations, families and decisions that the study's previous analysis had, and this one lacks."""
    lost = check_lost_stations(store, study.name, inputs)
    return [*lost, *_check_families(store, study, regions), *_check_dropped_decisions(store, study)]


def check_drift(store: Store, study: LoadedStudy, regions: Sequence[RegionLink]) -> Iterator[Finding]:
    with store.reading() as connection:
        frame = read_view(connection, "adopted_quantiles", study=study.name)
    if frame.empty:
        return
    run_id, allowed = frame.run_id.iloc[0], study.settings.adoption.drift
    before, now = frame.recurrence.iloc[0], study.settings.analysis.recurrence
    unlike = f" The adopted return periods are {before}, and this run's are {now}." * (before != now)
    adopted: dict[tuple[str, str, int], tuple[str | None, dict[float, float]]] = {}
    columns = ("station", "variable", "duration_minutes", "unit", "return_period", "quantile")
    for station, variable, duration, unit, period, quantile in zip(*(frame[c].tolist() for c in columns), strict=True):
        adopted.setdefault((station, variable, duration), (unit if isinstance(unit, str) else None, {}))
        adopted[station, variable, duration][1][period] = quantile

    for each in regions:
        variable, duration, unit = each.variable, each.duration_minutes, each.unit
        for station, rows in groupby(each.curves.rows(SiteQuantile) if each.curves else (), lambda row: row.station):
            old_unit, old = adopted.pop((station, variable, duration), (unit, {}))
            scale = conversion_factor(old_unit, unit) or 1.0
            pairs = [(row, old[row.return_period] * scale) for row in rows if row.return_period in old]
            moved = [(row, was) for row, was in pairs if abs(row.quantile - was) > allowed * abs(was)]
            if moved:
                message, changes = (
                    _drift_message(moved, unit, run_id, allowed),
                    [(row.quantile, was) for row, was in moved],
                )
                finding = ADOPTED_DRIFT(message + unlike, station=station, region=each.region, now_and_adopted=changes)
                by_period = {row.return_period: (row, was) for row, was in moved}
                row, was = by_period[nearest_period(by_period)]
                effect = round(row.quantile / was - 1, 3) if was else None
                yield finding._replace(variable=variable, duration_minutes=duration, effect=effect)
    for station, variable, duration in adopted:
        finding = ADOPTED_MISSING(f"It has adopted values from run {run_id}, and none in this run.", station=station)
        yield finding._replace(variable=variable, duration_minutes=duration)


def _drift_message(moved: Sequence[tuple[SiteQuantile, float]], unit: str | None, run_id: int, allowed: float) -> str:
    row, was = max(moved, key=lambda pair: abs(pair[0].quantile / pair[1] - 1) if pair[1] else float("inf"))
    share = f" ({row.quantile / was - 1:+z.1%})" if was else ""
    return (
        f"More than {allowed * 100:g}% from the values adopted from run {run_id}, at "
        f"{counted(len(moved), 'return period')}. Most at T = {row.return_period:g}: {amount(row.quantile, unit)} "
        f"against {amount(was, unit)}{share}. `regfreq diff adopted latest` gives the cause."
    )


def _check_families(store: Store, study: LoadedStudy, regions: Sequence[RegionLink]) -> Iterator[Finding]:
    """Warn once for each variable and change of family since the study's previous analysis."""
    with store.reading() as connection:
        if (previous := pointed_run(connection, study.name, "analysis")) is None:
            return
        period = json.loads(previous.settings)["analysis"]["return_periods"][0]
        frame = read_view(connection, "site_quantiles", run_id=previous.run_id, return_period=period)
    frame = frame[frame.rests_on != "record"]  # a station's own method names its family
    keys = zip(frame.station, frame.variable, frame.duration_minutes, strict=True)
    before = dict(zip(keys, frame.distribution, strict=True))
    changes: dict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
    for each in regions:
        for row in each.curves.rows(SiteQuantile) if each.curves else ():
            old = before.get((row.station, each.variable, each.duration_minutes), row.distribution)
            if old != row.distribution and row.rests_on != "record":
                changes[each.variable, old, row.distribution][row.station] = each.region
    for (variable, old, new), region_of in changes.items():
        names = sorted(set(region_of.values()))
        message = (
            f"The family was {old} in run {previous.run_id}, and is now {new}, at {counted(len(region_of), 'station')} "
            f"in {listed(names)}. That alone moves the rare quantiles. To hold a family, set analysis.distribution to "
            'it or to "adopted", or add a `distribution` decision.'
        )
        region = names[0] if len(names) == 1 else None
        yield FAMILY_CHANGED(message, region=region, stations=sorted(region_of), was=old, now=new)._replace(
            variable=variable
        )


def _check_dropped_decisions(store: Store, study: LoadedStudy) -> Iterator[Finding]:
    if study.file is not None or study.settings.decisions:
        return
    with store.reading() as connection:
        previous = pointed_run(connection, study.name, "analysis")
    if previous and (decisions := json.loads(previous.settings)["decisions"]):
        yield DECISIONS_DROPPED(
            f"Run {previous.run_id} had {counted(len(decisions), 'decision')}. This run has no study file, so it has "
            "none, and default settings. If that is not meant, run the study file again."
        )
