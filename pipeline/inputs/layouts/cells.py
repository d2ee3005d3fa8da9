"""Turns a table's cells into rows: one for each cell that should hold a value."""

import re
from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from regfreq.config.errors import InputError
from regfreq.config.sources import Source, duration_minutes
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.layouts.detection import DURATION_UNIT_CURE
from regfreq.pipeline.inputs.layouts.layout import Layout
from regfreq.pipeline.inputs.rows import NO_DURATION, NO_INTERVAL, RawReading, Reason, Row, Rows, labels, same_label
from regfreq.pipeline.inputs.tables.column_names import Meaning, is_summary, meaning
from regfreq.pipeline.inputs.tables.dates import NO_YEAR
from regfreq.pipeline.inputs.tables.numbers import TRACE, number, parse_numbers
from regfreq.pipeline.inputs.tables.table import MISSING, Column, Table, stacked
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.inputs.units_and_variables import (
    DISCHARGE,
    STAGE,
    UNKNOWN_VARIABLE,
    fold,
    normal_unit,
    normal_variable,
    variable_of_unit,
)

_NINES = (99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99, 99999.0, 999999.0)
_FLAG = re.compile(r"[^\s,;|]+")
_RETURN_PERIOD = r"(?i)^(tr?|ari|return period|p[eé]riode de retour|per[ií]odo de retorno|j[aä]hrlichkeit) ?(\(.*\))?$"


def cell_rows(table: Table, layout: Layout, stations: pd.Categorical, source: Source) -> RawReading:
    """Return a row for each value cell, column after column, still without years. `stations` has an id for each."""
    cells = stacked(layout.values)
    numbers = parse_numbers(cells, table, source.decimal)
    across = len(layout.values)
    column = np.repeat(np.arange(across, dtype=np.int32), len(table))
    measures = _measures(table, layout)

    def by_row(written: Column | None, spell: Callable[[str], str]) -> pd.Categorical:
        if written is None:
            return same_label(None, len(column))
        at, texts = written.coded
        return labels([None if text in MISSING else spell(text) for text in texts], np.tile(at, across))

    unit = by_row(layout.unit, normal_unit) if layout.unit else labels([each.unit for each in measures], column)
    if layout.variable:
        variable = by_row(layout.variable, normal_variable)
        variable = labels([*variable.categories, UNKNOWN_VARIABLE], variable.codes)
    elif layout.unit and not measures[0].variable:
        variable = labels([variable_of_unit(each) or UNKNOWN_VARIABLE for each in [*unit.categories, None]], unit.codes)
    else:
        variable = labels([each.variable or UNKNOWN_VARIABLE for each in measures], column)
    rows = Rows(
        line=cells.lines,
        station=stations,
        variable=variable,
        duration=np.array([each.duration or 0 for each in measures])[column],
        unit=unit,
        year=np.full(len(column), NO_YEAR),
        value=numbers.values,
        flags=by_row(layout.flags, lambda text: ",".join(_FLAG.findall(text))),
    )
    findings = _read_codes(rows, cells, numbers.missing, source.missing)
    set_aside_unusable(rows, cells, numbers.missing, negative=source.negative)
    if layout.duration and layout.shape != "duration-columns":
        rows.duration = np.tile(_durations(layout.duration, source.duration_unit), across)
        written = layout.duration
        rows.set_aside(
            rows.duration == NO_DURATION, Reason.NO_DURATION, lambda row: quoted(written.text(row % len(table)))
        )
    if layout.reading_minutes:
        rows.reading_minutes = np.tile(_reading_minutes(layout.reading_minutes), across)
    detected = {"decimal": numbers.decimal, "missing": None, "negative": None}
    return RawReading(rows, findings=findings, detected=detected | ({"duration_unit": None} if layout.duration else {}))


