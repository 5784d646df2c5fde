// Natural and social change a year, observed and then projected, as stacked bars with the net line.

const BALANCE_COLOURS = { natural_change: COLOURS.orange, net_migration: COLOURS.blue };
const signedFew = (value) => signed(value, Math.abs(value) < 10 ? 1 : 0);

function balanceSection(view) {
  const words = WORDS.balance;
  const { series, rows } = bestRows(view, "balance");
  if (!rows.length) return null;
  const parts = Object.keys(BALANCE_COLOURS);
  const isObserved = (row) => row.origin === "registered";
  const basis = (row) => WORDS.basis[isObserved(row) ? "observed" : "projected"];
  const period = (row) => marked(periodLabel(row.year_from, row.year_to), row.warning);
  const last = rows.findLast(isObserved);
  const next = rows.find((row) => !isObserved(row));
  const sentence = (text, row) =>
    row &&
    fill(text, {
      period: periodLabel(row.year_from, row.year_to),
      births: few(row.births),
      deaths: few(row.deaths),
      natural: signedFew(row.natural_change),
      social: signedFew(row.net_migration),
    });
  const bars = rows.flatMap((row) => parts.map((part) => ({ row, part, x: row.year_from, y: row[part] })));
  const largest = d3.max(rows, (row) => Math.abs(row.natural_change) + Math.abs(row.net_migration));
  const net = { x: "year_from", y: "net" };
  const describe = (row) =>
    [period(row), ...[...parts, "net"].map((part) => `${words[part]}: ${signedFew(row[part])}`)].join("\n");

  const drawing = chart({
    description: words.title,
    keys: [...parts.map((part) => ["box", BALANCE_COLOURS[part], words[part]]), ["line", COLOURS.ink, words.net]],
    options: (width) => ({
      marginBottom: 38,
      height: width > PAPER_WIDTH ? 320 : 240,
      x: periodAxis(rows, width),
      y: valueAxis(words.axis, { tickFormat: (value) => tickLabel(value, largest) }),
      marks: [
        Plot.barY(bars, {
          x: "x",
          y: "y",
          fill: (bar) => BALANCE_COLOURS[bar.part],
          fillOpacity: (bar) => (last && !isObserved(bar.row) ? 0.55 : 1),
        }),
        Plot.ruleY([0]),
        Plot.line(rows, { ...net, stroke: COLOURS.ink, strokeWidth: 2 }),
        Plot.dot(rows, { ...net, fill: "#fff", stroke: COLOURS.ink, r: 3.5 }),
        tip(rows, { ...net, title: describe }),
      ],
    }),
  });
  const columns = [
    { title: WORDS.period, show: period },
    { title: WORDS.basis.title, style: "text", show: basis },
    ...["births", "deaths"].map((member) => numberColumn(words[member], member, 0, few)),
    ...[...parts, "net"].map((member) => numberColumn(words[member], member, 0, signedFew)),
  ];
  return [
    paragraph(sentence(words.observed, last), sentence(words.projected, next)),
    next?.warning && warningNotice(next.warning),
    drawing,
    note(
      last ? words.paler : words.no_records,
      periodsNote(rows),
      words.explanation,
      next?.origin === "model_life_table" && words.model_life_table,
      fill(WORDS.method_line, { method: label("methods", rows[0].method) }),
      sourceLine(series),
    ),
    figuresOf(table(rows, columns, { caption: words.axis })),
  ];
}

addSection("balance", 30, balanceSection);
