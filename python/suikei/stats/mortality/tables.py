"""Each method's results as one typed table. SciPy and pandas are imported only if there is something to estimate."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import pyarrow as pa

if TYPE_CHECKING:
    import pandas as pd

_TEXT, _NUMBER, _WHOLE, _FLAG = pa.string(), pa.float64(), pa.int32(), pa.bool_()

_ESTIMATE = {
    **dict.fromkeys(["area_code", "sex", "estimate_basis"], _TEXT),
    **dict.fromkeys(["estimated_rate", "lower_95", "upper_95"], _NUMBER),
    "age_from": _WHOLE,
}
_IPSS = {
    "part": _TEXT,
    **_ESTIMATE,
    **dict.fromkeys(["prior_rate", "prior_alpha", "prior_beta"], _NUMBER),
    **dict.fromkeys(["prior_group", "spot", "pool", "group_a_id", "group_b_id"], _TEXT),
    **dict.fromkeys(
        ["level_effect", "own_effect", "own_effect_p_value", "span_effect", "span_effect_p_value"], _NUMBER
    ),
    **dict.fromkeys(["group_id", "ending"], _TEXT),
    **{"member_rank": _WHOLE, "distance_km": _NUMBER, "uses_predicted_deaths": _FLAG},
    **dict.fromkeys(["purpose", "subject", "period_form", "fitter", "term"], _TEXT),
    **dict.fromkeys(["aic", "coefficient", "standard_error", "p_value"], _NUMBER),
    "is_chosen": _FLAG,
}


def no_estimates() -> pa.Table:
    """The columns of either method's table, without rows."""
    return pa.table({name: pa.nulls(0, kind) for name, kind in _IPSS.items()})


def ipss_table(
    cohorts: pd.DataFrame, places: pd.DataFrame, settings: Mapping[Any, Any], hierarchical: pd.DataFrame | None = None
) -> pa.Table:
    """The frames of `estimate_ipss` stacked, with each one's name in `part`. A dbt model returns a single table."""
    if places.empty:
        return no_estimates()
    from suikei.stats.mortality.choice import Rules
    from suikei.stats.mortality.ipss import estimate_ipss

    parts = estimate_ipss(cohorts, places, Rules.from_settings(settings), hierarchical)
    return pa.concat_tables(_typed(frame.assign(part=part), _IPSS) for part, frame in parts.items())


def recommended_table(cohorts: pd.DataFrame, places: pd.DataFrame) -> pa.Table:
    if places.empty:
        return no_estimates()
    from suikei.stats.mortality.recommended import estimate_recommended

    return _typed(estimate_recommended(cohorts, places), _ESTIMATE)


def _typed(frame: pd.DataFrame, types: Mapping[str, pa.DataType]) -> pa.Table:
    """NaN becomes null, and so does a column that the frame lacks."""
    return pa.table(
        {
            name: pa.array(frame[name], kind, from_pandas=True) if name in frame else pa.nulls(len(frame), kind)
            for name, kind in types.items()
        }
    )
