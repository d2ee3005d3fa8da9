"""Looking up one station in site_quantiles after 200 runs of HCDN with different seeds, against after one.

python benchmarks/lookup.py [--postgres URL]
"""

import argparse
import time
from collections.abc import Iterator
from statistics import median

from baseline import HCDN
from processes import new_store
from sqlalchemy import Connection

import regfreq
from regfreq.db.store import open_store

LOOKUP = "SELECT * FROM site_quantiles WHERE station = '01013500'"
RUNS = 200


def publish(db: str, seed: int) -> None:
    settings = {
        "stations": {"path": HCDN / "stations.csv"},
        "regions": {"method": "column", "column": "huc02"},
        "analysis": {"seed": seed, "simulations": 100},
        "bounds": {"method": "none"},
    }
    regfreq.run(HCDN / "annual_max.csv", db, settings=settings)


def lookup_seconds(connection: Connection) -> float:
    start = time.perf_counter()
    assert len(connection.exec_driver_sql(LOOKUP).all()) == 10
    return time.perf_counter() - start


def scans(connection: Connection) -> Iterator[str]:
    sqlite = connection.dialect.name == "sqlite"
    for step in connection.exec_driver_sql(f"EXPLAIN {'QUERY PLAN' if sqlite else ''} {LOOKUP}"):
        if "SCAN" in step[-1] or "Seq Scan" in step[-1]:
            yield step[-1].strip(" ->").partition("  (")[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", help="the URL of a server on which databases may be created")
    server = parser.parse_args().postgres
    with new_store(server) as young, new_store(server) as old:
        publish(young, 1)
        for seed in range(1, RUNS + 1):
            publish(old, seed)
        with open_store(young) as one, open_store(old) as many, one.reading() as first, many.reading() as last:
            pairs = [(lookup_seconds(first), lookup_seconds(last)) for _ in range(2000)]
            after_one, after_many = map(median, zip(*pairs, strict=True))
            stored = last.exec_driver_sql("SELECT count(*) FROM rf_site_quantiles").scalar()
            print(f"After 1 run {after_one * 1e3:.3f} ms, after {RUNS} runs {after_many * 1e3:.3f} ms.")
            print(f"Ratio {after_many / after_one:.2f}, with {stored:,} quantiles stored. Scans: {list(scans(last))}")


if __name__ == "__main__":
    main()
