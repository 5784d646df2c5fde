models:
  - name: int_scenario_findings
    description: Implausible projections, and scenario rows without effect. One row per finding.
