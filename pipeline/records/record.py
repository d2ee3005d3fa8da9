"""The record that every step takes, and the tables that describe a list of records."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.db.result import Result
from regfreq.db.rows import Finding, IncludedValue, OmittedValue, ReadingFactor, RunSeries, SiteLMoments, Station
from regfreq.lmcore.lmoments import Sites
from regfreq.pipeline.execution.work import digest_of
from regfreq.pipeline.findings import wording
from regfreq.pipeline.inputs import conversion_factor, is_depth
from regfreq.pipeline.inputs.units_and_variables import intensity_unit


class Depth(NamedTuple):
    """A quantity's values times `factor` are depths over its duration, in `unit`."""

    unit: str | None
    factor: float


class Quantity(NamedTuple):
    """A quantity is one variable over one duration. Each is analysed apart, and has one unit in a run."""

    variable: str
    duration_minutes: int
    unit: str | None

    @property
    def is_depth(self) -> bool:
        return is_depth(self.variable, self.unit)

    @property
    def as_depth(self) -> Depth | None:
        """The conversion to a depth, or None unless the values are depths, or intensities over a known duration."""
        if self.duration_minutes and (intensity := intensity_unit(self.variable, self.unit)):
            return Depth(intensity[0], self.duration_minutes / intensity[1])
        return Depth(self.unit, 1.0) if self.is_depth else None

    def __str__(self) -> str:
        return wording.quantity_name(self.variable, self.duration_minutes)

    def nearest(self, others: Iterable["Quantity"]) -> "Quantity":
        """Return the one of this variable whose duration is nearest. There must be one."""
        alike = (each for each in others if each.variable == self.variable)
        return min(alike, key=lambda each: abs(each.duration_minutes - self.duration_minutes))

    def label(self, name: str) -> str:
        """Name a region or group of this quantity, for progress and messages."""
        name = name or "the network"
        return f"{name} ({self})" if self.duration_minutes else name

    def tag(self, finding: Finding) -> Finding:
        """Return the finding with this variable and duration filled in."""
        return finding._replace(variable=self.variable, duration_minutes=self.duration_minutes)


def depth_scale(quantity: Quantity) -> float:
    """Return the factor by which durations are compared: to millimetres for rain in any unit, and otherwise 1."""
    depth = quantity.as_depth
    return depth.factor * (conversion_factor(depth.unit, "mm") or 1) if depth else 1


def comparable(quantities: Iterable[Quantity]) -> list[list[Quantity]]:
    """Group the quantities that are one variable at two or more durations, from the shortest."""
    series = defaultdict(list)
    for quantity in sorted(quantities, key=lambda quantity: (quantity.duration_minutes, quantity.variable)):
        depth = quantity.as_depth
        if quantity.duration_minutes or not depth:  # a depth over an unknown duration has no place
            series[quantity.variable, "mm" if depth and depth.unit else quantity.unit].append(quantity)
    return [durations for durations in series.values() if len(durations) > 1]


def rain_durations(quantities: Iterable[Quantity]) -> list[list[Quantity]]:
    """Group the depths and intensities of each variable that has them at several durations, from the shortest."""
    return [durations for durations in comparable(set(quantities)) if durations[0].as_depth]


class Origin(NamedTuple):
    """An origin is the stored series that some of a record's values came from."""

    source: str
    series_id: int | None
    """It is None for a value that its reader set aside and a decision took back."""
    scale: float
    """The stored values were multiplied by this factor, to have the run's unit."""
    years: NDArray[np.int64]
    """These are all the years of the stored series, used or not."""
    reading_minutes: Mapping[int, int] = {}
    """By year, the minutes between readings, where the source knows them. It is 0 where none need correcting."""


class ValueInterval(NamedTuple):
    """The maximum of this year is known only to lie from `lower` to `upper`, in the record's unit."""

    year: int
    lower: float
    upper: float
    is_historic: bool = False


class PerceptionThreshold(NamedTuple):
    """In these years, both included, a maximum from `lower` to `upper` would have been recorded (Bulletin 17C)."""

    from_year: int
    to_year: int
    lower: float
    upper: float


