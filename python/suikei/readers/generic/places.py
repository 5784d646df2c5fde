"""The areas of a municipality's or a user's table, whose rows may have a code, a name, or both."""

import re
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from suikei.readers.parsing import codes
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import Cell, CellError, key, name, text, with_digits
from suikei.readers.parsing.prefectures import BY_FULL_NAME
from suikei.readers.reading import Reading
from suikei.readers.totals import WHOLE_TABLE

_WHOLE_WORDS = (
    TOTAL_WORDS | {"全域", "全市", "全地区"} | {kind + word for kind in "市区町村" for word in ("全体", "全域")}
)
_SUBTOTAL = re.compile(r"(小計|合計|[区町市村 ]計|^計)\)?$")


class Place(NamedTuple):
    """A row's area as its cells give it."""

    city: Cell
    code: Cell
    name: Cell
    city_name: Cell = None


def stable(place_name: str) -> str:
    """A name as a code, the same however its spaces, block numbers and small ケ are written."""
    return re.sub("[ヶヵ]", "ケ", with_digits(place_name.replace(" ", ""), "丁目"))


def area_code(city: str | None, code: str, place_name: str) -> str:
    """An area's code from its own code or else its name. A district's begins with its municipality's."""
    if city and code.isdigit():
        whole = code if code.startswith(city) else "0" + code
        return whole if whole.startswith(city) and len(whole) > 6 else f"{city}-{code.lstrip('0') or 0}"
    if city:
        return code if code.startswith(city) else f"{city}-{code or stable(place_name)}"
    return code or BY_FULL_NAME.get(place_name) or stable(place_name)


def refuse_destroyed_names(places: Sequence[Place], rows: Sequence[int], out: Reading) -> None:
    """One message for a file whose names were all lost at once."""
    for place, row in zip(places, rows, strict=True):
        try:
            name(place.name)
        except CellError as error:
            distinct = len({text(each.name) for each in places})
            out.refuse(row, f"{error.cause}: {len(places):,} rows have {distinct:,} distinct names", error.remedy)


class Places:
    """Gives each row an area code. A district's begins with its municipality's, so that it is unique in Japan."""

    def __init__(self, places: Sequence[Place], rows: Sequence[int], out: Reading) -> None:
        refuse_destroyed_names(places, rows, out)
        self._city = partial(codes.local_government_code, standard=codes.standard_codes({p.city for p in places}))
        self._standard = codes.standard_codes({place.code for place in places})
        self._has_several = len({place.name for place in places}) > 1
        self.names: dict[str, tuple[str, str | None]] = {}

    def identify(self, place: Place) -> tuple[str | None, str | None]:
        """The municipality, if the table names one, and the area. The area is None for a subtotal."""
        label = name(place.name)
        words = {key(place.name).strip("()"), key(place.code), key(place.city)}
        is_city = self._has_several and not key(place.code) and label and label == text(place.city_name)
        if is_city or (words & _WHOLE_WORDS and not words & {"小計", "subtotal"}):
            return (self._city(place.city) if key(place.city).isdigit() else None), WHOLE_TABLE
        if words & TOTAL_WORDS or _SUBTOTAL.search(label):
            return None, None
        city = None if place.city is None else self._city(place.city)
        code = codes.any_code(place.code, {} if city else self._standard)
        if not code and not label:
            raise CellError("the row names no area", "Fill in its code or name")
        code = area_code(city, code, label)
        self.names.setdefault(code, (label, city))
        return city, code
