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
ADOPTED_DRIFT = Code(
    "adopted_drift",
    "warning",
    "A quantile differs from the adopted one by more than `adoption.drift`. Find the cause with `regfreq diff`.",
)
ADOPTED_MISSING = Code(
    "adopted_missing", "warning", "A station has adopted quantiles, and none in this run. Its other findings say why."
)
DECISIONS_DROPPED = Code(
    "decisions_dropped",
    "warning",
    "The study's previous run had decisions, and this one was started without its study file. Run that file instead.",
)
