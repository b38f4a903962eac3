"""Compiles the Persian catalogues as a wheel is built, since its installation may not be writable."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileCatalogues(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        runpy.run_path(str(Path(self.root, "config", "catalogues.py")))["compile_stale_catalogues"]()
