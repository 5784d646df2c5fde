"""Every word of the report and of the workbook: a folder for each language, with the same files and keys."""

from functools import cache
from importlib.resources import files
from typing import Any

import yaml

LANGUAGES = ("ja", "en")


@cache
def wording(lang: str) -> dict[str, Any]:
    """The words of all the language's files. Several files may add to one group, such as the labels of findings."""
    words: dict[str, Any] = {}
    for path in sorted((files(__name__) / lang).iterdir(), key=lambda path: path.name):
        _merge(words, yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    return words


def _merge(words: dict[str, Any], more: dict[str, Any]) -> None:
    for key, value in more.items():
        if isinstance(words.get(key), dict):
            _merge(words[key], value)
        else:
            words[key] = value
