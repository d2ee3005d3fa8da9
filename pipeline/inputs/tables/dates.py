"""Reads a column of years or dates. The order of day and month is decided for the whole column.

`pandas.to_datetime` does not serve: with one format a column it gave no date for 1927-11-00, 1869-07 or 1939 among
full dates, as USGS writes them, none for "3 févr. 1990", and the year 2055 for 03/04/55.
"""

import calendar
import datetime
import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from regfreq.config.errors import InputError
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.inputs.tables.column_names import Role, month_number
from regfreq.pipeline.inputs.tables.numbers import is_numeric
from regfreq.pipeline.inputs.tables.table import Column, Table
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.inputs.units_and_variables import fold

NO_YEAR = -1
NO_TIME = -1
ORDERS = ("day-first", "month-first", "year-first")
_USUAL_YEARS = range(1000, 2201)
_CENTURY = range(1930, 2030)
"""A year of two digits is one of these, as in a spreadsheet, whatever today's date."""
_SERIALS = range(1, 110_000)
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
_UNREADABLE = (NO_YEAR, 0, 0)
_NUMBER = re.compile(r"([0-9]{1,14})(?:[.,]([0-9]*))?")
_SPAN = re.compile(r"([12][0-9]{3}) ?[-/–_] ?([0-9]{2}|[12][0-9]{3})")
_WITH_TIME = r"^(?P<date>.*?)(?:[T ,_]+(?P<time>\d{1,2}[:h]\d\d[^/]*))?$"
_TIME = re.compile(r"([0-9]{1,2})[:h]([0-9]{2})?(?::[0-9.,]+)? ?([ap]m)?.*|([0-9]{1,2})([0-9]{2})?", re.I)

Day = tuple[int, int, int]


class Dates(NamedTuple):
    """Dates are held as four integer arrays of shape (rows,)."""

    year: np.ndarray
    """The year is `NO_YEAR` where a cell cannot be read."""
    month: np.ndarray
    """An unknown month or day is 0."""
    day: np.ndarray
    minute: np.ndarray
    """The minute counts from midnight, or is `NO_TIME`."""

    def take(self, rows: np.ndarray) -> "Dates":
        """Return the dates of some rows."""
        return Dates(*(part[rows] for part in self))


class DateReadings(NamedTuple):
    """A column of dates may be read in several ways, where the order of day and month is open."""

    by_order: Mapping[str | None, Dates]
    """There is a reading for each order that the column allows. The key is None where no order was needed."""
    findings: list[Finding]

    @property
    def first(self) -> Dates:
        """The first reading is the day-first one, where the column allows that."""
        return next(iter(self.by_order.values()))


def year_in_name(name: str) -> int | None:
    """Return the year that a column is named for, as in 1987, 1987/88, X1987 or Q_1987, or None."""
    match = re.fullmatch(
        r"(?:(?:[XYQPV]|[A-Za-z]{2,12}[ _.]|WY|wy|yr|year)[ _]?)?([12][0-9]{3}\S{0,5})(?: ?\(.*\))?", name
    )
    if not match:
        return None
    plain = re.fullmatch(r"([0-9]{4})([.,]0+)?", match[1])
    year = int(plain[1]) if plain else _span_end(match[1])
    return year if year and 1500 <= year <= 2200 else None


def looks_like_dates(column: Column) -> bool:
    """Return whether nearly all of a column is recent years or spelled-out dates, whatever its name."""

    def dated(text: str) -> bool:
        if match := _NUMBER.fullmatch(text):
            digits = match[1]
            is_day = len(digits) == 8 and _checked(int(digits[:4]), int(digits[4:6]), int(digits[6:]))[2] > 0
            return not (match[2] or "").strip("0") and (len(digits) == 4 or is_day) and 1800 <= int(digits[:4]) <= 2100
        date = re.sub(r"[T ]\d\d?:\d\d.*", "", text)
        return bool(_span_end(text)) or any(1800 <= date_of(date, order)[0] <= 2100 for order in ORDERS[:2])

    return bool(column.sample) and sum(map(dated, column.sample)) >= 0.75 * len(column.sample)


def year_columns(table: Table) -> list[Column]:
    """Return the columns that are named for a year."""
    return [each for each in table.columns if year_in_name(each.name)]


def has_years_and_numbers(table: Table) -> bool:
    """Return whether a table has years and numbers, as notes and a list of stations do not."""
    if len(year_columns(table)) >= 2:
        return True
    columns = table.columns[:50]
    dated = [each for each in columns if each.meaning.role in (Role.YEAR, Role.DATE) and each.sample]
    dated = dated or [each for each in columns[:2] if each.meaning.role is None and looks_like_dates(each)]
    return bool(dated) and any(is_numeric(each) for each in columns if each not in dated)


