"""Warns of values far from the rest of their record, and says whether the stage or other stations confirm them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regfreq.db.rows import Finding
from regfreq.lmcore.at_site.outliers import SMALLEST_BLOCK, far_values
from regfreq.lmcore.similarity import on_globe
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import amount, listed
from regfreq.pipeline.inputs.agencies.stages import STAGE_CONFIRMS, STAGE_CONTRADICTS, STAGE_DOUBTS
from regfreq.pipeline.records.decisions import advise_exclusion
from regfreq.pipeline.records.record import StationRecord

# Two of five unrelated stations have a given year in their most extreme twentieth about 3% of the time.
_NEIGHBOURS = 5
_WITNESSES = 2
_EXTREME_SHARE = 0.05
_HIGH_YEAR = 0.75


def find_outliers(
    records: Sequence[StationRecord], faulty: Mapping[str | None, Sequence[int]] | None = None
) -> Iterator[Finding]:
    """Warn of values so far from the rest of their record that a decimal point or a unit may have slipped.

    One that is confirmed is only noted. The years that are `faulty` at a station have their warning already. They are
    never confirmed, and confirm no other. A value that its stage speaks against is passed over.
    """
    by_quantity = defaultdict(list)
    for record in records:
        by_quantity[record.quantity].append(record)
    for alike in by_quantity.values():
        network = _Network(alike, faulty or {})
        for row, record in enumerate(alike):
            judged = record.years_flagged((STAGE_DOUBTS, STAGE_CONTRADICTS))
            if far := [at for at in far_values(record.values).tolist() if record.years[at] not in judged]:
                yield from _warnings(record, far, _confirmations(network, row, far), network.faulty)


class _Network:
    """These are the records of one quantity, as a table of stations by years that is built when first needed."""

    def __init__(self, records: Sequence[StationRecord], faulty: Mapping[str | None, Sequence[int]]) -> None:
        self.records, self.faulty = records, faulty

    @cached_property
    def _years(self) -> NDArray[np.int64]:
        return np.unique(np.concatenate([record.years for record in self.records]))

    @cached_property
    def _scores(self) -> NDArray[np.float32]:
        """Each value's rank in its record, scaled to lie between −1 and 1. A missing year is 0."""
        scores = np.zeros((len(self.records), len(self._years)), np.float32)
        for own, record in zip(scores, self.records, strict=True):
            ranks = record.values.argsort(kind="stable").argsort()
            own[np.searchsorted(self._years, record.years)] = (2 * ranks + 1) / len(record) - 1
        return scores

    @cached_property
    def _points(self) -> NDArray[np.float64]:
        """The stations on the globe, with shape (stations, 3). One without a position is NaN."""
        return on_globe(np.array([(record.lon, record.lat) for record in self.records], dtype=float))

    def neighbours(self, row: int, far: Sequence[int]) -> NDArray[np.intp]:
        """List the other stations from the nearest, or without positions from the most alike in the usual years."""
        closeness = (self._points * self._points[row]).sum(axis=1)
        if np.isfinite(closeness).sum() <= _WITNESSES:
            own = self._scores[row].copy()
            own[np.searchsorted(self._years, self.records[row].years[far])] = 0
            closeness = self._scores @ own
        order = np.argsort(-closeness, kind="stable")
        return order[(order != row) & np.isfinite(closeness[order])]

    def witnesses(self, neighbours: NDArray[np.intp], year: int, sign: int) -> list[str]:
        """Name those of the first neighbours with this year at which it is among the highest (1) or lowest (−1)."""
        asked = neighbours[self._scores[neighbours, np.searchsorted(self._years, year)] != 0][:_NEIGHBOURS]
        return [
            record.station
            for record in (self.records[row] for row in asked)
            if year not in self.faulty.get(record.station, ())
            and np.sum(sign * record.values >= sign * record.values[record.years == year])
            <= math.ceil(_EXTREME_SHARE * len(record))
        ]


def _confirmations(network: _Network, row: int, far: Sequence[int]) -> dict[int, str]:
    """Return the evidence for each far value that has any, by its position in the record."""
    record, neighbours = network.records[row], network.neighbours(row, far)
    evidence = {}
    for at in (at for at in far if record.years[at] not in network.faulty.get(record.station, ())):
        sign = 1 if record.values[at] > np.delete(record.values, far).max() else -1
        if sign > 0 and record.values[at] / 10 > np.quantile(record.values, _HIGH_YEAR):
            continue  # a tenth of it would be a high year too, so the neighbours cannot tell which is meant
        if len(stations := network.witnesses(neighbours, record.years[at], sign)) >= _WITNESSES:
            extreme = "highest" if sign > 0 else "lowest"
            evidence[at] = f"{record.years[at]} is also among the {extreme} years at {listed(stations)}"
    if len(far) >= SMALLEST_BLOCK and 2 * len(evidence) < len(far):
        evidence = {}  # among many years in another unit, a few are extreme nearby by chance
    by_stage = record.years_flagged((STAGE_CONFIRMS,))
    return evidence | {at: f"the stage of {record.years[at]} agrees" for at in far if record.years[at] in by_stage}


def _warnings(
    record: StationRecord, far: Sequence[int], evidence: dict[int, str], faulty: Mapping[str | None, Sequence[int]]
) -> Iterator[Finding]:
    usual, unit = np.delete(record.values, far), record.quantity.unit
    figures: dict[str, Any] = {"lowest_usual": usual.min(), "highest_usual": usual.max()}

    def described(positions: Sequence[int]) -> str:
        values = map(record.cite, positions)
        return f"{listed(values)}: far from the other values, {amount(usual.min())} to {amount(usual.max(), unit)}."

    if doubted := [at for at in far if at not in evidence]:
        advice = f"Check the decimal point and the unit. {advise_exclusion(record, record.years[doubted].tolist())}"
        finding = codes.OUTLIER(f"{described(doubted)} {advice}", values=record.values[doubted], **figures)
        is_warned_of = set(record.years[doubted].tolist()) <= set(faulty.get(record.station, ()))
        yield record.doubt(doubted, finding.as_info() if is_warned_of else finding)
    if confirmed := sorted(evidence):
        reasons = "; ".join(evidence[at] for at in confirmed)
        message = f"{described(confirmed)} It is probably real, and was kept: {reasons}."
        yield record.doubt(confirmed, codes.OUTLIER(message, values=record.values[confirmed], **figures)).as_info()
