"""Closes the warnings that the analyst has reviewed, and holds a run that has open ones of the kinds in `hold_on`.

Each warning carries checksums of the values behind it, and a `reviewed` decision closes it only while it has the
checksums that were reviewed. Those are the decision's `checksum`, which gives the same answer in any store. Without
that key they are the ones that the decision met in its first run, which the store remembers.
"""

import hashlib
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache

from regfreq.config.decisions import Decision
from regfreq.config.load import LoadedStudy
from regfreq.db.browse import study_rows
from regfreq.db.result import Result
from regfreq.db.rows import Finding, Review
from regfreq.db.store import Store
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import duration, listed, quoted, tally
from regfreq.pipeline.records.record import StationRecord
from regfreq.pipeline.regions.forming import Region


class Checksums:
    """Computes the checksums of the values behind a warning, from the records as they were read.

    A warning about single values has one for each of its years, of the station's values in that year. One about a
    station or a region has one such as "2020-1a2b3c4d", of all its values up to that year, so that a review outlasts
    the years that are added later. Any other has one of its fields. None depends on the wording.
    """

    def __init__(self, records: Sequence[StationRecord], regions: Sequence[Region]) -> None:
        self._records: dict[str | None, list[StationRecord]] = defaultdict(list)
        for record in filter(len, records):
            self._records[record.station].append(record)
        self._members: dict[str | None, set[str]] = defaultdict(set)
        for region in regions:
            self._members[region.name].update(record.station for record in region.members)
        self._of_values = cache(self._digest_values)
        self._of_subject = cache(self._digest_subject)

    def of(self, finding: Finding) -> list[str]:
        if finding.code in codes.ABOUT_VALUES:
            return [self._of_values(finding.station, year, year) for year in finding.every_year]
        is_of_records = finding.station in self._records if finding.station else finding.region in self._members
        if is_of_records and finding.code not in codes.ABOUT_A_CHANGE:
            return [self._of_subject(finding.station, None if finding.station else finding.region)]
        return [_short_digest(finding.station, finding.stations, finding.years, finding.figures)]

    def is_among(self, finding: Finding, checksum: str, reviewed: Collection[str]) -> bool:
        """Say whether one of a warning's checksums was reviewed, or would have been without the years added since."""
        if checksum in reviewed or _checksum_in_release_2(finding) in reviewed:
            return True
        if "-" not in checksum:
            return False
        ends = {int(match[1]) for each in reviewed if (match := re.fullmatch(r"([0-9]{1,4})-\w+", each))}
        region = None if finding.station else finding.region
        return any(self._of_subject(finding.station, region, end) in reviewed for end in ends)

    def _digest_subject(self, station: str | None, region: str | None, end: int | None = None) -> str:
        stations = [station] if station else sorted(self._members[region])
        if end is None:
            end = max(int(record.years[-1]) for each in stations for record in self._records[each])
        return f"{end}-{_short_digest(*(self._of_values(each, 0, end) for each in stations))}"

    def _digest_values(self, station: str | None, first: int, last: int) -> str:
        parts = []
        for record in self._records[station]:
            if (within := (record.years >= first) & (record.years <= last)).any():
                parts.append((record.quantity[:2], record.years[within].tolist(), record.values[within].tolist()))
        return _short_digest(station, parts)


def apply_reviews(
    store: Store, study: LoadedStudy, findings: Sequence[Finding], checksums: Checksums
) -> tuple[list[Finding], Result]:
    """Return the findings with their checksums and the reviewed ones as info, and what the store is to remember.

    If one that `publishing.hold_on` lists is still open, whatever its severity, a last finding holds the run.
    """
    hold_on, decisions = study.settings.publishing.hold_on, [each for each in study.settings.decisions if each.reviewed]
    named = {*hold_on, *(each.reviewed for each in decisions)}
    marked = []
    for finding in dict.fromkeys(findings):
        can_be_reviewed = finding.severity == "warning" or (finding.severity == "info" and finding.code in named)
        marked.append(finding._replace(checksum=",".join(checksums.of(finding))) if can_be_reviewed else finding)
    with store.reading() as connection:
        remembered = dict(reversed(study_rows(connection, study.name, Review))) if decisions else {}
    reviews, rows, unused = _match(decisions, [each for each in marked if each.checksum], remembered)

    after, holding = [], []
    for finding in marked:
        reported, is_closed = (
            _after_review(finding, reviews[finding], checksums) if finding in reviews else (finding, False)
        )
        after.append(reported)
        if finding.code in hold_on and not is_closed:
            holding.append(finding)
    return [*after, *unused, *_hold(holding)], Result.of(rows)


