"""`regfreq.lookup` and the web service's API."""

import csv
import io
import os
import shutil
import sqlite3
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

import geopandas
import httpx
import pandas as pd
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from shapely import box

import regfreq
from regfreq.db.rows import Finding
from regfreq.pipeline.outputs.lookup.remarks import Remarks
from release.write_store import STORES
from support.cli import command
from support.cli import regfreq as run_command
from support.networks import network
from support.postgres import PASSWORD
from support.processes import started
from support.service import served
from support.stores import connect, every_row

VALUES = ["return_period", "quantile", "lower_bound", "upper_bound"]
NAMES = ["<script>alert(1)</script>", "a/b", "x/point", "100%2F", "a b?c#d", "é/stations/ü"]
ODD_STUDY = "<script>/stations/a"
POINT = {"lon": -97.5, "lat": 42, "area": 300}
QUICK = {"simulations": 100, "return_periods": [10, 100], "distribution": "gev"}
STUDIES = {
    "rivers": {"regions": {"method": "column", "column": "basin"}},
    "smooth": {"analysis": {"estimator": "spatial"}, "spatial": {"attributes": ["lon", "lat", "log:area"]}},
    ODD_STUDY: {"analysis": {"recurrence": "partial-duration"}, "sources": [{"variable": "=1+1"}]},
}


def publish(folder, db, study="rivers", factor=1, bounds="calibrated", **more):
    """Run a study from files in a folder whose name must not be told. Gauge G30 has an outlier."""
    values, stations = network(32, 25)
    values.loc[values.index[values.station == "G30"][3], "value"] *= 100
    renamed = dict(zip(stations.station, NAMES, strict=False))
    (private := Path(folder, "private folder")).mkdir(exist_ok=True)
    values.assign(value=values.value * factor).replace(renamed).to_csv(private / "peaks.csv", index=False)
    stations["basin"] = ["east" if lon > -97.5 else "west" for lon in stations.lon]
    stations.replace(renamed).to_csv(private / "stations.csv", index=False)
    own = STUDIES[study] | more
    if sources := own.pop("sources", None):
        pd.read_csv(private / "peaks.csv").assign(**sources[0]).to_csv(private / "peaks.csv", index=False)
    keys = {
        **own,
        "analysis": {**QUICK, **own.get("analysis", {})},
        "bounds": {"method": bounds, **({} if bounds == "none" else {"replicates": 100})},
        "stations": {"path": str(private / "stations.csv")},
    }
    return regfreq.run(private / "peaks.csv", db, study=study, settings=keys, workers=1)


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    for study in STUDIES:
        publish(folder, folder / "store.db", study)
    return folder / "store.db"


@pytest.fixture(scope="module")
def client(store):
    with served(store) as client:
        yield client


def at(study, *rest):
    return "/".join(["/api/studies", quote(study, safe=""), *(quote(part, safe="") for part in rest)])


def table(rows):
    return pd.DataFrame(rows)[VALUES].astype(float).to_numpy().tolist()


@pytest.mark.parametrize("study", STUDIES)
def test_lookup_and_the_point_route_give_what_estimate_gives(study, store, client):
    gauge = network(32, 25)[1].iloc[20]
    places = [POINT, {**POINT, "area": 9000}, {"lon": gauge.lon, "lat": gauge.lat, "area": gauge.area, "gauge": "G20"}]
    for place in places:
        frame, before = pd.DataFrame([{"point": "point", **place}]), every_row(store)
        found, answer = regfreq.lookup(frame, store, study=study), client.get(at(study, "point"), params=place).json()
        assert every_row(store) == before
        estimate = regfreq.estimate(frame, store, study=study)
        expected = estimate.ungauged_quantiles
        assert expected.upper_bound.notna().all()
        pd.testing.assert_frame_equal(found, expected.assign(run_id=answer["run_id"]), check_exact=True)
        assert table(answer["quantiles"]) == [pytest.approx(row, rel=1e-12) for row in table(expected)]
        assert answer["recurrence"] == expected.recurrence[0]
        for findings in (found.attrs["findings"], answer["findings"]):
            assert sorted(each["code"] for each in findings) == sorted(estimate.findings.code)
        assert sorted(each["message"] for each in found.attrs["findings"]) == sorted(estimate.findings.message)
        assert "private" not in str(answer)
    assert answer["basis"][0]["gauge"] == "G20"