def parse_dates(column: Column, order: str | None = None) -> DateReadings:
    """Read a column of years or dates in `order`, or else in each of `ORDERS` that fits all its cells."""
    rows, texts, minute = _without_times(column)
    days, findings = _numbers(texts, np.bincount(rows, minlength=len(texts)), column.meaning.role)
    if any(fraction for _, fraction in days.values()):
        minute = np.array([days[index][1] if index in days else NO_TIME for index in range(len(texts))])[rows]
    known = {index: day for index, (day, _) in days.items()}
    ends = {index: end for index, text in enumerate(texts) if (end := _span_end(text))}
    # 2001-02 is February among other months or dates, and a year among other years.
    if ends and 2 * len(ends) > sum(text[:1].isdigit() for text in texts) - len(days):
        spans = [index for index, text in enumerate(texts) if _SPAN.fullmatch(text)]
        known |= {index: (ends[index], 0, 0) if index in ends else _UNREADABLE for index in spans}
        first, end = next(iter(ends.items()))
        findings.append(codes.SPLIT_YEARS(f"A year such as {texts[first]} is named for its end: {end}."))
    readings = {
        each: [known.get(index) or date_of(text, each) for index, text in enumerate(texts)]
        for each in ([order] if order else ORDERS if len(known) < len(texts) else ORDERS[:1])
    }
    allowed = _allowed_orders(readings, column, rows)
    example = next((text for index, text in enumerate(texts) if index not in known and _has_short_year(text)), None)
    if example:
        message = f"Dates such as {quoted(example)} have no century, and are read as {_CENTURY[0]} to {_CENTURY[-1]}. "
        message += "If the record is older, write its years in full."
        findings.append(codes.DOUBTFUL_YEARS(message, reason="no century", example=example))
    parts = {each: np.array(days, dtype=np.int16).T.take(rows, axis=1) for each, days in allowed.items()}
    return DateReadings({each: Dates(y, m, d, minute) for each, (y, m, d) in parts.items()}, findings)


def minute_of_day(text: str) -> int:
    """Return the minutes since midnight of a time like 14:30, 2h30 or 1430, or `NO_TIME`."""
    match = _TIME.fullmatch(text)
    if not match:
        return NO_TIME
    hour, minute = int(match[1] or match[4]), int(match[2] or match[5] or 0)
    if match[3]:
        hour = hour % 12 + 12 * (match[3].lower() == "pm")
    return hour * 60 + minute if hour <= 24 and minute < 60 else NO_TIME


def _without_times(column: Column) -> tuple[np.ndarray, list[str], np.ndarray]:
    """Return each row's place among the distinct dates, those dates, and each row's minute of the day.

    Dates and times are coded apart, since an hourly series has few of each and a great many pairs.
    """
    encoded = column.cells.dictionary_encode()
    rows = encoded.indices.to_numpy()
    if not pc.any(pc.match_substring_regex(encoded.dictionary, r"\d[:h]\d\d")).as_py():
        return rows, encoded.dictionary.to_pylist(), np.full(len(rows), NO_TIME, dtype=np.int16)
    parts = pc.extract_regex(pc.replace_substring(encoded.dictionary, "\n", " "), _WITH_TIME)
    dates, times = (pa.array(parts.field(name)).fill_null("").dictionary_encode() for name in ("date", "time"))
    minutes = np.array([minute_of_day(text) for text in times.dictionary.to_pylist()], dtype=np.int16)
    return dates.indices.to_numpy()[rows], dates.dictionary.to_pylist(), minutes[times.indices.to_numpy()][rows]


