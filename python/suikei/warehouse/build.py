"""A build from end to end: files in, a published warehouse out."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from suikei import stopping
from suikei.errors import BuildError
from suikei.settings import resolve
from suikei.warehouse.dbt_build import BUILT_FILE, dbt_build
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.publishing import check_destination, exclusive_build_dir, open_published, publish
from suikei.warehouse.sources import digest_of, write_sources
from suikei.warehouse.summary import Summary, summarise


@stopping.stoppable()
def build(
    paths: Sequence[Path],
    out: Path,
    given_settings: Mapping[str, object] | None = None,
    *,
    if_changed: bool = False,
    progress: Callable[[str], None] = lambda message: None,
) -> Summary:
    """Build the warehouse from `paths`, or the demo from none. `out` changes only if every model and test passes."""
    settings = resolve(given_settings)
    try:
        destination = out.resolve()
        check_destination(destination, paths)
        with exclusive_build_dir(destination) as build_dir:
            digest = digest_of(paths, settings)
            if destination.exists():
                with open_published(destination, build_dir) as published:
                    if if_changed and published.sql("select digest from marts.dim_build").fetchall() == [(digest,)]:
                        return summarise(published, "unchanged", str(out), {})
            write_sources(paths, settings, digest, build_dir, progress)
            needs = dbt_build(build_dir, settings, progress, keeps_work=False)
            progress(f"Publishing {out}")
            with open_warehouse(build_dir / BUILT_FILE) as built:
                summary = summarise(built, "built", str(out), needs)
            stopping.check()
            publish(build_dir / BUILT_FILE, destination)
            return summary
    except OSError as error:
        raise BuildError(f"{out} could not be written ({error.strerror}). Check the disk and the folder.") from error
