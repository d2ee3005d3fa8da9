"""Findings of the regional estimate and its bounds. Most are the caveats of `regfreq.lmcore`, under the same names."""

from regfreq.pipeline.findings.code import Code

HIDDEN_HETEROGENEITY = Code(
    "hidden_heterogeneity", "warning", "Allowing for correlation between sites changes the verdict: see `h1_adjusted`."
)
CAVEATS = {
    code.name: code
    for code in (
        Code("zero_index", "warning", "A station's median is zero, so it has no quantiles under that index."),
        Code("pooling_failed", "warning", "The family has no fit at a station's own L-CV. It has the regional curve."),
        Code("single_site", "info", "The bounds of a region of one station hold sampling error only."),
        Code("few_sites", "info", "Too few stations to measure the spread between them well."),
        Code("no_common_years", "info", "The records share too few years to estimate their correlation."),
        Code("high_correlation", "info", "The stations move nearly as one, so pooling adds little."),
        Code("replicates_substituted", "info", "Some simulated regions had no fit, and the nearest family stood in."),
        Code("replicates_failed", "warning", "Some simulated regions had no fit, and count against the bounds."),
        Code("bounds_undefined", "warning", "Some bounds are NULL, since no honest ones can be given."),
    )
}
