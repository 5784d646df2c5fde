models:
  - name: fct_death_trends
    description: >-
      Total deaths in one line of five-year periods, observed and then projected. One row per series, method, area and
      period. Registered deaths are the same under both methods. Where `is_adjusted_to_nation` is false, the step from
      registered to projected deaths includes the method's own error.
    config:
      meta:
        needs: population, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_code, period_start]}}
      - suikei.finite:
          arguments:
            {columns: [deaths, crude_rate, deaths_index, growth_pct]}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('deaths_method') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: area_group
        data_type: varchar
        description: "{{ doc('area_group') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: step
        data_type: integer
        description: 0 for the period that ends at the base date, 1 for the next, -1 for the one before.
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
      - name: origin
        data_type: varchar
        description: >-
          `registered`, `projected`, or `estimated` from survival ratios where no registered deaths cover the last
          observed period.
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
      - name: is_adjusted_to_nation
        data_type: boolean
        description: "{{ doc('is_adjusted_to_nation') }}"
      - name: registered_cover_pct
        data_type: double
        description: The share of the period's days with registered deaths. The rest is filled in at the same pace.
      - name: deaths
        data_type: double
        description: Deaths in the whole period.
      - name: deaths_per_year
        data_type: double
        description: Deaths a year.
      - name: population_start
        data_type: double
        description: The population at the start. Null where no series has it.
      - name: population_end
        data_type: double
        description: The population at the end. Null where no series has it.
      - name: crude_rate
        data_type: double
        description: >-
          Deaths a year per 1,000 of the mean population, or of the population at the end where the start is unknown.
      - name: deaths_index
        data_type: double
        description: Deaths a year, with the last observed period as 100. Null without one.
      - name: growth_pct
        data_type: double
        description: The change in deaths a year from the period before.
      - name: is_peak
        data_type: boolean
        description: True in the period with the most deaths a year, from the last observed one on.
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
