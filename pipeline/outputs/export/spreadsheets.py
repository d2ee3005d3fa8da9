"""Lists a run's tables for a workbook or a folder, and writes the folder of CSV files.

The tables are an account of the run, its design values, each view, and the site table for R. CSV files are UTF-8, with
every digit of each number.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import pandas as pd

from regfreq.config.errors import InputError
from regfreq.db.views import VIEWS
from regfreq.db.views.view import View
from regfreq.pipeline.findings.wording import without_formula
from regfreq.pipeline.outputs.adoption import AdoptionStatus
from regfreq.pipeline.outputs.export.design_values import station_values
from regfreq.pipeline.outputs.files import as_input_error, require_replaceable, staging_folder
from regfreq.pipeline.outputs.published import Results, latest_estimate

ABOUT = "about"
DESIGN_VALUES = "design_values"
SITE_TABLE = "lmomrfa_sites"

# These hold other runs' values, which would pass for this run's, and adopted ones would be mixed with drafts.
_OTHER_RUNS = ("site_quantiles_history", "findings_history", "adopted_quantiles", "adopted_idf")
_NOT_OF_THE_RUN = {
    "study": "The study's sources at the time of the export, which may be newer than the run.",
    "validation": "The study's latest validation, which is a run of its own.",
    "estimate": "The latest estimate that drew on this run. It is a run of its own, and is never adopted.",
}
_KEY = ["variable", "duration_minutes", "station"]


def sheets(results: Results, adoption: AdoptionStatus, *, brief: bool = False) -> Iterator[tuple[str, pd.DataFrame]]:
    """Yield each table with its name. They are read one at a time, since some are long.

    With `brief`, the station tables leave out the stations that nothing else mentions, as most of an agency's are.
    """
    views = [view for view in VIEWS.values() if view.name not in _OTHER_RUNS]
    yield ABOUT, _about(results, adoption, views)
    yield DESIGN_VALUES, station_values(results).assign(status=adoption.status)
    mentioned: set[str] = set()
    for view in views:
        rows = latest_estimate(results) if view.name == "ungauged_quantiles" else results.view(view.name)
        if brief and view.name in ("stations", "run_stations"):  # these follow the views of the values
            rows = rows[rows.station.isin(mentioned)]
        elif brief and "station" in rows:
            mentioned.update(rows.station.unique())
        yield view.name, rows.assign(status=adoption.status) if view.name == "site_quantiles" else rows
    yield SITE_TABLE, site_table(results)
    yield "columns", _columns(views)


def site_table(results: Results) -> pd.DataFrame:
    """Return a row for each member of each region, with lmomRFA's `regdata` in the first seven columns."""
    rows = results.region_members[[*_KEY, "region"]].merge(results.site_lmoments, on=_KEY)
    rows = rows.rename(columns={"station": "name", "t3": "t_3", "t4": "t_4", "t5": "t_5"})
    return rows[["name", "n", "mean", "t", "t_3", "t_4", "t_5", "region", "variable", "duration_minutes"]]


def run_facts(results: Results, adoption: AdoptionStatus) -> dict[str, str]:
    """Describe a run or an estimate from it, with the warnings that concern no one station or region."""
    settings, findings = results.plan, results.view("findings", run_id=adoption.run_id)
    general = findings[(findings.severity != "info") & findings.station.isna() & findings.region.isna()]
    return {
        "study": adoption.study,
        "run_id": str(adoption.run_id),
        "status": adoption.status,
        "adoption": adoption.sentence,
        "published": "no"
        if adoption.status == "held"
        else "in part: see the errors among the findings"
        if adoption.partial
        else "in full",
        "finished_at": adoption.finished,
        "regfreq_version": adoption.version,
        "recurrence": adoption.recurrence,
        "estimator": settings["analysis"]["estimator"],
        "bounds_method": settings["bounds"]["method"],
        "bounds_level": str(settings["bounds"]["level"]),
        "study_warnings": ", ".join(sorted(set(general.code))) or "none",
    }


def _about(results: Results, adoption: AdoptionStatus, views: list[View]) -> pd.DataFrame:
    contents = {DESIGN_VALUES: "One row per station. q100 is its 100-year value, between q100_lower and q100_upper."}
    contents |= {view.name: f"One row per {view.row}. {_NOT_OF_THE_RUN.get(view.scope, '')}".strip() for view in views}
    contents[SITE_TABLE] = "One row per region and station. R's lmomRFA::regtst takes a region's first seven columns."
    contents["columns"] = "What each column of each view means."
    return pd.DataFrame((run_facts(results, adoption) | contents).items(), columns=["item", "detail"])


def _columns(views: list[View]) -> pd.DataFrame:
    rows = [(view.name, column.name, column.description) for view in views for column in view.columns]
    rows.append(("site_quantiles", "status", "`adopted`, `replaced`, `draft` or `held`, at the time of the export."))
    return pd.DataFrame(rows, columns=["view", "column", "description"]).sort_values("view", kind="stable")


def write_folder(folder: Path, sheets: Iterable[tuple[str, pd.DataFrame]], results: Results) -> None:
    """Write a CSV file for each table. The folder changes only once all are written, and its other files stay."""
    with as_input_error(folder):
        real = folder.resolve()
        if real.exists() and not real.is_dir():
            raise InputError(f"{folder} is a file. Name a folder for CSV files, or end the name in .gpkg or .xlsx.")
        with staging_folder(real if real.exists() else real.parent) as drafts:
            (staged := drafts / "export").mkdir()
            for name, table in sheets:
                _as_text(table).to_csv(staged / f"{name}.csv", index=False, lineterminator="\r\n")
            if not real.exists():
                staged.replace(real)
                return
            files = sorted(staged.iterdir())
            for file in files:
                require_replaceable(folder / file.name, results, partial(_is_export, like=file))
            for file in files:
                file.replace(real / file.name)


def _is_export(path: Path, like: Path) -> bool:
    """Tell whether a file is in an exported folder and begins with the same columns as the new file `like`."""
    return (path.parent / f"{ABOUT}.csv").is_file() and _first_columns(path) == _first_columns(like)


def _first_columns(path: Path) -> list[bytes]:
    with path.open("rb") as file:
        return file.readline(1000).strip().split(b",")[:5]


def _as_text(table: pd.DataFrame) -> pd.DataFrame:
    """Return the table as CSV should hold it. A header may be a user's text too, and run as a formula like any cell."""
    return pd.DataFrame({without_formula(str(name)): _column(column) for name, column in table.items()})


def _column(column: pd.Series) -> pd.Series:
    if pd.api.types.infer_dtype(column) == "boolean":
        return column.map({True: "true", False: "false"})
    if pd.api.types.is_datetime64_any_dtype(column):
        return column.dt.strftime("%Y-%m-%dT%H:%M:%SZ")
    if pd.api.types.is_numeric_dtype(column):
        return column
    guarded = {text: safe for text in column.dropna().unique() if (safe := without_formula(text)) != text}
    return column.map(lambda text: guarded.get(text, text)) if guarded else column
