"""The shape of the dbt project: data moves one way, and every model says what it holds."""

import graphlib
import re

import pytest
import yaml

from suikei.warehouse.dbt_build import project_plan
from support import ROOT

# Each folder may use those before it. The folders of one tier may use each other, if that makes no circle.
TIERS = [
    ["staging"],
    ["geography"],
    ["population"],
    ["mortality"],
    ["assumptions"],
    ["projection"],
    ["accuracy", "ageing", "deaths", "demand", "balance"],
    ["quality"],
    ["marts"],
]
TIER_OF = {subject: number for number, tier in enumerate(TIERS) for subject in tier}
FILES = [path.relative_to(ROOT / "models") for path in (ROOT / "models").rglob("*") if path.suffix in (".sql", ".py")]
SUBJECT_OF = {path.stem: path.parts[path.parts[0] == "intermediate"] for path in FILES}


@pytest.fixture(scope="module")
def references(demo_path):
    """Each model with a model that it reads, as dbt sees them, so those made inside macros too."""
    steps = project_plan(demo_path.parent).steps
    found = [(step.name, steps[key].name) for step in steps.values() for key in step.after if key in steps]
    return [(model, used) for model, used in found if model in SUBJECT_OF and used in SUBJECT_OF]


def test_no_model_reads_a_later_folder(references):
    assert len(references) > 300
    assert [pair for pair in references if TIER_OF[SUBJECT_OF[pair[0]]] < TIER_OF[SUBJECT_OF[pair[1]]]] == []


def test_the_subjects_form_no_circle(references):
    graph = graphlib.TopologicalSorter()
    for model, used in references:
        if SUBJECT_OF[model] != SUBJECT_OF[used]:
            graph.add(SUBJECT_OF[model], SUBJECT_OF[used])
    order = list(graph.static_order())
    assert (order[0], order[-1]) == ("staging", "marts")


def test_findings_feed_only_their_mart(references):
    readers = {model for model, used in references if SUBJECT_OF[used] == "quality" and SUBJECT_OF[model] != "quality"}
    assert readers == {"fct_data_findings"}


def test_every_model_has_a_description_with_its_grain():
    files = (yaml.safe_load(path.read_bytes()) for path in (ROOT / "models").rglob("*.yml"))
    descriptions = {model["name"]: model.get("description", "") for file in files for model in file.get("models", [])}
    assert [name for name in SUBJECT_OF if not re.search(r"[Oo]ne\s+row", descriptions.get(name, ""))] == []


def test_no_model_knows_a_series_by_name():
    files = [*(ROOT / "models").rglob("*.sql"), *(ROOT / "macros").glob("*.sql")]
    files += (ROOT / "python" / "suikei" / "report" / "queries").rglob("*.sql")
    named = re.compile(r"'(register(_\w+)?|census(_imputed)?|ipss\d+)'")
    lines = ((path.name, line) for path in files for line in path.read_text(encoding="utf-8").splitlines())
    assert [(name, line) for name, line in lines if named.search(line) and "source_kind" not in line] == []
