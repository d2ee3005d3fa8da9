"""Sets each historic peak that was left out beside its station's 100-year value."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from regfreq.db.rows import Finding, HistoricPeak, HundredYearValue
from regfreq.pipeline.findings.checks import HISTORIC_PEAK_EXCEEDS
from regfreq.pipeline.findings.wording import amount
from regfreq.pipeline.regional.fitting import AnalysedRegion


def check_historic_peaks(peaks: Sequence[HistoricPeak], analysed: Sequence[AnalysedRegion]) -> Iterator[Finding]:
    at_station = defaultdict(list)
    for peak in peaks:
        at_station[peak.station, peak.variable, peak.duration_minutes].append(peak)
    for each in analysed:
        variable, duration, unit = each.region.quantity
        for station, quantile in each.curves.rows(HundredYearValue) if each.curves else ():
            for peak in at_station.get((station, variable, duration), ()):
                if peak.value > quantile > 0:
                    message = (
                        f"The historic peak of {amount(peak.value, unit)} in {peak.year or 'an unknown year'} "
                        f"({peak.source}, line {peak.line}) is {peak.value / quantile:.2f} times the 100-year value of "
                        f"{amount(quantile, unit)}. It was set aside, since it is no ordinary year."
                    )
                    yield each.region.tag(HISTORIC_PEAK_EXCEEDS(message, station=station))
