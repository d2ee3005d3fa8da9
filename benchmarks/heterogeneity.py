"""Raw time of D, H and Z beside plain NumPy: fixed regions, small overlapping ones, two threads, and 3,000 sites.

heterogeneity_error.py weighs these times by the Monte Carlo error, and heterogeneity_bias.py looks for bias.
"""

import tracemalloc
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from baseline import hcdn_regions, hcdn_sites, hcdn_table, homogeneous_region, plain_numpy_pass, timed

from regfreq.lmcore.assessment import assess_region
from regfreq.lmcore.simulation.regions import records_per_site
from regfreq.lmcore.sites import Sites

SIMULATIONS = 2000
STATION_YEARS = 500


def overlapping_regions() -> list[Sites]:
    """For each HCDN gauge, its nearest neighbours until they hold 500 station-years."""
    stations = hcdn_table("stations.csv")
    sites = hcdn_sites().select(row["station"] for row in stations)
    places = np.array([[float(row["lon"]), float(row["lat"])] for row in stations])
    regions = []
    for place in places:
        nearest = np.argsort(((places - place) ** 2).sum(axis=1))
        regions.append(sites.take(nearest[: np.searchsorted(sites.n[nearest].cumsum(), STATION_YEARS) + 1]))
    return regions


def nanoseconds_per_value(seconds: float, regions: list[Sites]) -> float:
    return 1e9 * seconds / (SIMULATIONS * sum(sites.station_years for sites in regions))


def compare_with_plain(title: str, regions: list[Sites], plain_regions: list[Sites], repeats: int) -> float:
    """Print and return our nanoseconds per simulated value."""
    plain = nanoseconds_per_value(plain_numpy_pass(plain_regions, SIMULATIONS, repeats).cpu, plain_regions)
    seconds = timed(lambda: list(map(assess_region, regions)), repeats).cpu
    ours = nanoseconds_per_value(seconds, regions)
    per_draw = plain / ours * records_per_site(SIMULATIONS) / SIMULATIONS
    print(f"{title}: {seconds:.2f} s, {ours:.2f} ns a value against plain NumPy's {plain:.1f}")
    print(f"  {plain / ours:.1f} times faster at {SIMULATIONS} simulations, {per_draw:.1f} times for each value drawn")
    return ours


def compare_threads(title: str, work: Callable[[Callable], object], repeats: int) -> None:
    with ThreadPoolExecutor(2) as pool:
        one, two = timed(lambda: work(map), repeats), timed(lambda: work(pool.map), repeats)
    print(f"{title}: {one.wall:.2f} s on one thread, {two.wall:.2f} s on two, {one.wall / two.wall:.2f} times faster")


def main() -> None:
    fixed = sorted(hcdn_regions().values(), key=lambda sites: -sites.station_years)
    fixed_cost = compare_with_plain("19 HCDN regions", fixed, fixed, repeats=3)
    small = overlapping_regions()
    small_cost = compare_with_plain("702 overlapping regions", small, small[::10], repeats=2)
    print(f"  {small_cost / fixed_cost:.2f} times the fixed regions' cost for each value")

    compare_threads("19 HCDN regions", lambda mapper: list(mapper(assess_region, fixed)), repeats=7)
    large = homogeneous_region(3000, 50)
    compare_threads("3,000 sites of 50 years", lambda mapper: assess_region(large, map_blocks=mapper), repeats=3)
    tracemalloc.start()
    assess_region(large)
    print(f"  {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB at the peak, on one thread")


if __name__ == "__main__":
    main()
