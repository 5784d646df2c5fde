models:
  - name: int_population_findings
    description: What was adjusted on the way from the input table `population` to fct_population. One row per finding.
  - name: int_projection_findings
    description: Where the real run could not do as asked, or had to fill a gap. One row per finding.
  - name: int_estate_findings
    description: The districts whose latest change `recommended` takes for an event. One row per finding.
  - name: int_demand_findings
    description: The rates and counts of demand that look wrong, were adjusted or went unused. One row per finding.
