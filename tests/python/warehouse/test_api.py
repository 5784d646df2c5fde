"""The Python interface, through the example in its page."""

import re

import pytest

from suikei import api
from support import ROOT


def test_the_documented_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL)[1], names)
    assert capsys.readouterr() == (f"{names['summary']}\n", "")
    assert (names["summary"].status, len(names["ueda"])) == ("built", 3)
    written = {path.as_posix() for path in (names["page"], *names["files"]) if (tmp_path / path).is_file()}
    assert written == {"ueda.html", "tables/suikei.xlsx"}


@pytest.mark.parametrize(
    "call",
    [
        lambda: api.build([]),
        lambda: api.build("missing.csv"),
        lambda: api.build(settings={"stepz": 1}),
        lambda: api.report(lang="fr"),
        lambda: api.export(format="ods"),
        lambda: api.open_warehouse(),
        lambda: api.fetch("registr", out="data", mirror="http://127.0.0.1:9"),
    ],
)
def test_bad_usage_raises_and_writes_nothing(tmp_path, monkeypatch, call):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(api.InputError):
        call()
    assert list(tmp_path.iterdir()) == []
