"""Warns where a run without a study file has lost the decisions of the run before it."""

import json
from collections.abc import Iterator

from regfreq.db.browse import pointed_run
from regfreq.db.rows import Finding
from regfreq.pipeline.execution.lifecycle import Session
from regfreq.pipeline.findings.checks import DECISIONS_DROPPED
from regfreq.pipeline.findings.wording import counted


def check_forgotten_decisions(session: Session) -> Iterator[Finding]:
    if session.study.file is not None or session.settings.decisions:
        return
    with session.store.reading() as connection:
        previous = pointed_run(connection, session.study.name, "analysis")
    if previous and (decisions := json.loads(previous.settings)["decisions"]):
        yield DECISIONS_DROPPED(
            f"Run {previous.run_id} had {counted(len(decisions), 'decision')}. This run has no study file, so it has "
            "none, and default settings. If that is not meant, run the study file again."
        )
