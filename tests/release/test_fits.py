"""The runs that any release adopted keep their answers at places. Never edit the files in stores/."""

import json

import pytest

from release.write_fits import answers
from release.write_store import STORES
from support.stores import load_dump


@pytest.fixture(params=sorted(path.name for path in STORES.iterdir()))
def then(request, db):
    """What each study of a release answered. Its dump is loaded into `db`."""
    folder = STORES / request.param / "fits"
    load_dump(folder, db)
    return json.loads((folder / "answers.json").read_text(encoding="utf-8"))


def assert_same_answers(db, then):
    for study, rows in then.items():
        now = {(row["point"], row["duration_minutes"], row["return_period"]): row for row in answers(db, study)}
        assert len(now) == len(rows) > 0
        for row in rows:
            known = {name: cell for name, cell in row.items() if cell is not None}
            close = {name: pytest.approx(x, rel=1e-6) if type(x) is float else x for name, x in known.items()}
            again = now[row["point"], row["duration_minutes"], row["return_period"]]
            assert {name: again[name] for name in known} == close


def test_adopted_runs_give_the_same_answers_at_places(then, db):
    assert_same_answers(db, then)
