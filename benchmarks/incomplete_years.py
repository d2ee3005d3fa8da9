"""What keeping incomplete years does to a gauge's quantiles, when gaps are knocked into Colorado's whole seasons.

    python benchmarks/incomplete_years.py

Prints the table of docs/inputs.md. Each record is fitted by a GEV with and without the gaps, and the two are compared.
"""

from collections import defaultdict
from collections.abc import Callable

import numpy as np
import pandas as pd
from baseline import DATA
from scipy.stats import rankdata

from regfreq.lmcore.distributions import fit_batch
from regfreq.lmcore.lmoments import Sites
from regfreq.pipeline.inputs.gaps import is_high

DAYS, FEWEST_YEARS, ROUNDS = 214, 20, 100
SHARE_HIT, GAP_DAYS = 0.2, (22, 150)
RULES: dict[str, Callable[[np.ndarray, np.ndarray], np.ndarray]] = {
    "None": lambda values, whole: np.zeros(len(values), dtype=bool),
    "Those above all others": lambda values, whole: values > whole.max(),
    "Those in the top third": is_high,
    "All": lambda values, whole: np.ones(len(values), dtype=bool),
}


def whole_records() -> list[np.ndarray]:
    """Return the daily rain, as (years, days), of each gauge that has enough seasons without a gap."""
    daily = pd.read_csv(DATA / "colorado/daily.csv.gz", parse_dates=["date"]).dropna()
    whole = daily[daily.groupby(["station", daily.date.dt.year]).prcp_mm.transform("size") == DAYS]
    records = [rows.prcp_mm.to_numpy().reshape(-1, DAYS) for _, rows in whole.groupby("station")]
    return [record for record in records if len(record) >= FEWEST_YEARS]


def quantiles(samples: list[np.ndarray]) -> np.ndarray:
    """Return the 2-year and the 100-year value of each sample, as (2, samples)."""
    sites = Sites.from_samples({str(number): sample for number, sample in enumerate(samples)})
    curves = fit_batch("gev", np.stack([sites.mean, sites.mean * sites.t, sites.t3], axis=-1))
    return np.array([curves.quantile(0.5), curves.quantile(0.99)])


def errors(records: list[np.ndarray], follows_storms: bool, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """Return each rule's errors in %. Where gaps follow storms, their chance grows with the maximum's rank."""
    samples = defaultdict(list)
    for record in records * ROUNDS:
        years = len(record)
        weights = 2 * rankdata(record.max(axis=1)) / (years + 1) if follows_storms else 1
        is_hit = rng.random(years) < SHARE_HIT * weights
        length = (rng.integers(*GAP_DAYS, years) * is_hit)[:, None]
        since_start = np.arange(DAYS) - rng.integers(0, DAYS - length + 1)
        maxima = np.where((since_start >= 0) & (since_start < length), 0, record).max(axis=1)
        for name, rule in RULES.items():
            samples[name].append(maxima[~is_hit | rule(maxima, maxima[~is_hit])])
    truth = quantiles([record.max(axis=1) for record in records * ROUNDS])
    return {name: 100 * (quantiles(kept) / truth - 1) for name, kept in samples.items()}


def main() -> None:
    records, rng = whole_records(), np.random.default_rng(1)
    cases = [errors(records, follows_storms, rng) for follows_storms in (False, True)]
    print(f"{len(records)} gauges. Bias and RMS error in %, at T = 2 and 100: for random gaps, then in wet years.")
    for name in RULES:
        cells = (f"{row.mean():+.1f}, {np.sqrt((row**2).mean()):.1f}" for case in cases for row in case[name])
        print(f"| {name} |", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
