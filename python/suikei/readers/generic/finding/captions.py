"""What the free text around a block says: its date, its area, and whom it counts."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from suikei.readers.crosstab import unit_in
from suikei.readers.generic.area_words import CHOME, PLACE_END, WHOLE_WORDS, without_footnote
from suikei.readers.generic.blocks import Caption, Name
from suikei.readers.parsing import numbers, words
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import CellError, key
from suikei.readers.parsing.headings import is_note
from suikei.readers.parsing.moments import Moment, moment_in, without_dates

# The weights of names. A doubtful one counts only where nothing else tells blocks apart.
DOUBTFUL, BARE, LIKELY, LABELLED = range(4)

SHARES = re.compile(
    r"割合|構成比|性比|比率|百分比|[年月]比|指数|平均|中位[数年]|増減|率(?![^(])|%|share|pct|percent|rat(e|io)"
)
OTHER_COUNTS = re.compile(
    "死亡|転[入出居]|出生|[移異]動|動態|世帯主|就業|労働力|認定者|被保険者|受給|有権者|death|birth|migra"
)
AREA_HEADING = re.compile(
    r"(都道府県|市区?町村|自治体|団体|地方公共団体|[市区郡]|地[区域]|行政区|(小|中)?(学校|[学校])区|支所|出張所|管内|自治[会区]|"
    r"町内?会|集落|住所|住区|[町大小]?字|町|町?[・]?丁目?[・]?字?|町[・]?大?字|地|公称町)(名称?|別|等)?"
)

_NOT_OF_THE_COUNT = re.compile("作成|更新|公表|出力|印刷|発行|処理|created|updated|printed")
_LABELLED_DATE = re.compile(
    r"(?<=[0-9日在)]) ?(?=\(?(?:作成|更新|公表|出力|印刷|処理|(?:集計)?基準)(?:年月)?日時?[: ])"
)
_TITLE_WORDS = re.compile(
    r"第?[0-9-]+表|表[0-9-]+|その[0-9]+|[0-9]+(/[0-9]+)?(頁|ページ)|(頁|ページ|page|sheet|table|シート)[0-9]*|コード|の?住民基本台帳|住基|住民登録|"
    r"国勢調査|(町丁?目?・?大?字?|大?字|地[区域]|行政区|(小|中)?(学校|[学校])区|自治会|市区?町村|住所|男女|性|国籍)"
    r"(別(?![所府院宮当保名])|ごと)|区別(?![所府院宮当保名])|"
    r"の?年[齢令](階級|階層|区分)?別?|(?:[0-9五]+各?|各)[歳才](階級|刻み|きざみ|ごと|毎|以上|未満)?別?|階級別?|"
    r"の?(総|推計|常住|登録)?人口(ピラミッド)?|世帯数?|統計[表書]?|集計表?|一覧表?|調べ|調査|現在|時点|基準日|単位|及び|および|による|"
    r"に基づく|男女計?|(日本|外国)人(住民)?|を?含む|を?除く|のみ|つづき|続き|再掲|データ|グラフ|区分|人数|各年|構成比?|割合|平均|"
    r"(?<![^|])(表|別|調|の|[歳才]|[千0-9,]*人|[男女][性子]?|data|population)(?![^|])"
)
_SEPARATORS = re.compile(r"[|()\[\]【】〔〕<>〈〉《》「」『』:、,/=■□●○◆◇◎★☆_]")
_BRACKETED = re.compile(r"[(\[【〔<〈《「『]([^()]*?)[)\]】〕>〉》」』]")
_NO_NAME = re.compile(r"[^一-鿿ぁ-んァ-ヶ々]*|.*(課|係|(推進|情報|統計|企画|政策|管理)室|役所|役場|。.*)|.{25,}")
_SEX = re.compile(
    r"(?:^|[|(\[【〔<_:・ -]|人口|別)(男女計|[男女][性子]?|(?:fe)?males?|(?:wo)?m[ae]n)(?=$|[|)\]】〕>_・ ]|の|人口)"
)


@lru_cache(maxsize=1 << 12)
def names_in(cell: str) -> tuple[Name, ...]:
    """The words of a cell that may name an area: those that are left without its date and its title's words."""
    value = without_footnote(key(cell))
    if is_note(value) or "。" in value or _NOT_OF_THE_COUNT.search(value):
        return ()
    bracketed = set(_BRACKETED.findall(value))
    parted = _SEPARATORS.sub("|", without_dates(value))
    rest = _TITLE_WORDS.sub("|", _TITLE_WORDS.sub("|", parted))
    is_title = bool(re.search("人口|年[齢令]|表$", value))
    found = []
    is_labelled = False
    for piece in filter(None, rest.split("|")):
        piece = re.sub(r"^[0-9]+[.-]?(?![0-9]|丁目|[条区番])|^[・~-]+|[・~-]+$|(?<=[区町村市目])[男女]性?$", "", piece)
        if AREA_HEADING.fullmatch(piece):
            is_labelled = True
        elif piece in TOTAL_WORDS:
            found.append(Name(piece, DOUBTFUL))
        elif piece in WHOLE_WORDS or not (_NO_NAME.fullmatch(piece) or SHARES.search(piece)):
            is_likely = piece in WHOLE_WORDS or piece in bracketed or PLACE_END.search(piece)
            is_bare = not is_title or piece in parted.split("|")
            found.append(
                Name(piece, LABELLED if is_labelled else LIKELY if is_likely else BARE if is_bare else DOUBTFUL)
            )
    return tuple(found)


