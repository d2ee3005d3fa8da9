"""A region: the records that are pooled, and the stations that take their quantiles from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from regfreq.db.rows import Finding, Note
from regfreq.pipeline.records.record import Quantity, Record


@dataclass(frozen=True, eq=False)
class Region:
    name: str
    quantity: Quantity
    members: tuple[Record, ...]
    """In order of station."""
    serves: tuple[str, ...]
    """The members whose quantiles come from this region."""
    family_group: str
    """Regions of one variable that have the same group are given the same family by `auto`."""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.quantity})" if self.quantity.duration_minutes else self.name

    @property
    def station_years(self) -> int:
        return sum(map(len, self.members))

    @property
    def digests(self) -> list[str]:
        return [record.digest for record in self.members]

    def tag(self, finding: Finding) -> Finding:
        return self.quantity.tag(finding._replace(region=self.name))

    def reported(self, notes: Sequence[Note]) -> Iterator[Finding]:
        """The notes of a stored result as this region's findings. A mere neighbour is reported in its own region."""
        served = set(self.serves)
        return (self.tag(Finding(*note)) for note in notes if note.station is None or note.station in served)
