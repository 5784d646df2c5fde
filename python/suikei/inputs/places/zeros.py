"""Codes that may have lost a leading zero, and that their own file could not settle. The other files may."""

from suikei.inputs.places.atlas import Atlas, distinct
from suikei.readers.parsing import codes
from suikei.readers.parsing.code_columns import with_zero, without_check_digit
from suikei.readers.reading import Finding

_AGENCIES = ("register", "census", "ipss")


def _is_an_agencys(atlas: Atlas, source: int) -> bool:
    tables = (part.rows for part in atlas.readings[source].parts if "series" in part.rows.column_names)
    return any(name.startswith(_AGENCIES) for rows in tables for name in distinct(rows["series"]).to_pylist())


def _warn(atlas: Atlas, source: int, message: str) -> None:
    atlas.findings.append(Finding("warning", "code_in_doubt", None, None, f"{atlas.readings[source].place}: {message}"))


def _four_digits(atlas: Atlas) -> None:
    """Names have had their say in the readers, so a short code that still has one is the user's own."""
    short = atlas.codes(like="^[0-9]{1,4}$")
    if not short:
        return
    own = {area.code for area in atlas.areas if area.name}
    own.update(*(values for values in short.values() if set(codes.standard_codes(values)) != values))
    known = atlas.all_codes(like="^0[0-9]{4}$")
    for source, values in short.items():
        restored = codes.standard_codes(values)
        if not restored or values == {"0"} <= own:
            continue
        value, code = max(restored.items())
        is_known = not known.isdisjoint(restored.values()) or _is_an_agencys(atlas, source)
        if own.isdisjoint(values) and (is_known or all(code in with_zero() for code in restored.values())):
            atlas.replace(restored, [source])
            if not is_known:
                remedy = "If the codes are your own, name the areas in a column or in the areas table."
                _warn(atlas, source, f"codes such as {value} are read as {code}, with a lost zero. {remedy}")
        elif any(area.source == source for area in atlas.areas) or own.isdisjoint(values):
            remedy = f"If they are municipalities', write them with their zero, like {code}."
            _warn(atlas, source, f"codes such as {value} are kept as your own, as no name shows otherwise. {remedy}")


def _five_digits(atlas: Atlas) -> None:
    """A table with a few codes and no names, each sound as it stands and also as a lost zero with a check digit."""
    few = {
        source: values
        for source, rows in atlas.parts()
        if "area_code" in rows.column_names and 0 < len(column := distinct(rows["area_code"])) <= 3
        if all(value.isascii() and value.isdigit() for value in column.to_pylist())
        if all(map(without_check_digit, values := column.to_pylist()))
    }
    if not few:
        return
    known = {area.code for area in atlas.areas if area.name} | {area.parent for area in atlas.areas}
    known.update(*(values for source, values in atlas.codes().items() if source not in few))
    for source, values in few.items():
        if known.isdisjoint(values):
            restored = {value: "0" + value[:4] for value in values}
            name, rival = with_zero()[restored[value := values[0]]]
            if known.issuperset(restored.values()) or not all(with_zero()[code].rival for code in restored.values()):
                atlas.replace(restored, [source])
                _warn(atlas, source, f"the code {value} is read as {name}, {restored[value]}, with a lost zero.")
            else:
                _warn(atlas, source, f"the code {value} is read as {rival}. If it is {name}, write {restored[value]}.")


def restore_zeros(atlas: Atlas) -> None:
    _four_digits(atlas)
    _five_digits(atlas)
