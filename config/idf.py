"""The study file's section on the model across durations."""

from typing import Annotated

from pydantic import Field, field_validator

from regfreq.config.section import OneOrMore, Section
from regfreq.config.sources import Minutes, Name


class Idf(Section):
    durations: Annotated[tuple[Minutes, ...], OneOrMore] = Field(
        (), description='Published beside the observed durations, and within their range, such as ["15min", "30min"].'
    )
    reading_interval: Name | None = Field(
        None,
        description="How often rain gauges are read, where a source does not show it: one interval for all, such as "
        "`1d`, or the station table's column of them. A column such as `resolution` is found unasked. `0` corrects "
        "no rain for fixed readings.",
    )

    @field_validator("durations")
    @classmethod
    def _ascending(cls, minutes: tuple[int, ...]) -> tuple[int, ...]:
        if 0 in minutes:
            raise ValueError('give lengths of time, such as ["15min", "30min"]')
        return tuple(sorted(set(minutes)))
