// The areas directly below, in a table that sorts.

function childrenSection({ area, series }) {
  const words = WORDS.children;
  const children = childrenOf(area).filter((child) => canOpen(child) && seriesOf(child).length);
  const leftOut = area.child_count - children.length;
  const absent = leftOut > 0 && note(fill(words.left_out, { count: figure(leftOut), code: area.code }));
  if (!children.length) return absent ? [absent] : [];
  const shared = sharedSeries(children, series);
  return [
    el("p", { class: "note screen-only" }, words.how_to_sort),
    comparisonTable(children, shared),
    note(sourceLine(shared), children.some((child) => outlookOf(child, shared)?.warning) && WORDS.warnings.in_table),
    absent,
  ];
}

function comparisonTable(areas, series) {
  const words = WORDS.children;
  const rows = areas.map((area) => ({ area, ...outlookOf(area, series), spot: rowsOf(area, "spots")[0]?.spot }));
  const usual = (member) => d3.mode(rows, (row) => row[member]);
  const years = { base_year: yearOf(usual("base_date")), year: usual("end_date") && yearOf(usual("end_date")) };
  const column = (member, show) =>
    rows.some((row) => (row[member] ?? null) !== null) && {
      title: fill(words[member], years),
      sort: (row) => row[member],
      show,
    };
  const number = (member, digits, format = figure) => column(member, (row) => format(row[member], digits));
  const columns = [
    { title: words.area, sort: (row) => row.area.code, show: (row) => areaLink(row.area) },
    number("base_population"),
    column("population", (row) => marked(figure(row.population), row.warning)),
    number("change_pct", 1, signed),
    number("base_share", 1),
    number("share", 1),
    column("peak_from", (row) => (row.peak_deaths ? periodLabel(row.peak_from, row.peak_to) : NO_FIGURE)),
    column("spot", (row) => words.spots[row.spot] ?? NO_FIGURE),
  ];
  return table(rows, columns.filter(Boolean));
}

addSection("children", 120, childrenSection);
