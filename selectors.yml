selectors:
  - name: warehouse
    description: Everything but the unit tests, which `dbt test --select test_type:unit` runs.
    default: true
    definition:
      union:
        - "fqn:*"
        - exclude: ["test_type:unit"]
