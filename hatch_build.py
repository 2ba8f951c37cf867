"""Builds the wheel with `bearingdb` as its only top-level package.

Names like `extract` and `schemas` are common in data projects. Installed as they are, ours would lose against a
user's extract.py and overwrite other distributions' files, so they move to `bearingdb._internal`.
"""

import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

FOLDERS = ("calc", "extract", "pipelines", "schemas", "warehouse")
_OURS = rf"(?:{'|'.join(FOLDERS)})\b"
_FROM_IMPORT = re.compile(rf"^( *from )(?={_OURS}[\w.]* import )", re.MULTILINE)
_PLAIN_IMPORT = re.compile(rf"^ *import {_OURS}.*", re.MULTILINE)
_LITTER = shutil.ignore_patterns("__pycache__", ".*")


class NestFolders(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        package = Path(self._scratch.name, "bearingdb")
        shutil.copytree(Path(self.root, "bearingdb"), package, ignore=_LITTER)
        for folder in FOLDERS:
            shutil.copytree(Path(self.root, folder), package / "_internal" / folder, ignore=_LITTER)
        (package / "_internal" / "__init__.py").touch()
        for module in package.rglob("*.py"):
            code = module.read_text(encoding="utf-8")
            if plain := _PLAIN_IMPORT.search(code):
                raise ValueError(f"{module.name}: write '{plain[0].strip()}' as 'from ... import ...'.")
            module.write_text(_FROM_IMPORT.sub(r"\1bearingdb._internal.", code), encoding="utf-8", newline="\n")
        build_data["force_include"][str(package)] = "bearingdb"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
