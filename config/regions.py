"""The keys that say how stations are grouped."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from regfreq.config.section import AnyCase, Section, Text, Whole


class Regions(Section):
    method: Annotated[Literal["single", "column"], AnyCase] = Field(
        "single", description="How regions are formed. `single` puts every station in one region, named `all`."
    )
    column: Text | None = Field(None, description="The column that names each station's region.")
    prefix: Whole | None = Field(None, ge=1, description="Only this many leading characters of `column` count.")

    @model_validator(mode="after")
    def _keys_suit_the_method(self) -> Self:
        if self.method == "column" and self.column is None:
            raise ValueError('method "column" needs the key `column`')
        if self.method == "single" and (self.column or self.prefix):
            raise ValueError('`column` and `prefix` have no effect under method "single"; set method = "column"')
        return self
