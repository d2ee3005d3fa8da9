"""Nearest neighbours by a k-d tree, so that the cost grows with the sites and not with their pairs."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.similarity.space import Table

Rows = NDArray[np.intp]

_CELLS_AT_ONCE = 500_000


class Neighbours:
    def __init__(self, sites: Table) -> None:
        from scipy.spatial import KDTree

        self._sites = sites
        self._tree = KDTree(sites)

    def of_places(self, places: Table, count: int) -> Rows:
        """For each place the `count` nearest sites, the nearest first. Of two as near, the earlier comes first."""
        distances, found = (each.reshape(len(places), count) for each in self._tree.query(places, count))
        return np.take_along_axis(found, np.lexsort((found, distances)), axis=1)

    def of_sites(self, rows: Rows, count: int) -> Rows:
        """For each of these sites, the `count` nearest others."""
        found = self.of_places(self._sites[rows], count + 1)
        itself = found == rows[:, None]
        itself[~itself.any(axis=1), -1] = True  # it was crowded out by others at the same place
        return found[~itself].reshape(len(rows), count)


def in_blocks(rows: Rows, width: int) -> Iterator[Rows]:
    """So many rows at a time that a table of this width stays small."""
    step = max(_CELLS_AT_ONCE // max(width, 1), 1)
    return (rows[start : start + step] for start in range(0, len(rows), step))


def regions_of_influence(sites: Table, years: NDArray[np.int64], station_years: int) -> list[Rows]:
    """For each site: itself, then its nearest neighbours until they all hold `station_years` (Burn 1990)."""
    neighbours, last = Neighbours(sites), len(sites) - 1
    regions: dict[int, Rows] = {}
    pending = np.arange(len(sites))
    count = int(min(1.5 * station_years / years.mean() + 1, last))
    while pending.size:
        for rows in in_blocks(pending, count):
            members = np.column_stack([rows, neighbours.of_sites(rows, count)])
            short = (years[members].cumsum(axis=1) < station_years).sum(axis=1)
            for found, size in zip(members, short.tolist(), strict=True):
                if size <= count or count == last:
                    regions[int(found[0])] = found[: size + 1]
        pending = np.setdiff1d(pending, list(regions))
        count = min(2 * count, last)
    return [regions[site] for site in range(len(sites))]
