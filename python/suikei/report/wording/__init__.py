"""Every word of the report and of the workbook's notes: one YAML file per language, with the same keys."""

from importlib.resources import files
from typing import Any

import yaml

LANGUAGES = ("ja", "en")


def wording(lang: str) -> dict[str, Any]:
    return dict(yaml.safe_load((files(__name__) / f"{lang}.yml").read_text(encoding="utf-8")))
