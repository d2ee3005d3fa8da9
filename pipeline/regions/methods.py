"""The methods that give stations their regions: a column, polygons, clusters and regions of influence."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.regions import Regions
from regfreq.db.rows import Finding, RegionPolygon, Station
from regfreq.lmcore.similarity import EARTH_RADIUS_KM, MEAN_SIZES, ClusterCount, regions_of_influence, ward_tree
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.stations.details import attribute_names, find_column, region_name, suggest_column
from regfreq.pipeline.records.record import StationRecord
from regfreq.pipeline.regions.attributes import Attributes

# A change of coordinate system moves a station on a border by a hair, and must not drop it between two polygons.
_BORDER_METRES = 0.01


class Assignment(NamedTuple):
    """An assignment is what one method makes of some stations, before any decision is applied."""

    regions: Mapping[str, str]
    """This gives the region of each station that has one."""
    gaps: Mapping[str, str]
    """For each of the other stations, this has a sentence that says why it has none."""
    findings: Sequence[Finding] = ()


def require_column(stations: Collection[Station], wanted: str) -> None:
    """Refuse a `regions.column` that the station table does not have."""
    columns = _columns(stations)
    if find_column(wanted, columns):
        return
    if not attribute_names(stations):
        raise InputError(f'regions.column = "{wanted}" needs a station table. Give one with --stations or [stations].')
    cure = suggest_column(wanted, columns)
    raise InputError(f'regions.column = "{wanted}": the station table has no such column. {cure}')


def regions_by_column(stations: Collection[Station], settings: Regions) -> Assignment:
    """Give each station the region that its cell in `regions.column` names."""
    column = find_column(settings.column or "", _columns(stations)) or ""
    cells = {row.station: {"station": row.station, "name": row.name, **row.attributes}.get(column) for row in stations}
    names = {station: region_name(cell, settings.prefix) for station, cell in cells.items()}
    return Assignment(
        {station: name for station, name in names.items() if name},
        {station: f'Its "{settings.column}" is blank.' for station, name in names.items() if not name},
    )


def _columns(stations: Collection[Station]) -> list[str]:
    return [*attribute_names(stations), "station", "name"]


class _Hit(NamedTuple):
    region: str
    shape: Any
    point: Any


def regions_by_polygons(stations: Collection[Station], polygons: Sequence[RegionPolygon]) -> Assignment:
    """Give each station the region of the polygon that holds it.

    The join is made in the polygons' own coordinate system, where their edges are straight.
    """
    import shapely

    shapes, owners, crs, projection = _layer(tuple(polygons))
    located = [row for row in stations if row.lon is not None and row.lat is not None]
    points = _points(located, crs, projection)
    unit = crs.axis_info[0].unit_conversion_factor * (1000 * EARTH_RADIUS_KM if crs.is_geographic else 1)
    reach = _BORDER_METRES / unit

    hits = defaultdict(list)
    # The polygons query the points, so that each outline is prepared once.
    for shape, point in shapely.STRtree(points).query(shapes, predicate="dwithin", distance=reach).T.tolist():
        hit = _Hit(polygons[owners[shape]].region, shapes[shape], points[point])
        hits[located[point % len(located)].station].append(hit)
    chosen = {station: _choose_polygon(station, found, reach) for station, found in hits.items()}
    gaps = {
        row.station: "It has no position."
        if row.lon is None or row.lat is None
        else f"At lon {row.lon:.6g} and lat {row.lat:.6g}, it lies in no polygon."
        for row in stations
        if row.station not in hits
    }
    regions = {station: region for station, (region, _) in chosen.items()}
    return Assignment(regions, gaps, [finding for _, finding in chosen.values() if finding])


@lru_cache(maxsize=4)
def _layer(polygons: tuple[RegionPolygon, ...]) -> tuple[Any, Any, Any, Any]:
    """Return the polygons' parts, the polygon of each, their coordinate system, and the projection into it."""
    import pyproj
    import shapely

    shapes, owners = shapely.get_parts(shapely.from_wkb([each.wkb for each in polygons]), return_index=True)
    crs = pyproj.CRS(polygons[0].crs)
    return shapes, owners, crs, pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True)


