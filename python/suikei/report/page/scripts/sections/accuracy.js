// How far the method missed in backtests, for places of this level and size.

function accuracySection({ area, series, outlook }) {
  const words = WORDS.accuracy;
  if (!outlook?.end_date) return null;
  const atLevel = DATA.accuracy.filter((row) => row.level === area.level);
  // A series that is too short to test borrows the record of the same method on another.
  const source = [series, ...seriesOf(area)].find(
    (name) =>
      SERIES.get(name).headline_method === SERIES.get(series).headline_method &&
      atLevel.some((row) => row.series === name),
  );
  const tested = atLevel.filter((row) => row.series === source);
  const alike = tested.filter((row) => row.size_class === outlook.size_class);
  const rows = alike.length ? alike : tested.filter((row) => row.size_class === "all");
  if (!rows.length) return null;
  const [first, last] = [rows[0], rows.at(-1)];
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
    paragraph(
      words.lead,
      fill(first.areas > 1 ? words.result : words.single, values),
      last !== first && fill(words.furthest, { years: last.horizon_years, error: percent(last.medape_pct) }),
    ),
    table(rows, columns),
    note(
      source !== series && fill(words.other_series, { shown: seriesLabel(series), series: seriesLabel(source) }),
      words.explanation,
    ),
  ];
}

addSection("accuracy", 100, accuracySection);
