"""Findings of screening and of the analyst's decisions."""

from regfreq.pipeline.findings.code import Code

SHORT_RECORD = Code("short_record", "warning", "Left out: fewer values than `screening.min_years`.")
CONSTANT_RECORD = Code("constant_record", "warning", "Left out: every value is the same.")
DEGENERATE_RECORD = Code("degenerate_record", "warning", "Left out: all values but one are the same, so t3 is ±1.")
DUPLICATE_RECORD = Code(
    "duplicate_record", "warning", "Two stations have the same values. Both were kept; `exclude` one if it is a copy."
)
OUTLIER = Code(
    "outlier",
    "warning",
    "A value lies far from the rest, as after a slipped decimal point or unit. It was kept; check it at its source.",
)
OUTSIDE_YEARS = Code("outside_years", "info", "Values outside `screening.years` were left out.")
FLAG_EXCLUDED = Code("flag_excluded", "info", "Values with a flag in `screening.exclude_flags` were left out.")
FLAG_ISOLATED = Code(
    "flag_isolated", "info", "A station with a flag in `screening.isolate_flags` became a region of its own."
)
UNUSED_FLAG = Code("unused_flag", "info", "No value has a flag that `[screening]` lists.")
DECISION_APPLIED = Code("decision_applied", "info", "A decision took effect. The message has its reason.")
UNUSED_DECISION = Code("unused_decision", "warning", "A decision matches nothing. Check its id, region and years.")
