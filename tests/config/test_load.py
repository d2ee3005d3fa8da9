from typing import get_args

import pytest

from regfreq import InputError
from regfreq.config.keys import all_keys
from regfreq.config.load import load_study
from regfreq.config.names import Distribution


def load(folder, text, *overrides, encoding="utf-8"):
    (folder / "north.toml").write_bytes(text.encode(encoding))
    return load_study(["north.toml"], overrides=overrides)


def test_every_key_has_a_default(folder):
    study = load(folder, "")
    assert (study.name, study.settings.analysis.simulations, study.settings.bounds.method) == (
        "north",
        2000,
        "calibrated",
    )


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("[analysis]\nseed = 1\nsimulatons = 5", r"line 3: unknown key `analysis.simulatons`.*`analysis.simulations`"),
        ("[bounds]\nseed = 1", r"line 2: unknown key `bounds.seed`.*`analysis.seed`"),
        ("[analysys]\nseed = 1", r"line 1: .*`analysis`"),
        ('[analysis]\ndistribution = "gevv"', r"line 2: .*'gev'"),
        ("[analysis]\nreturn_periods = [1, 10]", r"line 2: .*greater than 1"),
        ("[bounds]\nlevel = 90", r"line 2: .*less than 1"),
        ("[bounds]\nlevel = 0,9", r"line 2: .*with a point"),
        ("[bounds]\nlevel = nan", r"line 2: "),
        ("[analysis]\nseed = true", r"line 2: .*not true or false"),
        ("[screening]\nyears = [2020, 1950]", r"line 2: .*\[1950, 2020\]"),
        ('[[decisions]]\nexclude = "A"', r"line 1: `decisions.reason` is required"),
        ('[[decisions]]\nexclude = 1117468\nreason = "x"', r"line 2: .*in quotes"),
        ('[[decisions]]\nexclude = "A"\nreason = "x"\n[[decisions]]\nmove = "B"\nreason = "x"', r"line 4: .*`to`"),
        ('[sources]\npath = "a.csv"', r"line 1: .*double brackets"),
        ('[[sources]]\npath = "data\\new.csv"', r"line 2: .*backslash"),
        ('```toml\nname = "north"\n```', r"line 1: .*backticks"),
        ("name = “north”", r"line 1: .*straight quotes"),
    ],
)
def test_a_mistake_is_refused_with_its_line_and_cure(folder, text, told):
    with pytest.raises(InputError, match=f"north.toml, {told}"):
        load(folder, text)


def numbers(count):
    return list(range(2, count + 2))


PAST_A_LIMIT = {
    "arrays": ("\nx = " + "[" * 5000 + "]" * 5000, "line 2: brackets nest more than 20 deep"),
    "lines of arrays": ("x = " + "[\n" * 5000, "line 21: brackets nest"),
    "tables": ("x = " + "{a = " * 5000 + "1" + "}" * 5000, "line 1: brackets nest"),
    "dotted key": ("[" + "a." * 100_000 + "a]", "line 1: a key has more than 20 parts"),
    "digits": ("[analysis]\nseed = " + "9" * 5000, "line 2: .* more than 500 characters"),
    "bytes": ("#" * 10_000_001, "may have 10 MB"),
    "periods": (f"[analysis]\nreturn_periods = {numbers(1001)}", "line 2: .* 1,001 items, and the limit is 1,000"),
    "durations": (f"[idf]\ndurations = {numbers(201)}", "line 2: .* the limit is 200"),
    "series": (f'[[sources]]\npath = "a"\n[[sources]]\ndurations = {numbers(201)}', "line 4: .* the limit is 200"),
    "both": (f"analysis.return_periods = {numbers(101)}\nidf.durations = {numbers(200)}", "line 2: .* is 20,000"),
}


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_a_study_past_a_limit_is_refused_with_that_limit(folder, name):
    text, told = PAST_A_LIMIT[name]
    with pytest.raises(InputError, match=f"north.toml.*{told}"):
        load(folder, text)


def test_text_and_comments_count_towards_no_limit(folder):
    text = "[{." * 50 + "9" * 600
    study = load(
        folder,
        f"""name = "\\"{text}" # {text}
        analysis.return_periods = {[period + 0.5 for period in numbers(1000)]}
        decisions = [{{exclude = '{text}', reason = '''\n{text}\n'''}},
            {{exclude = "A", reason = \"""\n{text}\"""}}]""",
    )
    assert [decision.reason for decision in study.settings.decisions] == [text, text]


@pytest.mark.parametrize(
    "override",
    ["analysis.seed=" + "[" * 5000, "analysis.seed=" + "9" * 5000, "a." * 5000 + "a=1"],
    ids=["arrays", "digits", "dotted key"],
)
def test_an_override_past_a_limit_is_refused(folder, override):
    with pytest.raises(InputError, match="--set"):
        load(folder, "", override)


def test_projection_on_a_family_with_no_curve_is_refused(folder):
    with pytest.raises(InputError, match=r"north.toml: analysis.projection has no effect on gum"):
        load(folder, '[analysis]\ndistribution = "gum"\nprojection = true')


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(folder, encoding):
    study = load(folder, 'name = "Côte"\r\n[analysis]\r\ndistribution = "GEV"\r\n', encoding=encoding)
    assert (study.name, study.settings.analysis.distribution) == ("Côte", "gev")


@pytest.mark.parametrize(
    ("override", "section", "key", "value"),
    [
        ("analysis.seed=7", "analysis", "seed", 7),
        ("analysis.distribution=gev", "analysis", "distribution", "gev"),
        ("analysis.return_periods=100,10", "analysis", "return_periods", (10, 100)),
        ("analysis.return_periods=[100]", "analysis", "return_periods", (100,)),
        ("screening.exclude_flags=4", "screening", "exclude_flags", ("4",)),
        ("screening.exclude_flags=[4,C]", "screening", "exclude_flags", ("4", "C")),
    ],
)
def test_set_takes_values_as_a_shell_leaves_them(folder, override, section, key, value):
    assert getattr(getattr(load(folder, "", override).settings, section), key) == value


def test_accents_match_the_data_however_they_were_typed_and_paths_stay_as_they_are(folder):
    typed = "Co\u0302te"
    study = load(folder, f'[[sources]]\npath = "{typed}.csv"\n[[decisions]]\nexclude = "{typed}"\nreason = "x"')
    assert (study.settings.decisions[0].exclude, study.settings.sources[0].path) == ("C\xf4te", f"{typed}.csv")


def test_set_reaches_one_source_or_all(folder):
    text = '[[sources]]\npath = "a.csv"\n[[sources]]\npath = "b.csv"'
    sources = load(folder, text, "sources.factor=2", "sources.1.factor=3").settings.sources
    assert [source.factor for source in sources] == [2, 3]


@pytest.mark.parametrize(
    ("override", "told"), [("analysis.sed=7", "analysis.seed"), ("seed", "KEY=VALUE"), ("analysis.seed=x", "integer")]
)
def test_a_bad_override_is_refused(folder, override, told):
    with pytest.raises(InputError, match=f"--set {override}: .*{told}"):
        load(folder, "", override)


def test_every_key_is_described_for_the_manual():
    keys = dict(all_keys())
    leaves = [key for key in keys if not any(other.startswith(f"{key}.") for other in keys)]
    assert [key for key in leaves if not keys[key].description] == []


def test_the_distributions_are_those_that_can_be_fitted():
    from regfreq.lmcore.distributions import DISTRIBUTIONS

    assert set(get_args(Distribution)) == set(DISTRIBUTIONS)
