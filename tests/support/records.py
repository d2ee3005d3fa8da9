"""Made-up annual maxima, and quick settings to analyse them with."""

import numpy as np
import pandas as pd

import regfreq


def maxima(stations, years=30, seed=0, first_year=1981):
    """Independent Gumbel records, each at a scale of its own."""
    rng = np.random.default_rng(seed)
    return pd.concat(
        [
            record(station, (50 + 10 * place) * rng.gumbel(1, 0.3, years), first_year)
            for place, station in enumerate(stations)
        ],
        ignore_index=True,
    )


def record(station, values, first_year=1981):
    values = np.round(np.asarray(values, dtype=float), 3)
    return pd.DataFrame({"station": station, "year": np.arange(len(values)) + first_year, "value": values})


def in_regions(**members):
    """A station table from `north="ABC"`."""
    rows = [(station, region) for region, stations in members.items() for station in stations]
    return pd.DataFrame(rows, columns=["station", "basin"])


def analyze(*frames, stations=None, **sections):
    """With few simulations and no bounds, unless the sections say otherwise. A station table sets the regions."""
    settings = {
        "bounds": {"method": "none"},
        **sections,
        "analysis": {"simulations": 200, **sections.get("analysis", {})},
    }
    if stations is not None:
        settings.setdefault("regions", {"method": "column", "column": "basin"})
    return regfreq.analyze(pd.concat(frames, ignore_index=True), stations, settings)


def findings(results, code):
    found = results.findings
    return found[found.code == code]


def numbers(frame):
    """A view without the columns that differ between two runs with the same results."""
    return frame.drop(columns=["study", "run_id"]).reset_index(drop=True)
