"""Reads any agency's table of daily values by following its declaration."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.agencies.declaration import Block, DailyTable, Values, find_blocks, fits
from regfreq.pipeline.inputs.agencies.doubtful_days import presumed_zero_findings, several_days_findings
from regfreq.pipeline.inputs.document import Document, no_rows
from regfreq.pipeline.inputs.layouts.cells import set_aside_undated, set_aside_unusable, skipped_rows
from regfreq.pipeline.inputs.layouts.row_years import crowded_rows
from regfreq.pipeline.inputs.maxima import reduce_series
from regfreq.pipeline.inputs.rows import RawReading, Reason, Rows, combined, labels, same_label
from regfreq.pipeline.inputs.stations.details import details_beside
from regfreq.pipeline.inputs.tables.column_names import DAY
from regfreq.pipeline.inputs.tables.dates import NO_YEAR, Dates, parse_dates
from regfreq.pipeline.inputs.tables.numbers import MISSING_CODES, Numbers, number, parse_numbers
from regfreq.pipeline.inputs.tables.table import MISSING, Column, stacked
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.inputs.units_and_variables import normal_variable
from regfreq.pipeline.inputs.years import CALENDAR, first_day, minutes_of, years_of

_KEYS_FOLLOWED = (
    "delimiter",
    "sheet",
    "header_line",
    "layout",
    "columns",
    "decimal",
    "missing",
    "date_order",
    "negative",
)


class _Days(NamedTuple):
    """Days are rows with their dates, and with a mask of those that the agency presumed to be zero."""

    rows: Rows
    dates: Dates
    presumed: np.ndarray
    findings: list[Finding]


def read(declared: DailyTable, document: Document, source: Source) -> RawReading:
    """Return the annual maxima of one variable. A day that failed a check, or is a longer total, is a gap."""
    if not declared.is_in(document):
        raise InputError(f"it does not start as a file in the format `{declared.format}` does. Remove `format`.")
    blocks = find_blocks(declared, document)
    if not blocks:
        raise no_rows("daily values")
    variable = _chosen_variable(declared, blocks, source)
    days: list[_Days] = []
    others: list[Rows] = []
    raw = RawReading(Rows.of([]))
    for whole in blocks:
        notes = _notes(declared, whole)
        others.append(skipped_rows(whole.table, notes))
        if notes.all():
            continue
        block = whole._replace(table=whole.table.take(~notes))
        ids = _station_ids(declared, block)
        if ids is None:
            ids, raw.named_after_file = same_label(document.stem, len(block.table)), True
        stations, findings = _stations(declared, block, ids)
        raw.stations += stations
        raw.findings += findings
        unread = np.ones(len(block.table), dtype=bool)
        for values in declared.values:
            _, holds = _locate(values, block, source)
            if values.variable == variable and holds.any():
                part = block._replace(table=block.table.take(holds))
                days.append(_read_days(declared, values, part, ids[holds], source))
                unread &= ~holds
        others.append(_other_series(block.table.lines[unread], ids[unread]))
    if not days:
        raise no_rows("daily values")
    raw.rows = Rows.joined(each.rows for each in days)
    raw.findings += dict.fromkeys(finding for each in days for finding in each.findings)
    raw.findings += _stations_without(variable, raw.rows, others)
    dates = Dates(*(np.concatenate(part) for part in zip(*(each.dates for each in days), strict=True)))
    raw.findings += presumed_zero_findings(raw.rows, np.concatenate([each.presumed for each in days]))
    raw.findings += several_days_findings(raw.rows)
    if failed := int(raw.rows.having(Reason.FAILED_CHECK).sum()):
        raw.findings.append(codes.FLAGGED_VALUES(f"Left out {counted(failed, 'day')} that failed a quality check."))
    raw.findings += crowded_rows(raw.rows, minutes_of(dates), np.full(len(raw.rows), DAY))
    reduced = reduce_series(raw.rows, dates, DAY, source)
    raw.rows = Rows.joined([reduced.rows, *others])
    raw.findings += reduced.findings
    raw.detected = dict.fromkeys(_KEYS_FOLLOWED) | reduced.detected
    return raw


def _locate(values: Values, block: Block, source: Source) -> tuple[list[Column], np.ndarray]:
    """Return the columns of these values, in the pattern's order, and a mask of the rows that hold them."""
    asked = source.columns.value
    columns = [
        each
        for pattern in values.column.split("|")
        for each in block.table.columns
        if fits(pattern, each.name) and (asked is None or asked.lower() == each.name.lower())
    ]
    holds = np.full(len(block.table), bool(columns))
    for condition in values.where if columns else ():
        holds &= block.meets(condition, columns[0])
    return columns, holds


