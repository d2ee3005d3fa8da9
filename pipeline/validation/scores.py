"""Adds up one quantity's losses, and says what they mean."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from regfreq.db.rows import ValidationScore
from regfreq.lmcore.growth.curve import probabilities
from regfreq.lmcore.scoring import lead_error, pinball_loss
from regfreq.pipeline.records.record import Quantity, Record
from regfreq.pipeline.validation.predicting import METHODS

_DESIGN_PERIOD = 100
_FEW_EXCEEDANCES = 10
_USE = {
    "at-site": 'Use methods = ["lmoments:gev"] under [at_site], or try other regions.',
    "index-flood": 'Use estimator = "index-flood".',
    "partial-pooling": 'Use estimator = "partial-pooling".',
}


class Trial(NamedTuple):
    """One half of a record, the quantiles that it gave, and the other half."""

    fitted: Record
    quantiles: NDArray[np.float64]
    scored: Record


@dataclass(frozen=True, eq=False)
class Scores:
    quantity: Quantity
    return_periods: Sequence[float]
    losses: NDArray[np.float64]
    """Summed over stations: by year, method and return period."""
    exceedances: NDArray[np.float64]
    """By method and return period."""
    count: int

    @classmethod
    def of(cls, trials: Sequence[Trial], return_periods: Sequence[float]) -> Self:
        f = probabilities(return_periods)
        years = np.unique(np.concatenate([trial.scored.years for trial in trials]))
        losses, exceedances = np.zeros((len(years), len(METHODS), len(f))), np.zeros((len(METHODS), len(f)))
        for fitted, quantiles, scored in trials:
            values = scored.values[:, None, None]
            losses[np.searchsorted(years, scored.years)] += pinball_loss(values, quantiles, f) / fitted.values.mean()
            exceedances += (values > quantiles).sum(axis=0)
        count = sum(len(trial.scored) for trial in trials)
        return cls(trials[0].fitted.quantity, return_periods, losses, exceedances, count)

    def rows(self) -> Iterator[ValidationScore]:
        loss, rate = self.losses.sum(axis=0) / self.count, self.exceedances / self.count
        for at, period in enumerate(self.return_periods):
            for row, method in enumerate(METHODS):
                skill = 1 - loss[row, at] / loss[0, at] if loss[0, at] else None
                yield ValidationScore(
                    *self.quantity[:2], method, period, loss[row, at], skill, rate[row, at], self.count
                )

    def advice(self) -> str:
        """At the return period nearest to 100 years."""
        at, period = min(enumerate(self.return_periods), key=lambda item: abs(math.log(item[1] / _DESIGN_PERIOD)))
        by_year = self.losses[:, :, at].T
        if np.count_nonzero(by_year[0]) < 2:
            return f"At T = {period:g} there is too little to compare the methods by."
        skills = 1 - by_year.sum(axis=1) / by_year[0].sum()
        # Of two that differ only by rounding, the simpler comes first.
        best, second, third = np.argsort(-skills.round(9), kind="stable").tolist()
        leads = {
            rival: (skills[best] - skills[rival], lead_error(by_year[best], by_year[rival], by_year[0]))
            for rival in (second, third)
        }
        over = " and ".join(
            f"{METHODS[rival]} by {100 * abs(lead):.1f} ± {100 * error:.1f}" for rival, (lead, error) in leads.items()
        )
        winner = METHODS[best]
        text = f"At T = {period:g}, {winner} predicts best: in points of skill it leads {over}. {_USE[winner]}"
        if (expected := self.count / period) < _FEW_EXCEEDANCES:
            return f"{text} The evidence is weak: only {expected:.2g} values are expected above that quantile."
        if close := [METHODS[rival] for rival, (lead, error) in leads.items() if lead <= 2 * error + 1e-9]:
            return f"{text} Its lead over {' and '.join(close)} could be chance: it is within two standard errors."
        return text
