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

warnings:
  of: "{name}: "
  area_emptied: Almost no one is left here, as after an evacuation. The past says nothing of who will return, so neither the projection nor its range can be relied on.
  implausible_growth: The projection passes {factor} times today's population. That usually means that a one-off arrival of people has been carried on as a trend. Do not plan on it.
  implausible_fall: The projection halves in five years. That usually means that a one-off departure of people has been carried on as a trend. Do not plan on it.
  unmatched_moves: This adds up what-ifs for the areas within. The people whom each keeps or gains are taken from no other area, so the total is no projection of the whole.
  only_a_part: The inputs have only a part of this area. These figures are those of that part, and not of the whole.
  implausible_target: By the target year, more people would have moved in than live here now. Take such a goal as out of reach.
  in_table: ⚠ marks a projection that is implausible. The area's own page says why.
