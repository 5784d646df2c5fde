// Cohort change ratios against those of the parent area.

function ratiosSection({ area, series }) {
  const words = WORDS.ratios;
  const sexes = rowsOf(area, "ratios", series);
  if (!sexes.length) return null;
  const lines = [
    { member: "own", name: area.name, colour: COLOURS.blue },
    sexes[0].parent && { member: "parent", name: area.ancestors.at(-1), colour: COLOURS.orange, dashes: "6 4" },
  ].filter(Boolean);
  const steps = sexes[0].own.length;
  const ageAt = (index) => ageLabel(5 * index + 5, index === steps - 1);
  const largest = d3.max(sexes.flatMap((row) => [...row.own, ...(row.parent ?? [])]));
  const x = (_, index) => 5 * index + 5;

  const chartOf = (row) =>
    chart({
      title: label("sexes", row.sex),
      keys: lines.map((line) => ["line", line.colour, line.name, line.dashes]),
      options: () => ({
        height: 270,
        marginLeft: 36,
        marginBottom: 42,
        x: { label: words.age_axis, labelArrow: "none", labelAnchor: "center" },
        y: valueAxis(words.axis, { domain: [0, Math.max(1.2, largest)] }),
        marks: [
          Plot.ruleY([0, 1], { stroke: COLOURS.grey }),
          [...lines]
            .reverse()
            .map((line) =>
              Plot.lineY(row[line.member], { x, stroke: line.colour, strokeWidth: 2, strokeDasharray: line.dashes }),
            ),
          Plot.dotY(row.own, { x, fill: COLOURS.blue, r: 2.5 }),
          tip(row.own, { x, y: (ratio) => ratio, title: (ratio, index) => `${ageAt(index)}: ${figure(ratio, 2)}` }),
        ],
      }),
    });
  const columns = sexes.flatMap((row) =>
    lines.map((line) => ({
      title: `${label("sexes", row.sex)}\n${line.name}`,
      show: (index) => figure(row[line.member][index], 2),
    })),
  );
  return [
    paragraph(words.lead),
    el("div", { class: "pair" }, sexes.map(chartOf)),
    figuresOf(table(d3.range(steps), [{ title: words.age_axis, show: ageAt }, ...columns])),
  ];
}

addSection("ratios", 50, ratiosSection);