def _numbers(
    texts: list[str], counts: np.ndarray, role: Role | None
) -> tuple[dict[int, tuple[Day, int]], list[Finding]]:
    """Return the day and minute of each text that is a bare number: 1987, 19870314 or a spreadsheet's serial."""
    matches = {index: match for index, text in enumerate(texts) if (match := _NUMBER.fullmatch(fold(text)))}
    numbers = {index: (int(match[1]), float(f"0.{match[2] or 0}")) for index, match in matches.items()}
    wholes = {whole for whole, _ in numbers.values()}
    serial_rows = sum(counts[index] for index, (whole, _) in numbers.items() if whole in _SERIALS and whole > 2200)
    if role is Role.YEAR:
        are_serials = 2 * serial_rows > counts.sum() and min(wholes) > 2200
    else:
        are_serials = 2 * serial_rows > sum(counts[index] for index in numbers) and 10 * serial_rows > counts.sum()
    # 1939 among serials is a year, unless the record itself reaches back to the days that such numbers count.
    early_serials = are_serials and any(whole < 4000 and not 1800 <= whole <= 2100 for whole in wholes)
    days: dict[int, tuple[Day, int]] = {}
    odd_years = []
    for index, (whole, fraction) in numbers.items():
        digits = matches[index][1]
        if are_serials and whole in _SERIALS and (early_serials or not 1800 <= whole <= 2100):
            date = _SPREADSHEET_EPOCH + datetime.timedelta(whole)
            days[index] = (date.year, date.month, date.day), round(fraction * 1440)
        elif fraction:
            days[index] = _UNREADABLE, 0
        elif len(digits) in (6, 8, 10, 12, 14) and int(digits[:4]) in _USUAL_YEARS:
            day = _checked(int(digits[:4]), int(digits[4:6]), int(digits[6:8] or 0))
            days[index] = day, max(0, minute_of_day(digits[8:12]))
        elif whole in _USUAL_YEARS and len(digits) == 4:
            days[index] = (whole, 0, 0), 0
        # A slip of the finger stands alone; the years of a simulated or abbreviated record have neighbours.
        elif whole <= 30_000 and role in (Role.YEAR, None) and wholes & {whole - 1, whole + 1}:
            days[index] = (whole, 0, 0), 0
            odd_years.append(whole)
        else:
            days[index] = _UNREADABLE, 0
    message = f"Years such as {min(odd_years, default=0)} are no calendar years of record. They are kept as written."
    return days, [
        codes.DOUBTFUL_YEARS(message, years=sorted(set(odd_years)), reason="no calendar")
    ] if odd_years else []


def _span_end(text: str) -> int | None:
    match = _SPAN.fullmatch(text)
    if not match:
        return None
    end = int(match[1]) + 1
    return end if int(match[2]) == (end if len(match[2]) == 4 else end % 100) else None


def _parts(text: str) -> list[str]:
    words = re.findall(r"[0-9]+|[^\W\d_]+", fold(text)) if len(text) < 40 and not text.startswith("-") else []
    return [word for word in words if word not in ("de", "of", "st", "nd", "rd", "th", "er", "z", "wy")]


def _has_short_year(text: str) -> bool:
    return all(len(part) != 4 or not part.isdecimal() for part in _parts(text)) and any(
        date_of(text, order) != _UNREADABLE for order in ORDERS
    )


def date_of(text: str, order: str) -> Day:
    """Return the year, month and day that one text spells. A month or day that it lacks is 0."""
    parts = _parts(text)
    months = [month_number(part) for part in parts if not part.isascii() or not part.isdecimal()]
    figures = [part for part in parts if part.isascii() and part.isdecimal()]
    if None in months or len(months) > 1 or not 1 <= len(parts) <= 3 or not figures:
        return _UNREADABLE
    if len(figures[0]) == 4 or (order == "year-first" and not months and len(figures) == 3 and len(figures[2]) != 4):
        year, *rest = figures
    elif len(figures[-1]) == 4 or len(parts) == 3:
        *rest, year = figures
        rest = rest[::-1] if order == "day-first" else rest
        if order == "year-first" and len(rest) == 2:
            return _UNREADABLE
    else:
        return _UNREADABLE
    if len(year) not in (2, 4) or any(len(part) > 2 for part in rest) or (len(parts) == 1 and "wy" not in fold(text)):
        return _UNREADABLE
    month, day, *_ = [*(month or 0 for month in months), *map(int, rest), 0, 0]
    return _checked(_CENTURY[(int(year) - _CENTURY[0]) % 100] if len(year) == 2 else int(year), month, day)


def _checked(year: int, month: int, day: int) -> Day:
    if year not in _USUAL_YEARS or month > 12 or day > (calendar.monthrange(year, month)[1] if month else 0):
        return _UNREADABLE
    return year, month, day


def _allowed_orders(readings: dict[str, list[Day]], column: Column, rows: np.ndarray) -> Mapping[str | None, list[Day]]:
    """Return the readings of the orders that read every date that any order reads."""
    first = next(iter(readings.values()))
    if all(days == first for days in readings.values()):
        return {None: first}
    readable = {order: np.array([day != _UNREADABLE for day in days]) for order, days in readings.items()}
    if (
        "year-first" in readable
        and (readable["day-first"] | readable["month-first"]).sum() > readable["year-first"].sum()
    ):
        del readable["year-first"]
    any_order = np.logical_or.reduce(list(readable.values()))
    allowed: dict[str | None, list[Day]] = {
        order: readings[order] for order in readable if (readable[order] == any_order).all()
    }
    if allowed:
        return allowed
    one, other = (int(np.argmax((any_order & ~readable[order])[rows])) for order in ("month-first", "day-first"))
    raise InputError(
        f"{column.cite(one)} and {column.cite(other)} have day and month in different orders. "
        "Write them alike, or set `date_order` to set the others aside."
    )
