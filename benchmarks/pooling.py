"""Skill of the ways to pool a region of HCDN's gauges, against each gauge's own GEV, at T = 100.

    python benchmarks/pooling.py [draws of each size of random region]

Each region is fitted to odd years and scored on even ones, and the reverse. It prints the table of docs/regions.md.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from baseline import hcdn_table

from regfreq.lmcore import FitError, Record, Sites, assess_region, estimate_region, fit_distribution, sample_lmoments
from regfreq.lmcore.region_tests.goodness_of_fit import choose_common_family, choose_pooling_family
from regfreq.lmcore.scoring import pinball_loss
from regfreq.lmcore.similarity import Space, regions_of_influence

PERIOD, F = 100, np.array(0.99)
FITTING_YEARS = 10
STATION_YEARS = 500
METHODS = ("`index-flood`", "`partial-pooling`", "Default", "The default, with Z's family", "The default, not raised")


class Half(NamedTuple):
    """A gauge's fitting years, and the values that it is scored on."""

    record: Record
    scored: np.ndarray
    mean: float
    own_quantile: float

    def loss(self, quantile: float) -> float:
        return float(pinball_loss(self.scored, np.array(quantile), F).sum() / self.mean)


class Region(NamedTuple):
    members: Sequence[Half]
    serves: Sequence[Half]


def halves(parity: int) -> dict[str, Half]:
    rows = defaultdict(list)
    for row in hcdn_table("annual_max.csv"):
        rows[row["station"]].append((int(row["year"]), float(row["value"])))
    gauges = {}
    for station, pairs in rows.items():
        years, values = map(np.array, zip(*pairs, strict=True))
        fitted = years % 2 == parity
        if fitted.sum() >= FITTING_YEARS:
            lmoments = sample_lmoments(values[fitted])
            quantile = float(fit_distribution("gev", lmoments).quantile(F))
            gauges[station] = Half(
                Record(station, years[fitted], values[fitted]), values[~fitted], lmoments[0], quantile
            )
    return gauges


def groups(gauges: Mapping[str, Half], draws: int, rng: np.random.Generator) -> Iterator[tuple[str, list[Region]]]:
    """Yield each kind of region, in groups that share a family."""
    listed = list(gauges.values())
    for size in (2, 3, 8):
        for _ in range(draws):
            members = [listed[row] for row in rng.choice(len(listed), size, replace=False)]
            yield f"{size} gauges at random", [Region(members, members)]

    stations = {row["station"]: row for row in hcdn_table("stations.csv")}
    basins = defaultdict(list)
    for station, half in gauges.items():
        basins[stations[station]["huc02"]].append(half)
    for members in basins.values():
        yield "`huc02`", [Region(members, members)]

    table = np.array([[float(stations[name][key]) for key in ("lon", "lat", "area_km2")] for name in gauges])
    table[:, 2] = np.log(table[:, 2])
    lengths = np.array([np.size(half.record.values) for half in listed])
    nearest = regions_of_influence(Space.of(table, lon=0, lat=1).coordinates(table), lengths, STATION_YEARS)
    yield "Regions of influence", [Region([listed[row] for row in rows], [listed[rows[0]]]) for rows in nearest]
    yield "All as one", [Region(listed, listed)]


def loss(region: Region, family: str | None, **options: Any) -> float:
    """The loss with this family, or where Z accepted none with the kappa, else the Wakeby."""
    records, wanted = [half.record for half in region.members], [half.record.name for half in region.serves]
    try:
        estimate = estimate_region(records, family or "kap", [PERIOD], wanted=wanted, **options)
    except FitError:
        estimate = estimate_region(records, "wak", [PERIOD], wanted=wanted, **options)
    return sum(map(Half.loss, region.serves, estimate.quantiles[:, 0]))


def losses(regions: Sequence[Region]) -> Iterator[list[float]]:
    """Yield for each region the loss of its gauges' own GEVs, and then that of each of `METHODS`."""
    samples = [{half.record.name: half.record.values for half in region.members} for region in regions]
    tests = [assess_region(Sites.from_samples(sample), simulations=200) for sample in samples]
    by_z = choose_common_family(test.fits for test in tests).family
    for_pooling = choose_pooling_family(test.fits for test in tests)
    for region, test in zip(regions, tests, strict=True):
        textbook = loss(region, by_z)
        pooled = loss(region, for_pooling, estimator="partial-pooling")
        if test.heterogeneity is None or test.heterogeneity.verdict == "homogeneous":
            default = with_z = loss(region, by_z, reach_largest=True)
            not_raised = loss(region, by_z, reach_largest=False)
        else:
            default, with_z = pooled, loss(region, by_z, estimator="partial-pooling")
            not_raised = loss(region, for_pooling, estimator="partial-pooling", reach_largest=False)
        own = sum(half.loss(half.own_quantile) for half in region.serves)
        yield [own, textbook, pooled, default, with_z, not_raised]


def main(draws: int = 2000) -> None:
    rng, totals = np.random.default_rng(1), defaultdict(list)
    for parity in (1, 0):
        for kind, regions in groups(halves(parity), draws, rng):
            totals[kind] += losses(regions)
    print("| Regions |", " | ".join(METHODS), "|")
    print("|---" * (1 + len(METHODS)) + "|")
    for kind, rows in totals.items():
        own, *others = np.sum(rows, axis=0)
        print(f"| {kind} |", " | ".join(f"{100 * (1 - total / own):+.1f}%" for total in others), "|")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
