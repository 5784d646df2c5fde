"""What the yearly projection costs a city in single ages, and one that has none."""

import time
from pathlib import Path

from benchmarks.measuring import Cost, build_cost
from suikei.settings import resolve
from suikei.warehouse.dbt_build import dbt_build, project_plan
from suikei.warehouse.sources import write_sources

_YEARLY_MODELS = (
    "intermediate.population.single_ages intermediate.assumptions.yearly int_yearly_scenario_assumptions "
    "intermediate.projection.yearly fct_yearly_projection"
)


def with_and_without(city: Path, folder: Path) -> tuple[Cost, Cost]:
    """Two builds with every method, scenario and backtest."""
    return build_cost([city], folder / "years.duckdb"), build_cost([city], folder / "five.duckdb", yearly_years="0")


def idle_models(town: Path, folder: Path) -> tuple[float, float]:
    """The CPU seconds of the yearly models in a town without single ages, and of its whole build."""
    folder.mkdir()
    settings = resolve({})
    write_sources([town], settings, None, folder)
    dbt_build(folder, settings)
    project_plan(folder, _YEARLY_MODELS)
    started = time.process_time()
    dbt_build(folder, settings, select=_YEARLY_MODELS)
    return time.process_time() - started, build_cost([town], folder / "town.duckdb").cpu_seconds
