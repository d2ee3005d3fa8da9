"""Reads what a study lists, and makes it what the study holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.config.secrets import redact
from regfreq.config.sources import Source
from regfreq.db.studies import StudySource, current_sources
from regfreq.db.versions import Version
from regfreq.pipeline.execution.lifecycle import Session
from regfreq.pipeline.execution.progress import log, report_progress
from regfreq.pipeline.findings import running
from regfreq.pipeline.ingest.guards import refuse_borrowed_name, refuse_sudden_loss
from regfreq.pipeline.ingest.holdings import STATIONS, VALUES, Holdings, hold
from regfreq.pipeline.ingest.versions import stations_version, values_version
from regfreq.pipeline.readers import Snapshot, list_inputs


@dataclass(frozen=True)
class IngestOptions:
    add: bool = False
    """Keep the sources that the study holds and does not list."""
    accept_loss: bool = False


def check_inputs_exist(study: LoadedStudy) -> None:
    """A quick refusal, before a database is made or a server is started."""
    for source in (*study.settings.sources, *_station_sources(study)):
        if source.on_error != "skip":
            list_inputs(source, study.folder)


def ingest(session: Session, options: IngestOptions) -> Holdings:
    """Store each source's version, then switch the study to them in one transaction."""
    with session.store.reading() as connection:
        before = current_sources(connection, session.stored.study_id)
    read = _read_listed(session, before)
    refuse_borrowed_name(session.study, session.stored, before, read)
    if not options.accept_loss:
        refuse_sudden_loss(before, read)
    if options.add:
        sources = _added(before, read)
    elif session.settings.sources:
        sources = read
    else:  # the study analyses what was ingested under its name
        sources = [source for source in before if source.role == VALUES or not read] + read
    if not any(source.role == VALUES for source in sources) and not options.add:
        raise InputError(_nothing_to_analyse(session))
    return session.runner.step("pin the sources", partial(hold, session, sources))


def _station_sources(study: LoadedStudy) -> list[Source]:
    return [Source(path=path) for path in study.settings.stations.path]


def _read_listed(session: Session, before: Sequence[StudySource]) -> list[StudySource]:
    readers: list[tuple[str, Source, Callable[[Snapshot], Version]]] = [
        (VALUES, source, partial(values_version, session.store, source=source)) for source in session.settings.sources
    ]
    for source in _station_sources(session.study):
        readers.append((STATIONS, source, partial(stations_version, session.store, tables=session.settings.stations)))
    read = []
    for role, source, version_of in readers:
        work = partial(_read_entry, session, role, source, version_of, before)
        read += session.runner.step(f"read {_written(source)}", work)
    return read


def _read_entry(
    session: Session,
    role: str,
    source: Source,
    version_of: Callable[[Snapshot], Version],
    before: Sequence[StudySource],
) -> list[StudySource]:
    entry = _entry(source, session.study)
    last_good = {each.location: each for each in before if each.entry == entry and each.role == role}
    try:
        inputs = list_inputs(source, session.study.folder)
    except InputError as error:
        return _skip(session, source, error, list(last_good.values()))
    read = []
    for done, each in enumerate(inputs):
        report_progress(f"read {_written(source)}", done, len(inputs))
        try:
            read.append(StudySource(role, entry, each.name, each.location, version_of(each.snapshot())))
        except InputError as error:
            read += _skip(session, source, error, [last_good[each.location]] if each.location in last_good else [])
    report_progress(f"read {_written(source)}", len(inputs), len(inputs))
    log.info("%s: %d read, with %d values", _written(source), len(read), sum(s.version.n_values for s in read))
    return read


def _skip(session: Session, source: Source, error: InputError, last_good: list[StudySource]) -> list[StudySource]:
    if source.on_error != "skip":
        raise error
    instead = "Its last good version was used." if last_good else "It has no earlier version, and was left out."
    session.findings.append(running.SOURCE_SKIPPED(f"{redact(str(error))} {instead}"))
    return last_good


def _written(source: Source) -> str:
    return redact(source.path or source.url or "")


def _entry(source: Source, study: LoadedStudy) -> str:
    """Tells a study's entries apart between runs: one file may be listed once for each of its sheets or columns."""
    written = _written(source)
    place = written if "://" in written else str((study.folder / written).absolute())
    return " | ".join(filter(None, [place, source.query, source.sheet, source.columns.value]))


def _added(before: Sequence[StudySource], read: Sequence[StudySource]) -> list[StudySource]:
    """A file that the study holds is replaced where it stands, so the order of precedence stays."""
    fresh = {(source.role, source.location): source for source in read}
    kept = [fresh.pop((source.role, source.location), source) for source in before]
    return kept + list(fresh.values())


def _nothing_to_analyse(session: Session) -> str:
    for finding in session.findings:
        return f"No source could be read. {finding.message}"
    return (
        f'The study "{session.study.name}" has no sources, and nothing was ingested under its name. '
        "List files under [[sources]], or give them to `regfreq ingest` with --study."
    )
