"""The choice of a distribution from the Z tests, for one region or for several at once."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtrit

from regfreq.lmcore.goodness_of_fit import CRITICAL_Z, FamilyTest
from regfreq.lmcore.simulation.regions import REPLICATES

__all__ = ["Choice", "choose_common_family", "choose_family"]

_TRIALS = 200
_RIVAL_SHARE = 0.025  # an outcome that wins this share of the trials is within Monte Carlo error
_REGIONS_AT_ONCE = 256


@dataclass(frozen=True)
class Choice:
    """The chosen family, or None where none is accepted. `rivals` are the outcomes that another seed might give."""

    family: str | None
    rivals: tuple[str | None, ...]

    @property
    def borderline(self) -> bool:
        return bool(self.rivals)


def choose_family(tests: Iterable[FamilyTest]) -> Choice:
    """The accepted family with the smallest |Z|, among the `fits` that `assess_region` gives."""
    return choose_common_family([tests])


def choose_common_family(regions: Iterable[Iterable[FamilyTest]]) -> Choice:
    """One family for all the regions: the one accepted most often, then the one with the smallest mean |Z|.

    A family that has no Z in a region is not accepted there, and its mean is over the other regions.
    """
    tests = [{test.family: test for test in region} for region in regions]
    families = sorted({family for region in tests for family in region})
    if not families:
        return Choice(None, ())
    scores = np.array(
        [[(region[f].z, region[f].z_se) if f in region else (None, None) for f in families] for region in tests],
        dtype=np.float64,
    )
    scores = scores[np.lexsort(scores.reshape(len(tests), -1).T)]  # so that the regions' order does not matter
    chosen, *trials = _winners(scores[..., 0], np.nan_to_num(scores[..., 1]))

    outcomes = [*families, None]
    wins = np.bincount(trials, minlength=len(outcomes))
    rivals = [i for i in np.argsort(-wins, kind="stable") if i != chosen and wins[i] >= _RIVAL_SHARE * _TRIALS]
    return Choice(outcomes[chosen], tuple(outcomes[i] for i in rivals))


def _winners(z: NDArray[np.float64], z_se: NDArray[np.float64]) -> list[int]:
    """The winning column for (regions, families) of Z, then in each trial that moves Z by its Monte Carlo error.

    One past the last column means that none is accepted. A region's Z move together, as they share one simulation.
    """
    rng = np.random.default_rng(0)  # only pairs the regions' errors
    accepted, total = np.zeros((2, 1 + _TRIALS, z.shape[1]))
    for start in range(0, len(z), _REGIONS_AT_ONCE):
        rows = slice(start, start + _REGIONS_AT_ONCE)
        errors = np.tile(_error_quantiles(), (len(z[rows]), 1))
        errors[:, 1:] = rng.permuted(errors[:, 1:], axis=1)
        distance = np.abs(z[rows, None] + errors[..., None] * z_se[rows, None])
        accepted += (distance <= CRITICAL_Z).sum(axis=0)
        total += np.nansum(distance, axis=0)
    mean_distance = total / np.maximum((~np.isnan(z)).sum(axis=0), 1)
    most = accepted.max(axis=1, keepdims=True)
    best = np.where(accepted == most, mean_distance, np.inf).argmin(axis=1)
    return np.where(most[:, 0] > 0, best, z.shape[1]).tolist()


@cache
def _error_quantiles() -> NDArray[np.float64]:
    """0, then evenly spread errors in units of a standard error that was estimated from a few replicates."""
    return np.append(0.0, stdtrit(REPLICATES - 1, (np.arange(_TRIALS) + 0.5) / _TRIALS))