def test_lookup_refuses_what_estimate_refuses(store):
    for place, error, words in (
        ({**POINT, "lon": 97.5}, regfreq.RunError, "km from the nearest gauge"),
        ({"lon": -97.5, "lat": 42}, regfreq.RunError, '"area" is blank'),
    ):
        with pytest.raises(error, match=words):
            regfreq.lookup(pd.DataFrame([place]), store, study="rivers")
    with pytest.raises(regfreq.InputError, match=r"spatial\.attributes"):
        regfreq.lookup(pd.DataFrame([POINT]), store, study="smooth", attributes=["lon"])


@pytest.mark.parametrize("study", ["rivers", ODD_STUDY])
def test_any_name_can_be_looked_up_and_has_the_published_rows(study, store, client):
    results = regfreq.open_results(store, study=study)
    for name in NAMES:
        response = client.get(at(study, "stations", name))
        assert response.headers["content-type"] == "application/json"
        answer = response.json()
        assert (answer["study"], answer["station"], answer["status"]) == (study, name, "draft")
        assert table(answer["quantiles"]) == table(results.view("site_quantiles", station=name))
        assert name not in [each["station"] for each in answer["nearest"]]
    assert client.get("/api/studies/rivers/stations/a/b").json()["station"] == "a/b"  # as a proxy may pass it on
    assert [each["study"] for each in client.get("/api/studies").json()] == sorted(STUDIES)


def test_csv_has_every_digit_and_no_formula(client):
    address = at(ODD_STUDY, "stations", NAMES[0])
    response = client.get(address, params={"format": "csv"})
    frame = pd.DataFrame(csv.DictReader(io.StringIO(response.text)))
    assert table(frame) == table(client.get(address).json()["quantiles"])
    assert set(frame.variable) == {"'=1+1"}
    assert set(frame.recurrence) == {"partial-duration"}
    assert not set('<>/"') & set(response.headers["content-disposition"].split('"', 1)[1][:-1])


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("nowhere/point?lon=1&lat=2", 404, 'no study "nowhere"'),
        ("a%00b/stations/G20", 404, "NUL"),
        ("rivers/stations/G99", 404, 'gauge "G99"'),
        ("rivers/stations/G%00", 404, "no quantiles for a gauge"),
        ("rivers/stations/G20?run=999", 404, "no run 999"),
        ("rivers/stations/G20?run=2", 404, "no run 2"),
        ("rivers/stations/G20?run=adopted", 404, "no adopted run"),
        (f"rivers/stations/G20?run={'9' * 40}", 422, "is no run"),
        ("rivers/stations/G20?rnu=1", 422, 'no parameter "rnu"'),
        ("rivers/stations/G20?format=xml", 422, "format"),
        ("rivers/point?lon=nan&lat=42&area=300", 422, '"lon" is "nan"'),
        ("rivers/point?lon=-97&lat=42&area=inf", 422, '"area" is "inf"'),
        ("rivers/point?lon=-97&lat=42&area=1e300", 422, '"area" is "1e300"'),
        ("rivers/point?lon=-97&lat=42&area=1e90", 422, "too far outside"),
        ("rivers/point?lon=-97&lat=42&area=3%000", 422, "no usable number"),
        ("rivers/point?lon=-97&lat=42&area=-3", 422, "no logarithm"),
        ("rivers/point?lon=42&lat=-97&area=300", 422, "no longitude and latitude"),
        ("rivers/point?lon=-97&area=300", 422, 'lacks "lat"'),
        ("rivers/point?lon=-97&lat=42", 422, 'lacks "area"'),
        ("smooth/point?lon=-97&lat=42&area=", 422, 'lacks "area"'),
        ("rivers/point?lon=-97&lat=42&area=300&aera=3", 422, 'no attribute "aera"'),
        ("rivers/point?lon=-97&lat=42&area=300&area=3", 422, "twice"),
        ("rivers/point?lon=-97&lat=42&area=300&AREA=3", 422, "twice"),
        ("rivers/point?lon=-97&lat=42&area=300&gauge=G99", 422, '"G99" names no gauge'),
        ("rivers/point?lon=-97&lat=42&area=300&basin=north", 422, '"north"'),
        ("smooth/point?lon=97&lat=42&area=300", 422, "km from the nearest gauge"),
    ],
)
def test_a_bad_request_is_told_its_cause(address, status, cause, client):
    response = client.get(f"/api/studies/{address}")
    assert (response.status_code, cause in response.json()["detail"]) == (status, True), response.text


