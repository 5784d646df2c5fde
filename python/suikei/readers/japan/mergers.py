"""e-Stat's list of mergers and splits, where each change is a sentence that names the codes."""

import re
from collections.abc import Iterator

from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing import dates
from suikei.readers.parsing.cells import text
from suikei.readers.parsing.figures import labels
from suikei.readers.parsing.headings import body, position, row_with
from suikei.readers.reading import Layout, Reading

_REASON = "改正事由"
_DATE = ".*施行年月日"
_RANK = 1
_CODE = re.compile(r"([0-9]{5})\)")
_NAMED_CODE = re.compile(r"([^、()]+)\(([0-9]{5})\)")
_FOUNDED = re.compile(r"(.*)(?:が合併し|が統合し|を分割し)、?(.*)を新設")
_REORGANISED = re.compile(r"(.*)を(.*)に再編.*")
_ABSORBED = re.compile(r"(?:^|(?<=に編入し))(.*?)が(.*?)に編入")
_RECODED = re.compile(r"(.*?\))[がの](.*)(?:[市町]制施行|名称変更|区域変更|政令指定都市(?:施行|移行))")
_PARTIAL = re.compile("から分離|の一部")


def _changes(sentence: str) -> Iterator[tuple[str, str]]:
    """The old and new codes that a sentence joins."""
    if found := _FOUNDED.fullmatch(sentence) or _REORGANISED.fullmatch(sentence):
        # A new municipality that keeps the name and code of an old one is written without its code.
        kept = [code for name, code in _NAMED_CODE.findall(found[1]) if name == found[2]]
        yield from ((old, new) for old in _CODE.findall(found[1]) for new in _CODE.findall(found[2]) or kept)
    elif clauses := _ABSORBED.findall(sentence):
        olds: list[str] = []
        for subject, target in clauses:
            olds = _CODE.findall(subject) or olds
            yield from ((old, new) for old in olds for new in _CODE.findall(target))
    elif found := _RECODED.fullmatch(sentence):
        yield from zip(_CODE.findall(found[1])[::-1], _CODE.findall(found[2])[::-1], strict=False)


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    out.rank = _RANK
    keys = sheet.head_keys[heading_row]
    reason_at = position(keys, _REASON) or 0
    indices = body(sheet, heading_row)
    days = labels(sheet, indices, position(keys, _DATE) or 0, dates.date, out)
    sentences = {
        (sentence, day): sheet.row_number(index)
        for index, day in reversed(list(zip(indices, days, strict=True)))
        for sentence in text(sheet.rows[index][reason_at]).split()
    }
    records: dict[tuple[object, ...], int] = {}
    partial = []
    for (sentence, day), row in sentences.items():
        if _PARTIAL.search(sentence):
            partial.append(row)
            continue
        changes = list(_changes(sentence[:2000]))
        if not changes and len(set(_CODE.findall(sentence))) > 1 and not re.search("の(新設|廃止)$", sentence):
            out.warn("change_skipped", f"row {row} is not understood, so its codes are not joined: {sentence[:80]}")
        records |= {(old, new, day, None): row for old, new in changes if old != new}
    if partial:
        out.warn(
            "change_skipped",
            f"{len(partial):,} changes, from row {min(partial)} on, move part of an area that lives on. They give no "
            "share and are skipped; add any that matter to area_changes",
        )
    out.add("area_changes", [(*change, row) for change, row in records.items()])


LAYOUT = Layout("mergers and splits", lambda sheet: row_with(sheet, _REASON, _DATE), _read)
