"""What an estimator is, and what its fit answers. Every published quantile comes from a `Fit`.

An estimator says which records are fitted together (`groups`), reduces each group to plain numbers (`fit`), and makes
a `Fit` from the numbers of one variable and duration (`load`). The numbers are stored in between, so a new fit and a
stored one are the same thing, and the numbers must hold every constant that the answers depend on.
A gauge that is in no group, or whose group fails, is handed to the regional fit.
"""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property, partial
from itertools import chain
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from regfreq.config.study import Study
from regfreq.db.errors import StoreError
from regfreq.db.rows import Finding, FitNumbers, Note, Station
from regfreq.pipeline.execution.work import Work, digest_of
from regfreq.pipeline.records.record import Quantity, StationRecord
from regfreq.pipeline.regions.families import RegionChoice
from regfreq.pipeline.regions.forming import Region
from regfreq.pipeline.regions.locating import Gauge
from regfreq.pipeline.regions.methods import Assignment

Numbers = Mapping[str, Any]
"""A fitted group as it is stored: numbers, arrays and text, by name. An array comes back as nested lists."""


@dataclass(frozen=True, eq=False)
class Group:
    """Records of one quantity that are fitted together. It holds all that the fit may read."""

    name: str
    """The region's name, where the group is one."""
    members: tuple[StationRecord, ...]
    serves: tuple[str, ...]
    """The members whose quantiles come from this group."""
    options: Any
    """The settings that the fit uses, as plain values and sections of the study."""
    cost: float
    """The work, roughly in simulated values."""

    @property
    def quantity(self) -> Quantity:
        return self.members[0].quantity


class Network(NamedTuple):
    """The records of one variable and duration."""

    records: Sequence[StationRecord]
    """In order of station."""
    isolated: Collection[str]
    """The stations that are not to be pooled with others."""
    regions: Sequence[RegionChoice] = ()
    """The tested regions with their families. There are none yet while a study is being checked."""

    @classmethod
    def of(cls, regions: Sequence[Region], choices: Sequence[RegionChoice] = ()) -> Self:
        """Gather the records of the regions of one quantity."""
        records = {record.station: record for region in regions for record in region.members}
        isolated = {station for region in regions for station, how in region.placements.items() if how == "isolated"}
        return cls([records[station] for station in sorted(records)], isolated, choices)

    @property
    def family(self) -> str:
        """The family of the pooled regions, which is the same in all if the estimator `has_one_family`."""
        return next(choice.families[0] for choice in self.regions if not choice.region.is_isolated)


class Places(NamedTuple):
    """Places without a gauge."""

    details: Sequence[Station]
    located: Assignment
    """Each one's region, by the study's method."""
    attributes: Sequence[str] = ()
    """The attributes to predict from. Without any, the fit chooses."""
    predictive: bool = True
    """Whether their predictive values are wanted, which can cost more than all the rest."""


@dataclass(frozen=True, eq=False)
class Quantiles:
    """Design values, with a row for each gauge or place and a column for each return period. NaN is unknown."""

    ids: Sequence[str]
    methods: Sequence[str]
    """For each, the estimator that gave its values."""
    distributions: Sequence[str]
    return_periods: Sequence[float]
    index_values: NDArray[np.float64]
    """(sites,), in the records' unit."""
    growth_factors: NDArray[np.float64]
    """(sites, periods)."""
    values: NDArray[np.float64]
    """(sites, periods), in the records' unit, as are the next four."""
    predictive: NDArray[np.float64]
    """The value that is exceeded once in T years when the error of estimation is counted."""
    lower: NDArray[np.float64]
    upper: NDArray[np.float64]
    rmse: NDArray[np.float64]
    index_bounds: NDArray[np.float64]
    """(sites, 2): the lower and upper bounds of the index at a place."""
    index_errors: NDArray[np.float64]
    """(sites,): the standard error of the index's logarithm, where a model and not the site's own record gives it."""

    @classmethod
    def of(
        cls,
        method: str | Sequence[str],
        ids: Sequence[str],
        distributions: Sequence[str],
        return_periods: Sequence[float],
        index_values: ArrayLike,
        growth_factors: ArrayLike,
    ) -> Self:
        """Index value × growth factor, with no bounds yet. `dataclasses.replace` adds them."""
        index = np.asarray(index_values, dtype=float)
        factors = np.broadcast_to(np.asarray(growth_factors, dtype=float), (len(ids), len(return_periods)))
        of_index = np.full((len(ids), 2), np.nan), np.full(len(ids), np.nan)
        tables = index[:, None] * factors, *np.full((4, *factors.shape), np.nan), *of_index
        methods = [method] * len(ids) if isinstance(method, str) else method
        return cls(ids, methods, distributions, return_periods, index, factors, *tables)

    @classmethod
    def joined(cls, parts: Sequence["Quantiles"]) -> Self:
        """Put the rows of several, at the same return periods, one after another."""
        columns: dict[str, Any] = {}
        for name in (each.name for each in fields(cls) if each.name != "return_periods"):
            own = [getattr(part, name) for part in parts]
            columns[name] = np.concatenate(own) if isinstance(own[0], np.ndarray) else list(chain.from_iterable(own))
        return cls(return_periods=parts[0].return_periods, **columns)

    def only(self, ids: Sequence[str]) -> Self:
        """Return the rows of these gauges or places, in this order."""
        rows = [self.row_of[each] for each in ids]
        columns: dict[str, Any] = {}
        for name in (each.name for each in fields(self) if each.name != "return_periods"):
            own = getattr(self, name)
            columns[name] = own[rows] if isinstance(own, np.ndarray) else [own[row] for row in rows]
        return replace(self, **columns)

    @cached_property
    def row_of(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.ids)}


