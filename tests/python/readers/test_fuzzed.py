"""Damaged input gives rows or an input error. Each case that a longer run has found is kept here."""

import os
import subprocess
import sys

import pytest

from readers import samples
from readers.saving import changed, refusal
from support import ROOT


def test_a_short_seeded_run():
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-m", "readers.fuzzing", "0", "200"]
    done = subprocess.run(command, cwd=ROOT / "tests/python", env=environment, capture_output=True, encoding="utf-8")
    assert done.stdout == "200 files and 1000 cells, 0 failures\n", done.stderr


FOUND = {
    "a search that backtracked through long runs of digits": (
        [*samples.ipss_assumptions()[:3], *[["9" * 100_000] * 12] * 2],
        "is not a year or a period",
    ),
    "thousands that overflowed": (changed(samples.ipss_national(), 6, 2, 1e308), "impossibly large"),
}


@pytest.mark.parametrize(("content", "cause"), FOUND.values(), ids=FOUND)
def test_cases_found(tmp_path, content, cause):
    assert cause in refusal(tmp_path, content)
