"""Formulas that several families share, written to keep their precision where a shape parameter passes zero."""

import numpy as np
from numpy.typing import NDArray
from scipy import special

from regfreq.lmcore.distributions.base import Real

# A location this many L-scales from the mean leaves a quantile with about eight digits. Beyond it a fit is refused.
FARTHEST_LOCATION = 1e8


def bend(y: Real, k: Real) -> Real:
    """(1 - exp(-k y)) / k, and y at k = 0: the step from a reduced variate to Hosking's generalized families."""
    return np.where(k == 0, y, np.expm1(-k * y) / -k)[()]


def unbend(x: Real, k: Real) -> Real:
    """The inverse of `bend`, and infinite beyond its range."""
    return np.where(k == 0, x, np.log1p(np.maximum(-k * x, -1.0)) / -k)[()]


def log_gamma_slope(a: Real, k: Real) -> Real:
    """(ln Γ(a + k) - ln Γ(a)) / k, also where k is zero or small beside a."""
    slope = np.asarray((special.gammaln(a + k) - special.gammaln(a)) / k)
    close = abs(k) < 1e-3 * a
    if np.any(close):
        a, k = (np.broadcast_to(value, slope.shape)[close] for value in (a, k))
        # The slope is the mean of the digamma function over the step: two Gauss points give it to rounding error.
        middle, offset = a + k / 2, k / np.sqrt(12)
        slope[close] = (special.digamma(middle - offset) + special.digamma(middle + offset)) / 2
    return slope[()]


def ratios_from_maxima(gain2: Real, gain3: Real, gain4: Real, gain5: Real) -> tuple[Real, Real, Real]:
    """(t3, t4, t5) from how far the expected maximum of 2, 3, 4 and 5 values lies above the mean, in any unit."""
    return (
        2 * gain3 / gain2 - 3,
        (5 * gain4 - 10 * gain3) / gain2 + 6,
        (14 * gain5 - 35 * gain4 + 30 * gain3) / gain2 - 10,
    )


def legendre(f: Real) -> NDArray[np.float64]:
    """The shifted Legendre polynomials that weight a quantile function to give l2 to l5, on a new last axis."""
    u = 2 * f - 1
    square = u * u
    return np.stack([u, 1.5 * square - 0.5, u * (2.5 * square - 1.5), (4.375 * square - 3.75) * square + 0.375], -1)


def normal_nodes(limit: float, step: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Scores and weights for the mean of a smooth function of a normal variate.

    This is the trapezoid rule, whose error on such an integrand falls exponentially with the step.
    """
    scores = step * np.arange(-round(limit / step), round(limit / step) + 1, dtype=np.float64)
    weights = np.exp(-scores * scores / 2)
    return scores, weights / weights.sum()
