"""Dependence between successive values. A gap in the years is closed up, which costs power but not level."""

import numpy as np
from scipy.special import binom, kv, ndtr

from regfreq.lmcore.record_tests.records import Array, Block, Outcome, Records


def wald_wolfowitz(records: Records) -> Outcome:
    """The circular lag-one serial test, two-sided; `statistic` is the standardised sum of products.

    It is taken on ranks. On skewed values two large floods in a row put it far outside its normal approximation.
    """
    return Outcome(*records.apply(_wald_wolfowitz, outputs=2))


def kpss(records: Records) -> Outcome:
    """The KPSS test of stationarity about a level, with Bartlett weights over ⌊4 (n/100)^¼⌋ lags."""
    return Outcome(*records.apply(_kpss, outputs=2))


def _wald_wolfowitz(block: Block) -> tuple[Array, Array]:
    n, ranks = block.n, block.ranks
    squares = ranks**2
    s2, s4 = squares.sum(axis=1), (squares**2).sum(axis=1)
    products = (ranks * np.roll(ranks, 1, axis=1)).sum(axis=1)
    mean = -s2 / (n - 1)
    variance = (s2**2 - s4) / (n - 1) + (s2**2 - 2 * s4) / ((n - 1) * (n - 2)) - mean**2
    # With all values equal but one, every order gives the same sum.
    u = (products - mean) / np.sqrt(np.where(variance > 1e-12 * s2**2, variance, np.nan))
    return u, 2 * ndtr(-np.abs(u))


def _kpss(block: Block) -> tuple[Array, Array]:
    residuals = block.values - block.values.mean(axis=1, keepdims=True)
    lags = int(4 * (block.n / 100) ** 0.25)
    long_run = (residuals**2).sum(axis=1)
    for lag in range(1, lags + 1):
        long_run += 2 * (1 - lag / (lags + 1)) * (residuals[:, lag:] * residuals[:, :-lag]).sum(axis=1)
    statistic = (np.cumsum(residuals, axis=1) ** 2).sum(axis=1) / (block.n * long_run)
    return statistic, _cramer_von_mises_tail(statistic)


def _cramer_von_mises_tail(x: Array) -> Array:
    """P(∫ B² > x) for a Brownian bridge B, by Anderson and Darling's series. Past 5 it is held at 3e-12."""
    x = np.minimum(x, 5.0)[:, None]
    j = np.arange(12)
    q = (4 * j + 1) ** 2 / (16 * x)
    terms = np.abs(binom(-0.5, j)) * np.sqrt((4 * j + 1) / x) * np.exp(-q) * kv(0.25, q) / np.pi
    return 1 - terms.sum(axis=1)
