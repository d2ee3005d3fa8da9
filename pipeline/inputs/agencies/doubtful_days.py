"""Warns of the years whose daily maximum may be hidden, in a total over several days or among days with no report."""

import numpy as np
import pandas as pd

from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.rows import Reason, Rows, combined

_MOST_PRESUMED_DAYS = 36
"""A year with more would be incomplete if those days counted as missing."""


def several_days_findings(days: Rows) -> list[Finding]:
    """Report the totals over several days, and warn of each that exceeds its year's wettest kept day.

    `days` has a row for each day, with its year, and is not yet reduced to maxima.
    """
    totals = days.having(Reason.SEVERAL_DAYS)
    if not totals.any():
        return []
    daily = pd.Series(np.where(days.kept, days.value, 0))
    wettest = daily.groupby(combined(days.series(), days.year)).transform("max").to_numpy()
    findings = [codes.FLAGGED_VALUES(f"Left out {counted(int(totals.sum()), 'total')} over several days.")]
    for at in days.by_series(totals & (days.value > wettest)):
        places = [
            f"{days.year[row]} ({days.value[row]:g} on line {days.line[row]}, against {wettest[row]:g})" for row in at
        ]
        message = (
            f"A total over several days is more than any one day of its year, and may hide the maximum: "
            f"{listed(places, 4)}. An `exclude` decision leaves such a year out."
        )
        finding = codes.HIDDEN_MAXIMUM(message, years=np.unique(days.year[at]), totals=days.value[at])
        findings.append(days.attach_series(finding, at[0]))
    return findings


def presumed_zero_findings(days: Rows, presumed: np.ndarray) -> list[Finding]:
    """Warn of the years in which the mask `presumed` marks many days that were not reported, and are taken as dry."""
    findings = []
    for at in days.by_series(presumed & days.kept):
        years, counts = np.unique(days.year[at], return_counts=True)
        years, counts = years[counts > _MOST_PRESUMED_DAYS], counts[counts > _MOST_PRESUMED_DAYS]
        many = [f"{year} ({n} days)" for year, n in zip(years, counts, strict=True)]
        if many:
            message = (
                f"Days with no report are presumed zero by the agency, and may hide the maximum: {listed(many, 6)}. "
                "An `exclude` decision leaves such a year out."
            )
            findings.append(days.attach_series(codes.HIDDEN_MAXIMUM(message, years=years, days=counts), at[0]))
    return findings
