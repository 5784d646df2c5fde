"""`suikei fetch` against a mock that fails as the agencies' servers are said to."""

import hashlib
import io
import itertools
import json
import socket
import threading
import zipfile

import pytest

from readers import samples
from readers.saving import as_csv, as_xls, as_xlsx, load_paths
from suikei.cli import main
from suikei.fetching import catalogue, schedule, transfer
from suikei.fetching.file_names import safe_name
from suikei.inputs.files import MANIFEST

FIRST, SECOND = (address.url for address in catalogue.addresses("census"))
ONE, TWO = (as_xlsx(a=samples.register(f"令和{year}年1月1日住民基本台帳年齢階級別人口（総計）")) for year in (2, 7))
PAGE = {"body": "<!DOCTYPE html><html>ただいま混み合っています</html>\n".encode()}
FAILURES = {
    "not found": {"status": 404},
    "busy": {"status": 503},
    "error page": PAGE,
    "empty": {},
    "connection cut": {"body": ONE[:900], "length": len(ONE)},
    "body cut": {"body": ONE[:900]},
    "old workbook cut": {"body": as_xls(samples.register())[:3000]},
    "text cut": {"body": as_csv(samples.register()[:-3])[:-3]},
    "no table": {"body": b"Service unavailable\n"},
    "no answer": lambda request: None,
}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.name != MANIFEST}


def asked(mock):
    return ["https:/" + path for path, _ in mock.asked]


def test_files_get_the_servers_name_or_ours_and_a_build_takes_the_folder(fetch, mock, data, tmp_path):
    mock.answers |= {FIRST: [{"body": ONE, "name": "filename*=UTF-8''%E8%A1%A8.xlsx"}], SECOND: [{"body": TWO}]}
    status, printed = fetch("census")
    assert (status, contents(data)) == (0, {"表.xlsx": ONE, "census_2025.xlsx": TWO})
    assert "[2/2] census 2025" in printed
    first, _ = json.loads((data / MANIFEST).read_bytes())["files"]
    assert (first["file"], first["url"], first["sha256"]) == ("表.xlsx", FIRST, hashlib.sha256(ONE).hexdigest())
    assert first["fetched_at"]
    assert load_paths(tmp_path, [data])["findings"].empty


@pytest.mark.parametrize("failure", FAILURES)
def test_a_failure_is_tried_again_after_the_others(fetch, mock, data, failure):
    mock.answers |= {FIRST: [FAILURES[failure], {"body": ONE}], SECOND: [{"body": TWO}]}
    assert fetch("census")[0] == 0
    assert contents(data) == {"census_2020.xlsx": ONE, "census_2025.xlsx": TWO}
    assert asked(mock) == [FIRST, SECOND, FIRST]


def test_what_keeps_failing_is_listed_and_alone_asked_for_again(fetch, mock, data):
    mock.answers |= {FIRST: [FAILURES["body cut"]], SECOND: [{"body": TWO}]}
    status, printed = fetch("census")
    assert (status, list(contents(data))) == (1, ["census_2025.xlsx"])
    assert "census 2020: the file cannot be read" in printed.partition("error:")[2]
    assert f"By hand: {catalogue.datasets()['census'].page}" in printed
    mock.asked.clear()
    mock.answers[FIRST] = [{"body": ONE}]
    assert (fetch("census")[0], asked(mock)) == (0, [FIRST])


def test_requests_keep_their_distance_and_pauses_grow(fetch, mock, monkeypatch):
    monkeypatch.setattr(schedule, "PACE", schedule.Pace(between=0.1, pauses=(0.2, 0.4)))
    fetch("census")
    assert min(later[1] - earlier[1] for earlier, later in itertools.pairwise(mock.asked)) >= 0.1
    first, second, third = (time for path, time in mock.asked if FIRST.endswith(path))
    assert second - first >= 0.2
    assert third - second >= 0.4
    assert 75 <= sum(schedule.Pace().pauses) <= 90


def test_a_silent_address_does_not_hold_up_the_next(fetch, mock, data):
    overtaken = threading.Event()
    mock.answers[FIRST] = [lambda request: overtaken.wait(20) and request.answer(body=ONE), {"status": 410}]
    mock.answers[SECOND] = [lambda request: (request.answer(body=TWO), overtaken.set())]
    assert fetch("census")[0] == 0


