"""Puts each screened record in a region: by the study's method, then its flags, then its decisions."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, groupby

from regfreq.config.decisions import Decision
from regfreq.config.names import INDEX_FLOOD, PARTIAL_POOLING, REGIONAL_ESTIMATORS
from regfreq.config.regions import DEFAULT_ATTRIBUTES, DEFAULT_STATION_YEARS, Regions
from regfreq.config.study import Screening, Study
from regfreq.db.rows import Finding, Note
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs, bare_spelling
from regfreq.pipeline.records.decisions import Decisions
from regfreq.pipeline.records.record import Quantity, StationRecord
from regfreq.pipeline.records.regulation import regulated_years
from regfreq.pipeline.regions.attributes import POSITION, Attributes, read_attributes, require_attributes
from regfreq.pipeline.regions.methods import (
    Assignment,
    neighbourhoods,
    regions_by_cluster,
    regions_by_column,
    regions_by_polygons,
    require_column,
)

BY_ATTRIBUTES = ("cluster", "influence")
_NEED_A_REGION = (INDEX_FLOOD, PARTIAL_POOLING)
_TABLE = "the station table (--stations or [stations])"
_INFLUENCE_GROUP = ""  # no region has this name


@dataclass(frozen=True, eq=False)
class Region:
    """A region is the records of one quantity that are pooled, and the stations that take quantiles from them."""

    name: str
    quantity: Quantity
    members: tuple[StationRecord, ...]
    """These are the records that are pooled, in order of station."""
    serves: tuple[str, ...]
    """These are the members whose quantiles come from this region."""
    family_group: str
    """Regions of one variable that have the same group are given the same family by `auto`."""
    placements: Mapping[str, str]
    """This is `moved`, `isolated` or `unplaced`, for each served station that the study's method did not place."""

    @property
    def label(self) -> str:
        return self.quantity.label(self.name)

    @property
    def is_isolated(self) -> bool:
        return all(self.placements.get(station) == "isolated" for station in self.serves)

    @property
    def station_years(self) -> int:
        return sum(map(len, self.members))

    @property
    def digests(self) -> list[str]:
        """These are the digests of the members' years and values."""
        return [record.values_digest for record in self.members]

    def tag(self, finding: Finding) -> Finding:
        """Return the finding with this region, variable and duration filled in."""
        return self.quantity.tag(finding._replace(region=self.name))

    def reported(self, notes: Sequence[Note]) -> Iterator[Finding]:
        """Turn a stored result's notes into findings. A member that is not served is reported in its own region."""
        served = set(self.serves)
        return (self.tag(Finding(*note)) for note in notes if note.station is None or note.station in served)


def form_regions(
    records: Sequence[StationRecord], unscreened: Sequence[StationRecord], inputs: StudyInputs, settings: Study
) -> tuple[list[Region], list[Finding]]:
    """Form the regions of the screened `records`, in order of quantity and name.

    `unscreened` are the records before screening, which show the regions that it emptied.
    """
    keys, decisions = settings.regions, Decisions(settings.decisions)
    fixed = _fixed_regions(inputs, keys)
    flagged = _isolated_by_flags(records, settings.screening)
    ordered = sorted(records, key=lambda record: (record.quantity[:2], record.station))
    regions: list[Region] = []
    findings: list[Finding] = []
    # Rain gauges and river gauges are clustered apart, but a station's durations stay together.
    for variable, group in groupby(ordered, key=lambda record: record.quantity.variable):
        of_variable = list(group)
        stations = dict.fromkeys(record.station for record in of_variable)
        assigned, attributes = (fixed, None) if fixed else _by_attributes(variable, stations, inputs, keys)
        always_by_hand = set(stations)
        for quantity, same in groupby(of_variable, key=lambda record: record.quantity):
            of_quantity = list(same)
            decided = {s: d for s in stations if (d := decisions.placement(s, quantity.duration_minutes))}
            by_hand, isolated = _placed_by_hand(stations, flagged, assigned, keys, decided)
            always_by_hand &= by_hand.keys()
            findings += isolated
            placements = {each: "moved" if each in decided and decided[each].to else "isolated" for each in by_hand}
            findings.extend(each._replace(variable=variable) for each in _new_regions(by_hand, assigned, keys, decided))
            placed = {**assigned.regions, **by_hand}
            unplaced = [record for record in of_quantity if record.station not in placed]
            findings.extend(_no_region(record, assigned, inputs, settings) for record in unplaced)
            alike = [record for record in of_quantity if record.station in placed]
            pooled: dict[str, list[StationRecord]] = {}
            if attributes and keys.method == "influence":
                pool = [record for record in alike if record.station not in by_hand]
                pooled, too_few = neighbourhoods(pool, attributes, keys.station_years or DEFAULT_STATION_YEARS)
                findings += too_few
            regions += _regions(alike, placed, pooled, placements)
            if unplaced and settings.analysis.estimator not in _NEED_A_REGION:
                regions.append(_whole_network(unplaced, of_quantity, placements, set(placed.values())))
        findings.extend(
            finding._replace(variable=variable)
            for finding in assigned.findings
            if finding.station is None or (finding.station in stations and finding.station not in always_by_hand)
        )
    if fixed:
        findings.extend(_empty_regions(records, unscreened, fixed.regions, regions))
    if keys.method not in BY_ATTRIBUTES:  # those name their regions after stations, which have `similar_ids`
        by_method = fixed.regions if fixed else {}
        names = {by_method[record.station] for record in unscreened if record.station in by_method}
        findings.extend(_similar_names(names | {region.name for region in regions}))
    return regions, list(dict.fromkeys(findings))


