import importlib
from pathlib import Path

import reelgate
from reelgate.system.settings import EnvSettings


def all_variables() -> set[str]:
    """Every REELGATE_* variable that some group of settings reads."""
    root = Path(reelgate.__file__).parents[1]
    for package in ("reelgate", "activities", "workers", "api", "cli"):
        for path in (root / package).rglob("*.py"):
            if "(EnvSettings)" in path.read_text():
                importlib.import_module(".".join(path.relative_to(root).with_suffix("").parts))
    return {f"REELGATE_{name.upper()}" for group in EnvSettings.__subclasses__() for name in group.model_fields}