def test_a_lost_or_damaged_file_is_fetched_again_and_a_revised_one_on_request(fetch, mock, data):
    mock.answers |= {FIRST: [{"body": ONE}], SECOND: [{"body": TWO}]}
    fetch("census")
    (data / "census_2020.xlsx").unlink()
    (data / "census_2025.xlsx").write_bytes(TWO[:50])
    assert (fetch("census")[0], contents(data)) == (0, {"census_2020.xlsx": ONE, "census_2025.xlsx": TWO})
    revised = as_xlsx(revised=samples.register())
    mock.answers |= {FIRST: [{"body": revised}], SECOND: [PAGE]}
    assert (fetch("census")[0], len(mock.asked)) == (0, 4)
    assert fetch("census", "--refresh")[0] == 1
    assert contents(data) == {"census_2020.xlsx": revised, "census_2025.xlsx": TWO}


def test_a_name_replaces_no_other_file_and_stays_in_the_folder(fetch, mock, data, tmp_path):
    data.mkdir(parents=True)
    (data / "b.xlsx").write_bytes(b"mine")
    mock.answers[FIRST] = [{"body": ONE, "name": 'filename="../../b.xlsx"'}]
    mock.answers[SECOND] = [{"body": TWO, "name": "filename=b.xlsx"}]
    assert fetch("census")[0] == 0
    assert contents(data) == {"b.xlsx": b"mine", "census_2020_b.xlsx": ONE, "census_2025_b.xlsx": TWO}
    assert list(tmp_path.iterdir()) == [data.parent]


@pytest.mark.parametrize(
    ("offered", "name"),
    [
        ('filename="/etc/a.xls"', "a.xls"),
        ('filename="..\\..\\a.xls"', "a.xls"),
        ("filename*=UTF-8''..%2F..%2Fa.xls", "a.xls"),
        ('filename="C:a.xls"', "C_a.xls"),
        ("filename=plain.xls; filename*=UTF-8''%E8%A1%A8.xls", "表.xls"),
        ("filename=" + "人口表.xls".encode("cp932").decode("latin-1"), "人口表.xls"),
        ("filename=" + "人口.xls".encode().decode("latin-1"), "人口.xls"),
        ("filename=a%00%1B.xls", "a__.xls"),
        ("filename=.hidden.xls", "hidden.xls"),
        *((f"filename={unusable}", None) for unusable in ("..", "NUL.xls", "~$a.xls", MANIFEST, "a" * 300, "")),
    ],
)
def test_names_are_made_safe(offered, name):
    assert safe_name(f"attachment; {offered}") == name


def test_a_body_past_the_limit_is_cut_off_and_not_asked_for_again(fetch, mock, data, monkeypatch):
    def endless(request):
        request.send_response(200)
        request.end_headers()
        while True:
            request.wfile.write(b"0," * 5000)

    monkeypatch.setattr(transfer, "MOST_BYTES", 1 << 20)
    mock.answers |= {FIRST: [endless], SECOND: [{"length": 1 << 40}]}
    status, printed = fetch("census")
    assert (status, contents(data), len(mock.asked)) == (1, {}, 2)
    assert "census 2020, 2025: it is past the limit of 1 MB" in printed


def test_a_redirect_stays_on_the_mirror(fetch, mock):
    mock.answers[FIRST] = [{"status": 302, "Location": "https://files.example/a"}]
    mock.answers[SECOND] = [{"status": 302, "Location": "/files.example/b"}]
    mock.answers |= {"https://files.example/a": [{"body": ONE}], "https://files.example/b": [{"body": TWO}]}
    assert fetch("census")[0] == 0


@pytest.fixture
def closed_port():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{unused.getsockname()[1]}"


def test_with_no_connection_it_says_so_after_one_try(fetch, closed_port):
    status, printed = fetch(mirror=closed_port)
    assert status == 1
    assert "there is no connection to 127.0.0.1" in printed
    assert "Trying again" not in printed


