// The six factors of change in the elderly population, as stacked bars with the net line.

const FACTOR_COLOURS = {
  national_entry: COLOURS.sky,
  national_deaths: "#b4bcc4",
  regional_entry: COLOURS.blue,
  death_structure: COLOURS.orange,
  death_survival: COLOURS.red,
  migration: COLOURS.green,
};

function elderlySection(view) {
  const words = WORDS.elderly;
  const { series, rows } = bestRows(view, "elderly");
  if (!rows.length) return null;
  const age = Number(DATA.settings.elderly_age);
  const values = { age, reference: rows[0].reference_name ?? NO_FIGURE };
  const factors = Object.keys(FACTOR_COLOURS).filter((factor) => rows.some((row) => row[factor] !== null));
  const name = (factor) => fill(words.factors[factor], values);
  const bars = rows.flatMap((row) => factors.map((factor) => ({ x: row.year_from, y: row[factor], factor })));
  const period = (row) => marked(periodLabel(row.year_from, row.year_to), row.warning);
  const warned = rows.filter((row) => row.warning);
  const firstProjected = rows.find((row) => row.is_projected);
  const net = { x: "year_from", y: "net" };
  const describe = (row) =>
    [period(row), ...[...factors, "net"].map((factor) => `${name(factor)}: ${signed(row[factor], 2)}`)].join("\n");

  const drawing = chart({
    description: words.title,
    keys: [
      ...factors.map((factor) => ["box", FACTOR_COLOURS[factor], name(factor)]),
      ["line", COLOURS.ink, name("net")],
    ],
    options: (width) => ({
      marginLeft: 40,
      marginBottom: 38,
      x: periodAxis(rows, width),
      y: valueAxis(words.axis, { insetTop: 14 }),
      marks: [
        Plot.barY(
          bars.filter((bar) => bar.y !== null),
          { x: "x", y: "y", fill: (bar) => FACTOR_COLOURS[bar.factor], stroke: "#fff", strokeWidth: 0.5 },
        ),
        Plot.ruleY([0]),
        firstProjected
          ? Plot.text([firstProjected], { x: "year_from", frameAnchor: "top", text: () => words.from_here })
          : null,
        Plot.text(warned, { x: "year_from", frameAnchor: "top", text: () => WARNING_MARK, fontSize: 14 }),
        Plot.line(rows, { ...net, stroke: COLOURS.ink, strokeWidth: 2 }),
        Plot.dot(rows, { ...net, fill: "#fff", stroke: COLOURS.ink, r: 3.5 }),
        tip(rows, { ...net, title: describe, lineWidth: 40 }),
      ],
    }),
  });
  const columns = [
    { title: WORDS.period, show: period },
    ...[...factors, "net"].map((factor) => ({ ...numberColumn(name(factor), factor, 2, signed), style: "loose" })),
    numberColumn(words.net_persons, "net_persons", 0, signed),
  ];
  return [
    paragraph(fill(words.lead, values)),
    drawing,
    ...warned.map((row) =>
      el(
        "p",
        { class: row.warning === "local_disaster" ? "notice warning" : "note" },
        `${WARNING_MARK} `,
        fill(words.warnings[row.warning], { period: periodLabel(row.year_from, row.year_to) }),
      ),
    ),
    note(
      rows[0].is_reference ? words.is_reference : fill(words.explanation, values),
      rows.some((row) => row.migration === null)
        ? words.no_survival
        : rows.some((row) => !row.has_own_life_table) && words.borrowed_table,
      sourceLine(series),
    ),
    figuresOf(table(rows, columns, { caption: words.axis })),
  ];
}

addSection("elderly", 60, elderlySection);
