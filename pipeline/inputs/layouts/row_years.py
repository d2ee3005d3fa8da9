"""Gives each row of a plain table its year, and reduces a series to its annual maxima."""

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.layouts.cells import set_aside_undated
from regfreq.pipeline.inputs.layouts.layout import Layout
from regfreq.pipeline.inputs.maxima import reduce_series
from regfreq.pipeline.inputs.rows import RawReading, Rows, combined
from regfreq.pipeline.inputs.tables.column_names import DAY, is_water_year, month_number
from regfreq.pipeline.inputs.tables.dates import DateReadings, Dates, minute_of_day, parse_dates
from regfreq.pipeline.inputs.tables.table import Column
from regfreq.pipeline.inputs.units_and_variables import DISCHARGE, STAGE
from regfreq.pipeline.inputs.years import CALENDAR, MONTH, date_labels, first_day, minutes_of, timing

_ROWS_A_YEAR_IN_A_SERIES = 4
_LONE_GAP = 30


def row_dates(layout: Layout, source: Source) -> tuple[DateReadings, Column]:
    """Return each row's date and the column it came from. A column of years is the agency's own, and is preferred."""
    assert layout.year is not None
    column = layout.year
    readings = parse_dates(column, source.date_order)
    if layout.date or layout.month or layout.day:
        series = [each.coded[0] for each in (layout.station, layout.variable, layout.duration) if each]
        is_series = len(column.lines) >= _ROWS_A_YEAR_IN_A_SERIES * len(
            np.unique(combined(readings.first.year, *series))
        )
        is_own = is_water_year(column.name) or any(each.code == codes.SPLIT_YEARS.name for each in readings.findings)
        if layout.date and (is_series or (source.year_starts and not is_own)):
            column = layout.date
            readings = parse_dates(column, source.date_order)
        elif layout.month and (is_series or not is_own):
            day = _ordinals(layout.day, 31) if layout.day else readings.first.day
            dates = readings.first._replace(month=_ordinals(layout.month, 12), day=day)
            readings = readings._replace(by_order={None: dates})
        elif layout.day and is_series:
            readings = readings._replace(by_order={None: _with_day_of_year(readings.first, layout.day)})
    if layout.time:
        minute = layout.time.mapped(minute_of_day, np.int16)
        if layout.minute:
            minute = np.where(minute % 60 == 0, minute + _ordinals(layout.minute, 59), minute)
        by_order = {
            order: dates._replace(minute=np.maximum(minute, dates.minute)) for order, dates in readings.by_order.items()
        }
        readings = readings._replace(by_order=by_order)
    return readings, column


def _ordinals(column: Column, largest: int) -> np.ndarray:
    """Return a column's months, days or minutes, with 0 for a cell that is none of them or exceeds `largest`."""
    at, texts = column.coded
    wholes = [text.removesuffix(".0") for text in texts]
    found = [int(text) if text.isdecimal() and len(text) < 4 else month_number(text) or 0 for text in wholes]
    return np.array([each if each <= largest else 0 for each in found], dtype=np.int16)[at]


def _with_day_of_year(dates: Dates, column: Column) -> Dates:
    ordinal = _ordinals(column, 366)
    if ordinal.max() <= 31:
        return dates
    days = (dates.year.astype(np.int64) - 1970).astype("datetime64[Y]") + (ordinal - 1).astype("timedelta64[D]")
    months = days.astype("datetime64[M]")
    is_sound = months.astype(np.int64) // 12 + 1970 == dates.year
    month, day = months.astype(np.int64) % 12 + 1, (days - months).astype(np.int64) + 1
    return dates._replace(month=month * is_sound, day=day * is_sound)


def date_rows(raw: RawReading, readings: DateReadings, column: Column, source: Source) -> None:
    """Give the rows of `raw` their years, and reduce a series. `readings` and `column` have an entry for each row."""
    rows = raw.rows
    dates = readings.first
    raw.findings += readings.findings
    set_aside_undated(rows, dates.year, column)
    raw.findings += _lone_years(rows, dates.year)
    if not dates.month.any():
        rows.year = dates.year.astype(np.int64)
        return
    timings = [timing(rows, each, first_day(source)) for each in readings.by_order.values()]
    chosen = timings[0]
    for other, other_dates in zip(timings[1:], list(readings.by_order.values())[1:], strict=True):
        if (moved := other.year != chosen.year).any() or not np.array_equal(other.step, chosen.step):
            row = np.argmax(moved if moved.any() else other_dates.month != dates.month)
            orders = " or ".join(f'"{order}"' for order in readings.by_order)
            raise InputError(
                f"{column.cite(row)}: no date shows the order of day and month, "
                f"and the years depend on it. Set `date_order` to {orders}."
            )
    raw.detected["date_order"] = next(iter(readings.by_order)) if len(timings) == 1 else None
    rows.year = chosen.year
    raw.detected["year_starts"] = chosen.year_starts
    if first_day(source) is None and chosen.year_starts != CALENDAR:
        message = (
            f"By the calendar some years have two peaks, and from {chosen.year_starts} (month-day) they have one, so "
            'these are water years, named for their end. Set `year_starts` to confirm, or to "01-01" for the calendar.'
        )
        raw.findings.append(codes.WATER_YEARS(message))
    if chosen.step.any():
        _reduce(raw, dates, chosen.step, chosen.year_starts, source)
    else:
        # Where the order of day and month is open, the years are sure and the dates are not.
        agreed = np.logical_and.reduce([each.month == dates.month for each in readings.by_order.values()])
        rows.date = date_labels(dates, rows.valued & agreed)


