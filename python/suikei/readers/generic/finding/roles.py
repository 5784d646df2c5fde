"""Which columns beside the figures hold the area, the date or the sex: by their headings, or else their cells."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from suikei.readers.generic.area_words import CHOME
from suikei.readers.generic.finding.captions import AREA_HEADING
from suikei.readers.generic.finding.grid import Grid, age_in
from suikei.readers.generic.finding.heads import MOST_ROWS, is_households
from suikei.readers.parsing import dates, words
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import CellError, key
from suikei.readers.parsing.headings import SYNONYMS, heading_key, locate, position

PREFECTURE, CITY, WARD, DISTRICT, TOWN, HAMLET, BLOCK = range(7)

_KEYS = ("series", "basis", "area_code", "area_name", "parent_code", "level", "reference_date", "month", "day", "sex")
_CITY_CODE = (
    r"(都道府県コード又は)?(全国地方公共団体|地方公共団体|団体|市区?町村|自治体)コード|(municipality|city)_?code"
)
_FURTHER = {
    "reference_date": r"(?!.*(更新|作成|生年|公開|出力)).*(基準日|年月日?|時点|日付)|(統計|集計|現在|対象)日"
    r"|年度|和暦|年次?\(.*\)",
    "era": "元号|年号",
    "month": "月日",
    "sex": "(性別|男女)(区分|コード|cd|名)?",
    "residents": "国籍(区分|別)?|住民(区分|種別)|日本人外国人(区分|の別|別)?|nationality",
}
_NO_NAMES = re.compile(
    "カナ|かな|ガナ|がな|よみ|ヨミ|読み|ローマ|英語|備考|秘匿|注|生年|生まれ|干支|学年|note|kana|#property"
)
_RANKS = {
    PREFECTURE: "都道府県名?|prefecture|prefname",
    CITY: "(市区?町村|自治体|(地方公共)?団体|市)名?|municipality|city(name)?",
    WARD: "[区郡]名?|ward(name)?",
    DISTRICT: "(地[区域]|.{0,2}[学校]区|支所|出張所|管内|住区)(名称?|別)?|district(name)?",
    BLOCK: "丁目名?",
    HAMLET: "小?字名?",
    TOWN: "(町.*|大字|行政区|自治[会区]|集落|住所|地)(名称?)?|town(name)?",
}
_STAGES = re.compile("(年少|生産年齢|老年|(前期|後期)?高齢者?|就学前|乳?幼児|[少青壮]年)(人口|層|期)?(\\(.*\\))?")
_SAMPLE = 400


@dataclass
class Roles:
    """`names` gives each column of names its rank, if its heading tells one. `marks` may hold a mark such as #."""

    found: dict[str, int] = field(default_factory=dict)
    names: dict[int, int | None] = field(default_factory=dict)
    marks: list[int] = field(default_factory=list)
    has_districts: bool = False  # a heading says that the names are those of a municipality's parts

    @property
    def columns(self) -> list[int]:
        return sorted({*self.found.values(), *self.names})

    @property
    def has_areas(self) -> bool:
        return bool(self.names) or "area_code" in self.found or "city" in self.found


def is_name_heading(heading: str) -> bool:
    value = heading_key(heading)
    is_known = value in ("areaname", "cityname", "prefname", "townname", "wardname", *SYNONYMS["area_name"].split())
    return is_known or AREA_HEADING.fullmatch(value) is not None


def _headings(grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> list[str]:
    """Each column's lowest heading."""
    return [next(filter(None, (grid.key(row, at) for row in rows[:MOST_ROWS])), "") for at in columns]


def _is_date(value: str) -> bool:
    with suppress(CellError):
        return not value.isdigit() and bool(dates.date(value, "month_first"))
    return False


def _mostly(values: Sequence[str], test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(value)) for value in values) > len(values)


def _by_cells(values: Sequence[str]) -> str | None:
    """The role that a column's distinct cells suggest."""
    told = [value for value in values if value not in TOTAL_WORDS]
    if told and _mostly(told, lambda value: _STAGES.fullmatch(value) or (not value.isdigit() and age_in(value))):
        return None
    if told and all(words.residents_label(value) for value in told):
        return "residents"
    if {"male", "female"} & {words.sex_label(words.residents_in(value)[1]) for value in told} and all(
        map(words.is_about_people, told)
    ):
        return "sex"
    if (
        told
        and _is_date(told[0])
        and _mostly(told, lambda value: _is_date(value) or re.fullmatch("[0-9]{1,2}年?", value))
    ):
        return "reference_date"
    is_text = _mostly(
        values, lambda value: re.search(r"[^\W\d_]", value) and value not in ("x", "うち", "内", "歳", "人")
    )
    return "names" if is_text else None


def find_roles(
    grid: Grid, heading_rows: Sequence[int], columns: Sequence[int], rows: Sequence[int], before: int
) -> Roles:
    """The roles of some columns. Only those `before` the figures are judged by their cells."""
    keys = _headings(grid, heading_rows, columns)
    plain = [heading_key(each) for each in keys]
    found = locate(keys, _KEYS)
    for role, pattern in (*_FURTHER.items(), ("city", _CITY_CODE)):
        if role not in found and (at := position(plain, pattern)) is not None:
            found[role] = at
    if (at := next((at for at, each in enumerate(keys) if is_households(each)), None)) is not None:
        found["households"] = at
    roles = Roles({role: columns[at] for role, at in found.items()})
    for at, heading in zip(columns, plain, strict=True):
        if is_name_heading(heading):
            roles.names[at] = next((rank for rank, pattern in _RANKS.items() if re.fullmatch(pattern, heading)), None)
    is_headed = any(rank is None or rank > CITY for rank in roles.names.values())
    taken = roles.columns
    for at, heading, own in zip(columns, plain, _headings(grid, heading_rows[:1], columns), strict=True):
        if at in taken:
            continue
        values = list(dict.fromkeys(filter(None, (key(grid.rows[row][at]) for row in rows[:_SAMPLE]))))
        seen = _by_cells(values) if values and at < before and not _NO_NAMES.search(heading) else None
        if seen == "names" and (not own or not (is_headed or ("area_code" in found and "city" not in found))):
            roles.names[at] = BLOCK if _mostly(values, CHOME.fullmatch) else None
        elif seen and seen != "names" and seen not in roles.found:
            roles.found[seen] = at
        elif at < before or "備考" in heading:
            roles.marks.append(at)
    if not roles.has_areas and (at := position(plain, "(?!性別|年齢|郵便).*(コード|code|cd|番号)")) is not None:
        roles.found["area_code"] = columns[at]
    is_open_data = "地域名" in plain and "調査年月日" in plain
    named = [heading for at, heading in zip(columns, plain, strict=True) if (roles.names.get(at) or 0) >= DISTRICT]
    roles.has_districts = is_open_data or any(not heading.startswith("地域") for heading in named)
    return roles
