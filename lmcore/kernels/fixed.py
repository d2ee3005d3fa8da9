"""Rules that give every value the same bandwidth (§4.1 to §4.4). Each takes values in rising order."""

from functools import partial

import numpy as np

from regfreq.lmcore.kernels import criteria
from regfreq.lmcore.kernels.mixture import KernelMixture
from regfreq.lmcore.kernels.plotting import plotting_positions
from regfreq.lmcore.kernels.shapes import EPANECHNIKOV, NORMAL, Array, Kernel

# Tied or rounded values draw cross-validation to zero. Silverman's cure (§4.3.1) is to search this range of his rule.
_LEAST, _MOST = 0.25, 1.5
_TOO_WIDE = 3.0
_PILOT_EXPONENTS = {10: -0.9, 20: -0.85, 50: -0.8, 100: -0.75, 200: -0.7, 1000: -0.6}  # Table 4.2, by return period


def silverman(kernel: Kernel, x: Array) -> KernelMixture:
    return _mixture(kernel, x, reference_bandwidth(kernel, x))


def reference_bandwidth(kernel: Kernel, x: Array) -> float:
    """Equation 4.9, carried over from the normal kernel to this one."""
    lower, upper = np.percentile(x, [25, 75])
    spread = min(x.std(ddof=1), (upper - lower) / 1.34 or np.inf)
    return float(1.06 * spread * len(x) ** -0.2 * kernel.canonical_bandwidth / NORMAL.canonical_bandwidth)


def least_squares(kernel: Kernel, x: Array) -> KernelMixture:
    reference = reference_bandwidth(kernel, x)
    criterion = partial(criteria.least_squares, kernel, x[:, None] - x)
    h, _ = criteria.minimise(criterion, _LEAST * reference, _MOST * reference)
    return _mixture(kernel, x, h, _stopped_at_floor(h, reference))


def likelihood(kernel: Kernel, x: Array) -> KernelMixture:
    """Searches up to twice the range, since a compact kernel has to reach the most isolated value."""
    reference = reference_bandwidth(kernel, x)
    criterion = partial(criteria.negative_likelihood, kernel, x[:, None] - x)
    h, _ = criteria.minimise(criterion, _LEAST * reference, 2 * np.ptp(x))
    return _mixture(kernel, x, h, _stopped_at_floor(h, reference) + oversmoothed(h, reference))


def adamowski(kernel: Kernel, x: Array) -> KernelMixture:
    """Brings the CDF nearest the plotting positions (4.33), which is usually done by not smoothing (§4.4.1.2)."""
    gaps, positions = x[:, None] - x, plotting_positions(len(x))

    def criterion(h: Array) -> Array:
        return ((kernel.cdf(gaps / h[:, None]).mean(axis=2) - positions) ** 2).sum(axis=1)

    h, _ = criteria.minimise(criterion, gaps[gaps > 0].min() / 2, np.ptp(x))
    share = h / reference_bandwidth(kernel, x)
    collapsed = f"Adamowski's bandwidth collapsed to {share:.1%} of Silverman's, so the record is hardly smoothed"
    return _mixture(kernel, x, h, (collapsed,) if share < _LEAST else ())


def altman_leger(kernel: Kernel, x: Array) -> KernelMixture:
    """The plug-in rule for the CDF (4.52). Each pilot of Table 4.2 serves the return periods up to its own."""
    n, gaps = len(x), np.diff(x)
    # In a rounded record a pilot can be too narrow to join any two distinct values, and then sees no slope.
    pilots = [max(x.std(ddof=1) * n**exponent, 2 * gaps[gaps > 0].min()) for exponent in _PILOT_EXPONENTS.values()]
    bandwidths = [_plug_in(kernel, x, pilot) for pilot in pilots]
    breaks = tuple(1 - 1 / period for period in _PILOT_EXPONENTS)[:-1]
    return KernelMixture(kernel, x, np.outer(bandwidths, np.ones(n)), breaks)


def _plug_in(kernel: Kernel, x: Array, pilot: float) -> float:
    n, t = len(x), (x[:, None] - x) / pilot
    a = (EPANECHNIKOV.overlap(t).sum() - n * EPANECHNIKOV.roughness) / (n * (n - 1) * pilot)  # 4.50
    slopes = np.where(np.abs(t) < 1, -1.5 * t, 0).sum(axis=1)
    b = (slopes**2).sum() / (n**3 * pilot**4)  # 4.51
    return float((a * kernel.l_scale / (n * b * kernel.variance**2)) ** (1 / 3))


def oversmoothed(h: float, reference: float) -> tuple[str, ...]:
    caution = f"the bandwidth is {h / reference:.1f} times Silverman's, which inflates the high quantiles"
    return (caution,) if h > _TOO_WIDE * reference else ()


def _stopped_at_floor(h: float, reference: float) -> tuple[str, ...]:
    caution = "cross-validation stopped at its lower limit, a quarter of Silverman's bandwidth, as with tied values"
    return (caution,) if h < 1.001 * _LEAST * reference else ()


def _mixture(kernel: Kernel, x: Array, h: float, cautions: tuple[str, ...] = ()) -> KernelMixture:
    return KernelMixture(kernel, x, np.full((1, len(x)), h), cautions=cautions)
