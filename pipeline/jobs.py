"""What a front door can ask for. Each job takes the study's lock, and runs its stages on the given runner."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from regfreq.config.request import Request
from regfreq.db.store import open_store
from regfreq.pipeline.analysis import analyse
from regfreq.pipeline.execution.lifecycle import Session, open_session, recorded_run
from regfreq.pipeline.execution.runner import Runner
from regfreq.pipeline.ingest.account import Account, account_for
from regfreq.pipeline.ingest.holdings import Holdings
from regfreq.pipeline.ingest.sources import IngestOptions, check_inputs_exist, ingest
from regfreq.pipeline.regions.polygon_file import check_polygons, with_polygons
from regfreq.pipeline.summary import Summary
from regfreq.pipeline.validation.steps import Validation, validate


def preflight(request: Request) -> None:
    """Refuse now what would be refused later, before the wait for a server."""
    study = request.load()
    check_inputs_exist(study)
    check_polygons(study)
    open_store(request.database).close()


def run_study(request: Request, runner: Runner) -> Summary:
    with _session(request, runner) as session, recorded_run(session, "analysis") as run_id:
        holdings = runner.stage("ingest", partial(_read_inputs, session, request))
        return runner.stage("analysis", partial(analyse, session, run_id, holdings))


def validate_study(request: Request, runner: Runner) -> Validation:
    with _session(request, runner) as session, recorded_run(session, "validation") as run_id:
        holdings = runner.stage("ingest", partial(_read_inputs, session, request))
        return runner.stage("validation", partial(validate, session, run_id, holdings))


def ingest_sources(request: Request, runner: Runner) -> Account:
    """A study file replaces the study's sources. Data files add to them, or replace their own earlier versions."""
    with _session(request, runner) as session:
        options = IngestOptions(add=session.study.file is None, accept_loss=request.accept_loss)
        return account_for(session, ingest(session, options))


def _read_inputs(session: Session, request: Request) -> Holdings:
    holdings = ingest(session, IngestOptions(accept_loss=request.accept_loss))
    return with_polygons(session, holdings)


@contextmanager
def _session(request: Request, runner: Runner) -> Iterator[Session]:
    study = request.load()
    with open_store(request.database) as store, open_session(study, store, runner) as session:
        yield session
