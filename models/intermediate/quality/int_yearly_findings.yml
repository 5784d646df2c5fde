models:
  - name: int_yearly_findings
    description: What the yearly projection, the bands and the zones estimate or leave out. One row per finding.
