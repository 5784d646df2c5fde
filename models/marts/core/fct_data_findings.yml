models:
  - name: fct_data_findings
    description: >
      What the build adjusted, skipped or suspects. One row per finding.
    columns:
      - name: severity
        data_type: varchar
        description: >-
          `warning` for what may change a conclusion, `info` for routine adjustments.
      - name: kind
        data_type: varchar
        description: A fixed name for this sort of finding, to filter on.
      - name: series
        data_type: varchar
        description: The series concerned, if one.
      - name: area_code
        data_type: varchar
        description: The area concerned, if one.
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: message
        data_type: varchar
        description: What happened, in a sentence or two.
