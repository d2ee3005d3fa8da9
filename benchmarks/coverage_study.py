"""How often 90% bounds hold a site's true quantile, in made-up regions that go through `regfreq.analyze`.

    python benchmarks/coverage_study.py [--table basic|harder|others] [--regions 400] [--seed 1] [--workers N]

Prints the table of docs/bounds.md.
"""

import argparse
import zlib
from collections.abc import Sequence

import numpy as np
import pandas as pd
from coverage_regions import Region, Setting, draw_region
from numpy.typing import NDArray

import regfreq

PERIODS = [10, 100, 1000]
HUNDRED = PERIODS.index(100)
REGIONS_PER_CALL = 200
MILD = {"t_range": 0.10, "correlation": 0.4}

# The study's keys for each column: under [analysis], and the method of the bounds.
METHODS = {
    "Default": ({}, "calibrated"),
    "`partial-pooling`": ({"estimator": "partial-pooling"}, "calibrated"),
    "`index-flood`": ({"estimator": "index-flood"}, "calibrated"),
    "The same, `classic`": ({"estimator": "index-flood"}, "classic"),
}

TABLES = {
    "basic": (
        Setting("homogeneous, ρ 0"),
        Setting("homogeneous, ρ 0.5", correlation=0.5),
        Setting("t range 0.10, ρ 0", t_range=0.10),
        Setting("t range 0.10, ρ 0.4 (mild)", **MILD),
        Setting("t range 0.15, ρ 0.6", t_range=0.15, correlation=0.6),
    ),
    "harder": (
        Setting("mild, t3 range 0.2", **MILD, t3_range=0.2),
        Setting("mild, t3 range 0.2, rising with t", **MILD, t3_range=0.2, t3_follows_t=True),
        Setting("t3 range 0.2 alone, ρ 0", t3_range=0.2),
        Setting("t range 0.10, ρ falls with distance", t_range=0.10, decay=0.5),
        Setting("mild, 5 sites", **MILD, sites=5),
        Setting("mild, 60 sites", **MILD, sites=60),
        Setting("mild, GLO parent, auto", **MILD, parent="glo", analysis={"distribution": "auto"}),
        Setting("homogeneous, GLO parent, auto", parent="glo", analysis={"distribution": "auto"}),
        Setting("homogeneous, GEV parent, auto", analysis={"distribution": "auto"}),
    ),
    "others": (
        Setting("mild, GLO parent, gev named", **MILD, parent="glo"),
        Setting("mild, heavy tail: t 0.45, t3 0.4", **MILD, t=0.45, t3=0.4),
        Setting(
            "strong, 30 sites", t=0.4, t_range=0.35, t3=0.3, t3_range=0.3, t3_follows_t=True, correlation=0.3, sites=30
        ),
        Setting("mild, records of 10 years", **MILD, lengths=(10,)),
        Setting("mild, median index", **MILD, analysis={"index": "median"}),
        Setting("mild, 30% zeros, mixed", **MILD, dry_share=0.3, analysis={"zeros": "mixed"}),
        Setting("1 site", sites=1),
        Setting("mild, 2 sites", **MILD, sites=2),
        Setting("t range 0.10, no common years", t_range=0.10, staggered=True),
        Setting("t range 0.10, ρ 0.95", t_range=0.10, correlation=0.95),
    ),
}


def published(regions: Sequence[Region], setting: Setting, method: str, workers: int | None) -> NDArray[np.float64]:
    """The quantiles and their two bounds, with shape (3, regions, sites, return periods). NaN where missing."""
    names = [name for region in regions for name in region.names]
    years = [record for region in regions for record in region.years]
    values = np.concatenate([record for region in regions for record in region.values])
    lengths = list(map(len, years))
    maxima = pd.DataFrame({"station": np.repeat(names, lengths), "year": np.concatenate(years), "value": values})
    stations = pd.DataFrame({"station": names, "basin": [f"r{n // setting.sites}" for n in range(len(names))]})
    keys, bounds = METHODS[method]
    analysis = {"distribution": "gev", "return_periods": PERIODS, **setting.analysis, **keys}
    settings = {
        "regions": {"method": "column", "column": "basin"},
        "analysis": analysis,
        "bounds": {"method": bounds},
        "screening": {"min_years": 5},
    }
    found = regfreq.analyze(maxima, stations, settings, workers=workers).site_quantiles
    found = found.set_index(["station", "return_period"]).reindex(pd.MultiIndex.from_product([names, PERIODS]))
    return (
        found[["quantile", "lower_bound", "upper_bound"]].to_numpy(float).T.reshape(3, len(regions), setting.sites, -1)
    )


def row(setting: Setting, count: int, seed: int, workers: int | None) -> list[str]:
    """Each method's coverage on the same regions, and more on the default's. A missing bound holds nothing."""
    rng = np.random.default_rng([seed, zlib.crc32(setting.label.encode())])
    regions = [draw_region(setting, PERIODS, rng) for _ in range(count)]
    truth = np.array([region.truth for region in regions])
    calls = [regions[start : start + REGIONS_PER_CALL] for start in range(0, count, REGIONS_PER_CALL)]
    cells = [setting.label]
    for method in METHODS:
        found, lower, upper = np.concatenate([published(call, setting, method, workers) for call in calls], axis=1)
        held = 100 * ((lower <= truth) & (truth <= upper)).mean(axis=1)
        cells.append("{:.1f} **{:.1f}** {:.1f}".format(*held.mean(axis=0)))
        if method == "Default":
            error = held[:, HUNDRED].std(ddof=1) / np.sqrt(count)
            above, width, bias = (
                100 * np.nanmean(share[..., HUNDRED])
                for share in (truth > upper, (upper - lower) / truth, found / truth - 1)
            )
            cells += [f"{error:.1f}", f"{above:.1f}", f"{width:.0f}", f"{bias:+.1f}"]
    return cells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--table", dest="tables", action="append", choices=TABLES)
    parser.add_argument("--regions", type=int, default=400)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    default, *others = METHODS
    header = ["Setting", default, "±", "↑", "Width", "Bias", *others]
    print("|", " | ".join(header), "|")
    print("|---" * len(header) + "|")
    for table in options.tables or TABLES:
        for setting in TABLES[table]:
            print("|", " | ".join(row(setting, options.regions, options.seed, options.workers)), "|", flush=True)


if __name__ == "__main__":
    main()
