// How far the method missed in backtests, for places of this level and size.

function accuracySection({ area, series, outlook }) {
  const words = WORDS.accuracy;
  const tested = DATA.accuracy.filter((row) => row.series === series && row.level === area.level);
  const alike = tested.filter((row) => row.size_class === outlook?.size_class);
  const rows = alike.length ? alike : tested.filter((row) => row.size_class === "all");
  if (!rows.length || !outlook?.end_date) return null;
  const [first] = rows;
  const values = {
    level: label("levels", area.level),
    size: label("sizes", first.size_class),
    years: first.horizon_years,
    error: percent(first.medape_pct),
    areas: figure(first.areas),
  };
  const columns = [
    { title: words.horizon, show: (row) => fill(words.years, row) },
    { title: words.base_year, show: (row) => String(row.base_year) },
    numberColumn(words.areas, "areas"),
    numberColumn(words.medape, "medape_pct", 1),
    numberColumn(words.bias, "bias_pct", 1, signed),
    numberColumn(words.coverage, "coverage_pct"),
  ];
  return [
    paragraph(words.lead, fill(words.result, values)),
    table(rows, columns),
    note(words.explanation, words.interval_sources[outlook.interval_source]),
  ];
}
