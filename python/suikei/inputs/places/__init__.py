"""The same place gets the same code in every file, whatever each calls it. Every match is reported."""

from collections.abc import Sequence

from suikei.inputs.places.atlas import Atlas
from suikei.inputs.places.lists import code_by_lists, resolve_references
from suikei.inputs.places.spellings import join_spellings
from suikei.inputs.places.successors import follow_towns
from suikei.inputs.places.zeros import restore_zeros
from suikei.readers.reading import Finding, Reading


def match_places(readings: Sequence[Reading]) -> list[Finding]:
    """Change the codes in the readings' rows, and say what was changed."""
    atlas = Atlas(readings)
    for step in (restore_zeros, code_by_lists, follow_towns, join_spellings, resolve_references):
        step(atlas)
    return atlas.findings