@dataclass(frozen=True, eq=False)
class StationRecord:
    """A record holds one station's annual maxima of one quantity, and what is known of the station.

    The arrays have shape (n,) and are in order of year. `values` are in `quantity.unit`, and `lon` and `lat` in
    degrees of WGS 84. Records compare and hash by identity: compare their `digest` for their content.
    """

    station: str
    quantity: Quantity
    years: NDArray[np.int64]
    values: NDArray[np.float64]
    lines: NDArray[np.int64]
    origin_of: NDArray[np.int64]
    """This gives each value's position in `origins`, as `lines` gives its line in that source."""
    origins: tuple[Origin, ...]
    flags: Mapping[int, str] = field(default_factory=dict)
    """The agency's codes, joined by commas, for each year that has any."""
    lon: float | None = None
    lat: float | None = None
    attributes: Mapping[str, Any] = field(default_factory=dict)
    """The station's other cells in the station table, by column."""
    intervals: tuple[ValueInterval, ...] = ()
    thresholds: tuple[PerceptionThreshold, ...] = ()
    reading_factors: Mapping[int, float] = field(default_factory=dict)
    """For each year that was corrected for fixed readings, the factor that `values` already includes."""
    wrong_years: frozenset[int] = frozenset()
    """The values of these years were shown to be wrong. Any that is still in `years` was taken back by a decision."""
    regulated_from: int | None = None
    """Screening sets this to the first year in which the river was regulated, if it ever was."""

    def __len__(self) -> int:
        return len(self.years)

    @property
    def name(self) -> str:
        """The station's id, under the name that lmcore's `RecordLike` asks for."""
        return self.station

    @property
    def has_history(self) -> bool:
        """Whether something is known of its floods besides their values: a historic one, a bound or a threshold."""
        return bool(self.intervals) or any(0 < each.lower < np.inf for each in self.thresholds)

    @property
    def details(self) -> Station:
        """The station's row of the station table, without its name."""
        return Station(self.station, None, self.lon, self.lat, dict(self.attributes))

    @cached_property
    def values_digest(self) -> str:
        """The SHA-256 of the station's id, years and values. It is the key of work that reads nothing else."""
        content = self.years.astype("<i8").tobytes() + self.values.astype("<f8").tobytes()
        return hashlib.sha256(f"{len(self)} {self.station} ".encode() + content).hexdigest()

    @cached_property
    def digest(self) -> str:
        """The SHA-256 of every field that a fit can read. Files and lines are left out, as no number rests on them."""
        described = self.quantity, self.lon, self.lat, self.attributes, self.flags, self.intervals, self.thresholds
        return digest_of(self.values_digest, *described, self.reading_factors, self.regulated_from)

    def keeping(self, kept: NDArray[np.bool_] | NDArray[np.intp]) -> Self:
        """Return the record with only the values that this mask or these positions select."""
        years = self.years[kept]
        flags = {year: self.flags[year] for year in years.tolist() if year in self.flags} if self.flags else {}
        factors = self.reading_factors and {
            y: self.reading_factors[y] for y in years.tolist() if y in self.reading_factors
        }
        return replace(
            self,
            years=years,
            values=self.values[kept],
            lines=self.lines[kept],
            origin_of=self.origin_of[kept],
            flags=flags,
            reading_factors=factors,
        )

    def without(self, years: Collection[int]) -> Self:
        """Return the record without the values of these years."""
        return self.keeping(~np.isin(self.years, list(years))) if years else self

    def fitted_values(self, zeros: str) -> NDArray[np.float64]:
        """Return the values that L-moments are taken of: the positive ones if `analysis.zeros` is "mixed"."""
        return self.values[self.values > 0] if zeros == "mixed" else self.values

    def years_flagged(self, wanted: tuple[str, ...]) -> list[int]:
        """Return the years that have any of these flags, in either case."""
        folded = {flag.casefold() for flag in wanted}
        return [year for year, flags in self.flags.items() if folded.intersection(flags.casefold().split(","))]

    def place(self, position: int | np.integer) -> str:
        """Return the source and line of the value at this position, for a message."""
        return f"{self.origins[self.origin_of[position]].source}, line {self.lines[position]}"

    def tag(self, finding: Finding) -> Finding:
        """Return the finding with this station, variable and duration filled in."""
        return self.quantity.tag(finding._replace(station=self.station))

    def cite(self, position: int | np.integer) -> str:
        """Return the value at this position with its year, source and line, for a message."""
        value = wording.amount(self.values[position], self.quantity.unit)
        return f"{value} in {self.years[position]} ({self.place(position)})"

    def doubt(self, positions: Sequence[int], finding: Finding) -> Finding:
        """Return the finding as one about the values at these positions."""
        return self.tag(finding._replace(years=",".join(map(str, self.years[list(positions)].tolist()))))


def site_table(records: Sequence[StationRecord], zeros: str) -> Sites:
    """Compute the sample L-moments of records of one quantity. `zeros` is the setting `analysis.zeros`."""
    return Sites.from_samples({record.station: record.fitted_values(zeros) for record in records})


def site_lmoments(records: Sequence[StationRecord], zeros: str) -> Result:
    """Compute the rows of the view `site_lmoments`. The records must be in order of quantity."""
    rows = []
    for quantity, group in groupby(records, key=lambda record: record.quantity):
        alike = list(group)
        sites = site_table(alike, zeros)
        columns = (column.tolist() for column in (sites.n, sites.mean, sites.t, sites.t3, sites.t4, sites.t5))
        for record, n, *lmoments in zip(alike, *columns, strict=True):
            rows.append(
                SiteLMoments._make((record.station, *quantity, n, record.years[0], record.years[-1], *lmoments))
            )
    return Result.of(rows)


def values_used(records: Sequence[StationRecord], unscreened: Sequence[StationRecord] = ()) -> Result:
    """Return rows that say which stored values the records hold, without storing those values again.

    Every value of an `unscreened` record that is not among them is listed as omitted.
    """
    used = {(record.station, record.quantity) for record in records}
    emptied = [r.keeping(np.zeros(0, np.intp)) for r in unscreened if (r.station, r.quantity) not in used]
    return Result.of(row for record in (*records, *emptied) for row in _provenance_rows(record))


def _provenance_rows(record: StationRecord) -> Iterator[RunSeries | OmittedValue | IncludedValue | ReadingFactor]:
    variable, duration, unit = record.quantity
    for place, origin in enumerate(record.origins):
        used = np.flatnonzero(record.origin_of == place)
        if origin.series_id is None:
            for at in used:
                year, value, line = record.years[at], record.values[at], record.lines[at]
                about = record.flags.get(year), origin.source, line, record.reading_factors.get(year)
                yield IncludedValue(record.station, variable, duration, year, value, unit, *about)
        elif len(used) or not len(record):
            yield RunSeries(record.station, origin.series_id, origin.source, unit, origin.scale)
            for year in record.years[used].tolist() if record.reading_factors else ():
                if factor := record.reading_factors.get(year):
                    yield ReadingFactor(origin.series_id, year, factor)
            if len(used) < len(origin.years):
                yield from (
                    OmittedValue(origin.series_id, year) for year in np.setdiff1d(origin.years, record.years[used])
                )