def _points(stations: Sequence[Station], crs: Any, projection: Any) -> np.ndarray:
    """Project the stations. In degrees each comes three times, 360 apart, as a layer may count from 0 to 360."""
    import shapely

    lon, lat = [row.lon for row in stations], [row.lat for row in stations]
    x, y = np.array(projection.transform(lon, lat), dtype=float)
    if crs.is_geographic:
        x, y = np.concatenate([x, x + 360, x - 360]), np.tile(y, 3)
    points = shapely.points(x, y)
    points[~(np.isfinite(x) & np.isfinite(y))] = None  # the projection does not reach there
    return points


def _choose_polygon(station: str, hits: Sequence[_Hit], reach: float) -> tuple[str, Finding | None]:
    """Choose the smallest of overlapping polygons, and on a shared border the first by name."""
    names = sorted({hit.region for hit in hits})
    if len(names) == 1:
        return names[0], None
    if any(hit.shape.contains(hit.point.buffer(reach)) for hit in hits):
        region = min(hits, key=lambda hit: (float(f"{hit.shape.area:.6g}"), hit.region)).region
        message = f"It lies in the polygons of {listed(names)}, and was given the smallest, {region}."
    else:
        region = names[0]
        message = f"It lies on the border of {listed(names)}, and was given the first by name, {region}."
    return region, codes.AMBIGUOUS_REGION(message, station=station, region=region)


def regions_by_cluster(attributes: Attributes, count: int | None, variable: str) -> Assignment:
    """Group the stations by Ward's clustering of their attributes, into `count` clusters or a natural number.

    A cluster is named after its first station, since a number would pass to another cluster when the data change.
    """
    stations = attributes.stations
    if not stations:
        return Assignment({}, attributes.gaps)
    tree = ward_tree(attributes.coordinates)
    if count and count > tree.places:
        raise InputError(
            f"regions.count = {count}, but only {counted(tree.places, 'station')} with distinct attributes passed "
            f'screening for the variable "{variable}". Lower it, or remove it to have it chosen.'
        )
    natural = tree.natural_count()
    firsts = tree.cut(count or natural.chosen).tolist()
    findings = list(attributes.findings())
    if count is None:
        sizes = Counter(firsts).values()
        findings.append(
            codes.CLUSTER_COUNT(f"{_explain_count(natural, min(sizes), max(sizes))} regions.count sets another.")
        )
    regions = {station: f"cluster {stations[first]}" for station, first in zip(stations, firsts, strict=True)}
    return Assignment(regions, attributes.gaps, findings)


def _explain_count(count: ClusterCount, smallest: int, largest: int) -> str:
    if count.chosen == 1:
        return f"Formed one cluster, since there are too few distinct stations for two of {MEAN_SIZES[0]} each."
    return (
        f"Formed {count.chosen:,} clusters, of {smallest:,} to {largest:,} stations. Counts from {count.fewest:,} to "
        f"{count.most:,} were compared, to have {MEAN_SIZES[0]} to {MEAN_SIZES[1]} stations in a cluster on average. "
        f"At this one the cost of merging jumps most: the next merge would add {count.jump:.3g} times as much spread "
        "as the last."
    )


def neighbourhoods(
    pool: Sequence[StationRecord], attributes: Attributes, station_years: int
) -> tuple[dict[str, list[StationRecord]], list[Finding]]:
    """Give each station its region of influence: its nearest neighbours, until they hold `station_years` values.

    `pool` has records of one quantity, and all their stations are in `attributes`.
    """
    if not pool:
        return {}, []
    row_of = {station: row for row, station in enumerate(attributes.stations)}
    sites = attributes.coordinates[[row_of[record.station] for record in pool]]
    years = np.array([len(record) for record in pool])
    regions = zip(pool, regions_of_influence(sites, years, station_years), strict=True)
    members = {record.station: [pool[row] for row in rows.tolist()] for record, rows in regions}
    message = (
        f"regions.station_years asks for {station_years:,} values, and all the stations hold {years.sum():,}. "
        "So every station's region has them all."
    )
    return members, [
        pool[0].quantity.tag(codes.FEW_STATION_YEARS(message, asked=station_years))
    ] if years.sum() < station_years else []
