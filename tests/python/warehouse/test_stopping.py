"""A stop is a stop wherever it lands. Each test sends the signal from the very place that it is about."""

import contextlib
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import pytest

from suikei import api, stopping
from suikei.cli import main
from suikei.warehouse import build, dbt_build
from suikei.warehouse.plan import Plan, Step


@pytest.fixture(autouse=True)
def usual_handlers():
    # A shell's background jobs start with Ctrl-C ignored, and `main` leaves a handler for SIGTERM.
    before = {signal.SIGINT: signal.signal(signal.SIGINT, signal.default_int_handler)}
    before[signal.SIGTERM] = signal.signal(signal.SIGTERM, signal.SIG_DFL)
    yield
    for number, handler in before.items():
        signal.signal(number, handler)


def stop():
    signal.raise_signal(signal.SIGINT)


def swallowed_stop(*_):
    with contextlib.suppress(KeyboardInterrupt):
        stop()


def stop_after(monkeypatch, owner, name):
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: (original(*arguments), stop())[0])


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_stop_inside_a_query_is_no_failure(tmp_path, monkeypatch, capsys, number):
    def query(*_):
        with duckdb.connect(config={"threads": 1}) as connection:
            connection.create_function("stop", signal.raise_signal, ["integer"], "integer", side_effects=True)
            connection.execute("select stop(?)", [int(number)]).fetchall()

    monkeypatch.setattr(build, "write_sources", query)
    assert main(["build", "--json", "--out", str(tmp_path / "suikei.duckdb")]) == 130
    assert capsys.readouterr() == ("", "Interrupted.\n")
    assert list(tmp_path.iterdir()) == []


def test_a_stop_as_a_model_starts_ends_that_model(monkeypatch):
    slow = Step("slow", "table", "slow", "select sum(hash(range)) from range(10000000000)", [])
    threads = set(threading.enumerate())
    stop_after(monkeypatch, threading.Thread, "start")
    with duckdb.connect() as connection:
        with pytest.raises(KeyboardInterrupt), stopping.stoppable():
            dbt_build._run(Plan({"slow": slow}, [], {}, {}), connection, 2, print)
        assert set(threading.enumerate()) <= threads
        assert connection.execute("show tables").fetchall() == []


def test_a_swallowed_stop_publishes_nothing(tmp_path, monkeypatch, demo_path):
    def built(folder, *_, **__):
        (folder / dbt_build.BUILT_FILE).write_bytes(demo_path.read_bytes())
        return {}

    monkeypatch.setattr(build, "write_sources", swallowed_stop)
    monkeypatch.setattr(build, "dbt_build", built)
    with pytest.raises(KeyboardInterrupt):
        api.build(out=tmp_path / "suikei.duckdb")
    assert list(tmp_path.iterdir()) == []


def test_a_swallowed_stop_exports_nothing(tmp_path, monkeypatch, demo_path):
    monkeypatch.setattr("suikei.export.files.row_count", swallowed_stop)
    with pytest.raises(KeyboardInterrupt):
        api.export(demo_path, tmp_path, format="parquet")
    assert list(tmp_path.iterdir()) == []


def test_a_stop_during_the_rename_leaves_no_old_log_beside_the_new_file(tmp_path, monkeypatch):
    for name in ("built", "out", "out.wal"):
        (tmp_path / name).write_text(name)
    stop_after(monkeypatch, Path, "replace")
    with pytest.raises(KeyboardInterrupt), stopping.stoppable():
        build.publish(tmp_path / "built", tmp_path / "out")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "built"}


def test_a_stop_is_forgotten_afterwards_and_other_threads_and_handlers_are_left_alone():
    work = stopping.stoppable()(lambda: (stopping.check(), signal.getsignal(signal.SIGTERM))[1])
    with pytest.raises(KeyboardInterrupt), stopping.stoppable(), ThreadPoolExecutor(1) as pool:
        swallowed_stop()
        elsewhere = pool.submit(work)
    assert (elsewhere.result(), work()) == (signal.SIG_DFL, signal.SIG_DFL)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
