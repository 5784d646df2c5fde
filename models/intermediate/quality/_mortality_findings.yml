models:
  - name: int_survival_findings
    description: >
      What the life tables and survival ratios extended, held, capped or left out. One row per finding.
  - name: int_small_area_findings
    description: >
      What the estimates of cohort mortality had to do without, and what they did instead. One row per finding.
  - name: int_ageing_findings
    description: >
      What the six factors of elderly change left null, had to assume, or cannot be trusted for. One row per finding.