def isolated_stations(records: Sequence[StationRecord], settings: Study) -> set[tuple[str, Quantity]]:
    """Return the records that are to be regions of their own, by a decision or else by their flags."""
    flagged, decisions = _isolated_by_flags(records, settings.screening), Decisions(settings.decisions)
    isolated = set()
    for record in records:
        decision = decisions.placement(record.station, record.quantity.duration_minutes)
        if decision.isolate if decision else record.station in flagged:
            isolated.add((record.station, record.quantity))
    return isolated


def _fixed_regions(inputs: StudyInputs, keys: Regions) -> Assignment | None:
    """Assign every station if the method places each one whatever the others are, or else return None."""
    stations = inputs.stations.values()
    if keys.method == "column":
        require_column(stations, keys.column or "")
        return regions_by_column(stations, keys)
    if keys.method == "polygons":
        require_attributes(stations, POSITION, key='regions.method = "polygons"', table=_TABLE)
        return regions_by_polygons(stations, inputs.polygons)
    return None if keys.method in BY_ATTRIBUTES else Assignment(dict.fromkeys(inputs.stations, "all"), {})


def _by_attributes(
    variable: str, stations: Collection[str], inputs: StudyInputs, keys: Regions
) -> tuple[Assignment, Attributes]:
    written = keys.attributes or DEFAULT_ATTRIBUTES
    require_attributes(inputs.stations.values(), written, key="regions.attributes", table=_TABLE)
    found = read_attributes([inputs.stations[station] for station in stations], written)
    if keys.method == "cluster":
        return regions_by_cluster(found, keys.count, variable), found
    return Assignment({station: station for station in found.stations}, found.gaps, list(found.findings())), found


def _isolated_by_flags(records: Sequence[StationRecord], keys: Screening) -> dict[str, Finding]:
    """Return the stations that `[screening]` isolates, each with the finding that says why."""
    flagged = codes.FLAG_ISOLATED("A region of its own, since a value has a flag in screening.isolate_flags.")
    regulated = codes.REGULATION_ISOLATED(
        'A region of its own, since its river is regulated: screening.regulated = "separate".'
    )
    return {record.station: flagged for record in records if record.years_flagged(keys.isolate_flags)} | {
        record.station: regulated for record in records if keys.regulated == "separate" and regulated_years(record)
    }


def _placed_by_hand(
    stations: Collection[str],
    flagged: Mapping[str, Finding],
    assigned: Assignment,
    keys: Regions,
    decided: Mapping[str, Decision],
) -> tuple[dict[str, str], list[Finding]]:
    """Return the region of each station that a decision or its flags place."""
    taken = set(assigned.regions.values())
    placed, findings = {}, []
    for station in stations:
        alone = f"station {station}" if station in taken and keys.method != "influence" else station
        if decision := decided.get(station):
            placed[station] = decision.to or alone
        elif station in flagged:
            placed[station] = alone
            findings.append(flagged[station]._replace(station=station, region=alone))
    return placed, findings