def _read_codes(rows: Rows, cells: Column, missing: np.ndarray, given: Sequence[str] | None) -> list[Finding]:
    """Apply the study's codes for a missing value, take traces of rain as 0, and warn of a largest value like 9999."""
    for code in given or ():
        rows.set_aside(cells.matches(f"(?i)^{re.escape(code)}$") | (rows.value == number(code, ".")), Reason.MISSING)
    findings = []
    if (words := np.isnan(rows.value) & ~missing & rows.kept).any():
        traces = words & cells.matches(TRACE) & ~np.asarray(rows.variable.isin([DISCHARGE, STAGE]))
        if traces.any():
            rows.value[traces] = 0
            findings.append(codes.TRACE_VALUES(f"Took {counted(int(traces.sum()), 'trace')} of rain as 0."))
    if given is None and (largest := np.fmax.reduce(rows.value)) in _NINES:
        lines = np.unique(rows.line[rows.value == largest])
        message = (
            f"The largest value is {largest:g}, on {listed([f'line {line}' for line in lines.tolist()], 3)}. If that "
            f"stands for a missing value, set `missing = [{largest:g}]`; if it is real, set `missing = []`."
        )
        findings.append(codes.DOUBTFUL_VALUES(message, key="missing", value=largest))
    return findings


def set_aside_unusable(rows: Rows, cells: Column, missing: np.ndarray, *, negative: bool = False) -> None:
    """Set aside the rows whose cell is missing, is no finite number, or is below zero unless `negative` allows it."""
    rows.set_aside(missing, Reason.MISSING)
    rows.set_aside(~np.isfinite(rows.value), Reason.NOT_A_NUMBER, lambda row: quoted(cells.text(row)))
    rows.set_aside((rows.value < 0) & (not negative), Reason.NEGATIVE, lambda row: quoted(cells.text(row)))


def set_aside_undated(rows: Rows, years: np.ndarray, column: Column) -> None:
    """Set aside the rows with no year, blank ones too: notes are gone by now, so their cells are misplaced."""
    rows.set_aside(years == NO_YEAR, Reason.NO_YEAR, lambda row: quoted(column.text(row)), replacing=(Reason.MISSING,))


def _measures(table: Table, layout: Layout) -> list[Meaning]:
    """Return what each value column measures. A station's name, even "Rain Creek", says nothing of that."""
    titled = _title_measure(table)
    measures = []
    for column in layout.values:
        own = column.meaning
        if layout.shape not in ("long", "series", "duration-columns"):
            own = Meaning(None, 0, own.label, None, own.unit if own.label != column.name else column.unit)
        variable = own.variable or variable_of_unit(own.unit)
        if titled and variable in (None, titled.variable) and own.unit in (None, titled.unit or own.unit):
            own = own._replace(unit=own.unit or titled.unit, duration=own.duration or titled.duration)
            variable = titled.variable
        measures.append(own._replace(variable=variable))
    for part in ("variable", "unit"):
        # Said of some columns, it holds for the rest, or they could not be analysed together.
        if len(said := {getattr(each, part) for each in measures} - {None}) == 1:
            measures = [each._replace(**{part: next(iter(said))}) for each in measures]
    return measures


def _title_measure(table: Table) -> Meaning | None:
    """Return the meaning of the one title that names a variable and its unit, such as "Pluies maximales (mm)"."""
    found = {
        each[3:]: each for each in map(meaning, table.titles) if each.variable and each.unit and "(" not in each.label
    }
    bracketed = any(re.search(r"[(\[]|\b(en|in) \S+$", title) for title in table.titles)
    return next(iter(found.values())) if len(found) == 1 and bracketed else None


def _durations(column: Column, given_unit: str | None) -> np.ndarray:
    """Return each row's duration in minutes: 0 where it is blank, and `NO_DURATION` where it cannot be read."""
    unit = re.search(
        r"(min[a-z]*|mn|h[a-z]*|d|days?|dias|j|jours?)$", " ".join(re.findall("[a-z]+", fold(column.name))[1:])
    )
    suffix = given_unit or (unit[0] if unit else column.unit or "")
    bare = {int(text) for text in column.coded[1] if text.isdecimal() and len(text) < 8}
    at, texts = column.coded
    is_small = 60 not in bare and max(bare, default=0) <= 240 and any(each % 5 for each in bare)
    if not suffix and (is_small or any(re.fullmatch(r"\d*[.,]\d*[1-9]\d*", text) for text in texts)):
        raise InputError(f"column {quoted(column.name)} may be in minutes, hours or days. {DURATION_UNIT_CURE}.")
    return np.array([0 if text in MISSING else _minutes(text, suffix) for text in texts])[at]


