"""Starts a job, directly or as a Prefect flow, with progress on a terminal."""

import logging
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from regfreq.cli.progress import showing_progress
from regfreq.config.errors import InputError
from regfreq.config.request import Request
from regfreq.pipeline import jobs
from regfreq.pipeline.execution.runner import DirectRunner, Runner, worker_count

T = TypeVar("T")


def launch(job: Callable[[Request, Runner], T], flow_name: str, request: Request, *, direct: bool) -> T:
    """`flow_name` is the flow in `regfreq.flows` that runs `job`."""
    if request.dask is not None and direct:
        raise InputError("--dask runs the regions as Prefect tasks, and --direct runs without Prefect. Choose one.")
    if request.dask is not None and flow_name == "ingest_flow":
        raise InputError("--dask has no effect on `ingest`, which analyses no region. Leave it out.")
    with stopping_on_sigterm():
        jobs.preflight(request)
        if direct:
            with showing_progress():
                return job(request, DirectRunner(worker_count(request.workers)))

        from regfreq import flows
        from regfreq.flows.cluster import check_cluster
        from regfreq.flows.server import server_for_a_run

        check_cluster(request)
        if "PREFECT_LOGGING_LEVEL" not in os.environ:
            _silence_prefect_on_the_terminal()
        with server_for_a_run(tell), showing_progress():
            return getattr(flows, flow_name)(request.concealed())


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def stopping_on_sigterm() -> Iterator[None]:
    """A service manager's stop is taken like Ctrl-C, so that the run is marked failed and its processes end."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def _silence_prefect_on_the_terminal() -> None:
    """Its log still reaches the server. Here it would bury our one message under a traceback for each flow and task."""
    for name in (None, "prefect", "prefect.flow_runs", "prefect.task_runs"):
        for handler in logging.getLogger(name).handlers:
            if isinstance(handler, logging.StreamHandler):
                handler.setLevel(logging.CRITICAL)
