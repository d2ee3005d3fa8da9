"""Warnings about records that look copied, or are flagged. Only the analyst's decision removes a value."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from regfreq.config.study import Study
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs.agencies.hydat import REGULATED
from regfreq.pipeline.inputs.agencies.usgs_peaks import KEPT_CODES
from regfreq.pipeline.records.record import StationRecord
from regfreq.pipeline.records.regulation import REGULATED_FLAGS, regulated_years

# For each warning that a reader gives of flagged values, the flags that it is about.
_FLAGS = {code.name: tuple(meanings) for code, meanings, _ in KEPT_CODES}
_FLAGS[codes.REGULATED_PEAKS.name] += (REGULATED,)


def find_duplicates(records: Sequence[StationRecord]) -> Iterator[Finding]:
    """Warn of stations with identical values. These are hashed, so the cost is linear in the stations."""
    alike = defaultdict(list)
    for record in records:
        alike[record.quantity, record.values.tobytes()].append(record)
    for group in alike.values():
        for record in group if len(group) > 1 else ():
            others = listed([other.station for other in group[:7] if other is not record], 5)
            message = f"Its {len(record)} values are the same as those of {others}. If it is a copy, add a decision"
            yield record.tag(codes.DUPLICATE_RECORD(f'{message} with exclude = "{record.station}".'))


def drop_resolved_warnings(
    findings: Sequence[Finding], unscreened_records: Iterable[StationRecord], settings: Study
) -> list[Finding]:
    """Return the findings without the readers' warnings that the study has acted on.

    A reader warns of regulated or censored peaks. The warning is resolved once the study leaves out every such
    value, or, for regulated peaks, makes the station a region of its own. `mixed_regulation` is no reader's, and stays.
    `idf.reading_interval` resolves a reader's doubt that a series is rain.
    """
    flagged: dict[tuple, StationRecord] = {(r.station, *r.quantity[:2]): r for r in unscreened_records if r.flags}
    at_duration = cache(settings.at)

    def is_resolved(finding: Finding) -> bool:
        if finding.code == codes.NO_READING_INTERVAL.name:
            return bool(settings.idf and settings.idf.reading_interval)
        record = flagged.get((finding.station, finding.variable, finding.duration_minutes))
        if record is None or finding.code not in _FLAGS:
            return False
        own = at_duration(record.quantity.duration_minutes)
        if finding.code == codes.CENSORED_PEAKS.name and own.publishes_bulletin17c(record.station, has_history=True):
            return True
        is_isolated = finding.code == codes.REGULATED_PEAKS.name and _is_isolated(record, own)
        return is_isolated or not _still_used(record, _FLAGS[finding.code], own)

    return [finding for finding in findings if not is_resolved(finding)]


def _is_isolated(record: StationRecord, settings: Study) -> bool:
    by_decision = any(decision.isolate == record.station for decision in settings.decisions)
    is_separate = settings.screening.regulated == "separate" and bool(_still_used(record, REGULATED_FLAGS, settings))
    return by_decision or is_separate or bool(record.years_flagged(settings.screening.isolate_flags))


def _still_used(record: StationRecord, flags: tuple[str, ...], settings: Study) -> set[int]:
    """Return the years that have one of these flags and that the study does not leave out."""
    years = set(record.years_flagged(flags)) - set(record.years_flagged(settings.screening.exclude_flags))
    if settings.screening.regulated == "natural":
        years -= set(regulated_years(record))
    for decision in settings.decisions:
        if decision.exclude == record.station:
            years -= decision.every_year or set(years)
    if period := settings.screening.years:
        years = {year for year in years if period[0] <= year <= period[1]}
    return years
