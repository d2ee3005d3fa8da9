"""Reads USGS annual peaks from an RDB file or any table with its columns, and applies their qualification codes."""

import re

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.sources import Source
from regfreq.db.rows import Finding, Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.agencies.stages import OFF_THE_RATING, check_against_stages, stages_of, unmeasured_peaks
from regfreq.pipeline.inputs.document import Document
from regfreq.pipeline.inputs.layouts.cells import notes_and_totals, set_aside_undated, set_aside_unusable, skipped_rows
from regfreq.pipeline.inputs.layouts.layout import Layout
from regfreq.pipeline.inputs.rows import RawReading, Reason, Rows, labels, same_label
from regfreq.pipeline.inputs.stations.details import details_beside, usgs_id
from regfreq.pipeline.inputs.tables.column_names import Role
from regfreq.pipeline.inputs.tables.dates import NO_YEAR, parse_dates
from regfreq.pipeline.inputs.tables.numbers import parse_numbers
from regfreq.pipeline.inputs.tables.table import MISSING, Table
from regfreq.pipeline.inputs.units_and_variables import DISCHARGE
from regfreq.pipeline.inputs.years import OCTOBER, date_labels, years_of

_OWN_COLUMNS = re.compile(r"(?i)agency_cd|peak_.*|gage_ht.*|ag_.*|year_last_pk|modify_dt|station_id")
_SET_ASIDE = {
    "7": (Reason.HISTORIC_PEAK, "historic"),
    "O": (Reason.OPPORTUNISTIC_PEAK, "opportunistic"),
    "3": (Reason.DAM_FAILURE, "from a dam failure"),
}
_KEPT_CODES = (
    (
        codes.REGULATED_PEAKS,
        {"5": "regulated to an unknown degree", "6": "regulated", "C": "urbanised or channelised"},
        "`screening.regulated` follows code 6 alone. "
        "`screening.isolate_flags = {flags}` makes the station a region of its own, with all its years",
    ),
    (
        codes.CENSORED_PEAKS,
        {"4": "less than the value given", "8": "greater than the value given"},
        "Bulletin 17C fits them as bounds, and any other method as exact",
    ),
    (
        codes.APPROXIMATE_PEAKS,
        {"1": "a daily mean", "A": "of an uncertain year"},
        "`screening.exclude_flags = {flags}` leaves them out",
    ),
)


def _has_peaks(table: Table) -> bool:
    return table.find("peak_va") is not None and any(map(table.find, ("peak_dt", "peak_cd")))


def refuse_empty_reply(document: Document) -> None:
    """Refuse the sentence that USGS sends in place of a table."""
    if document.starts_with(r"\A[\s#\"]*No sites(/data)? found"):
        raise InputError(
            "USGS found no data for this request. Check the site number and the dates, and fetch it again."
        )


def recognise(document: Document, source: Source) -> bool:
    """Return whether a table has the column `peak_va` with a date or a code, and no other value column is asked for."""
    return (source.columns.value or "peak_va").lower() == "peak_va" and any(map(_has_peaks, document.every_table()))


def read(document: Document, source: Source) -> RawReading:
    """Return one row for each peak, in cfs, by water years that start on 1 October and are named for their end."""
    tables, findings = document.tables(_has_peaks)
    return RawReading.joined([_read_table(table, document, source) for table in tables], findings)


def _layout(table: Table, source: Source) -> Layout:
    keys = source.columns
    year = table.chosen(keys, "year") or table.find("peak_dt") or table.first(Role.YEAR, Role.DATE)
    return Layout(
        station=table.chosen(keys, "station") or table.find("site_no") or table.first(Role.STATION),
        values=[table.column(keys.value or "peak_va", "columns.value")],
        year=year or table.column("peak_dt", "columns.year"),
        flags=table.chosen(keys, "flags") or table.find("peak_cd"),
    )


