"""The example queries, the wide mart, the exposures and the wording."""

import re

import pytest
import yaml

from suikei.report.wording import wording
from support import ROOT

EXAMPLES = sorted((ROOT / "examples").glob("*.sql"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_gives_a_short_full_answer(demo, example):
    rows = demo.sql(example.read_text(encoding="utf-8")).fetchall()
    assert 0 < len(rows) <= 40
    assert len(set(rows)) == len(rows)
    assert None not in {value for row in rows for value in row}


def test_the_example_of_takeshi_follows_the_paper(demo):
    rows = demo.sql((ROOT / "examples" / "takeshi.sql").read_text(encoding="utf-8")).fetchall()
    own = {year: people for year, people, *_ in rows}
    # Takei and Yoshimura (2021) have 967 in 2065.
    assert 0.2 * own[2061] + 0.8 * own[2066] == pytest.approx(967, rel=0.02)
    assert all(on_uedas > people for _, people, on_uedas, _ in rows[1:])


def test_the_queries_of_the_bi_page_count_everyone_once(demo):
    queries = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "bi-tools.md").read_text(encoding="utf-8"), re.DOTALL)
    [(nation,)] = demo.sql("""
        select population from marts.fct_projection_summary
        where series = 'simulated_census' and level = 'nation' and is_headline and scenario = 'baseline'
            and horizon_years = 30""").fetchall()
    assert [demo.sql(query).df()["people"].sum() for query in queries] == pytest.approx([nation] * 2)


def test_the_wide_mart_adds_up_to_the_count_with_no_filter(demo):
    wide = demo.sql("""
        select sum(population_base), sum(women_20_39_base), sum(population_75_plus_base) from marts.wide_municipalities
    """).fetchall()
    counted = demo.sql("""
        select
            sum(population),
            sum(population) filter (where sex = 'female' and age_from between 20 and 35),
            sum(population) filter (where age_from >= 75)
        from marts.fct_population
        where series = 'simulated_census' and level = 'nation' and reference_date = '2020-10-01'
    """).fetchall()
    assert wide[0] == pytest.approx(counted[0])


def test_the_exposures_name_what_is_read():
    exposures = yaml.safe_load((ROOT / "models" / "exposures.yml").read_text(encoding="utf-8"))["exposures"]
    named = {exposure["name"]: {ref.split("'")[1] for ref in exposure["depends_on"]} for exposure in exposures}
    report = ROOT / "python" / "suikei" / "report"
    code = "".join(path.read_text(encoding="utf-8") for path in [*report.glob("*.py"), *report.rglob("*.sql")])
    assert named["report"] == set(re.findall(r"marts\.(\w+)", code))
    assert named["exports"] == {path.stem for path in (ROOT / "models" / "marts").rglob("*.sql")}


def test_both_languages_have_the_same_keys_and_blanks():
    def outline(words):
        if isinstance(words, dict):
            # The workbook's notes are keyed by their own headings.
            counted = {"notes": len(words["notes"])} if isinstance(words.get("notes"), dict) else {}
            return {key: outline(value) for key, value in words.items()} | counted
        if isinstance(words, list):
            return [outline(item) for item in words]
        return set(re.findall(r"\{\w+\}", str(words)))

    assert outline(wording("ja")) == outline(wording("en"))
    assert outline(wording("ja")["notes"]) == outline(wording("en")["notes"])


def test_the_demos_findings_and_sizes_have_japanese_words(demo):
    labels = wording("ja")["labels"]
    for group, query in (
        ("findings", "select kind from marts.fct_data_findings"),
        ("sizes", "select size_class from work.seeds.size_classes"),
        ("methods", "select method from marts.fct_change_ratios union select method from marts.fct_death_trends"),
    ):
        assert {key for (key,) in demo.sql(query).fetchall()} <= set(labels[group])