def test_a_foreign_host_is_refused_unless_it_is_named(store, client):
    for host, status in (
        ("other.example", 400),
        ("localhost.other.example", 400),
        ("LOCALHOST:80", 200),
        ("[::1]:8", 200),
    ):
        assert client.get("/api/studies", headers={"host": host}).status_code == status
    with served(store, ["Other.example"]) as named:
        assert named.get("/api/studies", headers={"host": "other.example:443"}).status_code == 200


def test_a_costly_request_is_refused(client):
    assert client.get(at("rivers", "point"), params={f"{n:x}": "" for n in range(10_000)}).status_code == 414
    answer = client.get(at("rivers", "point"), params=POINT | {"return_period": list(range(2, 200))})
    assert answer.status_code == 422 and "at most 100" in answer.json()["detail"]


@pytest.mark.parametrize("study", ["rivers", "smooth"])
def test_a_place_shows_the_open_warnings_of_the_gauges_that_drive_it(study, client):
    gauge = network(32, 25)[1].iloc[30]
    place = {"lon": gauge.lon + 0.02, "lat": gauge.lat, "area": gauge.area, "gauge": "none"}
    findings = client.get(at(study, "point"), params=place).json()["findings"]
    assert any(each["severity"] == "warning" and "leans on gauge G30" in each["message"] for each in findings)


def test_only_an_adoptions_reason_is_served_and_a_replaced_run_says_what_replaced_it(tmp_path):
    decisions = [
        {"reviewed": "outlier", "station": "G30", "reason": "Ask Records Office"},
        {"exclude": "G20", "years": [1990], "reason": "Ask Records Office"},
        {"station": "G21", "use": "lmoments:gev", "reason": "Ask Records Office"},
    ]
    runs = [publish(tmp_path, tmp_path / "s.db", bounds="none", decisions=decisions) for _ in range(3)]
    assert runs[0].findings.message.str.contains("Records Office").sum() == 3
    for run in runs:
        regfreq.adopt(run, by="Chief engineer", reason=f"Review {run.run_id}")
    with served(tmp_path / "s.db") as client:
        answers = [client.get(at("rivers", "stations", gauge), params={"run": 1}) for gauge in ("G20", "G21", "G30")]
    assert not any("Records Office" in answer.text for answer in answers)
    heading = answers[0].json()
    assert (heading["status"], heading["adopted_by"], heading["adoption_reason"]) == (
        "replaced",
        "Chief engineer",
        "Review 1",
    )
    assert (heading["replaced_by_run_id"], heading["adopted_run_id"]) == (2, 3)
    assert heading["adopted_at"] <= heading["replaced_at"]
    assert (
        regfreq.lookup(pd.DataFrame([{"point": "p", **POINT}]), tmp_path / "s.db", run=1).attrs["status"] == "replaced"
    )


