"""What the checks of the records set aside or doubt, in real networks and sound made-up ones, and what they catch.

python benchmarks/faults.py [--data FOLDER]
"""

import time
from collections import Counter
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from baseline import DATA
from scipy.signal import lfilter
from scipy.special import ndtri

from regfreq.config.load import LoadedStudy, validate
from regfreq.config.study import Study
from regfreq.db.store import IN_MEMORY, open_store
from regfreq.pipeline.execution.runner import DirectRunner
from regfreq.pipeline.findings import codes
from regfreq.pipeline.inputs.ingest.sources import IngestOptions, ingest
from regfreq.pipeline.records.assemble import assemble_records
from regfreq.pipeline.records.record import Origin, Quantity, StationRecord
from regfreq.pipeline.records.screen import screen

NETWORKS = {
    "Wupper": ({"path": "wupper/annual_max.csv"}, "wupper/stations.csv"),
    "Texas": ({"path": "atlas14/dur01h_ams_na14v11.txt"}, None),
    "Colorado": (
        {"path": "colorado/daily.csv.gz", "season": ["04-01", "10-31"], "durations": ["1d", "2d", "3d", "5d", "7d"]},
        "colorado/stations.csv",
    ),
    "Charlottetown": ({"path": "eccc_idf/*.txt"}, None),
    "Iowa": ({"path": "usgs_spreadsheet/Iowa_1960_2020.csv"}, None),
    "Nebraska": ({"path": "usgs_spreadsheet/Nebraska_1960_2020.csv"}, None),
    "HCDN": ({"path": "hcdn/annual_max.csv"}, "hcdn/stations.csv"),
}


def records_of(folder: Path, source: dict, stations: str | None) -> list[StationRecord]:
    settings = validate({"sources": [source], "stations": {"path": stations} if stations else {}}, where="benchmark")
    with open_store(IN_MEMORY) as store:
        inputs, _ = ingest(store, LoadedStudy("network", settings, folder), DirectRunner(1), IngestOptions())
        return assemble_records(store, inputs, settings)[0].records


def flagged(records: list[StationRecord]) -> pd.DataFrame:
    """The station-years in which a value is set aside, or draws a warning."""
    rows = [
        (finding.code, finding.station, year, "set_aside_minutes" in finding.named_figures)
        for finding in screen(records, Study())[1]
        if finding.code in codes.ABOUT_VALUES
        if finding.severity == "warning" or "set_aside_minutes" in finding.named_figures
        for year in finding.every_year
    ]
    return (
        pd.DataFrame(rows, columns=["code", "station", "year", "set_aside"])
        .astype({"set_aside": bool})
        .drop_duplicates()
    )


def caught(records: list[StationRecord], factor: float, rng: np.random.Generator) -> float:
    """The share of slips that are flagged, where one year at every fifth station is multiplied by a factor."""
    every_fifth = [*{record.station: record for record in records if len(record) >= 10}.values()][::5]
    years = {record.station: int(rng.choice(record.years)) for record in every_fifth}
    slipped = [replace(r, values=np.where(r.years == years.get(r.station), factor, 1) * r.values) for r in records]
    found = flagged(slipped)
    return len(set(years.items()) & set(zip(found.station, found.year, strict=True))) / len(years)


def made_up(stations: int, rng: np.random.Generator) -> list[StationRecord]:
    """Forty years at three durations, with one gauge to 100 km²."""
    years, places = np.arange(1981, 2021), rng.uniform(0, 0.09 * stations**0.5, (stations, 2)).tolist()
    depths = rng.gumbel(12, 4, (3, stations, 40)).clip(1).cumsum(axis=0).round(1)
    origin = years, np.zeros_like(years), (Origin("made up", None, 1, years),), {}
    return [
        StationRecord(str(at), Quantity("precipitation", minutes, "mm"), years, values, *origin, *places[at])
        for minutes, table in zip((60, 360, 1440), depths, strict=True)
        for at, values in enumerate(table)
    ]


def sound_rain(stations: int, wet_share: float, step: float, rng: np.random.Generator) -> list[StationRecord]:
    """Thirty years' maxima, from 1 hour to 60 days, of hourly rain that comes in spells and is read in steps."""
    years, hours = np.arange(1991, 2021), (1, 2, 3, 6, 12, 24, 48, 72, 96, 120, 168, 240, 480, 720, 1080, 1440)
    origin = years, np.zeros_like(years), (Origin("made up", None, 1, years),)
    records = []
    for station in range(stations):
        weather = lfilter([(1 - 0.95**2) ** 0.5], [1, -0.95], rng.normal(size=(len(years), 8760)))
        rain = 3 * (weather - ndtri(1 - wet_share)).clip(0) ** 1.3 * rng.gamma(4, 0.25, weather.shape)
        totals = (rain.cumsum(axis=1) // step) * step
        for window in hours:
            depths = (totals[:, window:] - totals[:, :-window]).max(axis=1).round(1)
            quantity = Quantity("precipitation", 60 * window, "mm")
            records.append(StationRecord(str(station), quantity, years, depths, *origin))
    return records


def main(folder: Path) -> None:
    rng = np.random.default_rng(1)
    for name, network in NETWORKS.items():
        records = records_of(folder, *network)
        total = len({(record.station, year) for record in records for year in record.years.tolist()})
        found = flagged(records)
        print(f"{name}: {total:,} station-years")
        for set_aside, rows in found.groupby("set_aside"):
            count = len(rows.drop_duplicates(["station", "year"]))
            outcome = "set aside" if set_aside else "doubted"
            print(f"  {outcome}: {count} ({count / total:.2%}), {dict(Counter(rows.code))}")
        for station, rows in found[found.set_aside].groupby("station"):
            print(f"    {station}:", *sorted(set(rows.year)))
        print("  slips caught:", *(f"x{factor:g} {caught(records, factor, rng):.0%}" for factor in (10, 4, 0.1)))
    for wet_share, step in product((0.05, 0.3), (0.1, 0.254, 1, 2.54)):
        found = flagged(sound_rain(200, wet_share, step, rng))
        print(
            f"Sound rain, {wet_share:.0%} wet, in steps of {step} mm: {found.set_aside.sum()} of 6,000 years set aside"
        )
    seconds = {}
    for stations in (5_000, 50_000):
        records, start = made_up(stations, rng), time.process_time()
        screen(records, Study())
        seconds[stations] = time.process_time() - start
    print(f"50,000 stations take {seconds[50_000]:.1f} s of CPU, {seconds[50_000] / seconds[5_000]:.1f} times 5,000.")


if __name__ == "__main__":
    main(DATA)
