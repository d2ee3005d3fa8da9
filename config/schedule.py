"""The keys that say when `regfreq serve` runs a study."""

from regfreq.config.section import Section


class Schedule(Section):
    pass
