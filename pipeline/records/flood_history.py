"""What Bulletin 17C knows of a gauge besides its measured values: intervals, perception thresholds and unused years.

`apply_given` acts before screening, on the values. `add_history` acts after it, so that a year which was left out for
any cause is unused, and is never taken to lie below a threshold.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.names import BULLETIN17C
from regfreq.config.psf import is_psf
from regfreq.config.study import Study
from regfreq.db.result import Result
from regfreq.db.rows import Finding, FloodInterval, FloodThreshold, HistoricPeak
from regfreq.db.versions import SetAside
from regfreq.lmcore.bulletin17c.flood_record import FloodRecord
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import amount, listed
from regfreq.pipeline.inputs import conversion_factor
from regfreq.pipeline.inputs.agencies.peakfq import LOW_OUTLIERS, PSF
from regfreq.pipeline.inputs.flood_tables import HISTORIC, SYSTEMATIC
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs
from regfreq.pipeline.inputs.rows import Reason
from regfreq.pipeline.inputs.units_and_variables import DISCHARGE
from regfreq.pipeline.records import psf_rules
from regfreq.pipeline.records.record import Origin, PerceptionThreshold, Quantity, StationRecord, ValueInterval
from regfreq.pipeline.records.regulation import REGULATED_FLAGS

ASSUMED = "assumed"
UNUSED = "left out"
"""These two stand in place of the source of a threshold that no file gave."""
USGS_FORMATS = ("usgs-peaks", "watstore")


@dataclass
class GivenHistory:
    """This is what the inputs say of one record, before screening. Flows are in its unit, and may be infinite."""

    unscreened: StationRecord
    intervals: dict[int, FloodInterval] = field(default_factory=dict)
    thresholds: dict[int, FloodThreshold] = field(default_factory=dict)
    """This has the threshold that stands in each year."""
    coded: dict[int, FloodInterval] = field(default_factory=dict)
    """These are the intervals that USGS codes 4, 7 and 8 imply."""
    flags: dict[int, str] = field(default_factory=dict)
    """These are the codes of the historic peaks."""
    with_peak: set[int] = field(default_factory=set)
    """In these a source has a peak, which may have been set aside by its reader or left out by a .psf."""
    blank: set[int] = field(default_factory=set)
    """In these a source has a row without a flow, such as a stage alone."""
    dropped: set[int] = field(default_factory=set)
    """In these a .psf turns a historic peak off, and the year is as if its source had no row."""

    @property
    def years(self) -> set[int]:
        """The years of which more is known than a value."""
        return {*self.intervals, *self.thresholds, *self.coded}


Histories = Mapping[tuple[str, Quantity], GivenHistory]


class SetAsideRow(NamedTuple):
    """A row that its reader set aside, with the run's quantity and the factor that converts to it."""

    source: str
    row: SetAside
    quantity: Quantity
    scale: float


def apply_given(
    records: Sequence[StationRecord], set_aside: Iterable[SetAsideRow], inputs: StudyInputs, settings: Study
) -> tuple[list[StationRecord], Histories, list[Finding]]:
    """Return the records as a .psf or the table of intervals changes their values, and the history of each."""
    if not inputs.floods and not any(source.version.format in (PSF, *USGS_FORMATS) for source in inputs.sources):
        return list(records), {}, []
    records, findings = psf_rules.keep_listed(records, inputs)
    usgs = {source.name for source in inputs.sources if source.version.format in USGS_FORMATS}
    aside = defaultdict(list)
    for each in set_aside:
        aside[each.row.station, each.quantity].append(each)
    given = _by_record(records, inputs.floods)
    changed, histories = [], {}
    for record in records:
        key = record.station, record.quantity
        history = histories[key] = _history(record, given.get(key, ()), aside[key], usgs)
        if dropped := history.dropped - history.intervals.keys():
            findings.append(record.tag(psf_rules.dropped_historic_peaks(dropped)))
        record, left_out = psf_rules.keep_admitted(record)
        findings += left_out
        if settings.analysis.estimator == BULLETIN17C or not len(record):
            record = _with_exact_floods(record, history)
        history.unscreened = record
        changed.append(_with_low_threshold_converted(record, given.get(key, ())))
    return changed, histories, findings


