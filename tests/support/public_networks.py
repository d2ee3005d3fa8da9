"""The records of the public networks, as they are before screening. Each is read once."""

from functools import cache

from regfreq.config.load import LoadedStudy
from regfreq.config.study import Study
from regfreq.db.store import IN_MEMORY, open_store
from regfreq.pipeline.execution.runner import DirectRunner
from regfreq.pipeline.inputs.ingest.sources import IngestOptions, ingest
from regfreq.pipeline.records.assemble import assemble_records

_COLORADO = {"season": ["04-01", "10-31"], "durations": ["1d", "2d", "3d", "4d", "5d"]}
_NETWORKS = {
    "Wupper": ({"path": "wupper/annual_max.csv"}, "wupper/stations.csv"),
    "Texas": ({"path": "atlas14/dur01h_ams_na14v11.txt"}, None),
    "Colorado": ({"path": "colorado/daily.csv.gz", **_COLORADO}, "colorado/stations.csv"),
    "HCDN": ({"path": "hcdn/annual_max.csv"}, "hcdn/stations.csv"),
    "Iowa": ({"path": "usgs_spreadsheet/Iowa_1960_2020.csv"}, None),
    "Nebraska": ({"path": "usgs_spreadsheet/Nebraska_1960_2020.csv"}, None),
    "HYDAT": ({"path": "hydat/tinyhydat.sqlite3"}, None),
}


@cache
def public_records(shared, name):
    source, stations = _NETWORKS[name]
    settings = Study(sources=[source], stations={"path": stations} if stations else {})
    with open_store(IN_MEMORY) as store:
        inputs, _ = ingest(store, LoadedStudy(name, settings, shared / "data"), DirectRunner(1), IngestOptions())
        return assemble_records(store, inputs, settings)[0].records
