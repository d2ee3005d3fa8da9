"""Views of runs, their findings and their adoptions."""

from dataclasses import replace

from regfreq.db.views import columns as c
from regfreq.db.views.view import Branch, Column, View, of_run

runs = View(
    "runs",
    "run",
    "all runs",
    (
        c.RUN_ID._replace(description="Rises with each run in the store."),
        c.STUDY,
        *(
            column._replace(sql=f"r.{column.name}")
            for column in (
                Column("kind", "text", "`analysis`, `validation` or `estimate`."),
                Column("status", "text", "`running`, `complete`, `partial`, `held`, `failed` or `pruned`."),
                Column("started_at", "time", "In UTC."),
                Column("finished_at", "time", "NULL while it runs."),
                Column("version", "text", "The version of regfreq."),
                Column("settings", "json", "Every key of the study, defaults included, without passwords."),
                Column("regions_computed", "integer", "Regions that this run worked out."),
                Column("regions_reused", "integer", "Regions whose results an earlier run had stored."),
                Column("based_on_run_id", "integer", "For an estimate, the analysis that it drew on."),
                Column("adopted_at", "time", "When it was last adopted, if ever."),
                c.RECURRENCE,
                Column("plan", "json", "The same keys as `settings`, with each open choice as the run settled it."),
            )
        ),
    ),
    (Branch("", "1 = 1"),),
    (),
)

_LATER_ADOPTIONS = (
    "FROM rf_adoptions a JOIN rf_runs b ON b.run_id = a.run_id "
    "WHERE b.study_id = s.study_id AND a.adoption_id > x.adoption_id"
)

adoptions = View(
    "adoptions",
    "time that a run was adopted",
    "all runs",
    (
        c.STUDY,
        c.RUN_ID._replace(description="The run that was adopted."),
        Column("adoption_id", "integer", "Rises with each adoption in the store."),
        Column("adopted_at", "time", "In UTC."),
        Column("adopted_by", "text", "The name given with `--by`, if any."),
        Column("reason", "text", "The text given with `--reason`, if any."),
        Column(
            "replaced_at",
            "time",
            "The time of the study's next adoption. NULL for the one in force.",
            f"(SELECT a.adopted_at {_LATER_ADOPTIONS} ORDER BY a.adoption_id LIMIT 1)",
        ),
    ),
    (Branch("CROSS JOIN rf_adoptions x", "x.run_id = r.run_id"),),
    ("study", "adoption_id", "run_id"),
)

findings = View(
    "findings",
    "thing worth knowing; variable and duration are NULL where it concerns them all",
    "analysis",
    (
        *c.LEADING,
        Column("severity", "text", "`info`, `warning` or `error`."),
        Column("code", "text", "The kind of finding, as a stable word."),
        c.STATION,
        c.REGION,
        Column("message", "text", "What was found, and what to do about it."),
        Column("years", "text", "The years that it concerns, separated by commas."),
        Column(
            "effect",
            "real",
            "The share by which a 100-year value could move, if [measured](../reviewing.md#the-list-of-work).",
        ),
        Column("checksum", "text", "Of the values behind a warning, for `reviewed`. Several are separated by commas."),
        Column("stations", "json", "The stations that it names, where it is about several."),
        Column("figures", "json", "The numbers and names in its message, by name."),
    ),
    (of_run("rf_findings"),),
    ("code", "region", "station", "message"),
)

VIEWS = (findings, replace(findings, name="findings_history", scope="all runs"), runs, adoptions)
