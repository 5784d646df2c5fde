"""One build of the toy country, for the tests of ageing."""

import pytest

from support import build_warehouse, connect
from toy_country import write_toy_country

MODELS = "+int_ageing_findings +fct_population +fct_population_projection fct_elderly_change+1 +fct_elderly_change"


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
