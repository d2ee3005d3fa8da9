"""Starts a run in the store, and then publishes it in one transaction or marks it as failed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, literal, select, update

from regfreq.db import tables
from regfreq.db.bulk import insert_rows
from regfreq.db.errors import StoreError
from regfreq.db.result import Result, save_results
from regfreq.db.rows import RESULT_TABLES
from regfreq.db.store import now


class RegionLink(NamedTuple):
    region: str
    variable: str
    duration_minutes: int
    unit: str | None
    is_depth: bool
    tests: Result
    curves: Result | None
    depth_unit: str | None = None
    depth_factor: float | None = None
    """Where the values are intensities, this factor turns them into depths in `depth_unit`."""


@dataclass(frozen=True)
class Publication:
    status: str
    results: Sequence[Result]
    """The results that are linked to the run directly, and not through a region."""
    regions: Sequence[RegionLink] = ()
    regions_computed: int | None = None
    regions_reused: int | None = None
    based_on_run_id: int | None = None
    repeats_run_id: int | None = None
    """An earlier run, all of whose results and regions become this run's too."""


def start_run(
    connection: Connection, study_id: int, *, kind: str, version: str, settings: str, recurrence: str = "annual"
) -> int:
    new = insert(tables.runs).values(
        study_id=study_id,
        kind=kind,
        status="running",
        started_at=now(connection),
        version=version,
        settings=settings,
        recurrence=recurrence,
        plan=settings,
    )
    return int(connection.execute(new.returning(tables.runs.c.run_id)).scalar_one())


def unfinished_runs(connection: Connection, study_id: int) -> list[int]:
    """List a study's runs that are marked as running. If the caller holds the study's lock, they are dead."""
    query = select(tables.runs.c.run_id).filter_by(study_id=study_id, status="running")
    return list(connection.execute(query).scalars())


def fail_run(connection: Connection, run_id: int, findings: Result) -> None:
    if _finish(connection, run_id, status="failed"):
        link_results(connection, run_id, [findings])


def publish_run(connection: Connection, run_id: int, publication: Publication) -> None:
    """Link a run to its results, and make it the study's latest run of its kind, unless it is held."""
    finished = _finish(
        connection,
        run_id,
        status=publication.status,
        regions_computed=publication.regions_computed,
        regions_reused=publication.regions_reused,
        based_on_run_id=publication.based_on_run_id,
    )
    if not finished:
        if connection.execute(select(tables.runs.c.status).filter_by(run_id=run_id)).scalar() != "failed":
            return  # a retry, after a commit whose answer was lost
        raise StoreError(f"Run {run_id} lost its lock, and a later run took over. Nothing of it was published.")
    link_results(connection, run_id, publication.results, publication.regions)
    if publication.repeats_run_id is not None:
        _copy_links(connection, publication.repeats_run_id, run_id)
        earlier = select(tables.runs.c.plan).filter_by(run_id=publication.repeats_run_id)
        record_plan(connection, run_id, connection.execute(earlier).scalar_one())
    study_id, kind = connection.execute(select(*tables.runs.c["study_id", "kind"]).filter_by(run_id=run_id)).one()
    if publication.status != "held":
        _move_pointer(connection, study_id, kind, run_id)


def record_plan(connection: Connection, run_id: int, plan: str) -> None:
    connection.execute(update(tables.runs).filter_by(run_id=run_id).values(plan=plan))


def lock_adoptions(connection: Connection, study: str) -> None:
    """Make others who would adopt a run of the study wait for this transaction. On SQLite, all writers wait anyway."""
    connection.execute(select(tables.studies.c.study_id).filter_by(name=study).with_for_update(key_share=True))


def adopt_run(connection: Connection, run_id: int, *, by: str | None, reason: str | None) -> None:
    moment = now(connection)
    change = update(tables.runs).filter_by(run_id=run_id).values(adopted_at=moment)
    study_id = connection.execute(change.returning(tables.runs.c.study_id)).scalar_one()
    connection.execute(insert(tables.adoptions).values(run_id=run_id, adopted_at=moment, adopted_by=by, reason=reason))
    _move_pointer(connection, study_id, "adopted", run_id)


def _move_pointer(connection: Connection, study_id: int, kind: str, run_id: int) -> None:
    connection.execute(delete(tables.pointers).filter_by(study_id=study_id, kind=kind))
    connection.execute(insert(tables.pointers).values(study_id=study_id, kind=kind, run_id=run_id))


def _finish(connection: Connection, run_id: int, **columns: object) -> bool:
    change = update(tables.runs).filter_by(run_id=run_id, status="running")
    return connection.execute(change.values(finished_at=now(connection), **columns)).rowcount == 1


def link_results(
    connection: Connection, run_id: int, results: Sequence[Result], regions: Sequence[RegionLink] = ()
) -> None:
    regional = [result for link in regions for result in (link.tests, link.curves) if result]
    ids = save_results(connection, [*results, *regional])
    parts = {(run_id, RESULT_TABLES[part], ids[result.digest]) for result in results for part in result.tables}
    insert_rows(connection, tables.run_results, sorted(parts))
    links = (
        (run_id, *about, ids[tests.digest], ids[curves.digest] if curves else None, depth_unit, depth_factor)
        for *about, tests, curves, depth_unit, depth_factor in regions
    )
    insert_rows(connection, tables.run_regions, links)


def _copy_links(connection: Connection, earlier_id: int, run_id: int) -> None:
    for table in (tables.run_results, tables.run_regions):
        cells = [literal(run_id) if column.name == "run_id" else column for column in table.columns]
        theirs = select(*cells).where(table.c.run_id == earlier_id)
        connection.execute(insert(table).from_select(table.columns.keys(), theirs))
