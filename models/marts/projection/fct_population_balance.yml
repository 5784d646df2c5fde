models:
  - name: fct_population_balance
    description: >-
      Why each population changes: births and deaths (natural change) and net migration (social change). One row per
      series, method, scenario, area and period. Every row adds up. Observed periods stand before each method's
      `baseline`, where registered births and deaths cover them.
    config:
      meta:
        needs: population on two dates five years apart; births and deaths for the observed periods
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, scenario, area_code, period_start]}}
      - suikei.finite:
          arguments:
            {columns: [population_start, births, deaths, population_end], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
      - name: is_headline
        data_type: boolean
        description: True for the method that the report leads with.
      - name: years
        data_type: double
        description: The period's length. Divide by it for figures a year.
      - name: population_start
        data_type: double
        description: The population at the start.
      - name: births
        data_type: double
        description: >-
          Births in the whole period. Projected ones are those that give the children aged 0-4 at its end.
      - name: deaths
        data_type: double
        description: Deaths in the whole period. For the headline method's baseline they are those of `split_100`.
      - name: natural_change
        data_type: double
        description: Births less deaths.
      - name: net_migration
        data_type: double
        description: >-
          The rest of the change: people who move in, less those who move out. In an observed period it includes the counts' errors.
      - name: population_end
        data_type: double
        description: The population at the end.
      - name: origin
        data_type: varchar
        description: >-
          Where births and deaths come from: `registered`, the run's `survival`, or the `model_life_table` where nothing is known of mortality.
      - name: is_summed
        data_type: boolean
        description: >-
          True where projected births and deaths are the sums of the area's children, which make it up on both dates.
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
