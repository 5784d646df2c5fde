// Tables of figures. A column has a `title`, a function `show` of the row and, if it sorts, a function `sort`.

const LONG_TABLE_ROWS = 25;

function table(rows, columns, { caption, isMarked = () => false } = {}) {
  const cell = (row, column, index) =>
    el(index ? "td" : "th", { scope: !index && "row", class: column.style ?? false }, column.show(row));
  const lines = new Map(
    rows.map((row) => [
      row,
      el(
        "tr",
        { class: isMarked(row) && "marked" },
        columns.map((c, i) => cell(row, c, i)),
      ),
    ]),
  );
  const body = el("tbody", {}, [...lines.values()]);
  const headings = columns.map((column, index) => {
    const title = column.sort
      ? el("button", { type: "button", onclick: () => sortBy(index) }, column.title)
      : column.title;
    return el("th", { scope: "col", class: column.style ?? false }, title);
  });

  function sortBy(index) {
    const isAscending = headings[index].ariaSort !== "ascending";
    for (const heading of headings) heading.ariaSort = null;
    headings[index].ariaSort = isAscending ? "ascending" : "descending";
    // Rows without a value go last, either way.
    const key = (row) => columns[index].sort(row) ?? undefined;
    const [known, unknown] = [
      rows.filter((row) => key(row) !== undefined),
      rows.filter((row) => key(row) === undefined),
    ];
    known.sort((a, b) => (isAscending ? d3.ascending : d3.descending)(key(a), key(b)));
    body.append(...[...known, ...unknown].map((row) => lines.get(row)));
  }

  const whole = el("table", {}, caption && el("caption", {}, caption), el("thead", {}, el("tr", {}, headings)), body);
  return el("div", { class: rows.length > LONG_TABLE_ROWS ? "scroll long" : "scroll", tabindex: 0 }, whole);
}

/** A column that shows one member of each row as a number. */
function numberColumn(title, member, digits = 0, format = figure) {
  return { title, show: (row) => format(row[member], digits) };
}

/** A chart's figures, folded away beneath it. */
const figuresOf = (...tables) => folded(WORDS.show_table, tables);
