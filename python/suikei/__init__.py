"""Population projections for Japan's municipalities and districts, as a dbt + DuckDB warehouse."""

import sys
from importlib.metadata import version

from suikei.aliases import MovedModules

__version__ = version("suikei")

sys.meta_path.append(MovedModules())
