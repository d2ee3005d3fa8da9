"""The report's size and the CPU time to write it, against the number of stations.

    python benchmarks/report_size.py

The records are simulated, 50 years each. A ratio is the cost of one station over that in the smallest study, so 1 or
less means that the cost grows no faster than the stations. The analyses use few simulations, which changes their
numbers and not how many there are.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import regfreq

SIZES = (700, 2100, 7000)
YEARS = 50
REGIONS = {"column": {"method": "column", "column": "basin"}, "influence": {"method": "influence"}}


def analysed(n_stations: int, regions: dict[str, str]) -> regfreq.Results:
    rng = np.random.default_rng(1)
    ids = np.array([f"{number:08}" for number in range(n_stations)])
    lon, lat = np.sort(rng.uniform(-120, -75, n_stations)), rng.uniform(30, 48, n_stations)
    stations = pd.DataFrame({"station": ids, "lon": lon, "lat": lat, "basin": np.arange(n_stations) // 35})
    values = rng.lognormal(5, 1, (n_stations, 1)) * rng.lognormal(0, 0.5, (n_stations, YEARS))
    years = np.tile(np.arange(YEARS) + 1970, n_stations)
    maxima = pd.DataFrame({"station": ids.repeat(YEARS), "year": years, "value": values.ravel().round(1)})
    settings = {
        "regions": regions,
        "analysis": {"simulations": 100},
        "bounds": {"method": "classic", "replicates": 100},
    }
    return regfreq.analyze(maxima, stations, settings)


def cost(results: regfreq.Results) -> tuple[float, float]:
    """Megabytes, and the lesser of two CPU times, since the first report of a process also loads the libraries."""
    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(2):
            start = time.process_time()
            path = regfreq.report(results, Path(folder, "report.html"))
            seconds.append(time.process_time() - start)
        return path.stat().st_size / 1e6, min(seconds)


def main() -> None:
    print("regions    stations     MB  CPU s  size ratio  time ratio")
    for name, regions in REGIONS.items():
        first = None
        for n_stations in SIZES:
            size, seconds = cost(analysed(n_stations, regions))
            each = np.array([size, seconds]) / n_stations
            first = each if first is None else first
            ratios = "".join(f"{ratio:12.2f}" for ratio in each / first)
            print(f"{name:9}  {n_stations:8,}  {size:5.1f}  {seconds:5.1f}{ratios}", flush=True)


if __name__ == "__main__":
    main()
