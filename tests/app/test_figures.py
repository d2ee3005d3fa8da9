import struct
from xml.etree import ElementTree

import pytest

from regfreq import InputError, figures
from support import reported
from support.records import analyze, in_regions, maxima


def words(figure, path):
    """Parsing also shows that the file is well formed."""
    tree = ElementTree.parse(figure.save(path))
    assert not [element for element in tree.iter() if element.tag.endswith(("script", "img"))]
    assert "NaN" not in path.read_text(encoding="utf-8")
    return {text.strip() for text in tree.getroot().itertext()}


@pytest.mark.parametrize(
    ("draw", "expected"),
    [
        (lambda run: figures.ratio_diagram(run, duration="1h"), {"L-kurtosis, t4", "GPA", "Regional average"}),
        (lambda run: figures.lcv_diagram(run, "all", duration=60), {"L-CV, t", "L-skewness, t3"}),
        (lambda run: figures.growth_curve(run, duration="24h"), {"Growth curve, region all", "90% bounds", "100"}),
        (lambda run: figures.record(run, "A", variable="discharge"), {"Discharge (m³/s)", "Year", "1990"}),
        (
            lambda run: figures.frequency_curve(run, "B", duration="1h"),
            {"Precipitation, 1 h (mm)", "At-site lmoments:gev"},
        ),
        (lambda run: figures.idf_curves(run, "A"), {"Intensity (mm per hour)", "1 h", "24 h", "2.33-year"}),
        (lambda run: figures.conditional_quantiles(run, "B", duration="1h"), {"100-year", "Year"}),
    ],
)
def test_each_figure_is_labelled(draw, expected, tmp_path):
    found = words(draw(reported.rainfall()), tmp_path / "figure.svg")
    assert expected <= found
    assert any("run 1, draft" in text for text in found)


def test_a_map_keeps_hostile_text_as_text(tmp_path):
    found = words(figures.station_map(reported.hostile()), tmp_path / "map.svg")
    assert {reported.HOSTILE_REGION, "=1+1", "180°", "179°W"} <= found


def test_a_figure_holds_its_own_data_and_saves_as_png(tmp_path):
    results = reported.rainfall()
    figure = figures.frequency_curve(results, "C", duration="24h")
    stored = results.view("site_quantiles", station="C", duration_minutes=1440)
    drawn = [row["quantile"] for row in figure.spec["datasets"]["quantiles_of_station"]]
    assert drawn == pytest.approx(stored["quantile"].tolist())
    image = figure.save(tmp_path / "curve.png").read_bytes()
    assert image.startswith(b"\x89PNG")
    assert struct.unpack(">I", image[16:20])[0] > 2000


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        (lambda run: figures.record(run, "A"), "choose among: discharge; precipitation, 1 h; precipitation, 24 h"),
        (lambda run: figures.record(run, "B", duration="2h"), "The choices are"),
        (lambda run: figures.record(run, 7), "leading zeros"),
        (lambda run: figures.growth_curve(run, "north"), "Name one of 'all'"),
        (lambda run: figures.station_map(run), "No station has a position"),
        (lambda run: figures.record(run, "B", duration="1h").save("record.jpg"), ".png or .svg"),
        (lambda _: figures.idf_curves(reported.hostile(), "007"), "one duration only"),
        (lambda _: figures.conditional_quantiles(reported.hostile(), "007"), "Add .nonstationary."),
        (lambda _: figures.growth_curve(analyze(maxima("AB"), stations=in_regions(x="A", y="B"))), "several regions"),
        (lambda _: figures.station_map("regfreq.db"), "open_results"),
    ],
)
def test_a_figure_that_cannot_be_drawn_says_why(draw, cure):
    with pytest.raises(InputError, match=cure):
        draw(reported.rainfall())
