"""Fits by ordinary moments, of one record or of each row of a matrix. A row with no fit gives NaN."""

import numpy as np

from regfreq.lmcore.at_site.intervals import Array
from regfreq.lmcore.distributions.gum import Gumbel
from regfreq.lmcore.distributions.lp3 import LogPearson3

_LOWEST_B = -1e6
_BISECTIONS = 60


def gumbel_by_moments(samples: Array) -> Gumbel:
    """From the mean and standard deviation, as in Environment and Climate Change Canada's rainfall tables."""
    alpha = samples.std(axis=-1, ddof=1) * np.sqrt(6) / np.pi
    return Gumbel(samples.mean(axis=-1) - np.euler_gamma * alpha, alpha)


def lp3_by_log_moments(samples: Array) -> LogPearson3:
    """From the mean, standard deviation and skew of the logarithms, each with its small-sample factor."""
    n = samples.shape[-1]
    with np.errstate(divide="ignore", invalid="ignore"):
        logs = np.log(samples)
        mean, sd = logs.mean(axis=-1), logs.std(axis=-1, ddof=1)
        deviations = logs - mean[..., None]
        return LogPearson3(mean, sd, n * (deviations**2 * deviations).sum(axis=-1) / ((n - 1) * (n - 2) * sd**3))


def lp3_by_moments(samples: Array) -> LogPearson3:
    """Bobée's direct method, from the first three moments of the values (Faucher 1999, equations 2.25 to 2.27).

    It solves for b = 1/α, which passes smoothly through the lognormal at 0.
    """
    mean = samples.mean(axis=-1)
    deviations = samples / mean[..., None] - 1
    variance, third = (deviations**2).mean(axis=-1), (deviations**2 * deviations).mean(axis=-1)
    b = _solve_b(np.log1p(3 * variance + third) / np.log1p(variance))
    shape = np.log1p(variance) / _second_log_moment(b)
    drift = np.where(np.abs(b) < 1e-5, -(b**2) * (1 / 2 + b / 3), np.log1p(-b) + b)
    return LogPearson3(np.log(mean) + shape * drift, np.abs(b) * np.sqrt(shape), 2 * np.sign(b) / np.sqrt(shape))


def _second_log_moment(b: Array) -> Array:
    """ln[(1 − b)² / (1 − 2b)]."""
    return np.log1p(b * b / (1 - 2 * b))


def _moment_ratio(b: Array) -> Array:
    """The left side of equation 2.25, which rises from 2 through 3 at b = 0 to infinity at b = 1/3."""
    return np.log1p(b * b * (3 - b) / (1 - 3 * b)) / _second_log_moment(b)


def _solve_b(ratio: Array) -> Array:
    low, high = np.full(np.shape(ratio), np.arcsinh(_LOWEST_B)), np.full(np.shape(ratio), np.arcsinh(1 / 3 - 1e-12))
    solvable = (_moment_ratio(np.sinh(low)) < ratio) & (ratio < _moment_ratio(np.sinh(high)))
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        above = _moment_ratio(np.sinh(middle)) > ratio
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return np.where(solvable, np.sinh(low), np.nan)
