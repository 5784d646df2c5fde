"""Population projections for Japan's municipalities and districts, as a dbt + DuckDB warehouse."""

from importlib.metadata import version

__version__ = version("suikei")
