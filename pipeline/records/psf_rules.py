"""The rules by which a PeakFQ .psf chooses its stations and their peaks. `flood_history` applies them."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from regfreq.config.psf import is_psf
from regfreq.db.rows import Finding
from regfreq.lmcore.bulletin17c.flood_record import FloodRecord
from regfreq.pipeline.findings import codes
from regfreq.pipeline.findings.wording import counted, listed
from regfreq.pipeline.inputs.agencies.peakfq import FIRST_YEAR, HISTORIC_PEAKS, LAST_YEAR, URBAN_OR_REGULATED
from regfreq.pipeline.inputs.ingest.study_inputs import StudyInputs
from regfreq.pipeline.records.record import StationRecord

_ALTERED_CODES = ("6", "C")
_SPARE_YEARS = 2  # PeakFQ 8 asks for 10 years, of which 8 are exact


def has_psf(record: StationRecord) -> bool:
    """Say whether a .psf lists the record's station."""
    return URBAN_OR_REGULATED in record.attributes


def keep_listed(records: Sequence[StationRecord], inputs: StudyInputs) -> tuple[list[StationRecord], list[Finding]]:
    """Leave out the stations that come only from the peak file of a .psf which lists others."""
    peak_files = {source.name for source in inputs.sources if is_psf(source.entry)}
    others = {
        record.station
        for record in records
        if record.origins and not has_psf(record) and all(origin.source in peak_files for origin in record.origins)
    }
    if not others or not any(URBAN_OR_REGULATED in station.attributes for station in inputs.stations.values()):
        return list(records), []
    message = f"Left out {counted(len(others), 'station')} that the .psf does not list: {listed(sorted(others))}."
    kept = [record for record in records if record.station not in others]
    return kept, [codes.PSF_EXCLUDED(message, stations=sorted(others))]


def admits(record: StationRecord, year: int, flags: Mapping[int, str]) -> bool:
    """Say whether the station's .psf, if it has one, admits this year."""
    if not has_psf(record):
        return True
    is_altered = any(code in _ALTERED_CODES for code in flags.get(year, "").split(","))
    is_within = record.attributes.get(FIRST_YEAR, year) <= year <= record.attributes.get(LAST_YEAR, year)
    return is_within and (not is_altered or record.attributes[URBAN_OR_REGULATED] == "yes")


def keep_admitted(record: StationRecord) -> tuple[StationRecord, list[Finding]]:
    """Leave out the values that the station's .psf, if it has one, does not admit."""
    unwanted = [year for year in record.years.tolist() if not admits(record, year, record.flags)]
    if not unwanted:
        return record, []
    message = (
        f"Left out {listed(unwanted, 20)}, as PeakFQ does: outside the years of its .psf, or coded 6 or C without "
        "`Urb/Reg Yes`."
    )
    return record.without(unwanted), [record.tag(codes.PSF_EXCLUDED(message, years=unwanted))]


def drops_historic_peaks(record: StationRecord) -> bool:
    """Say whether the station's .psf turns the historic peaks of its peak file off."""
    return has_psf(record) and record.attributes.get(HISTORIC_PEAKS) == "no"


def dropped_historic_peaks(years: Collection[int]) -> Finding:
    return codes.PSF_EXCLUDED(
        f"Left out the historic peaks of {listed(sorted(years), 20)}, as PeakFQ 7 does under `'NO Historic Period in "
        "use`. Such a year counts as below its threshold. PeakFQ 8 passes that line over: remove it to fit them.",
        years=sorted(years),
    )


def bounds_without_lines(years: Collection[int]) -> Finding:
    """Return the note on peaks with code 4 or 8 for which the .psf has no line, where PeakFQ's versions differ."""
    return codes.CENSORED_PEAKS(
        f"Its .psf has no Interval for the peaks of {listed(sorted(years), 20)}, which have code 4 or 8. They were "
        "fitted as bounds, as in PeakFQ 8. The batch program of PeakFQ 7 takes them as exact, as a `Peak` line would.",
        years=sorted(years),
    )


def why_too_short(floods: FloodRecord, min_years: int) -> Finding | None:
    """Count a record as PeakFQ 8 does: every year of which something is known, and then the exact floods."""
    years, exact = len(floods.years), int(np.count_nonzero(floods.lower == floods.upper))
    if years >= min_years and exact >= min_years - _SPARE_YEARS:
        return None
    return codes.SHORT_RECORD(
        f"Left out: it has {counted(years, 'year')}, {exact} with an exact flood. screening.min_years asks for "
        f"{min_years}, and in a .psf for {min_years - _SPARE_YEARS} exact ones.",
        count=years,
        exact=exact,
    )