def _reading_minutes(column: Column) -> np.ndarray:
    """Return the column that `regfreq.read` gives, with `NO_INTERVAL` where it is blank."""
    at, texts = column.coded
    minutes = [NO_INTERVAL if text in MISSING else duration_minutes(text) for text in texts]
    if len(unreadable := np.flatnonzero(np.array([interval is None for interval in minutes])[at])):
        raise InputError(f"{column.cite(unreadable[0])}: write the minutes between readings, or leave it blank.")
    return np.array([interval or 0 for interval in minutes])[at]


def _minutes(text: str, unit: str) -> int:
    """Return the minutes in a cell, whose `unit` counts if it is a bare number. 0.083 hours are 5 minutes."""
    minutes = duration_minutes(text + unit * text[-1].isdigit())
    if minutes is None and (rounded := re.fullmatch(r"\d{1,4}[.,](\d{2,})", text)):
        size = duration_minutes(f"1{unit}") or 1
        exact = float(text.replace(",", ".")) * size
        if round(exact) and abs(exact - round(exact)) <= size * 10.0 ** -min(len(rounded[1]), 9):
            return round(exact)
    return NO_DURATION if minutes is None else minutes


def notes_and_totals(table: Table, layout: Layout, dated: np.ndarray | None) -> np.ndarray:
    """Return a mask of the rows that are not data. `dated` marks rows with a year, or is None if years are columns."""
    labelled = np.zeros(len(table), dtype=bool)
    if dated is not None and dated.all() and layout.station is None:
        return labelled
    for column in {table.columns[0], layout.station, layout.year} - {None, *layout.values}:
        assert column is not None
        at, texts = column.coded
        summaries = np.array([not text[:1].isdigit() and is_summary(text) for text in texts])
        if summaries.any():
            # Media, Pennsylvania has a row for each year; a total has one.
            once = np.bincount(at)[at] == 1
            labelled |= summaries[at] & (True if dated is None or column is layout.year else once | ~dated)
    if dated is None:
        # The statistics under a table have more names than can be listed, such as N or Q100.
        for row in np.flatnonzero(labelled[:-1] & labelled[1:])[:1]:
            labelled[row:] |= labelled[row:].mean() >= 0.5
        blank = table.filled(layout.values) == 0
        under_data = np.logical_and.accumulate((blank | labelled)[::-1])[::-1]
        return labelled | (under_data & blank & (table.filled(layout.unused(table)) == 0))
    for row in np.flatnonzero(~dated & ~labelled)[:10_000]:
        cells = [each.text(row) for each in table.columns[:200]]
        has_value = any(re.match(r"[-+]?[.,]?\d", each.text(row)) for each in layout.values[:200])
        # A whole row in one cell, written with another delimiter, is data that could not be read.
        is_crammed = re.search(r"\b[12]\d{3}\b[;,\t| ]+\d+([.,]\d+)?$", " ".join(cells).strip())
        labelled[row] = not (has_value or is_crammed)
    if layout.year is not None and not dated.all():
        # Under the record there may be a table of quantiles, whose 1000 and 2000 are no years.
        for row in np.flatnonzero(layout.year.matches(_RETURN_PERIOD)):
            labelled[row:] |= dated[row:].mean() < 0.5
    return labelled


def skipped_rows(table: Table, skipped: np.ndarray) -> Rows:
    """Return the skipped rows and the rows behind a #, as rows of the ledger."""
    texts = [*((int(table.lines[row]), table.row_text(row)) for row in np.flatnonzero(skipped)), *table.commented]
    return Rows.of([Row(line, reason=Reason.NOT_DATA, detail=quoted(text)) for line, text in texts])
