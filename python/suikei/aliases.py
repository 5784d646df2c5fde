"""Modules that have moved. Importing the old name gives the module at the new one."""

import importlib
import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "suikei.readers.age_headings": "suikei.readers.parsing.age_headings",
    "suikei.readers.ages": "suikei.readers.parsing.ages",
    "suikei.readers.area_lists": "suikei.readers.japan.area_lists",
    "suikei.readers.cells": "suikei.readers.parsing.cells",
    "suikei.readers.census_districts": "suikei.readers.japan.census_districts",
    "suikei.readers.census_estat": "suikei.readers.japan.census_estat",
    "suikei.readers.census_series": "suikei.readers.japan.census_series",
    "suikei.readers.code_lists": "suikei.readers.japan.code_lists",
    "suikei.readers.codes": "suikei.readers.parsing.codes",
    "suikei.readers.columns": "suikei.readers.parsing.columns",
    "suikei.readers.dates": "suikei.readers.parsing.dates",
    "suikei.readers.districts": "suikei.readers.japan.districts",
    "suikei.readers.documents": "suikei.readers.formats.documents",
    "suikei.readers.figures": "suikei.readers.parsing.figures",
    "suikei.readers.headings": "suikei.readers.parsing.headings",
    "suikei.readers.ipss_editions": "suikei.readers.japan.ipss_editions",
    "suikei.readers.ipss_national": "suikei.readers.japan.ipss_national",
    "suikei.readers.ipss_regional": "suikei.readers.japan.ipss_regional",
    "suikei.readers.life_tables": "suikei.readers.japan.life_tables",
    "suikei.readers.limits": "suikei.readers.formats.limits",
    "suikei.readers.mergers": "suikei.readers.japan.mergers",
    "suikei.readers.mortality_database": "suikei.readers.japan.mortality_database",
    "suikei.readers.numbers": "suikei.readers.parsing.numbers",
    "suikei.readers.own_tables": "suikei.readers.generic.own_tables",
    "suikei.readers.places": "suikei.readers.generic.places",
    "suikei.readers.prefectures": "suikei.readers.parsing.prefectures",
    "suikei.readers.register": "suikei.readers.japan.register",
    "suikei.readers.sheets": "suikei.readers.formats.sheets",
    "suikei.readers.tables": "suikei.inputs.tables",
    "suikei.readers.tidy": "suikei.readers.generic.tidy",
    "suikei.readers.words": "suikei.readers.parsing.words",
    "suikei.readers.workbook_process": "suikei.readers.formats.workbook_process",
    "suikei.readers.workbooks": "suikei.readers.formats.workbooks",
}


class MovedModules(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])
