"""Randomly shifted rank-1 lattices: uniform variates that cover the cube more evenly than independent ones.

Each point of a shifted lattice is exactly uniform on the cube, so a mean over the points has no bias, and
independent shifts measure its error (Cranley and Patterson 1976).
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

__all__ = ["lattice", "multiples", "next_prime"]

_FIRST_WEIGHT = 0.3  # coordinate j counts 0.3 / j in the search: the highest ranks of a record matter most


def next_prime(least: int) -> int:
    """The smallest odd prime that is at least `least`."""
    candidate = max(3, least | 1)
    while any(candidate % divisor == 0 for divisor in range(3, math.isqrt(candidate) + 1, 2)):
        candidate += 2
    return candidate


@lru_cache(maxsize=16)
def multiples(points: int) -> NDArray[np.intp]:
    """The read-only table of products modulo a prime. Each row but the first is a permutation."""
    table = np.arange(points)[:, None] * np.arange(points) % points
    table.flags.writeable = False
    return table


def lattice(dimensions: int, points: int) -> NDArray[np.uint32]:
    """A read-only (dimensions, points) lattice with a prime number of points, in units of 2**-32.

    In these units a shift wraps round by itself. The coordinates are even, so an odd shift never gives 0.
    """
    # A lattice's first coordinates do not depend on how many follow, so a few sizes serve all records.
    return _build(max(128, 1 << (dimensions - 1).bit_length()), points)[:dimensions]


@lru_cache(maxsize=16)
def _build(dimensions: int, points: int) -> NDArray[np.uint32]:
    """Choose each coordinate's stride in turn, for the least worst-case error (Sloan, Kuo and Joe 2002)."""
    residues = multiples(points)[1 : points // 2 + 1]
    x = residues / points
    kernel = 2 * np.pi**2 * (x * x - x + 1 / 6)
    product = np.ones(points)
    chosen = []
    for dimension in range(1, dimensions + 1):
        errors = (kernel * product).sum(axis=1)
        # Symmetric strides tie, and rounding must not decide between them.
        best = int(np.argmax(errors <= errors.min() + 1e-9 * product.sum()))
        product *= 1 + _FIRST_WEIGHT / dimension * kernel[best]
        chosen.append(best)
    table = (2 * ((residues[chosen].astype(np.int64) << 31) // points)).astype(np.uint32)
    table.flags.writeable = False
    return table
