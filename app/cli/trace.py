"""Prints the station's trace of `regfreq site`."""

import json
from collections.abc import Sequence

from regfreq.cli.output import json_record, print_rows, printable, utf8_output
from regfreq.pipeline.findings.wording import quantity_name
from regfreq.pipeline.outputs.audit.trace import Stage
from regfreq.pipeline.outputs.published import QUANTITY, Results, view_records


def print_trace(results: Results, stages: Sequence[Stage], format: str) -> None:
    if format == "json":
        documents = ("attributes", "parameters")
        by_name = {stage.name: [json_record(row, documents) for row in stage.rows] for stage in stages}
        about = {"study": results.study, "run_id": results.run_id, "adopted": results.adopted}
        about["held"] = results.status == "held"
        print(json.dumps(about | by_name, ensure_ascii=False, indent=1), file=utf8_output())
        return
    status = "adopted" if results.adopted else "held" if results.status == "held" else "a draft"
    if not results.adopted and view_records(results, "adoptions", run_id=results.run_id):
        status = "once adopted and since replaced"
    print(printable(f'Run {results.run_id} of the study "{results.study}", {status}.'))
    values = [row for stage in stages if stage.name == "values" for row in stage.rows]
    quantities = {quantity_name(row["variable"], row["duration_minutes"]) for row in values}
    shared = QUANTITY if len(quantities) == 1 else []
    for stage in stages:
        about_one = f" ({min(quantities)})" if shared and stage.name == "values" else ""
        print(f"\n{printable(stage.title + about_one)}")
        filled = {name for row in stage.rows for name, cell in row.items() if cell is not None}
        names = [name for name in stage.rows[0] if name in filled and name not in shared]
        print_rows(names, ([row[name] for name in names] for row in stage.rows))
