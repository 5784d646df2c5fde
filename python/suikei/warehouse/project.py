"""Where the dbt project is, and what identifies a build of it."""

import hashlib
import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from suikei import __version__
from suikei.settings import Settings

FORMAT_VERSION = 1

_PACKAGE = Path(__file__).resolve().parents[1]
# An installed package carries the project. In a checkout, it is the repository's root.
PROJECT_DIR = _PACKAGE / "_dbt" if (_PACKAGE / "_dbt").is_dir() else _PACKAGE.parents[1]


def _checksum(root: Path, folders: Sequence[str], files: Sequence[str] = ()) -> str:
    paths = [root / name for name in files] + [path for name in folders for path in sorted((root / name).rglob("*"))]
    checksum = hashlib.sha256()
    for path in paths:
        if path.suffix in (".csv", ".md", ".py", ".sql", ".yml") and path.is_file():
            checksum.update(path.relative_to(root).as_posix().encode() + path.read_bytes())
    return checksum.hexdigest()


def project_digest(project: Path) -> str:
    """A checksum of everything that dbt compiles."""
    return _checksum(project, ("macros", "models", "seeds", "tests/dbt"), ("dbt_project.yml", "profiles.yml"))


@cache
def code_digest() -> str:
    """A checksum of everything that computes the marts. It tells apart two checkouts of one version."""
    return hashlib.sha256((project_digest(PROJECT_DIR) + _checksum(_PACKAGE, ["."])).encode()).hexdigest()


def build_digest(files: Sequence[tuple[str, str]], settings: Settings) -> str:
    """Two builds with the same digest give the same marts. `files` holds each input's name and checksum."""
    facts = [__version__, code_digest(), sorted(files), settings]
    return hashlib.sha256(json.dumps(facts, sort_keys=True, default=str).encode()).hexdigest()
