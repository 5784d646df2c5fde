targets:
  title: What it would take to steady the population
  needs: population on two dates five years apart, projected to the target year
  lead: To meet each goal in {year}, this many households would have to move in every year, on top of present trends.
  goal: Goal
  households: "Households\na year"
  persons: "People\na year"
  goal_value: "Goal\nfor {year}"
  baseline_value: "Projected\nfor {year}"
  statuses: {already_met: none needed, unreachable: out of reach}
  kinds:
    young_couple: couples aged {age}
    family: couples aged {age} with a child under 5
    retiring_couple: couples aged {age}
  comma: "; "
  mix: "The households are taken to be, in the ratio {weights}: {kinds}."
  unreachable: A goal is out of reach if no number of such households would meet it.
