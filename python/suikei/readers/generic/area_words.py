"""What the name of a row or a block suggests: a total, a part of another, a group of towns. Sums have the last word."""

import re
from functools import lru_cache

from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.codes import implied_parent, prefecture_of

WHOLE_WORDS = (TOTAL_WORDS - {"小計", "subtotal"}) | {
    *("全域", "全市", "全地区", "全地域", "全区", "全町", "全村", "全県", "総合計", "全合計", "grandtotal"),
    *(kind + word for kind in ("県", "市", "区", "町", "村", "市内", "区内", "町内") for word in ("全体", "全域")),
    *(kind + word for kind in ("県", "市", "全市", "全区", "全町") for word in ("計", "合計", "総数", "総計")),
}
PLACE_END = re.compile("(.[都道府県市区町村郡]|地域|丁目|支所|出張所|管内|自治会|町内?会|団地|計|全[体域]|総数)$")
CHOME = re.compile("[0-9一二三四五六七八九十]+丁目?")

_GROUP_ENDS = ("地区|地域|校区|学区|支所|出張所|管内|地方|圏域?|ブロック", "区", "市|郡", "[都道府県]")
_TOTAL = re.compile(r"(.*?)[ (]*(?:[小合総]計|総数|全体|全域|(?:(?<=[区町市村郡県 (域目部所内])|^)計)\)?")
_PART = re.compile(r"^[(【]?(?:#|うち|内[)、,:.]|内訳|内数|再掲)|[(【](?:再掲|内数|うち数?)[)】]$|#$")
_FOOTNOTE = re.compile(r"(?<=[^ *@※])(?: ?(?:[*@※]+ ?[0-9]{0,2}|\(?注[0-9]?\)))+$")


def without_footnote(name: str) -> str:
    """A name without the marks that refer to a note, such as *1."""
    return _FOOTNOTE.sub("", name)


def is_marked_part(name: str) -> bool:
    """Whether a label says "of which". A spaced name such as 内 田 町 does not."""
    return bool(_PART.search(key(name)) or re.match(r"内 \S{2}", name))


@lru_cache(maxsize=1 << 16)
def total_of(name: str) -> str | None:
    """For the label of a total, the area that it is the total of, which may be "". None for any other name."""
    value = key(name).strip("()【】<>[]")
    if value in WHOLE_WORDS or value in TOTAL_WORDS:
        return ""
    match = _TOTAL.fullmatch(value) or _TOTAL.fullmatch(name)
    if not match:
        return None
    stem = match[1].replace(" ", "")
    return "" if re.fullmatch("[区町市村郡頁]|地[区域]|[校学]区|大?字|町丁?目?|ページ", stem) else stem


@lru_cache(maxsize=1 << 16)
def breadth(name: str) -> int:
    """How wide an area its name's ending suggests, from 0 for a town up to a prefecture."""
    value = key(name)
    return next((rank for rank, end in enumerate(_GROUP_ENDS, 1) if re.search(f".(?:{end})$", value)), 0)


def fits_code(name: str, code: str) -> bool:
    """Whether a name ends as that of the local government with this code has to."""
    value = key(name)
    if code.endswith("000"):
        return breadth(name) == len(_GROUP_ENDS)
    if code[2] == "1" and (code[:2] == "13" or implied_parent(code) != prefecture_of(code)):
        return breadth(name) == 2
    return value.endswith("市" if code[2] in "12" else ("町", "村"))