def sex_in(cell: str) -> str | None:
    """The one sex that a caption is about."""
    found = {words.sex_label(word) for word in _SEX.findall(cell.lower())} | {words.sex_label(cell)}
    found |= {words.sex_label(word) for word in _BRACKETED.findall(key(cell))}
    found.discard(None)
    if len(found) == 1 or not re.search("男.*女", cell):
        return min(found - {words.BOTH} or found, default=None)  # type: ignore[type-var]
    return None


def moment_of(rows: Sequence[Sequence[str]]) -> Moment | None:
    """The one date that some rows of text give. One that is marked 現在 goes before others, and a full one too."""
    found: list[tuple[Moment, bool]] = []
    for row in rows:
        cells = [piece for cell in row for piece in _LABELLED_DATE.split(cell) if piece]
        for index, cell in enumerate(cells):
            is_aside = _NOT_OF_THE_COUNT.search(cell.lower()) or (
                index and _NOT_OF_THE_COUNT.fullmatch(cells[index - 1][:2]) and not moment_in(cells[index - 1])
            )
            is_marked = bool(re.search("現在|時点|基準日", "".join(cells[max(index - 1, 0) : index + 2])))
            if (is_marked or "。" not in cell) and not (is_aside and "現在" not in cell) and (told := moment_in(cell)):
                found.append((told, is_marked))
        if "現在" in cells or "日現在" in cells or "年" in cells:  # a date spread over several cells
            found += [(told, True)] if (told := moment_in("".join(cells)[:200])) else []
    dated = [(told, is_marked) for told, is_marked in found if told.year]
    best = max(((bool(told.day), is_marked, bool(told.month)) for told, is_marked in dated), default=None)
    chosen = {told for told, is_marked in dated if (bool(told.day), is_marked, bool(told.month)) == best}
    rest = next((told for told, _ in found if not told.year), None)
    if len(chosen) != 1:
        return rest
    return chosen.pop().within(rest or Moment())


def _households(cells: Sequence[str]) -> Iterator[float]:
    for match in re.finditer(r"(?:^|[|(])総?世帯数?[:|]*([0-9][0-9,]*)(?:世帯)?(?=$|[|)])", "|".join(map(key, cells))):
        with suppress(CellError):
            yield numbers.count(match[1])


def _with_blocks_joined(cells: Sequence[str]) -> list[str]:
    """A 丁目 in a cell of its own goes with the town before it."""
    joined: list[str] = []
    for cell in cells:
        if joined and CHOME.fullmatch(key(cell)) and any(name.weight for name in names_in(joined[-1])):
            joined[-1] += cell
        else:
            joined.append(cell)
    return joined


def read_caption(rows: Sequence[Sequence[str]]) -> Caption:
    """What rows of text say. Of two that differ, the lower counts."""
    caption = Caption(when=moment_of(rows), unit=unit_in("|".join(key(cell) for cells in rows for cell in cells)))
    for cells in map(_with_blocks_joined, rows):
        caption.households = next(_households(cells), caption.households)
        for index, cell in enumerate(cells):
            value = key(cell)
            if is_note(value) or "。" in value:
                continue
            names = names_in(cell)
            if index and AREA_HEADING.fullmatch(key(cells[index - 1]).rstrip(":")):
                names = tuple(name._replace(weight=LABELLED) if name.weight else name for name in names)
            caption.names += names
            sex = sex_in(cell)
            caption.sex = caption.sex or sex if sex == words.BOTH else sex or caption.sex
            caption.residents = words.residents_in(value)[0] or caption.residents
            is_of_people = bool(re.search("(?<![入出動業力])人口(?!動態|[移異]動)|population", value))
            caption.is_other |= bool(OTHER_COUNTS.search(value)) and not is_of_people
            caption.is_shares |= bool(SHARES.search(value))
            caption.is_repeat |= bool(re.fullmatch(r"\W*再掲\W*", value))
    return caption
