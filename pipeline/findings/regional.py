"""Findings of testing and fitting a region."""

from regfreq.pipeline.findings.code import Code

REGION_FAILED = Code("region_failed", "error", "A region could not be tested or fitted, and has no quantiles.")
DISCORDANT_SITE = Code(
    "discordant_site", "warning", "A station's L-moment ratios are unlike its region's. It was kept; check its data."
)
HETEROGENEOUS_REGION = Code(
    "heterogeneous_region",
    "warning",
    "H1 is 1 or more. The region still has quantiles. From 2, the message names the stations that add most to H1.",
)
BORDERLINE_VERDICT = Code(
    "borderline_verdict", "warning", "Another seed could change the verdict. Raise `analysis.simulations`."
)
LOGISTIC_PARENT = Code(
    "logistic_parent", "warning", "No kappa fits far below the logistic's line, so H and Z come from the logistic."
)
NO_ACCEPTED_FIT = Code(
    "no_accepted_fit", "warning", "No tested family has Z within ±1.64, so `auto` took the kappa, else the Wakeby."
)
REJECTED_FIT = Code("rejected_fit", "warning", "The family that was asked for, or that regions share, fails Z here.")
BORDERLINE_CHOICE = Code(
    "borderline_choice",
    "warning",
    "Another seed could change the distribution. Raise `analysis.simulations`, or choose one by a decision.",
)
FIT_SUBSTITUTED = Code(
    "fit_substituted", "warning", "The Wakeby has no fit, and its generalized Pareto form stands in."
)
UPPER_LIMIT = Code(
    "upper_limit",
    "warning",
    "The fitted distribution ends below a value that the station has seen. Try another family.",
)
NEGATIVE_QUANTILE = Code("negative_quantile", "warning", "A station has a quantile below zero.")
