// Households, and every other demand that follows from people: counted and projected.

function demandSection(view) {
  const { series, rows } = bestRows(view, "demand");
  if (!rows.length) return null;
  const outlook = outlookOf(view.area, series);
  return [
    outlook.warning && warningNotice(outlook.warning),
    d3.groups(rows, (row) => row.measure).map(([measure, line]) => measurePart(view.area, series, measure, line)),
    note(WORDS.demand.explanation, sourceLine(series)),
  ];
}

function measurePart(area, series, measure, rows) {
  const words = WORDS.demand;
  const name = label("measures", measure);
  const ahead = rows.filter((row) => row.horizon_years !== null);
  const base = ahead[0];
  const end = ahead.findLast((row) => row.date <= outlookOf(area, series).end_date) ?? ahead.at(-1);
  const peak = d3.greatest(ahead, (row) => row.value);
  const values = {
    name,
    base_year: yearOf(base.date),
    base: few(base.value),
    base_size: figure(base.household_size, 2),
    year: yearOf(end.date),
    value: few(end.value),
    size: figure(end.household_size, 2),
    peak_year: yearOf(peak.date),
    peak: few(peak.value),
  };
  const tested = DATA.demand_accuracy.find(
    (row) => row.series === series && row.measure === measure && row.level === area.level,
  );
  const columns = [
    { title: WORDS.population.date, show: (row) => monthLabel(row.date) },
    { title: WORDS.basis.title, style: "text", show: (row) => WORDS.basis[row.is_projected ? "projected" : "observed"] },
    { title: name, show: (row) => few(row.value) },
    { title: WORDS.population.interval_column, show: (row) => rangeLabel(row.lower_80, row.upper_80) },
    base.household_size !== null && numberColumn(words.size, "household_size", 2),
  ];
  return [
    el("h3", {}, name),
    paragraph(
      fill(words.change, values),
      peak !== base && peak !== ahead.at(-1) && fill(words.peak, values),
      base.household_size !== null && end.household_size !== null && fill(words.size_change, values),
    ),
    demandChart(name, rows, ahead),
    note(
      words.levels[base.level_source],
      tested &&
        fill(words.tested, { ...tested, level: label("levels", area.level), error: percent(tested.medape_pct) }),
    ),
    figuresOf(table(rows, columns.filter(Boolean), { isMarked: (row) => row === end })),
  ];
}

function demandChart(name, rows, ahead) {
  const words = WORDS.population;
  const counted = rows.filter((row) => !row.is_projected);
  const place = { x: (row) => new Date(row.date), y: "value" };
  const line = (points, colour) => [
    Plot.line(points, { ...place, stroke: colour, strokeWidth: 2.6 }),
    Plot.dot(points, { ...place, fill: colour, r: 2.5 }),
  ];
  return chart({
    description: name,
    keys: [
      counted.length && ["line", COLOURS.ink, words.observed],
      ["line", COLOURS.blue, words.projected],
      ["box", COLOURS.band, words.interval],
    ],
    options: (width) => ({
      height: 260,
      x: { type: "utc", label: null, inset: 8, ticks: width / 100, tickFormat: "%Y" },
      y: personsAxis(
        null,
        d3.max(rows, (row) => row.upper_80 ?? row.value),
      ),
      marks: [
        Plot.areaY(ahead, {
          x: place.x,
          y1: (row) => row.lower_80 ?? row.value,
          y2: (row) => row.upper_80 ?? row.value,
          fill: COLOURS.band,
        }),
        Plot.ruleY([0]),
        ...line(ahead, COLOURS.blue),
        ...line(counted, COLOURS.ink),
        tip(rows, { ...place, title: (row) => `${monthLabel(row.date)}: ${few(row.value)}` }),
      ],
    }),
  });
}

addSection("demand", 35, demandSection);
