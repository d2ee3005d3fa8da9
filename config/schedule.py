"""The keys that say when `regfreq serve` runs a study."""

from typing import Self
from zoneinfo import available_timezones

from pydantic import Field, field_validator, model_validator

from regfreq.config.section import Section, Text, Whole

_LONGEST_INTERVAL = 10 * 366 * 86_400


class Schedule(Section):
    cron: Text | None = Field(
        None, description='Minute, hour, day, month and weekday, such as "0 6 * * 1" for Mondays at 06:00.'
    )
    interval_seconds: Whole | None = Field(
        None, ge=1, le=_LONGEST_INTERVAL, description="The time from one run's start to the next, in place of `cron`."
    )
    timezone: Text = Field("UTC", description='The clock that the schedule follows, such as "America/Montreal".')

    @field_validator("cron")
    @classmethod
    def _five_fields(cls, cron: str | None) -> str | None:
        # Prefect would take a sixth field for seconds, where other schedulers take the first.
        if cron and len(cron.split()) != (1 if cron.startswith("@") else 5):
            raise ValueError('give minute, hour, day, month and weekday, such as "0 6 * * 1"')
        return cron

    @field_validator("timezone")
    @classmethod
    def _known(cls, timezone: str) -> str:
        if timezone != "UTC" and timezone not in available_timezones():
            raise ValueError('give a name from the IANA time zone database, such as "America/Montreal"')
        return timezone

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        if (self.cron is None) == (self.interval_seconds is None):
            raise ValueError("give either `cron` or `interval_seconds`")
        return self
