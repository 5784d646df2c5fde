"""The warehouses that tests read. Each is built once per run, however many workers share it."""

import os
from pathlib import Path

import pytest
from filelock import FileLock

from support import build_warehouse, connect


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
    return shared_build("official", folders + sorted(flows), scenarios="baseline")


@pytest.fixture(scope="session")
def takamatsu_path(shared_build, reference_data):
    return shared_build("takamatsu", [reference_data / "takamatsu"])


def _connection_to(name):
    @pytest.fixture(scope="session", name=name)
    def connection(request):
        with connect(request.getfixturevalue(f"{name}_path").parent) as opened:
            yield opened

    return connection


_demo, _register, _official, _takamatsu = map(_connection_to, ("demo", "register", "official", "takamatsu"))
