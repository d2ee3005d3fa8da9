"""Prefect flows, tasks and schedules around the steps of `regfreq.pipeline`."""
