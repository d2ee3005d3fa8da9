"""Puts each screened record in a region: by the study's method, then its flags, then its decisions."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from regfreq.config.study import Study
from regfreq.db.rows import Finding
from regfreq.pipeline.findings import regions as codes
from regfreq.pipeline.findings import screening
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.ingest.holdings import Holdings
from regfreq.pipeline.records.decisions import Decisions
from regfreq.pipeline.records.record import Quantity, Record
from regfreq.pipeline.regions.by_column import regions_by_column
from regfreq.pipeline.regions.region import Region


def form_regions(
    records: Sequence[Record],
    unscreened: Sequence[Record],
    holdings: Holdings,
    settings: Study,
    decisions: Decisions,
    findings: list[Finding],
) -> list[Region]:
    """In order of quantity and name. `unscreened` shows which regions screening emptied."""
    by_method = _by_method(holdings, settings)
    placed = by_method | _placed_by_hand(records, by_method, settings, decisions, findings)
    members: dict[tuple[Quantity, str], list[Record]] = defaultdict(list)
    for record in records:
        if record.station in placed:
            members[record.quantity, placed[record.station]].append(record)
        else:
            findings.append(record.tag(_no_region(record.station, holdings, settings)))
    findings.extend(_empty_regions(records, unscreened, by_method, set(members)))
    return [
        Region(name, quantity, tuple(group), tuple(record.station for record in group), family_group=name)
        for (quantity, name), group in sorted(members.items(), key=lambda item: (item[0][0][:2], item[0][1]))
    ]


def _by_method(holdings: Holdings, settings: Study) -> dict[str, str]:
    if settings.regions.method == "column":
        return regions_by_column(holdings.stations, settings.regions)
    return dict.fromkeys(holdings.stations, "all")


def _placed_by_hand(
    records: Sequence[Record],
    by_method: Mapping[str, str],
    settings: Study,
    decisions: Decisions,
    findings: list[Finding],
) -> dict[str, str]:
    taken = set(by_method.values())
    flagged = {record.station for record in records if record.years_flagged(settings.screening.isolate_flags)}
    placed = {}
    for station in dict.fromkeys(record.station for record in records):
        alone = f"station {station}" if station in taken else station
        if decision := decisions.placement(station):
            placed[station] = decision.to or alone
        elif station in flagged:
            placed[station] = alone
            message = "A region of its own, since a value has a flag in screening.isolate_flags."
            findings.append(screening.FLAG_ISOLATED(message, station=station, region=alone))
    return placed


def _no_region(station: str, holdings: Holdings, settings: Study) -> Finding:
    if station in holdings.described:
        return codes.NO_REGION(
            f'Its "{settings.regions.column}" is blank in the station table. Fill it in, or move it.'
        )
    return codes.NO_REGION("It is not in the station table. Add it there, or give it a region with a `move` decision.")


def _empty_regions(
    records: Sequence[Record],
    unscreened: Sequence[Record],
    by_method: Mapping[str, str],
    formed: set[tuple[Quantity, str]],
) -> list[Finding]:
    # A region whose stations were moved elsewhere has lost nothing.
    survived = formed | {(record.quantity, by_method.get(record.station)) for record in records}
    left_out = defaultdict(list)
    for record in unscreened:
        if record.station in by_method and (key := (record.quantity, by_method[record.station])) not in survived:
            left_out[key].append(record.station)
    return [
        quantity.tag(codes.EMPTY_REGION(f"All its stations were left out: {listed(stations)}.", region=name))
        for (quantity, name), stations in left_out.items()
    ]
