"""Archives made on Japanese Windows, and counts whose thousands are marked with a point."""

import io
import struct
import zipfile
import zlib

import pytest

from inputs.tables import population, wide
from readers.saving import as_csv, as_xlsx, load, messages, refusal, totals


def archive(members):
    """Each member has a name in CP932 that is not flagged as anything, and may have an extra field."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as zipped:
        for nth, (name, extra, rows) in enumerate(members):
            member = zipfile.ZipInfo(str(nth) * len(name.encode("cp932")) + ".csv")
            member.extra = extra
            zipped.writestr(member, as_csv(rows))
    data = stream.getvalue()
    for nth, (name, _, _) in enumerate(members):
        data = data.replace(f"{str(nth) * len(name.encode('cp932'))}.csv".encode(), f"{name}.csv".encode("cp932"))
    return data


def test_a_name_whose_second_byte_is_a_backslash_survives_windows(tmp_path, monkeypatch):
    """There zipfile turns each backslash into a slash, so that 人口表.csv seems to end in a hidden file."""
    data = archive([("人口表", b"", population("a")), ("人口", b"", population("a", date="2015-10-01"))])
    monkeypatch.setattr(zipfile, "os", type("Windows", (), vars(zipfile.os) | {"sep": "\\"}))
    assert any("/" in name for name in zipfile.ZipFile(io.BytesIO(data)).namelist())
    frames = load(tmp_path, data)
    assert sorted(file.rpartition("/")[2] for file in frames["sources"].file) == ["人口.csv", "人口表.csv"]


def test_a_name_in_the_unicode_path_field_is_used(tmp_path):
    field = struct.pack("<BL", 1, zlib.crc32("人口_.csv".encode("cp932"))) + "人口𠮷.csv".encode()
    frames = load(tmp_path, archive([("人口_", struct.pack("<HH", 0x7075, len(field)) + field, population("a"))]))
    assert frames["sources"].file[0].endswith("/人口𠮷.csv")


def pointed(rows, first):
    """Counts of 1,100 and more, written like 1.100."""
    return [rows[0], *([*row[:first], *(f"{1 + cell / 1000:.3f}" for cell in row[first:])] for row in rows[1:])]


POINTED = [pointed(wide("地域コード 基準日", ("20203", "2020-10-01")), 3), pointed(population("20203"), 6)]


@pytest.mark.parametrize("rows", POINTED)
def test_text_cells_that_all_have_a_point_and_three_digits_are_refused(tmp_path, rows):
    message = refusal(tmp_path, as_xlsx(a=rows))
    assert "decimal mark is ambiguous" in message
    assert len(message.splitlines()) == 1


@pytest.mark.parametrize("rows", POINTED)
def test_in_comma_separated_text_they_are_decimals_with_a_warning(tmp_path, rows):
    frames = load(tmp_path, rows)
    assert totals(frames, "area_code")["20203"] < 100
    assert len(messages(frames, "decimals_assumed")) == 1
