"""Findings of the checks across regions."""

from regfreq.pipeline.findings.code import Code

DURATION_CROSSING = Code(
    "duration_crossing",
    "warning",
    "A station's quantiles for two durations are in the wrong order. A depth was raised to the shorter duration's.",
)
HISTORIC_PEAK_EXCEEDS = Code(
    "historic_peak_exceeds",
    "warning",
    "A historic peak that was set aside is above the station's 100-year value. Weigh it before you use that value.",
)
