"""Carries a gauge's published quantiles to a place on the same stream, and warns of a gauge that a place ignores.

The rule is the US Geological Survey's. With r the place's area over the gauge's, between 0.5 and 1.5, and b the
model's exponent of area, the place gets

    (1 − w) · gauge's quantile · rᵇ  +  w · the model's own quantile there,    where w = 2 |r − 1|.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import scipy  # its slow parts load on first use

from regfreq.config.errors import InputError
from regfreq.db.rows import Finding, Station
from regfreq.lmcore.errors import FitError
from regfreq.lmcore.similarity import on_globe
from regfreq.pipeline.estimators.protocol import Fit, Quantiles
from regfreq.pipeline.estimators.regression import GaugeIndices
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import amount, listed
from regfreq.pipeline.inputs.stations.details import GAUGE
from regfreq.pipeline.regions.attributes import POSITION, area_columns, read_attributes
from regfreq.pipeline.regions.locating import Gauges, with_zeros

_AREA_REACH = 0.5  # the gauge counts while the place's area is within this share of its own
_SAME_STREAM_KM = 10.0
_SAME_SITE_KM = 1.0
_AGREEMENT = 0.02  # quantiles that differ by less than this share are not worth a warning
_WEIGHED = ("index_values", "values", "predictive", "lower", "upper", "rmse", "index_bounds")


@dataclass(frozen=True)
class Areas:
    """The catchment areas of some places and a model's gauges, and the gauges that the places name. All are by id."""

    column: str | None
    """It is None where the places and the gauges share no area."""
    of_place: Mapping[str, float]
    of_gauge: Mapping[str, float]
    lacking: Mapping[str, str]
    """A sentence for each place that has no area, though most gauges have one."""
    gauge_of: Mapping[str, str]
    unknown_gauges: Mapping[str, str]
    """A sentence for each place that names a gauge which the model does not have."""

    @classmethod
    def of(cls, places: Sequence[Station], gauges: Gauges, chosen: str | None) -> Self:
        """Read the `chosen` column, or else the one of `area_columns` that the places and the gauges share."""
        at_gauges, usual = gauges.prepared(gauge_areas, chosen)
        at_places = {name: _positive(places, name) for name in at_gauges}
        shared = [name for name in at_gauges if at_places[name] and at_gauges[name]]

        ids = gauges.ids
        cells = {each.station: str(each.attributes.get(GAUGE, "")).strip() for each in places}
        named = {p: s if s in ids else with_zeros(s.removesuffix(".0"), ids) for p, s in cells.items() if s}
        if named and len(shared) > 1:
            raise InputError(f"A gauge is carried to a place by one area. Choose with --area: {listed(shared)}.")
        unknown = f'names no gauge of this analysis. Correct its "{GAUGE}", or leave that blank.'
        column = next(iter(shared), None)
        return cls(
            column,
            at_places[column] if column else {},
            at_gauges[column] if column else {},
            _lacking([each for each in places if not any(each.station in at_places[name] for name in usual)], usual),
            {place: gauge for place, gauge in named.items() if gauge in ids},
            {place: f'"{cells[place]}" {unknown}' for place, gauge in named.items() if gauge not in ids},
        )

    def ratio(self, place: str, gauge: str) -> float | None:
        """The place's area over the gauge's, if both have one."""
        return (
            self.of_place[place] / self.of_gauge[gauge] if place in self.of_place and gauge in self.of_gauge else None
        )


def _positive(rows: Sequence[Station], name: str) -> dict[str, float]:
    read = read_attributes(rows, [name])
    return {row: value for row, value in zip(read.stations, read.values[:, 0].tolist(), strict=True) if value > 0}


def gauge_areas(gauges: Gauges, chosen: str | None) -> tuple[dict[str, dict[str, float]], list[str]]:
    """Return the areas in each column that may hold them, the fullest first, and the columns that most gauges fill."""
    names = [chosen] if chosen else area_columns(gauges.columns)
    found = dict(sorted(((name, _positive(gauges.details, name)) for name in names), key=lambda each: -len(each[1])))
    return found, [name for name, areas in found.items() if 2 * len(areas) > len(gauges)]


def _lacking(places: Sequence[Station], columns: Sequence[str]) -> dict[str, str]:
    if not columns:
        return {}
    cure = (
        f'The gauges have that area, and a flood depends on it. Give it in a column "{columns[0]}", in their unit, or '
        "name what to predict from with --attribute."
    )
    return {place: f"{gap} {cure}" for place, gap in read_attributes(places, [f"log:{columns[0]}"]).gaps.items()}


@dataclass(frozen=True, eq=False)
class PublishedGauges:
    """The gauges that have quantiles of one variable and duration. A model keeps them from one place to the next."""

    fit: Fit
    gauges: Gauges
    published: Quantiles
    """Their quantiles as the run published them, whatever their method."""
    carried: Quantiles
    """Those that a place takes from them. Under `[idf]` they are each duration's own."""
    indices: GaugeIndices


def on_ground(gauges: Gauges) -> tuple[Sequence[str], Any]:
    """Return the ids of the gauges that have a position, and a k-d tree of those positions in km."""
    placed = read_attributes(gauges.details, POSITION)
    return placed.stations, scipy.spatial.KDTree(on_globe(placed.values))


