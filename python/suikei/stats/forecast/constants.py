"""The method's constants. `python -m tools.fit_recommended` starts from the values here and writes fitted.json."""

import json
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields, replace
from functools import cache
from pathlib import Path
from typing import Any, Self

from suikei.stats.forecast.history import GROUP_WIDTH, between

FITTED = Path(__file__).with_name("fitted.json")
KINDS = ("municipality", "municipality_with_years", "district", "district_without_past")
"""The kinds of area that have constants of their own. Any area above a district counts as a municipality."""
MUNICIPALITY, WITH_YEARS, DISTRICT, NEW_DISTRICT = KINDS
LIFE_STAGES = (0, 5, 15, 20, 25, 35, 45, 65, 80)
"""Lowest age, at the end of a step, of each column of the tables of age terms."""


@cache
def _fitted() -> dict[str, dict[str, Any]]:
    return dict(json.loads(FITTED.read_text(encoding="utf-8")))


@dataclass(frozen=True)
class Constants:
    """A constant without a value here is the setting `recommended_<name>`, and is described with the settings."""

    boys_share: float
    mother_age_from: int
    mother_age_to: int
    survival_gain: float
    survival_gain_fade: float
    memory: float
    event_scale: float
    neighbours: int
    prior_persons: float
    persistence: float
    later_gain: float
    level_fade: float
    growth_fade: float

    # The reference's ratios
    least_cover: float = 0.5
    """Share of their parents' people that the areas of a level must hold to be their own reference."""
    latest_persons: float = 1000
    """Cohort size at which a reference's latest ratio counts as much as its mean over all periods."""
    standard_persons: float = 15
    """Cohort size at which that mean counts as much as the standard ratio."""
    standard_male_age: float = 92
    """Age into which men have a standard survival ratio of 1/e."""
    standard_female_age: float = 97
    standard_age_scale: float = 8.5
    """Years of age over which standard mortality rises by a factor of e."""
    standard_child_woman_ratio: float = 0.27
    survival_gain_ages: tuple[int, int, int] = (50, 75, 100)
    """Survival improves in full from the first age to the second, and ever less up to the third.

    The model `int_cohort_risks` has the same ages, and must change with them.
    """

    # Evidence
    shock_scale: float = 0.06
    """Loss beyond a large area's earlier periods, as a share of its people, at which half is taken for a one-off."""
    shock_population: float = 4000
    """Population at which chance swings double the square of that threshold."""
    shock_sharpness: float = 6
    """Power of the loss over its threshold that gives the odds of a one-off."""
    cell_persons: float = 2
    """Persons added to both sides of a raw ratio, to keep it finite."""
    few_persons: float = 50
    """Persons added to a population before its size, age shares and male influx are worked out."""
    largest_share_gap: float = 0.12
    """Largest gap between an area's and its reference's share of a broad age group that is heeded."""
    neighbour_population: float = 20_000
    """Population at which a neighbour has half the say of a very large one."""

    # The age profile
    similar_population: float = 5000
    """Population at which an area has half the say of a very large one in the regression on similar areas."""
    similar_ridge: float = 10
    """Ridge penalty of that regression, in areas."""
    similar_size_unit: float = 3
    """Unit of log population in that regression."""
    similar_share_unit: float = 0.025
    """Unit of the age shares and of the overall gain in that regression."""
    neighbour_persons: float = 1000
    """Neighbours' cohort size at which half of their departure from similar areas is believed."""
    prior_persons_youth: float = 5
    """Takes the place of `prior_persons` at ages 0-4 and 15-34, where places differ most."""
    own_weight: float = 0.65
    """Share of even a very large area's own departure that lasts, outside ages 15-34."""
    own_weight_youth: float = 0.8
    cohort_rebound: float = 0.3
    """Share of a cohort's surprise in the latest period that is reversed in the first step."""
    cohort_size_effect: float = 0.1
    """Per cent by which a ratio falls in the first step for a cohort 1% larger than usual, at the most mobile age."""
    mobility_peak_age: float = 27
    """Age on which a change in the level of migration falls most."""
    mobility_spread: float = 10
    """Width of that peak, in years."""
    mobility_floor: float = 0.25
    """Effect on the least mobile ages, relative to the peak."""

    # The level. An effect is the level added per unit of what it names.
    latest_population: float = 2000
    """Population at which the latest level counts as much as the earlier ones."""
    single_period_weight: float = 0.6
    """Share of the latest level that stands in for earlier periods where there are none."""
    level_limit: float = 0.15
    """Past level that a gain or a loss, however large, counts as at most."""
    persistence_population: float = 700
    """Population at which half as much of the past level carries over as in a large area."""
    elderly_weight: float = 0.85
    """Extra weight of the part of the past level that arose from age 65."""
    neighbour_change_effect: float = 0.12
    size_effect: float = 0.0024
    share_effects: tuple[tuple[str, float], ...] = (
        ("infants", 0.2),
        ("students", -0.08),
        ("young_adults", 0.19),
        ("oldest", 0.07),
        ("children", 0.0),
        ("middle_aged", 0.0),
    )
    nearby_young_adults_effect: float = 0.05
    male_influx_return: float = 0.65
    """Share of the latest period's excess of male over female net arrivals that leaves in the first step."""
    later_structure: float = 1.7
    """Effect of the age shares in the second step, relative to the first."""

    # Bounds
    open_group_hazard: float = 0.5
    """Lowest long-run loss of the open age group, as a share of the standard schedule's."""
    largest_ratio: float = 5

    # More of the level
    smallness_effect: float = 0.0
    """Level of the very smallest places, beyond the effect of size."""
    town_record_effect: float = 0.0
    """Extra persistence in places under `neighbour_population`, whose trends turn less than those of cities."""
    family_effect: float = 0.0
    """Extra weight of the part of the past level that arose at ages 0-14 and 35-64."""
    neighbour_level_effect: float = 0.0
    later_record: float = 1.0
    """Effect of the area's record in the second step, relative to the first and before `later_gain`."""

    # Yearly counts
    yearly_memory: float = 0.6
    """Weight of a year's change, relative to the next year's."""
    yearly_limit: float = 0.2
    """Level that a year's gain or loss, however large, counts as at most."""
    second_opinion_weight: float = 0.5
    """Share of the gap between the yearly counts' level and the latest period's that corrects that period."""
    second_opinion_effect: float = 0.1
    """Effect of the same gap whatever the area's size: a small census is no surer than a small register."""
    momentum_effect: float = 0.5
    """Effect of the latest years' level, beyond that of the five years before the base date."""
    momentum_population: float = 1000
    """Population at which half of that effect is left."""
    neighbour_momentum_effect: float = 0.1
    swing_effect: float = 0.0
    """Effect of the spread of the yearly levels: growth in bursts lasts less than steady growth."""
    later_momentum: float = 0.5
    """Effect of momentum in the second step, relative to the first."""
    counted_weight: float = 1.0
    """How far the years of a step that another series has already counted replace the forecast for them."""

    # A pool
    pool_reversion: float = 0.2
    """Weight of the period before the latest in a pool's ratios."""
    pool_momentum_effect: float = 0.5
    """Effect of a pool's growth in the latest years, beyond what its ratios imply."""

    # Births
    mothers_weights: tuple[float, ...] = (0.12, 0.45, 0.9, 0.9, 0.42, 0.07)
    """Relative numbers of children aged 0-4 per woman aged 20-24 to 45-49, about as in Japan around 2010."""
    birth_trend: float = 0.5
    """Share of the trend in births per woman that goes on."""
    child_trend: float = 0.5
    """The same for the trend in children aged 0-4 per woman, which stands in where births are not given."""
    period_trend: float = 0.5
    """The same for the change between the last two periods, where there are no yearly counts either."""
    trend_births: float = 300
    """Births a year at which a pool's trend is half believed."""

    # The long run
    long_run_fade: float = 0.7
    """Share left after each step of the nation's gap to its official projection, and of a pool's elderly migration."""
    elderly_ages: tuple[int, int] = (50, 70)
    """Life tables take over from the national projection between these ages."""
    national_cover: float = 0.9
    """Share of the national projection's people that a pool must hold to be the nation."""

    # Events among districts
    estate_change: float = 0.15
    """Log change beyond its siblings' from which a district's period is an event, and wholly one at twice that."""
    estate_persons: float = 100
    """Persons added to both ends first, so that a few families are no event."""
    usual_change: float = 0.15
    """Largest log change in five years that can be typical of siblings."""
    common_estates: float = 10
    """Number of events in a municipality and period at which they are half taken for its ordinary building."""
    estate_recurrence: float = 0.5
    """Share of such ordinary building that stays in the trend of the areas above."""

    # Age terms: each term's effect on the log ratio, by life stage. See age_terms.py.
    first_age_effects: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    later_age_effects: Mapping[str, tuple[float, ...]] = field(default_factory=dict)

    fitted: Mapping[str, Mapping[str, Any]] = field(default_factory=_fitted, repr=False)
    """For each kind of area, the fitted values that replace those above."""

    @classmethod
    def from_settings(cls, settings: Mapping[str, Any]) -> Self:
        """Picks the constants out of all the settings."""
        boys = settings["sex_ratio_at_birth"]
        return cls(boys_share=boys / (boys + 100), **{name: settings[f"recommended_{name}"] for name in SETTINGS})

    def for_kind(self, kind: str) -> Self:
        """The constants of one kind of area. A setting is the first kind's value, and moves the others' with it."""
        values = {**self.fitted[MUNICIPALITY], **self.fitted[kind]}
        for name in values.keys() & SETTINGS:
            values[name] *= getattr(self, name) / self.fitted[MUNICIPALITY][name]
        return replace(self, **values)

    def below_open_group(self, top_age: int) -> Self:
        """The same, with the mothers' ages cut to whole groups below the open one."""
        age_to = min(self.mothers.stop * GROUP_WIDTH, top_age) - 1
        return replace(self, mother_age_from=min(self.mother_age_from, age_to + 1 - GROUP_WIDTH), mother_age_to=age_to)

    @property
    def mothers(self) -> slice:
        """The mothers' age groups."""
        return between(self.mother_age_from, self.mother_age_to)


SETTINGS = frozenset(
    each.name for each in fields(Constants) if each.default is MISSING and each.default_factory is MISSING
) - {"boys_share"}
