"""The one reader for anyone's table of people by age. It reads the blocks of all of a file's sheets together."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from suikei.errors import InputError
from suikei.readers.generic.area_words import PLACE_END, fits_code
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.notes import HEADINGS, Note, as_line, warn_of_difference
from suikei.readers.generic.settling.choosing import choose, is_coarse
from suikei.readers.generic.settling.entries import SEXES, Entry, Occasion, entries_of
from suikei.readers.generic.settling.hierarchy import Tree, build_tree
from suikei.readers.generic.settling.naming import Area, Subject, is_government, name_areas, settle_codes, subject_of
from suikei.readers.generic.settling.writing import Writer, listed
from suikei.readers.parsing import file_names
from suikei.readers.parsing.moments import Moment
from suikei.readers.parsing.names import without_prefecture
from suikei.readers.parsing.words import BOTH, FOREIGN, JAPANESE
from suikei.readers.reading import Reading

DEFAULT_SERIES = "own"


@dataclass
class TownReading:
    """A reading for each sheet. `draft` is the note that the file would need, as far as it can be guessed."""

    readings: list[Reading] = field(default_factory=list)
    draft: Note | None = None
    is_doubtful: bool = False  # it may be no table of residents at all


class _File:
    def __init__(self, blocks: list[Block], title: str | None, note: Note) -> None:
        self.blocks, self.title, self.note = blocks, title, note
        self.outs: dict[str | None, Reading] = {}
        for block in blocks:
            out = self.outs.setdefault(block.out.sheet, Reading(block.out.file, block.out.sheet, block.out.layout))
            out.findings += block.out.findings
            out.problems += block.out.problems[: max(20 - len(out.problems), 0)]
        self.out = self.outs[blocks[0].out.sheet]
        self.guess = Note(municipality_code=file_names.likely_municipality(self.out.file))
        self.lacks: set[str] = set()

    def _relabel(self, field_name: str, new: dict[Any, Any]) -> None:
        """Give lines new facts for old ones. Those whose fact has no new one are left out."""
        for block in self.blocks:
            block.lines = [line for line in block.lines if getattr(line.facts, field_name) in new]
            for line in block.lines:
                if (value := new[old := getattr(line.facts, field_name)]) != old:
                    line.facts = line.facts._replace(**{field_name: value})

    def _told(self, field_name: str) -> set[Any]:
        return {getattr(line.facts, field_name) for block in self.blocks for line in block.lines}

    def settle_dates(self) -> None:
        told: set[Moment | None] = self._told("when")
        noted, named = self.note.reference_date, file_names.certain_date(self.out.file)
        if noted:
            same = {when for when in told if (when or Moment()).within(Moment.of(noted)).date() == noted}
            if len(told - {None}) > 1 and not same - {None}:
                cause = f"file_notes gives the date {noted}, which is none of the file's {len(told):,} dates"
                self.out.refuse(self.blocks[0].row, cause, "Leave the note's reference_date blank")
            if told - same:
                warn_of_difference(self.out, "date", noted, (when.date() or "another month" for when in told if when))
            self._relabel("when", dict.fromkeys(same if len(told - {None}) > 1 else told, Moment.of(noted)))
            return
        new = {when: when or Moment() for when in told}
        if (
            named
            and len(told) == 1
            and (only := next(iter(new.values()))).within(Moment.of(named)).date() == named != only.date()
        ):
            self.out.warn(
                "date_from_name", f"the file does not give its date in full, so {named} is taken from its name"
            )
            new = dict.fromkeys(told, Moment.of(named))
        if not all(when.date() for when in new.values()):
            self.lacks.add("reference_date")
            new = {old: when if when.date() else Moment(1, 1, 1) for old, when in new.items()}
        if partial := sorted(str(when.date()) for when in new.values() if not when.day):
            self.out.warn("day_assumed", f"dates give no day, so the first is read as {partial[0]}, and so on")
        if len(told) == 1 and (self.lacks or partial):
            self.guess = self.guess._replace(reference_date=file_names.likely_date(self.out.file, min(told)))  # type: ignore[type-var]
            self.lacks.add("day")
        self._relabel("when", new)

    def settle_people(self) -> None:
        """The sex and the series, and who is counted."""
        told, noted = self._told("sex"), self.note.sex
        own = told & set(SEXES)
        if noted and len(own) < 2:
            if own - {noted}:
                warn_of_difference(self.out, "sex", noted, own)
            self._relabel("sex", dict.fromkeys(own or told, noted))
        elif noted in SEXES:
            self.out.warn("note_unused", "the file has both sexes, so the sex in file_notes is not used")
        elif told <= {None, BOTH} and (named := file_names.sex_named(self.out.file)):
            self.out.warn("sex_from_name", f"the file gives no sex, so it is read as {named}, as its name says")
            self._relabel("sex", dict.fromkeys(told, named))
            self.guess = self.guess._replace(sex=named)
        if self.note.series:
            if (own := self._told("series")) - {None, self.note.series}:
                warn_of_difference(self.out, "series", self.note.series, own - {None})
            self._relabel("series", dict.fromkeys(own, self.note.series))
        residents = self._told("residents")
        if residents in ({JAPANESE}, {FOREIGN}):
            who = "the Japanese" if JAPANESE in residents else "foreigners"
            self.out.note("residents_counted", f"the table counts only {who}")
        elif None not in residents and residents:
            self.out.note("residents_counted", "the figures of the nationalities are added")

    def _report(self, tree: Tree) -> None:
        for entries, is_warning, kind, what in (
            (tree.parts, False, "parts_skipped", "are marked as parts of other rows, and are left out"),
            (tree.extras, True, "parts_skipped", "are left out, since the printed total adds up without them"),
            (tree.repeats, True, "repeated_rows", "repeat earlier rows and count once"),
        ):
            if entries:
                out = self.outs[entries[0].block.out.sheet]
                (out.warn if is_warning else out.note)(kind, f"{listed(entries)}, from row {entries[0].row} on, {what}")
        if groups := [
            entry for top in tree.tops for entry in top.walk() if entry.children and entry.tallies and entry.name
        ]:
            self.out.note(
                "subtotals_found",
                f"these rows are the totals of others, and become the level above them: {listed(groups)}",
            )

    def _areas(self, entries: list[Entry], subject: Subject, shared: set[str]) -> tuple[Tree, list[Area], str | None]:
        """One occasion's hierarchy, its areas, and the name of its whole."""
        owners = [entry.where.owners[-1] for entry in entries[:1] if entry.where.owners]
        is_coded = any(entry.where.parent or is_government(entry.where, subject.city) for entry in entries)
        titles = [
            title
            for title in (
                subject.name,
                *owners,
                self.title if subject.city and fits_code(self.title or "", subject.city) else None,
            )
            if title
        ]
        tree = build_tree(entries, subject.city, titles, is_coded=is_coded)
        only = tree.tops[0] if tree.whole is None and len(tree.tops) == 1 else None
        if only and not only.children and subject.code and not is_coded:
            is_district = only.where.code or only.block.is_listed or PLACE_END.search(only.name)
            if subject.code != subject.city or not is_district:
                tree.whole, tree.tops = only, []
        whole = tree.whole
        if whole and not subject.code and (own := whole.name or self.title or "".join(owners)):
            is_area = not tree.tops or (whole.name and not (whole.is_total and whole.block.is_listed))
            if is_area:  # it is known by its name alone
                whole.name, whole.is_total = own, False
                tree.whole, tree.tops = None, [whole]
        name = next(filter(None, (subject.name, *owners, whole.name if whole else None, self.title)), None)
        areas = name_areas(tree, subject, shared, self.outs)
        if tree.whole and subject.code:
            areas.insert(0, Area(tree.whole, subject.code, None, *self._place_of(subject)))
        return tree, areas, name and without_prefecture(name)

    @staticmethod
    def _place_of(subject: Subject) -> tuple[str | None, str | None]:
        return ("district", subject.city) if subject.city and subject.code != subject.city else (None, None)

    def write(self, occasions: dict[Occasion, list[Entry]]) -> None:
        unit = max(block.caption.unit for block in self.blocks)
        rounding = 0
        if unit != 1:
            self.out.warn("unit_applied", "the figures are read as thousands of people, as the headings say")
            is_finer = any(np.nan_to_num(line.values % unit).any() for block in self.blocks for line in block.lines)
            rounding = 1 if is_finer else unit
        writer, noted = Writer(self.outs, rounding), subject_of(self.note)
        cities = {occasion.city for occasion in occasions}
        shared: set[str] = set()
        for occasion, entries in sorted(occasions.items(), key=lambda item: item[0].date):
            if len(cities) > 1 and not occasion.city and all(entry.is_total for entry in entries):
                continue  # the total of several municipalities
            subject = noted if occasion.city in ("", noted.city) else Subject(occasion.city, occasion.city)
            tree, areas, name = self._areas(entries, subject, shared)
            if not subject.city and not any(
                area.entry.where.code or is_government(area.entry.where, None) for area in areas
            ):
                self.lacks.add("municipality_code" if areas else "area")
                tops = [entry.name for entry in tree.tops if len(tree.tops) == 1]
                self.guess = self.guess._replace(area_name=next(iter(tops), name))
            series = occasion.series or (f"districts_{subject.city}" if subject.city else DEFAULT_SERIES)
            self._report(tree)
            if printed := tree.printed:
                self.out.printed[series, occasion.date] += round(printed)
            writer.add(occasion, series, tree, areas, keeps_totals=bool(noted.code))
            if subject.code and entries:
                is_fit = subject.code != subject.city or subject.name or (name and fits_code(name, subject.code))
                writer.name(subject.code, name if is_fit else None, entries[0], *self._place_of(subject))
            for out in self.outs.values():
                out.as_of = occasion.date
        self._refuse_lacks()
        writer.finish()

    def _refuse_lacks(self) -> None:
        """Name the row of `file_notes` that would mend the file."""
        causes = {
            "reference_date": "The table has no date column, and no single date in its title",
            "area": "The table has no column for the area, and no caption names it",
        }
        if found := [cause for lack, cause in causes.items() if lack in self.lacks]:
            draft = self.note.over(self.guess)
            date = draft.reference_date or ("YYYY-MM-DD" if "reference_date" in self.lacks else None)
            code = draft.municipality_code or ("CODE" if "area" in self.lacks else None)
            row = as_line((file_names.base_name(self.out.file), date, code, *draft[2:]))
            remedy = f"Check the row `{row}`, and pass it too, in a table with the headings `{as_line(HEADINGS)}`"
            self.out.refuse(self.blocks[0].row, ". ".join(found), remedy)

    def refuse_coarse(self) -> None:
        if all(map(is_coarse, self.blocks)):
            group = next(each for each in self.blocks[0].lines[0].ages if each.last is not None and each.last >= 0)
            cause = f"The age group {group.first} to {group.last} reaches across five-year groups"
            self.out.refuse(self.blocks[0].row, cause, "Give single years or the groups 0-4, 5-9 and so on")


