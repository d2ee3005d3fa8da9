"""The flows that people run and deploy. `regfreq.pipeline.analysis` lists the steps inside them."""

from collections.abc import Sequence

from prefect import flow, get_run_logger
from prefect.artifacts import create_table_artifact
from prefect.runtime import flow_run

from regfreq.config.request import Request
from regfreq.db.rows import Finding
from regfreq.flows.runner import PrefectRunner, logging_to_prefect
from regfreq.pipeline import jobs
from regfreq.pipeline.execution.runner import worker_count
from regfreq.pipeline.findings.wording import tally
from regfreq.pipeline.ingest.account import Account
from regfreq.pipeline.summary import Summary

_ARTIFACT_ROWS = 500


def _run_name() -> str:
    request = Request.model_validate(flow_run.parameters["request"])
    return request.study or ", ".join(path.replace("\\", "/").rpartition("/")[2] for path in request.inputs[:3])


@flow(name="regfreq-study", flow_run_name=_run_name, persist_result=False)
def study_flow(request: Request) -> Summary:
    """Ingest a study's sources, analyse its regions, and publish their quantiles."""
    with logging_to_prefect():
        summary = jobs.run_study(request, PrefectRunner(worker_count(request.workers)))
    regions = [region._asdict() for region in summary.regions[:_ARTIFACT_ROWS]]
    create_table_artifact(regions, key="regfreq-regions", description=summary.sentence)
    _log_findings(summary.findings)
    get_run_logger().info(summary.sentence)
    return summary


@flow(name="regfreq-ingest", flow_run_name=_run_name, persist_result=False)
def ingest_flow(request: Request) -> Account:
    """Read and store a study's sources, without analysing them."""
    with logging_to_prefect():
        account = jobs.ingest_sources(request, PrefectRunner(1))
    rows = [
        {"source": each.source, "rows_read": each.rows_read, "values": each.values, **each.set_aside}
        for each in account.sources[:_ARTIFACT_ROWS]
    ]
    create_table_artifact(rows, key="regfreq-ledger", description=f'The sources of "{account.study}".')
    _log_findings(account.findings)
    return account


def _log_findings(findings: Sequence[Finding]) -> None:
    logger = get_run_logger()
    for finding in findings:
        if finding.severity == "error":
            logger.error("%s, %s: %s", finding.code, finding.region or "study", finding.message)
    if warnings := tally(finding.code for finding in findings if finding.severity == "warning"):
        logger.warning("Warnings: %s", warnings)
