"""`suikei fetch`: the agencies' files into a folder, or a list of what is on offer."""

import re
from pathlib import Path

from suikei.commands.progress import log
from suikei.errors import InputError, Problem
from suikei.fetching import catalogue
from suikei.fetching.fetch import Fetched, FetchError, fetch
from suikei.shell import quoted


def _list_datasets() -> None:
    for name, dataset in catalogue.datasets().items():
        found = catalogue.addresses(name)
        years = sorted({year for address in found for year in re.findall("[0-9]{4}", address.edition)})
        span = [" to ".join(dict.fromkeys([years[0], years[-1]]))] if years else []
        facts = [
            *span,
            f"{len(found)} file{'s' * (len(found) > 1)}",
            *["needs --prefecture"] * dataset.needs_prefecture,
        ]
        print(f"{'*' if dataset.default else ' '} {name:<24} {dataset.title} ({', '.join(facts)})")
    print("* is fetched when no dataset is named. With a dataset's name, --list prints its addresses.")


def _summarise(fetched: Fetched, out: Path) -> None:
    print(f"Files in {out}: {len(fetched.downloaded):,} downloaded, {len(fetched.skipped):,} there already")
    if fetched.downloaded or fetched.skipped:
        print(f"  suikei build {quoted(out)}: a warehouse from these files", flush=True)


def run(
    datasets: list[str], out: Path | None, prefectures: list[str], mirror: str | None, refresh: bool, lists: bool
) -> None:
    if lists and datasets:
        for address in catalogue.choose(datasets, prefectures):
            print(address, address.url)
    elif lists:
        _list_datasets()
    elif out is None:
        raise InputError(Problem("fetch needs a folder to write to", "Add one, such as --out data"))
    else:
        try:
            _summarise(fetch(datasets, out, prefectures=prefectures, mirror=mirror, refresh=refresh, progress=log), out)
        except FetchError as error:
            _summarise(error.fetched, out)
            raise
