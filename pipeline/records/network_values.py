"""All the values of one variable, end to end, so that a check can test a whole network at once."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from regfreq.db.rows import Finding
from regfreq.lmcore.fault_detection import rounding_step
from regfreq.pipeline.findings import codes
from regfreq.pipeline.inputs import conversion_factor
from regfreq.pipeline.inputs.units_and_variables import PRECIPITATION
from regfreq.pipeline.records.record import Depth, Quantity, StationRecord

_MOST_APART = 10  # a record with more faults of one kind gets one finding for them all


class Evidence(NamedTuple):
    """This is what speaks against a value: words that follow its citation, and their figures."""

    words: str
    figures: Mapping[str, Any] = {}
    stations: Sequence[str] = ()


class NetworkValues:
    """These are the values of one variable's records. A value's `row` is its place among them."""

    def __init__(self, records: Sequence[StationRecord]) -> None:
        self.records = records
        lengths = [len(record) for record in records]
        self.starts = np.cumsum([0, *lengths])
        self.owners = np.repeat(np.arange(len(records)), lengths)
        self.years = np.concatenate([record.years for record in records])
        self.values = np.concatenate([record.values for record in records])
        self.minutes = self.for_each(lambda quantity: quantity.duration_minutes)
        with np.errstate(over="ignore"):
            self.depths = self.values * self.for_each(to_millimetres)
        """These are in mm, or as read where no unit is stated, and NaN unless the values are rain."""

        rain = np.flatnonzero(np.isfinite(self.depths) & (self.minutes > 0))
        stations = np.unique([record.station for record in records], return_inverse=True)[1][self.owners]
        self._station_year_of = stations * (np.ptp(self.years) + 1) + self.years
        self.by_year = rain[np.lexsort((self.minutes[rain], self._station_year_of[rain]))]
        """These are the rows of rain, with each station's year together and its durations ascending."""
        self.station_years = self._station_year_of[self.by_year]
        self.depth_step = cache(_depth_step)

    def for_each(self, of_quantity: Callable[[Quantity], float]) -> NDArray[np.float64]:
        """Return a figure of each value's quantity."""
        known = cache(of_quantity)
        return np.array([known(record.quantity) for record in self.records], float)[self.owners]

    def locate(self, row: int) -> tuple[StationRecord, int]:
        """Return a value's record and its position there."""
        return self.records[self.owners[row]], int(row - self.starts[self.owners[row]])

    def same_year(self, row: int) -> NDArray[np.intp]:
        """Return the rows of all the durations of a depth's station and year."""
        key = self._station_year_of[row]
        return self.by_year[np.searchsorted(self.station_years, key) : np.searchsorted(self.station_years, key + 1)]

    def findings(
        self, code: codes.Code, evidence: Mapping[int, Evidence], ending: Callable[[StationRecord, list[int]], str]
    ) -> Iterator[Finding]:
        """Word a finding for each of these rows. `ending` words its last sentence, from the record and the years."""
        by_record: dict[StationRecord, dict[int, Evidence]] = defaultdict(dict)
        for row in sorted(evidence):
            record, at = self.locate(row)
            by_record[record][at] = evidence[row]
        for record, by_position in by_record.items():
            groups = [list(by_position)] if len(by_position) > _MOST_APART else [[at] for at in by_position]
            for positions in groups:
                words, figures, stations = by_position[positions[0]]
                message = f"{record.cite(positions[0])} {words}"
                if len(positions) > 1:
                    message += f" So do {len(positions) - 1} more years: check the source's unit and duration."
                message += f" {ending(record, record.years[positions].tolist())}"
                finding = code(message, stations=stations, values=record.values[positions], **figures)
                yield record.doubt(positions, finding)


def by_variable(records: Iterable[StationRecord]) -> list[NetworkValues]:
    """Gather the values of each variable."""
    groups = defaultdict(list)
    for record in filter(len, records):
        groups[record.quantity.variable].append(record)
    return [NetworkValues(group) for group in groups.values()]


def as_rain(quantity: Quantity) -> Depth | None:
    """Return the conversion to depths of rain. Snow is no rain, and precipitation in metres is."""
    if "snow" in quantity.variable.casefold():
        return None
    is_length = quantity.variable == PRECIPITATION and conversion_factor(quantity.unit, "mm")
    return quantity.as_depth or (Depth(quantity.unit, 1.0) if is_length else None)


def to_millimetres(quantity: Quantity) -> float:
    """Return the factor that makes its values depths of rain, or NaN if they are not rain."""
    depth = as_rain(quantity)
    return depth.factor * (conversion_factor(depth.unit, "mm") or 1.0) if depth else math.nan


def _depth_step(record: StationRecord) -> float:
    """Return the depth to which a record's values were rounded in their source."""
    scales = np.array([origin.scale for origin in record.origins])[record.origin_of]
    return rounding_step(record.values / scales) * float(scales.max()) * to_millimetres(record.quantity)
