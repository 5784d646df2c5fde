"""Names of places, compared through the spellings that publishers give to the same name."""

import re
from functools import lru_cache

from suikei.readers.parsing.cells import key, with_digits

# Each word is a character followed by its variants.
_VARIANTS = """
ケヶヵがガ ノの之 ツッつっ 高髙 崎﨑嵜碕 竜龍 沢澤 浜濱濵 辺邊邉 島嶋嶌 桜櫻 国國 広廣 条條 桧檜 滝瀧 槙槇 曽曾 舘館
斎齋 斉齊 吉𠮷 徳德 恵惠 栄榮 万萬 竃竈 鯵鰺 諌諫 籠篭 薮藪 渕淵 峰峯 富冨 柳栁 瀬瀨 黒黑 緑綠 蛎蠣 頚頸 梼檮 桑桒
宝寶 寿壽 真眞 塩鹽 関關 豊豐 与與 会會 学學 円圓 鴬鶯 芦蘆
"""
_PLAINER: dict[int, str | None] = {ord(variant): word[0] for word in _VARIANTS.split() for variant in word[1:]}
_PLAINER |= dict.fromkeys([*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0), ord("・")])  # variation selectors
_PREFIX = re.compile("大字(?=.)|(?:^|(?<=-))字(?=.)")
_PREFECTURE = re.compile("^(東京都|北海道|京都府|大阪府|..?.県)(?=..)")
_COUNTY = re.compile("^.+?郡(?=.+[町村]$)")
_CITY = re.compile("^.+?市(?=.+区$)")


@lru_cache(maxsize=1 << 16)
def loose(name: str) -> str:
    """What all spellings of a name have in common. It is for comparing, never for showing."""
    return _PREFIX.sub("", with_digits(key(name).translate(_PLAINER), ""))


def forms(name: str) -> list[str]:
    """A name `loose`ly, and then without its prefecture, its county and its city, where it has them."""
    found = [loose(name)]
    for prefix in (_PREFECTURE, _COUNTY, _CITY):
        found.append(prefix.sub("", found[-1]))
    return list(dict.fromkeys(found))


def without_prefecture(name: str) -> str:
    return _PREFECTURE.sub("", name.replace(" ", "").strip("*"))


def is_code_of(code: str, name: str | None) -> bool:
    """Whether a code was made from the area's name, for want of a real one."""
    if not name or code.isdigit():
        return False
    return loose(code) == loose(name) or loose(code).endswith("-" + loose(name))