def test_a_proxy_is_used(fetch, mock, closed_port, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", mock.url)
    fetch("code_list", mirror=closed_port)
    assert mock.asked[0][0].startswith(f"{closed_port}/www.soumu.go.jp/")


def test_small_areas_go_by_prefecture(fetch, mock, data):
    assert fetch("small_areas")[0] == 2
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("tblT000849C02.txt", as_csv(samples.small_areas(), "cp932"))
    for address in catalogue.addresses("small_areas", ["02"]):
        assert "code=02&" in address.url
        mock.answers[address.url] = [{"body": stream.getvalue()}]
    assert fetch("small_areas", "--prefecture", "青森県", "--prefecture", "2")[0] == 0
    assert sorted(contents(data)) == [f"small_areas_{year}-02.zip" for year in (2005, 2010, 2015, 2020)]


def test_bad_usage_asks_for_nothing(fetch, mock, data):
    assert "register" in fetch("registr")[1]
    assert [fetch("census", *words)[0] for words in (["registr"], ["--prefecture", "48"])] == [2, 2]
    assert fetch("census", mirror="somewhere")[0] == 2
    assert (fetch("--list")[0], fetch("register", "--list")[0]) == (0, 0)
    assert not data.exists()
    data.mkdir(parents=True)
    (data / MANIFEST).write_text('{"files": [{"dataset": "census", "edition": "2020", "file": "../a"}]}')
    assert fetch("census")[0] == 2
    assert mock.asked == []


def test_the_catalogue_is_whole():
    everything = [address for name in catalogue.datasets() for address in catalogue.addresses(name)]
    assert {address.dataset for address in everything} == set(catalogue.datasets())
    assert (
        len({address.stem for address in everything}) == len({address.url for address in everything}) == len(everything)
    )
    assert all(address.url.startswith("https://") and "{" not in address.url for address in everything)
    assert [address.edition for address in catalogue.choose(["register"])] == list(map(str, range(2013, 2027)))


def test_with_no_dataset_named_it_fetches_all_that_recommended_draws_on(fetch, mock, data, reference_data, tmp_path):
    originals = {
        "register": "register/2204ssnen.xlsx",
        "register_flows": "originals/register/0503sjin.xls",
        "mortality": "originals/mortality/Mx_1x1.txt",
        "national_projection": "originals/ipss/1-9a.xls",
        "mergers": "originals/geography/estat-haichi.csv",
    }
    for address in catalogue.choose([]):
        name = originals.pop(address.dataset, None)
        mock.answers[address.url] = [{"body": (reference_data / name).read_bytes()} if name else {"status": 410}]
    fetch("--prefecture", "20")
    assert (originals, len(contents(data))) == ({}, 5)
    frames = load_paths(tmp_path, [data])
    assert set(frames["population"].basis) == {"observed", "projected"}
    assert all(len(frames[table]) for table in ("births", "demand_counts", "mortality", "area_changes"))


def test_from_the_register_to_uedas_page(fetch, mock, data, reference_data, tmp_path):
    files = {f"20{path.name[:2]}": path for path in (reference_data / "register").iterdir()}
    failures = itertools.cycle(FAILURES.values())
    for address in catalogue.addresses("register"):
        if address.edition in ("2017", "2022"):
            served = {"body": files[address.edition].read_bytes(), "name": f"filename={files[address.edition].name}"}
            mock.answers[address.url] = [next(failures), served | {"body": served["body"][:-20_000]}, served]
    status, printed = fetch("register")
    assert (status, sorted(contents(data))) == (1, ["1704ssnen.xls", "2204ssnen.xlsx"])
    assert "register 2013, 2014, 2015, 2016, 2018, 2019, 2020, 2021, 2023, 2024, 2025, 2026:" in printed
    warehouse, page = str(tmp_path / "suikei.duckdb"), tmp_path / "report.html"
    settings = ("--set", "methods=ccr", "--set", "scenarios=baseline", "--set", "steps=1")
    assert main(["build", str(data), "--out", warehouse, *settings]) == 0
    assert main(["report", warehouse, "--area", "20203", "--out", str(page)]) == 0
    assert "上田市" in page.read_text(encoding="utf-8")
