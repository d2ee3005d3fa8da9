"""Notices that a run would only repeat the study's latest analysis, and publishes that run's results again.

A run leaves a digest of all that decided its results and findings. It leaves none if some work failed, which the next
run must try again, or if it reported a change from the run before it, which the next run must not report again.
"""

import hashlib
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

import numpy as np
import pandas as pd
import scipy

from regfreq.db.browse import links_result, pointed_run, read_rows, run_rows
from regfreq.db.result import Result
from regfreq.db.rows import Finding, Repeatable
from regfreq.db.views import VIEWS
from regfreq.pipeline.execution.lifecycle import Run, without_passwords
from regfreq.pipeline.execution.progress import log
from regfreq.pipeline.execution.work import digest_of
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs
from regfreq.pipeline.outputs.summary import RegionSummary, Summary
from regfreq.pipeline.outputs.worklist import worklist


def analysis_digest(run: Run, inputs: StudyInputs, covariates: Result, versions: Mapping[str, int]) -> str:
    """Return the SHA-256 of a run's inputs, its findings so far, its settings, the study's adoptions and our code.

    `versions` are the estimators', which may come from other code.
    """
    with run.store.reading() as connection:
        adoptions = read_rows(connection, VIEWS["adoptions"], None, {"study": run.study.name}).records()
        adopted = pointed_run(connection, run.study.name, "adopted")
    settings = [run.study.settings.model_dump(mode="json", exclude_unset=only_given) for only_given in (False, True)]
    return digest_of(
        "analysis",
        run.study.name,
        [(source.role, source.name, source.version.version_id, source.version.checksum) for source in inputs.sources],
        [result.digest for result in (*inputs.pinned, covariates)],
        sorted(map(repr, run.findings)),
        without_passwords(settings),
        [len(adoptions), adopted and adopted.run_id],
        versions,
        _code_digest(),
    )


def repeat_latest(run: Run, digest: str) -> Summary | None:
    """Publish the results of the study's latest analysis again if it left this digest, and otherwise do nothing."""
    with run.store.reading() as connection:
        latest = pointed_run(connection, run.study.name, "analysis")
        if latest is None or not links_result(connection, latest.run_id, digest):
            return None
        (stored,) = run_rows(connection, latest.run_id, Repeatable)
        findings = run_rows(connection, latest.run_id, Finding)
    regions = list(map(RegionSummary._make, stored.summary["regions"]))
    log.info("Nothing has changed since run %d, whose results are reused", latest.run_id)
    run = run.with_findings(findings)
    run.repeat(latest.run_id, regions_computed=0, regions_reused=len(regions))
    entries = worklist(findings, run.study.settings.model_dump(exclude={"decisions"}))
    again = {"regions": regions, "regions_reused": len(regions), "worklist": entries}
    return Summary(*run.heading, **stored.summary | again)


def repeatable(run: Run, digest: str, summary: Summary, changes: Sequence[Finding]) -> list[Result]:
    """Return the result by which the next run can repeat this one, if it may. `changes` are from the run before."""
    if changes or run.cache.failed:
        return []
    of_this_run = ("study", "run_id", "database", "findings", "worklist", "regions_reused")
    lasting = {name: value for name, value in vars(summary).items() if name not in of_this_run}
    return [Result.of([Repeatable(lasting)], digest)]


@cache
def _code_digest() -> str:
    """Return the SHA-256 of the numerical libraries' versions and our source, which holds each method's version."""
    digest = hashlib.sha256(f"{version('regfreq')} {np.__version__} {scipy.__version__} {pd.__version__}".encode())
    for package in ("config", "db", "lmcore", "pipeline"):
        for path in sorted(Path(str(files(f"regfreq.{package}"))).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()
