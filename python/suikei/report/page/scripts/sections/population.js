// Past and projected population with its interval, beside the official projections and the scenarios.

// Each line has its own dashes as well as its own colour, so that it survives a black and white printer.
const SCENARIO_STYLES = [
  { colour: COLOURS.green, dashes: "2 3" },
  { colour: COLOURS.purple, dashes: "7 3" },
  { colour: COLOURS.red, dashes: "9 3 2 3" },
  { colour: COLOURS.sky, dashes: "14 4" },
  { colour: COLOURS.grey, dashes: "2 7" },
];

function populationSection(view) {
  const { area, series, outlook } = view;
  const words = WORDS.population;
  const totals = rowsOf(area, "totals", series);
  if (!totals.length) return null;
  const ahead = totals.filter((row) => row.date >= outlook.base_date);
  const variants = rowsOf(area, "variants", series);
  const isScenario = (variant) => variant.scenario !== "baseline";
  const scenarios = variants.filter(isScenario).map(({ scenario, warning, populations }, index) => {
    const name = label("scenarios", scenario);
    const population = figure(populations[ahead.findIndex((row) => row.date === outlook.end_date)]);
    return {
      ...SCENARIO_STYLES[index % SCENARIO_STYLES.length],
      name,
      key: marked(fill(words.scenario_key, { name, year: yearOf(outlook.end_date), population }), warning),
      assumption: own(words.assumptions, scenario),
      rows: ahead.map((row, step) => ({ date: row.date, population: populations[step] })),
    };
  });
  const officials = officialsOf(area, series).map((name, index) => ({
    series: name,
    name: seriesLabel(name),
    colour: index ? COLOURS.grey : COLOURS.orange,
    rows: rowsOf(area, "totals", name),
  }));
  const hasInterval = totals.some((row) => row.lower_80 !== null);
  return [
    populationChart(view, totals, ahead, officials, scenarios, hasInterval),
    variantWarnings(variants.filter(isScenario)),
    totalsTable(
      totals.filter(
        (row) =>
          (yearOf(row.date) - yearOf(outlook.base_date)) % 5 === 0 &&
          yearOf(row.date) >= yearOf(outlook.base_date) - 10,
      ),
      outlook,
    ),
    evidenceSentence(series) && note(evidenceSentence(series)),
    hasInterval && note(words.interval_note, words.interval_sources[outlook.interval_source]),
    scenarios.length && note(words.scenario_note, ...scenarios.map((scenario) => scenario.assumption)),
    note(officials.length && words.official_note, words.rounding_note),
    figuresOf(
      totalsTable(
        totals.filter((row) => !row.is_projected),
        outlook,
        words.observed,
      ),
      variants.length && variantsTable(ahead, variants),
      officialTables(view, officials),
    ),
  ];
}

