"""A reader's warning is reviewed by its fields, so they tell its problem from any other and hold no line number."""

import regfreq
from support.records import findings, maxima


def checksums(folder, above="", **stations):
    """Run files that each end in an unreadable row of the given station, and return their warnings' checksums."""
    for name, station in stations.items():
        (folder / f"{name}.csv").write_text(above + maxima("AB").to_csv(index=False) + f"{station},2011,broken\n")
    settings = {"bounds": {"method": "none"}, "analysis": {"simulations": 100}}
    results = regfreq.run([f"{name}.csv" for name in stations], "store.db", settings=settings)
    return set(findings(results, "unreadable_rows").checksum)


def test_a_warnings_checksum_follows_its_source_and_station_and_not_its_line(folder):
    both = checksums(folder, first="A", second="A")
    assert len(both) == 2
    assert checksums(folder, "# A note\n", first="A", second="A") == both
    assert len(checksums(folder, first="A", second="B") & both) == 1
