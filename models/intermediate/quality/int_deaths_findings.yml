models:
  - name: int_deaths_findings
    description: What the projection of deaths left out or had to assume. One row per finding.
