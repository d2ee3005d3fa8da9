"""Quantiles at places without a gauge, from a published analysis. Nothing here reads or writes a store."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from regfreq.config.errors import InputError
from regfreq.config.regions import check_attributes, split_attribute
from regfreq.db.rows import Finding, Station, UngaugedQuantile
from regfreq.lmcore.similarity import EARTH_RADIUS_KM
from regfreq.pipeline.errors import RunError
from regfreq.pipeline.estimators import ESTIMATORS
from regfreq.pipeline.estimators.protocol import ContinuousFit, Places, Quantiles
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import listed
from regfreq.pipeline.inputs.stations.details import GAUGE, attribute_names, find_column
from regfreq.pipeline.predict.duration_order import enforce_duration_order
from regfreq.pipeline.predict.extent import Extent
from regfreq.pipeline.predict.model import Model
from regfreq.pipeline.predict.same_stream import Areas, GaugeTransfer, disagreement
from regfreq.pipeline.records.record import Quantity
from regfreq.pipeline.regions.attributes import POSITION, read_attributes, require_attributes
from regfreq.pipeline.regions.locating import Gauges, locate, needed_attributes
from regfreq.pipeline.regions.methods import Assignment

_BORDER_KM = 0.5  # how far to look for another region


class _Estimates(NamedTuple):
    """The places of one variable and duration."""

    quantiles: Quantiles
    regions: Mapping[str, str]
    gauges: Mapping[str, str]
    """For each place that drew on a gauge, its id."""


def check_points(
    places: Sequence[Station],
    table: str,
    model: Model,
    run_id: int,
    attributes: Sequence[str] = (),
    area: str | None = None,
) -> None:
    """Refuse points, or columns to predict from, with which nothing could be estimated. `table` names their source."""
    keys, gauges = model.settings.regions, model.all_gauges
    if not any(isinstance(fit, ContinuousFit) for fit in model.fits.values()):
        require_attributes(places, needed_attributes(keys), key=f'The method "{keys.method}"', table=table)
    try:
        if attributes:
            check_attributes(tuple(attributes))
    except ValueError as error:
        raise InputError(f"--attribute: {error}.") from None
    for fit in model.fits.values():
        fit.attributes_for(places, attributes)
    for key, names in (("--attribute", attributes), ("--area", [area] if area else [])):
        require_attributes(gauges.details, names, key=key, table=f"the station table of run {run_id}")
        require_attributes(places, names, key=key, table=table)
    Areas.of(places, gauges, area)


def quantiles_at_places(
    model: Model,
    places: Sequence[Station],
    attributes: Sequence[str] = (),
    area: str | None = None,
    *,
    predictive: bool = True,
) -> tuple[list[UngaugedQuantile], list[Finding]]:
    """Ask each fit of the model for the places' quantiles, and put them in order across durations.

    A place names a gauge on its stream in its attribute `gauge`. `attributes` are those to predict from and `area` is
    the column of catchment areas, where the user chose them. Without `predictive`, a fit may leave that column blank.
    """
    areas = Areas.of(places, model.all_gauges, area)
    findings: list[Finding] = []
    found: dict[Quantity, _Estimates] = {}
    for quantity, network in model.networks.items():
        estimates, about = _estimate(model, quantity, places, attributes, GaugeTransfer(network, areas), predictive)
        findings += map(quantity.tag, about)
        if estimates:
            found[quantity] = estimates
    joined = model.joined({quantity: each.quantiles for quantity, each in found.items()})
    for quantity, (own, _, used) in found.items():
        alone = [place for place in places if place.station in own.row_of and place.station not in used]
        beside = GaugeTransfer(model.networks[quantity], areas)
        findings += map(quantity.tag, beside.nearby(alone, joined[quantity]))
    found = {quantity: found[quantity.nearest(found)] for quantity in joined}
    ordered, crossings = enforce_duration_order(joined, lambda quantity, place: found[quantity].regions.get(place, ""))
    details = {place.station: place for place in places}
    rows = [row for each in found for row in _rows(each, found[each]._replace(quantiles=ordered[each]), details)]
    return rows, findings + crossings


def require_estimates(rows: Sequence[UngaugedQuantile], findings: Sequence[Finding]) -> None:
    if not rows:
        first = next(finding for finding in findings if finding.code == codes.NOT_ESTIMATED.name)
        raise RunError(f"No place could be estimated. {first.station}: {first.message}")


def _estimate(
    model: Model,
    quantity: Quantity,
    places: Sequence[Station],
    named: Sequence[str],
    transfer: GaugeTransfer,
    predictive: bool,
) -> tuple[_Estimates | None, list[Finding]]:
    """Estimate the places for one variable and duration. The result is None where all are refused."""
    fit, gauges, settings = model.fits[quantity], transfer.network.gauges, model.settings
    written, is_continuous = fit.attributes_for(places, named), isinstance(fit, ContinuousFit)
    extent = gauges.prepared(Extent.of, written)
    refused = extent.reasons(places)
    if written != POSITION:
        refused |= gauges.prepared(Extent.of, POSITION).reasons(places)
    refused |= transfer.areas.unknown_gauges
    if not named and not quantity.as_depth:  # rain does not depend on a catchment
        refused |= transfer.areas.lacking
    findings = [codes.NOT_ESTIMATED(why, station=place) for place, why in refused.items()]
    if not (kept := [place for place in places if place.station not in refused]):
        return None, findings

    located = locate(kept, gauges, settings.regions, model.polygons)
    asked = Places(kept, located, written, predictive)
    own, about = fit.at_places(asked, settings.analysis.return_periods)
    kept = [place for place in kept if place.station in own.row_of]
    quantiles, used, of_gauges = transfer.apply(kept, own, written)
    findings += [*about, *of_gauges, *_regulated_gauges(model, quantity, used)]
    for place, why in extent.doubts(kept).items():
        findings.append(codes.OUTSIDE_RANGE(f"{why} Its index is an extrapolation.", station=place))
    if not ESTIMATORS[settings.analysis.estimator].serves_places:
        findings.append(
            codes.REGIONAL_PLACES("The estimator needs a gauge, so places have the regional method's quantiles.")
        )
    if not named:
        findings += _unused_attributes(places, gauges, [*written, settings.regions.column or ""], is_continuous)
    if settings.bounds.method != "none":
        findings += _missing_bounds(quantiles, located.regions)
    if not is_continuous:
        findings += [*located.findings, *_steps(model, quantity, gauges, asked._replace(details=kept), own)]
    return _Estimates(quantiles, located.regions, used), findings


def _regulated_gauges(model: Model, quantity: Quantity, used: Mapping[str, str]) -> Iterator[Finding]:
    for place, gauge in used.items():
        if (gauge, *quantity[:2]) in model.regulated:
            message = (
                f"It draws on gauge {gauge}, whose curve is fitted to regulated years. That holds only below the same "
                "dam, and cannot see a flood that fills the reservoir. The model's own share knows nothing of the dam. "
                f'For a place above it, leave "{GAUGE}" blank.'
            )
            yield codes.REGULATED_GAUGE(message, station=place)


def _unused_attributes(
    places: Sequence[Station], gauges: Gauges, written: Sequence[str], is_continuous: bool
) -> Iterator[Finding]:
    """Warn of each column of the places that has no effect, since it may be misnamed or mistyped."""
    used = {split_attribute(each)[0].casefold() for each in (*written, GAUGE)}
    key = "spatial.attributes" if is_continuous else "regions.attributes"
    cure = "Only a new run can add it." if is_continuous else "--attribute names those to use."
    for name in attribute_names(places):
        if name.casefold() in used:
            continue
        at_places, column = len(read_attributes(places, [name]).stations), find_column(name, gauges.columns)
        at_gauges = len(gauges.numbers[column].stations) if column else 0
        if not (at_places or at_gauges):
            continue
        if not at_places:
            why = "it holds no numbers at the places"
        elif 2 * at_gauges <= len(gauges):
            why = f"{at_gauges:,} of the {len(gauges):,} gauges have a number under that name"
        else:
            why = f"{key} does not list it"
        yield codes.UNUSED_ATTRIBUTE(f'The index does not depend on "{name}": {why}. {cure}')


def _steps(model: Model, quantity: Quantity, gauges: Gauges, places: Places, own: Quantiles) -> Iterator[Finding]:
    """Move each place a little to the north, south, east and west, and warn where another region gives other values."""
    regions, degrees = places.located.regions, np.degrees(_BORDER_KM / EARTH_RADIUS_KM)
    placed = [place for place in places.details if place.lon is not None and place.lat is not None]
    if not placed or (len(gauges.regions) == 1 and not model.polygons):
        return
    sides = [
        [_moved(place, east, north) for place in placed]
        for east, north in ((degrees, 0), (-degrees, 0), (0, degrees), (0, -degrees))
    ]
    # All four are located at once, so each needs an id of its own.
    numbered = [place._replace(station=f"{at} {place.station}") for at, side in enumerate(sides) for place in side]
    found = locate(numbered, gauges, model.settings.regions, model.polygons).regions
    warned: set[str] = set()
    beyond = "there, before [idf] joins the durations" if model.idf else "there"
    for at, side in enumerate(sides):
        there = {each.station: found.get(f"{at} {each.station}") for each in side if each.station not in warned}
        others = {place: region for place, region in there.items() if region and region != regions[place]}
        if not (crossed := [place for place in side if place.station in others]):
            continue
        asked = places._replace(details=crossed, located=Assignment(others, {}))
        across, _ = model.fits[quantity].at_places(asked, own.return_periods)
        for place in across.ids:
            if comparison := disagreement(own, place, across, place):
                warned.add(place)
                message = (
                    f'It is within {_BORDER_KM:g} km of the region "{others[place]}". {comparison} {beyond}. '
                    'The step comes from the regions alone: analysis.estimator = "spatial" has none.'
                )
                yield codes.REGION_STEP(message, station=place, region=regions[place])


def _moved(place: Station, east: float, north: float) -> Station:
    assert place.lon is not None and place.lat is not None
    return place._replace(lon=place.lon + east / math.cos(math.radians(place.lat)), lat=place.lat + north)


def _missing_bounds(quantiles: Quantiles, regions: Mapping[str, str]) -> Iterator[Finding]:
    for place, missing in zip(quantiles.ids, np.isnan(quantiles.lower), strict=True):
        if missing.any():
            periods = listed(f"{period:g}" for period in np.compress(missing, quantiles.return_periods))
            why = "its region has one gauge, the gauge that it names has none, or a growth factor is near zero"
            message = f"It has no bounds at T = {periods}: {why}."
            yield codes.NO_PLACE_BOUNDS(message, station=place, region=regions.get(place))


def _rows(quantity: Quantity, estimates: _Estimates, details: Mapping[str, Station]) -> Iterator[UngaugedQuantile]:
    found, regions, gauges = estimates
    for row, place in enumerate(found.ids):
        about = *quantity[:2], place, details[place].lon, details[place].lat, regions.get(place, "")
        index = found.index_values[row], *found.index_bounds[row]
        columns = (
            found.values[row],
            found.lower[row],
            found.upper[row],
            found.growth_factors[row],
            found.predictive[row],
        )
        for period, *values, factor, predictive in zip(found.return_periods, *columns, strict=True):
            rest = quantity.unit, *index, factor, predictive, gauges.get(place)
            yield UngaugedQuantile._make((*about, found.distributions[row], period, *values, *rest))
