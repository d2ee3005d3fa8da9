"""Findings of forming regions, and of keeping their durations in order."""

from regfreq.pipeline.findings.code import Code

NO_REGION = Code(
    "no_region",
    "warning",
    "A station belongs to no region, and so has no regional quantiles. Complete the station table, or `move` it.",
)
EMPTY_REGION = Code("empty_region", "error", "All of a region's stations were left out.")
NEW_REGION = Code(
    "new_region",
    "warning",
    "A `move` names a region that the method did not form, so it pools none of that method's stations. Check the name.",
)
CLUSTER_COUNT = Code("cluster_count", "info", "How many clusters were formed, and why. `regions.count` overrides it.")
CONSTANT_ATTRIBUTE = Code(
    "constant_attribute", "warning", "An attribute is the same at every station, so it tells none apart."
)
FEW_STATION_YEARS = Code(
    "few_station_years",
    "warning",
    "All the stations together hold fewer values than `regions.station_years`, so every region has them all.",
)
AMBIGUOUS_REGION = Code(
    "ambiguous_region",
    "warning",
    "A station lies on a border, or in the polygons of several regions. It was given one; a `move` gives it another.",
)
DOUBTFUL_POLYGONS = Code(
    "doubtful_polygons",
    "warning",
    "Some polygons were repaired or left out, or their coordinate system was assumed. Check the layer.",
)
BOUNDS_RAISED = Code(
    "bounds_raised", "info", "A depth's bound was below that of a shorter duration, and was raised. The depth was not."
)
