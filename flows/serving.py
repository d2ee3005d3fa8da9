"""Makes a deployment of each study, and runs them on their schedules."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from prefect import serve
from prefect.client.orchestration import get_client
from prefect.client.schemas.actions import GlobalConcurrencyLimitUpdate
from prefect.client.schemas.objects import ConcurrencyLimitConfig, ConcurrencyLimitStrategy
from prefect.deployments.runner import RunnerDeployment
from prefect.exceptions import ObjectNotFound
from prefect.schedules import Cron, Interval, Schedule
from prefect.types.entrypoint import EntrypointType

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.config.request import Request
from regfreq.flows.cluster import check_cluster
from regfreq.flows.server import server_for_schedules
from regfreq.flows.study import study_flow
from regfreq.pipeline.errors import RunError
from regfreq.pipeline.findings.named_codes import require_known_codes
from regfreq.pipeline.inputs.ingest.sources import check_inputs_exist
from regfreq.pipeline.stores import open_store

# A run that falls due during another is cancelled. Queued, such runs would pile up; failed, they would raise alerts.
_ONE_AT_A_TIME = ConcurrencyLimitConfig(limit=1, collision_strategy=ConcurrencyLimitStrategy.CANCEL_NEW)


def serve_studies(requests: Sequence[Request], tell: Callable[[str], None]) -> None:
    """Run the studies on their schedules until interrupted, and then pause the schedules."""
    deployments: dict[str, RunnerDeployment] = {}
    for request in requests:
        study = request.load()
        require_known_codes(study)
        deployment = _deployment(request, study)
        if deployments.setdefault(deployment.name, deployment) is not deployment:
            raise InputError(f'{request.inputs[0]}: another study is called "{study.name}". Give it its own `name`.')
        check_cluster(request)
        open_store(request.database).close()
        try:
            check_inputs_exist(study)
        except InputError as error:  # it may be there when the run is due, and must not stop the other studies
            tell(f'Warning: a run of "{study.name}" would be refused now. {error}')
    with server_for_schedules(tell):
        for deployment in deployments.values():
            _free_slot(deployment)
            tell(f"Serving {deployment.full_name}: {deployment.description}")
        try:
            serve(*deployments.values(), print_starting_message=False, limit=None)
        except (RuntimeError, ExceptionGroup) as error:
            raise RunError(f"Serving stopped, as Prefect's runner failed ({error}). Check its server.") from error


def _deployment(request: Request, study: LoadedStudy) -> RunnerDeployment:
    schedule = _schedule(study, request.inputs[0])
    when = f'cron "{schedule.cron}"' if schedule.cron else f"every {schedule.interval}"
    anywhere = request.model_copy(update={"inputs": (str(study.file),)})
    return RunnerDeployment.from_flow(
        study_flow,
        name=re.sub(r"[/%&<>'\"]", "-", study.name),
        description=f"{when} ({schedule.timezone})",
        schedule=schedule,
        parameters={"request": anywhere.concealed().model_dump(mode="json")},
        concurrency_limit=_ONE_AT_A_TIME,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )


def _schedule(study: LoadedStudy, written: str) -> Schedule:
    keys = study.settings.schedule
    if study.file is None:
        raise InputError(f"{written}: `serve` takes study files. Write one with `regfreq init`, and add a [schedule].")
    if keys is None:
        raise InputError(f'{written}: it has no [schedule]. Add one, with such a line as cron = "0 6 * * 1".')
    if keys.interval_seconds:
        # Counted from a fixed Monday. Counted from now, each restart would put the next run off.
        monday = datetime(2001, 1, 1, tzinfo=ZoneInfo(keys.timezone))
        return Interval(timedelta(seconds=keys.interval_seconds), anchor_date=monday, timezone=keys.timezone)
    try:
        return Cron(keys.cron or "", timezone=keys.timezone)
    except ValueError:
        raise InputError(
            f'{written}: schedule.cron = "{keys.cron}" is not a cron expression. '
            'Give minute, hour, day, month and weekday, such as "0 6 * * 1".'
        ) from None


def _free_slot(deployment: RunnerDeployment) -> None:
    """Release the deployment's concurrency slot, which the server keeps for minutes after a run is killed.

    This is safe while another run is alive, because the study's lock still keeps a second run out.
    """
    with get_client(sync_client=True) as client:
        try:
            limit = client.read_deployment_by_name(deployment.full_name).global_concurrency_limit
        except ObjectNotFound:
            return
        if limit is not None:
            client.update_global_concurrency_limit(limit.name, GlobalConcurrencyLimitUpdate(active_slots=0))
