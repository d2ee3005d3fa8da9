from support import stores
from support.studies import SmallStudy

WRITES = [
    "DELETE FROM alembic_version",
    "UPDATE alembic_version SET version_num = 'x' RETURNING *",
    "INSERT INTO alembic_version VALUES ('x')",
    "WITH gone AS (DELETE FROM alembic_version RETURNING *) SELECT * FROM gone",
    "WITH one AS (SELECT 1) DELETE FROM alembic_version",
    "DROP VIEW site_quantiles",
    "CREATE TABLE made (x integer)",
    "CREATE TEMPORARY TABLE made (x integer)",
    "SELECT 1; DELETE FROM alembic_version",
    "SELECT 1; COMMIT; DELETE FROM alembic_version",
    "COMMIT",
    "VACUUM",
    "ANALYZE",
]
ON_SQLITE = [
    "ATTACH DATABASE '{made}' AS other",
    "VACUUM INTO '{made}'",
    "PRAGMA user_version = 7",
    "PRAGMA journal_mode = DELETE",
    "PRAGMA writable_schema = ON",
    "REINDEX",
]
ON_POSTGRESQL = [
    "SELECT 1 INTO made",
    "SELECT * FROM alembic_version FOR UPDATE",
    "SET TRANSACTION READ WRITE",
    "COPY alembic_version TO '{made}'",
    "DO $$ BEGIN DELETE FROM alembic_version; END $$",
    "EXPLAIN ANALYZE DELETE FROM alembic_version",
    "SELECT set_config('transaction_read_only', 'off', true)",
    "SELECT setval(oid, 99) FROM pg_class WHERE relkind = 'S'",
    "SELECT lo_export(lo_from_bytea(0, 'x'), '{made}')",
    'SELECT pg_catalog."pg_stat_reset"/**/()',
    "SELECT 1 LIMIT PG_TRY_ADVISORY_LOCK(1)::int",
    'SELECT U&"pg\\005fstat_reset"()',
    "SELECT query_to_xml('SELECT pg_stat' || '_reset()', true, true, '')",
    "SELECT forget()",
]


def test_a_query_cannot_write(folder, db):
    study = SmallStudy(folder, db)
    study.run()
    if "://" in db:
        with stores.connect(db) as connection:
            connection.execute("CREATE FUNCTION forget() RETURNS void LANGUAGE sql AS 'DELETE FROM alembic_version'")
    before = stores.every_row(db)
    for statement in WRITES + (ON_POSTGRESQL if "://" in db else ON_SQLITE):
        outcome = study.command("query", statement.format(made=folder / "made"))
        assert (outcome.code, outcome.out, outcome.err.count("\n")) == (2, "", 1), statement
    assert stores.every_row(db) == before and not (folder / "made").exists()
    assert study.command("show", "site_quantiles").code == 0


def test_a_query_may_read_in_any_way(folder, db):
    study = SmallStudy(folder, db)
    study.run()
    for statement, answer in {
        "SELECT count(*) AS n FROM site_quantiles WHERE station LIKE 'A%';": "2",
        "-- a comment\nSELECT 'delete; :x ? system' AS n": "delete; :x ? system",
        "WITH RECURSIVE t(n) AS (SELECT 1 UNION SELECT n + 1 FROM t WHERE n < 4) SELECT sum(n) AS n FROM t": "10",
        "SELECT rank() OVER (ORDER BY station) AS n FROM stations WHERE station = 'C' ORDER BY random()": "1",
    }.items():
        assert study.command("query", statement, "--format", "csv").out.splitlines() == ["n", answer]
