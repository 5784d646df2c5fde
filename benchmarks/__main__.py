"""Prints each benchmark with its ratio and its target. Those on real data need SUIKEI_REFERENCE_DATA."""

import argparse
import os
import tempfile
from functools import cache
from pathlib import Path

import duckdb

from benchmarks import arithmetic, poisson, reading, small_build, yearly
from benchmarks.districts import write_districts
from benchmarks.measuring import Cost, build_cost, timed
from suikei.demo.takeshi import takeshi_tables
from suikei.settings import definitions
from suikei.warehouse.dbt_build import project_plan

_REAL_FOLDERS = ("register", "register_flows", "census", "ipss2018", "ipss2023", "mortality", "takamatsu", "geography")


def show(work: str, figure: float, target: str, detail: str) -> None:
    side, limit = target.split()[1:]
    met = figure <= float(limit) if side == "most" else figure >= float(limit)
    print(f"{work:<52}{figure:>9.3g}  {target:<14}{'met' if met else 'MISSED':<8}{detail}", flush=True)


def _reference_data() -> Path | None:
    if folder := os.environ.get("SUIKEI_REFERENCE_DATA"):
        return Path(folder)
    print("Real data: skipped, because SUIKEI_REFERENCE_DATA is not set")
    return None


class Benchmarks:
    """Each public method is one benchmark."""

    def __init__(self, folder: Path, districts: int) -> None:
        self._folder, self._districts = folder, districts
        self._inputs = cache(lambda count: write_districts(folder / f"districts-{count}", count))
        self._built = cache(self._build)

    def _build(self, method: str, count: int) -> tuple[Cost, Path]:
        out = self._folder / f"{method}-{count}.duckdb"
        return build_cost([self._inputs(count)], out, methods=method, scenarios="baseline"), out

    def _attached(self, connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyConnection:
        warehouse = str(self._built("ccr", self._districts)[1]).replace("'", "''")
        return connection.execute(f"attach '{warehouse}' as built (read_only); set enable_progress_bar = false")

    def build(self) -> None:
        cost, _ = self._built("ccr", self._districts)
        with self._attached(duckdb.connect(self._folder / "copy.duckdb")) as connection:
            copy = "create table copy as from built.marts.fct_population_projection; checkpoint"
            seconds, _ = timed(lambda: connection.execute(copy))
            [(rows,)] = connection.sql("select count(*) from copy").fetchall()
        work = f"{self._districts:,} districts"
        show(f"{work}: build / copy", cost.seconds / seconds, "at most 5", f"{cost}; {rows:,} rows in {seconds:.1f} s")
        show(f"{work}: peak GiB", cost.gibibytes, "at most 6", "")

    def lookup(self) -> None:
        def fastest(where: str) -> float:
            times = []
            for _ in range(3):
                with self._attached(duckdb.connect()) as connection:
                    query = f"select * from built.marts.fct_population_projection where {where}"
                    times.append(timed(lambda: sum(map(len, connection.sql(query).to_arrow_reader())))[0])  # noqa: B023
            return min(times)

        one, whole = fastest("area_code = 'T0001-001'"), fastest("true")
        show("one area's rows / the whole mart", one / whole, "at most 0.05", f"{one:.3f} s; {whole:.1f} s")

    def arithmetic(self) -> None:
        in_sql, in_pandas, gap = arithmetic.measure(self._inputs(self._districts), self._folder / "arithmetic")
        show("arithmetic: pandas / SQL", in_pandas / in_sql, "at least 5", f"{in_pandas:.1f} s; {in_sql:.1f} s")
        show("arithmetic: largest relative gap", gap, "at most 1e-9", "")

    def scaling(self) -> None:
        for method in definitions()["methods"].choices or []:
            (few, _), (many, _) = (self._built(method, count) for count in (self._districts // 10, self._districts))
            show(f"ten times the areas, {method}: time", many.seconds / few.seconds, "at most 12", f"{many}; {few}")
            show(f"ten times the areas, {method}: memory", many.gibibytes / few.gibibytes, "at most 12", "")

    def poisson(self) -> None:
        ours, reference = poisson.measure()
        show("Poisson models: statsmodels / ours", reference / ours, "at least 30", f"{reference:.1f} s; {ours:.2f} s")

    def town(self) -> None:
        if data := _reference_data():
            ours, trivial = small_build.measure(data / "takamatsu", self._folder / "town")
            show("Takamatsu / one trivial dbt model", ours / trivial, "at most 3", f"{ours:.1f} s; {trivial:.1f} s")

    def yearly(self) -> None:
        if not (data := _reference_data()):
            return
        both, five = yearly.with_and_without(data / "yokohama", self._folder)
        detail = f"{both.cpu_seconds:.0f} CPU-s, {both}; {five.cpu_seconds:.0f} CPU-s, {five}"
        show("Yokohama: with years / without, CPU time", both.cpu_seconds / five.cpu_seconds, "at most 2", detail)
        show("Yokohama: peak GiB", both.gibibytes, "at most 4", "")
        idle, whole = yearly.idle_models(data / "takamatsu", self._folder / "idle")
        show("Takamatsu: empty yearly models / build", idle / whole, "at most 0.1", f"{idle:.2f} CPU-s; {whole:.1f}")

    def real(self) -> None:
        if not (data := _reference_data()):
            return
        ours, cells = reading.measure(data)
        show("register: reading / loading its cells", ours / cells, "at most 3", f"{ours:.1f} s; {cells:.1f} s")

        (self._folder / "takeshi").mkdir()
        for name, table in takeshi_tables().items():
            table.to_csv(self._folder / "takeshi" / f"{name}.csv", index=False)
        register, takeshi = (
            build_cost([path], self._folder / f"{path.name}.duckdb", methods="ccr", scenarios="baseline")
            for path in (data / "register", self._folder / "takeshi")
        )
        show("register / Takeshi alone", register.seconds / takeshi.seconds, "at most 3", f"{register}; {takeshi}")
        everything = build_cost([data / name for name in _REAL_FOLDERS], self._folder / "everything.duckdb")
        print(f"Every method and scenario on all the real data: {everything}")


def main() -> None:
    names = [name for name in vars(Benchmarks) if not name.startswith("_")]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    parser.add_argument("--districts", type=int, default=220_000, help="default: %(default)s")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="suikei-benchmarks-") as folder:
        # The first build after an install also compiles the project, which no benchmark is about.
        project_plan(Path(folder))
        benchmarks = Benchmarks(Path(folder), arguments.districts)
        for name in arguments.only:
            getattr(benchmarks, name)()


if __name__ == "__main__":
    main()
