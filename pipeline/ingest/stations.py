"""Combines station tables, and joins ids that lost their leading zeros in a spreadsheet."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from regfreq.db.rows import Finding, Station
from regfreq.db.versions import StationRead
from regfreq.pipeline.findings import running
from regfreq.pipeline.findings.wording import counted, listed


@dataclass(frozen=True)
class CombinedStations:
    stations: dict[str, Station]
    described: frozenset[str]
    restored_ids: dict[str, str]
    findings: list[Finding]


def combine_stations(tables: Sequence[Sequence[Station]], read: Collection[StationRead]) -> CombinedStations:
    """A later table adds to and corrects an earlier one, cell by cell. A blank cell corrects nothing."""
    restored = _restore_in_data(read, {row.station for table in tables for row in table})
    with_data = {restored.get(key.station, key.station) for key in read}
    by_digits = _by_digits(with_data)
    findings = [_joined(short, real, "the data") for short, real in restored.items()]
    stations: dict[str, Station] = {}
    for table in tables:
        in_table = _restore_in_table([row.station for row in table], by_digits)
        findings += [
            _joined(short, real, "a station table") for short, real in in_table.items() if short not in restored
        ]
        for row in table:
            real = in_table.get(row.station, row.station)
            stations[real] = _corrected(stations[real], row) if real in stations else row._replace(station=real)
    described = frozenset(stations)
    if idle := sorted(described - with_data):
        message = f"No source has data for {counted(len(idle), 'listed station')}: {listed(idle)}."
        findings.append(running.STATIONS_WITHOUT_DATA(message))
    stations |= {station: Station(station, None, None, None, {}) for station in with_data - described}
    return CombinedStations(dict(sorted(stations.items())), described, restored, findings)


def _by_digits(ids: Iterable[str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for station in ids:
        if station.isdigit():
            groups[station.lstrip("0")].append(station)
    return groups


def _restore_in_data(read: Collection[StationRead], described: set[str]) -> dict[str, str]:
    in_file = {(key.version_id, key.station) for key in read if key.station.isdigit()}
    # 007, 07 and 7 in one file are three stations.
    spellings = Counter((version_id, station.lstrip("0")) for version_id, station in in_file)
    distinct = {digits for (_, digits), count in spellings.items() if count > 1}
    candidates = _by_digits(described)
    restored = {}
    for digits, ids in _by_digits({station for _, station in in_file}).items():
        fits = candidates.get(digits, [])
        shorter = [station for station in ids if station not in fits]
        if len(fits) == len(shorter) == 1 and len(shorter[0]) < len(fits[0]) and digits not in distinct:
            restored[shorter[0]] = fits[0]
    return restored


def _restore_in_table(ids: Sequence[str], with_data: dict[str, list[str]]) -> dict[str, str]:
    return {
        spelled[0]: fits[0]
        for digits, spelled in _by_digits(ids).items()
        if len(spelled) == len(fits := with_data.get(digits, [])) == 1 and len(spelled[0]) < len(fits[0])
    }


def _joined(short: str, real: str, where: str) -> Finding:
    message = f"The id {short} in {where} was taken as {real}, the only station that fits with leading zeros."
    return running.LEADING_ZEROS(message, station=real)


def _corrected(earlier: Station, later: Station) -> Station:
    lon, lat = (earlier.lon, earlier.lat) if later.lon is None or later.lat is None else (later.lon, later.lat)
    spelled = {name.casefold(): name for name in earlier.attributes}
    changes = {spelled.get(name.casefold(), name): cell for name, cell in later.attributes.items() if cell is not None}
    return Station(earlier.station, later.name or earlier.name, lon, lat, earlier.attributes | changes)
