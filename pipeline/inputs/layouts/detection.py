"""Works out a table's layout: which columns hold the years, then the ids, then the values."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs.layouts.id_column import (
    USUAL_DURATIONS,
    WEATHER,
    column_named_id,
    holds_melted_ids,
    named_ids,
    repeating_ids,
    report_possible_ids,
    row_ids,
)
from regfreq.pipeline.inputs.layouts.layout import Layout, count_repeats
from regfreq.pipeline.inputs.tables.column_names import (
    Role,
    is_summary,
    letter_words,
    meaning,
    month_number,
)
from regfreq.pipeline.inputs.tables.dates import looks_like_dates, year_columns, year_in_name
from regfreq.pipeline.inputs.tables.numbers import is_numeric
from regfreq.pipeline.inputs.tables.table import Column, Table
from regfreq.pipeline.inputs.tables.text import quoted

_OPTIONAL = {"variable": Role.VARIABLE, "duration": Role.DURATION, "unit": Role.UNIT, "flags": Role.FLAGS}
_BARE_DURATION = r"(?:[XDdPp][_.]?)?(\d{1,5}(?:[.,]\d+)?)"
DURATION_UNIT_CURE = 'Set `duration_unit` to "min", "h" or "d"'
_SIDE_BY_SIDE = (
    "Put them under one another, or give the file once for each, with `columns.year` and `columns.value` set to "
    "positions from 1, and `station` if they are different stations."
)
_HOUR = r"(?i)(h|hr|hour)[ _]?[0-2]?\d|[0-2]?\d[:h][0-5]\d(:00)?"


def name_durations(table: Table, source: Source) -> tuple[Table, list[Finding]]:
    """Return the table with a unit on each column that is named by a bare duration, as 60 is, and any warning.

    The unit is `duration_unit`. Beside a column of ids, usual durations that reach 1440 or hold 60 and 120 are minutes.
    """
    bare = {
        each: match[1]
        for each in table.columns
        if each.meaning.role is None and (match := re.fullmatch(_BARE_DURATION, each.name))
    }
    unit, numbers, findings = source.duration_unit, set(bare.values()), []
    if unit is None and source.columns.value is None and source.layout in (None, "duration-columns"):
        is_sure = bool(source.layout or source.columns.station or table.with_role(Role.STATION))
        is_sure &= len(numbers) > 1 and ("1440" in numbers or numbers >= {"60", "120"})
        if is_sure and all(re.fullmatch(USUAL_DURATIONS, each) for each in numbers):
            unit = "min"
            message = f"Took columns {table.listed(bare)} as durations in minutes. Set `duration_unit` to confirm."
            findings.append(codes.GUESSED_COLUMNS(message, key="duration_unit", columns=table.labels(bare)))
    if unit is None or not bare:
        return table, []
    columns = tuple(replace(each, name=bare[each] + unit) if each in bare else each for each in table.columns)
    return replace(table, columns=columns, detected={**table.detected, "duration_unit": unit}), findings


def find_layout(table: Table, source: Source) -> Layout:
    """Return a table's layout, from the source's keys, else the columns' names, else their content."""
    keys = source.columns
    layout = Layout()
    for key in ("station", "year", "month", "day", "time", *_OPTIONAL):
        setattr(layout, key, table.chosen(keys, key))
    if value := table.chosen(keys, "value"):
        layout.values = [value]
    for key, role in _OPTIONAL.items():
        if getattr(layout, key) is None:
            setattr(layout, key, _first(layout, table, role))
    layout.reading_minutes = _called(layout, table, "reading_minutes")
    if _has_year_columns(layout, table, source):
        layout.shape, layout.values = "year-columns", year_columns(table)
        _refuse_repeated_years(layout.values)
        layout.station = layout.station or named_ids(layout, table)
        _refuse_days_as_rows(layout, table)
        layout.station = layout.station or row_ids(layout, table)
        _report_misspelt_years(layout, table)
        return layout
    _find_time(layout, table)
    _report_other_blocks(layout, table, is_chosen=keys.year is not None)
    if source.layout not in ("station-columns", "series"):
        layout.station = layout.station or named_ids(layout, table) or repeating_ids(layout, table)
        layout.station = layout.station or column_named_id(layout, table)
        if layout.station is None and keys.variable is None and holds_melted_ids(layout.variable):
            layout.station, layout.variable = layout.guess(table, layout.variable, "station", "the station ids"), None
    if not layout.values:
        _find_values(layout, table, source.layout)
    if layout.shape == "long" and layout.station is None:
        if source.layout == "long":
            raise InputError(
                f"no column holds station ids. Set `columns.station` to one of {table.listed(table.columns)}."
            )
        layout.shape = "series"
        if source.layout is None:
            report_possible_ids(layout, table)
    return layout


