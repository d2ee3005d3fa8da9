"""The keys that say where a study's values and stations are, and how to read them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from regfreq.config.section import AnyCase, Number, OneOrMore, Section, Text


class Columns(Section):
    station: Text | None = Field(None, description="The column of station ids.")
    year: Text | None = Field(None, description="The column of years or dates.")
    value: Text | None = Field(None, description="The column of values.")


class Source(Section):
    path: Text | None = Field(None, description="A file, folder, glob, zip archive or http(s) URL.")
    url: Text | None = Field(None, description="The SQLAlchemy URL of an agency's own database, in place of `path`.")
    query: Text | None = Field(None, description="The SELECT statement to run on `url`.")
    format: Text | None = Field(None, description="The reader to use. Detected from the content unless given.")
    sheet: Text | None = Field(None, description="The sheet of a workbook.")
    variable: Text | None = Field(None, description="What is measured. Each variable is analysed apart.")
    duration: int | Text | None = Field(None, description='Minutes, or text such as "24h". Each is analysed apart.')
    unit: Text | None = Field(None, description="The unit of the values.")
    year_starts: Text | None = Field(None, description='The month and day on which a year starts, such as "10-01".')
    date_order: Text | None = Field(None, description="Whether dates have the day or the month first.")
    decimal: Literal[".", ","] | None = Field(None, description="The decimal mark.")
    columns: Columns = Field(Columns(), description="Which columns hold what.")
    factor: Number | None = Field(None, gt=0, description="Multiplies the values, as for rain read at fixed hours.")
    on_error: Annotated[Literal["refuse", "skip"], AnyCase] = Field(
        "refuse", description="With `skip`, the run goes on with an unreadable file's last good version, if any."
    )

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if (self.path is None) == (self.url is None) or (self.url is None) != (self.query is None):
            raise ValueError("give either `path`, or `url` and `query`")
        return self

    def reader_options(self) -> dict[str, object]:
        """The keys that change what is read from the same content. With the checksum they identify a version."""
        return self.model_dump(mode="json", exclude={"path", "url", "query", "on_error"}, exclude_defaults=True)


class StationTables(Section):
    path: Annotated[tuple[Text, ...], OneOrMore] = Field(
        (), description="A table or GIS layer of stations. In a list, later ones add to and correct earlier ones."
    )
    crs: Text | None = Field(None, description='The coordinate system of x and y columns, such as "EPSG:32198".')
