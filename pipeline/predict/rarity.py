"""How rare is a value? The return period is found by asking the model, so it inverts every stage."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from regfreq.db.rows import Finding
from regfreq.pipeline.findings.wording import amount
from regfreq.pipeline.predict.query import Answer, AtGauges, Places, Quantiles, Query
from regfreq.pipeline.records.record import Quantity

_FIRST_TRIALS = 40
_ROUNDS = 3  # each adds a trial beside the root, and gains about two digits
_SITES_AT_ONCE = 8  # every site is asked at the trial periods of all that are with it

Ask = Callable[[Query], Answer]


def return_periods_of(query: Query, ask: Ask, limits: tuple[float, float]) -> Answer:
    """Answer with one value for each site and quantity, at its own return period. The others are NaN."""
    assert query.value is not None and isinstance(query.targets, AtGauges | Places)
    value, plain = query.value, replace(query, value=None)
    grid = np.geomspace(*limits, _FIRST_TRIALS)
    first = ask(replace(plain, return_periods=tuple(np.clip(grid, *limits).tolist()), predictive=False))
    answer = first
    for quantity, table in first.tables.items():
        answer = answer.refusing(quantity, _out_of_range(quantity, table, value))
    sites = list(dict.fromkeys(site for table in answer.tables.values() for site in table.ids))
    parts, findings = defaultdict(list), list[Finding]()
    for start in range(0, len(sites), _SITES_AT_ONCE):
        some = sites[start : start + _SITES_AT_ONCE]
        targets = AtGauges(some) if isinstance(query.targets, AtGauges) else query.targets.only(some)
        solved = _solve(replace(plain, targets=targets), ask, answer, value, some)
        findings += solved.findings
        for quantity, table in solved.tables.items():
            parts[quantity].append(table)
    tables = {quantity: Quantiles.side_by_side(tables) for quantity, tables in parts.items()}
    return replace(answer, findings=[]).with_tables(tables, findings)


def _out_of_range(quantity: Quantity, table: Quantiles, value: float) -> dict[str, str]:
    shortest, longest = table.return_periods[0], table.return_periods[-1]
    return {
        site: (
            f"{amount(value, quantity.unit)} is outside the range of {amount(lowest)} to {amount(highest)}, "
            f"the values at return periods of {shortest:g} and {longest:,g} years."
        )
        for site, (lowest, highest) in zip(table.ids, table.values[:, [0, -1]].tolist(), strict=True)
        if not lowest <= value <= highest
    }


def _solve(query: Query, ask: Ask, first: Answer, value: float, sites: Sequence[str]) -> Answer:
    """Interpolate among each curve's known points, and ask for the point that this gives, a few times over."""
    known = {
        (quantity, site): dict(zip(table.return_periods, table.values[table.row_of[site]].tolist(), strict=True))
        for quantity, table in first.tables.items()
        for site in sites
        if site in table.row_of
    }
    for round_left in reversed(range(_ROUNDS)):
        roots = {curve: _root(points, value) for curve, points in known.items()}
        periods = sorted(set(roots.values()))
        trial = ask(replace(query, return_periods=periods, predictive=query.predictive and not round_left))
        for (quantity, site), period in roots.items():
            table = trial.tables[quantity]
            known[quantity, site][period] = table.values[table.row_of[site], periods.index(period)]
    tables = {}
    for quantity, table in trial.tables.items():
        table = table.only([site for site in table.ids if (quantity, site) in roots])
        is_root = np.equal.outer([roots[quantity, site] for site in table.ids], periods)
        tables[quantity] = replace(table, values=np.where(is_root, value, np.nan))
    return trial.with_tables(tables)


def _root(points: dict[float, float], value: float) -> float:
    """Return the period at the value, along the line in log T through the two points that are nearest to it."""
    periods = sorted(points)
    above = max(next(at for at, period in enumerate(periods) if points[period] >= value or at + 1 == len(periods)), 1)
    first, second = sorted(periods, key=lambda period: abs(points[period] - value))[:2]
    if points[first] == points[second]:
        return periods[above]
    root = first * (second / first) ** np.clip((value - points[first]) / (points[second] - points[first]), -50, 50)
    return float(np.clip(root, periods[above - 1], periods[above]))
