"""The project as dbt compiled it, kept between builds.

No setting or input passes through Jinja, so the compiled SQL depends on the project's files alone. dbt takes seconds to
start, parse and compile, which is far more than a town's arithmetic, so it does that once for each version of them.
"""

import contextlib
import hashlib
import json
import tempfile
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any

import platformdirs

from suikei.warehouse.project import project_digest

_PLANS_KEPT = 40


@dataclass(frozen=True)
class Step:
    """One node: a `table`, `view`, `ephemeral`, `python`, `seed` or `test`. `after` holds the keys of other steps.

    `code` is SQL, Python, or a seed's path in the project. `types` gives a contract's or a seed's columns, and
    `comments` the descriptions to store: the table's own is under the empty name.
    """

    name: str
    kind: str
    relation: str
    code: str
    after: list[str]
    types: dict[str, str] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Plan:
    """`output` is the profile's target, and `needs` the input that would fill each mart."""

    steps: dict[str, Step]
    schemas: list[str]
    output: dict[str, Any]
    needs: dict[str, str]


def cached_plan(project: Path, select: str | None, compile_plan: Callable[[], Plan]) -> Plan:
    """The plan kept for these very files, else a fresh one. A cache that is damaged or read-only only costs time."""
    here = Path(__file__)
    facts = [project_digest(project), select, version("dbt-core"), version("dbt-duckdb")]
    checksum = hashlib.sha256(json.dumps(facts).encode() + here.read_bytes() + here.with_stem("compiling").read_bytes())
    path = platformdirs.user_cache_path("suikei", appauthor=False) / f"plan-{checksum.hexdigest()[:32]}.json"
    with contextlib.suppress(OSError, ValueError, TypeError, KeyError, AttributeError):
        kept = json.loads(path.read_bytes())
        return Plan(**kept | {"steps": {key: Step(**step) for key, step in kept["steps"].items()}})
    plan = compile_plan()
    with contextlib.suppress(OSError):
        _keep(plan, path)
    return plan


def _keep(plan: Plan, path: Path) -> None:
    """Write under another name and rename, so that a second build reads a whole plan or none."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_text(json.dumps(asdict(plan)), encoding="utf-8")
        draft.replace(path)
    for old in sorted(path.parent.glob("plan-*.json"), key=lambda other: other.stat().st_mtime)[:-_PLANS_KEPT]:
        old.unlink(missing_ok=True)
