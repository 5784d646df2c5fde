"""`suikei report`: a warehouse in, one HTML page out."""

from pathlib import Path

from suikei.report.files import write_report


def run(warehouse: Path, areas: list[str], lang: str, boundaries: Path | None, out: Path) -> None:
    content = write_report(warehouse, areas, lang, boundaries, out)
    counts = content["counts"]
    print(f"Wrote {out} ({out.stat().st_size / 1e6:.1f} MB). Areas in full: {counts['full']:,}")
    for key, fate in (("brief", "with totals only"), ("left_out", "left out")):
        if counts[key]:
            print(f"  Areas {fate}, to keep the page small: {counts[key]:,}. --area CODE gives any area in full.")
    if boundaries:
        print(f"  Areas with an outline in {boundaries}: {len(content['outlines']):,}")