def _first(layout: Layout, table: Table, *roles: Role) -> Column | None:
    unused = set(layout.unused(table))
    return next((each for each in table.filled_with_role(*roles) if each in unused), None)


def _has_year_columns(layout: Layout, table: Table, source: Source) -> bool:
    count = len(year_columns(table))
    if source.layout == "year-columns" and not count:
        raise InputError(f"no column is named for a year: they are {table.listed(table.columns)}. Check `layout`.")
    if source.layout is not None:
        return source.layout == "year-columns"
    if layout.year or layout.values or count < 2:
        return False
    # Ids may look like years too. Then it is a column of years that shows which way the table runs.
    if any(looks_like_dates(each) for each in table.with_role(Role.YEAR, Role.DATE)):
        return False
    corner = table.columns[0]
    if layout.station is None and not (corner.name or table.with_role(Role.STATION)) and looks_like_dates(corner):
        raise InputError(
            'both its rows and its columns are named like years. Set `layout` to "station-columns" or "year-columns".'
        )
    return True


def _refuse_repeated_years(columns: list[Column]) -> None:
    seen: dict[int | None, Column] = {}
    for column in columns:
        if (earlier := seen.setdefault(year_in_name(column.name), column)) is not column:
            raise InputError(
                f"columns {quoted(earlier.name)} and {quoted(column.name)} are for the same year. Remove or rename one."
            )


def _refuse_days_as_rows(layout: Layout, table: Table) -> None:
    """Refuse a yearbook's table, whose rows are days or months and would pass for stations."""
    if layout.station and not count_repeats(layout.station):
        return
    for column in layout.unused(table)[:3]:
        months = {month_number(re.sub(r"[\d\W]", "", text)) for text in column.sample}
        if (column.meaning.role in (Role.MONTH, Role.DAY) and len(column.coded[1]) >= 12) or len(months - {None}) >= 9:
            raise InputError("it has a row per day or month and a column per year. Write it with one row per date.")


def _report_misspelt_years(layout: Layout, table: Table) -> None:
    first, last = (table.columns.index(layout.values[end]) for end in (0, -1))
    between = set(table.columns[first:last])
    unread = [
        each
        for each in layout.unused(table)
        if is_numeric(each) and (each in between or re.fullmatch(r"\W*\d{3,5}\W*(\d{2,4})?\W*", each.name))
    ]
    if unread:
        message = f"Did not read {table.listed(unread)} among the years. If one is a year, correct its name."
        layout.findings.append(codes.UNREAD_COLUMNS(message, may_be="years", columns=table.labels(unread)))


def _find_time(layout: Layout, table: Table) -> None:
    if layout.year is None:
        years, dates = table.filled_with_role(Role.YEAR), table.filled_with_role(Role.DATE)
        for named in (years, dates if not years else []):
            if len(named) > 1 and named[0].meaning.label.lower() == named[1].meaning.label.lower():
                raise InputError(
                    f"{len(named)} columns are named {quoted(named[0].name)}, as in tables side by side. "
                    f"{_SIDE_BY_SIDE}"
                )
        layout.year = next(iter(years or dates), None) or _dated_column(layout, table)
        layout.date = dates[0] if years and dates else None
    if layout.year.meaning.role is not Role.DATE:
        layout.month = layout.month or _first(layout, table, Role.MONTH)
        layout.day = layout.day or _first(layout, table, Role.DAY)
        if layout.month is None and layout.day and layout.day.name.lower() == "dd":
            # Beside DD, MM is no unit.
            layout.month = _called(layout, table, "mm")
    layout.time = layout.time or _first(layout, table, Role.TIME)
    if layout.time:
        layout.minute = _called(layout, table, "minute", "minuto", "mi", "mn")


def _is_other_block(table: Table, years: Column, other: Column) -> bool:
    """Return whether `other` has years of its own with numbers after it, unlike the dates beside water years."""
    if not any(map(is_numeric, table.columns[table.columns.index(other) + 1 :][:2])) or not looks_like_dates(other):
        return False
    rows = np.flatnonzero(~other.missing)[:200]
    own, others = ([re.search(r"(1[89]|20)\d\d", each.text(row)) for row in rows] for each in (years, other))
    apart = [abs(int(one[0]) - int(two[0])) > 1 for one, two in zip(own, others, strict=True) if one and two]
    return 2 * sum(apart) > len(apart) and 2 * len(set(other.sample)) > len(set(years.sample))


