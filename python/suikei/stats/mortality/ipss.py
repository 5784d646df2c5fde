"""Method `ipss` (Suga 2024): raw rates for large areas, and for small ones a beta prior from group A or B."""

import numpy as np
import pandas as pd

from suikei.stats.arrays import Floats
from suikei.stats.mortality.choice import Choice, Regressions, Rules, choose_groups
from suikei.stats.mortality.explanations import describe_choices, describe_fits, describe_members
from suikei.stats.mortality.intervals import interval_around
from suikei.stats.mortality.panel import Panel
from suikei.stats.mortality.poisson import predicted_span_deaths
from suikei.stats.mortality.priors import Prior, bayes_estimate, beta_prior, raw_estimate
from suikei.stats.mortality.recommended import estimate_recommended


def estimate_ipss(
    cohorts: pd.DataFrame, places: pd.DataFrame, rules: Rules, hierarchical: pd.DataFrame | None = None
) -> dict[str, pd.DataFrame]:
    """The frames `estimate`, and where there are small areas `prior`, `member`, `model` and `coefficient`.

    `cohorts` has the columns of the table `cohort_deaths`. `places` has a row for each area with data in the latest
    period: area_code, level, parent_code, prefecture_code, latitude, longitude, and the total population at that
    period's start (start_population) and five years before (earlier_population). The intervals need the result of
    `estimate_recommended`: pass it as `hierarchical` if it is at hand.
    """
    panel = Panel.from_frames(cohorts, places)
    deaths, population = panel.deaths[:, -1], panel.population[:, -1]
    prior = Prior(np.full(deaths.shape, np.nan), np.zeros(deaths.shape), np.zeros(deaths.shape))
    is_small = np.zeros((len(deaths), 1), dtype=bool)
    tiers = panel.tiers()
    explanations: list[dict[str, pd.DataFrame]] = []
    for name, areas in tiers.items():
        tier = panel.take(areas)
        if name == "regional" or not (tier.places["earlier_population"] < rules.small_area_population).any():
            continue
        regressions = Regressions(tier, rules.poisson_min_age)
        choices = choose_groups(tier, regressions, rules)
        small = areas[[choice.area for choice in choices]]
        is_small[small] = True
        prior.mean[small], prior.strength[small], prior.population[small] = _priors(tier, regressions, choices, rules)
        explanations.append(
            {"prior": describe_choices(tier, choices), "member": describe_members(tier, choices, rules)}
            | describe_fits(regressions.fitted)
        )

    has_prior = is_small & (prior.population > 0)
    is_empty = ~has_prior & (population == 0)
    basis = np.select(
        [is_empty, ~has_prior, np.isinf(prior.strength) | (prior.strength + population == 0), prior.strength == 0],
        ["all_areas", "raw", "group_rate", "raw"],
        "beta_binomial",
    )
    # An empty cohort with no group to draw on takes the rate of all areas that are not the parent of another.
    is_leaf = ~panel.places["area_code"].isin(panel.places["parent_code"]).to_numpy()
    raw = raw_estimate(*(np.where(is_empty, table[is_leaf].sum(axis=0), table) for table in (deaths, population)))
    rate, lower, upper = np.where(has_prior, bayes_estimate(deaths, population, prior), raw)
    strength = np.where(basis == "beta_binomial", prior.strength, np.nan)
    estimates = panel.span_frame(
        estimated_rate=rate,
        lower_95=lower,
        upper_95=upper,
        estimate_basis=basis,
        prior_rate=prior.mean,
        prior_alpha=prior.mean * strength,
        prior_beta=(1 - prior.mean) * strength,
    )
    if explanations:
        _set_intervals(estimates, estimate_recommended(cohorts, places) if hierarchical is None else hierarchical)
    kinds = explanations[0] if explanations else {}
    return {"estimate": estimates} | {
        kind: pd.concat([frames[kind] for frames in explanations], ignore_index=True) for kind in kinds
    }


def _set_intervals(estimates: pd.DataFrame, hierarchical: pd.DataFrame) -> None:
    """Replaces the bounds of the estimates that rest on a prior. A raw rate keeps Jeffreys' interval."""
    is_bayesian = estimates["estimate_basis"].isin(["beta_binomial", "group_rate"])
    cells = estimates[["area_code", "sex", "age_from"]]
    truth = cells.merge(hierarchical, how="left")[is_bayesian]
    rate = estimates.loc[is_bayesian, "estimated_rate"]
    bounds = interval_around(rate.to_numpy(), truth["lower_95"].to_numpy(), truth["upper_95"].to_numpy())
    estimates.loc[is_bayesian, ["lower_95", "upper_95"]] = np.column_stack(bounds)


def _priors(panel: Panel, regressions: Regressions, choices: list[Choice], rules: Rules) -> Floats:
    """The prior's three parts, by choice and cell. The smallest members enter with their predicted deaths."""
    is_tiny = (panel.places["start_population"] < rules.predicted_deaths_population).to_numpy()
    groups = {choice.group.group_id: choice.group.members for choice in choices}
    modelled = {name: members for name, members in groups.items() if is_tiny[members].any()}
    fits = regressions.fit("predicted_deaths", modelled, map(regressions.levels_model, modelled.values()))
    fit_of = dict(zip(modelled, fits, strict=True))

    exposure = panel.exposure
    priors = {}
    for name, members in groups.items():
        deaths, population = panel.deaths[members, -1], panel.population[members, -1]
        if name in fit_of:
            predicted = predicted_span_deaths(fit_of[name].best, panel.deaths[members], exposure[members])
            deaths = np.where(is_tiny[members, None], np.minimum(predicted, population), deaths)
        priors[name] = beta_prior(deaths, population)
    return np.stack([priors[choice.group.group_id] for choice in choices], axis=1)
