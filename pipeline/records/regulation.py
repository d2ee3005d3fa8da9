"""Regulated rivers: when regulation began, which years `screening.regulated` leaves out, and what remains."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from regfreq.config.study import Screening
from regfreq.db.rows import Finding
from regfreq.lmcore.at_site.record_tests import chance_of_difference
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, spans
from regfreq.pipeline.inputs.agencies.hydat import REGULATED
from regfreq.pipeline.records.record import StationRecord

REGULATED_FLAGS = ("6", REGULATED)
"""USGS's code and HYDAT's flag. USGS codes 5 and C do not count, and only give the reader's note."""

_LEAST_CODES, _AMONG_VALUES = 3, 10  # fewer codes among so many successive values are strays
_SIGNIFICANCE = 0.05
_LONGEST_LAPSE = 10  # values without a code at a record's end; after more, the dam may be gone


def regulated_years(record: StationRecord) -> list[int]:
    """Return the years of a screened record in which its river was regulated."""
    return [] if record.regulated_from is None else record.years[record.years >= record.regulated_from].tolist()


def apply_regulation(
    records: Sequence[StationRecord], screening: Screening
) -> tuple[list[StationRecord], list[Finding]]:
    """Give each record its `regulated_from`, and leave out the years that `screening.regulated` rules out."""
    settled, findings = [], []
    for record in records:
        coded = sorted(record.years_flagged(REGULATED_FLAGS))
        onset = _onset(record, coded)
        if strays := [year for year in coded if onset is None or year < onset]:
            message = f"The code for regulation in {spans(strays)} stands alone, and is not taken for a dam."
            findings.append(record.tag(codes.REGULATED_PEAKS(message, years=strays)))
        if onset is not None:
            record = replace(record, regulated_from=onset)
        if unwanted := _unwanted_years(record, screening):
            kind = "regulated" if screening.regulated == "natural" else "unregulated"
            message = (
                f'Left out {counted(len(unwanted), f"{kind} year")} for screening.regulated = "{screening.regulated}": '
                f"{spans(unwanted)}."
            )
            findings.append(record.tag(codes.REGULATION_EXCLUDED(message, years=unwanted)))
        settled.append(record.without(unwanted))
    return settled, findings


def _onset(record: StationRecord, coded: Sequence[int]) -> int | None:
    """Return the first coded year that enough others follow. Regulation lasts from then, since codes are often lost."""
    positions = record.years.searchsorted(coded).tolist()
    for year, position, later in zip(coded, positions, positions[_LEAST_CODES - 1 :], strict=False):
        if later - position < _AMONG_VALUES:
            return year
    return None


def _unwanted_years(record: StationRecord, screening: Screening) -> list[int]:
    regulated = regulated_years(record)
    if screening.regulated == "natural":
        return regulated
    if screening.regulated == "separate" and len(regulated) >= screening.min_years and _floods_differ(record):
        return record.years[: -len(regulated)].tolist()
    return []


def _floods_differ(record: StationRecord) -> bool:
    """Say whether the floods before regulation differ from those since, by more than chance."""
    count = len(record) - len(regulated_years(record))
    return 0 < count < len(record) and chance_of_difference(record.values, count) < _SIGNIFICANCE


def describe_regulation(records: Iterable[StationRecord]) -> Iterator[Finding]:
    """Say of each fitted record that has regulated years what its curve describes. It warns if that is in doubt."""
    for record in records:
        regulated = regulated_years(record)
        if not regulated:
            continue
        natural = record.years[: -len(regulated)].tolist()
        described = f"{counted(len(regulated), 'regulated year')} ({spans(regulated)})"
        both = f"One curve is fitted to {counted(len(natural), 'unregulated year')} ({spans(natural)}) and {described}"
        last_coded = max(record.years_flagged((*REGULATED_FLAGS, "5")), default=0)
        uncoded = [year for year in regulated if year > last_coded]
        if len(uncoded) > _LONGEST_LAPSE:
            message = (
                f"Its river is taken as regulated since {record.regulated_from}, though {spans(uncoded)} have no such "
                "code. If the regulation has ended, leave out the coded years by an `exclude` decision."
            )
            finding = codes.MIXED_REGULATION(message, years=uncoded, regulated_from=record.regulated_from)
        elif _floods_differ(record):
            message = (
                f'{both}, and describes the river in neither state. Set screening.regulated to "separate" for the '
                'river as regulated, which takes screening.min_years such years, or to "natural" for the river '
                "without regulation."
            )
            finding = codes.MIXED_REGULATION(message, years=natural, regulated_from=record.regulated_from)
        elif natural:
            message = f"{both}, since their floods do not differ by more than chance."
            finding = codes.MIXED_REGULATION(message, regulated_from=record.regulated_from).as_info()
        else:
            message = (
                f"Its curve is fitted to {described}. It cannot see a flood that fills the reservoir, after which "
                "the outflow may approach the inflow. Check its rare quantiles by routing floods through the reservoir."
            )
            finding = codes.REGULATED_CURVE(message, regulated_from=record.regulated_from)
        yield record.tag(finding)
