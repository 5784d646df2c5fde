"""Running the commands in this process, and opening their pages in a browser that has no network."""

import shutil

import duckdb
import pytest

from suikei.cli import main


@pytest.fixture
def command(capsys):
    """Returns the exit status and all that was printed."""

    def run(*arguments):
        status = main(list(map(str, arguments)))
        printed = capsys.readouterr()
        return status, printed.out + printed.err

    return run


@pytest.fixture(scope="session")
def edited_demo(demo_path, tmp_path_factory):
    """A copy of the demo's warehouse after some statements."""

    def edited(*statements):
        path = shutil.copy(demo_path, tmp_path_factory.mktemp("edited") / "suikei.duckdb")
        with duckdb.connect(path) as connection:
            for statement in statements:
                connection.execute(*statement if isinstance(statement, tuple) else [statement])
        return path

    return edited


@pytest.fixture(scope="session")
def hostile_names():
    return {
        "92202": "</script><script>alert(1)</script><!--",
        "92203": '<img src=x onerror="alert(1)">{name}$&',
        "92204": '=HYPERLINK("x","y")',
        "92205": "'); drop table marts.dim_areas; --",
        "92306": "<r><t>{{ 7 * 7 }}</t></r>",
        "92307": '@髙﨑𠮷田,"村"\n二行目',
        "92308": " ＝1+1",
    }


@pytest.fixture(scope="session")
def hostile_series():
    return "=x'\"]/<b>*; --"


@pytest.fixture(scope="session")
def hostile_path(edited_demo, demo, hostile_names, hostile_series):
    with_series = demo.sql("""
        select table_name from duckdb_columns() where database_name = 'suikei' and column_name = 'series'
    """).fetchall()
    rename_area = "update marts.dim_areas set area_name = ? where area_code = ?"
    long_marts = ("mortality_coefficients", "projection_comparison", "projected_deaths", "survival_ratios")
    return edited_demo(
        *(f"delete from marts.fct_{mart}" for mart in long_marts),
        "delete from marts.fct_population_projection where scenario != 'baseline'",
        *((rename_area, [name, code]) for code, name in hostile_names.items()),
        *(
            (f"update marts.{mart} set series = ? where series = 'simulated_census'", [hostile_series])
            for (mart,) in with_series
        ),
    )


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs chromium on the path")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def open_report(browser, command, tmp_path):
    """Writes a report and opens it. The test fails if the page logs, throws, alerts or asks for anything."""
    context = browser.new_context(offline=True, viewport={"width": 1000, "height": 800})
    context.set_default_timeout(20_000)
    out = tmp_path / "report.html"
    trouble = []

    def opened(*arguments):
        status, printed = command("report", *arguments, "--out", out)
        assert status == 0, printed
        page = context.new_page()
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error.stack))
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.on("request", lambda request: request.url.startswith(out.as_uri()) or trouble.append(request.url))
        page.goto(out.as_uri())
        return page

    yield opened
    context.close()
    assert trouble == []
