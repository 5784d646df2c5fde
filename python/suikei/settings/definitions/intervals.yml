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
  interval_min_errors:
    type: integer
    default: 30
    min: 2
    description: Fewest backtest errors in a size class and horizon that an interval is fitted on.