def _by_record(records: Sequence[StationRecord], rows: Iterable[Any]) -> dict[tuple[str, Quantity], list[Any]]:
    """Give each row to its station's only record, or else to that of its instantaneous peak flows."""
    quantities, found = defaultdict(list), defaultdict(list)
    for record in records:
        quantities[record.station].append(record.quantity)
    for row in rows:
        own = quantities[row.station]
        meant = [each for each in own if len(own) == 1 or each[:2] == (DISCHARGE, 0)]
        if own and not meant:
            raise InputError(
                f"{row.source}: line {row.line} may be about any of {listed(own)} at station {row.station}. "
                "Analyse its peak flows in a study of their own."
            )
        for quantity in meant:
            found[row.station, quantity].append(row)
    return found


def _scale(row: FloodInterval | FloodThreshold, record: StationRecord) -> float:
    scale = conversion_factor(row.unit, record.quantity.unit) if row.unit else 1.0
    if scale is None:
        raise InputError(
            f"{row.source}: its flows are in {row.unit}, and those of station {record.station} in "
            f"{record.quantity.unit or 'no stated unit'}. Set `unit` in [[sources]] to units that convert."
        )
    return scale


def _history(
    record: StationRecord, rows: Iterable[Any], set_aside: Iterable[SetAsideRow], usgs: Collection[str]
) -> GivenHistory:
    measured = set(record.years.tolist())
    history = GivenHistory(record, with_peak=set(measured))
    for year in record.years_flagged(("4", "8")):
        at = int(np.searchsorted(record.years, year))
        if (source := record.origins[record.origin_of[at]].source) in usgs:
            ends = _ends(record.values[at], record.flags[year])
            history.coded[year] = FloodInterval(record.station, year, *ends, SYSTEMATIC, source, int(record.lines[at]))
    for source, row, _, scale in sorted(set_aside, key=lambda each: each.row.value or 0):
        if row.year is None or row.year in measured or row.reason == Reason.OTHER_SERIES:
            continue
        if row.reason == Reason.HISTORIC_PEAK and psf_rules.drops_historic_peaks(record):
            history.dropped.add(row.year)
            continue
        (history.blank if row.reason == Reason.MISSING else history.with_peak).add(row.year)
        if row.reason == Reason.HISTORIC_PEAK and row.flags and not {"3", "O"} & set(row.flags.split(",")):
            ends = _ends((row.value or 0) * scale, row.flags)
            history.coded[row.year] = FloodInterval(record.station, row.year, *ends, HISTORIC, source, row.line)
            history.flags[row.year] = row.flags
    for row in rows:
        scale = _scale(row, record)
        lower, upper = (math.inf if end is None else end * scale for end in (row.lower, row.upper))
        row = row._replace(lower=lower, upper=upper)
        if isinstance(row, FloodThreshold):
            history.thresholds |= dict.fromkeys(range(row.from_year, row.to_year + 1), row)
        else:
            kind = row.kind or (HISTORIC if row.year in history.flags else SYSTEMATIC)
            history.intervals[row.year] = row._replace(kind=kind)
    return history


def _ends(value: float, flags: str) -> tuple[float, float]:
    marks = flags.split(",")
    return 0.0 if "4" in marks else float(value), math.inf if "8" in marks else float(value)


def _is_measured(row: FloodInterval) -> bool:
    return row.lower == row.upper and row.kind != HISTORIC


