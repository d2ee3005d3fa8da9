"""Runs the pipeline's stages as Prefect subflows, and its steps and units of work as tasks."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from prefect import flow, get_run_logger, task
from prefect.cache_policies import NO_CACHE
from prefect.exceptions import MissingContextError
from prefect.futures import as_completed
from prefect.task_runners import TaskRunner, ThreadPoolTaskRunner
from prefect.utilities.annotations import quote

from regfreq.db.errors import StoreError
from regfreq.pipeline.execution.progress import log

T = TypeVar("T")


@dataclass(frozen=True)
class _Sealed:
    """Keeps Prefect from walking a result of a million rows in search of its own futures."""

    open: Callable[[], Any]

    @classmethod
    def result_of(cls, work: Callable[[], Any]) -> "_Sealed":
        return cls([work()].pop)


def _may_pass(_task: Any, _run: Any, state: Any) -> bool:
    """A lost connection or a held lock may be gone in a moment. A bad file or a failed fit will not."""
    return isinstance(state.data, StoreError) and state.data.transient


@task(cache_policy=NO_CACHE, persist_result=False, retries=2, retry_delay_seconds=[2, 10], retry_condition_fn=_may_pass)
def _perform(work: Callable[[], Any]) -> _Sealed:
    return _Sealed.result_of(work)


@dataclass(frozen=True)
class PrefectRunner:
    workers: int

    def stage(self, name: str, work: Callable[[], T]) -> T:
        # A closure, since a flow's parameters are stored on the server, and the work holds data and connections.
        @flow(name=f"regfreq-{name}", flow_run_name=name, task_runner=self._task_runner(), persist_result=False)
        def stage() -> _Sealed:
            return _Sealed.result_of(work)

        return stage().open()

    def step(self, name: str, work: Callable[[], T]) -> T:
        return _named(name)(quote(work)).open()

    def map(self, jobs: Mapping[str, Callable[[], T]]) -> Iterator[tuple[str, T]]:
        names = {_named(name).submit(quote(job)): name for name, job in jobs.items()}
        for future in as_completed(list(names)):
            yield names[future], future.result().open()

    def _task_runner(self) -> TaskRunner[Any]:
        return ThreadPoolTaskRunner(max_workers=self.workers)


def _named(name: str) -> Any:
    # Prefect takes a run's name for a format string, and a region may be called {x}.
    return _perform.with_options(name=name.partition(":")[0], task_run_name=name.replace("{", "{{").replace("}", "}}"))


class _ToPrefect(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        with suppress(MissingContextError):
            get_run_logger().log(record.levelno, record.getMessage())


@contextmanager
def logging_to_prefect() -> Iterator[None]:
    """Send the steps' log to the flow or task that is running."""
    handler, level = _ToPrefect(logging.INFO), log.level
    log.addHandler(handler)
    log.setLevel(min(log.getEffectiveLevel(), logging.INFO))
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
