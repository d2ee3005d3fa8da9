"""V1, V2 and V3: how far the sites' L-moment ratios lie from the regional ones."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

__all__ = ["dispersions"]


def dispersions(ratios: NDArray[np.floating[Any]], shares: NDArray[np.floating[Any]]) -> NDArray[np.floating[Any]]:
    """V1 to V3 (Hosking and Wallis 1997, §4.3.3) with shape (3, regions), observed or simulated.

    `ratios` is t, t3 and t4 with shape (3, sites, regions), and is overwritten. `shares` are the sites' shares of the
    station-years.
    """
    ratios -= (shares @ ratios)[:, None]
    t, t3, t4 = np.square(ratios, out=ratios)
    t4 += t3
    t3 += t
    np.sqrt(ratios[1:], out=ratios[1:])
    v = shares @ ratios
    np.sqrt(v[0], out=v[0])
    return v
