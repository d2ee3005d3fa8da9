"""Each station's quantiles from its own record. One station and method is one unit of work."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from regfreq.db.result import Result
from regfreq.db.rows import Finding, Note, SiteEstimate
from regfreq.lmcore.at_site import fit_at_site, longest_bounded_period
from regfreq.lmcore.errors import FitError
from regfreq.pipeline.at_site.memory import require_room
from regfreq.pipeline.at_site.quantiles import SiteWork, Wanted, compute_sites, no_fit, quantile_table
from regfreq.pipeline.execution.lifecycle import Session
from regfreq.pipeline.execution.units import Unit, digest_of
from regfreq.pipeline.findings.at_site import BEYOND_RECORD
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.records.record import Record

METHOD_VERSION = 3  # raise it with any change to these rows, so that stored ones are not reused


def estimate_at_sites(session: Session, records: Sequence[Record]) -> list[Result]:
    section = session.settings.at_site
    if section is None:
        return []
    require_room(records, session.settings)
    wanted = Wanted.of(session.settings, section.interval)
    work = [SiteWork(record, name, _unit(record, name, wanted)) for record in records for name in section.methods]
    session.findings.extend(_beyond_records(records, section.methods, max(wanted.return_periods)))
    return list(compute_sites(session, "at-site estimates", work))


def _beyond_records(records: Sequence[Record], methods: Sequence[str], longest: float) -> Iterator[Finding]:
    """One finding for each quantity, since at the usual return periods this is so at every station."""
    short = defaultdict(list)
    for record in records:
        if any(longest_bounded_period(method, len(record)) < longest for method in methods):
            short[record.quantity].append(record.station)
    for quantity, stations in short.items():
        message = (
            f"T = {longest:g} is longer than the record at {counted(len(stations), 'station')}: {listed(stations)}. "
            "Past a record's length a kernel's quantiles follow the largest value and the kernel's shape, and have "
            "no bounds."
        )
        yield quantity.tag(BEYOND_RECORD(message))


def _unit(record: Record, method: str, wanted: Wanted) -> Unit:
    digest = digest_of("at-site", METHOD_VERSION, method, wanted, record.quantity[:2], record.digest)
    iterates = method.startswith(("kernel", "ml:gev", "gml:gev"))
    cost = len(record) * (500 + wanted.replicates) * (100 if iterates else 5)
    return Unit(f"{record.station} {method}", digest, cost, partial(_estimate_rows, record, method, wanted))


def _estimate_rows(record: Record, method: str, wanted: Wanted, _map_blocks: object) -> Iterator[SiteEstimate | Note]:
    reach = longest_bounded_period(method, len(record))
    try:
        fit = fit_at_site(method, record.fitted_values(wanted.zeros))
        table, notes = quantile_table(fit, method, record, wanted, reach)
    except FitError as error:
        yield no_fit(method, error)
        return
    for period, cells in zip(wanted.return_periods, table.tolist(), strict=True):
        yield SiteEstimate(record.station, *record.quantity[:2], method, period, *cells)
    yield from notes
