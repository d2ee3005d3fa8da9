from collections import Counter

from regfreq.cli.exits import Exit
from regfreq.cli.options import Inputs, JobOptions

_MOST_SOURCES = 40


def ingest(*inputs: Inputs, options: JobOptions = JobOptions()) -> Exit:
    """Read and store sources without analysing. A data file adds or replaces that source alone."""
    from regfreq.cli.launch import launch
    from regfreq.cli.output import command_line, print_findings, print_table
    from regfreq.pipeline.findings.wording import counted
    from regfreq.pipeline.jobs import ingest_sources

    account = launch(ingest_sources, "ingest_flow", options.request(inputs), direct=options.direct)
    sources = account.sources
    rows = [(each.source, each.format, each.rows_read, each.values, each.rows_read - each.values) for each in sources]
    print_table(["source", "format", "rows_read", "values", "set_aside"], rows[:_MOST_SOURCES])
    if len(rows) > _MOST_SOURCES:
        print(f"... {len(rows):,} sources in all")
    reasons = sum((Counter(each.set_aside) for each in sources), Counter())
    values = sum(each.values for each in sources)
    print(
        f"\n{counted(values + reasons.total(), 'row')} read = {values:,} values kept + {reasons.total():,} set aside."
    )
    if reasons:
        counts = ", ".join(f"{count:,} {reason}" for reason, count in reasons.most_common())
        print(f"Set aside: {counts}. See `{command_line('show', 'ledger', db=options.db)}`.")
    print(f'The study "{account.study}" in {account.database} holds {counted(account.stations, "station")}.')
    print_findings(account.findings)
    return Exit.after(account.findings)