def _report_other_blocks(layout: Layout, table: Table, *, is_chosen: bool) -> None:
    """Refuse a second table beside the first, or warn of it where the study has chosen one by `columns.year`."""
    assert layout.year is not None
    unused = set(layout.unused(table))
    for other in table.columns[:50]:
        is_dated = not other.name or any(
            meaning(word).role in (Role.YEAR, Role.DATE) for word in letter_words(other.name)
        )
        if other in unused | {layout.date} and is_dated and _is_other_block(table, layout.year, other):
            if layout.station or table.with_role(Role.STATION):
                is_chosen = True  # it may describe the station, as the year of its opening does
            problem = f"column {quoted(table.label(other))} holds other years, as in tables side by side"
            if not is_chosen:
                raise InputError(f"{problem}. {_SIDE_BY_SIDE}")
            message = f"Read one table, though {problem}. {_SIDE_BY_SIDE}"
            layout.findings.append(codes.UNREAD_COLUMNS(message, may_be="another table", columns=[table.label(other)]))
            return


def _called(layout: Layout, table: Table, *names: str) -> Column | None:
    return next((each for each in layout.unused(table) if each.name.lower() in names), None)


def _dated_column(layout: Layout, table: Table) -> Column:
    roles = (None, Role.STATION, Role.TIME, Role.DAY, Role.MONTH, Role.ASIDE)
    dated = [each for each in layout.unused(table)[:200] if each.meaning.role in roles and looks_like_dates(each)]
    if len(dated) > 1:
        dated = [each for each in dated if each.meaning.role is not Role.STATION]
    if len(dated) == 1 and not (dated[0].meaning.role is Role.STATION and table.with_role(Role.VALUE)):
        sure = dated[0].meaning.role in (Role.TIME, Role.DAY, Role.MONTH)
        return dated[0] if sure else layout.guess(table, dated[0], "year", "the years")
    if len(dated) > 1 and _is_other_block(table, *dated[:2]):
        raise InputError(
            f"columns {table.listed(dated)} hold different years, as in tables side by side. {_SIDE_BY_SIDE}"
        )
    if len(table.columns) == 1:
        raise InputError(
            f"it has one column, which starts with {quoted(table.columns[0].name or table.columns[0].text(0))}, "
            "and years and values need two. Add the years, or set `delimiter`."
        )
    raise InputError(
        f"no column is plainly the year or date. Set `columns.year` to one of {table.listed(table.columns)}, "
        "or `header_line` if these are not the column names."
    )


def _find_values(layout: Layout, table: Table, shape: str | None) -> None:
    """Set the layout's value columns: one, or one for each station, duration or month."""
    free = [each for each in layout.unused(table) if each.meaning.role in (None, Role.VALUE)]
    named = [each for each in free if each.meaning.role is Role.VALUE]
    numeric = [each for each in free if is_numeric(each) and not _counts_rows(each)]
    months = [each for each in free if month_number(each.name)]
    timed = [each for each in named if each.meaning.duration]
    if shape == "month-columns" or (shape is None and len({month_number(each.name) for each in months}) >= 6):
        if layout.day is not None:
            raise InputError("it has a row per day and a column per month. Write it with one row per date.")
        layout.shape, layout.values = "month-columns", months
        if shape is None:
            message = "Took the months' cells as monthly maxima, which totals and means are not."
            message += ' Set `layout = "month-columns"` to confirm.'
            layout.findings.append(codes.GUESSED_COLUMNS(message, key="layout", columns=table.labels(months)))
    elif shape == "duration-columns" and not timed:
        raise InputError(f"no column is named like 60min or 24h. {DURATION_UNIT_CURE} if their names are bare numbers.")
    elif shape == "duration-columns" or (shape is None and _are_durations(timed, named)):
        layout.shape, layout.values = "duration-columns", timed
    elif shape == "station-columns" or (
        shape is None and layout.station is None and _are_stations(table, named, numeric)
    ):
        _take_station_columns(layout, table)
        if shape is None:
            _refuse_bare_durations(layout.values)
    else:
        layout.values = [_only_value_column(layout, table, named, numeric)]
    if not layout.values:
        raise InputError(f"no column fits `layout = {quoted(layout.shape)}`: they are {table.listed(table.columns)}.")
    names = pd.Index([each.name for each in layout.values])
    if names.has_duplicates:
        raise InputError(f"two columns are named {quoted(names[names.duplicated()][0])}. Rename or remove one.")
    if layout.shape != "station-columns":
        _report_other_measures(layout, table)


def _report_other_measures(layout: Layout, table: Table) -> None:
    roles = (None, Role.VALUE) if layout.station else (None, Role.VALUE, Role.DETAIL, Role.X, Role.Y)
    others = [
        each
        for each in layout.unused(table)
        if each.meaning.role in roles and is_numeric(each) and not _counts_rows(each) and _varies(each, layout.station)
        if not (layout.shape != "long" and is_summary(each.name))
    ]
    if others:
        message = f"Read {table.listed(layout.values)}, and not {table.listed(others)}."
        cures = ["`columns.value` to confirm or change it"] if layout.shape == "long" else []
        cures += [] if layout.station else ['`layout = "station-columns"` if each column is a station']
        message += f" Set {', or '.join(cures)}." if cures else ""
        unread, read = table.labels(others), table.labels(layout.values)
        layout.findings.append(codes.UNREAD_COLUMNS(message, may_be="values", columns=unread, columns_read=read))


