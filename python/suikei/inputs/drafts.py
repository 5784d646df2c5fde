"""Rows of `file_notes` for the files that lack something, for the user to check."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from suikei.inputs.hierarchy import listed_areas
from suikei.readers.generic.notes import Note
from suikei.readers.parsing import codes, names
from suikei.readers.reading import Reading


def completed_drafts(drafts: Mapping[str, Note], readings: Sequence[Reading]) -> dict[str, Note]:
    """The drafts, with the municipality's code where its name is that of just one among the inputs."""
    known: dict[str, set[str]] = defaultdict(set)
    for area in listed_areas(readings):
        for form in names.forms(area.name) if area.name and codes.is_standard(area.code) else ():
            known[form].add(area.code)
    completed = {}
    for file, note in drafts.items():
        found = next(filter(None, map(known.get, names.forms(note.area_name or ""))), set())
        completed[file] = note.over(Note(municipality_code=min(found))) if len(found) == 1 else note
    return completed


def shortest_pattern(file: str, files: Sequence[str]) -> str:
    """The file's name, with as many of its folders as tell it from the other files."""
    parts = file.replace("\\", "/").split("/")
    others = [other.replace("\\", "/").split("/") for other in files if other != file]
    length = next((n for n in range(1, len(parts)) if all(other[-n:] != parts[-n:] for other in others)), len(parts))
    return "/".join(parts[-length:])
