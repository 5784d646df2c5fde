"""Lowers the trials' errors by Gauss-Newton steps with reweighted least squares, on the method's own code.

The loss is about the mean absolute error of totals plus half that by age and sex, in shares of each area's people.
It flattens for large errors of totals, which are mostly events that no constant could foresee.
"""

from collections.abc import Callable, Iterator

import numpy as np

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.age_terms import life_stages
from suikei.stats.forecast.constants import DISTRICT, LIFE_STAGES, NEW_DISTRICT, Constants
from suikei.stats.forecast.history import per_cell, sum_by_group, totals
from suikei.stats.forecast.profile import mobility
from tools.fit_recommended.trials import Trial
from tools.fit_recommended.unknowns import size, values_at, with_values

_STEP_WEIGHTS = (1.0, 0.35)
_CELL_WEIGHT, _PARENT_WEIGHT = 0.5, 0.25
_FLATTENS_AT = 0.05
_SMOOTH_TOTAL, _SMOOTH_CELL = 3e-3, 2e-4
_PULL_TO_START, _PULL_TO_ZERO = 2e-5, 3e-5
"""Loss for a constant one unit from its start, and for an age effect of one. They settle what the data leave open."""
_NUDGE = 0.02
_EFFECTS = ("first_age_effects", "later_age_effects")


class Errors:
    """All the trials' errors in one vector, with each one's part in the loss."""

    def __init__(self, trials: list[Trial], constants: Constants) -> None:
        parts = [part for trial in trials for part in _error_parts(trial, constants)]
        self.values = np.concatenate([values.ravel() for values, _, _ in parts])
        sizes, total_weight = [values.size for values, _, _ in parts], sum(trial.weight for trial in trials)
        self._weights = np.repeat([weight / total_weight for _, weight, _ in parts], sizes)
        self._is_total = np.repeat([is_total for _, _, is_total in parts], sizes)

    def loss(self) -> float:
        """The loss."""
        sizes = self._sizes(self.values)
        return float(self._weights @ np.where(self._is_total, _FLATTENS_AT * np.log1p(sizes / _FLATTENS_AT), sizes))

    def square_weights(self, values: Floats) -> Floats:
        """Weights of squared errors that give the loss's slope at these values."""
        sizes = self._sizes(values)
        return np.asarray(self._weights / sizes / (1 + self._is_total * sizes / _FLATTENS_AT))

    def _sizes(self, values: Floats) -> Floats:
        return np.sqrt(values**2 + np.where(self._is_total, _SMOOTH_TOTAL, _SMOOTH_CELL) ** 2)


def _error_parts(trial: Trial, constants: Constants) -> Iterator[tuple[Floats, float, bool]]:
    for step, (tier, people) in enumerate(trial.project(constants)):
        outcome, scored = trial.outcomes[step], trial.scored[step]
        weight = trial.weight * _STEP_WEIGHTS[step]
        cells = (people - outcome)[scored] / per_cell(totals(outcome[scored]))
        yield totals(cells), weight / len(cells), True
        yield cells, _CELL_WEIGHT * weight / len(cells), False
        if trial.kind in (DISTRICT, NEW_DISTRICT):
            # Districts must also add up to their wards, estates included.
            counted = np.isfinite(totals(outcome))
            projected, observed = (
                np.bincount(tier.group[counted], totals(side[counted])) for side in (people, outcome)
            )
            yield divide(projected, observed, 1.0) - 1, _PARENT_WEIGHT * weight / len(observed), True


def fit(kind: str, trials: list[Trial], start: Constants, rounds: int, say: Callable[[str], None] = print) -> Constants:
    """Fits the age effects and the other constants of one kind of area in turn."""
    moves = np.zeros(size(kind, start))
    constants = with_values(start, kind, values_at(kind, start, moves) | {name: {} for name in _EFFECTS})
    say(f"{kind}: loss {100 * Errors(trials, constants).loss():.4f} at the start")
    for turn in range(1, rounds + 1):
        for _ in range(2):
            constants = _better_age_effects(kind, trials, constants)
        moves, loss = _better_moves(kind, trials, start, constants, moves)
        constants = with_values(constants, kind, values_at(kind, start, moves))
        say(f"{kind}: loss {100 * loss:.4f} after round {turn}")
    return _better_age_effects(kind, trials, constants)


