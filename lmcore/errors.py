"""The error that lmcore raises where it has no answer, and the caveat that it attaches to a doubtful one."""

from dataclasses import dataclass

WIDEST_BOUND = 100
"""An upper bound of more than this many times its estimate is withheld: no design can use two orders of magnitude."""


class FitError(ValueError):
    """No distribution of the family has these L-moments, or the data cannot give the estimate that was asked for.

    It is the ValueError for valid input that has no answer, so a caller can try another family or method.

    Example:
        >>> from regfreq import lmcore
        >>> try:
        ...     lmcore.fit_distribution("ln3", [100, 20, -0.1])
        ... except lmcore.FitError as error:
        ...     print(str(error).partition(":")[0])
        No three-parameter lognormal distribution (ln3) has l1 = 100, l2 = 20, t3 = -0.1
    """


@dataclass(frozen=True)
class Caveat:
    """A caveat has a stable code, a plain message, and the site that it concerns, or None for the whole region."""

    code: str
    message: str
    site: str | None = None