def read_blocks(sheets: Sequence[Sequence[Block]], note: Note) -> TownReading:
    """Read the blocks that were found on a file's sheets. Problems are left in the readings."""
    blocks, skipped, title = choose(sheets)
    if not blocks:
        return TownReading()
    file = _File(blocks, title, note)
    result = TownReading(list(file.outs.values()))
    reasons: dict[str, list[Block]] = {}
    for block, reason in skipped:
        reasons.setdefault(reason, []).append(block)
    for reason, found in reasons.items():
        first = found[0]
        place = f"row {first.row}, column {first.left + 1}" + (
            f" of sheet {first.out.sheet}" if first.out.sheet != file.out.sheet else ""
        )
        more = f" and in {len(found) - 1:,} more places" if len(found) > 1 else ""
        file.out.note("block_skipped", f"the figures at {place}{more} are left out, as {reason}")
    try:
        if not any(out.problems for out in result.readings):
            result.is_doubtful = all(is_coarse(block) and not block.is_listed for block in blocks)
            file.refuse_coarse()
            file.settle_dates()
            file.settle_people()
            settle_codes(blocks, note, file.outs)
        if not any(out.problems for out in result.readings):
            if not (occasions := entries_of(blocks, file.out)):
                file.out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
            file.write(occasions)
    except InputError as error:
        file.out.problems += [
            problem for problem in error.problems if not any(problem in out.problems for out in result.readings)
        ]
    result.draft = note.over(file.guess) if file.lacks else None
    return result
