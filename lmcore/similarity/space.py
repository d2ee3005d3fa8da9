"""Site characteristics as coordinates, in which a straight-line distance says how unlike two sites are."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.float64]
"""A row for each site, and a column for each attribute."""


@dataclass(frozen=True, eq=False)
class Space:
    """Each attribute has a variance of 1 over the sites that the space was made from.

    Longitude and latitude together become a point on the globe, whose three coordinates share a variance of 2.
    So a kilometre counts the same in every direction, and the antimeridian is no edge.
    """

    lon: int | None
    """The column of longitudes, if there is one."""
    lat: int | None
    centre: NDArray[np.float64]
    weights: NDArray[np.float64]

    @classmethod
    def of(cls, sites: Table, *, lon: int | None = None, lat: int | None = None) -> Self:
        if sites.ndim != 2 or not sites.size or not np.isfinite(sites).all():
            raise ValueError("the attributes must be a table of finite numbers, with a row for each site")
        ground, others = _unrolled(sites, lon, lat)
        columns = np.hstack([ground, others])
        variances = np.where(np.ptp(columns, axis=0) > 0, columns.var(axis=0), 0.0)
        if axes := ground.shape[1]:
            variances[:axes] = variances[:axes].sum() / (axes - 1)
        weights = np.divide(1, np.sqrt(variances), out=np.zeros_like(variances), where=variances > 0)
        return cls(lon, lat, columns.mean(axis=0), weights)

    def coordinates(self, sites: Table) -> Table:
        """Of these or any other sites. An attribute that did not vary counts for nothing."""
        return (np.hstack(_unrolled(sites, self.lon, self.lat)) - self.centre) * self.weights

    def unwrapped(self, sites: Table) -> Table:
        """The attributes themselves, with longitudes counted east of the sites' middle, from −180 to 180."""
        if self.lon is None:
            return sites
        flat = sites.copy()
        middle = np.degrees(np.arctan2(self.centre[1], self.centre[0]))
        flat[:, self.lon] = (sites[:, self.lon] - middle + 180) % 360 - 180
        return flat


def _unrolled(sites: Table, lon: int | None, lat: int | None) -> tuple[Table, Table]:
    """Points on the unit sphere, or on a circle for a longitude alone; and the other columns."""
    if lon is None:
        return sites[:, :0], sites
    east = np.radians(sites[:, lon] % 360)
    circle = np.column_stack([np.cos(east), np.sin(east)])
    if lat is None:
        return circle, np.delete(sites, lon, axis=1)
    north = np.radians(sites[:, [lat]])
    return np.hstack([circle * np.cos(north), np.sin(north)]), np.delete(sites, [lon, lat], axis=1)
