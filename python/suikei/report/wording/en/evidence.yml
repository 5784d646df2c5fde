evidence:
  sentence: This projection rests on {list}.
  separator: "; "
  kinds:
    five_year_changes: five-year changes by cohort ({source}, {first_year}–{last_year})
    yearly_changes: year-to-year changes ({source}, {first_year}–{last_year})
    births: registered births ({first_year}–{last_year})
    survival: survival ratios ({first_year}–{last_year})
    national_projection: the official projection of the nation ({source}), for the long run
    municipal_projection: the projection of the municipality ({source}, from {first_year})
    supplied_assumptions: the assumptions supplied
labels:
  findings:
    new_estate: A district grew suddenly, which is taken for a one-off event such as a new estate
    district_cleared: A district shrank suddenly, which is taken for a one-off event
