name: suikei
config-version: 2
profile: suikei
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# Settings are vars: pass them with --vars, or add a `vars:` block here. docs/settings.md lists them.

# macros/package.sql decides each model's database and schema.
models:
  suikei:
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +schema: marts
      +materialized: table
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  suikei:
    +schema: seeds

# Unit tests check the code, not the data. A host has none, and here selectors.yml keeps them out of a plain `dbt build`.
unit_tests:
  suikei:
    +enabled: "{{ target.profile_name == 'suikei' }}"
