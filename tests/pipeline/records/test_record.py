from dataclasses import fields, replace

import numpy as np
import pytest

from regfreq.lmcore.index_flood.estimate import estimate_region
from regfreq.lmcore.records import Record
from regfreq.pipeline.records.record import Origin, PerceptionThreshold, Quantity, StationRecord, ValueInterval

YEARS = np.arange(1981, 1987)
RECORD = StationRecord(
    "A",
    Quantity("flow", 0, "m3/s"),
    YEARS,
    np.array([3.0, 5, 4, 9, 6, 14]),
    np.arange(2, 8),
    np.zeros(6, np.int64),
    (Origin("peaks.csv", 1, 1.0, YEARS),),
    flags={1981: "6", 1984: "C"},
    lon=4.5,
    lat=35.7,
    attributes={"area": 12.0, "basin": "north"},
)
OF_VALUES = {"station": "B", "years": YEARS + 1, "values": RECORD.values * 2}
OF_DESCRIPTION = {
    "quantity": Quantity("flow", 0, "cfs"),
    "flags": {1982: "6", 1984: "C"},
    "lon": 4.6,
    "lat": None,
    "attributes": {"area": 13.0, "basin": "north"},
    "intervals": (ValueInterval(1950, 20, 30),),
    "thresholds": (PerceptionThreshold(1900, 1980, 20, np.inf),),
    "reading_factors": {1990: 8 / 7},
    "regulated_from": 1983,
}
OF_PROVENANCE = {
    "wrong_years": frozenset({1990}),
    "lines": RECORD.lines + 1,
    "origin_of": RECORD.origin_of + 1,
    "origins": (Origin("moved.csv", 2, 1.0, YEARS),),
}
CHANGES = OF_VALUES | OF_DESCRIPTION | OF_PROVENANCE


@pytest.mark.parametrize("name", [each.name for each in fields(StationRecord)])
def test_the_digests_change_with_the_fields_that_they_cover_and_with_no_other(name):
    changed = replace(RECORD, **{name: CHANGES[name]})
    assert (changed.digest != RECORD.digest) == (name not in OF_PROVENANCE)
    assert (changed.values_digest != RECORD.values_digest) == (name in OF_VALUES)


def test_the_order_of_columns_and_flags_does_not_change_the_digest():
    turned = {name: dict(reversed(getattr(RECORD, name).items())) for name in ("flags", "attributes")}
    assert replace(RECORD, **turned).digest == RECORD.digest


def test_part_of_a_record_keeps_its_station_s_details_and_its_own_flags():
    part = RECORD.keeping(YEARS > 1982)
    assert (part.lon, part.lat, part.attributes, part.flags) == (4.5, 35.7, RECORD.attributes, {1984: "C"})


def test_lmcore_takes_a_record_as_it_is():
    direct, copied = (
        estimate_region([record], distribution="gum", return_periods=[10, 100])
        for record in (RECORD, Record("A", YEARS, RECORD.values))
    )
    np.testing.assert_array_equal(direct.quantiles, copied.quantiles)
