"""Reads the files that hydrologists have. Every reader returns a `Reading`, which accounts for every row.

An input goes: `inputs` -> `snapshot` -> `document` -> one of `formats` -> `settle` -> `Reading`.
A new format is one module in `agencies/`, one line in `formats`, and its name in `config.sources.Format`.
"""

from regfreq.pipeline.readers.document import naming
from regfreq.pipeline.readers.formats import (
    READER_VERSION,
    read_frame,
    read_stations,
    read_table,
    read_values,
    stations_from_frame,
)
from regfreq.pipeline.readers.inputs import Input, list_inputs
from regfreq.pipeline.readers.reading import Reading
from regfreq.pipeline.readers.reasons import Reason
from regfreq.pipeline.readers.snapshot import Snapshot
from regfreq.pipeline.readers.tables.dates import NO_YEAR, parse_dates
from regfreq.pipeline.readers.tables.names import Role
from regfreq.pipeline.readers.tables.numbers import parse_numbers
from regfreq.pipeline.readers.tables.table import Table
from regfreq.pipeline.readers.units import conversion_factor, is_depth

__all__ = [
    "NO_YEAR",
    "READER_VERSION",
    "Input",
    "Reading",
    "Reason",
    "Role",
    "Snapshot",
    "Table",
    "conversion_factor",
    "is_depth",
    "list_inputs",
    "naming",
    "parse_dates",
    "parse_numbers",
    "read_frame",
    "read_stations",
    "read_table",
    "read_values",
    "stations_from_frame",
]
