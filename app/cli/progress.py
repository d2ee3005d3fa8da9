"""Draws the steps' progress, on a terminal only."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from regfreq.pipeline.execution.progress import Progress, progress_log


@contextmanager
def showing_progress() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
    )
    bars = progress.Progress(*columns, progress.TimeElapsedColumn(), console=Console(stderr=True), transient=True)
    tasks: dict[str, progress.TaskID] = {}

    class Draw(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if isinstance(step := record.msg, Progress):
                if step.activity not in tasks:
                    tasks[step.activity] = bars.add_task(step.activity)
                bars.update(tasks[step.activity], completed=step.done, total=step.total)

    handler = Draw()
    progress_log.setLevel(logging.INFO)
    progress_log.addHandler(handler)
    try:
        with bars:
            yield
    finally:
        progress_log.removeHandler(handler)
