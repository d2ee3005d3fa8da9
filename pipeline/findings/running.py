"""Findings about a run as a whole, and about its sources taken together."""

from regfreq.pipeline.findings.code import Code

RUN_FAILED = Code("run_failed", "error", "The run published nothing. The message gives the cause.")
SOURCE_SKIPPED = Code(
    "source_skipped",
    "error",
    'A source with `on_error = "skip"` could not be read. Its last good version was used, if it has one.',
)
LEADING_ZEROS = Code(
    "leading_zeros",
    "info",
    "An id had lost its leading zeros, and was joined to the only station that fits. Restore them in the file.",
)
CONFLICTING_SOURCES = Code(
    "conflicting_sources", "warning", "Two sources give different values for one station and year. The later stands."
)
UNNAMED_VARIABLE = Code(
    "unnamed_variable",
    "warning",
    "A source names no variable, so it was analysed apart from the others. Set its `variable` to pool them.",
)
STATIONS_WITHOUT_DATA = Code("stations_without_data", "info", "The station table lists stations that no source has.")
