"""The keys of the methods that use one station's record alone."""

from regfreq.config.section import Section


class AtSite(Section):
    pass


class Nonstationary(Section):
    pass
