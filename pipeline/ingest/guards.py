"""Refuses a change of sources that is more likely an accident than a wish."""

from collections import Counter
from collections.abc import Sequence

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.db.studies import StoredStudy, StudySource
from regfreq.pipeline.ingest.holdings import VALUES


def refuse_borrowed_name(
    study: LoadedStudy, stored: StoredStudy, before: Sequence[StudySource], read: Sequence[StudySource]
) -> None:
    """Two unrelated files called peaks.csv must not become one study's history."""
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


def refuse_sudden_loss(before: Sequence[StudySource], read: Sequence[StudySource]) -> None:
    """A cut export or an emptied folder must not withdraw data. Each file is judged, and each folder or glob."""
    had, has = _sizes(before), _sizes(read)
    for (entry, name), size in has.items():
        if size < had[entry, name] / 2:
            raise InputError(
                f"{name or entry}: it now gives {size:,} values, where it gave {had[entry, name]:,}. "
                "Restore it, or if that is meant, run again with --accept-loss."
            )


def _sizes(sources: Sequence[StudySource]) -> Counter[tuple[str, str]]:
    sizes: Counter[tuple[str, str]] = Counter()
    for source in sources:
        sizes[source.entry, source.name] += source.version.n_values
        sizes[source.entry, ""] += source.version.n_values
    return sizes
