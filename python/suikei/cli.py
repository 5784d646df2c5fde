"""The command line: arguments in, an exit status out."""

import argparse
import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from suikei import __version__, stopping
from suikei.commands import DEFAULT_WAREHOUSE
from suikei.errors import InputError, Problem, SuikeiError

_INTERRUPTED = 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="suikei",
        description="Population projections for Japan's municipalities and districts.",
        epilog="Exit status: 0 done, 1 the work failed, 2 bad input or usage.",
    )
    parser.add_argument("--version", action="version", version=f"suikei {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    fetch = command("fetch", "Download the agencies' files into a folder that build takes.")
    fetch.add_argument("datasets", nargs="*", metavar="DATASET", help="none for what the recommended build needs")
    fetch.add_argument("--out", type=Path, metavar="DIR", help="the folder to write to")
    fetch.add_argument("--list", dest="lists", action="store_true", help="list the datasets, and download nothing")
    fetch.add_argument(
        "--prefecture", dest="prefectures", action="append", default=[], metavar="CODE", help="such as 20; may repeat"
    )
    fetch.add_argument("--refresh", action="store_true", help="download again what is there already")
    fetch.add_argument("--mirror", metavar="URL", help="ask for https://HOST/PATH as URL/HOST/PATH")

    build = command("build", "Read files and folders, and publish a warehouse.")
    build.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="files, folders or zips; none for the demo")
    build.add_argument("--out", type=Path, metavar="FILE", help=f"the warehouse (default: {DEFAULT_WAREHOUSE})")
    build.add_argument(
        "--set", dest="assignments", action="append", default=[], metavar="NAME=VALUE", help="a setting; may repeat"
    )
    build.add_argument("--settings", dest="settings_file", type=Path, metavar="FILE", help="YAML in place of flags")
    build.add_argument("--if-changed", action="store_true", help="do nothing if inputs, settings and version match")
    build.add_argument("--json", dest="as_json", action="store_true", help="print the summary as JSON")

    read = command("read", "Say what each file is taken for, without building.")
    read.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="files, folders or zips")
    printed = read.add_mutually_exclusive_group()
    printed.add_argument("--table", metavar="NAME", help="print this input table as sorted CSV")
    printed.add_argument("--draft-notes", action="store_true", help="print a file_notes table to check and complete")
    read.add_argument("--out", dest="csv_file", type=Path, metavar="FILE", help="save the CSV here, for Excel")

    report = command("report", "Write one self-contained HTML page.")
    export = command("export", "Write the marts as files.")
    for reader in (report, export):
        reader.add_argument(
            "warehouse", nargs="?", type=Path, default=DEFAULT_WAREHOUSE, metavar="FILE", help="default: %(default)s"
        )
        reader.add_argument(
            "--area", dest="areas", action="append", default=[], metavar="CODE", help="an area's code; may repeat"
        )
    report.add_argument("--lang", choices=("ja", "en"), default="ja", help="default: %(default)s")
    report.add_argument("--boundaries", type=Path, metavar="FILE", help="GeoJSON or TopoJSON outlines, for maps")
    report.add_argument("--out", type=Path, default=Path("report.html"), metavar="FILE", help="default: %(default)s")
    export.add_argument("--format", dest="file_format", required=True, choices=("parquet", "csv", "xlsx"))
    export.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder to write to")
    return parser


def _arguments(argv: Sequence[str] | None) -> dict[str, Any]:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    # argparse takes only the first run of paths, but users also put some after a flag.
    takes_more = hasattr(arguments, "paths") or hasattr(arguments, "datasets")
    if rest and (not takes_more or any(word.startswith("-") for word in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if hasattr(arguments, "paths"):
        arguments.paths += [Path(word) for word in rest]
    elif rest:
        arguments.datasets += rest
    return vars(arguments)


@stopping.stoppable()
def _run(arguments: dict[str, Any]) -> None:
    run = importlib.import_module(f"suikei.commands.{arguments.pop('command')}").run
    csv_file = arguments.pop("csv_file", None)
    if arguments.get("table") or arguments.get("draft_notes"):
        from suikei.commands.saving import csv_output

        with csv_output(csv_file):
            run(**arguments)
    elif csv_file:
        raise InputError(Problem("--out saves a table, and none is asked for", "Add --table NAME or --draft-notes"))
    else:
        run(**arguments)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _arguments(argv)
    # A scheduler's request to stop unwinds like Ctrl-C, so that nothing is left behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        _run(arguments)
        sys.stdout.flush()
    except SuikeiError as error:
        for line in map(str, error.problems) if isinstance(error, InputError) else [str(error)]:
            print(f"error: {line}", file=sys.stderr)
        return error.exit_status
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has what it wanted. Without this, Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
