"""What a user asked for, in words that can travel as a flow's parameters: paths and settings, never data."""

import os
from typing import Self

from pydantic import BaseModel, ConfigDict, Field

from regfreq.config.errors import InputError
from regfreq.config.load import LoadedStudy, load_study
from regfreq.config.secrets import conceal, reveal

DEFAULT_DATABASE = "regfreq.db"


def database_target(db: str | os.PathLike[str] | None) -> str:
    """The URL or path to open: the one given, else `REGFREQ_DB`, else a file in the working folder."""
    target = os.fspath(db or os.environ.get("REGFREQ_DB") or DEFAULT_DATABASE)
    if target.endswith(":memory:") or target in ("sqlite://", "sqlite:///"):
        raise InputError("A database in memory would keep nothing. Name a file, or in Python use `regfreq.analyze`.")
    return reveal(target) if "://" in target else target


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    inputs: tuple[str, ...] = Field((), description="One study file, or data files.")
    study: str | None = Field(None, description="The study's name, where it is not the default.")
    overrides: tuple[str, ...] = Field((), description="KEY=VALUE for any key of the study.")
    db: str | None = Field(None, description="A SQLAlchemy URL or a SQLite path. The default is REGFREQ_DB.")
    workers: int | None = Field(None, ge=1, description="How many cores to use. The default is all.")
    dask: str | None = Field(None, description="`local` or a scheduler's address, to run the regions on Dask.")
    accept_loss: bool = Field(False, description="Go on although a source has lost most of its values.")

    def load(self) -> LoadedStudy:
        return load_study(self.inputs, name=self.study, overrides=self.overrides)

    @property
    def database(self) -> str:
        return database_target(self.db)

    def concealed(self) -> Self:
        """The same request, with each password moved to the environment, so that Prefect may store it."""
        hidden = {key: tuple(map(conceal, getattr(self, key))) for key in ("inputs", "overrides")}
        return self.model_copy(update={**hidden, "db": self.db and conceal(self.db)})
