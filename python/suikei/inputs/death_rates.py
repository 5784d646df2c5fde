"""Death rates from the mortality database's deaths and exposures, which come in separate files."""

from collections.abc import Sequence

import pyarrow as pa

from suikei.readers.japan.mortality_database import DEATHS, EXPOSURES
from suikei.readers.reading import Finding, Reading

_RANK = 3


def _take_cells(reading: Reading) -> dict[tuple[str, int, str, int], tuple[float, int]]:
    """Move a reading's figures out of it, keyed by area, year, sex and age, each with its row."""
    if not reading.parts:
        return {}
    rows = pa.concat_tables(part.rows for part in reading.parts).to_pydict()
    reading.parts = []
    keys = zip(rows["area_code"], rows["year"], rows["sex"], rows["age"], strict=True)
    return dict(zip(keys, zip(rows["death_rate"], rows["row"], strict=True), strict=True))


def divide_deaths(readings: Sequence[Reading]) -> list[Finding]:
    """Leave rates in the readings of deaths, each year's up to the first age with no one exposed."""
    exposures = {reading.place: _take_cells(reading) for reading in readings if reading.layout == EXPOSURES}
    exposed = {key: value for cells in exposures.values() for key, (value, _) in cells.items()}
    findings, used = [], set()
    for reading in (reading for reading in readings if reading.layout == DEATHS):
        deaths = _take_cells(reading)
        records, ended = [], set()
        areas = {key[0] for key in deaths}
        is_aligned = {key[3] for key in deaths} == {key[3] for key in exposed if key[0] in areas}
        for key, (value, row) in sorted(deaths.items()) if is_aligned else ():
            if not exposed.get(key):
                ended.add(key[:3])
            elif key[:3] not in ended:
                records.append(("observed", *key, value / exposed[key], None, row))
                used.add(key)
        reading.rank = _RANK
        reading.add("mortality", records)
        if not records:
            message = f"{reading.place}: gives no rates, as no file has the exposures of the same area, years and ages."
            findings.append(Finding("warning", "file_unused", None, None, message))
        elif dropped := len(deaths) - len(records):
            message = f"{reading.place}: {dropped:,} figures from the first age with no exposure on are left out."
            findings.append(Finding("info", "ages_dropped", None, None, message))
    for place, cells in exposures.items():
        if used.isdisjoint(cells):
            message = f"{place}: gives no rates, as no file has the deaths of the same area, years and ages."
            findings.append(Finding("warning", "file_unused", None, None, message))
    return findings
