"""Says which stored values a run used, without storing them a second time."""

from collections.abc import Iterator, Sequence

import numpy as np

from regfreq.db.result import Result
from regfreq.db.rows import IncludedValue, OmittedValue, RunSeries
from regfreq.pipeline.records.record import Record


def values_used(records: Sequence[Record]) -> Result:
    return Result.of(row for record in records for row in _rows(record))


def _rows(record: Record) -> Iterator[RunSeries | OmittedValue | IncludedValue]:
    variable, duration, unit = record.quantity
    for place, origin in enumerate(record.origins):
        used = np.flatnonzero(record.origin_of == place)
        if origin.series_id is None:
            for at in used:
                year, value, line = record.years[at], record.values[at], record.lines[at]
                flags = record.flags.get(year)
                yield IncludedValue(record.station, variable, duration, year, value, unit, flags, origin.source, line)
        elif len(used):
            yield RunSeries(record.station, origin.series_id, origin.source, unit, origin.scale)
            if len(used) < len(origin.years):
                yield from (
                    OmittedValue(origin.series_id, year) for year in np.setdiff1d(origin.years, record.years[used])
                )
