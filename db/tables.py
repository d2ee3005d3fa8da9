"""The base tables. People query the views, so these may change in any migration."""

from functools import cache
from types import NoneType, UnionType
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    PrimaryKeyConstraint,
    Table,
    Text,
)

from regfreq.db.rows import RESULT_TABLES

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)

Id = BigInteger().with_variant(Integer, "sqlite")
# SQLite drops time zones, so there it is ISO 8601 text in UTC.
Moment = DateTime(timezone=True).with_variant(Text, "sqlite")


def _required(name: str, *arguments: Any, **options: Any) -> Column[Any]:
    return Column(name, *arguments, nullable=False, **options)


results = Table(
    "rf_results",
    metadata,
    Column("result_id", Id, primary_key=True),
    _required("digest", Text, unique=True),
)

source_versions = Table(
    "rf_source_versions",
    metadata,
    Column("version_id", Id, primary_key=True),
    _required("fingerprint", Text, unique=True),
    _required("checksum", Text),
    _required("format", Text),
    _required("options", Text),
    _required("n_values", BigInteger),
    _required("n_set_aside", BigInteger),
    _required("details_id", Id, ForeignKey(results.c.result_id)),  # its stations and findings
    _required("read_at", Moment),
)

series = Table(
    "rf_series",
    metadata,
    Column("series_id", Id, primary_key=True),
    _required("version_id", Id, ForeignKey(source_versions.c.version_id)),
    _required("station", Text),
    _required("variable", Text),
    _required("duration_minutes", Integer),
    Column("unit", Text),
    Index(None, "version_id", "station"),
)

# The bulk tables have no foreign keys: checking one for each row would double the time to load.
series_values = Table(
    "rf_series_values",
    metadata,
    Column("series_id", Id, primary_key=True),
    Column("year", Integer, primary_key=True),
    _required("value", Double),
    _required("line", Integer),
    Column("flags", Text),
    Column("date", Text),
    Column("reading_minutes", Integer),  # 0 for a value that needs no correction, and NULL where it is unknown
    sqlite_with_rowid=False,
)

set_aside = Table(
    "rf_set_aside",
    metadata,
    Column("version_id", Id, primary_key=True),
    Column("ordinal", Integer, primary_key=True),
    Column("station", Text),
    Column("variable", Text),
    Column("duration_minutes", Integer),
    Column("year", Integer),
    Column("value", Double),
    Column("unit", Text),
    Column("flags", Text),
    _required("line", Integer),
    _required("reason", Text),
    Column("detail", Text),
    Column("date", Text),
    Column("n_rows", Integer),  # NULL stands for 1
    Column("reading_minutes", Integer),
    sqlite_with_rowid=False,
)

studies = Table(
    "rf_studies",
    metadata,
    Column("study_id", Id, primary_key=True),
    _required("name", Text, unique=True),
    Column("named_after", Text),
    Column("stations_id", Id, ForeignKey(results.c.result_id)),
)

study_sources = Table(
    "rf_study_sources",
    metadata,
    Column("study_id", Id, ForeignKey(studies.c.study_id), primary_key=True),
    Column("ordinal", Integer, primary_key=True),
    _required("role", Text),
    _required("entry", Text),
    _required("name", Text),
    _required("location", Text),
    _required("version_id", Id, ForeignKey(source_versions.c.version_id)),
    Column("validator", Text),
)

runs = Table(
    "rf_runs",
    metadata,
    Column("run_id", Id, primary_key=True),
    _required("study_id", Id, ForeignKey(studies.c.study_id), index=True),
    _required("kind", Text),
    _required("status", Text),
    _required("started_at", Moment),
    Column("finished_at", Moment),
    _required("version", Text),
    _required("settings", Text),
    Column("regions_computed", Integer),
    Column("regions_reused", Integer),
    Column("based_on_run_id", Id),
    Column("adopted_at", Moment),
    _required("recurrence", Text, server_default="annual"),
    Column("plan", Text),
)

# A study's pointers: to its latest published run of each kind, and to the adopted one.
pointers = Table(
    "rf_pointers",
    metadata,
    Column("study_id", Id, ForeignKey(studies.c.study_id), primary_key=True),
    Column("kind", Text, primary_key=True),
    _required("run_id", Id, ForeignKey(runs.c.run_id)),
    sqlite_with_rowid=False,
)

adoptions = Table(
    "rf_adoptions",
    metadata,
    Column("adoption_id", Id, primary_key=True),
    _required("run_id", Id, ForeignKey(runs.c.run_id), index=True),
    _required("adopted_at", Moment),
    Column("adopted_by", Text),
    Column("reason", Text),
)

run_regions = Table(
    "rf_run_regions",
    metadata,
    Column("run_id", Id, ForeignKey(runs.c.run_id), primary_key=True),
    Column("region", Text, primary_key=True),
    Column("variable", Text, primary_key=True),
    Column("duration_minutes", Integer, primary_key=True),
    Column("unit", Text),
    _required("is_depth", Boolean),
    _required("tests_id", Id, ForeignKey(results.c.result_id), index=True),
    Column("curves_id", Id, ForeignKey(results.c.result_id), index=True),
    Column("depth_unit", Text),
    Column("depth_factor", Double),
    sqlite_with_rowid=False,
)

# `part` is a table that the result has rows in, so that a view visits only the results that concern it.
run_results = Table(
    "rf_run_results",
    metadata,
    Column("run_id", Id, ForeignKey(runs.c.run_id), primary_key=True),
    Column("part", Text, primary_key=True),
    Column("result_id", Id, ForeignKey(results.c.result_id), primary_key=True, index=True),
    sqlite_with_rowid=False,
)

_COLUMN_TYPES = {str: Text, int: BigInteger, float: Double, bool: Boolean, dict: Text}


class Field(NamedTuple):
    name: str
    type: type
    nullable: bool


@cache
def fields_of(row_type: type) -> tuple[Field, ...]:
    """Read the name, type and nullability of each column from a row type's annotations."""
    fields = []
    for name, hint in get_type_hints(row_type).items():
        options = get_args(hint) if isinstance(hint, UnionType) else (hint,)
        fields.append(Field(name, get_origin(options[0]) or options[0], NoneType in options))
    return tuple(fields)


def _result_table(name: str, fields: tuple[Field, ...]) -> Table:
    # The key starts with the result, so a look-up costs the same however many runs are stored.
    lookup = [field.name for field in fields[:1] if field.name in ("station", "series_id")]
    return Table(
        name,
        metadata,
        _required("result_id", Id),
        _required("ordinal", Integer),
        *(Column(field.name, _COLUMN_TYPES[field.type], nullable=field.nullable) for field in fields),
        PrimaryKeyConstraint("result_id", *lookup, "ordinal"),
        sqlite_with_rowid=False,
    )


result_tables = {row_type: _result_table(name, fields_of(row_type)) for row_type, name in RESULT_TABLES.items()}