def test_a_polygon_is_told_what_its_values_stand_for(store):
    shapes = geopandas.GeoDataFrame({"point": ["basin"], "area": 300}, geometry=[box(-98, 41, -97, 42)], crs=4326)
    assert any(
        "its centroid" in each["message"] for each in regfreq.lookup(shapes, store, study="smooth").attrs["findings"]
    )


def test_only_get_is_answered(client):
    assert {client.request(method, "/api/studies").status_code for method in ("POST", "PUT", "DELETE")} == {405}


def test_no_answer_names_a_file(store, client):
    stored = regfreq.open_results(store, study="rivers").view("findings", station="G30", code="outlier").message.item()
    assert "private folder" in stored
    response = client.get(at("rivers", "stations", "G30"))
    for key in ("findings", "causes"):
        assert "[file]" in next(each["message"] for each in response.json()[key] if each["code"] == "outlier")
    assert not [word for word in ("private", "folder", ".csv", store.parent.name) if word in response.text]


@pytest.mark.parametrize(
    "path",
    [
        "peaks.csv",
        "my data/peaks (1).csv",
        "/srv/x",
        r"C:\data\x.csv",
        r"\\host\share",
        "~/x",
        "old/x.zip/y.txt",
        "https://me:pw@host/a,b?token=3",
    ],
)
def test_every_kind_of_path_is_hidden_and_nothing_else(path):
    message = "Gauge a/b had 3.5 m3/s in 1987/88 ({0}, line 4). See {0}."
    remarks = Remarks(
        [Finding("warning", "outlier", message.format(path), "A")], ["peaks.csv", "my data/peaks (1).csv"]
    )
    assert remarks.of_station("A")[0].message == message.format("[file]")


def test_schemathesis_finds_no_fault(client):
    import schemathesis
    from schemathesis.specs.openapi import checks

    description = client.get("/openapi.json").json()
    known = {
        "study": list(STUDIES),
        "id": NAMES[:2],
        "run": ["latest"],
        "lon": [-97.5],
        "lat": [42],
        "gauge": ["G20"],
        "attributes": [{"area": "300"}],
    }
    for parameter in (each for path in description["paths"].values() for each in path["get"].get("parameters", ())):
        if values := known.get(parameter["name"]):  # so that some requests get past the names
            parameter["schema"] = {"anyOf": [{"enum": values}, parameter["schema"]]}
    wanted = [
        schemathesis.checks.not_a_server_error,
        checks.response_schema_conformance,
        checks.content_type_conformance,
    ]
    statuses = set()

    for operation in schemathesis.openapi.from_dict(description).get_all_operations():

        @settings(max_examples=15, suppress_health_check=list(HealthCheck), phases=[Phase.generate])
        @given(operation.ok().as_strategy())
        def ask(case):
            statuses.add(case.call_and_validate(base_url=str(client.base_url), checks=wanted).status_code)

        ask()
    assert statuses == {200, 404, 422}


def test_requests_during_runs_and_adoptions_see_one_whole_run(db, tmp_path):
    """Run n has n times the values of run 1."""
    first, seen, done = publish(tmp_path, db, bounds="none"), [], threading.Event()
    regfreq.adopt(first, by="First")
    addresses = [(at("rivers", "stations", "G20"), {}), (at("rivers", "point"), POINT)]

    def ask(address, parameters, run):
        while not done.wait(0.02):
            seen.append(client.get(address, params=parameters | run).raise_for_status().json())

    with served(db) as client, ThreadPoolExecutor(4) as pool:
        asking = [pool.submit(ask, *each, run) for each in addresses for run in ({}, {"run": "latest"})]
        try:
            for factor, name in ((2, "Second"), (3, "Third")):
                results = publish(tmp_path, db, factor=factor, bounds="none")
                assert client.get(addresses[0][0]).json()["run_id"] == factor - 1
                assert client.get(addresses[0][0], params={"run": "latest"}).json()["status"] == "draft"
                regfreq.adopt(results, by=name)
                assert client.get(addresses[0][0]).json()["adopted_by"] == name
        finally:
            done.set()
        for each in asking:
            each.result()
        base = [client.get(address, params=own | {"run": 1}).json()["quantiles"] for address, own in addresses]
    assert len({answer["run_id"] for answer in seen}) > 1
    for answer in seen:
        run, is_adopted = answer["run_id"], answer["run_id"] == answer["adopted_run_id"]
        expected = [run * row["quantile"] for row in base[answer["station"] is None]]
        assert [row["quantile"] for row in answer["quantiles"]] == pytest.approx(expected, rel=1e-6)
        assert answer["status"] == ("adopted" if is_adopted else "draft")
        assert answer["adopted_by"] == (["First", "Second", "Third"][run - 1] if is_adopted else None)


