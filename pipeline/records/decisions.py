"""Looks up the analyst's decisions, and reports which of them took effect."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any, Protocol

from regfreq.config.decisions import Decision
from regfreq.config.study import Study
from regfreq.db.rows import Finding
from regfreq.lmcore.at_site.outliers import far_values
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, duration, listed, quoted
from regfreq.pipeline.records.assemble import Assembled, SetAsideKey
from regfreq.pipeline.records.record import Quantity, StationRecord

_LONGEST_RECORD = 10_000  # years; it keeps a mistyped year from costing time


class Decisions:
    """This is a look-up of a study's decisions by station or region, and duration in minutes.

    A decision applies to every variable, and to every duration unless it names one. Of two that contradict each
    other, the later stands.
    """

    def __init__(self, decisions: Sequence[Decision]) -> None:
        self._about: dict[tuple[str, str], list[Decision]] = defaultdict(list)
        for each in decisions:
            action, subject = _subject(each)
            self._about["move" if action == "isolate" else action, subject].append(each)

    def _find(self, action: str, subject: str | None, minutes: int | None) -> list[Decision]:
        return [each for each in self._about.get((action, subject or ""), ()) if each.covers(minutes)]

    def excludes(self, station: str, minutes: int) -> bool:
        """Say whether the station's whole record is left out."""
        return any(not each.years for each in self._find("exclude", station, minutes))

    def excluded_years(self, station: str, minutes: int) -> set[int]:
        """Return the years that are left out at this station."""
        return {year for each in self._find("exclude", station, minutes) for year in each.every_year}

    def included_years(self, station: str, minutes: int) -> set[int]:
        """Return the years that are taken back at this station."""
        return {year for decision in self._find("include", station, minutes) for year in decision.every_year}

    def placement(self, station: str, minutes: int) -> Decision | None:
        """Return the `move` or `isolate` that stands for this station, if there is one."""
        return next(reversed(self._find("move", station, minutes)), None)

    def family(self, region: str, minutes: int) -> Decision | None:
        """Return the decision on this region's distribution that stands, if there is one."""
        return next(reversed(self._find("region", region, minutes)), None)


def exclusion(record: StationRecord, years: Iterable[int], *, of_duration: bool = False) -> str:
    """Word the decision that leaves out these years of a record's station, for a warning's advice."""
    keys = {"exclude": record.station, "years": sorted(years)}
    if of_duration:
        keys["duration"] = duration(record.quantity.duration_minutes)
    return "add a decision with " + " and ".join(f"{key} = {quoted(value)}" for key, value in keys.items())


def advise_exclusion(record: StationRecord, years: Iterable[int], *, of_duration: bool = False) -> str:
    """Word the last sentence of a warning about values."""
    return f"To leave it out, {exclusion(record, years, of_duration=of_duration)}."


