"""Beta priors from a group's rates, and the beta-binomial estimate."""

from typing import NamedTuple

import numpy as np
from scipy.special import betaincinv

from suikei.stats.arrays import Floats, divide

TAILS = (0.025, 0.975)
_NO_VARIANCE = 1e-12


class Prior(NamedTuple):
    """By cell: the mean Q, the strength k = α + β in persons, and the population that they rest on.

    Rates that do not vary give an infinite strength. Rates that vary more than a beta distribution can give none.
    """

    mean: Floats
    strength: Floats
    population: Floats


class Estimate(NamedTuple):
    rate: Floats
    lower: Floats
    upper: Floats


def beta_prior(deaths: Floats, population: Floats) -> Prior:
    """From member × cell arrays: k = Q(1 − Q)/V − 1, with Q and V the rates' population-weighted mean and variance."""
    total = population.sum(axis=0)
    mean = divide(deaths.sum(axis=0), total, np.nan)
    variance = divide((population * (divide(deaths, population) - mean) ** 2).sum(axis=0), total, np.nan)
    variance = np.where(variance > _NO_VARIANCE * mean**2, variance, 0)
    strength = divide(mean * (1 - mean), variance, np.inf) - 1
    return Prior(mean, np.where(strength > _NO_VARIANCE, strength, 0), total)


def raw_estimate(deaths: Floats, population: Floats) -> Estimate:
    """Deaths over population with Jeffreys' 95% interval; NaN for an empty cohort."""
    return _with_interval(divide(deaths, population, np.nan), deaths + 0.5, np.maximum(population - deaths, 0) + 0.5)


def bayes_estimate(deaths: Floats, population: Floats, prior: Prior) -> Estimate:
    """(α + deaths) / (α + β + population), with the central 95% of the beta posterior.

    An infinite prior, or an empty cohort with none, gives the group's rate and its interval. Otherwise no prior gives
    the raw rate and its interval.
    """
    is_group_rate = np.isinf(prior.strength) | (prior.strength + population == 0)
    strength = np.where(is_group_rate, 0, prior.strength)
    size = np.where(is_group_rate, prior.population, strength + population)
    alpha = np.where(is_group_rate, prior.mean * prior.population, prior.mean * strength + deaths)
    jeffreys = np.where(strength > 0, 0, 0.5)
    return _with_interval(divide(alpha, size, np.nan), alpha + jeffreys, np.maximum(size - alpha, 0) + jeffreys)


def _with_interval(rate: Floats, alpha: Floats, beta: Floats) -> Estimate:
    """A very skewed beta's mean lies outside its central interval, which is then stretched to hold it."""
    rate = np.clip(rate, 0, 1)
    lower, upper = (betaincinv(alpha, beta, tail) for tail in TAILS)
    return Estimate(rate, np.minimum(lower, rate), np.maximum(upper, rate))