def test_lookup_takes_the_adopted_run_unless_told_otherwise(tmp_path):
    db, frame = tmp_path / "store.db", pd.DataFrame([POINT])
    regfreq.adopt(publish(tmp_path, db, bounds="none"))
    publish(tmp_path, db, factor=2, bounds="none")
    found = [regfreq.lookup(frame, db, run=run) for run in (None, "latest")]
    assert [(each.run_id[0], each.attrs["status"]) for each in found] == [(1, "adopted"), (2, "draft")]


def test_a_held_run_is_never_served(tmp_path):
    db = tmp_path / "store.db"
    publish(tmp_path, db, bounds="none")
    assert publish(tmp_path, db, bounds="none", publishing={"hold_on": ["outlier"]}).status == "held"
    with served(db) as client:
        assert client.get(at("rivers", "stations", "G20"), params={"run": "latest"}).json()["run_id"] == 1
        refused = client.get(at("rivers", "point"), params={**POINT, "run": 2})
    assert (refused.status_code, "Run 2 is held" in refused.text) == (404, True)
    with pytest.raises(regfreq.InputError, match="held"):
        regfreq.lookup(pd.DataFrame([POINT]), db, run=2)


def test_a_lost_sqlite_file_gives_503_until_one_is_back(store, tmp_path, caplog):
    db, address = shutil.copy(store, tmp_path / "copy.db"), at("rivers", "stations", "G20")
    with served(db) as client:
        before = client.get(address).json()["quantiles"][0]["quantile"]
        for file in tmp_path.glob("copy.db*"):
            file.unlink()
        lost = client.get(address)
        assert lost.status_code == 503
        assert "cannot be read" in caplog.text
        assert "copy.db" not in lost.text + caplog.text
        publish(tmp_path, db, factor=2, bounds="none")  # another run under the same id
        assert client.get(address).json()["quantiles"][0]["quantile"] == pytest.approx(2 * before)


@contextmanager
def reader_of(db):
    """Yield a `--db` for the same store, under which nothing can be written."""
    if "://" in db:
        role = f"reader_{db.rpartition('_')[2]}"
        with connect(db) as connection:
            connection.execute(f"CREATE ROLE {role} LOGIN PASSWORD '{PASSWORD}'")
            connection.execute(f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {role}")
        yield db.replace("//regfreq:", f"//{role}:")
        return
    with tempfile.TemporaryDirectory() as folder:
        Path(copy := shutil.copy(db, folder)).chmod(0o444)
        Path(folder).chmod(0o555)
        with unprivileged():
            with pytest.raises(PermissionError):
                Path(folder, "probe").touch()
            yield copy


@contextmanager
def unprivileged(user=65534):
    """Root may write to anything, so it becomes `nobody` for a while, who may be unable to read the installed code."""
    before = os.getresuid()
    if 0 in before:
        os.setresuid(user, user, 0)
    try:
        yield
    finally:
        os.setresuid(*before)


def test_a_reader_needs_no_right_to_write(db, tmp_path):
    publish(tmp_path, db, bounds="none")
    expected = regfreq.lookup(pd.DataFrame([POINT]), db)
    with served(db) as client:  # which also imports all that is needed
        answer = client.get(at("rivers", "point"), params=POINT).json()
    with reader_of(db) as reader, served(reader) as client:
        pd.testing.assert_frame_equal(regfreq.lookup(pd.DataFrame([POINT]), reader), expected)
        assert client.get(at("rivers", "point"), params=POINT).json() == answer
        with pytest.raises(regfreq.StoreError):
            regfreq.estimate(pd.DataFrame([POINT]), reader)


@pytest.mark.skipif(os.geteuid() != 0, reason="it needs two users")
def test_a_reader_of_a_sqlite_file_sees_what_its_owner_adopts(store, tmp_path):
    with served(shutil.copy(store, tmp_path)) as client:  # which imports all that is needed
        client.get(at("rivers")).raise_for_status()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o777)
        Path(db := shutil.copy(store, folder)).chmod(0o644)
        with unprivileged(), served(db) as client:
            assert client.get(at("rivers")).json()["status"] == "draft"
            assert [each.name for each in Path(folder).iterdir()] == ["store.db"]
            with unprivileged(0):
                regfreq.adopt(regfreq.open_results(db, study="rivers"))
            assert client.get(at("rivers")).json()["status"] == "adopted"


