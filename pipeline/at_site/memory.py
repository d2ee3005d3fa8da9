"""Refuses at-site results that memory cannot hold, before any time is spent on them."""

from collections.abc import Sequence

from regfreq.config.errors import InputError
from regfreq.config.study import Study
from regfreq.pipeline.records.record import Record
from regfreq.pipeline.regional.memory import memory_limit

_PER_ROW = 350  # bytes; a run holds every row until it publishes
_PER_REPLICATED_NUMBER = 32  # an array of the replicates, and its working copies


def require_room(records: Sequence[Record], settings: Study) -> None:
    periods = len(settings.analysis.return_periods)
    rows = len(records) * len(settings.at_site.methods) * periods if settings.at_site else 0
    width = max(map(len, records), default=0)
    if settings.nonstationary:
        rows += sum(map(len, records)) * periods
        width *= periods
    replicates = 0 if settings.bounds.method == "none" else settings.bounds.replicates
    needed = _PER_ROW * rows + _PER_REPLICATED_NUMBER * replicates * width
    if needed > (limit := memory_limit()):
        raise InputError(
            f"[at_site] and [nonstationary] ask for {rows:,} quantiles. With these settings they need about "
            f"{needed / 1e9:,.1f} GB of memory, and there is {limit / 1e9:,.1f} GB. List fewer "
            "analysis.return_periods, lower bounds.replicates, or give these sections a study with fewer stations."
        )
