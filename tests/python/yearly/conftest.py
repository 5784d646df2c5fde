import pytest

from support import connect, write_tables
from yearly_toys import SETTINGS, tables


@pytest.fixture(scope="session")
def yearly_toys_path(shared_build, tmp_path_factory):
    return shared_build("yearly_toys", [write_tables(tmp_path_factory.mktemp("inputs"), **tables())], **SETTINGS)


@pytest.fixture(scope="session")
def toys(yearly_toys_path):
    with connect(yearly_toys_path.parent) as connection:
        yield connection
