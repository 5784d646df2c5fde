// Deaths by period, with the peak marked.

const ORIGIN_COLOURS = { registered: "#55616e", estimated: "#b4bcc4", projected: COLOURS.sky };

function deathsSection(view) {
  const words = WORDS.deaths;
  const { series, rows } = bestRows(view, "deaths");
  if (!rows.length) return null;
  const period = (row) => marked(periodLabel(row.year_from, row.year_to), row.warning);
  const peak = rows.filter((row) => row.is_peak && row.per_year > 0);
  const wasHigher = rows.some((row) => row.per_year > peak[0]?.per_year);
  const peakLabel = wasHigher ? words.later_peak : words.peak;
  const place = { x: "year_from", y: "per_year" };
  const origins = Object.keys(ORIGIN_COLOURS).filter((origin) => rows.some((row) => row.origin === origin));

  const drawing = chart({
    description: words.title,
    keys: origins.map((origin) => ["box", ORIGIN_COLOURS[origin], words.origins[origin]]),
    options: (width) => ({
      marginBottom: 38,
      height: width > PAPER_WIDTH ? 320 : 240,
      x: periodAxis(rows, width),
      y: {
        ...personsAxis(
          words.axis,
          d3.max(rows, (row) => row.per_year),
        ),
        insetTop: 20,
      },
      marks: [
        Plot.barY(rows, { ...place, fill: (row) => ORIGIN_COLOURS[row.origin] }),
        Plot.barY(peak, { ...place, fill: "none", stroke: COLOURS.ink, strokeWidth: 2 }),
        Plot.text(peak, {
          ...place,
          text: (row) => `${peakLabel}\n${few(row.per_year)}`,
          lineAnchor: "bottom",
          dy: -6,
          // Clear of the taller bar on its left.
          ...(wasHigher && { textAnchor: "start", dx: -8 }),
          fontWeight: 700,
          fill: COLOURS.ink,
          stroke: "#fff",
        }),
        Plot.ruleY([0]),
        tip(rows, {
          ...place,
          title: (row) => `${period(row)}: ${fill(WORDS.units.persons, { value: few(row.per_year) })}`,
        }),
      ],
    }),
  });
  const columns = [
    { title: WORDS.period, show: period },
    { title: WORDS.basis.title, style: "text", show: (row) => words.origins[row.origin] },
    numberColumn(words.in_period, "deaths"),
    numberColumn(words.per_year, "per_year", 0, few),
    numberColumn(words.crude_rate, "crude_rate", 1),
  ];
  const { warning } = rows.at(-1);
  const sentence = (row) =>
    fill(words.peak_sentence, { period: periodLabel(row.year_from, row.year_to), deaths: few(row.per_year) });
  return [
    peak.length > 0 && paragraph(sentence(peak[0])),
    warning && warningNotice(warning),
    drawing,
    note(
      periodsNote(rows),
      words.explanation,
      fill(WORDS.method_line, { method: label("methods", rows[0].method) }),
      sourceLine(series),
    ),
    figuresOf(table(rows, columns, { isMarked: (row) => row.is_peak })),
  ];
}

addSection("deaths", 70, deathsSection);
