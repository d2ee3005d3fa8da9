from regfreq.cli.exits import Exit
from regfreq.cli.options import Inputs, JobOptions


def validate(*inputs: Inputs, options: JobOptions = JobOptions()) -> Exit:
    """Score at-site, index-flood and partial pooling on years that they did not see. No quantile is changed."""
    from regfreq.cli.launch import launch
    from regfreq.cli.output import command_line, print_findings, print_table
    from regfreq.db.rows import ValidationScore
    from regfreq.pipeline.jobs import validate_study

    found = launch(validate_study, "validate_flow", options.request(inputs), direct=options.direct)
    first = 0 if len({row[:2] for row in found.scores}) > 1 else 2
    rows = [row._replace(skill=row.skill and round(row.skill, 4) + 0.0)[first:] for row in found.scores]
    print_table(ValidationScore._fields[first:], rows)
    print("", *found.advice, sep="\n")
    print(f'Stored as run {found.run_id} of the study "{found.study}" in {found.database}.')
    print_findings(found.findings, see=command_line("show", "findings", "--run", str(found.run_id), db=options.db))
    return Exit.after(found.findings)
