"""Progress travels as log records, so that the steps know nothing of terminals or of Prefect."""

import logging
from typing import NamedTuple

log = logging.getLogger("regfreq")
log.addHandler(logging.NullHandler())
progress_log = logging.getLogger("regfreq.progress")
progress_log.propagate = False


class Progress(NamedTuple):
    activity: str
    done: int
    total: int


def report_progress(activity: str, done: int, total: int) -> None:
    progress_log.info(Progress(activity, done, total))
