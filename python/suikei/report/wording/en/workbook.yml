workbook:
  reading: How to read this workbook
  sheets: Sheets
  areas: Areas
  all_areas: All areas
  below: "{codes}, with the areas below"
  notes:
    Population sheets: Sheets named projection hold projected figures, and those named population hold the figures that were given. Ages run down and dates across. Rows marked total are sums.
    Main columns: Method recommended is the one to quote where it ran, and ccr is the plain cohort change ratios. Scenario baseline assumes no change. Every column is described below.
    Double counting: Before adding up, filter on one series, method, scenario and level, and leave out the rows marked total.
    Fractions: Persons are fractional. Cells show them rounded, and hold them in full.