class Fit(ABC):
    """The fitted model of one variable and duration. Return periods are in years."""

    @abstractmethod
    def at_gauges(self, return_periods: Sequence[float]) -> Quantiles:
        """The quantiles of every gauge that has any."""

    def at_places(self, places: Places, return_periods: Sequence[float]) -> tuple[Quantiles, list[Finding]]:
        """The quantiles of the places that can be estimated. Each of the others gets `not_estimated`.

        It is asked only if the estimator `serves_places`.
        """
        raise NotImplementedError

    def attributes_for(self, places: Sequence[Station], named: Sequence[str]) -> tuple[str, ...]:
        """The attributes on which these places' quantiles will depend, given those that the user named, if any."""
        return tuple(named)

    def area_exponent(self, area: str) -> float | None:
        """Return b in index ∝ areaᵇ, for this column of areas, or None if the caller must find b by regression."""
        return None

    def upper_limits(self) -> Mapping[str, float]:
        """By gauge, the largest value that its distribution allows. One that has no limit may be left out."""
        return {}

    def left_out(self, return_periods: Sequence[float]) -> Quantiles | None:
        """Each gauge's quantiles as if it were a place without a record, or None where the fit cannot tell.

        Their `rmse`, over the value, is the standard error of the logarithm, by which a `weighted` station weighs them.
        """
        return None


class ContinuousFit(Fit):
    """A fit whose quantiles are a continuous function of some attributes, so that it can fill a grid."""

    @property
    @abstractmethod
    def attributes(self) -> tuple[str, ...]:
        """The names of those attributes as the study writes them, with any `log:`."""

    @abstractmethod
    def at_points(self, attributes: NDArray[np.float64], return_periods: Sequence[float]) -> Quantiles:
        """The quantiles and bounds at rows of finite attributes (points, attributes), with the logarithms taken."""


class Estimator(ABC):
    """A way to fit records. `name` is its value of `analysis.estimator`."""

    name: str
    version: int
    """Raise it with any change to the numbers, so that stored ones are not reused."""
    oldest_version = 1
    """The oldest version whose stored numbers it still loads. A migration converts those before it."""
    has_one_family = False
    """Whether `auto` must give all the regions of a variable one family of three parameters."""
    serves_places = True
    """Whether its fit can estimate a place without a gauge. If not, the regional fit does."""

    def require_suitable(self, networks: Sequence[Network], settings: Study) -> None:  # noqa: B027
        """Raise InputError if nothing could be fitted to these records, before any time is spent on them."""

    @abstractmethod
    def groups(self, network: Network, settings: Study) -> Iterable[Group]:
        """Divide the records of one quantity into the groups that are fitted together."""

    def why_not(self, network: Network, settings: Study) -> Mapping[str, str]:
        """For each gauge that is in no group, return a sentence that says why."""
        return {}

    @abstractmethod
    def fit(self, group: Group, map_blocks: Callable[..., Any]) -> tuple[Numbers, Iterable[Note]]:
        """Fit one group, or raise FitError. This is a pure function, and may run on another machine."""

    @abstractmethod
    def load(self, fitted: Mapping[str, Numbers], gauges: Sequence[Gauge], settings: Study) -> Fit:
        """Make the fit of one quantity from the stored numbers of its groups, which are given by name."""

    def work(self, group: Group) -> Work:
        """The fit of a group as work for the cache. Its result has a row of `FitNumbers`, and the notes."""
        records = [record.digest for record in group.members]
        digest = digest_of("fit", self.name, self.version, group.options, records, group.serves)
        return Work(group.quantity.label(group.name), digest, group.cost, partial(self._rows, group))

    def numbers(self, row: FitNumbers) -> Numbers:
        """Read back what `work` stored."""
        return numbers_of(row, self.oldest_version, self.version)

    def _rows(self, group: Group, map_blocks: Callable[..., Any]) -> Iterator[FitNumbers | Note]:
        numbers, notes = self.fit(group, map_blocks)
        yield FitNumbers(self.name, self.version, json.dumps(numbers, default=lambda array: array.tolist()))
        yield from notes


def numbers_of(row: FitNumbers, oldest_version: int, version: int) -> Numbers:
    """Read back a stored fit, whose version must lie in this range."""
    if not oldest_version <= row.version <= version:
        raise StoreError(
            f"The run has a fit by {row.estimator} of version {row.version}, and this regfreq reads versions "
            f"{oldest_version} to {version}. Upgrade regfreq, or run the study again."
        )
    return json.loads(row.numbers)
