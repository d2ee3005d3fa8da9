"""Findings about one station's own record: its tests, its estimates and its non-stationary models."""

from regfreq.pipeline.findings.code import Code

TREND = Code(
    "trend",
    "warning",
    "The record rises or falls with time (Mann-Kendall). Its quantiles assume that it does not: look for the cause.",
)
CHANGE_POINT = Code(
    "change_point",
    "warning",
    "The record's level changes at some year (Pettitt). If a dam or a new gauge explains it, exclude the older years.",
)
SERIAL_DEPENDENCE = Code(
    "serial_dependence",
    "warning",
    "Successive years are not independent (Wald-Wolfowitz). Where they are alike, the bounds are too narrow.",
)
PERIODS_DIFFER = Code(
    "periods_differ", "warning", "The first, middle and last thirds of the record differ in level (Kruskal-Wallis)."
)
NOT_STATIONARY = Code("not_stationary", "warning", "The record wanders from a constant level (KPSS).")
DEPARTS_FROM_REGION = Code(
    "departs_from_region",
    "warning",
    "The regional 100-year value is further from the one that the station's own record gives than sampling error "
    "explains. Check the record and its region, or try partial pooling.",
)
FIT_FAILED = Code(
    "at_site_failed", "warning", "An at-site method or a non-stationary model has no fit to this record, and no rows."
)
FIT_DOUBTFUL = Code(
    "at_site_doubtful", "warning", "An at-site fit has rows, and a reason to doubt them. Compare it with other methods."
)
NO_BOUNDS = Code(
    "at_site_no_bounds", "warning", "Too many bootstrap replicates had no fit, so this at-site estimate has no bounds."
)
BEYOND_RECORD = Code(
    "kernel_beyond_record",
    "warning",
    "A kernel cannot see far past the largest value. Beyond the record's length it has no bounds: use a distribution.",
)
COVARIATE_MISSING = Code(
    "covariate_missing", "warning", "A covariate lacks some of a record's years. Its models leave those years out."
)
COVARIATE_OUTLIER = Code(
    "covariate_outlier", "warning", "A covariate has a value far from all its others. It was used as written."
)
