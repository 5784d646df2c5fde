"""The present ratios of a pool: the nation, or all the areas of a level together."""

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import History, ages

_LIFESPAN_GROUPS = 30


def standard_ratios(group_count: int, constants: Constants) -> Floats:
    """Ratios by sex and age of a closed population with Gompertz mortality. For callers that bring no survival."""
    centres = np.array([[constants.standard_male_age], [constants.standard_female_age]])
    survival = np.exp(-np.exp((ages(group_count + _LIFESPAN_GROUPS) - centres) / constants.standard_age_scale))
    beyond = np.cumprod(survival[:, group_count - 1 :], axis=1).sum(1)
    ratios = survival[:, :group_count]
    ratios[:, -1] = beyond / (1 + beyond)
    ratios[:, 0] = constants.standard_child_woman_ratio * np.array([constants.boys_share, 1 - constants.boys_share])
    return ratios


def current_ratios(history: History, constants: Constants, survival: Floats | None = None) -> Floats:
    """The latest ratios, drawn toward those of all periods and then toward survival alone as far as people are few."""
    weights = history.weights(constants.memory)
    outcomes, exposures = np.tensordot(weights, history.outcomes, 1), np.tensordot(weights, history.exposures, 1)
    standard = standard_ratios(history.base.shape[-1], constants)
    if survival is not None:
        standard[:, 1:] = survival[..., 1:]
    usual = divide(outcomes + constants.standard_persons * standard, exposures + constants.standard_persons, standard)
    return divide(
        history.outcomes[0] + constants.latest_persons * usual, history.exposures[0] + constants.latest_persons, usual
    )


def with_better_survival(ratios: Floats, step: int, constants: Constants) -> Floats:
    """Lowers the losses of older cohorts, by less in each step and at each higher age.

    The open group is left alone: it grows older within itself, which has offset its gains.
    """
    return improved(ratios, (constants.survival_gain_fade ** np.arange(step)).sum(), constants)


def improved(ratios: Floats, gains: float, constants: Constants) -> Floats:
    """The ratios after some multiple of the first step's gain in survival."""
    gain = constants.survival_gain * np.interp(ages(ratios.shape[-1]), constants.survival_gain_ages, [1, 1, 0], left=0)
    gain[-1] = 0
    return np.where(ratios < 1, ratios ** (1 - gain) ** gains, ratios)