@dataclass(frozen=True, eq=False)
class GaugeTransfer:
    """The gauges of one variable and duration, as some places may draw on them."""

    network: PublishedGauges
    areas: Areas

    def apply(
        self, places: Sequence[Station], own: Quantiles, written: Sequence[str]
    ) -> tuple[Quantiles, dict[str, str], list[Finding]]:
        """Weigh the model's `own` quantiles with those of the named gauges. Return too the gauge that each place used.

        The index, the bounds and the predictive value are weighed as the quantile is. For the bounds, that takes the
        two errors as fully correlated, which errs on the wide side.
        """
        naming = [place for place in places if place.station in self.areas.gauge_of]
        if not naming:
            return own, {}, []
        exponents = self._exponents(naming, written)
        amounts = {name: getattr(own, name).copy() for name in _WEIGHED}
        factors, families, used, findings = own.growth_factors.copy(), list(own.distributions), {}, []
        for place in (each.station for each in naming):
            gauge = self.areas.gauge_of[place]
            ratio = self.areas.ratio(place, gauge)
            if (why := self._obstacle(gauge, ratio, exponents.get(place))) or ratio is None:
                message = f"Gauge {gauge} was not used, since {why}. The place has the model's own value."
                findings.append(codes.GAUGE_NOT_USED(message, station=place))
                continue
            row, source, weight = own.row_of[place], self.network.carried.row_of[gauge], abs(ratio - 1) / _AREA_REACH
            for name, mine in amounts.items():
                theirs = getattr(self.network.carried, name)[source] * ratio ** exponents[place]
                # A side with no weight may lack a bound.
                mine[row] = sum(w * x for w, x in ((1 - weight, theirs), (weight, mine[row])) if w)
            factors[row] = amounts["values"][row] / amounts["index_values"][row]
            if weight < 0.5:
                families[row] = self.network.carried.distributions[source]
            used[place] = gauge
            message = (
                f"Its {self.areas.column} is {ratio:.3f} times that of gauge {gauge}. That gauge's quantiles, times "
                f"this ratio to the power {exponents[place]:.3f}, have a weight of {1 - weight:.1%}, and the model's "
                "own have the rest."
            )
            findings.append(codes.GAUGE_USED(message, station=place))
        return replace(own, distributions=families, growth_factors=factors, **amounts), used, findings

    def nearby(self, places: Sequence[Station], own: Quantiles) -> Iterator[Finding]:
        """Warn of the nearest gauge that has a like area or, without areas, that is at the place and disagrees."""
        (ids, tree), wanted = self.network.gauges.prepared(on_ground), read_attributes(places, POSITION)
        if not (ids and wanted.stations):
            return
        points = on_globe(wanted.values)
        for place, point, rows in zip(
            wanted.stations, points, tree.query_ball_point(points, _SAME_STREAM_KM), strict=True
        ):
            near = sorted((float(np.linalg.norm(tree.data[row] - point)), ids[row]) for row in rows)
            if message := next(filter(None, (self._ignored(place, gauge, km, own) for km, gauge in near)), None):
                yield codes.NEARBY_GAUGE(message, station=place)

    def _ignored(self, place: str, gauge: str, km: float, own: Quantiles) -> str | None:
        ratio, comparison = self.areas.ratio(place, gauge), disagreement(own, place, self.network.published, gauge)
        if ratio is None:
            if km > _SAME_SITE_KM or not comparison:
                return None
            return f"Gauge {gauge} is {km:.1f} km away. {comparison} there. Consider the gauge's, in site_quantiles."
        if abs(ratio - 1) > _AREA_REACH:
            return None
        return (
            f"Gauge {gauge} is {km:.1f} km away, and the place has {ratio:.2f} times its {self.areas.column}. "
            + (f"{comparison} there. " if comparison else "")
            + f'If they are on one stream, write {gauge} in a column "{GAUGE}" after the place\'s id.'
        )

    def _obstacle(self, gauge: str, ratio: float | None, exponent: float | None) -> str | None:
        if gauge not in self.network.carried.row_of:
            return "it has no quantiles of this variable and duration"
        if ratio is None:
            return "it or the place has no catchment area, whose column --area can name"
        if abs(ratio - 1) > _AREA_REACH:
            return f"the place has {ratio:.2f} times its {self.areas.column}, outside 0.5 to 1.5"
        return "too few gauges have an area to give its exponent" if exponent is None else None

    def _exponents(self, places: Sequence[Station], written: Sequence[str]) -> dict[str, float]:
        """By place, the power of the area in the index. There is none where it cannot be fitted."""
        if (area := self.areas.column) is None:
            return {}
        if (exponent := self.network.fit.area_exponent(area)) is not None:
            return {place.station: exponent for place in places}
        try:
            return self.network.indices.exponents(places, written, area)
        except FitError:
            return {}


def disagreement(own: Quantiles, place: str, others: Quantiles, other: str) -> str | None:
    """Begin a sentence on the return period at which two sites differ most, or return None where they agree."""
    mine, theirs = own.values[own.row_of[place]], others.values[others.row_of[other]]
    gaps = np.abs(mine - theirs) / np.maximum(np.abs(theirs), np.finfo(float).eps)
    if gaps[at := int(gaps.argmax())] <= _AGREEMENT:
        return None
    return f"At T = {own.return_periods[at]:g} the model gives {amount(mine[at])} here, against {amount(theirs[at])}"
