"""The input layer: finds users' files, has them read, checks and merges their rows, and writes the input tables."""

from suikei.inputs.collecting import Source
from suikei.inputs.files import fingerprint
from suikei.inputs.loading import Loaded, load_inputs
from suikei.readers.tables import TABLES

__all__ = ["TABLES", "Loaded", "Source", "fingerprint", "load_inputs"]
