"""Putting the content, the wording, the styles and the scripts into one file."""

from importlib.resources import files

import jinja2

from suikei.report.content import Content, to_json
from suikei.report.wording import wording


def render(content: Content, lang: str) -> str:
    words = wording(lang)
    template = jinja2.Template(_source("page/page.html"), autoescape=True, undefined=jinja2.StrictUndefined)
    scripts = (files("suikei.report") / "page" / "scripts" / "sections").iterdir()
    sections = sorted(f"sections/{script.name.removesuffix('.js')}" for script in scripts)
    data = to_json({**content, "wording": words})
    return template.render(lang=lang, wording=words, data=data, sections=sections, source=_source)


def _source(path: str) -> str:
    return files("suikei.report").joinpath(path).read_text(encoding="utf-8")
