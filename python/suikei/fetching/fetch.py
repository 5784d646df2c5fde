"""A fetch from end to end: datasets in, a folder of files out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from suikei.errors import SuikeiError
from suikei.fetching.catalogue import Address, choose, datasets
from suikei.fetching.folder import Folder
from suikei.fetching.schedule import Schedule
from suikei.fetching.transfer import Body, check_mirror


@dataclass
class Fetched:
    """The files that were downloaded, those that were there already, and why each of the others failed."""

    downloaded: list[Path] = field(default_factory=list)
    skipped: list[Path] = field(default_factory=list)
    failed: dict[Address, str] = field(default_factory=dict)


class FetchError(SuikeiError):
    """Some files could not be fetched. The others are kept, and `fetched` accounts for all."""

    def __init__(self, fetched: Fetched) -> None:
        self.fetched = fetched
        editions: dict[str, dict[str, list[str]]] = {}
        for address, cause in fetched.failed.items():
            editions.setdefault(address.dataset, {}).setdefault(cause, []).append(address.edition)
        lines = [f"{len(fetched.failed):,} of the files could not be fetched."]
        for name, causes in editions.items():
            lines += [f"  {name} {', '.join(failed)}: {cause}." for cause, failed in causes.items()]
            lines.append(f"    By hand: {datasets()[name].page}")
        super().__init__("\n".join([*lines, "Run the command again to ask for these alone, or add them by hand."]))


def fetch(
    names: Sequence[str],
    out: Path,
    *,
    prefectures: Sequence[str] = (),
    mirror: str | None = None,
    refresh: bool = False,
    progress: Callable[[str], None] = lambda message: None,
) -> Fetched:
    """Download what `out` lacks of the datasets, or with `refresh` every file. Raises FetchError if any fails."""
    addresses = choose(names, prefectures)
    mirror = None if mirror is None else check_mirror(mirror)
    folder = Folder(out)
    present = {} if refresh else {address: path for address in addresses if (path := folder.file_of(address))}
    wanted = [address for address in addresses if address not in present]
    fetched = Fetched(skipped=list(present.values()))

    def keep(address: Address, body: Body) -> None:
        fetched.downloaded.append(path := folder.keep(address, body))
        progress(f"[{len(fetched.downloaded)}/{len(wanted)}] {address}: {path.name}, {len(body.data) / 1e6:.1f} MB")

    progress(f"Files to fetch: {len(wanted):,}")
    fetched.failed = Schedule(mirror, keep, progress).run(wanted)
    if fetched.failed:
        raise FetchError(fetched)
    return fetched
