"""The distributions of Hosking and Wallis (1997, appendix), with their names and signs, fitted by L-moments.

A new family is one file here and one line in `DISTRIBUTIONS`. The shared property tests then cover it.
"""

from numpy.typing import ArrayLike

from regfreq.lmcore.distributions.base import Distribution
from regfreq.lmcore.distributions.exp import Exponential
from regfreq.lmcore.distributions.gam import Gamma
from regfreq.lmcore.distributions.gev import GeneralizedExtremeValue
from regfreq.lmcore.distributions.glo import GeneralizedLogistic
from regfreq.lmcore.distributions.gno import GeneralizedNormal
from regfreq.lmcore.distributions.gpa import GeneralizedPareto
from regfreq.lmcore.distributions.gum import Gumbel
from regfreq.lmcore.distributions.kap import Kappa
from regfreq.lmcore.distributions.ln2 import Lognormal2
from regfreq.lmcore.distributions.ln3 import Lognormal3
from regfreq.lmcore.distributions.lp3 import LogPearson3
from regfreq.lmcore.distributions.nor import Normal
from regfreq.lmcore.distributions.pe3 import Pearson3
from regfreq.lmcore.distributions.wak import Wakeby
from regfreq.lmcore.distributions.wei import Weibull

__all__ = ["DISTRIBUTIONS", "Distribution", "family_named", "fit_batch", "fit_distribution"]

DISTRIBUTIONS: dict[str, type[Distribution]] = {
    "exp": Exponential,
    "gam": Gamma,
    "gum": Gumbel,
    "nor": Normal,
    "ln2": Lognormal2,
    "gev": GeneralizedExtremeValue,
    "glo": GeneralizedLogistic,
    "gno": GeneralizedNormal,
    "ln3": Lognormal3,
    "gpa": GeneralizedPareto,
    "pe3": Pearson3,
    "lp3": LogPearson3,
    "wei": Weibull,
    "kap": Kappa,
    "wak": Wakeby,
}


def family_named(name: str) -> type[Distribution]:
    """The class of a family, or a ValueError that lists the names."""
    if name not in DISTRIBUTIONS:
        raise ValueError(f"There is no distribution named {name!r}. Use one of: {', '.join(DISTRIBUTIONS)}.")
    return DISTRIBUTIONS[name]


def fit_distribution(name: str, lmoments: ArrayLike) -> Distribution:
    """The member of a family that has these L-moments: (l1, l2, t3, t4, t5), or as many as it has parameters.

    Raises FitError where there is none.
    """
    return family_named(name).fit(lmoments)


def fit_batch(name: str, lmoments: ArrayLike) -> Distribution:
    """One fit for each row of L-moments (the last axis), as a distribution whose parameters are arrays.

    A row with no fit has NaN parameters and quantiles, and is False in `.exists`. Methods broadcast their argument
    against the parameters: `fits[:, None].quantile([0.9, 0.99])` has a row for each fit.
    """
    return family_named(name).fit_batch(lmoments)
