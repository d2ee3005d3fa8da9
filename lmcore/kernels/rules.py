"""The bandwidth rules by name."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.errors import FitError
from regfreq.lmcore.kernels import fixed, variable
from regfreq.lmcore.kernels.gasser import SmoothedQuantiles, gasser
from regfreq.lmcore.kernels.mixture import KernelMixture
from regfreq.lmcore.kernels.shapes import KERNELS, Array, Kernel

RULES: dict[str, Callable[[Kernel, Array], KernelMixture | SmoothedQuantiles]] = {
    "silverman": fixed.silverman,
    "least-squares": fixed.least_squares,
    "likelihood": fixed.likelihood,
    "adamowski": fixed.adamowski,
    "altman-leger": fixed.altman_leger,
    "gasser": gasser,
    "breiman": variable.breiman,
    "variable-likelihood": variable.likelihood,
    "variable-least-squares": variable.least_squares,
    "abramson": variable.abramson,
}
_MIN_LENGTH = 5
_WIDEST_WINDOW = 2.0


def fit_kernel(
    values: ArrayLike, kernel: str = "epanechnikov", rule: str = "least-squares"
) -> KernelMixture | SmoothedQuantiles:
    """Smooth one record. The result has `quantile(probabilities)`, and `cautions` where the rule broke down."""
    for kind, name, known in (("kernel", kernel, KERNELS), ("bandwidth rule", rule, RULES)):
        if name not in known:
            raise ValueError(f"unknown {kind} {name!r}: use one of {', '.join(known)}")
    x = np.asarray(values, dtype=float)
    if x.ndim != 1 or not np.isfinite(x).all():
        raise ValueError("a kernel estimate needs one record of finite values")
    if len(x) < _MIN_LENGTH or np.ptp(x) == 0:
        raise FitError(f"a kernel estimate needs at least {_MIN_LENGTH} values, not all equal")
    fit = RULES[rule](KERNELS[kernel], np.sort(x))
    return replace(fit, cautions=fit.cautions + _inflated_tail(fit)) if isinstance(fit, KernelMixture) else fit


def _inflated_tail(fit: KernelMixture) -> tuple[str, ...]:
    """Past the largest values, a quantile is little more than the tail of their kernels (§5.3.3, §5.6.2)."""
    if fit.kernel is KERNELS["cauchy"]:
        return ("the Cauchy kernel has no mean, which inflates the high quantiles without limit",)
    spread = fit.bandwidths[:, -1].max() * np.sqrt(fit.kernel.variance) / fit.values.std(ddof=1)
    caution = f"the largest value's kernel is {spread:.1f} times as spread as the record, which inflates the tail"
    return (caution,) if spread > _WIDEST_WINDOW else ()
