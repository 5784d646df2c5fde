"""The folder of downloads. A file enters it only once a reader has taken it, and one manifest accounts for all."""

import datetime as dt
import hashlib
import itertools
import json
import os
import tempfile
from pathlib import Path
from typing import Any

from suikei.errors import InputError, Problem
from suikei.fetching.catalogue import Address
from suikei.fetching.file_names import safe_name
from suikei.fetching.transfer import Body, TryError
from suikei.inputs import load_inputs
from suikei.inputs.files import MANIFEST
from suikei.readers.formats.documents import format_of
from suikei.warehouse.staged_files import staged_files


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _flaw(data: bytes, address: Address) -> str | None:
    """Why a build would not take these bytes, if it would not."""
    if format_of(data) == "text":
        if data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            return "the server sent a web page in place of the file"
        if not data.rstrip(b"\0\x1a").endswith((b"\n", b"\r")):
            return "the file is cut off, or is no table"
    with tempfile.TemporaryDirectory(prefix="suikei-fetch-") as scratch:
        path = Path(scratch, f"download.{address.format}")
        path.write_bytes(data)
        try:
            sources = load_inputs([path], Path(scratch, "tables")).sources
        except InputError as error:
            return f"the file cannot be read ({error.problems[0].cause})"
    return None if any(source.rows for source in sources) else "the file holds no figures"


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._entries: dict[str, dict[str, Any]] = {}
        try:
            for entry in json.loads((path / MANIFEST).read_bytes())["files"]:
                if entry["file"] != Path(entry["file"]).name:
                    raise ValueError(entry["file"])
                self._entries[f"{entry['dataset']}_{entry['edition']}"] = entry
        except (FileNotFoundError, NotADirectoryError):
            pass
        except (OSError, ValueError, KeyError, TypeError):
            remedy = "Delete it and fetch again. Files that have not changed are kept"
            raise InputError(Problem("the manifest cannot be read", remedy, str(path / MANIFEST))) from None
        with staged_files(path):  # refuses a folder that cannot be written to, before anything is asked for
            pass

    def file_of(self, address: Address) -> Path | None:
        """The file that was fetched from an address, unless it has since been lost or damaged."""
        if entry := self._entries.get(address.stem):
            path = self.path / entry["file"]
            if path.is_file() and (
                _sha256(data := path.read_bytes()) == entry.get("sha256") or not _flaw(data, address)
            ):
                return path
        return None

    def _name(self, address: Address, body: Body) -> str:
        """The name that the file had before, or else one that no other file has. Servers reuse theirs."""
        if address.stem in self._entries:
            return str(self._entries[address.stem]["file"])
        offered = safe_name(body.disposition)
        wanted = [offered, f"{address.stem}_{offered}"] if offered else [f"{address.stem}.{address.format}"]
        numbered = (f"{address.stem}_{number}.{address.format}" for number in itertools.count(2))
        listed = {entry["file"].casefold() for entry in self._entries.values()}

        def is_free(name: str) -> bool:
            path = self.path / name
            is_other = os.path.lexists(path) and not (path.is_file() and path.read_bytes() == body.data)
            return not is_other and name.casefold() not in listed

        return next(filter(is_free, itertools.chain(wanted, numbered)))

    def keep(self, address: Address, body: Body) -> Path:
        """Write the file and its entry in the manifest, both or neither. Raises TryError if it is not the file."""
        if flaw := _flaw(body.data, address):
            raise TryError(flaw)
        name = self._name(address, body)
        self._entries[address.stem] = {
            "dataset": address.dataset,
            "edition": address.edition,
            "file": name,
            "url": address.url,
            "fetched_at": dt.datetime.now(dt.UTC).isoformat(timespec="seconds"),
            "bytes": len(body.data),
            "sha256": _sha256(body.data),
        }
        manifest = {"files": [entry for _, entry in sorted(self._entries.items())]}
        with staged_files(self.path) as scratch:
            (scratch / name).write_bytes(body.data)
            (scratch / MANIFEST).write_text(json.dumps(manifest, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")
        return self.path / name
