"""The prefectures by name, for files that give no code."""

import re
import unicodedata

_IN_ORDER_OF_CODE = """
北海道 hokkaido 青森県 aomori 岩手県 iwate 宮城県 miyagi 秋田県 akita 山形県 yamagata
福島県 fukushima 茨城県 ibaraki 栃木県 tochigi 群馬県 gunma 埼玉県 saitama 千葉県 chiba
東京都 tokyo 神奈川県 kanagawa 新潟県 niigata 富山県 toyama 石川県 ishikawa 福井県 fukui
山梨県 yamanashi 長野県 nagano 岐阜県 gifu 静岡県 shizuoka 愛知県 aichi 三重県 mie
滋賀県 shiga 京都府 kyoto 大阪府 osaka 兵庫県 hyogo 奈良県 nara 和歌山県 wakayama
鳥取県 tottori 島根県 shimane 岡山県 okayama 広島県 hiroshima 山口県 yamaguchi 徳島県 tokushima
香川県 kagawa 愛媛県 ehime 高知県 kochi 福岡県 fukuoka 佐賀県 saga 長崎県 nagasaki
熊本県 kumamoto 大分県 oita 宮崎県 miyazaki 鹿児島県 kagoshima 沖縄県 okinawa
"""
_CODES = {name: f"{index // 2 + 1:02}000" for index, name in enumerate(_IN_ORDER_OF_CODE.split())}
BY_FULL_NAME = {name: code for name, code in _CODES.items() if not name.isascii()} | {"全国": "00000"}
_CODES |= {name[:-1]: code for name, code in _CODES.items() if name[-1] in "都府県"} | {"gumma": _CODES["gunma"]}


def prefecture_in(title: str) -> str | None:
    """The code of the prefecture that a title names, in Japanese or in Latin letters."""
    words = re.findall(r"[a-z]+|[^\W\da-z年表_]+", unicodedata.normalize("NFKC", title).lower())
    names = [*words, *(word[:length] for word in words for length in (3, 4) if word[:length][-1] in "都道府県")]
    return next((_CODES[name] for name in names if name in _CODES), None)