def _varies(column: Column, station: Column | None) -> bool:
    """Return whether a column changes within a station. One that never does describes the station."""
    if station is None:
        return len(column.coded[1]) > 1
    return len(column.lines) - count_repeats(station, column) > len(station.coded[1])


def _counts_rows(column: Column) -> bool:
    return not column.name and column.cells[:3].to_pylist() in (["0", "1", "2"], ["1", "2", "3"])


def _are_durations(timed: list[Column], named: list[Column]) -> bool:
    distinct = len({each.meaning.duration for each in timed}) == len(timed) > 1
    return distinct and len(timed) == len(named) and len({each.meaning.variable for each in timed} - {None}) <= 1


def _are_stations(table: Table, named: list[Column], numeric: list[Column]) -> bool:
    # Q may be a station among A, B and C, and Max may be the largest of its row.
    named = [each for each in named if not is_summary(each.name)]
    headed = [each for each in numeric if each.name and not is_summary(each.name)]
    if len(headed) > 2 and all(len(each.name) == 1 for each in headed):
        return True
    if named or not table.has_header or any(re.fullmatch(WEATHER, each.name) for each in headed):
        return False
    blank = [each for each in table.columns if each.name and not each.sample and each.meaning.role is None]
    return len(headed) > 1 or (len(headed) == 1 and (bool(blank) or headed[0].name.isdecimal()))


def _take_station_columns(layout: Layout, table: Table) -> None:
    unused = [each for each in layout.unused(table) if not _counts_rows(each)]
    are_letters = all(len(each.name) <= 1 for each in unused)
    free = [each for each in unused if each.meaning.role in (None, Role.VALUE) or are_letters]
    layout.shape = "station-columns"
    layout.flags = None
    layout.values = [
        each for each in free if each.name and not is_summary(each.name) and (is_numeric(each) or not each.sample)
    ]
    if layout.month and {each.name.lstrip("dDjJ0") for each in layout.values} >= {str(day) for day in range(1, 29)}:
        raise InputError("it has a row per month and a column per day. Write it with one row per date.")
    if len(layout.values) >= 23 and all(re.fullmatch(_HOUR, each.name) for each in layout.values):
        raise InputError("it has a row per day and a column per hour. Write it with one row per date and time.")
    if len({each.meaning.variable for each in layout.values if each.meaning.unit} - {None}) > 1:
        raise _several_value_columns(table, layout.values)
    others = [
        each
        for each in layout.unused(table)
        if each.sample and not _counts_rows(each) and (each.meaning.role in (None, Role.VALUE) or is_numeric(each))
    ]
    if others:
        message = f"Each column is a station, except {table.listed(others)}: unnamed, a summary or not a measure."
        layout.findings.append(codes.UNREAD_COLUMNS(message, may_be="stations", columns=table.labels(others)))


def _refuse_bare_durations(columns: list[Column]) -> None:
    names = {each.name for each in columns}
    if len(names) > 2 and names & {"24", "60", "1440"} and all(re.fullmatch(USUAL_DURATIONS, each) for each in names):
        raise InputError(
            f"columns {listed([each.name for each in columns])} may be durations. {DURATION_UNIT_CURE}, "
            'or set `layout = "station-columns"` if they are stations.'
        )


def _only_value_column(layout: Layout, table: Table, named: list[Column], numeric: list[Column]) -> Column:
    if layout.station is not None and len(numeric) > 1:
        numeric = [each for each in numeric if each in named or _varies(each, layout.station)] or numeric
    likely = [each for each in named if each in numeric] or named[:1] or numeric
    if len(likely) > 1 and not named:
        likely = [each for each in likely if each.meaning.rank == 0] or likely
        if len(likely) == 1:
            return layout.guess(table, likely[0], "value", "the values")
    if len(likely) > 1 and all(re.fullmatch(_BARE_DURATION, each.name) for each in likely):
        raise InputError(
            f"columns {table.listed(likely)} may be durations. {DURATION_UNIT_CURE}, or `columns.value` to one of them."
        )
    if len(likely) > 1:
        raise _several_value_columns(table, likely)
    if not likely:
        raise InputError(
            f"no column is plainly the values. Set `columns.value` to one of {table.listed(table.columns)}."
        )
    return likely[0]


def _several_value_columns(table: Table, columns: list[Column]) -> InputError:
    return InputError(
        f"any of {table.listed(columns)} may be the values. Set `columns.value` to one of them; "
        "to analyse several, give the file once for each."
    )