def _better_moves(
    kind: str, trials: list[Trial], start: Constants, constants: Constants, moves: Floats
) -> tuple[Floats, float]:
    def errors_at(where: Floats) -> Errors:
        return Errors(trials, with_values(constants, kind, values_at(kind, start, where)))

    errors, identity = errors_at(moves), np.eye(len(moves))
    slopes = np.empty((len(moves), len(errors.values)), dtype=np.float32)
    for index, nudge in enumerate(_NUDGE * identity):
        slopes[index] = (errors_at(moves + nudge).values - errors.values) / _NUDGE

    # The slopes are dear, so they serve several steps. A step that does not help is taken again with more damping.
    damping, best = 1e-4, errors.loss() + _PULL_TO_START * moves @ moves
    for _ in range(5):
        change: np.ndarray = np.zeros_like(moves)
        for _ in range(3):
            weighted = slopes * errors.square_weights(errors.values + change.astype(np.float32) @ slopes).astype(
                np.float32
            )
            curvature = weighted @ slopes.T + (2 * _PULL_TO_START + damping) * identity
            change = -np.linalg.solve(
                curvature, weighted @ errors.values.astype(np.float32) + 2 * _PULL_TO_START * moves
            )
        tried = errors_at(moves + change)
        if (loss := tried.loss() + _PULL_TO_START * (moves + change) @ (moves + change)) < best:
            moves, errors, best = moves + change, tried, loss
        else:
            damping *= 6
    return moves, errors.loss()


def _better_age_effects(kind: str, trials: list[Trial], constants: Constants) -> Constants:
    """One regression for each life stage, of the errors that neither the level nor the reference explains."""
    samples: tuple[list[tuple[dict[str, Floats], Floats, Floats]], ...] = ([], [])
    for trial in trials:
        for step, (tier, people) in enumerate(trial.project(constants)):
            scored = trial.scored[step]
            people, outcome, group = people[scored], trial.outcomes[step][scored], tier.group[scored]
            shares = people / per_cell(totals(outcome))
            shape = mobility(people.shape[-1], constants.for_kind(kind))

            def centred(values: Floats, weights: Floats = shares, group: Indices = group) -> Floats:
                sums = (sum_by_group(side, group, group.max() + 1) for side in (weights * values, weights))
                return np.asarray(values - divide(*sums)[group])

            gaps = centred(np.clip(divide(outcome, people, 1.0) - 1, -1, 2))
            gaps -= shape * per_cell(divide(totals(shares * gaps), totals(shares * shape)))
            terms = {name: centred(term[scored]) for name, term in tier.terms()}
            samples[step].append((terms, gaps, shares * trial.weight / len(shares)))

    values = {}
    for name, sample in zip(_EFFECTS, samples, strict=True):
        names = list(dict.fromkeys(term for terms, _, _ in sample for term in terms))
        effects = np.array([constants.fitted[kind][name].get(term, [0.0] * len(LIFE_STAGES)) for term in names])
        for stage in range(len(LIFE_STAGES) if sample else 0):
            columns, cells, weights = [], [], []
            for terms, gap, weight in sample:
                ages = life_stages(gap.shape[-1]) == stage
                cells.append(gap[..., ages].ravel())
                weights.append(weight[..., ages].ravel() / len(sample))
                columns.append([terms[term][..., ages].ravel() if term in terms else 0 * cells[-1] for term in names])
            effects[:, stage] += _regression(
                np.hstack(columns), np.hstack(cells), np.hstack(weights), effects[:, stage]
            )
        values[name] = dict(zip(names, effects.tolist(), strict=True))
    return with_values(constants, kind, values)


def _regression(terms: Floats, gaps: Floats, weights: Floats, effects: Floats) -> Floats:
    """The change in the effects that gives the least absolute error."""
    change: np.ndarray = np.zeros(len(terms))
    for _ in range(3):
        weighted = terms * (weights / np.hypot(gaps - change @ terms, 0.02))
        curvature = weighted @ terms.T + 2 * _PULL_TO_ZERO * np.eye(len(terms))
        change = np.linalg.solve(curvature, weighted @ gaps - 2 * _PULL_TO_ZERO * effects)
    return change
