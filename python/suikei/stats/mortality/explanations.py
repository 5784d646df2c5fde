"""The groups, tests and fits of method `ipss` as frames, so that an analyst can see why a place got its estimate."""

from collections.abc import Mapping
from itertools import chain

import numpy as np
import pandas as pd

from suikei.stats.geometry import to_points
from suikei.stats.mortality.choice import Choice, Rules
from suikei.stats.mortality.panel import Panel
from suikei.stats.mortality.poisson import Fits


def describe_choices(panel: Panel, choices: list[Choice]) -> pd.DataFrame:
    """One row per small area."""
    codes = panel.codes
    return pd.DataFrame(
        {
            "area_code": codes[choice.area],
            "prior_group": "B" if choice.uses_b else "A",
            "pool": choice.group_a.subject,
            "group_a_id": choice.group_a.group_id,
            "group_b_id": choice.group_b.group_id if choice.group_b else None,
            "level_effect": choice.level_effect,
            "own_effect": choice.own_test[0],
            "own_effect_p_value": choice.own_test[1],
            "span_effect": choice.span_test[0],
            "span_effect_p_value": choice.span_test[1],
            "spot": ("hot" if choice.span_test[0] > 0 else "cold") if choice.uses_b else None,
        }
        for choice in choices
    )


def describe_members(panel: Panel, choices: list[Choice], rules: Rules) -> pd.DataFrame:
    """One row per group and member, in the order of gathering: by level in A, by distance in B."""
    groups_a = list({choice.group_a.group_id: choice.group_a for choice in choices}.values())
    groups = groups_a + [choice.group_b for choice in choices if choice.group_b]
    sizes = [len(group.members) for group in groups]
    members = np.concatenate([group.members for group in groups])
    is_b = np.repeat(np.arange(len(groups)) >= len(groups_a), sizes)
    points = to_points(panel.places["latitude"], panel.places["longitude"])
    centres = np.repeat([group.members[0] for group in groups], sizes)
    return pd.DataFrame(
        {
            "group_id": np.repeat(np.array([group.group_id for group in groups], dtype=object), sizes),
            "prior_group": np.where(is_b, "B", "A"),
            "ending": np.repeat(np.array([group.ending for group in groups], dtype=object), sizes),
            "area_code": panel.codes[members],
            "member_rank": np.concatenate([np.arange(1, size + 1) for size in sizes]),
            "distance_km": np.where(is_b, np.linalg.norm(points[members] - points[centres], axis=1), np.nan),
            "uses_predicted_deaths": panel.places["start_population"].to_numpy()[members]
            < rules.predicted_deaths_population,
        }
    )


def describe_fits(fitted: Mapping[tuple[str, str], Fits]) -> dict[str, pd.DataFrame]:
    """`model`, a row per model and form of period, and `coefficient`, a row per term of each."""
    fits = [fit for both in fitted.values() for fit in (both.line, both.categories)]
    models = pd.DataFrame(
        {
            "purpose": purpose,
            "subject": subject,
            "period_form": fit.period_form,
            "fitter": fit.fitter,
            "aic": fit.aic,
            "is_chosen": fit is both.best,
        }
        for (purpose, subject), both in fitted.items()
        for fit in (both.line, both.categories)
    )
    model = np.repeat(np.arange(len(fits)), [len(fit.terms) for fit in fits])
    coefficients = models.iloc[model][["purpose", "subject", "period_form"]].assign(
        term=list(chain.from_iterable(fit.terms for fit in fits)),
        coefficient=np.concatenate([fit.coefficients for fit in fits]),
        standard_error=np.concatenate([fit.standard_errors for fit in fits]),
        p_value=np.concatenate([fit.p_values for fit in fits]),
    )
    return {"model": models, "coefficient": coefficients}
