// Past and projected population with its interval, beside the official projections and the scenarios.

const SCENARIO_COLOURS = [COLOURS.green, COLOURS.purple, COLOURS.red, COLOURS.sky, COLOURS.grey];

function populationSection(view) {
  const { area, series, outlook } = view;
  const words = WORDS.population;
  const totals = rowsOf(area, "totals", series);
  if (!totals.length) return null;
  const ahead = totals.filter((row) => row.date >= outlook.base_date);
  const variants = rowsOf(area, "variants", series);
  const isScenario = (variant) => variant.scenario !== "baseline";
  const scenarios = variants.filter(isScenario).map((variant, index) => ({
    name: label("scenarios", variant.scenario),
    colour: SCENARIO_COLOURS[index % SCENARIO_COLOURS.length],
    shape: "dotted",
    rows: ahead.map((row, step) => ({ date: row.date, population: variant.populations[step] })),
  }));
  const officials = seriesOf(area)
    .filter((name) => name !== series && SERIES.get(name).is_official && rowsOf(area, "totals", name).length)
    .map((name, index) => ({
      name: seriesLabel(name),
      colour: index ? COLOURS.grey : COLOURS.orange,
      shape: "dashed",
      rows: rowsOf(area, "totals", name),
    }));
  const hasInterval = totals.some((row) => row.lower_80 !== null);
  return [
    populationChart(view, totals, ahead, [...officials, ...scenarios], hasInterval),
    totalsTable(totals.filter((row) => (yearOf(row.date) - yearOf(outlook.base_date)) % 5 === 0 && yearOf(row.date) >= yearOf(outlook.base_date) - 10), outlook),
    note(hasInterval && words.interval_note, scenarios.length && words.scenario_note, officials.length && words.official_note, words.rounding_note),
    figuresOf(
      totalsTable(totals.filter((row) => !row.is_projected), outlook, words.observed),
      variants.length && variantsTable(ahead, variants),
      officialTables(view, officials),
    ),
  ];
}

function populationChart({ series }, totals, ahead, others, hasInterval) {
  const words = WORDS.population;
  const past = { name: words.observed, colour: COLOURS.ink, shape: "solid", rows: totals.filter((row) => !row.is_projected) };
  const name = SERIES.get(series).is_official ? seriesLabel(series) : words.projected;
  const main = [past, ahead.length > 1 && { name, colour: COLOURS.blue, shape: "solid", rows: ahead }].filter((line) => line.rows?.length);
  const points = [...main, ...others].flatMap((line) => line.rows.map((row) => ({ ...row, name: line.name })));
  const place = { x: (row) => new Date(row.date), y: "population" };
  const dashes = { dashed: "7 4", dotted: "1 5" };
  const key = (line) => [line.shape, line.colour, line.name];
  return chart({
    description: words.title,
    keys: [...main.map(key), hasInterval && ["box", COLOURS.band, words.interval], ...others.map(key)],
    options: (width) => ({
      x: { type: "utc", label: null, inset: 8, ticks: width / 100, tickFormat: "%Y", interval: totals.length > 1 ? undefined : "year" },
      y: personsAxis(words.axis, d3.max(points, (row) => row.upper_80 ?? row.population)),
      marks: [
        hasInterval && Plot.areaY(ahead, {
          x: place.x, y1: (row) => row.lower_80 ?? row.population, y2: (row) => row.upper_80 ?? row.population,
          fill: COLOURS.band, fillOpacity: 0.8,
        }),
        Plot.ruleY([0]),
        [...others, ...main.toReversed()].map((line) => [
          Plot.line(line.rows, { ...place, stroke: line.colour, strokeWidth: 2.4, strokeDasharray: dashes[line.shape] }),
          line.shape === "solid" && Plot.dot(line.rows, { ...place, fill: line.colour, r: 3 }),
        ]),
        tip(points, { ...place, title: (row) => `${row.name}\n${monthLabel(row.date)}: ${persons(row.population)}` }, Plot.pointer),
      ].flat(2).filter(Boolean),
    }),
  });
}

function totalsTable(rows, outlook, caption) {
  const words = WORDS.population;
  if (!rows.length) return null;
  const columns = [
    { title: words.date, show: (row) => monthLabel(row.date) },
    !caption && { title: WORDS.basis.title, style: "text", show: (row) => WORDS.basis[row.is_projected ? "projected" : "observed"] },
    numberColumn(words.total, "population"),
    rows.some((row) => row.lower_80 !== null) && { title: words.interval_column, show: (row) => rangeLabel(row.lower_80, row.upper_80) },
    numberColumn(words.children, "children"),
    numberColumn(words.working, "working"),
    numberColumn(words.elderly, "elderly"),
    numberColumn(words.share, "share", 1),
  ];
  return table(rows, columns.filter(Boolean), { caption, isMarked: (row) => row.date === outlook.end_date });
}

function variantsTable(ahead, variants) {
  const words = WORDS.population;
  const title = ({ method, scenario }) => (scenario === "baseline" ? label("methods", method) : label("scenarios", scenario));
  const columns = [
    { title: words.date, show: (step) => monthLabel(ahead[step].date) },
    { title: words.projected, show: (step) => figure(ahead[step].population) },
    ...d3.sort(variants, (variant) => variant.scenario === "baseline").map((variant) => ({
      title: title(variant), style: "loose", show: (step) => figure(variant.populations[step]),
    })),
  ];
  return table(d3.range(ahead.length), columns, { caption: words.variants });
}

function officialTables({ area, series }, officials) {
  const words = WORDS.population;
  const compared = rowsOf(area, "official", series);
  return officials.map(({ name, rows }) => {
    const ours = (row) => compared.find((other) => other.date === row.date && seriesLabel(other.official_series) === name);
    const columns = [
      { title: words.date, show: (row) => monthLabel(row.date) },
      numberColumn(words.official, "population"),
      { title: words.ours, show: (row) => figure(ours(row)?.population) },
      { title: words.gap, show: (row) => signed(ours(row)?.gap_pct, 1) },
    ];
    return [table(rows, columns, { caption: name }), rows.some((row) => ours(row)?.is_interpolated) && note(words.interpolated)];
  });
}
