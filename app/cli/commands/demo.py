from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from regfreq.cli.exits import Exit
from regfreq.cli.options import Direct, Workers


def demo(
    *,
    db: Annotated[
        str, Parameter(help="Where to publish. Never REGFREQ_DB, which may be the real one.")
    ] = "regfreq-demo.db",
    direct: Direct = False,
    workers: Workers = None,
) -> Exit:
    """Run the bundled example, three rain gauges in Algeria, and print its quantiles."""
    from regfreq import config
    from regfreq.api import open_results
    from regfreq.cli.launch import launch
    from regfreq.cli.output import print_frame
    from regfreq.cli.summary import print_summary
    from regfreq.config.request import Request
    from regfreq.pipeline.jobs import run_study

    study = Path(config.__file__).parent / "examples" / "hodna" / "hodna.toml"
    summary = launch(run_study, "study_flow", Request(inputs=(str(study),), db=db, workers=workers), direct=direct)
    code = print_summary(summary, db)
    quantiles = open_results(db, run=summary.run_id).site_quantiles
    print()
    print_frame(quantiles[["station", "return_period", "quantile", "lower_bound", "upper_bound", "unit"]])
    return code
