"""Reads what a PeakFQ .psf says of its stations. The files that it names are inputs of their own."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from regfreq.config.bulletin17c import STATION_PREFIX
from regfreq.config.errors import InputError
from regfreq.config.psf import NO_HISTORIC, Line, is_psf, parse_psf
from regfreq.config.sources import Source
from regfreq.db.rows import Finding, FloodInterval, FloodThreshold, Station
from regfreq.pipeline.findings import codes
from regfreq.pipeline.inputs.document import Document
from regfreq.pipeline.inputs.flood_tables import interval_row, threshold_row
from regfreq.pipeline.inputs.rows import RawReading, Rows
from regfreq.pipeline.inputs.stations.details import usgs_id
from regfreq.pipeline.inputs.units_and_variables import conversion_factor, normal_unit

PSF = "psf"
# These attributes of a station say which of its peaks PeakFQ would use.
FIRST_YEAR, LAST_YEAR, URBAN_OR_REGULATED = (STATION_PREFIX + key for key in ("first_year", "last_year", "urb_reg"))
HISTORIC_PEAKS = STATION_PREFIX + "historic_peaks"
LOW_OUTLIERS = STATION_PREFIX + "low_outliers"


def recognise(document: Document, source: Source) -> bool:
    """Return whether the file's name ends in .psf."""
    return is_psf(document.snapshot.file_name)


def read(document: Document, source: Source) -> RawReading:
    """Return each station's options as its attributes, and its intervals and thresholds in the unit of its peaks."""
    unit = normal_unit(source.unit or "cfs")
    scale = source.factor or conversion_factor("cfs", unit) or 1.0
    reading = RawReading(Rows.of([]))
    for written, lines in parse_psf(document.snapshot.content, document.snapshot.name).stations.items():
        station, last = usgs_id(written), {line.keyword: line for line in lines}
        options = _skew(last) | {"low_outliers": _low_outliers(last, scale)}
        attributes = {STATION_PREFIX + key: value for key, value in options.items()} | _peaks_used(lines, last)
        reading.stations.append(Station(station, None, None, None, attributes))
        reading.floods += [row._replace(unit=unit) for row in _floods(station, lines, scale)]
        reading.findings += _overridden_peaks(station, lines)
        if isinstance(options["low_outliers"], str) and _number(last, "lothresh"):
            message = f"LoThresh on line {last['lothresh'].number} has no effect without `LOType FIXED`."
            reading.findings.append(codes.DOUBTFUL_KEY(message, station=station, key="LoThresh"))
    return reading


def _number(last: Mapping[str, Line], keyword: str) -> float | None:
    return last[keyword].values[0] if keyword in last else None


def _word(last: Mapping[str, Line], keyword: str, default: str) -> str:
    return last[keyword].word if keyword in last else default


def _skew(last: Mapping[str, Line]) -> dict[str, Any]:
    skew, error = _number(last, "genskew"), _number(last, "skewse")
    kind = _word(last, "skewopt", "station" if skew is None else "weighted").replace("generalized", "regional")
    options = {"skew": kind, "weighting": _word(last, "weightopt", "hwn")}
    if skew is not None and error is not None and -1.41 <= skew <= 3 and 0 < error < math.inf:
        return options | {"regional_skew": skew, "regional_skew_mse": error**2}
    if kind != "station":
        raise InputError(
            f"line {(last.get('skewopt') or last['genskew']).number}: a {kind} skew needs a GenSkew from -1.41 to 3 "
            "and a SkewSE above 0, since regfreq has no map of skews. Give both, or write `SkewOpt Station`."
        )
    return options


def _low_outliers(last: Mapping[str, Line], scale: float) -> str | float:
    threshold = _number(last, "lothresh")
    kind = _word(last, "lotype", "fixed" if threshold else "mgbt")
    if kind != "fixed":
        return kind
    if threshold is None or not 0 <= threshold < math.inf:
        line = last.get("lothresh") or last["lotype"]
        raise InputError(f"line {line.number}: a fixed low-outlier threshold needs a flow. Give it as LoThresh.")
    return threshold * scale


def _peaks_used(lines: Sequence[Line], last: Mapping[str, Line]) -> dict[str, Any]:
    """Return the attributes that bound the analysis: the years that its thresholds span, within BegYear and EndYear."""
    years = [year for line in lines if line.keyword == "pcpt_thresh" for year in line.values[:2]]
    if _number(last, "histperiod") and not years:
        raise InputError(
            f"line {last['histperiod'].number}: regfreq cannot honour HistPeriod alone. Give the period as PCPT_Thresh."
        )
    first = max(min(years, default=-math.inf), _number(last, "begyear") or -math.inf)
    final = min(max(years, default=math.inf), _number(last, "endyear") or math.inf)
    for line in lines:
        gives_flood = line.keyword in ("peak", "interval") and not _removes_peak(line)
        if gives_flood and years and not min(years) <= line.values[0] <= max(years):
            raise InputError(f"line {line.number}: no PCPT_Thresh reaches {line.values[0]:g}. Add one, or correct it.")
    ends = {key: int(year) for key, year in ((FIRST_YEAR, first), (LAST_YEAR, final)) if math.isfinite(year)}
    historic = {HISTORIC_PEAKS: "no"} if NO_HISTORIC in last else {}
    return {**ends, **historic, URBAN_OR_REGULATED: _word(last, "urb/reg", "no")}


def _removes_peak(line: Line) -> bool:
    """PeakFQ 7 leaves a year's peak out by giving it a minus sign, or the value -8888."""
    return line.keyword == "peak" and line.values[1] < 0


def _floods(station: str, lines: Sequence[Line], scale: float) -> Iterator[FloodInterval | FloodThreshold]:
    """Yield the rows so that the one which stands in a year is its last. An Interval stands over any Peak."""
    for line in sorted(lines, key=lambda line: line.keyword == "interval"):
        number, keyword, _, values = line
        if keyword == "pcpt_thresh":
            yield threshold_row(station, number, values[0], values[1], values[2] * scale, values[3] * scale)
        elif _removes_peak(line):
            yield interval_row(station, number, values[0], 0, math.inf)
        elif keyword in ("peak", "interval"):
            yield interval_row(station, number, values[0], values[1] * scale, values[-1] * scale)


def _overridden_peaks(station: str, lines: Sequence[Line]) -> Iterator[Finding]:
    intervals = {line.values[0]: line for line in lines if line.keyword == "interval"}
    for line in lines:
        if line.keyword == "peak" and line.values[0] in intervals:
            year = int(line.values[0])
            message = f"Peak on line {line.number} has no effect: the Interval on line {intervals[year].number} stands."
            yield codes.DOUBTFUL_KEY(message, station=station, years=[year], key="Peak").as_info()
