"""Raw time of D, H and Z beside plain NumPy: fixed regions, small overlapping ones, two threads, and 3,000 sites.

heterogeneity_error.py weighs these times by the Monte Carlo error, and heterogeneity_bias.py looks for bias.
"""

import tracemalloc
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
from baseline import hcdn_regions, hcdn_sites, hcdn_table, homogeneous_region, plain_numpy_pass, timed

from regfreq.lmcore import Record, Sites, assess_region, estimate_region, region_bounds
from regfreq.lmcore.contributors import find_contributors
from regfreq.lmcore.simulation.regions import records_per_site

SIMULATIONS = 2000
STATION_YEARS = 500
RETURN_PERIODS = [2, 5, 10, 20, 25, 50, 100, 200, 500, 1000]


class Region(NamedTuple):
    sites: Sites
    records: list[Record]
    serves: tuple[str, ...]


def fixed_and_overlapping() -> tuple[list[Region], list[Region]]:
    """The 19 HCDN regions, largest first, and for each gauge its nearest neighbours up to 500 station-years."""
    pairs = defaultdict(list)
    for row in hcdn_table("annual_max.csv"):
        pairs[row["station"]].append((float(row["year"]), float(row["value"])))
    records = {name: Record(name, *np.transpose(values)) for name, values in pairs.items()}

    def region(sites: Sites, serves: tuple[str, ...]) -> Region:
        return Region(sites, [records[name] for name in sites.names], serves)

    stations = hcdn_table("stations.csv")
    gauges = hcdn_sites().select(row["station"] for row in stations)
    places = np.array([[float(row["lon"]), float(row["lat"])] for row in stations])
    overlapping = []
    for name, place in zip(gauges.names, places, strict=True):
        nearest = np.argsort(((places - place) ** 2).sum(axis=1))
        count = np.searchsorted(gauges.n[nearest].cumsum(), STATION_YEARS) + 1
        overlapping.append(region(gauges.take(nearest[:count]), (name,)))
    fixed = sorted(hcdn_regions().values(), key=lambda sites: -sites.station_years)
    return [region(sites, sites.names) for sites in fixed], overlapping


def tests(region: Region) -> None:
    assess_region(region.sites)


def with_curves(region: Region, bounds: bool) -> None:
    find_contributors(region.sites, assess_region(region.sites).heterogeneity)
    estimate = estimate_region(region.records, "gev", RETURN_PERIODS, wanted=region.serves)
    _ = region_bounds(estimate) if bounds else estimate.quantiles


def per_value(seconds: float, regions: list[Region]) -> float:
    """Nanoseconds for each of simulations × station-years."""
    return 1e9 * seconds / (SIMULATIONS * sum(region.sites.station_years for region in regions))


def cost(work: Callable[[Region], None], regions: list[Region], repeats: int) -> float:
    return per_value(timed(lambda: list(map(work, regions)), repeats).cpu, regions)


def compare_threads(title: str, work: Callable[[Callable], object], repeats: int) -> None:
    with ThreadPoolExecutor(2) as pool:
        one, two = timed(lambda: work(map), repeats), timed(lambda: work(pool.map), repeats)
    print(f"{title}: {one.wall:.2f} s on one thread, {two.wall:.2f} s on two, {one.wall / two.wall:.2f} times faster")


def main() -> None:
    fixed, overlapping = fixed_and_overlapping()
    plain = per_value(plain_numpy_pass([region.sites for region in fixed], SIMULATIONS).cpu, fixed)
    ours = cost(tests, fixed, repeats=5)
    drawn = records_per_site(SIMULATIONS) / SIMULATIONS
    print(f"D, H and Z of 19 HCDN regions: {ours:.2f} ns a value of CPU, against plain NumPy's {plain:.1f}")
    print(f"  {plain / ours:.1f} times faster, or {drawn * plain / ours:.1f} times for each value that is drawn\n")

    print(f"{'ns a value':<34}{'19 fixed':>10}{'702 overlapping':>17}{'ratio':>7}")
    for title, work in {
        "D, H and Z": tests,
        "with contributors and curves": partial(with_curves, bounds=False),
        "and with calibrated bounds": partial(with_curves, bounds=True),
    }.items():
        large, small = cost(work, fixed, repeats=3), cost(work, overlapping, repeats=1)
        print(f"{title:<34}{large:>10.2f}{small:>17.2f}{small / large:>7.2f}", flush=True)

    print()
    compare_threads("19 HCDN regions", lambda mapper: list(mapper(tests, fixed)), repeats=9)
    sites = homogeneous_region(3000, 50)
    compare_threads("3,000 sites of 50 years", lambda mapper: assess_region(sites, map_blocks=mapper), repeats=3)
    tracemalloc.start()
    assess_region(sites)
    print(f"  {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB at the peak, on one thread")


if __name__ == "__main__":
    main()
