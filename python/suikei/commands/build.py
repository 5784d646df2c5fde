"""`suikei build`: flags and the settings file in, progress and a summary out."""

import codecs
import contextlib
import dataclasses
import json
import time
from pathlib import Path
from typing import Any

import yaml

from suikei.commands import DEFAULT_WAREHOUSE
from suikei.commands.progress import status_line
from suikei.errors import BuildError, InputError, Problem, SuikeiError
from suikei.warehouse.build import build


def run(
    paths: list[Path],
    out: Path | None,
    assignments: list[str],
    settings_file: Path | None,
    if_changed: bool,
    as_json: bool,
) -> None:
    """Flags win over the settings file."""
    try:
        given = _read_settings_file(settings_file) if settings_file else {}
        as_json = given.pop("json", False) or as_json
        if_changed = given.pop("if_changed", False) or if_changed
        file_paths, file_out = given.pop("paths", []), given.pop("out", DEFAULT_WAREHOUSE)
        out = out or file_out
        given.update(_split(assignment) for assignment in assignments)
        started = time.monotonic()
        with status_line() as progress:
            summary = build(paths or file_paths, out, given, if_changed=if_changed, progress=progress)
    except SuikeiError as error:
        if as_json:
            problems = [dataclasses.asdict(problem) for problem in getattr(error, "problems", [])]
            _print_json(
                {"status": "failed", "exit_status": error.exit_status, "error": str(error), "problems": problems}
            )
        if isinstance(error, BuildError):
            raise BuildError(f"{error}\nNothing was published, and {out} is as it was.") from error
        raise
    if as_json:
        _print_json({**dataclasses.asdict(summary), "exit_status": 0, "seconds": round(time.monotonic() - started, 1)})
    else:
        print(summary)


def _print_json(facts: dict[str, Any]) -> None:
    print(json.dumps(facts, default=str, ensure_ascii=False))


def _split(assignment: str) -> tuple[str, str]:
    name, equals, value = assignment.partition("=")
    if not equals:
        raise InputError(Problem(f"--set {assignment} gives no value", "Write it as NAME=VALUE"))
    return name.strip(), value


def _decoded(data: bytes) -> str | bytes:
    """Editors on Japanese Windows save in CP932. YAML itself reads UTF-8 and UTF-16, and refuses the rest."""
    for encoding in () if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else ("utf-8-sig", "cp932"):
        with contextlib.suppress(UnicodeDecodeError):
            return data.decode(encoding)
    return data


def _read_settings_file(path: Path) -> dict[str, Any]:
    """Settings by name, beside the keys paths, out, if_changed and json. Paths count from the file's folder."""
    remedy = "Write one `name: value` per line, and no path in double quotes; docs/scheduling.md has an example"
    try:
        # Every value stays text, so that a setting is parsed in one way, whether from a flag or from here.
        given = yaml.load(_decoded(path.read_bytes()), yaml.BaseLoader) or {}
    except OSError as error:
        raise InputError(Problem(f"it cannot be read ({error.strerror})", "Check the path", str(path))) from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise InputError(Problem("it is not valid YAML", remedy, str(path), row=mark and mark.line + 1)) from None
    if not isinstance(given, dict):
        raise InputError(Problem("it holds no settings", remedy, str(path)))
    for name, value in given.items():
        if name in ("if_changed", "json"):
            if str(value).lower() not in ("true", "false"):
                raise InputError(Problem(f"{name} cannot be {value!r}", "Give true or false", str(path)))
            given[name] = value.lower() == "true"
        elif name in ("paths", "out"):
            names = value if name == "paths" and isinstance(value, list) else [value]
            if not names or not all(isinstance(item, str) and item for item in names):
                raise InputError(Problem(f"{name} names no path", remedy, str(path)))
            resolved = [path.parent / Path(item).expanduser() for item in names]
            given[name] = resolved if name == "paths" else resolved[0]
    return given