class _Region(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def quantity(self) -> Quantity: ...


def decision_findings(
    settings: Study, assembled: Assembled, screened_records: Sequence[StationRecord], regions: Iterable[_Region]
) -> list[Finding]:
    """Report each decision as applied, as unused, or as both where only some of its years match.

    `screened_records` are those that were given to `form_regions`, and `regions` those that were given a family.
    A validation passes the records and regions of both its halves.
    """
    decisions = Decisions(settings.decisions)
    standing = {decisions.placement(each.station, each.quantity.duration_minutes) for each in screened_records}
    standing |= {decisions.family(each.name, each.quantity.duration_minutes) for each in regions}
    records = defaultdict(list)
    for record in assembled.records:
        records[record.station].append(record)
    taken_back, not_taken_back = _recoverable(assembled, screened_records)
    first_year, last_year = settings.screening.years or (-math.inf, math.inf)
    findings: list[Finding] = []
    for decision in settings.decisions:
        action, subject = _subject(decision)
        if action in ("station", "reviewed"):  # `choice_findings` and `apply_reviews` report these
            continue
        own = [record for record in records.get(subject, ()) if decision.covers(record.quantity.duration_minutes)]
        years, passed_over = set[int](), set[int]()
        if action == "include":
            years = _reached(decision, decision.every_year, taken_back)
            passed_over = _reached(decision, _between(decision), not_taken_back)
        for record in own if action == "exclude" else ():
            if not decisions.excludes(subject, minutes := record.quantity.duration_minutes):
                history = assembled.histories.get((subject, record.quantity))
                held = {*record.years.tolist(), *(history.years if history else ())}
                years |= {year for year in decision.every_year & held if first_year <= year <= last_year}
                passed_over |= held.intersection(_between(decision)) - decisions.excluded_years(subject, minutes)
        is_applied = bool(years if decision.years else own if action == "exclude" else decision in standing)
        findings += _report(decision, is_applied, years)
        if passed_over and not (action == "exclude" and _names_outliers(decision, own)):
            findings.append(_not_a_range(decision, len(passed_over)))
    return findings


def _recoverable(assembled: Assembled, screened: Iterable[StationRecord]) -> tuple[set[SetAsideKey], set[SetAsideKey]]:
    """Return the values that a reader or screening would set aside: those that were taken back, and the others."""
    taken_back, every = set(assembled.taken_back), set(assembled.not_taken_back)
    for record in screened:
        for year in record.wrong_years:
            key = record.station, record.quantity.duration_minutes, year
            (taken_back if year in record.years else every).add(key)
    return taken_back, every - taken_back


def _reached(decision: Decision, years: Container[int], values: Iterable[SetAsideKey]) -> set[int]:
    """Return those of these years in which one of the values has the station and duration of an `include`."""
    return {
        year
        for station, minutes, year in values
        if station == decision.include and decision.covers(minutes) and year in years
    }


def _between(decision: Decision) -> range:
    """Return the years between the decision's two, if it is written as `screening.years` writes a range."""
    match decision.years:
        case (int(first), int(last)):
            return range(first + 1, min(last, first + _LONGEST_RECORD))
    return range(0)


def _names_outliers(decision: Decision, records: Iterable[StationRecord]) -> bool:
    """Say whether all its years hold far values, as when it follows the advice of `outlier`."""
    far = {year for record in records for year in record.years[far_values(record.values)].tolist()}
    return decision.every_year <= far


def _not_a_range(decision: Decision, count: int) -> Finding:
    (first, last), (action, station) = decision.years, _subject(decision)
    message = (
        f'In the decision {action} = "{station}", years = [{first}, {last}] is two single years, and does not reach '
        f'the {counted(count, "value")} between them. For the range, write years = ["{first}-{last}"]. If only the two '
        "are meant, give each a decision of its own."
    )
    return codes.YEARS_NOT_A_RANGE(message, station=station, years=sorted(decision.every_year), action=action)


def _report(decision: Decision, is_applied: bool, years: set[int]) -> Iterator[Finding]:
    """Word one decision's findings. `years` are those of its years that matched a value."""
    action, subject = _subject(decision)
    where: dict[str, Any] = {"region": subject} if action == "region" else {"station": subject}
    at = "" if decision.duration is None else f" at {duration(decision.duration)}"
    about: dict[str, Any] = where | {"action": action, "decision_minutes": decision.duration}
    if is_applied:
        done = {
            "exclude": f"Left out {listed(sorted(years), 20)}" if years else "Left out",
            "include": f"Took back {listed(sorted(years), 20)}",
            "move": f"Moved to {decision.to}",
            "isolate": "Made a region of its own",
            "region": f"Fitted with {decision.distribution}",
        }
        yield codes.DECISION_APPLIED(f"{done[action]}{at}: {decision.reason}", **where)
    if unmatched := [each for each, span in zip(decision.years, decision.spans, strict=True) if years.isdisjoint(span)]:
        what = "value" if action == "exclude" else "value set aside for its flag"
        message = f'The decision {action} = "{subject}" matches no {what}{at} in {listed(unmatched, 20)}.'
        message += f" Check the id{', the duration' if at else ''} and the years."
        yield codes.UNUSED_DECISION(message, years=sorted(decision.every_year - years), **about)
    elif not is_applied:
        message = f'The decision {action} = "{subject}" matches nothing analysed{at}, or is overridden.'
        yield codes.UNUSED_DECISION(f"{message} Check the spelling and any leading zeros.", **about)


def _subject(decision: Decision) -> tuple[str, str]:
    """Return the decision's action, and the station, region or code that it names."""
    return decision.action, getattr(decision, decision.action)