def _chosen_variable(declared: DailyTable, blocks: Sequence[Block], source: Source) -> str:
    held = [each.variable for each in declared.values if any(_locate(each, block, source)[1].any() for block in blocks)]
    known = list(dict.fromkeys(each.variable for each in declared.values))
    if not held:
        raise InputError(
            f"it is in the format `{declared.format}`, and has no daily {' or '.join(known)}. Fetch those values, "
            'or set `format = "table"` and `columns.value` to read a column as it stands.'
        )
    asked = normal_variable(source.variable) if source.variable else held[0]
    if asked not in held and (asked in known or len(set(held)) > 1):
        raise InputError(
            f"it has no variable {quoted(asked)}. Set `variable` to one of {listed(map(quoted, dict.fromkeys(held)))}."
        )
    return asked if asked in held else held[0]


def _required(block: Block, pattern: str) -> Column:
    column = block.find(pattern)
    assert column is not None, "A declaration's header has its columns of ids and dates."
    return column


def _notes(declared: DailyTable, block: Block) -> np.ndarray:
    """Return a mask of the rows whose date has no digit, and that are therefore titles, notes or totals."""
    return ~_required(block, declared.date[0]).matches(r"^\d|^[A-Za-z]{3,9}\.? ?[-/ ]\d")


def _described(declared: DailyTable, block: Block) -> dict[str, str]:
    found = {key: re.findall(pattern, block.above, re.I | re.M) for key, pattern in declared.above.items()}
    return {key: texts[-1].strip() for key, texts in found.items() if texts}


def _station_ids(declared: DailyTable, block: Block) -> pd.Categorical | None:
    if declared.station is None:
        station = _described(declared, block).get("station")
        return same_label(station, len(block.table)) if station else None
    at, texts = _required(block, declared.station).coded
    numbers = [re.fullmatch(r"(\d+)(\.0)?", text) for text in texts]
    return labels(
        [each[1].zfill(declared.id_digits) if each else text for each, text in zip(numbers, texts, strict=True)], at
    )


def _stations(declared: DailyTable, block: Block, ids: pd.Categorical) -> tuple[list[Station], list[Finding]]:
    if columns := [replace(each, name=key) for key, name in declared.beside.items() if (each := block.find(name))]:
        return details_beside(block.table, ids, columns, None)
    texts = {key: text for key, text in _described(declared, block).items() if key != "station"}
    if not texts:
        return [], []
    name = texts.pop("name", None)
    figures = {key: number(text.replace(",", "."), ".") for key, text in texts.items()}
    lon, lat = figures.pop("lon", np.nan), figures.pop("lat", np.nan)
    attributes = {
        key: each if np.isfinite(each) else texts[key] for key, each in figures.items() if each not in MISSING_CODES
    }
    station = Station(ids[0], name, None, None, dict(attributes))
    return [station._replace(lon=lon, lat=lat) if abs(lon) <= 180 and abs(lat) <= 90 else station], []


def _read_days(declared: DailyTable, values: Values, block: Block, ids: pd.Categorical, source: Source) -> _Days:
    """Return a row for each day of a block, all of whose rows hold these values."""
    columns, _ = _locate(values, block, source)
    count = len(block.table)
    dates, written, findings = _dates(declared, block, source)
    cells = stacked(columns)
    numbers = _numbers(declared, cells, block, source)
    # `at` is each day's place among the cells, which run column after column.
    if declared.row_a_month:
        day = np.repeat([int(fits(values.column, each.name)[1]) for each in columns], count)  # type: ignore[index]
        dates = dates.take(np.arange(len(day)) % count)._replace(day=day)
        next_month = dates._replace(month=np.maximum(dates.month, 1) + 1, day=np.ones_like(day))
        at = np.flatnonzero(minutes_of(dates) < minutes_of(next_month))
        dates = dates.take(at)
    else:
        at = np.argmin(numbers.missing.reshape(-1, count), axis=0) * count + np.arange(count)
        findings += _disagreements(columns, numbers.values.reshape(-1, count))
    row = at % count

    def marked(condition: tuple[str, str] | None) -> np.ndarray:
        return np.concatenate([block.meets(condition, each) for each in columns])[at]

    value, unit, of_unit = _in_unit(declared, values, numbers.values[at], source)
    rows = Rows(
        line=cells.lines[at],
        station=ids[row],
        variable=same_label(values.variable, len(at)),
        duration=np.full(len(at), DAY),
        unit=same_label(unit, len(at)),
        year=years_of(dates, first_day(source) or CALENDAR),
        value=value,
        flags=_flags(source.columns.flags or declared.flags, block, columns)[at],
    )
    set_aside_undated(rows, dates.year, written.take(row))
    if level := block.find(declared.level):
        rank = pd.Series(level.mapped(lambda text: number(text, "."), float)[row])
        best = rank.groupby(combined(rows.station.codes, minutes_of(dates))).transform("max").to_numpy()
        rows.set_aside(rank.to_numpy() < best, Reason.DUPLICATE, lambda day: f"replaced by level {best[day]:g}")
    rows.set_aside(numbers.missing[at], Reason.MISSING)
    rows.set_aside(marked(declared.failed), Reason.FAILED_CHECK, lambda day: f"{value[day]:.10g}")
    rows.set_aside(marked(values.accumulated), Reason.SEVERAL_DAYS, lambda day: f"{value[day]:.10g}")
    set_aside_unusable(rows, cells.take(at), numbers.missing[at], negative=source.negative)
    return _Days(rows, dates, marked(declared.presumed), findings + of_unit)


