"""Reads USGS annual peaks as WATSTORE cards, the input of PeakFQ. The columns are fixed, and codes touch the value."""

import math
import re

import numpy as np

from regfreq.config.sources import Source
from regfreq.db.rows import Station
from regfreq.pipeline.inputs.agencies.stages import OFF_THE_RATING, check_against_stages, unmeasured_peaks
from regfreq.pipeline.inputs.agencies.usgs_peaks import apply_codes, flags_of
from regfreq.pipeline.inputs.document import Document, cut_short, no_rows, unexpected_line
from regfreq.pipeline.inputs.rows import RawReading, Reason, Row, Rows
from regfreq.pipeline.inputs.stations.details import usgs_id
from regfreq.pipeline.inputs.tables.dates import NO_YEAR, date_of
from regfreq.pipeline.inputs.tables.numbers import number
from regfreq.pipeline.inputs.tables.text import quoted
from regfreq.pipeline.inputs.units_and_variables import DISCHARGE
from regfreq.pipeline.inputs.years import OCTOBER, date_text

_ID, _DATE, _PEAK, _CODES = slice(1, 16), slice(16, 24), slice(24, 31), slice(31, 43)
_STAGE, _STAGE_CODES = slice(43, 51), slice(51, 55)
_CARD = re.compile(r"[34](?= *\S+ *.{8}$).{15}[0-9]{4}([ 0-9][0-9]|  ){2}")
_STATES_EAST_OF_GREENWICH = ("64", "66", "68", "69", "70")  # Micronesia, Guam, the Marshalls, the Marianas, Palau
_AMERICAN_SAMOA = "60"


def recognise(document: Document, source: Source) -> bool:
    """Return whether the text has a `Z` card of the USGS or a peak card."""
    return document.starts_with(
        r"^Z\w[\w. ]{14} {16}USGS|^3 ?\w{7}[\w. ]{7,8}(?<=^.{16})(1[5-9]|20)\d\d[\d ]{4}[ \d.]{7}"
    )


def read(document: Document, source: Source) -> RawReading:
    """Return one row for each peak card, in cfs by water year, and the stations of the `H` and `N` cards."""
    rows = []
    stations: dict[str, Station] = {}
    for line_number, line in document.numbered_lines():
        site = usgs_id(line[_ID].strip())
        if line[0] in "34":
            if document.is_cut_line(line_number) and len(line) < _PEAK.stop:
                raise cut_short(line_number)
            rows.append(_peak(line_number, line, site))
        elif line[0] in "HN" and site:
            known = stations.get(site, Station(site, None, None, None, {}))
            stations[site] = (
                _placed(known, line) if line[0] == "H" else known._replace(name=line[16:64].strip() or None)
            )
        elif line[0] not in "ZYI2*#":
            if re.search(r"\d{7} +\d{4}", line):
                raise unexpected_line(line_number, line, "a card: the record type must be in column 1")
            rows.append(Row(line_number, reason=Reason.NOT_DATA, detail=quoted(line)))
    if not any(row.station for row in rows):
        raise no_rows("peak cards, which start with 3")
    made = Rows.of(rows)
    cards = dict(document.numbered_lines())
    stages = np.array([number(cards[row.line][_STAGE].strip(), ".") for row in rows])
    is_qualified = np.array([bool(re.search(OFF_THE_RATING, cards[row.line][_STAGE_CODES])) for row in rows])
    findings = unmeasured_peaks(made, stages) + apply_codes(made)
    findings += check_against_stages(made, stages, is_qualified)
    return RawReading(made, list(stations.values()), findings, {"year_starts": OCTOBER})


def _peak(line_number: int, line: str, site: str) -> Row:
    card = line.ljust(_CODES.stop)
    if "\t" in card[: _CODES.stop] or not _CARD.fullmatch(card[: _DATE.stop]):
        raise unexpected_line(line_number, line, "a peak card, with the id in columns 2-16 and the date in 17-24")
    date = card[_DATE]
    year, month, _ = date_of(f"{date[:4]}-{date[4:6].strip() or 0}-0", "year-first")
    row = Row(line_number, site, DISCHARGE, 0, "cfs", year + (month >= 10), flags=flags_of(card[_CODES].strip()))
    row = row._replace(date=date_text(year, month, int(date[6:]) if date[6:].strip().isdecimal() else 0))
    if line[0] == "4":
        return row._replace(reason=Reason.NOT_ANNUAL_MAXIMUM, detail="a partial-duration peak")
    if year == NO_YEAR:
        return row._replace(reason=Reason.NO_YEAR, detail=quoted(date))
    return row.with_value(card[_PEAK].strip())


def _placed(station: Station, line: str) -> Station:
    """Return the station with the position and the attributes of its `H` card."""
    card = line.ljust(70)
    state = card[31:33]
    lat, lon = _degrees(card[16:22]), _degrees(card[22:29])
    if lat is not None and lon is not None and lat <= 90 and lon <= 360 and (lat or lon):
        lon = lon if state in _STATES_EAST_OF_GREENWICH else -lon if lon <= 180 else 360 - lon
        station = station._replace(lon=lon, lat=-lat if state == _AMERICAN_SAMOA else lat)
    texts = {"state_cd": state.strip(), "huc_cd": card[40:48].strip()}
    fields = {"drain_area_va": card[48:55], "contrib_drain_area_va": card[55:62], "alt_va": card[62:70]}
    numbers = {name: number(text.strip(), ".") for name, text in fields.items()}
    attributes = {name: text for name, text in texts.items() if text}
    return station._replace(
        attributes=attributes | {name: each for name, each in numbers.items() if math.isfinite(each)}
    )


def _degrees(packed: str) -> float | None:
    """Return the decimal degrees of DDMMSS or DDDMMSS, or None where the text is neither."""
    if not re.fullmatch(r" *[0-9]{5,}", packed):
        return None
    return round(int(packed[:-4]) + int(packed[-4:-2]) / 60 + int(packed[-2:]) / 3600, 6)
