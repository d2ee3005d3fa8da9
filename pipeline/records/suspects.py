"""Warns of records that look mistyped or copied. Nothing is removed: that is the analyst's decision."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from regfreq.db.rows import Finding
from regfreq.pipeline.findings import screening as codes
from regfreq.pipeline.findings.wording import amount, listed
from regfreq.pipeline.records.record import Record

# A slipped decimal point is a factor of 10, inches for millimetres 25, and cfs for m³/s 35.
_GAP = math.log(3)
_FENCE = 2.5  # interquartile ranges of the logarithms, past the quartile


def find_duplicates(records: Sequence[Record]) -> Iterator[Finding]:
    """By hashing the values, so the cost grows with the stations and not with their pairs."""
    alike = defaultdict(list)
    for record in records:
        alike[record.quantity, record.values.tobytes()].append(record)
    for group in alike.values():
        for record in group if len(group) > 1 else ():
            others = listed([other.station for other in group[:7] if other is not record], 5)
            message = f"Its {len(record)} values are the same as those of {others}. If it is a copy, add a decision"
            yield record.tag(codes.DUPLICATE_RECORD(f'{message} with exclude = "{record.station}".'))


def find_outliers(records: Sequence[Record]) -> Iterator[Finding]:
    for record in records:
        low, high = _usual_range(record)
        if low == 0 and high == math.inf:
            continue
        far = np.flatnonzero((record.values > high) | ((record.values > 0) & (record.values < low)))
        usual = np.delete(record.values, far)
        unit = record.quantity.unit
        values = listed(f"{amount(record.values[at], unit)} in {record.years[at]} ({record.place(at)})" for at in far)
        message = (
            f"{values}: far from the other values, {amount(usual.min())} to {amount(usual.max(), unit)}. Check the "
            f'decimal point and the unit. To leave it out, add a decision with exclude = "{record.station}" and '
            f"years = {record.years[far].tolist()}."
        )
        yield record.tag(codes.OUTLIER(message))


def _usual_range(record: Record) -> tuple[float, float]:
    """A value is far when it is past the fence, and a wide gap parts it from the rest."""
    values = np.sort(record.values[record.values > 0])
    logs = np.log(values)
    low, high = 0.0, math.inf
    for below in np.flatnonzero(logs[1:] - logs[:-1] >= _GAP).tolist():
        first, third = logs[len(logs) // 4], logs[-1 - len(logs) // 4]
        if logs[below + 1] > third + _FENCE * (third - first):
            high = min(high, values[below])
        elif logs[below] < first - _FENCE * (third - first):
            low = values[below + 1]
    return low, high