def _dates(declared: DailyTable, block: Block, source: Source) -> tuple[Dates, Column, list[Finding]]:
    """Return each row's day, the column that spells it, and the findings. A date that lacks its day is unreadable."""
    column, *rest = (_required(block, pattern) for pattern in declared.date)
    if rest:
        parts = [pc.replace_substring_regex(each.cells, r"[.,]0+$", "") for each in (column, *rest)]
        column = replace(column, cells=pc.binary_join_element_wise(*parts, "-"))
    readings = parse_dates(replace(column, name="date"), source.date_order)
    orders = dict(readings.by_order)
    if declared.row_a_month:
        # A month is dated by its first day, but for the one in which a record starts.
        firsts = {order: int((each.day == 1).sum()) for order, each in orders.items()}
        orders = {order: each for order, each in orders.items() if firsts[order] == max(firsts.values())}
    first, *others = orders.values()
    if any(not np.array_equal(minutes_of(each), minutes_of(first)) for each in others):
        choices = " or ".join(f'"{order}"' for order in orders)
        raise InputError(f"{column.cite(0)}: no date shows the order of day and month. Set `date_order` to {choices}.")
    year = np.where((first.month if declared.row_a_month else first.day) > 0, first.year, NO_YEAR)
    return first._replace(year=year, minute=np.zeros_like(first.minute)), column, list(readings.findings)


def _numbers(declared: DailyTable, cells: Column, block: Block, source: Source) -> Numbers:
    codes_given = [re.escape(code) for code in source.missing or ()]
    if patterns := [*filter(None, [declared.missing]), *codes_given]:
        is_code = cells.matches(f"(?i)^({'|'.join(patterns)})$")
        cells = replace(cells, cells=pc.if_else(pa.array(is_code), "", cells.cells))
    # A spreadsheet may have changed the agency's decimal mark.
    has_own_mark = declared.decimal and not cells.matches("," if declared.decimal == "." else r"\.").any()
    return parse_numbers(cells, block.table, source.decimal or (declared.decimal if has_own_mark else None))


def _in_unit(
    declared: DailyTable, values: Values, written: np.ndarray, source: Source
) -> tuple[np.ndarray, str | None, list[Finding]]:
    """Return the numbers in their unit, that unit where it is known, and the findings."""
    if not declared.in_tenths:
        return written, values.unit, []
    if source.factor is not None and source.factor < 0.2:
        # Such a factor does the conversion itself.
        return written, source.unit or None, []
    if (written[np.isfinite(written)] % 1 == 0).all():
        return written / 10, values.unit, [codes.UNIT_CONVERTED(f"Its whole numbers are tenths of a {values.unit}.")]
    message = 'It does not say whether it was ordered in inches or millimetres. Set `unit` to "in" or "mm".'
    return written, None, [] if source.unit else [codes.DOUBTFUL_VALUES(message, key="unit")]


def _flags(pattern: str | None, block: Block, columns: Sequence[Column]) -> pd.Categorical:
    """Return the flags of each cell of the columns, end to end, with commas between them."""
    found = [block.find(pattern, each) for each in columns]
    if not all(found):
        return same_label(None, len(block.table) * len(columns))
    at, texts = stacked([each for each in found if each]).coded
    return labels([None if text in MISSING else ",".join(re.findall(r"[^\s,;|\[\]'\"]+", text)) for text in texts], at)


def _disagreements(columns: Sequence[Column], values: np.ndarray) -> list[Finding]:
    """Warn where two columns of one variable differ on a day. `values` has the shape (columns, rows)."""
    differ = np.flatnonzero(np.fmax.reduce(values) > np.fmin.reduce(values))
    if not len(differ):
        return []
    message = (
        f"Columns {listed([quoted(each.name) for each in columns])} differ on {counted(len(differ), 'day')}, from line "
        f"{columns[0].lines[differ[0]]}. The first with a value stands. Set `columns.value` to read one alone."
    )
    return [codes.CONFLICTING_ROWS(message, columns=[column.name for column in columns], days=len(differ))]


def _other_series(lines: np.ndarray, ids: pd.Categorical) -> Rows:
    count, blank = len(lines), same_label(None, len(lines))
    rows = Rows(lines, ids, blank, np.full(count, DAY), blank, np.full(count, NO_YEAR), np.full(count, np.nan), blank)
    rows.set_aside(np.ones(count, dtype=bool), Reason.OTHER_SERIES)
    return rows


def _stations_without(variable: str, read: Rows, others: Sequence[Rows]) -> list[Finding]:
    lacking = {station for each in others for station in each.station.dropna().unique()} - set(read.station.unique())
    if not lacking:
        return []
    message = f"It has no daily {variable} for {listed(sorted(lacking))}, only other series, which were set aside."
    return [codes.NO_VALUES(message, stations=sorted(lacking), variable=variable)]
