"""Small input tables with invented figures, as lists of rows."""

from readers.samples import GROUPS, people


def table(headings, *rows):
    return [headings.split(), *map(list, rows)]


def population(*codes, series="own", date="2020-10-01", male=None, female=None):
    rows = table("series area_code reference_date sex age_from age_to population")
    for code in codes:
        for sex, counts in (("male", male or people(1, 0)), ("female", female or people(1, 1))):
            rows += [[series, code, date, sex, 5 * n, 5 * n + 4 if n < 17 else "", c] for n, c in enumerate(counts)]
    return rows


def wide(headings, *stubs):
    """A user's table with ages across. Each stub gives the cells before the sex."""
    rows = [[*headings.split(), "性別", *GROUPS]]
    for place, stub in enumerate(stubs):
        rows += [[*stub, sex, *people(place, nth)] for nth, sex in enumerate("男女")]
    return rows


def districts(city, date, *names):
    return wide("市区町村コード 町名 基準日", *((city, name, date) for name in names))


def areas(*rows):
    return table("area_code area_name level parent_code", *rows)


def dates_by_area(frames):
    return frames["population"].groupby("area_code").reference_date.nunique().to_dict()
