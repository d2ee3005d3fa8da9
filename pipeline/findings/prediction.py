"""Findings of `regfreq validate` and `regfreq estimate`."""

from regfreq.pipeline.findings.code import Code

VALIDATION_ADVICE = Code("validation_advice", "info", "Which method predicted best, and whether its lead is clear.")
NOT_SCORED = Code(
    "not_scored",
    "warning",
    "A validation left out some stations for all methods: half their record is too short, or a method had no fit.",
)
INDEX_REGRESSION = Code(
    "index_regression", "info", "The regression that gave the index at ungauged places, and its error at the gauges."
)
NOT_IN_REGRESSION = Code(
    "not_in_regression",
    "warning",
    "Some gauges took no part in the regression: they are isolated, or lack an attribute.",
)
UNUSED_ATTRIBUTE = Code(
    "unused_attribute",
    "warning",
    "A column of the ungauged places took no part in their index. Check its name and its cells, or use `--attribute`.",
)
OUTSIDE_RANGE = Code(
    "outside_range",
    "warning",
    "An ungauged place lies outside the gauges' range of attributes. Its bounds may be too narrow.",
)
NEAREST_REGION = Code(
    "nearest_region", "warning", "An ungauged place names no region, and took that of the nearest gauge."
)
NO_PLACE_BOUNDS = Code(
    "no_place_bounds", "warning", "The analysis has no error for a region's growth curve, so a place has no bounds."
)
NOT_ESTIMATED = Code(
    "not_estimated",
    "error",
    "An ungauged place has no quantiles: it lacks an attribute or a region, or gauges are few.",
)
