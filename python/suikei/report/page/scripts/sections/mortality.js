// Raw and estimated probabilities of death, with intervals.

function mortalitySection({ area }) {
  const words = WORDS.mortality;
  const rows = rowsOf(area, "mortality");
  if (!rows.length) return null;
  const age = (row) => ageLabel(row.age_from, row.age_to === null);
  const largest = d3.max(rows.flatMap((row) => [row.upper_95, row.raw_rate]));

  const chartOf = ([sex, cohorts]) =>
    chart({
      title: label("sexes", sex),
      keys: [
        ["ring", COLOURS.red, words.raw],
        ["dot", COLOURS.blue, words.estimated],
        ["box", COLOURS.band, words.interval],
      ],
      options: () => ({
        height: 250,
        marginLeft: 36,
        marginBottom: 42,
        x: { type: "point", label: words.age_axis, tickFormat: "d" },
        y: valueAxis(words.axis, { domain: [0, largest || 1] }),
        marks: [
          Plot.ruleY([0]),
          Plot.ruleX(cohorts, { x: "age_from", y1: "lower_95", y2: "upper_95", stroke: COLOURS.band, strokeWidth: 12 }),
          Plot.dot(cohorts, { x: "age_from", y: "estimated_rate", fill: COLOURS.blue, r: 3 }),
          Plot.dot(cohorts, { x: "age_from", y: "raw_rate", stroke: COLOURS.red, r: 4.5 }),
          tip(cohorts, {
            x: "age_from",
            y: "estimated_rate",
            title: (row) => `${age(row)}: ${figure(row.estimated_rate, 2)}%`,
          }),
        ],
      }),
    });
  const columns = [
    { title: words.age_axis, show: (row) => `${label("sexes", row.sex)} ${age(row)}` },
    numberColumn(words.population, "population"),
    numberColumn(words.deaths, "deaths"),
    numberColumn(`${words.raw}\n(%)`, "raw_rate", 2),
    numberColumn(`${words.estimated}\n(%)`, "estimated_rate", 2),
    { title: `${words.interval}\n(%)`, show: (row) => rangeLabel(row.lower_95, row.upper_95, 2) },
  ];
  const spot = rowsOf(area, "spots")[0]?.spot;
  return [
    paragraph(
      fill(words.lead, { from: dateLabel(rows[0].period_start), to: dateLabel(rows[0].last_day) }),
      words.spots[spot],
    ),
    el("div", { class: "pair" }, d3.groups(rows, (row) => row.sex).map(chartOf)),
    note(fill(WORDS.method_line, { method: label("mortality_methods", rows[0].method) })),
    figuresOf(table(rows, columns)),
  ];
}

addSection("mortality", 80, mortalitySection);
