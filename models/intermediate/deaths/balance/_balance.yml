models:
  - name: int_run_survival
    description: >
      The survival that a run's deaths rest on, from the last observed period on. `held_share` is 0 for the life
      tables' own and 1 for that behind the change ratios. One row per series, schedule_code, step and held_share.
  - name: int_open_group_mix
    description: >
      The share of the open cohort that dies at an area's own mix of ages, over the share at the life table's mix.
      One row per series, area_code and step.
  - name: int_death_controls
    description: >
      What each cohort of a closed area loses in the baseline, over what its survival and mix of ages expect. The areas
      within it follow the same factors. One row per series, method, area_code and step.
  - name: int_cohort_risks
    description: >
      A period's deaths for each person at its start, or at its end, as age vectors. One row per series, method,
      schedule_code, step, kept and is_end.
  - name: int_cohort_flows
    description: >
      Each area's births and deaths, from its own cohorts. One row per series, method, scenario, area_code and step.
  - name: int_summed_flows
    description: >
      The births and deaths of the parents that their children make up at both ends of a period. One row per series,
      method, scenario, area_code and step.
  - name: int_projected_flows
    description: >
      The sum where there is one, else the area's own. One row per series, method, scenario, area_code and step.
  - name: int_registered_events
    description: >
      Registered births and deaths in the periods that lead up to each series' base date, of which step 0 is the last.
      One row per series, event, area_code and step.
  - name: int_observed_flows
    description: >
      The observed periods that have births, deaths and a population at both ends. One row per series, area_code and step.

