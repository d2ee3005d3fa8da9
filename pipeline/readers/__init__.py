"""Reads the files that hydrologists have. Every reader returns a `Reading`, which accounts for every row."""

from regfreq.pipeline.readers.first import READER_VERSION, read_frame, read_stations, read_values, stations_from_frame
from regfreq.pipeline.readers.inputs import Input, list_inputs
from regfreq.pipeline.readers.reading import Reading
from regfreq.pipeline.readers.snapshot import Snapshot
from regfreq.pipeline.readers.units import conversion_factor, is_depth

__all__ = [
    "READER_VERSION",
    "Input",
    "Reading",
    "Snapshot",
    "conversion_factor",
    "is_depth",
    "list_inputs",
    "read_frame",
    "read_stations",
    "read_values",
    "stations_from_frame",
]
