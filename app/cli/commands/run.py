from regfreq.cli.exits import Exit
from regfreq.cli.options import Inputs, JobOptions


def run(*inputs: Inputs, options: JobOptions = JobOptions()) -> Exit:
    """Read a study's sources, analyse its regions, and publish every station's quantiles."""
    from regfreq.cli.launch import launch
    from regfreq.cli.summary import print_summary
    from regfreq.pipeline.jobs import run_study

    summary = launch(run_study, "study_flow", options.request(inputs), direct=options.direct)
    return print_summary(summary, options.db)
