"""The builds and queries that the tests of deaths share."""

import pytest
from jinja2 import Template

from support import ROOT, build_warehouse, connect
from toy_country import write_toy_country

MODELS = (
    "+int_deaths_findings +fct_projected_deaths +fct_death_correlations +fct_population_projection +fct_death_peaks "
    "+fct_death_rankings +fct_death_declines +fct_population_balance +fct_population +fct_survival_ratios "
    "+fct_life_tables"
)


@pytest.fixture(scope="session")
def toy_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy_country")
    inputs = write_toy_country(folder / "inputs")
    settings = {"methods": "ccr", "scenarios": "baseline", "steps": 3, "backtests": False}
    build_warehouse(folder / "build", [inputs], select=MODELS, **settings).close()
    return folder / "build"


@pytest.fixture(scope="session")
def toy(toy_folder):
    with connect(toy_folder) as connection:
        yield connection


@pytest.fixture(scope="session")
def analysis():
    """Runs a query of the folder `analyses`."""

    def run(warehouse, name):
        template = Template((ROOT / "analyses" / f"{name}.sql").read_text(encoding="utf-8"))
        return warehouse.sql(template.render(ref=lambda mart: f"marts.{mart}")).df()

    return run