def _new_regions(
    by_hand: Mapping[str, str], assigned: Assignment, keys: Regions, decided: Mapping[str, Decision]
) -> Iterator[Finding]:
    """Warn of a move to a region that the method did not form.

    Several moves to one new name are taken as meant, unless the method may once have formed a region of that name.
    """
    formed = set(assigned.regions.values())
    if keys.method == "influence":
        formed -= set(by_hand)
    sizes = Counter(by_hand.values())
    for station, region in by_hand.items():
        is_moved = (decision := decided.get(station)) and decision.to
        if is_moved and region not in formed and (sizes[region] == 1 or keys.method in BY_ATTRIBUTES):
            message = (
                f'Method "{keys.method}" formed no region "{region}", so only stations placed by hand are in it. '
                f"Those that it formed are {listed(sorted(formed)) or 'none'}."
            )
            yield codes.NEW_REGION(message, station=station, region=region)


def _similar_names(names: Collection[str]) -> Iterator[Finding]:
    alike = defaultdict(list)
    for name in sorted(names):
        alike[bare_spelling(name) or name].append(name)
    for group in (group for group in alike.values() if len(group) > 1):
        spelled = listed(f'"{name}"' for name in group)
        message = f"{spelled} are taken as different regions. If they are one, spell them alike."
        yield codes.SIMILAR_REGIONS(message, region=group[0], names=group)


def _regions(
    records: Sequence[StationRecord],
    placed: Mapping[str, str],
    pooled: Mapping[str, Sequence[StationRecord]],
    placements: Mapping[str, str],
) -> Iterator[Region]:
    """Build the regions of one quantity. `pooled` has the neighbours in each region of influence."""
    served = defaultdict(list)
    for record in records:
        served[placed[record.station]].append(record)
    for name, own in sorted(served.items()):
        members = sorted({*own, *pooled.get(name, ())}, key=lambda record: record.station)
        group = _INFLUENCE_GROUP if name in pooled else name
        serves = tuple(record.station for record in own)
        by_hand = {station: placements[station] for station in serves if station in placements}
        yield Region(name, own[0].quantity, tuple(members), serves, group, by_hand)


def _whole_network(
    unplaced: Sequence[StationRecord], records: Sequence[StationRecord], placements: Mapping[str, str], taken: set[str]
) -> Region:
    """Return the region of the stations that have none. It pools all that are not isolated."""
    name = next(name for name in ("all" + " stations" * words for words in count()) if name not in taken)
    members = tuple(record for record in records if placements.get(record.station) != "isolated")
    serves = tuple(record.station for record in unplaced)
    return Region(name, members[0].quantity, members, serves, name, dict.fromkeys(serves, "unplaced"))


def _no_region(record: StationRecord, assigned: Assignment, inputs: StudyInputs, settings: Study) -> Finding:
    why = assigned.gaps[record.station] if record.station in inputs.described else "It is not in the station table."
    estimator = settings.analysis.estimator
    if estimator not in REGIONAL_ESTIMATORS:
        return record.tag(codes.NO_REGION(f"{why} The estimator {estimator} needs no region.").as_info())
    cure = "Mend the station table, or give it a region with a `move` decision."
    outcome = "" if estimator in _NEED_A_REGION else " It is pooled with the whole network."
    return record.tag(codes.NO_REGION(f"{why}{outcome} {cure}"))


def _empty_regions(
    records: Sequence[StationRecord],
    unscreened: Sequence[StationRecord],
    by_method: Mapping[str, str],
    formed: Sequence[Region],
) -> list[Finding]:
    # A region whose stations were moved elsewhere has lost nothing.
    survived = {(record.quantity, by_method.get(record.station)) for record in records}
    survived |= {(region.quantity, region.name) for region in formed}
    left_out = defaultdict(list)
    for record in unscreened:
        if record.station in by_method and (key := (record.quantity, by_method[record.station])) not in survived:
            left_out[key].append(record.station)
    return [
        quantity.tag(
            codes.EMPTY_REGION(f"All its stations were left out: {listed(stations)}.", region=name, stations=stations)
        )
        for (quantity, name), stations in left_out.items()
    ]
