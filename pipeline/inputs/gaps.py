"""Judges the years of a series that have gaps: whether those leave a season, and which maxima stand despite them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from regfreq.config.sources import Source
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.rows import Reason, Rows, labels
from regfreq.pipeline.inputs.tables.dates import Dates
from regfreq.pipeline.inputs.years import MONTH, in_season, steps_in_year, usual_season

INCOMPLETE = "incomplete"
"""This flag marks a maximum that was kept though its year has too many gaps."""
_FEWEST_SEASONS = 3
"""A record without a gap has two incomplete years, its first and its last, so two show no season."""
_FEWEST_WITNESSES = 10
"""It takes so many whole years to show that a season misses the maxima."""


class Years(NamedTuple):
    """These are the years of all the series in a file. Each field has one entry for each."""

    maxima: Rows
    dates: Dates
    """The dates of the maxima."""
    step: np.ndarray
    share: np.ndarray
    """The share of its values that the year has."""
    members: Sequence[np.ndarray]
    """The positions of those values among the file's rows."""


class Season(NamedTuple):
    """This is the one season of a series."""

    days: tuple[str, str]
    """Its first and last day, as the key `season` has them."""
    years: np.ndarray
    """The positions of the series' years in `Years`."""
    share: np.ndarray
    """The share of its values that each of them has, where only the season counts."""


def is_complete(share: np.ndarray, source: Source) -> np.ndarray:
    return share >= source.completeness - 1e-12


def find_seasons(years: Years, dates: Dates, year_starts: str, source: Source) -> Iterator[Season]:
    """Yield the season of each series that has more whole seasons than whole years. `dates` are those of all rows."""
    is_whole = is_complete(years.share, source)
    for series in years.maxima.by_series(np.ones(len(is_whole), dtype=bool)):
        short = series[~is_whole[series]]
        needed = max(_FEWEST_SEASONS, len(series) - len(short) + 1)
        if len(short) < needed:
            continue
        members = [years.members[year] for year in short]
        observed, is_monthly = dates.take(np.concatenate(members)), bool((years.step[short] == MONTH).all())
        days = usual_season(observed, is_monthly)
        if days is None or _misses_maxima(days, years, series[0], source):
            continue
        year_of = np.repeat(np.arange(len(short)), [len(rows) for rows in members])
        counts = np.bincount(year_of, in_season(observed, days, is_monthly))
        share = years.share[series]
        share[~is_whole[series]] = counts / steps_in_year(
            years.maxima.year[short], years.step[short], year_starts, days
        )
        if is_complete(share[~is_whole[series]], source).sum() >= needed:
            yield Season(days, series, share)


def _misses_maxima(days: tuple[str, str], years: Years, like: int, source: Source) -> bool:
    """Say whether the file's whole years, of the same variable as the year `like`, peak too often on other days."""
    variables = years.maxima.variable.codes
    whole = np.flatnonzero(is_complete(years.share, source) & (variables == variables[like]))
    within = in_season(years.dates.take(whole), days, years.step[whole] == MONTH)
    return len(whole) >= _FEWEST_WITNESSES and not is_complete(within.mean(), source)


def start_across_new_year(seasons: Sequence[Season], years: Years) -> str | None:
    """Return the day on which years should start, if every series has a season that spans New Year."""
    spanning = [season for season in seasons if season.days[0] > season.days[1]]
    if sum(len(season.years) for season in spanning) < len(years.share):
        return None
    return min(season.days[0] for season in spanning)


def season_findings(seasons: Sequence[Season], years: Years) -> list[Finding]:
    """Name each season once, with its station or stations."""
    stations: dict[tuple[str, str], set[str]] = defaultdict(set)
    for season in seasons:
        stations[season.days].add(years.maxima.station[season.years[0]])
    findings = []
    for days, ids in sorted(stations.items()):
        span = f"run only from {days[0]} to {days[1]} (month-day), so the results are for that season."
        if len(ids) == 1:
            findings.append(codes.SEASONAL_RECORD(f"Its values {span}", station=ids.pop(), season=days))
        else:
            message = f"The values of {listed(sorted(ids), 3)} {span}"
            findings.append(codes.SEASONAL_RECORD(message, stations=sorted(ids), season=days))
    return findings


def is_high(values: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """Say which values would be in the top third of a record, whose whole years have the maxima `whole`.

    Gaps can hide a larger value only if it is larger still, which is rare for these. Keeping no such year loses storms,
    and keeping only the very highest counts them without the time in which they fell.
    """
    return 3 * np.searchsorted(np.sort(whole), values) >= 2 * (len(whole) + 1)


def judge_incomplete_years(rows: Rows, at: np.ndarray, share: np.ndarray, source: Source) -> list[Finding]:
    """Set aside those of the maxima at these positions whose year's `share` is too small, unless they are high."""
    is_whole = is_complete(share, source)
    if is_whole.all():
        return []
    maxima = rows.take(at)
    findings: list[Finding] = []
    is_kept = np.zeros(len(at), dtype=bool)
    for series in maxima.by_series(np.ones(len(at), dtype=bool)):
        short, whole = series[~is_whole[series]], series[is_whole[series]]
        if len(short):
            is_kept[short] = is_high(maxima.value[short], maxima.value[whole])
            findings += _year_findings(maxima, short[~is_kept[short]], short[is_kept[short]], source.completeness)
    _flag(rows, at[is_kept], INCOMPLETE)
    is_lost = ~is_whole & ~is_kept
    percent = dict(zip(at[is_lost].tolist(), (100 * share[is_lost]).astype(int).tolist(), strict=True))
    lost = np.zeros(len(rows), dtype=bool)
    lost[at[is_lost]] = True
    rows.set_aside(
        lost,
        Reason.INCOMPLETE_YEAR,
        lambda row: f"{rows.year[row]} has {percent[row]}% of its values; the largest is {rows.value[row]:.10g}",
    )
    return findings


def _year_findings(maxima: Rows, lost: np.ndarray, kept: np.ndarray, completeness: float) -> Iterator[Finding]:
    for at, verdict in ((lost, "No maximum for"), (kept, "Kept the maximum, which is in the record's top third, of")):
        if years := sorted(maxima.year[at].tolist()):
            message = (
                f"{verdict} {counted(len(years), 'year')} with less than {100 * completeness:g}% of the values: "
                f"{listed(years, 8)}."
            )
            finding = codes.INCOMPLETE_YEARS(message, years=years, completeness=completeness, kept=at is kept)
            yield maxima.attach_series(finding, at[0])


def _flag(rows: Rows, at: np.ndarray, flag: str) -> None:
    """Add a flag to those that the rows at these positions have."""
    if len(at):
        held, places = list(rows.flags.categories), rows.flags.codes.astype(np.int32)
        added = [f"{held[place]},{flag}" if place >= 0 else flag for place in places[at]]
        places[at] = len(held) + np.arange(len(at))
        rows.flags = labels([*held, *added, None], places)