function populationChart({ series }, totals, ahead, officials, scenarios, hasInterval) {
  const words = WORDS.population;
  const past = { name: words.observed, colour: COLOURS.ink, rows: totals.filter((row) => !row.is_projected) };
  const name = SERIES.get(series).is_official ? seriesLabel(series) : words.projected;
  const main = [past, ahead.length > 1 && { name, colour: COLOURS.blue, rows: ahead }].filter(
    (line) => line.rows?.length,
  );
  const points = [...main, ...officials, ...scenarios].flatMap((line) =>
    line.rows.map((row) => ({ ...row, name: line.name })),
  );
  const place = { x: (row) => new Date(row.date), y: "population" };
  const key = (line) => ["line", line.colour, line.key ?? line.name, line.dashes];
  const stroke = (line, strokeWidth) =>
    Plot.line(line.rows, {
      ...place,
      stroke: line.colour,
      strokeWidth,
      strokeDasharray: line.dashes,
      strokeLinecap: "butt",
    });
  // Whole years, and at least nine, so that no year is labelled twice.
  const [first, last] = d3.extent(points, (row) => yearOf(row.date));
  const years = [Math.min(first, last - 8), last + 1].map((year) => new Date(Date.UTC(year, 0)));
  return chart({
    description: words.title,
    keys: [
      ...main.map(key),
      hasInterval && ["box", COLOURS.band, words.interval],
      ...officials.map((line) => ["ring", line.colour, line.name]),
      ...scenarios.map(key),
    ],
    options: (width) => ({
      height: width < NARROW_WIDTH ? 300 : 400,
      x: { type: "utc", label: null, inset: 8, ticks: width / 100, tickFormat: "%Y", domain: years },
      y: personsAxis(
        words.axis,
        d3.max(points, (row) => row.upper_80 ?? row.population),
      ),
      marks: [
        hasInterval &&
          Plot.areaY(ahead, {
            x: place.x,
            y1: (row) => row.lower_80 ?? row.population,
            y2: (row) => row.upper_80 ?? row.population,
            fill: COLOURS.band,
            fillOpacity: 0.8,
          }),
        Plot.ruleY([0]),
        scenarios.map((line) => stroke(line, 1.8)),
        officials.map((line) => stroke(line, 1.2)),
        [...main]
          .reverse()
          .map((line) => [stroke(line, 2.6), Plot.dot(line.rows, { ...place, fill: line.colour, r: 3 })]),
        officials.map((line) => Plot.dot(line.rows, { ...place, stroke: line.colour, strokeWidth: 2, r: 5 })),
        tip(
          points,
          { ...place, title: (row) => `${row.name}\n${monthLabel(row.date)}: ${persons(row.population)}` },
          Plot.pointer,
        ),
      ]
        .flat(2)
        .filter(Boolean),
    }),
  });
}

function totalsTable(rows, outlook, caption) {
  const words = WORDS.population;
  if (!rows.length) return null;
  const columns = [
    { title: words.date, show: (row) => monthLabel(row.date) },
    !caption && {
      title: WORDS.basis.title,
      style: "text",
      show: (row) => WORDS.basis[row.is_projected ? "projected" : "observed"],
    },
    numberColumn(words.total, "population"),
    rows.some((row) => row.lower_80 !== null) && {
      title: words.interval_column,
      show: (row) => rangeLabel(row.lower_80, row.upper_80),
    },
    numberColumn(words.children, "children"),
    numberColumn(words.working, "working"),
    numberColumn(words.elderly, "elderly"),
    numberColumn(words.share, "share", 1),
  ];
  return table(rows, columns.filter(Boolean), { caption, isMarked: (row) => row.date === outlook.end_date });
}

const variantName = ({ method, scenario }) =>
  scenario === "baseline" ? label("methods", method) : label("scenarios", scenario);

function variantWarnings(variants) {
  const warned = d3.groups(
    variants.filter((variant) => variant.warning),
    (variant) => variant.warning,
  );
  return warned.map(([warning, group]) => warningNotice(warning, group.map(variantName).join(WORDS.separator)));
}

function variantsTable(ahead, variants) {
  const words = WORDS.population;
  const columns = [
    { title: words.date, show: (step) => monthLabel(ahead[step].date) },
    { title: words.projected, show: (step) => figure(ahead[step].population) },
    ...d3
      .sort(variants, (variant) => variant.scenario === "baseline")
      .map((variant) => ({
        title: marked(variantName(variant), variant.warning),
        style: "loose",
        show: (step) => figure(variant.populations[step]),
      })),
  ];
  return [
    table(d3.range(ahead.length), columns, { caption: words.variants }),
    variantWarnings(variants.filter((variant) => variant.scenario === "baseline")),
  ];
}

function officialTables({ area, series }, officials) {
  const words = WORDS.population;
  const compared = rowsOf(area, "official", series);
  return officials.map(({ series: official, name, rows }) => {
    const ours = (row) => compared.find((other) => other.date === row.date && other.official_series === official);
    const columns = [
      { title: words.date, show: (row) => monthLabel(row.date) },
      numberColumn(words.official, "population"),
      rows.some(ours) && { title: words.ours, show: (row) => figure(ours(row)?.population) },
      rows.some(ours) && { title: words.gap, show: (row) => signed(ours(row)?.gap_pct, 1) },
    ];
    return [
      table(rows, columns.filter(Boolean), { caption: name }),
      rows.some((row) => ours(row)?.is_interpolated) && note(words.interpolated),
    ];
  });
}

addSection("population", 10, populationSection);
