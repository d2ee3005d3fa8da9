"""Prefect flows, tasks and schedules around the steps of `regfreq.pipeline`."""

from regfreq.flows import environment

environment.prepare()

from regfreq.config.request import Request  # noqa: E402
from regfreq.flows.study import ingest_flow, study_flow  # noqa: E402
from regfreq.flows.validation import validate_flow  # noqa: E402

__all__ = ["Request", "ingest_flow", "study_flow", "validate_flow"]
