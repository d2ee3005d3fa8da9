"""The whole of `regfreq ingest --direct` on a long CSV in year order, against the least that a script could do.

The baseline is `pandas.read_csv` and one `executemany` into three unindexed SQLite columns, timed without its imports.
The command is timed from the start of its process to the end.

    python benchmarks/ingest.py [ROWS]
"""

import resource
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pandas as pd

YEARS = 50
REPEATS = 3


def write_maxima(path: Path, rows: int) -> None:
    stations = np.array([f"{number:08}" for number in range(rows // YEARS)], dtype=object)
    values = np.random.default_rng(1).lognormal(5, 1, len(stations) * YEARS).round(2)
    years = np.repeat(np.arange(YEARS) + 1971, len(stations))
    pd.DataFrame({"station": np.tile(stations, YEARS), "year": years, "value": values}).to_csv(path, index=False)


def baseline(source: Path, database: Path) -> tuple[float, float]:
    """Seconds on the clock and of CPU."""
    clock, cpu = time.perf_counter(), time.process_time()
    frame = pd.read_csv(source, dtype={"station": str})
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute("CREATE TABLE maxima (station, year, value)")
        rows = zip(*(frame[name].tolist() for name in frame), strict=True)
        connection.executemany("INSERT INTO maxima VALUES (?, ?, ?)", rows)
    return time.perf_counter() - clock, time.process_time() - cpu


def ingest(source: Path, database: Path, rows: int) -> tuple[float, float]:
    """Seconds on the clock and of CPU."""
    command = [sys.executable, "-m", "regfreq", "ingest", str(source), "--direct", "--db", str(database)]
    clock, cpu = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    account = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    if f"= {rows:,} values kept" not in account:
        raise SystemExit(f"The ingest lost rows: {account}")
    return time.perf_counter() - clock, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - cpu


def main(rows: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_maxima(source := folder / "maxima.csv", rows)
        pairs = [
            (baseline(source, folder / f"plain{each}.db"), ingest(source, folder / f"store{each}.db", rows))
            for each in range(REPEATS)
        ]
    plain, ours = np.median(pairs, axis=0)
    print(f"{rows:,} rows, median of {REPEATS}\n{'':8}{'baseline s':>12}{'ingest s':>12}{'ratio':>8}")
    for label, theirs, own in zip(("clock", "CPU"), plain, ours, strict=True):
        print(f"{label:8}{theirs:12.2f}{own:12.2f}{own / theirs:8.2f}")
    kilobytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    print(f"peak memory of the command: {kilobytes / 1024:,.0f} MB")


if __name__ == "__main__":
    main(int(sys.argv[1]) // YEARS * YEARS if sys.argv[1:] else 2_000_000)
