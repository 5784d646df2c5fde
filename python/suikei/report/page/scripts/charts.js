// What all charts share: colours, frame, legend, and redrawing at the width of the screen or the paper.

// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = {
  ink: "#1c2530",
  grey: "#8a949e",
  pale: "#e9edf1",
  blue: "#0072b2",
  sky: "#56b4e9",
  green: "#009e73",
  orange: "#e69f00",
  red: "#d55e00",
  purple: "#cc79a7",
  yellow: "#f0e442",
  band: "#cfe4f2",
};
const PAPER_WIDTH = 680;
const NARROW_WIDTH = 520;
const LEAST_WIDTH = 240;
const painters = new WeakMap();

/** `keys` are the legend's entries, as [shape, colour, text, dashes]. `options` gives Plot's options for a width. */
function chart({ title, description, keys, options }) {
  const frame = el("div", { class: "chart" });
  painters.set(frame, (width, isPaper) => {
    const style = { fontSize: isPaper || width < NARROW_WIDTH ? "11px" : "13px", fontFamily: "inherit" };
    const height = Math.round(Math.min(380, Math.max(260, 0.4 * width)));
    const margins = { marginLeft: 66, marginRight: 18, marginTop: 28, marginBottom: 32 };
    const drawing = Plot.plot({ width, height, style, ...margins, ariaLabel: description ?? title, ...options(width) });
    drawing.setAttribute("role", "img");
    frame.replaceChildren(drawing);
  });
  return el("figure", {}, title && el("h3", {}, title), frame, legend(keys));
}

function legend(keys) {
  const swatch = (shape, colour, dashes) => {
    if (shape !== "line") return el("i", { class: shape, style: `color: ${colour}` });
    const drawing = d3.create("svg").attr("viewBox", "0 -2 28 4");
    drawing
      .append("path")
      .attr("d", "M0,0H28")
      .attr("stroke", colour)
      .attr("stroke-width", 2.5)
      .attr("stroke-dasharray", dashes);
    return drawing.node();
  };
  const entry = ([shape, colour, text, dashes]) => el("li", {}, swatch(shape, colour, dashes), text);
  return el("ul", { class: "legend" }, keys.filter(Boolean).map(entry));
}

function drawCharts(root, isPaper = false) {
  for (const frame of root.querySelectorAll(".chart")) {
    const onPaper = frame.closest(".pair") ? PAPER_WIDTH / 2 - 10 : PAPER_WIDTH;
    painters.get(frame)(isPaper ? onPaper : Math.max(frame.clientWidth, LEAST_WIDTH), isPaper);
  }
}

const valueAxis = (title, more = {}) => ({
  label: title,
  labelArrow: "none",
  labelAnchor: "top",
  grid: true,
  nice: true,
  ticks: 6,
  tickSize: 0,
  ...more,
});

/** An axis of persons from zero, with whole numbers only. */
function personsAxis(title, largest) {
  const top = Math.max(1.08 * largest, 5);
  return valueAxis(title, { domain: [0, top], tickFormat: (value) => tickLabel(value, top) });
}

/** An axis of five-year periods, whose labels thin out as room runs short. */
function periodAxis(rows, width) {
  const every = Math.ceil((rows.length * 36) / (width - 84));
  const ticks = rows.map((row) => row.year_from).filter((_, index) => index % every === 0);
  const ends = new Map(rows.map((row) => [row.year_from, row.year_to]));
  const tickFormat = (from) => fill(WORDS.units.period_tick, { from, to: String(ends.get(from)).slice(2) });
  return { type: "band", label: null, padding: 0.25, tickSize: 0, ticks, tickFormat };
}

/** Says on which day periods start, which their years alone do not tell. */
const periodsNote = (rows) =>
  fill(WORDS.periods_start, { day: dateLabel(rows.at(-1).period_start, { month: "long", day: "numeric" }) });

const tip = (rows, channels, pointer = Plot.pointerX) => Plot.tip(rows, pointer({ fontSize: 12, ...channels }));
