"""The method's constants. One without a value here is the setting `recommended_<name>`."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields, replace
from typing import Any

from suikei.stats.forecast.history import GROUP_WIDTH, between


@dataclass(frozen=True)
class Constants:
    """The settings of the `recommended` projection, without their prefix, and then its fixed constants."""

    boys_share: float
    mother_age_from: int
    mother_age_to: int
    survival_gain: float
    survival_gain_fade: float
    event_scale: float
    neighbours: int
    profile_memory: float
    prior_persons: float
    persistence: float
    later_gain: float
    level_fade: float
    growth_fade: float

    # The reference's ratios
    latest_persons: float = 1000
    """Cohort size at which a reference's latest ratio counts as much as its mean over all periods."""
    standard_persons: float = 15
    """Cohort size at which a reference's own ratio counts as much as the standard one."""
    standard_male_age: float = 92
    """Age group into which men have a standard survival ratio of 1/e."""
    standard_female_age: float = 97
    """The same for women."""
    standard_age_scale: float = 8.5
    """Years of age over which standard mortality rises by a factor of e."""
    standard_child_woman_ratio: float = 0.27
    """Standard number of children aged 0-4 per woman of the mothers' ages."""
    survival_gain_age_from: int = 50
    """Youngest age at which survival improves."""
    survival_gain_age_to: int = 100
    """Age at which the gain in survival has tapered to nothing."""
    survival_taper_groups: int = 5
    """Five-year age groups over which it tapers."""

    # Evidence
    upheaval_power: float = 6
    """Power of the weight that a period loses in this way, which gives the share of its age profile that is ignored."""
    shock_scale: float = 0.08
    """Loss beyond a large area's earlier periods, as a share of the population, at which half is taken for a one-
    off."""
    shock_population: float = 2000
    """Population at which chance swings double the square of that threshold."""
    shock_sharpness: float = 6
    """Power of the loss over its threshold that gives the odds of a one-off."""
    cell_persons: float = 2
    """Persons added to both sides of a raw ratio, to keep it finite."""
    few_persons: float = 50
    """Persons added to an area's population when its size, age shares and male influx are worked out."""
    largest_share_gap: float = 0.12
    """Largest gap between an area's and its reference's share of a broad age group that is heeded."""
    neighbour_population: float = 20000
    """Population at which a neighbour has half the say of a very large one."""

    # The age profile
    similar_population: float = 5000
    """Population at which an area has half the say of a very large one in the regression on similar areas."""
    similar_ridge: float = 10
    """Ridge penalty of that regression, in areas."""
    similar_size_unit: float = 3
    """Unit of log population in that regression."""
    similar_share_unit: float = 0.025
    """Unit of age shares and of the overall gain in that regression."""
    neighbour_persons: float = 760
    """Neighbours' cohort size at which half of their departure from similar areas is believed."""
    neighbour_weight: float = 0.75
    """Share of the neighbours' departure that an area is expected to have too."""
    prior_persons_youth: float = 5
    """The same at ages 0-4 and 15-34, where places differ most."""
    prior_persons_elderly: float = 400
    """The same from age 65."""
    own_weight: float = 0.65
    """Share of even a very large area's own departure that lasts, outside ages 15-34."""
    own_weight_youth: float = 0.83
    """The same at ages 15-34."""
    cohort_rebound: float = 0.31
    """Share of a cohort's surprise in the latest period that is reversed in the first step."""
    cohort_size_effect: float = 0.096
    """Per cent by which a ratio falls in the first step for a cohort one per cent larger than usual, at the most mobile
    age."""
    male_influx_focus: float = 1.3
    """How strongly the return of a male influx is placed on men aged 20-64."""
    later_profile: float = 0.93
    """Share of the age profile that is kept from the second step on."""
    mobility_peak_age: float = 27
    """Age on which a change in the level of migration falls most."""
    mobility_spread: float = 9.7
    """Width of that peak, in years."""
    mobility_floor: float = 0.24
    """Effect on the least mobile ages, relative to the peak."""

    # The level
    level_memory: float = 0.25
    """Weight of an earlier period in the area's past level, relative to the one five years later."""
    latest_population: float = 1900
    """Population at which the latest level counts as much as the earlier ones."""
    single_period_weight: float = 0.55
    """Share of the latest level that stands in for earlier periods where there are none."""
    gain_limit: float = 0.11
    """Past level that a gain, however large, counts as at most."""
    loss_limit: float = 0.2
    """The same for a loss, and the largest male influx that is heeded."""
    persistence_population: float = 590
    """Population at which half as much carries over."""
    elderly_effect: float = 0.44
    """Further share that carries over of the part of the level that arose from age 65."""
    neighbour_effect: float = 0.22
    """Level added per unit of the latest change in the neighbours' levels."""
    size_effect: float = 0.0025
    """Level added per unit of log population."""
    infants_effect: float = 0.17
    """Level added per unit by which the share aged 0-4 exceeds the reference's."""
    young_adults_effect: float = 0.21
    """The same for ages 25-39."""
    oldest_effect: float = 0.1
    """The same for ages 75 and over."""
    male_influx_return: float = 0.72
    """Share of the latest period's excess of male over female net arrivals aged 20-64 that leaves in the first step."""
    later_structure: float = 1.8
    """Effect of the age structure in the second step, relative to the first."""

    # Bounds
    open_group_hazard: float = 0.5
    """Lowest long-run loss of the open age group, as a share of the standard schedule's."""
    largest_ratio: float = 5
    """Largest change ratio."""

    @classmethod
    def from_settings(cls, settings: Mapping[str, Any]) -> "Constants":
        """Picks the constants out of all the settings."""
        names = [field.name for field in fields(cls) if field.default is MISSING and field.name != "boys_share"]
        own = {name: settings[f"recommended_{name}"] for name in names}
        boys = settings["sex_ratio_at_birth"]
        return cls(boys_share=boys / (boys + 100), **own)

    def below_open_group(self, top_age: int) -> "Constants":
        """The same, with the mothers' ages cut to whole groups below the open one."""
        age_to = min(between(0, self.mother_age_to).stop * GROUP_WIDTH, top_age) - 1
        return replace(self, mother_age_from=min(self.mother_age_from, age_to + 1 - GROUP_WIDTH), mother_age_to=age_to)

    @property
    def mothers(self) -> slice:
        """The mothers' age groups."""
        return between(self.mother_age_from, self.mother_age_to)