def test_a_lost_server_gives_503_until_it_is_back(postgres_db, postgres_server, tmp_path, caplog):
    publish(tmp_path, postgres_db, bounds="none")
    allow = f"ALTER DATABASE {postgres_db.rpartition('/')[2]} ALLOW_CONNECTIONS"
    with served(postgres_db) as client, connect(f"{postgres_server}/postgres") as server, connect(postgres_db) as own:
        answer = client.get(at("rivers", "stations", "G20")).json()
        server.execute(f"{allow} false")
        others = "datname = current_database() AND pid <> pg_backend_pid()"
        own.execute(f"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE {others}")
        lost = client.get(at("rivers", "stations", "G20"))
        assert lost.status_code == 503
        assert PASSWORD not in lost.text + caplog.text
        server.execute(f"{allow} true")
        assert client.get(at("rivers", "stations", "G20")).json() == answer


def test_a_store_of_the_first_release_is_served_once_its_owner_has_opened_it(db, store):
    regfreq.lookup(pd.DataFrame([POINT]), store, study="rivers", run="latest")  # which imports all that is needed
    with connect(db) as connection:
        if isinstance(connection, sqlite3.Connection):
            connection.executescript((STORES / "0.1.0" / "sqlite.sql").read_text(encoding="utf-8"))
        else:
            connection.execute((STORES / "0.1.0" / "postgresql.sql").read_bytes())
    point = {"lon": 2.5, "lat": 45, "basin": "north", "height": 35}
    frame = pd.DataFrame([{"id": "bridge", **point}])
    with reader_of(db) as reader, pytest.raises(regfreq.StoreError, match=r"older regfreq.*regfreq show runs"):
        regfreq.lookup(frame, reader)
    results = regfreq.open_results(db)
    found = regfreq.lookup(frame, db, run="latest", attributes=["height"])
    assert table(found) == [pytest.approx(row, rel=1e-9) for row in table(results.ungauged_quantiles)]
    with served(db) as client:
        answer = client.get(at("sample", "stations", "01")).json()
    assert (answer["status"], answer["adopted_by"]) == ("adopted", None)
    assert table(answer["quantiles"]) == table(results.view("adopted_quantiles", station="01"))


def test_the_command_listens_on_loopback_and_ends_at_ctrl_c(store, tmp_path):
    with started(command("web", "--port", 0, "--db", store), tmp_path) as web:
        address = web.until(lambda: "until" in web.output and web.output.split()[2], "its address")
        assert address.startswith("http://127.0.0.1:")
        assert httpx.get(f"{address}api/studies", timeout=120, trust_env=False).status_code == 200
        taken = run_command("web", "--port", httpx.URL(address).port, "--db", store)
        assert (taken.code, "Choose another" in taken.err) == (2, True)
        web.press_ctrl_c()
        web.wait()
        assert "Traceback" not in web.output
        assert str(store.parent) not in web.output
