"""Ward's clustering, exact and without a matrix of all pairs.

Two clusters that are each other's cheapest partner are merged in Ward's tree whatever happens elsewhere
(Murtagh 1983). So each round merges all such pairs, and a k-d tree finds the partners.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from regfreq.lmcore.similarity.neighbours import Neighbours, Rows, in_blocks
from regfreq.lmcore.similarity.space import Table

MEAN_SIZES = (5, 50)  # D needs five sites, and accuracy gains little past a few tens (Hosking and Wallis 1997, §7.5)


class Count(NamedTuple):
    """A number of clusters, and the range that it was chosen from."""

    chosen: int
    fewest: int
    most: int
    jump: float
    """What the next merge would cost, over what the last one did. NaN where there was no choice."""


@dataclass(frozen=True, eq=False)
class WardTree:
    place_of_site: Rows
    """Sites with the same coordinates are one place, and are never parted."""
    merges: Rows
    """Pairs of places, one from each of the merged clusters, the cheapest merge first."""
    costs: NDArray[np.float64]
    """What each merge adds to the sum of squares within clusters."""

    @property
    def places(self) -> int:
        return len(self.merges) + 1

    def cut(self, count: int) -> Rows:
        """Each site's cluster, named by the first site in it."""
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        if not 1 <= count <= self.places:
            raise ValueError(f"count must lie between 1 and the {self.places} distinct places, and is {count}")
        pairs = self.merges[: self.places - count].astype(np.int32)
        links = coo_array((np.ones(len(pairs)), tuple(pairs.T)), shape=(self.places, self.places))
        labels = connected_components(links, directed=False)[1][self.place_of_site]
        return np.unique(labels, return_index=True)[1][labels]

    def natural_count(self) -> Count:
        """Of the counts that give clusters of a useful mean size, the one after which merging costs most."""
        sites = len(self.place_of_site)
        most = max(min(sites // MEAN_SIZES[0], self.places - 1), 1)
        fewest = min(max(math.ceil(sites / MEAN_SIZES[1]), 2), most)
        if most == 1:
            return Count(1, 1, 1, math.nan)
        counts = np.arange(fewest, most + 1)
        jumps = self.costs[self.places - counts] / np.maximum(self.costs[self.places - counts - 1], 1e-100)
        return Count(int(counts[jumps.argmax()]), fewest, most, float(jumps.max()))


def ward_tree(sites: Table) -> WardTree:
    centres, place_of_site, counts = np.unique(sites.round(12), axis=0, return_inverse=True, return_counts=True)
    # Ties go to the earlier row. In a scattered order, a regular grid has many mutual pairs in each round.
    names = np.argsort(np.arange(len(centres)) * (math.sqrt(5) - 1) / 2 % 1)
    centres, sizes, heights = centres[names], counts[names].astype(float), np.zeros(len(names))
    merges, costs = [np.zeros((0, 2), np.intp)], [np.zeros(0)]
    while len(names) > 1:
        partner, cost = _cheapest_partners(centres, sizes)
        rows = np.arange(len(names))
        kept = rows[(partner[partner] == rows) & (rows < partner)]
        gone = partner[kept]
        # Rounding must not put a merge before those that it builds on.
        heights[kept] = np.maximum.reduce([cost[kept], heights[kept], heights[gone]])
        merges.append(np.column_stack([names[kept], names[gone]]))
        costs.append(heights[kept])
        sizes[kept] += sizes[gone]
        centres[kept] += (centres[gone] - centres[kept]) * (sizes[gone] / sizes[kept])[:, None]
        centres, sizes, heights, names = (np.delete(each, gone, axis=0) for each in (centres, sizes, heights, names))
    order = np.argsort(np.concatenate(costs), kind="stable")
    return WardTree(place_of_site.ravel(), np.concatenate(merges)[order], np.concatenate(costs)[order])


def _cheapest_partners(centres: Table, sizes: NDArray[np.float64]) -> tuple[Rows, NDArray[np.float64]]:
    """The search widens until even the smallest cluster, if it lay beyond, would cost more."""
    neighbours, last, smallest = Neighbours(centres), len(centres) - 1, sizes.min()
    partner, cost = np.zeros(len(centres), np.intp), np.zeros(len(centres))
    settled = np.zeros(len(centres), bool)
    count = min(6, last)
    while not settled.all():
        for rows in in_blocks(np.flatnonzero(~settled), count):
            others, own = neighbours.of_sites(rows, count), sizes[rows]
            squares = np.square(centres[others] - centres[rows, None]).sum(axis=2)
            costs = squares * (own[:, None] * sizes[others] / (own[:, None] + sizes[others]))
            cost[rows] = costs.min(axis=1)
            partner[rows] = np.where(costs == cost[rows, None], others, last).min(axis=1)
            beyond = squares[:, -1] * (own * smallest / (own + smallest))
            settled[rows] = (cost[rows] < beyond * (1 - 1e-9)) | (count == last)
        count = min(4 * count, last)
    return partner, cost
