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


@cache
def code_digest() -> str:
    """A checksum of everything that computes the marts. It tells apart two checkouts of one version."""
    checksum = hashlib.sha256((PROJECT_DIR / "dbt_project.yml").read_bytes())
    for folder in (_PACKAGE, *(PROJECT_DIR / name for name in ("macros", "models", "seeds", "tests/dbt"))):
        for path in sorted(folder.rglob("*")):
            if path.suffix in (".csv", ".md", ".py", ".sql", ".yml") and path.is_file():
                checksum.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return checksum.hexdigest()


def build_digest(files: Sequence[tuple[str, str]], settings: Settings) -> str:
    """Two builds with the same digest give the same marts. `files` holds each input's name and checksum."""
    facts = [__version__, code_digest(), sorted(files), settings]
    return hashlib.sha256(json.dumps(facts, sort_keys=True, default=str).encode()).hexdigest()
