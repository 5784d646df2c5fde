"""Building and testing the dbt project inside one folder, which receives everything that is written."""

import contextlib
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb

from suikei import stopping
from suikei.errors import BuildError
from suikei.settings import Settings
from suikei.warehouse.plan import Plan, cached_plan
from suikei.warehouse.project import PROJECT_DIR
from suikei.warehouse.sources import limits_for
from suikei.warehouse.steps import run_step

BUILT_FILE = "suikei.duckdb"
_SECONDS_BETWEEN_CHECKS = 0.2
# Nothing need survive a crash until it is published, which syncs the file. Memory that one model frees serves the next.
_SCRATCH_SETTINGS = {
    "fsync_mode": "none",
    "allocator_flush_threshold": "1GB",
    "allocator_bulk_deallocation_flush_threshold": "2GB",
    "allocator_background_threads": "true",
}


def dbt_build(
    build_dir: Path,
    settings: Settings,
    progress: Callable[[str], None] = lambda message: None,
    select: str | None = None,
    *,
    keeps_work: bool = True,
) -> dict[str, str]:
    """Build and test the models on the sources in `build_dir`. Returns the input that each mart needs, by name.

    Without `keeps_work`, the models before the marts stay in memory, as far as it lasts, and are never compressed.
    """
    build_dir = build_dir.absolute()
    plan = project_plan(build_dir, select, progress)
    # The compiled SQL names the sources by relative paths.
    with contextlib.chdir(build_dir):
        try:
            with _connect(plan, limits_for(Path(), settings), keeps_work) as connection:
                failures = _run(plan, connection, 1 if settings["threads"] == 1 else plan.output["threads"], progress)
        except duckdb.Error as error:
            raise BuildError(f"The warehouse could not be written: {error}") from error
    if failures:
        raise BuildError("\n".join(sorted(failures)))
    return plan.needs


def project_plan(
    scratch: Path, select: str | None = None, progress: Callable[[str], None] = lambda message: None
) -> Plan:
    """The compiled project. dbt runs, in `scratch`, only if these files have not been compiled before."""

    def compiled() -> Plan:
        progress("Compiling the dbt project, once for this version")
        from suikei.warehouse.compiling import compile_plan

        return compile_plan(PROJECT_DIR, scratch, select)

    return cached_plan(PROJECT_DIR, select, compiled)


@contextlib.contextmanager
def _connect(plan: Plan, limits: dict[str, str], keeps_work: bool) -> Iterator[duckdb.DuckDBPyConnection]:
    with duckdb.connect(str(Path(BUILT_FILE).absolute()), config=plan.output["config_options"] | limits) as connection:
        for name, value in (plan.output["settings"] | _SCRATCH_SETTINGS).items():
            connection.execute(f"set global {name} = ?", [value])
        connection.execute(f"attach '{'work.duckdb' if keeps_work else ':memory:'}' as work")
        for schema in plan.schemas:
            connection.execute(f"create schema if not exists {schema}")
        yield connection


def _run(plan: Plan, connection: duckdb.DuckDBPyConnection, workers: int, progress: Callable[[str], None]) -> list[str]:
    """Run each step once those before it have succeeded. Returns the failures' messages."""
    order = TopologicalSorter({key: step.after for key, step in plan.steps.items()})
    order.prepare()
    ready: list[str] = []
    running: dict[Future[None], tuple[str, duckdb.DuckDBPyConnection]] = {}
    failures, started = [], 0
    with stopping.held(), ThreadPoolExecutor(workers) as pool:
        try:
            while (ready := [*ready, *order.get_ready()]) or running:
                stopping.check()
                while ready and len(running) < workers:
                    key, cursor, started = ready.pop(0), connection.cursor(), started + 1
                    step = plan.steps[key]
                    action = "Testing" if step.kind == "test" else "Building"
                    progress(f"[{started}/{len(plan.steps)}] {action} {step.name[:60]}")
                    cursor.execute("set enable_progress_bar = false")
                    running[pool.submit(run_step, step, cursor, PROJECT_DIR)] = key, cursor
                for future in wait(running, _SECONDS_BETWEEN_CHECKS, FIRST_COMPLETED).done:
                    key, cursor = running.pop(future)
                    cursor.close()
                    if error := future.exception():
                        failures.append(str(error))
                    else:
                        order.done(key)
        finally:
            # An interrupt that comes between two of a step's statements is lost, so it is repeated.
            while not all(future.done() for future in running):
                for _, cursor in running.values():
                    cursor.interrupt()
                wait(running, _SECONDS_BETWEEN_CHECKS)
    return failures
