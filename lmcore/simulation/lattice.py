"""Randomly shifted rank-1 lattices: uniform variates that cover the cube more evenly than independent ones.

Each point of a shifted lattice is exactly uniform on the cube, so a mean over the points has no bias, and
independent shifts measure its error (Cranley and Patterson 1976).
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

__all__ = ["lattice", "next_prime"]

_FIRST_WEIGHT = 0.3  # coordinate j counts 0.3 / j in the search: the ranks in a record's long tail matter most


def next_prime(least: int) -> int:
    """The smallest odd prime that is at least `least`."""
    candidate = max(3, least | 1)
    while any(candidate % divisor == 0 for divisor in range(3, math.isqrt(candidate) + 1, 2)):
        candidate += 2
    return candidate


def lattice(coordinates: NDArray[np.int64], orders: NDArray[np.int64], points: int) -> NDArray[np.uint32]:
    """Rows of a lattice with a prime number of points, in units of 2**-32: one row for each of `coordinates`.

    Rows with the same order, from 1 to points − 1, list the lattice's points in the same sequence. In these units a
    shift wraps round by itself. The values are even, so an odd shift never gives 0.
    """
    # A lattice's first strides do not depend on how many follow, so a few sizes serve all records.
    strides = _strides(max(128, 1 << int(coordinates.max()).bit_length()), points)
    return _multiples(points)[strides[coordinates] * orders % points]


@lru_cache(maxsize=16)
def _multiples(points: int) -> NDArray[np.uint32]:
    residues = np.arange(points, dtype=np.int64)[:, None] * np.arange(points) % points
    return (2 * ((residues << 31) // points)).astype(np.uint32)


@lru_cache(maxsize=16)
def _strides(dimensions: int, points: int) -> NDArray[np.int64]:
    """Choose each coordinate's stride in turn, for the least worst-case error (Sloan, Kuo and Joe 2002)."""
    x = np.arange(1, points // 2 + 1)[:, None] * np.arange(points) % points / points
    kernel = 2 * np.pi**2 * (x * x - x + 1 / 6)
    product = np.ones(points)
    chosen = []
    for dimension in range(1, dimensions + 1):
        errors = (kernel * product).sum(axis=1)
        # Symmetric strides tie, and rounding must not decide between them.
        best = int(np.argmax(errors <= errors.min() + 1e-9 * product.sum()))
        product *= 1 + _FIRST_WEIGHT / dimension * kernel[best]
        chosen.append(best + 1)
    return np.array(chosen)
