"""The warehouses that tests read. Each is built once per run, however many workers share it."""

import os
from pathlib import Path

import pandas as pd
import pytest
from filelock import FileLock

from support import build_warehouse, connect, write_tables

REGISTER_FOLDERS = ("register_1995_2012", "register", "register_flows_1995_2010", "register_flows")


@pytest.fixture(scope="session")
def reference_data():
    if not os.environ.get("SUIKEI_REFERENCE_DATA"):
        pytest.skip("needs the real data: set SUIKEI_REFERENCE_DATA")
    return Path(os.environ["SUIKEI_REFERENCE_DATA"]).resolve()


@pytest.fixture(scope="session")
def shared_build(tmp_path_factory):
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root
    root = Path(os.environ.get("SUIKEI_TEST_BUILDS", root))
    root.mkdir(parents=True, exist_ok=True)

    def built(name, paths, **settings):
        folder = root / f"shared-{name}"
        with FileLock(root / f"{name}.lock"):
            if not (folder / "done").exists():
                if folder.exists():
                    pytest.fail(f"the build of {name} failed in an earlier test")
                build_warehouse(folder, paths, **settings).close()
                (folder / "done").touch()
        return folder / "suikei.duckdb"

    return built


@pytest.fixture(scope="session")
def demo_path(shared_build):
    return shared_build("demo", [])


@pytest.fixture(scope="session")
def register_path(shared_build, reference_data):
    return shared_build("register", [reference_data / "register"], base_date="2020-01-01", scenarios="baseline")


@pytest.fixture(scope="session")
def official_path(shared_build, reference_data):
    flows = [path for path in (reference_data / "register_flows").iterdir() if 11 <= int(path.name[:2]) <= 16]
    folders = [reference_data / name for name in ("ipss2018", "census", "mortality", "geography")]
    return shared_build("official", folders + sorted(flows), scenarios="baseline,no_migration")


@pytest.fixture(scope="session")
def takamatsu_path(shared_build, reference_data):
    return shared_build("takamatsu", [reference_data / "takamatsu"])


def _editions(reference_data, first, last, *folders):
    """The register's workbooks of these editions. A file's name starts with two digits of its year."""
    files = sorted(path for folder in folders for path in (reference_data / folder).iterdir())
    return [path for path in files if first <= 1995 + (int(path.name[:2]) - 95) % 100 <= last]


@pytest.fixture(scope="session")
def yokohama_path(shared_build, reference_data):
    return shared_build("yokohama", [reference_data / "yokohama"], scenarios="baseline")


@pytest.fixture(scope="session")
def census_2015_path(shared_build, reference_data, tmp_path_factory):
    """The censuses to 2015, with all that was known of the register, the nation and mortality early in 2017."""
    # The projected life tables are of 2023, and no evidence date would hide them.
    mortality = {
        Path(path.stem).stem: pd.read_csv(path, dtype=str) for path in (reference_data / "mortality").iterdir()
    }
    known = {name: rows[rows["year"] <= "2016"] for name, rows in mortality.items()}
    folders = [reference_data / name for name in ("census", "ipss2018", "geography")]
    counts = pd.read_csv(reference_data / "households" / "census_households.csv", dtype=str)
    known["demand_counts"] = counts[counts["measure"] == "households"]
    folders.append(write_tables(tmp_path_factory.mktemp("known"), **known))
    register = _editions(reference_data, 2005, 2017, *REGISTER_FOLDERS)
    settings = {"evidence_date": "2017-01-01", "methods": "recommended", "scenarios": "baseline", "steps": 2}
    return shared_build("census_2015", folders + register, **settings)


@pytest.fixture(scope="session")
def long_register_path(shared_build, reference_data):
    paths = [reference_data / "geography", reference_data / "mortality"]
    paths += _editions(reference_data, 2000, 2022, *REGISTER_FOLDERS)
    return shared_build("long_register", paths, methods="ccr,recommended", scenarios="baseline", steps=2)


def _connection_to(name):
    @pytest.fixture(scope="session", name=name)
    def connection(request):
        with connect(request.getfixturevalue(f"{name}_path").parent) as opened:
            yield opened

    return connection


_demo, _register, _official, _takamatsu = map(_connection_to, ("demo", "register", "official", "takamatsu"))
_yokohama, _census_2015, _long_register = map(_connection_to, ("yokohama", "census_2015", "long_register"))
