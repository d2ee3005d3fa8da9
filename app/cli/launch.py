"""Starts a job, directly or as a Prefect flow, with progress on a terminal."""

import logging
import os
import sys
from collections.abc import Callable
from typing import TypeVar

from regfreq.cli.progress import showing_progress
from regfreq.config.request import Request
from regfreq.pipeline import jobs
from regfreq.pipeline.execution.runner import DirectRunner, Runner, worker_count

T = TypeVar("T")


def launch(job: Callable[[Request, Runner], T], flow_name: str, request: Request, *, direct: bool) -> T:
    """`flow_name` is the flow in `regfreq.flows` that runs `job`."""
    jobs.preflight(request)
    if direct:
        with showing_progress():
            return job(request, DirectRunner(worker_count(request.workers)))

    from regfreq import flows
    from regfreq.flows.server import prefect_server

    if "PREFECT_LOGGING_LEVEL" not in os.environ:
        _silence_prefect_on_the_terminal()
    with prefect_server(tell=lambda message: print(message, file=sys.stderr)), showing_progress():
        return getattr(flows, flow_name)(request.concealed())


def _silence_prefect_on_the_terminal() -> None:
    """Its log still reaches the server. Here it would bury our one message under a traceback for each flow and task."""
    for name in (None, "prefect", "prefect.flow_runs", "prefect.task_runs"):
        for handler in logging.getLogger(name).handlers:
            if isinstance(handler, logging.StreamHandler):
                handler.setLevel(logging.CRITICAL)