def _with_exact_floods(record: StationRecord, history: GivenHistory) -> StationRecord:
    """Make each given flood that is exact and not historic a value, so that screening counts it."""
    rows = [row for row in history.intervals.values() if _is_measured(row) and psf_rules.admits(record, row.year, {})]
    if not rows:
        return record
    kept, sources = record.keeping(~np.isin(record.years, [row.year for row in rows])), [row.source for row in rows]
    names = list(dict.fromkeys(sources))
    joined = replace(
        record,
        years=np.append(kept.years, [row.year for row in rows]),
        values=np.append(kept.values, [row.lower for row in rows]),
        lines=np.append(kept.lines, [row.line or 0 for row in rows]),
        origin_of=np.append(kept.origin_of, [len(record.origins) + names.index(name) for name in sources]),
        origins=(*record.origins, *(Origin(name or "", None, 1.0, record.years[:0]) for name in names)),
    )
    return joined.keeping(np.argsort(joined.years))


def _with_low_threshold_converted(record: StationRecord, rows: Sequence[Any]) -> StationRecord:
    threshold = record.attributes.get(LOW_OUTLIERS)
    if not psf_rules.has_psf(record) or not isinstance(threshold, float) or not record.origins:
        return record
    scale = next((_scale(row, record) for row in rows if row.unit), record.origins[0].scale)
    return replace(record, attributes={**record.attributes, LOW_OUTLIERS: threshold * scale})


class WithHistory(NamedTuple):
    records: list[StationRecord]
    rows: Result
    """These are the rows of the views `run_intervals` and `run_thresholds`."""

    def not_fitted(self, peaks: Iterable[HistoricPeak], settings: Study) -> list[HistoricPeak]:
        """Return the historic peaks on which their station's published values do not rest."""
        fitted = {(row.station, row.variable, row.duration_minutes, row.year) for row in self.rows.rows(FloodInterval)}
        for record in filter(psf_rules.drops_historic_peaks, self.records):  # a `Peak` line makes one a value
            fitted |= {(record.station, *record.quantity[:2], year) for year in record.years.tolist()}
        return [
            peak
            for peak in peaks
            if peak[:4] not in fitted
            or not settings.at(peak.duration_minutes).publishes_bulletin17c(peak.station, has_history=True)
        ]


def add_history(
    screened: Sequence[StationRecord], histories: Histories, settings: Study
) -> tuple[WithHistory, list[Finding]]:
    """Give the screened records their intervals and thresholds, less the years that the study leaves out.

    The length of a .psf's record is judged here, and not in screening, since its censored years count.
    """
    at_duration = cache(settings.at)
    records, rows, findings = [], [], list[Finding]()
    for record in screened:
        history = histories.get((record.station, record.quantity))
        study = at_duration(record.quantity.duration_minutes)
        used: list[Any] = []
        notes: list[Finding] = []
        if history and study.fits_bulletin17c(record.station, has_history=bool(history.years)):
            record, used, notes = _with_history(record, history, study)
        is_counted = psf_rules.has_psf(record)
        if is_counted and (short := psf_rules.why_too_short(flood_record(record), settings.screening.min_years)):
            findings.append(record.tag(short))
            continue
        records.append(record)
        rows += [row._replace(**record.quantity._asdict()) for row in used]
        findings += map(record.tag, notes)
    return WithHistory(records, Result.of(rows)), findings


def _with_history(
    record: StationRecord, history: GivenHistory, settings: Study
) -> tuple[StationRecord, list[Any], list[Finding]]:
    """Return the record with its intervals and thresholds, the rows that these came from, and its findings."""
    excluded = {year for each in settings.decisions if each.exclude == record.station for year in each.every_year}
    intervals, by_year = _resolve(record, history, _years_left_out(record, history, excluded, settings))
    thresholds = _periods(by_year)
    is_asked_for = settings.fits_bulletin17c(record.station, has_history=False)
    findings = list(_check(record, intervals, by_year, thresholds, is_asked_for))
    record = replace(
        record,
        intervals=tuple(ValueInterval(row.year, row.lower, row.upper, row.kind == HISTORIC) for row in intervals),
        thresholds=tuple(PerceptionThreshold(*row[1:5]) for row in thresholds),
    )
    with_flood = {*history.intervals, *history.flags, *record.years.tolist()}
    if lost := sorted(with_flood.difference(flood_record(record).years.tolist())):
        message = f"Bulletin 17C has no flood in {listed(lost, 20)}: the study leaves out those years."
        findings.append(codes.UNUSED_FLOODS(message, years=lost))
    by_code = [row.year for row in intervals if row.lower < row.upper and row.year not in history.intervals]
    if by_code and psf_rules.has_psf(record):
        findings.append(psf_rules.bounds_without_lines(by_code))
    return record, [*intervals, *thresholds], findings


