"""The input layer: finds users' files, has them read, checks and merges their rows, and writes the input tables."""

import importlib
from typing import TYPE_CHECKING, Any

from suikei.inputs.tables import TABLES

if TYPE_CHECKING:
    from suikei.inputs.collecting import Source
    from suikei.inputs.files import fingerprint
    from suikei.inputs.loading import Loaded, load_inputs

__all__ = ["TABLES", "Loaded", "Source", "fingerprint", "load_inputs"]

# The readers import the tables' schema from this package, so what imports the readers is loaded on first use.
_HOMES = {"Source": "collecting", "fingerprint": "files", "Loaded": "loading", "load_inputs": "loading"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
