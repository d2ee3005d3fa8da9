"""Peaks that their own stage speaks against, and what may look like them."""

import numpy as np
import pytest

import regfreq
from support.records import findings

YEARS = np.arange(1981, 2021)
FLOWS = np.random.default_rng(2).gumbel(5000, 1800, len(YEARS)).round()
STAGES = (FLOWS / 60) ** 0.55
LARGE, LAST_LARGE = 18, 30  # larger floods come both before and after the first, and only before the second


def verdicts(folder, flows, stages, month=6, stage_code="", form="rdb"):
    """Return the flags that the reader gives, by position. `stage_code` is that of the peak at `LARGE`."""
    codes = [stage_code if at == LARGE else "" for at in range(len(YEARS))]
    peaks = zip(YEARS, flows, stages, codes, strict=True)
    if form == "rdb":
        lines = ["site_no\tpeak_dt\tpeak_va\tgage_ht\tgage_ht_cd"]
        lines += [
            f"01234567\t{year}-{month:02}-01\t{flow:.0f}\t{stage:.2f}\t{code}" for year, flow, stage, code in peaks
        ]
    elif form == "watstore":
        lines = [
            f"3{'01234567':15}{year}{month:02}01{flow:7.0f}{'':12}{stage:8.2f}{code}"
            for year, flow, stage, code in peaks
        ]
    else:
        lines = ["monitoring_location_id,parameter_code,water_year,time,value,qualifier"]
        for year, flow, stage, code in peaks:
            lines.append(f"USGS-01234567,00060,{year},{year}-{month:02}-01,{flow:.0f},")
            lines.append(f"USGS-01234567,00065,{year},{year}-{month:02}-01,{stage:.2f},{code}")
    (folder / "peaks.txt").write_text("\n".join(lines) + "\n")
    flags = regfreq.read(folder / "peaks.txt").set_index("year")["flags"].dropna()
    return {year - 1981: flag for year, flag in flags.items() if flag != "stage-confirmed"}


def changed(values, at, factor):
    return np.where(np.arange(len(values)) == at, factor, 1) * values


@pytest.mark.parametrize("form", ["rdb", "watstore", "api"])
def test_a_slip_is_contradicted_unless_its_stage_is_qualified(folder, form):
    for factor in (10, 0.1):
        assert verdicts(folder, changed(FLOWS, LARGE, factor), STAGES, form=form) == {LARGE: "stage-contradicted"}
    assert not verdicts(folder, changed(FLOWS, LARGE, 0.1), STAGES, stage_code="1", form=form)


def test_ice_a_new_datum_and_a_mistyped_stage_lose_no_flood(folder):
    assert verdicts(folder, changed(FLOWS, LARGE, 0.1), STAGES, month=2) == {LARGE: "stage-doubted"}
    assert verdicts(folder, changed(FLOWS, LAST_LARGE, 10), STAGES) == {LAST_LARGE: "stage-doubted"}
    for shift in (-6, 6, 80):
        for start in range(1, 40, 6):
            for end in (start + 3, 40):
                moved = STAGES + shift * np.isin(np.arange(40), range(start, end))
                assert "stage-contradicted" not in verdicts(folder, FLOWS, moved).values()
    largest = int(FLOWS.argmax())
    assert "stage-contradicted" not in verdicts(folder, FLOWS, changed(STAGES, largest, 0.1)).values()
    assert (
        "stage-contradicted" not in verdicts(folder, changed(FLOWS, largest, 8), changed(STAGES, largest, 1.2)).values()
    )


def test_a_psf_keeps_a_contradicted_peak_with_a_warning(folder):
    verdicts(folder, changed(FLOWS, LARGE, 10), STAGES, form="watstore")
    (folder / "gauge.psf").write_text("I ASCI peaks.txt\nStation 01234567\n  SkewOpt Station\n")
    results = regfreq.run("gauge.psf", "peaks.db", settings={"bounds": {"method": "none"}})
    assert len(results.run_observations) == 40 and findings(results, "outlier").severity.tolist() == ["warning"]


@pytest.mark.parametrize(
    ("name", "year", "warnings"), [("times_ten", 1993, []), ("a_tenth", 2008, ["unmeasured_peak"])]
)
def test_the_cedar_rivers_slips_are_set_aside(shared, folder, name, year, warnings):
    results = regfreq.run(shared / f"samples/peak_{name}.csv", "peaks.db")
    assert results.omitted_values.year.tolist() == [year]
    assert findings(results, "outlier").years.tolist() == [str(year)]
    assert results.findings.query("severity == 'warning'").code.tolist() == warnings
    if not warnings:
        assert results.view("site_quantiles", return_period=100)["quantile"].item() == pytest.approx(120137, rel=0.02)
