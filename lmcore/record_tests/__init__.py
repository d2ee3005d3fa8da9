"""Tests of whether a record is independent and identically distributed, for many records at once."""

from regfreq.lmcore.record_tests.departure import Departure, departure_from_region
from regfreq.lmcore.record_tests.false_discovery import adjusted_p_values
from regfreq.lmcore.record_tests.records import Outcome, Records
from regfreq.lmcore.record_tests.serial import kpss, wald_wolfowitz
from regfreq.lmcore.record_tests.shift import ChangePoint, kruskal_wallis, pettitt
from regfreq.lmcore.record_tests.trend import Trend, mann_kendall

__all__ = [
    "ChangePoint",
    "Departure",
    "Outcome",
    "Records",
    "Trend",
    "adjusted_p_values",
    "departure_from_region",
    "kpss",
    "kruskal_wallis",
    "mann_kendall",
    "pettitt",
    "wald_wolfowitz",
]
