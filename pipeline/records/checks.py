"""Warns of values that may be wrong, with nothing to tell: repeated, inconsistent, unlike the neighbours', or copied.

All of them are kept. benchmarks/faults.py counts the hits and false alarms.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial

import numpy as np

from regfreq.config.study import Study
from regfreq.db.rows import Finding
from regfreq.lmcore.fault_detection import repeated_runs, unlike_neighbours
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import duration, listed
from regfreq.pipeline.inputs.units_and_variables import PRECIPITATION, UNKNOWN_VARIABLE
from regfreq.pipeline.records.decisions import advise_exclusion, exclusion
from regfreq.pipeline.records.network_values import Evidence, NetworkValues, as_rain, by_variable
from regfreq.pipeline.records.record import Quantity, StationRecord

_DAY = 1440
_CONVERSION_ERROR = 0.01


def find_doubts(records: Sequence[StationRecord], settings: Study) -> list[Finding]:
    """Check the records' values. Each warning gives the decision that would leave its value out."""
    factors = [source.factor or 1.0 for source in settings.sources] or [1.0]
    findings: list[Finding] = []
    for values in by_variable(records):
        repeated = list(_repeated(values))
        findings += [*repeated, *_inconsistent(values, max(factors) / min(factors))]
        findings += _unlike_neighbours(values, doubted_years(repeated))
    return findings


def doubted_years(findings: Sequence[Finding]) -> dict[str | None, list[int]]:
    """By station, return the years in which its gauge may have been stuck, or was unlike all those nearby."""
    years: dict[str | None, list[int]] = defaultdict(list)
    for finding in findings:
        if finding.code in (codes.STUCK_GAUGE.name, codes.UNLIKE_NEIGHBOURS.name):
            years[finding.station] += finding.every_year
    return dict(years)


def find_duplicates(records: Sequence[StationRecord]) -> Iterator[Finding]:
    """Warn of stations with identical values. These are hashed, so the cost is linear in the stations."""
    alike = defaultdict(list)
    for record in records:
        alike[record.quantity, record.values.tobytes()].append(record)
    for group in alike.values():
        for record in group if len(group) > 1 else ():
            others = [other.station for other in group[:7] if other is not record]
            message = (
                f"Its {len(record)} values are the same as those of {listed(others, 5)}. If it is a copy, add a "
                f'decision with exclude = "{record.station}".'
            )
            yield record.tag(codes.DUPLICATE_RECORD(message, stations=others, count=len(record)))


def _repeated(values: NetworkValues) -> Iterator[Finding]:
    """Warn where a value repeats year after year. A full channel or a full gauge can do that too."""
    for start, length in repeated_runs(values.starts, values.values):
        record, at = values.locate(start)
        years = record.years[at : at + length].tolist()
        if not all(year in record.flags for year in years):  # an agency's bound or regulated flow does repeat
            cure = exclusion(record, years, of_duration=bool(record.quantity.duration_minutes))
            message = (
                f"{record.cite(at)} is repeated in {listed(years[1:], 20)}, which rounding does not explain. The gauge "
                f"may be stuck, or a gap filled. To leave them out, {cure}."
            )
            yield record.doubt(
                range(at, at + length), codes.STUCK_GAUGE(message, values=record.values[at : at + length])
            )


def _inconsistent(values: NetworkValues, factor_ratio: float) -> Iterator[Finding]:
    """Warn where a depth is below that of a shorter duration in the same year, by more than its reading explains."""
    rows, keys, depths = values.by_year, values.station_years, values.depths
    shorter: dict[int, int] = {}
    step = values.depth_step
    for lag in range(1, len({record.quantity for record in values.records})):
        short, long = rows[:-lag], rows[lag:]
        lower = (keys[:-lag] == keys[lag:]) & (depths[long] < (1 - _CONVERSION_ERROR) * depths[short])
        for row, other in zip(long[lower].tolist(), short[lower].tolist(), strict=True):
            if row in shorter:
                continue
            (record, at), (brief, brief_at) = values.locate(row), values.locate(other)
            allowed = 1.0
            if record.origins[record.origin_of[at]].source != brief.origins[brief.origin_of[brief_at]].source:
                # A day that is read at a fixed hour can cut a long storm of another gauge's record in two.
                allowed = factor_ratio * (2 if values.minutes[row] == _DAY <= 4 * values.minutes[other] else 1)
            if allowed * (depths[row] + step(record) / 2) < (depths[other] - step(brief) / 2) * (1 - 1e-9):
                shorter[row] = other
    reasons = {}
    for row, other in shorter.items():
        (record, _), (brief, at) = values.locate(row), values.locate(other)
        reasons[row] = Evidence(
            f"over {duration(record.quantity.duration_minutes)} is less rain than {brief.cite(at)} over "
            f"{duration(brief.quantity.duration_minutes)}. One is wrong, or the longer record missed that storm.",
            {"shorter_minutes": brief.quantity.duration_minutes, "shorter_value": brief.values[at]},
        )
    return values.findings(codes.DURATION_INCONSISTENT, reasons, partial(advise_exclusion, of_duration=True))


def _may_be_rain(quantity: Quantity) -> bool:
    """Say whether neighbours are a guide. For rivers they are not, since the nearest gauges drain other catchments."""
    is_unlabelled = quantity.variable == UNKNOWN_VARIABLE and quantity.unit is None and quantity.duration_minutes > 0
    return quantity.variable == PRECIPITATION or is_unlabelled or as_rain(quantity) is not None


def _unlike_neighbours(values: NetworkValues, doubted: Mapping[str | None, Sequence[int]]) -> Iterator[Finding]:
    """Warn of values unlike all those nearby. A year that is `doubted` already is not tested, and is no witness."""
    networks, may_be_rain = defaultdict(list), cache(_may_be_rain)
    for owner, record in enumerate(values.records):
        if record.lon is not None and record.lat is not None and may_be_rain(record.quantity):
            networks[record.quantity].append(owner)
    reasons = {}
    for owners in networks.values():
        records = [values.records[owner] for owner in owners]
        sound = [
            np.where(np.isin(record.years, doubted[record.station]), np.nan, record.values)
            if record.station in doubted
            else record.values
            for record in records
        ]
        positions = np.array([(record.lon, record.lat) for record in records])
        for unlike in unlike_neighbours(positions, [record.years for record in records], sound):
            names = [records[other].station for other in unlike.neighbours]
            cause = (
                "a local storm can do that, and so can a fault"
                if unlike.ratio > 1
                else "the gauge may have missed part of the year"
            )
            reasons[int(values.starts[owners[unlike.record]]) + unlike.position] = Evidence(
                f"is {unlike.ratio:.2g} times the gauge's median. That year {listed(names, 4)} had {unlike.lowest:.2g} "
                f"to {unlike.highest:.2g} times theirs. Check it: {cause}.",
                {"ratio": unlike.ratio, "lowest_ratio": unlike.lowest, "highest_ratio": unlike.highest},
                names,
            )
    return values.findings(codes.UNLIKE_NEIGHBOURS, reasons, advise_exclusion)