def flood_record(record: StationRecord) -> FloodRecord:
    """Join a record's values, intervals and thresholds. A flood with no threshold could have had any size."""
    floods = {
        year: (value, value, False) for year, value in zip(record.years.tolist(), record.values.tolist(), strict=True)
    }
    floods |= {each.year: (each.lower, each.upper, each.is_historic) for each in record.intervals}
    return FloodRecord.of(floods, [*((year, year, 0, math.inf) for year in floods), *record.thresholds])


def _years_left_out(record: StationRecord, history: GivenHistory, excluded: set[int], settings: Study) -> set[int]:
    """Apply to the years without a value the rules by which screening left out those with one."""
    whole, screening = history.unscreened, settings.screening
    measured = set(whole.years.tolist())
    known = history.years | measured
    period = range(min(known), max(known) + 1)
    first, last = screening.years or (-math.inf, math.inf)
    historic = replace(whole, flags=history.flags)
    left_out = {year for year in period if not (first <= year <= last and psf_rules.admits(whole, year, {}))}
    left_out |= {
        *excluded,
        *whole.years_flagged(screening.exclude_flags),
        *historic.years_flagged(screening.exclude_flags),
    }
    left_out.update(_ruled_out_by_regulation(record, historic, period, screening.regulated))
    return left_out | (measured - set(record.years.tolist()))


def _ruled_out_by_regulation(record: StationRecord, historic: StationRecord, period: range, setting: str) -> list[int]:
    """Return the years in which the river was not in the state that the screened record describes."""
    coded = historic.years_flagged(REGULATED_FLAGS)
    onset = record.regulated_from
    if setting == "natural":
        return [year for year in period if year in coded or (onset is not None and year >= onset)]
    if setting == "separate" and onset is not None and record.years[0] >= onset:
        return list(range(period[0], min([onset, *coded])))
    return []


def _resolve(
    record: StationRecord, history: GivenHistory, left_out: set[int]
) -> tuple[list[Any], dict[int, FloodThreshold]]:
    """Return the intervals that are fitted, and the threshold of each year that has one. It is infinite if unused."""
    values = dict(zip(record.years.tolist(), record.values.tolist(), strict=True))
    measured = set(history.unscreened.years.tolist())
    floods = {
        year: row
        for year, row in history.coded.items()
        if year in values or (year in history.flags and psf_rules.admits(record, year, history.flags))
    }
    floods = {year: row for year, row in (floods | history.intervals).items() if year not in left_out}
    unknown = {year for year, row in floods.items() if (row.lower, row.upper) == (0, math.inf)}
    floods = {year: row for year, row in floods.items() if year not in unknown}
    thresholds = _assumed(record.station, floods, measured, history) | history.thresholds
    had_flood = history.with_peak | (history.blank - history.thresholds.keys())
    unused = unknown | (had_flood - values.keys() - floods.keys())
    nothing = FloodThreshold(record.station, 0, 0, math.inf, math.inf, UNUSED)
    for year in {*thresholds, *unknown.intersection(values)}:
        if year in unused or year in left_out:
            thresholds[year] = nothing
    intervals = [
        row
        for year, row in sorted(floods.items())
        if not (_is_measured(row) and values.get(year) == row.lower)
        and (year not in thresholds or thresholds[year].lower != math.inf)
    ]
    return intervals, thresholds


