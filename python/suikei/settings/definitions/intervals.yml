subject: Backtests and intervals
settings:
  backtests:
    type: boolean
    default: true
    description: Whether to project again from each earlier date. Without backtests, intervals come from the default table.
  disruption_factor:
    type: number
    default: 4
    min: 1
    description: >-
      An area whose population falls or rises by more than this factor in five years, as in an evacuation, is left out
      of the accuracy figures and the intervals.
  interval_origins:
    type: integer
    default: 3
    min: 1
    description: How many of the latest backtests an interval is fitted on.
  interval_min_errors:
    type: integer
    default: 30
    min: 2
    description: Fewest backtest errors in a size class and horizon that an interval is fitted on.
  interval_growth:
    type: number
    default: 1.15
    min: 0
    max: 3
    description: Beyond the backtests' horizons, and in the default table, an interval widens as this power of the horizon.
