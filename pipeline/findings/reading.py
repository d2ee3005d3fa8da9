"""What the readers report."""

from regfreq.pipeline.findings.code import Code

UNREADABLE_ROWS = Code(
    "unreadable_rows",
    "warning",
    "Rows were set aside because a value, year or station id could not be read. The `ledger` view lists them.",
)
SKIPPED_ROWS = Code("skipped_rows", "info", "Notes, totals or commented rows in a table were not taken as data.")
NO_VALUES = Code("no_values", "warning", "A file was read, and none of its rows became a value.")
CONFLICTING_ROWS = Code(
    "conflicting_rows", "warning", "A file has different values for one station and year. The larger stands."
)
SIMILAR_IDS = Code(
    "similar_ids",
    "warning",
    "Ids that differ only in case, accents, spacing or leading zeros are different stations. Check them.",
)
ROUNDED_IDS = Code("rounded_ids", "warning", "A spreadsheet wrote ids like 4.23E+14, which may have merged stations.")
NUMBERED_ROWS = Code("numbered_rows", "warning", "No column holds ids, so rows are numbered from 1.")
FILLED_IDS = Code("filled_ids", "info", "An id written once was applied to the blank cells under it.")
GUESSED_COLUMNS = Code(
    "guessed_columns", "warning", "What a column holds was guessed. The message names the key that confirms it."
)
UNREAD_COLUMNS = Code("unread_columns", "warning", "Columns that may hold values were not read.")
UNREAD_SHEETS = Code("unread_sheets", "info", "A workbook has other sheets, which do not look like data.")
STATIONS_ONLY = Code("stations_only", "info", "A file among the sources describes stations, and has no values.")
WATER_YEARS = Code(
    "water_years", "info", "A list of peaks by date is evidently in water years, and was read so. See `year_starts`."
)
SPLIT_YEARS = Code("split_years", "info", "A year written like 1987/88 is named for its end.")
DOUBTFUL_YEARS = Code(
    "doubtful_years", "warning", "Years lack their century, are no calendar years, or stand far from all others."
)
YEAR_BOUNDARY = Code(
    "year_boundary", "info", "An NRFA peak on 1 October has no time, so its water year was chosen by its neighbours."
)
ANNUAL_MAXIMA = Code("annual_maxima", "info", "A monthly, daily or finer series was reduced to annual maxima.")
UNEVEN_STEPS = Code("uneven_steps", "warning", "Part of a series has a finer step than the rest, and is not summed.")
TRACE_VALUES = Code("trace_values", "info", "Rain that is written as a trace was taken as 0.")
DOUBTFUL_VALUES = Code(
    "doubtful_values", "warning", "A number such as 9999 may be a code for a missing value. See `missing`."
)
INCOMPLETE_YEARS = Code(
    "incomplete_years", "info", "Years of a series that have less than 90% of their values give no maximum."
)
FIXED_HOURS = Code(
    "fixed_hours",
    "warning",
    "Rain read at fixed hours understates the sliding maximum. Set `factor` to correct it, or to 1 to accept it.",
)
UNIT_CONVERTED = Code(
    "unit_converted", "info", "Values were converted to the unit of the first row or source, or to `unit`."
)
DOUBTFUL_KEY = Code("doubtful_key", "warning", "A key contradicts the file, or has no effect on it.")
FLAGGED_VALUES = Code(
    "flagged_values",
    "info",
    "Values that the agency marks as historic, opportunistic, from a dam failure, rejected or suspect were set aside.",
)
REGULATED_PEAKS = Code(
    "regulated_peaks",
    "warning",
    "A station has peaks affected by regulation or urbanisation. They are kept; see `screening.isolate_flags`.",
)
CENSORED_PEAKS = Code(
    "censored_peaks",
    "warning",
    "A station has peaks that are only a bound on the true value. They are kept; see `screening.exclude_flags`.",
)
APPROXIMATE_PEAKS = Code(
    "approximate_peaks",
    "info",
    "A station has peaks that are daily means, or of an uncertain year. They are kept; see `screening.exclude_flags`.",
)
DOUBTFUL_POSITION = Code("doubtful_position", "warning", "A position could not be read, or its system was guessed.")
PADDED_CODES = Code(
    "padded_codes", "info", "Hydrologic unit codes that had lost their leading zero were given it back."
)
REPEATED_STATION = Code(
    "repeated_station", "warning", "A station table lists an id twice, with different details. The later row stands."
)