def _assumed(
    station: str, floods: Mapping[int, Any], measured: set[int], history: GivenHistory
) -> dict[int, FloodThreshold]:
    """Assume thresholds for the floods in years that were given none.

    A peak below a value has that value as its lower threshold, and a peak above a value has it as its upper one.
    Historic floods make a period of the ungauged years around them, in which the smallest would have been recorded.
    """
    assumed, periods = {}, defaultdict(list)
    gauged = sorted(measured | {year for year, row in floods.items() if row.kind != HISTORIC})
    for year, row in floods.items():
        if year in history.thresholds:
            continue
        if row.lower == 0 < row.upper:
            assumed[year] = FloodThreshold(station, 0, 0, row.upper, math.inf, ASSUMED)
        elif row.kind == HISTORIC and year not in measured:
            periods[int(np.searchsorted(gauged, year))].append(row)
        elif row.upper == math.inf:
            assumed[year] = FloodThreshold(station, 0, 0, 0.0, row.lower, ASSUMED)
    for gap, rows in periods.items():
        first = gauged[gap - 1] + 1 if gap else min(row.year for row in rows)
        last = gauged[gap] - 1 if gap < len(gauged) else max(row.year for row in rows)
        threshold = FloodThreshold(station, 0, 0, min(row.lower for row in rows), math.inf, ASSUMED)
        assumed = dict.fromkeys(range(first, last + 1), threshold) | assumed
    return assumed


def _periods(by_year: Mapping[int, FloodThreshold]) -> list[Any]:
    """Join consecutive years that have the same threshold."""
    runs = groupby(enumerate(sorted(by_year)), key=lambda each: (each[1] - each[0], by_year[each[1]]))
    spans = [(row, [year for _, year in years]) for (_, row), years in runs]
    return [row._replace(from_year=years[0], to_year=years[-1]) for row, years in spans]


def _check(
    record: StationRecord,
    intervals: Sequence[Any],
    by_year: Mapping[int, Any],
    periods: Sequence[Any],
    is_asked_for: bool,
) -> Iterator[Finding]:
    """State what was assumed, and set each flood beside its year's threshold.

    A study that asks for Bulletin 17C is warned of assumptions, since that method expects its user to give thresholds.
    """
    unit = record.quantity.unit
    if assumed := [row for row in periods if row.source == ASSUMED]:
        ranges = [
            (f"above {amount(row.lower, unit)}" if row.upper == math.inf else f"up to {amount(row.upper, unit)}")
            + f" in {row.from_year}{f' to {row.to_year}' * (row.to_year > row.from_year)}"
            for row in assumed
        ]
        stated = codes.ASSUMED_THRESHOLDS(
            f"Bulletin 17C assumes that a flood would have been measured only {listed(ranges, 20)}. Such a year with "
            "no peak counts as below its threshold. Give what is known in bulletin17c.thresholds."
        )
        yield stated if is_asked_for else stated.as_info()
    floods = {year: (value, value) for year, value in zip(record.years.tolist(), record.values.tolist(), strict=True)}
    floods |= {row.year: (row.lower, row.upper) for row in intervals}
    historic = {row.year: row for row in intervals if row.kind == HISTORIC}
    outside = defaultdict(list)
    for year, (lower, upper) in sorted(floods.items()):
        row = by_year.get(year)
        if not row or row.lower == math.inf or not (0 < lower <= upper < row.lower or lower > row.upper):
            continue
        if year in historic and not is_psf(row.source):
            raise InputError(
                f"{row.source}: by line {row.line}, the historic flood of {amount(upper, unit)} in {year} "
                f"({historic[year].source}, line {historic[year].line}) could not have been recorded. Correct either."
            )
        outside[row].append(year)
    for row, years in outside.items():
        yield codes.OUTSIDE_THRESHOLD(
            f"Its floods of {listed(years)} lie outside what could be measured then, by {row.source}, line {row.line}. "
            "They were fitted as given. Check that line's years and flows.",
            years=years,
            source=row.source,
            lower=row.lower,
            upper=row.upper,
        )
