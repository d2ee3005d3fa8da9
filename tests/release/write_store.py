"""Writes this version's sample store into stores/VERSION: a dump for each database, and what every view showed.

Run it once for each release that changes the schema: `PYTHONPATH=tests python tests/release/write_store.py`.
"""

import json
import subprocess
import tempfile
from contextlib import chdir
from pathlib import Path

import pandas as pd

import regfreq
from regfreq.db.views import VIEWS
from support.cli import regfreq as command
from support.postgres import new_database, postgres_cluster
from support.records import maxima
from support.stores import connect

STORES = Path(__file__).with_name("stores")

STUDY = """
[[sources]]
path = "rain.csv"
variable = "precipitation"
duration = "24h"
unit = "mm"
[[sources]]
path = "peaks.txt"
[stations]
path = "stations.csv"
[regions]
method = "column"
column = "basin"
[[decisions]]
exclude = "01"
years = [1985]
reason = "A made-up fault"
[analysis]
return_periods = [100]
simulations = 100
[bounds]
replicates = 100
[at_site]
methods = ["lmoments:gev"]
[nonstationary]
models = ["ln0", "ln1"]
"""


def write_inputs():
    """Made-up records, with something for every view."""
    ids = ["01", "02", "03", "04", "05"]
    Path("sample.toml").write_text(STUDY)
    Path("rain.csv").write_text(maxima(ids, years=20).to_csv(index=False) + "05,2001,\n")
    peaks = [f"USGS\t01\t{row.year}-03-01\t{row.value}\t" for row in maxima("A", years=12).itertuples()]
    header = ["agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd", "5s\t15s\t10d\t8s\t33s", "USGS\t01\t1900-03-01\t900\t7"]
    Path("peaks.txt").write_text("\n".join([*header, *peaks, ""]))
    stations = pd.DataFrame({"station": ids, "name": "Côte", "basin": "north", "height": [10, 30, 40, 70, 80]})
    stations.assign(lon=[1, 2, 3, 4, 5], lat=45).to_csv("stations.csv", index=False)
    Path("points.csv").write_text("id,lon,lat,basin,height\nbridge,2.5,45,north,35\n")


def fill(db):
    for arguments in (["run", "sample.toml", "--direct"], ["adopt", 1], ["run", "sample.toml", "--direct"]):
        assert command(*arguments, "--db", db).code == 0
    regfreq.validate("sample.toml", db)
    regfreq.estimate("points.csv", db, attributes=["height"])


def shown(db):
    """Each view's rows by column name. A time is only there or not, since the two stores were written apart."""

    def cell(name, value):
        return value is not None if name.endswith("_at") else int(value) if isinstance(value, bool) else value

    with connect(db) as connection:
        views = {}
        for view in VIEWS:
            cursor = connection.execute(f"SELECT * FROM {view}")
            names = [column[0] for column in cursor.description]
            views[view] = {"columns": names, "rows": sorted((list(map(cell, names, row)) for row in cursor), key=repr)}
        return views


def dumped(db):
    if "://" not in db:
        with connect(db) as connection:
            return "\n".join(connection.iterdump()) + "\n"
    dump = subprocess.run(["pg_dump", "--no-owner", "--inserts", db], capture_output=True, text=True, check=True)
    return "".join(line for line in dump.stdout.splitlines(True) if line.strip() and not line.startswith(("--", "\\")))


def main():
    target = STORES / regfreq.__version__
    target.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as folder, chdir(folder), postgres_cluster() as server:
        write_inputs()
        for name, db in {"sqlite": "sample.db", "postgresql": new_database(server, "sample")}.items():
            fill(db)
            (target / f"{name}.sql").write_text(dumped(db).replace(folder, "/study"), encoding="utf-8")
        views = json.dumps(shown("sample.db"), ensure_ascii=False).replace("], [", "],\n[").replace("]]}, ", "]]},\n")
        (target / "views.json").write_text(views + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
