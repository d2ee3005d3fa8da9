"""Bulletin 17C: its speed on the 142 Iowa gauges, and its error and coverage on records with a known parent.

python benchmarks/bulletin17c.py [speed | error | outliers]
"""

import sys

import numpy as np
import pandas as pd
from baseline import DATA, hcdn_regions, plain_numpy_pass, timed

from regfreq.lmcore.bulletin17c.fit import RegionalSkew, fit_floods
from regfreq.lmcore.bulletin17c.flood_record import FloodRecord
from regfreq.lmcore.bulletin17c.pearson import frequency_factors
from regfreq.lmcore.errors import FitError

IOWA = DATA.parent / "bulletin17c" / "iowa"
F = 1 - 1 / np.array([2, 5, 10, 20, 25, 50, 100, 200, 500, 1000])
RECORDS, HISTORIC_YEARS, GAUGED_YEARS = 500, 100, 40


def speed() -> None:
    peaks, thresholds = (pd.read_csv(IOWA / f"{name}.csv").groupby("station") for name in ("peaks", "thresholds"))
    records = [
        FloodRecord.of(
            {row.year: (row.lower, row.upper, row.kind == "historic") for row in own.itertuples()},
            thresholds.get_group(station).drop(columns="station").itertuples(index=False),
        )
        for station, own in peaks
    ]
    skew = RegionalSkew(-0.4, 0.16)
    ours = timed(lambda: [fit_floods(record, skew).limit_grid().limits(F, 0.9) for record in records], repeats=1).cpu
    one_pass = plain_numpy_pass(hcdn_regions().values(), repeats=1).cpu
    print(f"{len(records)} gauges with weighted skews and limits: {ours:.1f} s, {ours / one_pass:.2f} passes")


def error() -> None:
    """In the historic years only floods above the 30-year one are known. The gauge cannot read the lowest tenth."""
    print("skew  record          RMSE of ln Q100  90% limits hold  no fit")
    rng, first_gauged, last = np.random.default_rng(1), HISTORIC_YEARS, HISTORIC_YEARS + GAUGED_YEARS - 1
    for skew in (-0.5, 0.0, 0.5):
        floor, noticed, truth = 10 ** (3 + 0.3 * frequency_factors(np.array([0.1, 1 - 1 / 30, 0.99]), skew))
        outcomes: dict[str, list[tuple[float, bool]]] = {"measured years": [], "all knowledge": []}
        for flows in 10 ** (3 + 0.3 * frequency_factors(rng.random((RECORDS, last + 1)), skew)):
            known = {year: (x, x, year < first_gauged) for year, x in enumerate(flows)}
            gauged = {year: flood for year, flood in known.items() if year >= first_gauged}
            measured = {year: flood for year, flood in gauged.items() if flood[0] >= floor}
            historic = {year: flood for year, flood in known.items() if year < first_gauged and flood[0] >= noticed}
            censored = dict.fromkeys(gauged.keys() - measured.keys(), (0.0, floor, False))
            thresholds = [(0, first_gauged - 1, noticed, np.inf), (first_gauged, last, floor, np.inf)]
            records = (
                FloodRecord.of(measured, [(first_gauged, last, 0, np.inf)]),
                FloodRecord.of(measured | historic | censored, thresholds),
            )
            for found, record in zip(outcomes.values(), records, strict=True):
                try:
                    fit = fit_floods(record)
                    lower, upper, _ = fit.limit_grid().limits(np.array([0.99]), 0.9)
                except FitError:
                    continue
                found.append(
                    (np.log(fit.quantiles(np.array([0.99]))[0] / truth), lower[0] < np.log10(truth) < upper[0])
                )
        for name, found in outcomes.items():
            errors, held = np.array(found).T
            rmse = np.sqrt(np.mean(errors**2))
            print(f"{skew:4}  {name:14}  {rmse:15.3f}  {held.mean():15.1%}  {RECORDS - len(found):6}")


def outliers() -> None:
    """The 20 smallest of 45 peaks are low outliers, as at 06762500 in Nebraska.

    The first parent is that gauge's own fit, the last its fit with a weighted skew, and the second lies between.
    """
    print(" skew  Q100 above its upper limit  below its lower one")
    rng, f = np.random.default_rng(1), np.array([0.99])
    for mean, variance, skew in ((2.2945, 0.25375, 1.608), (2.22, 0.34, 0.8), (2.144, 0.4753, -0.063)):
        truth, misses = mean + variance**0.5 * frequency_factors(f, skew), []
        for flows in 10 ** (mean + variance**0.5 * frequency_factors(rng.random((1000, 45)), skew)):
            record = FloodRecord.of({year: (x, x, False) for year, x in enumerate(flows)}, [(0, 44, 0, np.inf)])
            lower, upper, _ = fit_floods(record, low_threshold=np.sort(flows)[20]).limit_grid().limits(f, 0.9)
            misses.append([truth[0] > upper[0], truth[0] < lower[0]])
        above, below = np.mean(misses, axis=0)
        print(f"{skew:5.2f}  {above:26.1%}  {below:19.1%}")


if __name__ == "__main__":
    for part in sys.argv[1:] or ["speed", "error", "outliers"]:
        {"speed": speed, "error": error, "outliers": outliers}[part]()