def _match(
    decisions: Sequence[Decision], findings: Sequence[Finding], remembered: Mapping[str, str]
) -> tuple[dict[Finding, list[tuple[Decision, Collection[str]]]], list[Review], list[Finding]]:
    """Return each finding's reviews with the checksums that they close, a row for each review, and the unused ones."""
    about = defaultdict(list)
    for finding in findings:
        for subject in {(finding.station, None), (None, finding.region)} - {(None, None)} or {(None, None)}:
            about[finding.code, *subject].append(finding)
    reviews: dict[Finding, list[tuple[Decision, Collection[str]]]] = defaultdict(list)
    rows, unused = [], []
    for decision in decisions:
        code = decision.reviewed or ""
        candidates = about.get((code, decision.station, None if decision.station else decision.region), ())
        matched = [each for each in candidates if _named_checksums(decision, each)]
        met = ",".join(sorted({checksum for each in matched for checksum in _named_checksums(decision, each)}))
        key = hashlib.sha256(decision.model_dump_json(exclude_defaults=True).encode()).hexdigest()
        rows.append(Review(key, ",".join(decision.checksum) or remembered.get(key, met)))
        for finding in matched:
            reviews[finding].append((decision, set(rows[-1].checksums.split(","))))
        if not matched:
            is_warning = code in codes.CODES and codes.CODES[code].severity == "warning"
            unused.append(_unused(decision) if is_warning else _unused(decision).as_info())
    return reviews, rows, unused


def _hold(holding: Sequence[Finding]) -> Iterator[Finding]:
    if holding:
        names = sorted({name for each in holding if (name := each.station or each.region)})
        yield codes.RUN_HELD(
            f"The run is held, and is not published: it has {tally(each.code for each in holding)}"
            f"{f' at {listed(names)}' if names else ''}, which publishing.hold_on lists. Correct the data, or add "
            "`exclude` or `reviewed` decisions, and run the study again."
        )


def _named_checksums(decision: Decision, finding: Finding) -> list[str]:
    """Return those of a warning's checksums that the decision's region, duration and years reach."""
    checksums = (finding.checksum or "").split(",")
    if not decision.covers(finding.duration_minutes) or decision.region not in (None, finding.region):
        return []
    if not decision.years:
        return checksums
    if finding.code in codes.ABOUT_VALUES:
        return [each for year, each in zip(finding.every_year, checksums, strict=True) if year in decision.every_year]
    return [] if decision.every_year.isdisjoint(finding.every_year) else checksums


def _after_review(
    finding: Finding, reviews: Sequence[tuple[Decision, Collection[str]]], checksums: Checksums
) -> tuple[Finding, bool]:
    """Return the finding with a word on its reviews, and whether they close it."""
    own = (finding.checksum or "").split(",")
    named, reasons = set(), {}
    for decision, reviewed in reviews:
        for checksum in _named_checksums(decision, finding):
            named.add(checksum)
            if checksums.is_among(finding, checksum, reviewed):
                reasons[checksum] = decision.reason
    if reasons.keys() == set(own):
        why = "; ".join(dict.fromkeys(reasons.values()))
        return finding._replace(severity="info", message=f"{finding.message} Reviewed: {why}"), True
    if changed := sorted(named - reasons.keys()):
        note = (
            "The values behind it are not those that were reviewed. To close it again, add a `reviewed` decision with "
            f"checksum = {quoted(changed)}."
        )
    else:
        left = [year for year, each in zip(finding.every_year, own, strict=True) if each not in named]
        note = f"It stays open, since no review names {listed(left, 20)}."
    return finding._replace(message=f"{finding.message} {note}"), False


def _unused(decision: Decision) -> Finding:
    scope = f" in {listed(decision.years, 20)}" if decision.years else ""
    scope += "" if decision.duration is None else f" at {duration(decision.duration)}"
    cure = (
        "Check the id, or remove the decision."
        if decision.station or decision.region
        else "Name its `station` or `region`."
    )
    message = f'The decision reviewed = "{decision.reviewed}" matches no such warning{scope}. {cure}'
    return codes.UNUSED_DECISION(message, station=decision.station, region=decision.region)


def _checksum_in_release_2(finding: Finding) -> str:
    """Studies and stores hold reviews of 0.2.0, whose checksum for a warning about no record was of its message."""
    return _short_digest(finding.station, re.sub(r"\b(lines?|[Rr]un) \d+", "", finding.message))


def _short_digest(*parts: object) -> str:
    return hashlib.sha256(quoted(parts).encode()).hexdigest()[:8]
