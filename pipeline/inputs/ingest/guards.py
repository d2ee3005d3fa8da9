"""Refuses a change of sources that is more likely an accident than a wish, and warns of any smaller loss."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.db.browse import pointed_run, run_rows
from regfreq.db.result import load_rows
from regfreq.db.rows import Finding, RunSource, Station
from regfreq.db.store import Store
from regfreq.db.studies import StoredStudy, StudySource
from regfreq.db.versions import Series, Version, load_series
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, duration, listed
from regfreq.pipeline.inputs.ingest.study_inputs import VALUES, StudyInputs

_SeriesKey = tuple[str, str, int]
"""A series is known by its station, variable and duration."""


def refuse_borrowed_name(
    study: LoadedStudy, stored: StoredStudy, before: Sequence[StudySource], read: Sequence[StudySource]
) -> None:
    """Refuse unrelated files under a study's name, so that two called peaks.csv do not share one history."""
    held = [source for source in before if source.role == VALUES]
    offered = [source for source in read if source.role == VALUES]
    if study.named_after in (None, stored.named_after) or not held or not offered:
        return
    if _identities(held) & _identities(offered):
        return
    raise InputError(
        f'{study.named_after}: the study "{study.name}" already holds other files, such as {held[0].location}. '
        f"Give this one a name of its own with --study NAME, or replace those files with --study {study.name}."
    )


def _identities(sources: Sequence[StudySource]) -> set[str]:
    return {identity for source in sources for identity in (source.location, source.version.checksum)}


def refuse_sudden_loss(store: Store, before: Sequence[StudySource], after: Sequence[StudySource]) -> None:
    """Refuse a file, folder or glob that has lost over half its data, as a cut export or an emptied folder has."""
    sizes = _sizes(store, before, after)
    successors = _successors(before, after)
    had: Counter[tuple[str, str]] = Counter()
    has: Counter[tuple[str, str]] = Counter()
    for source in before:
        had[source.role, source.entry] += sizes[source.version]
        if (successor := successors.get(source)) is not None:
            _refuse_if_halved(successor.name, source.role, sizes[source.version], sizes[successor.version])
            if successor.entry != source.entry:
                had[source.role, source.entry] -= sizes[source.version]
    for source in after:
        has[source.role, source.entry] += sizes[source.version]
    for (role, entry), size in has.items():
        _refuse_if_halved(entry, role, had[role, entry], size)


def _successors(before: Sequence[StudySource], after: Sequence[StudySource]) -> dict[StudySource, StudySource]:
    """Map each earlier file to itself under the same entry, or else under a new entry.

    The entry is new when `ingest` names one file of a folder.
    """
    held = {(source.role, source.entry, source.location) for source in before}
    stayed = {(source.role, source.entry, source.location): source for source in after}
    moved = {(new.role, new.location): new for key, new in stayed.items() if key not in held}
    return {
        old: new
        for old in before
        if (new := stayed.get((old.role, old.entry, old.location)) or moved.get((old.role, old.location)))
    }


def _sizes(store: Store, before: Sequence[StudySource], after: Sequence[StudySource]) -> dict[Version, int]:
    """Count each version's values, or a station table's stations. Those are loaded only if a table has changed."""
    sizes = {source.version: source.version.n_values for source in (*before, *after)}
    old, new = ({source.version for source in sources if source.role != VALUES} for sources in (before, after))
    if old and old != new:
        with store.reading() as connection:
            stations = load_rows(connection, Station, [version.details_id for version in old | new])
        sizes |= {version: len(stations.get(version.details_id, ())) for version in old | new}
    return sizes


def _refuse_if_halved(name: str, role: str, had: int, has: int) -> None:
    if has < had / 2:
        raise InputError(
            f"{name}: it now gives {counted(has, 'value' if role == VALUES else 'station')}, where it gave {had:,}. "
            "Restore it, or if that is meant, run again with --accept-loss."
        )


def check_lost_stations(store: Store, study_name: str, inputs: StudyInputs) -> list[Finding]:
    """Warn of each station with values that the last published analysis's sources had, and these lack.

    The comparison is with that run and not with what the study holds, so no ingest or failed run can hide a loss.
    """
    current = {source.version.version_id for source in inputs.sources if source.role == VALUES}
    with store.reading() as connection:
        previous = pointed_run(connection, study_name, "analysis")
        if previous is None:
            return []
        pinned = run_rows(connection, previous.run_id, RunSource)
        gone = {each.version_id: each.name for each in pinned if each.role == VALUES and each.version_id not in current}
        earlier = load_series(connection, gone)
        present = _by_key(load_series(connection, current) if earlier else [], inputs.restored_ids)
    lost, lost_years = defaultdict(list), defaultdict(set)
    for series in earlier:
        key = _series_key(series, inputs.restored_ids)
        kept = (each.years.tolist() for each in present.get(key, ()))
        if years := sorted(set(series.years.tolist()).difference(*kept)):
            lost[key[0]].append(f"{_describe(series, years)} in {gone[series.version_id]}")
            lost_years[key[0]].update(years)
    remaining = {station for station, _, _ in present}
    return [
        codes.STATIONS_LOST(
            f"Station {station} {'has lost values' if station in remaining else 'is gone from the sources'}. Run "
            f"{previous.run_id} had {listed(parts, 3)}. If that is not meant, look for a missing or a cut file.",
            station=station,
            years=sorted(lost_years[station]),
            lost=parts,
        )
        for station, parts in sorted(lost.items())
    ]


def _series_key(series: Series, restored_ids: Mapping[str, str]) -> _SeriesKey:
    return restored_ids.get(series.station, series.station), series.variable, series.duration_minutes


def _by_key(all_series: Iterable[Series], restored_ids: Mapping[str, str]) -> dict[_SeriesKey, list[Series]]:
    groups = defaultdict(list)
    for series in all_series:
        groups[_series_key(series, restored_ids)].append(series)
    return groups


def _describe(series: Series, years: Sequence[int]) -> str:
    when = listed(years) if len(years) <= 4 else f"{len(years):,} years from {years[0]} to {years[-1]}"
    over = f" over {duration(series.duration_minutes)}" if series.duration_minutes else ""
    return f"its {series.variable}{over} for {when}"