def _lone_years(rows: Rows, year: np.ndarray) -> list[Finding]:
    """Warn of a year far from all the others, which is mistyped or is a historic flood among ordinary ones."""
    years = np.flatnonzero(np.bincount(year[rows.kept]))
    apart = np.diff(years, prepend=-np.inf, append=np.inf) > _LONE_GAP
    lone = years[apart[:-1] & apart[1:]]
    if not 0 < 4 * len(lone) < len(years):
        return []
    places = listed(f"{each} (line {rows.line[np.argmax(rows.kept & (year == each))]})" for each in lone)
    message = (
        f"More than {_LONE_GAP} years from any other year: {places}. Correct a mistyped year; "
        "a historic flood is no ordinary year, so move it to `bulletin17c.intervals`, or leave it out by an `exclude` "
        "decision."
    )
    return [codes.DOUBTFUL_YEARS(message, years=lone, reason="lone")]


def _reduce(raw: RawReading, dates: Dates, step: np.ndarray, year_starts: str, source: Source) -> None:
    usual = int(np.median(step[step > 0]))
    kind = "monthly" if usual == MONTH else "daily" if usual == DAY else f"{usual}-minute"
    message = f"Reduced {counted(int(np.count_nonzero(step)), 'row')} of a {kind} series to annual maxima."
    raw.findings.append(codes.ANNUAL_MAXIMA(message))
    raw.findings += crowded_rows(raw.rows, minutes_of(dates), step)
    reduced = reduce_series(raw.rows, dates, step, source, year_starts)
    raw.rows = reduced.rows
    raw.findings += reduced.findings
    raw.detected |= reduced.detected


def crowded_rows(rows: Rows, minutes: np.ndarray, step: np.ndarray) -> list[Finding]:
    """Warn of rows at the same instant, or closer together than their series' step."""
    series = rows.series()
    at = np.flatnonzero(rows.kept & (step > 0))
    at = at[np.argsort(combined(series[at], minutes[at]), kind="stable")]
    gaps = np.where(np.diff(series[at]) == 0, np.diff(minutes[at]), -1)
    findings = _repeated_instants(rows, at, gaps)
    # An extra instant can only bring a peak to light. A part of a total would pass for the whole.
    close = at[1:][(gaps > 0) & (2 * gaps <= np.minimum(step[at[1:]], step[at[:-1]]))]
    are_instants = np.asarray(rows.variable[close].isin([DISCHARGE, STAGE])) & (step[close] < DAY)
    close = close[(rows.duration[close] > 0) | ~(are_instants | (step[close] == MONTH))]
    if len(close):
        message = (
            f"{counted(len(close), 'row')}, from line {rows.line[close[0]]}, came sooner than the series' step of "
            f"{step[close[0]]} minutes. Each counts as a value for the whole step: give a finer series apart."
        )
        findings.append(codes.UNEVEN_STEPS(message, rows=len(close), step_minutes=step[close[0]]))
    return findings


def _repeated_instants(rows: Rows, at: np.ndarray, gaps: np.ndarray) -> list[Finding]:
    differs = np.flatnonzero((gaps == 0) & (np.diff(rows.value[at]) != 0))
    if not len(differs):
        return []
    lines = f"lines {rows.line[at[differs[0]]]} and {rows.line[at[differs[0] + 1]]}"
    if 4 * len(differs) > len(at):
        raise InputError(
            f"many dates have several values, as on {lines}. Set `columns.station`, `columns.variable` or "
            "`columns.duration` to the column that tells them apart, or write the time with the date."
        )
    message = (
        f"{counted(len(differs), 'date')} of the series had two different values, as on {lines}. The larger stands."
    )
    return [codes.CONFLICTING_ROWS(message, dates=len(differs), values=rows.value[at[differs[0] : differs[0] + 2]])]
