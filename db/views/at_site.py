"""Views of what each station's own record says."""

from regfreq.db.views import columns as c
from regfreq.db.views.view import Column, View, of_run

_MODEL = Column("model", "text", "The non-stationary model, as in `nonstationary.models`.")

VIEWS = (
    View(
        "site_estimates",
        "station, at-site method and return period",
        "analysis",
        (
            *c.LEADING,
            c.STATION,
            Column("method", "text", "As in `at_site.methods`."),
            c.RETURN_PERIOD,
            c.QUANTILE,
            *c.BOUNDS,
        ),
        (of_run("rf_site_estimates"),),
        ("station", "method", "return_period"),
    ),
    View(
        "site_tests",
        "station and test",
        "analysis",
        (
            *c.LEADING,
            c.STATION,
            Column("test", "text", "The test of trend, change or independence."),
            Column("statistic", "real", "Its statistic."),
            Column("p_value", "real", "For this station alone, before the false discovery rate is controlled."),
        ),
        (of_run("rf_site_tests"),),
        ("station", "test"),
    ),
    View(
        "site_models",
        "station and non-stationary model",
        "analysis",
        (
            *c.LEADING,
            c.STATION,
            _MODEL,
            Column("log_likelihood", "real", "At the fitted parameters."),
            Column("n_parameters", "integer", "How many were fitted."),
            Column("chosen", "boolean", "Whether `conditional_quantiles` comes from this model."),
            Column("parameters", "json", "The fitted parameters."),
        ),
        (of_run("rf_site_models"),),
        ("station", "model"),
    ),
    View(
        "conditional_quantiles",
        "station, year and return period",
        "analysis",
        (
            *c.LEADING,
            c.STATION,
            _MODEL,
            c.YEAR,
            Column("covariate", "real", "The first covariate's value in that year."),
            c.RETURN_PERIOD,
            c.QUANTILE,
            *c.BOUNDS,
        ),
        (of_run("rf_conditional_quantiles"),),
        ("station", "year", "return_period"),
    ),
)
