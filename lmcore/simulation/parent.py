"""The kappa's quantile function, in a form that is fast and keeps both far tails in single precision."""

import math
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

__all__ = ["CentredKappa", "Floats"]

Floats = NDArray[np.floating[Any]]

_LEAST_SHAPE = 1e-9  # stands for a shape of 0, where the formula is 0/0; the change is below rounding
_SMALL_K = 0.01  # below this, powers lie so near 1 that single precision needs that 1 taken off
_SINGLE_PRECISION_SHAPE = 2.0  # above this k or h, values crowd at a bound and single precision ties them


@dataclass(frozen=True)
class CentredKappa:
    """A kappa distribution, written about its median so that no large terms cancel.

    x = median + scale · ((G / G(1/2))**k − 1), where G(F) = (1 − F**h) / h.
    """

    median: float
    scale: float
    k: float
    h: float

    @classmethod
    def from_parameters(cls, xi: float, alpha: float, k: float, h: float = -1.0) -> Self:
        """Without h it is the generalized logistic."""
        k, h = (float(shape) if abs(shape) > _LEAST_SHAPE else _LEAST_SHAPE for shape in (k, h))
        log_power = k * math.log(-math.expm1(-h * math.log(2)) / h)
        return cls(float(xi - alpha * math.expm1(log_power) / k), float(-alpha * math.exp(log_power) / k), k, h)

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(np.float32 if max(self.k, abs(self.h)) <= _SINGLE_PRECISION_SHAPE else np.float64)

    @property
    def skewed_left(self) -> bool:
        """Whether the lowest of a hundred values lies farther from the median than the highest."""
        low, middle, high = (math.expm1(self.h * math.log(f)) for f in (0.01, 0.5, 0.99))
        return abs((low / middle) ** self.k - 1) > abs((high / middle) ** self.k - 1)

    @property
    def origin(self) -> float:
        """What `quantiles` leaves out of x / scale."""
        return self.median / self.scale - (abs(self.k) >= _SMALL_K)

    @property
    def depth_per_log(self) -> float:
        """The factor that turns log F into the depth that `quantiles` takes."""
        return -abs(self.h) / 2

    def quantiles(self, depths: Floats, out: Floats) -> None:
        """x / scale − origin, at each depth d.

        |h| · G is 1 − exp(−2d) for a positive h, and exp(2d) times that for a negative one. It is computed as
        2 / (1 + 1 / tanh d), because NumPy vectorises tanh on all processors, and expm1 only with AVX-512.
        """
        half_at_median = abs(math.expm1(-self.h * math.log(2))) / 2
        np.tanh(depths, out=out)
        np.divide(half_at_median, out, out=out)
        out += half_at_median
        np.log(out, out=out)
        if self.h < 0:
            out -= depths
            out -= depths
        out *= -self.k
        (np.exp if abs(self.k) >= _SMALL_K else np.expm1)(out, out=out)
