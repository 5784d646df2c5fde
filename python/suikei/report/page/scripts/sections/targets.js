// How many more households a year would meet each goal.

function targetsSection({ area, series }) {
  const words = WORDS.targets;
  const rows = rowsOf(area, "targets", series);
  if (!rows.length) return null;
  const settings = DATA.settings;
  const values = { year: rows[0].target_year, decline: Number(settings.target_max_decline_pct) };
  const measure = (row, member) =>
    row[member] === null ? NO_FIGURE : (row.goal === "elderly_share" ? percent : persons)(row[member]);
  const isImplausible = (row) => row.status === "implausible";
  const needed = (row, member) => marked(figure(row[member], 1), isImplausible(row));
  const columns = [
    { title: words.goal, style: "wrap", show: (row) => fill(label("goals", row.goal), values) },
    { title: words.households, show: (row) => words.statuses[row.status] ?? needed(row, "households") },
    { title: words.persons, show: (row) => (words.statuses[row.status] ? NO_FIGURE : needed(row, "persons")) },
    { title: fill(words.goal_value, values), show: (row) => measure(row, "goal_value") },
    { title: fill(words.baseline_value, values), show: (row) => measure(row, "baseline_value") },
  ];
  const mix = ["young_couple", "family", "retiring_couple"]
    .map((kind) => ({
      kind,
      weight: Number(settings[`${kind}_weight`]),
      age: ageLabel(Number(settings[`${kind}_age`])),
    }))
    .filter((household) => household.weight > 0);
  const shares = {
    kinds: mix.map((household) => fill(words.kinds[household.kind], household)).join(words.comma),
    weights: mix.map((household) => household.weight).join(":"),
  };
  return [
    paragraph(fill(words.lead, values)),
    table(rows, columns),
    rows.some(isImplausible) && warningNotice("implausible_target"),
    note(fill(words.mix, shares), rows.some((row) => row.status === "unreachable") && words.unreachable),
  ];
}

addSection("targets", 90, targetsSection);
