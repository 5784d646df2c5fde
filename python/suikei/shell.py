"""What differs between the shells of Windows and those of other systems."""

import glob
import os
import re
import shlex
import sys
from pathlib import Path


def quoted(path: str | Path) -> str:
    """A path as one word of a command. Double quotes are the only ones that both cmd and PowerShell take."""
    word = f".{os.sep}{path}" if str(path).startswith("-") else str(path)
    if sys.platform != "win32":
        return shlex.quote(word)
    return word if re.fullmatch(r"[\w.:/\\-]+", word) else f'"{word}"'


def matching(pattern: Path) -> list[Path]:
    """What ~, * and ? stand for, which Windows leaves to the program. Brackets are first taken as part of a name."""
    expanded = os.path.expanduser(pattern)  # noqa: PTH111 (unlike Path.expanduser, it never raises)
    for wildcards in (expanded.replace("[", "[[]"), expanded):
        if found := glob.glob(wildcards, recursive=True):  # noqa: PTH207 (Path.glob takes no absolute pattern)
            return sorted(map(Path, found))
    return []
