"""Control of the false discovery rate when one test is run at many stations."""

import numpy as np
from numpy.typing import ArrayLike

from regfreq.lmcore.record_tests.records import Array


def adjusted_p_values(p_values: ArrayLike) -> Array:
    """Benjamini and Hochberg's: rejecting those at or below q holds the rate at q. NaN is no test, and stays NaN."""
    p = np.asarray(p_values, dtype=float)
    if p.ndim != 1 or ((p < 0) | (p > 1)).any():
        raise ValueError("p-values must be a list of numbers from 0 to 1")
    tested = np.flatnonzero(~np.isnan(p))
    falling = tested[np.argsort(-p[tested])]
    adjusted = np.full(len(p), np.nan)
    adjusted[falling] = np.minimum.accumulate(p[falling] * len(tested) / np.arange(len(tested), 0, -1))
    return adjusted
