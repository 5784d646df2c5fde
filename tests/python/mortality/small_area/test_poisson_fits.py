"""Method `ipss` against statsmodels' GLM, fitted on the long table with a design written out here."""

from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

from mortality.small_area.toy_cohorts import CELL, DATES, RULES, span_of, toy_cohorts, toy_places
from suikei.stats.mortality import solvers
from suikei.stats.mortality.ipss import estimate_ipss


@pytest.fixture(scope="module")
def country():
    rng = np.random.default_rng(11)
    places = toy_places([*rng.integers(4_000, 45_000, 24), 200_000], rng, prefectures=2)
    cohorts = toy_cohorts(places, rng, level_sd=0.06, shock=np.where(places["latitude"] > 36.6, 1.4, 1))
    cohorts.loc[3, ["population", "deaths"]] = 0
    return cohorts, places, estimate_ipss(cohorts, places, RULES)


def members(frames, group_id):
    return frames["member"].query("group_id == @group_id")["area_code"].tolist()


def rows_and_terms(cohorts, frames, purpose, subject):
    """The model's data, and its terms beside sex, age and period."""
    priors = frames["prior"].set_index("area_code")
    if purpose == "own_effect":
        rows = cohorts[cohorts["area_code"].isin(members(frames, f"B-{subject}"))]
        return rows, {"own": rows["area_code"] == subject}
    if purpose == "span_effect":
        sums = [
            cohorts[cohorts["area_code"].isin(members(frames, group_id))]
            .groupby(["period_start", "period_end", "sex", "age_from"], as_index=False)[["population", "deaths"]]
            .sum()
            .assign(is_b=group_id.startswith("B"))
            for group_id in priors.loc[subject, ["group_a_id", "group_b_id"]]
        ]
        rows = pd.concat(sums, ignore_index=True)
        return rows, {"group_b": rows["is_b"], "group_b:span": rows["is_b"] & (rows["period_end"] == DATES[-1])}
    codes = priors.index[priors["pool"] == subject] if purpose == "levels" else members(frames, subject)
    rows = cohorts[cohorts["area_code"].isin(codes)]
    return rows, {f"area {code}": rows["area_code"] == code for code in codes[1:]}


def reference_fit(cohorts, frames, purpose, subject, form):
    rows, terms = rows_and_terms(cohorts, frames, purpose, subject)
    female = rows["sex"] == "female"
    terms |= {"intercept": 1, "female": female}
    for age, label in {65: "65-69", 70: "70-74", 75: "75+"}.items():
        terms |= {f"age {label}": rows["age_from"] == age, f"female:age {label}": female & (rows["age_from"] == age)}
    if form == "line":
        terms["year"] = rows["period_end"].map(dict(zip(DATES[1:], [5, 10, 15, 20, 22], strict=True)))
        if purpose == "span_effect":
            terms["span"] = rows["period_end"] == DATES[-1]
    else:
        for start, end in pairwise(DATES[1:]):
            terms[f"period {start.date()}/{end.date()}"] = rows["period_start"] == start
    exposure = rows["population"] * (rows["period_end"] - rows["period_start"]).dt.days / 365.25
    matrix, used = pd.DataFrame(terms).astype(float), exposure > 0
    return sm.GLM(rows["deaths"][used], matrix[used], sm.families.Poisson(), exposure=exposure[used]).fit(tol=1e-12)


@pytest.mark.parametrize("purpose", ["levels", "own_effect", "span_effect", "predicted_deaths"])
def test_every_fit_agrees_with_statsmodels(country, purpose):
    cohorts, _, frames = country
    models = frames["model"].query("purpose == @purpose")
    coefficients = frames["coefficient"].query("purpose == @purpose").groupby(["subject", "period_form"])
    assert len(models) >= 4
    assert set(models["fitter"]) == {"fast"}
    for model in models.itertuples():
        expected = reference_fit(cohorts, frames, purpose, model.subject, model.period_form)
        found = coefficients.get_group((model.subject, model.period_form)).set_index("term")
        assert found["coefficient"].to_dict() == pytest.approx(expected.params.to_dict(), abs=1e-6)
        assert found["standard_error"].to_dict() == pytest.approx(expected.bse.to_dict(), abs=1e-6)
        assert found["p_value"].to_dict() == pytest.approx(expected.pvalues.to_dict(), abs=1e-6)
        assert model.aic == pytest.approx(expected.aic, abs=1e-6)
    assert set(models.groupby("subject")["aic"].idxmin()) == set(models.index[models["is_chosen"]])


def test_group_b_needs_both_tests(country):
    _, places, frames = country
    priors = frames["prior"].merge(places)
    is_typical, differs = priors["own_effect_p_value"] >= 0.01, priors["span_effect_p_value"] < 0.01
    assert (is_typical & ~differs).any()
    assert (differs & ~is_typical).any()
    assert ((priors["prior_group"] == "B") == (is_typical & differs)).all()
    assert (priors["spot"].notna() == (priors["prior_group"] == "B")).all()
    north = priors.groupby("spot")["latitude"].mean()
    assert north["hot"] > 36.6 > north["cold"]


def test_priors_use_predicted_deaths_and_estimates_observed_ones(country):
    cohorts, places, frames = country
    sizes = places.set_index("area_code")["start_population"]
    area = frames["prior"].set_index("area_code").loc[sizes.idxmin()]
    group_id = area["group_b_id" if area["prior_group"] == "B" else "group_a_id"]
    fits = [reference_fit(cohorts, frames, "predicted_deaths", group_id, form) for form in ("line", "categories")]
    rows = span_of(cohorts).query("sex == 'male' and age_from == 70")
    rows = rows[rows["area_code"].isin(members(frames, group_id))]
    is_tiny = rows["area_code"].map(sizes) < 15_000
    assert not is_tiny.all()

    rates = rows["deaths"].mask(is_tiny, min(fits, key=lambda fit: fit.aic).fittedvalues) / rows["population"]
    mean = np.average(rates, weights=rows["population"])
    strength = mean * (1 - mean) / np.average((rates - mean) ** 2, weights=rows["population"]) - 1
    own = rows.merge(frames["estimate"], on=CELL).set_index("area_code").loc[area.name]
    assert own["estimated_rate"] == pytest.approx((mean * strength + own["deaths"]) / (strength + own["population"]))


def test_statsmodels_takes_over_where_the_fast_fitter_does_not_converge(country, monkeypatch):
    cohorts, places, frames = country
    monkeypatch.setattr(solvers, "_MAX_ITERATIONS", 1)
    again = estimate_ipss(cohorts, places, RULES)
    assert set(again["model"]["fitter"]) == {"statsmodels"}
    for part in ("estimate", "prior", "coefficient"):
        pd.testing.assert_frame_equal(again[part], frames[part], atol=1e-6)


def test_an_area_without_deaths_ranks_lowest_and_leaves_the_fit_as_statsmodels_finds_it(country):
    cohorts, places, frames = country
    code, pool = frames["prior"].iloc[-1][["area_code", "pool"]]
    cohorts = cohorts.assign(deaths=cohorts["deaths"].mask(cohorts["area_code"] == code, 0))
    frames = estimate_ipss(cohorts, places, RULES)
    assert members(frames, f"A-{pool}-1")[0] == code
    aic = frames["model"].set_index(["purpose", "subject", "period_form"])["aic"]["levels", pool, "line"]
    assert aic == pytest.approx(reference_fit(cohorts, frames, "levels", pool, "line").aic, abs=1e-6)
