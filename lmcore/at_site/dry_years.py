"""F(x) = p + (1 − p) G(x), for a record with a share p of zeros and a fit G to its other values."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from regfreq.lmcore.at_site.intervals import Array
from regfreq.lmcore.at_site.methods import SiteFit


@dataclass(frozen=True)
class WithDryYears:
    """`wet` was fitted to the positive values of a record of `years` values, of which `dry_share` are zero."""

    wet: SiteFit
    dry_share: float
    years: int

    @property
    def cautions(self) -> tuple[str, ...]:
        return self.wet.cautions

    def quantile(self, probabilities: Array) -> Array:
        return _mixed(self.wet.quantile, probabilities, self.dry_share)

    def bootstrap(self, probabilities: Array, replicates: int, rng: np.random.Generator) -> Array:
        """Each replicate draws its own number of dry years. Those with the same number are refitted together."""
        dry_years, counts = np.unique(rng.binomial(self.years, self.dry_share, replicates), return_counts=True)
        groups = [
            _mixed(partial(self.wet.bootstrap, replicates=count, rng=rng), probabilities, dry / self.years)
            for dry, count in zip(dry_years.tolist(), counts.tolist(), strict=True)
        ]
        return np.concatenate(groups)


def _mixed(wet_quantile: Callable[[Array], Array], probabilities: Array, dry_share: float) -> Array:
    is_wet = probabilities > dry_share
    within_wet = np.divide(probabilities - dry_share, 1 - dry_share, out=np.full(len(is_wet), 0.5), where=is_wet)
    return np.where(is_wet, np.maximum(wet_quantile(within_wet), 0), 0.0)
