"""Reads a study's polygons, and pins them so that a run can say, and use again, exactly what it had."""

from collections import defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy
from regfreq.config.regions import Regions
from regfreq.config.sources import Source
from regfreq.db.result import Result
from regfreq.db.rows import Finding, RegionPolygon, RunSource
from regfreq.db.store import Store
from regfreq.db.versions import NewVersion
from regfreq.pipeline.execution.work import digest_of
from regfreq.pipeline.findings.codes import DOUBTFUL_POLYGONS, from_source
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs import Snapshot, list_inputs, read_shapes
from regfreq.pipeline.inputs.document import naming
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs, store_version
from regfreq.pipeline.inputs.stations.details import find_column, region_name, suggest_column

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from pyproj import CRS


def check_polygons(study: LoadedStudy) -> None:
    """Refuse a layer that a run could not use."""
    if study.settings.regions.method == "polygons":
        _read(_snapshot(study), study.settings.regions)


def pin_polygons(store: Store, study: LoadedStudy, inputs: StudyInputs) -> tuple[StudyInputs, list[Finding]]:
    """Return the inputs with the polygons and their file's version, if `regions.method` is "polygons"."""
    keys = study.settings.regions
    if keys.method != "polygons":
        return inputs, []
    snapshot = _snapshot(study)
    rows, doubts = _read(snapshot, keys)
    outlines = Result.of(rows)
    options = keys.model_dump(mode="json", exclude={"method", "path"}, exclude_none=True)
    fingerprint = digest_of("polygons", snapshot.checksum, options, outlines.digest)
    version = store_version(store, NewVersion(fingerprint, snapshot.checksum, "polygons", options, outlines))
    findings = [from_source(doubt, snapshot.name) for doubt in doubts]
    source = Result.of([RunSource("regions", snapshot.name, version.version_id)])
    return replace(inputs, pinned=(*inputs.pinned, source, outlines), polygons=outlines.rows(RegionPolygon)), findings


def _snapshot(study: LoadedStudy) -> Snapshot:
    path = study.settings.regions.path
    first, *others = list_inputs(Source(path=path), study.folder)
    if others:
        raise InputError(f"regions.path must be one layer, and has {listed(each.name for each in (first, *others))}.")
    return first.snapshot()


def _read(snapshot: Snapshot, keys: Regions) -> tuple[list[RegionPolygon], list[Finding]]:
    """Read one row for each region, in order of name. Each feature left out or repaired gets a finding."""
    import shapely

    frame = read_shapes(snapshot, keys.layer)
    with naming(snapshot.name):
        names = _names(frame, keys)
        shapes = shapely.force_2d(frame.geometry.to_numpy())
        usable = (shapely.get_dimensions(shapes) == 2) & ~shapely.is_empty(shapes)
        if not usable.any():
            raise InputError("it has no polygons. Give the regions' outlines as areas, not as points or lines.")
        if not (names[usable] != "").any():
            raise InputError(f'its column "{keys.column}" is blank. Set regions.column to one that names the regions.')
        crs, doubts = _coordinate_system(frame[usable], keys.crs)
    doubts += _about(~usable, "no polygon", "Left out, as no polygon")
    doubts += _about(usable & (names == ""), "no name", f'Left out, for a blank "{keys.column}"')
    shapes = np.where(usable & (names != ""), shapes, None)
    if crs.is_geographic:
        joined = np.array([shape and _across_the_antimeridian(shape) for shape in shapes])
        doubts += _about(
            shapely.is_geometry(joined), "antimeridian", "Taken to cross the antimeridian, for an edge of over 180°"
        )
        shapes = np.where(shapely.is_geometry(joined), joined, shapes)
    broken = shapely.is_geometry(shapes) & ~shapely.is_valid(shapes)
    doubts += _about(broken, "invalid", "Repaired, for an invalid outline")
    shapes[broken] = shapely.make_valid(shapes[broken])
    mixed = shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION
    shapes[mixed] = shapely.buffer(shapes[mixed], 0)  # keeps the areas, and drops stray lines

    features = defaultdict(list)
    for at in np.flatnonzero(shapely.is_geometry(shapes)):
        features[names[at]].append(shapes[at])
    system = crs.to_string()
    collections = {name: shapely.geometrycollections(features[name]) for name in sorted(features)}
    return [RegionPolygon(name, system, each.wkb_hex) for name, each in collections.items()], doubts


def _names(frame: "GeoDataFrame", keys: Regions) -> np.ndarray:
    wanted = keys.column or ""
    columns = [name for name in frame.columns if name != frame.geometry.name]
    if (column := find_column(wanted, columns)) is None:
        raise InputError(f'it has no column "{wanted}", which regions.column names. {suggest_column(wanted, columns)}')
    cells = zip(frame[column].tolist(), frame[column].isna(), strict=True)
    return np.array(["" if is_blank else region_name(cell, keys.prefix) for cell, is_blank in cells], dtype=object)


def _coordinate_system(frame: "GeoDataFrame", given: str | None) -> tuple["CRS", list[Finding]]:
    import pyproj

    west, south, east, north = frame.total_bounds
    are_angles = max(-west, east) <= 361 and max(-south, north) <= 91
    # GeoJSON claims degrees whatever it holds, and a GeoPackage may name a system that is not of the Earth.
    own = frame.crs if frame.crs and (frame.crs.is_projected or (frame.crs.is_geographic and are_angles)) else None
    try:
        asked = pyproj.CRS.from_user_input(given) if given else None
    except pyproj.exceptions.CRSError:
        raise InputError(f'regions.crs = "{given}" is no known coordinate system. Write it like "EPSG:5070".') from None
    if own and asked and not own.equals(asked, ignore_axis_order=True):
        raise InputError(f"it names its own coordinate system, {own.name}, and regions.crs another. Remove that key.")
    crs = own or asked or pyproj.CRS("EPSG:4326")
    if not (crs.is_projected or (crs.is_geographic and are_angles)):
        raise InputError('its coordinates are not degrees. Name their system with regions.crs, such as "EPSG:5070".')
    assumed = DOUBTFUL_POLYGONS(
        "It names no coordinate system, so WGS 84 is assumed. See regions.crs.", reason="no system"
    )
    return crs, [] if own or asked else [assumed]


def _across_the_antimeridian(shape: Any) -> Any:
    """Return the shape with longitudes from 0 to 360 if that mends an edge of over 180°, or else None."""
    import shapely

    def leaps(candidate: Any) -> bool:
        rings = shapely.get_rings(shapely.get_parts(candidate))
        points, ring = shapely.get_coordinates(rings, return_index=True)
        # An edge that ends on the antimeridian belongs to a shape that was cut there.
        inland = np.abs(points[:, 0]) != 180
        return bool(((np.abs(np.diff(points[:, 0])) > 180) & (np.diff(ring) == 0) & inland[1:] & inland[:-1]).any())

    if shape.bounds[2] - shape.bounds[0] <= 180 or not leaps(shape):
        return None
    shifted = shapely.transform(shape, lambda points: np.column_stack([points[:, 0] % 360, points[:, 1]]))
    return None if leaps(shifted) else shifted


def _about(features: np.ndarray, reason: str, what: str) -> list[Finding]:
    numbers = np.flatnonzero(features) + 1
    return (
        [DOUBTFUL_POLYGONS(f"{what}: feature {listed(numbers)}.", reason=reason, features=numbers)]
        if len(numbers)
        else []
    )
