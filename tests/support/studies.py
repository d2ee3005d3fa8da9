"""A small study on disk, to run and change and run again."""

from pathlib import Path

import pandas as pd

import regfreq
from support.cli import regfreq as command
from support.records import in_regions, maxima

SETTINGS = """
[[sources]]
path = "peaks.csv"
[stations]
path = "stations.csv"
[regions]
method = "column"
column = "basin"
[analysis]
simulations = 200
return_periods = [10, 100]
[bounds]
method = "none"
"""


class SmallStudy:
    """Stations A, B and C in `north`, and D, E and F in `south`, for 1981 to 2010."""

    def __init__(self, folder, db):
        self.file, self.peaks, self.db = Path(folder, "rivers.toml"), Path(folder, "peaks.csv"), str(db)
        self.file.write_text(SETTINGS)
        maxima("ABCDEF").to_csv(self.peaks, index=False)
        in_regions(north="ABC", south="DEF").to_csv(Path(folder, "stations.csv"), index=False)

    def run(self, **settings):
        return regfreq.run(self.file, self.db, settings=settings, workers=1)

    def command(self, *arguments):
        return command(*arguments, "--db", self.db)

    def append(self, toml):
        self.file.write_text(self.file.read_text() + toml)

    def put(self, station, year, value):
        """Correct or add a value, or with None withdraw it. Returns the old one."""
        frame = pd.read_csv(self.peaks)
        at = (frame.station == station) & (frame.year == year)
        old = frame.value[at].item() if at.any() else None
        if value is None:
            frame = frame[~at]
        else:
            frame.loc[at.idxmax() if at.any() else len(frame)] = [station, year, value]
        frame.to_csv(self.peaks, index=False)
        return old
