name: suikei
config-version: 2
profile: suikei
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# Settings are vars: pass them with --vars, or add a `vars:` block here. docs/settings.md lists them.

# Only the marts go into the warehouse file. Everything before them lives in the attached database `work`.
models:
  suikei:
    +database: work
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +database: "{{ target.database }}"
      +schema: marts
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  suikei:
    +database: work
    +schema: seeds