def _read_table(whole: Table, document: Document, source: Source) -> RawReading:
    layout = _layout(whole, source)
    assert layout.year is not None
    readings = parse_dates(layout.year, source.date_order)
    order = "month-first" if "month-first" in readings.by_order else next(iter(readings.by_order))
    skipped = notes_and_totals(whole, layout, readings.by_order[order].year != NO_YEAR)
    table, layout = layout.without(whole, skipped)
    (peaks,), dated, count = layout.values, layout.year, len(table)
    assert dated is not None
    numbers = parse_numbers(peaks, table, source.decimal or _american_mark(table))
    sites, coded = layout.station, layout.flags
    rows = Rows(
        line=table.lines,
        station=labels(list(map(usgs_id, sites.coded[1])), sites.coded[0])
        if sites
        else same_label(document.stem, count),
        variable=same_label(DISCHARGE, count),
        duration=np.zeros(count, dtype=np.int64),
        unit=same_label("cfs", count),
        year=years_of(readings.by_order[order], OCTOBER)[~skipped],
        value=numbers.values,
        flags=labels(list(map(flags_of, coded.coded[1])), coded.coded[0]) if coded else same_label(None, count),
    )
    rows.date = date_labels(readings.by_order[order].take(~skipped), rows.kept)
    set_aside_unusable(rows, peaks, numbers.missing)
    set_aside_undated(rows, rows.year, dated)
    rows.set_aside(rows.station.codes < 0, Reason.NO_STATION)
    added = [each for each in layout.unused(table) if not _OWN_COLUMNS.fullmatch(each.name)]
    stations, findings = details_beside(table, rows.station, added, source.decimal)
    stages = stages_of(heights) if (heights := table.find("gage_ht")) else np.full(count, np.nan)
    findings += unmeasured_peaks(rows, stages)
    findings += [*readings.findings, *apply_codes(rows)]
    stage_codes = table.find("gage_ht_cd")
    is_qualified = stage_codes.matches(OFF_THE_RATING) if stage_codes else np.zeros(count, dtype=bool)
    findings += check_against_stages(rows, stages, is_qualified)
    return RawReading(
        Rows.joined([rows, skipped_rows(whole, skipped)]),
        stations or _named_in_comments(document, set(rows.station.categories)),
        findings,
        {**table.detected, "decimal": numbers.decimal, "year_starts": OCTOBER, "date_order": order, "columns": {}},
        named_after_file=sites is None,
    )


def _american_mark(table: Table) -> str | None:
    """Return "." where the table still has the agency's tabs or commas, and None where its cells must show the mark."""
    peaks = table.find("peak_va")
    return "." if table.delimiter in ("tab", ",") and peaks and not peaks.matches(r",(\d\d?|\d{4,})$").any() else None


def _named_in_comments(document: Document, sites: set[str]) -> list[Station]:
    found = re.findall(r"(?m)^#  USGS (\d{8,15}) +(.*\S)", document.text) if document.is_text else []
    return [Station(site, name, None, None, {}) for site, name in dict(found).items() if site in sites]


def flags_of(text: str) -> str | None:
    """Return codes written like `2,7`, `27` or `6Bm` with commas between them, or None where there are none."""
    if text in MISSING:
        return None
    return ",".join(code.capitalize() for code in re.findall(r"[Bb][dm]|[1-9A-Za-z]", text)) or None


def apply_codes(rows: Rows) -> list[Finding]:
    """Set aside the peaks that are not part of the systematic record, and report the others that are qualified."""
    findings = []
    counts = []
    for code, (reason, words) in _SET_ASIDE.items():
        marked = rows.flagged(code)
        rows.set_aside(
            marked, reason, lambda row: f"{rows.value[row]:.10g} cfs in {rows.year[row]}, code {rows.flags[row]}"
        )
        if marked.any():
            counts.append(f"{marked.sum()} {words} (code {code})")
    if counts:
        message = f"Set aside peaks outside the systematic record: {', '.join(counts)}."
        message += " Bulletin 17C fits the historic ones." * bool(rows.having(Reason.HISTORIC_PEAK).any())
        findings.append(codes.FLAGGED_VALUES(f"{message} An `include` decision brings one back."))
    for kind, meanings, cure in _KEPT_CODES:
        marks = {code: rows.flagged(code) for code in meanings}
        for at in rows.by_series(np.logical_or.reduce(list(marks.values()))):
            present = [code for code in meanings if marks[code][at].any()]
            years = np.sort(rows.year[at]).tolist()
            when = listed(map(str, years)) if len(years) <= 5 else f"{years[0]} to {years[-1]}"
            described = "; ".join(f"code {code}, {meanings[code]}" for code in present)
            advice = cure.format(flags=str(present).replace("'", '"'))
            message = f"Read {counted(len(at), 'peak')} in {when} ({described}). {advice}."
            findings.append(rows.attach_series(kind(message, years=years, flags=present), at[0]))
    return findings
