"""Findings of forming regions."""

from regfreq.pipeline.findings.code import Code

NO_REGION = Code(
    "no_region",
    "warning",
    "A station belongs to no region, and so has no regional quantiles. Complete the station table, or `move` it.",
)
EMPTY_REGION = Code("empty_region", "error", "All of a region's stations were left out.")
