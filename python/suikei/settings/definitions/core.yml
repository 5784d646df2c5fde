subject: The build
settings:
  base_date:
    type: date
    description: >-
      Each series is projected from its latest date up to this one. Later observations are ignored, unless
      `evidence_date` lets them in as evidence.
  evidence_date:
    type: date
    description: >-
      Observations after this date are ignored, and so is an official projection with a later base. By default it is
      `base_date`, and without that every input is evidence.
  steps:
    type: integer
    default: 9
    min: 1
    max: 30
    description: Five-year steps to project.
  methods:
    type: list
    choices: [ccr, parent_ccr, component, recommended]
    description: Projection methods to run. By default, all that the data allow.
  scenarios:
    type: list
    description: Scenarios to run, shipped or your own. By default, all. `baseline` always runs.
  pair_tolerance_months:
    type: integer
    default: 4
    min: 0
    max: 5
    description: Two dates form a five-year period when they are five years apart, give or take this many months.
  threads:
    type: integer
    min: 1
    max: 1024
    description: >-
      Threads that DuckDB may use. By default a model has one, which makes builds repeat exactly, or one per core from
      5 million input rows on.
  memory_limit:
    type: text
    default: 4GB
    description: Memory that DuckDB may use, such as `4GB`. Past it, DuckDB spills to disk.