unit_tests:
  - name: only_a_whole_nation_is_closed
    description: >
      The cohorts lose 12% and 60%, where survival expects 10% and 50%: 1.2 times as many. That controls the series whose
      nation is counted, but not the one whose nation is the sum of a few places.
    model: int_death_controls
    given:
      - input: ref('int_area_schedules')
        rows:
          - {series: whole, base_date: 2020-10-01, area_code: J, schedule_code: J}
          - {series: part, base_date: 2020-10-01, area_code: J, schedule_code: J}
      - input: ref('int_series')
        rows: [{series: whole, base_date: 2020-10-01}, {series: part, base_date: 2020-10-01}]
      - {input: ref('int_areas'), rows: [{area_code: J, level: nation}]}
      - input: ref('int_population_vectors')
        rows:
          - {series: whole, area_code: J, reference_date: 2020-10-01, is_summed: false}
          - {series: part, area_code: J, reference_date: 2020-10-01, is_summed: true}
      - input: ref('int_published_vectors')
        format: sql
        rows: >
          select *, date '2020-10-01' as base_date, 'component' as method, 'baseline' as scenario, 'J' as area_code, male as female
          from (values ('whole'), ('part')) as names (series), (values (0, [100e0, 60, 40]), (1, [90e0, 88, 40])) as dates (step, male)
      - input: ref('int_run_survival')
        format: sql
        rows: >
          select *, date '2020-10-01' as base_date, 'J' as schedule_code, 1 as step, 0 as held_share,
            [1e0, 0.9, 0.5] as male_survival, male_survival as female_survival
          from (values ('whole'), ('part')) as names (series)
      - {input: ref('int_open_group_mix'), rows: []}
      - {input: ref('stg_settings'), rows: [{cohort_losses_age: 0}]}
    expect:
      rows:
        - {series: whole, is_nation: true, male_control: "[1, 1.2000000000000002, 1.2]"}

  - name: migrants_are_at_risk_for_half_the_period
    description: >
      A quarter survive the period, so half survive half of it: 0.5 deaths for each boy at the start, and 1 for each
      at the end. The nation's girls lose 1.5 times the half expected, so they too keep a quarter. An infant at the
      end stands for two births and one death.
    model: int_cohort_risks
    given:
      - input: ref('int_run_survival')
        rows:
          - {series: s, step: 1, held_share: 0, male_survival: "[0.5, 0.25, 0.1]", female_survival: "[1, 0.5, 0.1]"}
      - input: ref('int_death_controls')
        rows: [{series: s, method: component, area_code: J, step: 1, is_nation: true, female_control: "[1, 1.5, 1]"}]
      - {input: ref('int_projection_runs'), rows: [{series: s, method: component, is_backtest: false}]}
      - {input: ref('int_scenario_effects'), rows: []}
      - {input: ref('stg_settings'), rows: [{steps: 1}]}
    expect:
      rows:
        - {is_end: false, male_births_per_child: 2, male_deaths_per_head: "[0.5, 0, 0]", female_deaths_per_head: "[0.5, 0, 0]"}
        - {is_end: true, male_births_per_child: 2, male_deaths_per_head: "[1, 1, 0]", female_deaths_per_head: "[0, 1, 0]"}

  - name: deaths_are_counted_from_both_ends_of_a_period
    description: >
      Of 40 boys 20 die, and the 10 infants and 18 boys at the end stand for 28 deaths more. The 32 oldest leave 8 and
      lose 24. The infants were 20 births, and the 6 girls 6.
    model: int_cohort_flows
    given:
      - input: ref('int_published_vectors')
        rows:
          - {series: s, base_date: 2020-10-01, method: ccr, scenario: baseline, area_code: A, step: 0,
             male: "[40, 20, 12]", female: "[5, 5, 5]"}
          - {series: s, base_date: 2020-10-01, method: ccr, scenario: baseline, area_code: A, step: 1,
             male: "[10, 18, 8]", female: "[6, 5, 10]"}
      - input: ref('int_cohort_risks')
        format: sql
        rows: >
          select 's' as series, 'ccr' as method, 'A' as schedule_code, 1 as step, 1e0 as kept, false as is_standard, *,
            2 as male_births_per_child, 0.25e0 as male_open_ratio,
            1 as female_births_per_child, 1e0 as female_open_ratio, [0e0, 0, 0] as female_deaths_per_head
          from (values (false, [0.5e0, 0, 0]), (true, [1e0, 1, 0])) as ends (is_end, male_deaths_per_head)
      - {input: ref('int_area_schedules'), rows: [{series: s, base_date: 2020-10-01, area_code: A, schedule_code: A}]}
      - {input: ref('int_area_lineage'), rows: []}
      - {input: ref('int_open_group_mix'), rows: []}
      - {input: ref('int_death_controls'), rows: []}
      - {input: ref('int_scenario_levers'), rows: []}
      - {input: ref('int_scenario_effects'), rows: []}
      - {input: ref('int_scenario_assumptions'), rows: []}
    expect:
      rows:
        - {step: 1, population_start: 87, births: 26, male_deaths: 72, female_deaths: 0, population_end: 57}

  - name: a_young_open_group_loses_fewer
    description: >
      With ratios of a half and then a quarter, the life table's open cohort keeps 0.5 / (1 - 0.25 + 0.5),
      or 40%, and loses 60%. An area whose 8 are all in the youngest group loses 50%, which is 5/6 of that.
    model: int_open_group_mix
    given:
      - {input: ref('int_series'), rows: [{series: s, top_age: 5, is_projected: true}]}
      - input: ref('int_oldest_population')
        rows: [{series: s, area_code: A, step: 0, sex: male, people: "[8, 0, 0]"}]
      - input: ref('int_death_standard')
        rows: [{series: s, step: 1, sex: male, survival_ratios: "[1, 0.5, 0.25]"}]
    expect:
      rows:
        - {area_code: A, step: 1, male_mix: 0.8333333333333334}

  - name: only_parents_that_their_children_make_up_are_sums
    description: B is its two children, and A is B and C. C has twice its one child's people, so it keeps its own 7 deaths.
    model: int_summed_flows
    given:
      - input: ref('int_areas')
        format: csv
        rows: |
          area_code,parent_code
          A,
          B,A
          C,A
          B1,B
          B2,B
          C1,C
      - input: ref('int_cohort_flows')
        format: sql
        rows: >
          select 's' as series, 'ccr' as method, 'baseline' as scenario, 1 as step, false as is_standard, area_code,
            people as population_start, people as population_end, 1e0 as births, deaths as male_deaths, 0e0 as female_deaths
          from (values ('A', 50, 99), ('B', 30, 99), ('C', 20, 7), ('B1', 10, 1), ('B2', 20, 2), ('C1', 10, 5))
            as flows (area_code, people, deaths)
      - {input: ref('stg_settings'), rows: [{cover_tolerance_pct: 0.5}]}
    expect:
      rows:
        - {area_code: A, births: 3, male_deaths: 10}
        - {area_code: B, births: 2, male_deaths: 3}
