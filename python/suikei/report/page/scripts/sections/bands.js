// Age bands year by year, for the area or a zone within it: the table that goes into a plan.

const PLAN_DATES = { counted: 3, projected: 6 };

function bandsSection(view) {
  // Years are what this section is for, so a series that has them goes before one that has not.
  const names = [view.series, ...seriesOf(view.area)].filter((name) => rowsOf(view.area, "bands", name).length);
  const isAsked = new URLSearchParams(location.hash.slice(1)).has("series");
  const hasYears = (name) => rowsOf(view.area, "bands", name)[0].ages.some(([from]) => from % 5);
  const series = (!isAsked && names.find(hasYears)) || names[0];
  if (series === undefined) return null;

  const words = WORDS.bands;
  const places = bandPlaces(view.area, series);
  const frame = el("div", {});
  const chosen = { place: places[0], scenario: "baseline", band: undefined };
  const choose = (change) => {
    const focused = frame.querySelector("select:focus")?.name;
    frame.replaceChildren(...bandViews(view.area, series, places, Object.assign(chosen, change), choose));
    if (!frame.isConnected) return;
    unfoldTables();
    drawCharts(frame);
    if (focused) frame.querySelector(`select[name=${focused}]`).focus();
  };
  choose({});
  return [frame, note(words.explanation, sourceLine(series))];
}

/** The area and the zones within it, each with its rows by scenario. */
function bandPlaces(area, series) {
  const zonesIn = (whole) => [
    ...rowsOf(whole, "bands", series).filter((row) => row.zoning),
    ...childrenOf(whole).flatMap(zonesIn),
  ];
  const rows = [...rowsOf(area, "bands", series).filter((row) => !row.zoning), ...zonesIn(area)];
  return d3
    .groups(rows, (row) => JSON.stringify([row.zoning, row.zone_code]))
    .map(([, runs]) => ({ ...runs[0], name: runs[0].zone_name ?? area.name, runs }));
}

function bandLabel(band, [from, to]) {
  const words = WORDS.bands;
  const [plain, pattern] =
    to === null
      ? [from ? `${from}+` : "all", from ? WORDS.units.open_age : words.all_ages]
      : from === to
        ? [`${from}`, words.one_age]
        : [`${from}-${to}`, WORDS.units.age];
  const ages = fill(pattern, { from, to });
  return band === plain ? ages : fill(words.named, { band, ages });
}

/** One band's figures by date. A what-if shares the baseline's counts. */
function bandLine(place, scenario, band, { dates, base_date }) {
  const run = place.runs.find((row) => row.scenario === scenario) ?? place;
  const at = (row, figures, index) => row[figures]?.[row.bands.indexOf(band)]?.[index] ?? null;
  return dates
    .map((date, index) => ({
      date,
      is_projected: date > base_date,
      people: at(date > base_date ? run : place, "people", index),
      baseline: at(place, "people", index),
      bounds: at(run, "bounds", index),
    }))
    .filter((row) => row.people !== null);
}

function bandViews(area, series, places, chosen, choose) {
  const words = WORDS.bands;
  const { place } = chosen;
  const calendar = DATA.band_dates.find((row) => row.series === series);
  const run = place.runs.find((row) => row.scenario === chosen.scenario) ?? place;
  const whatIf = run.scenario !== "baseline" && label("scenarios", run.scenario);
  const band = [chosen.band, "6-11", "75+", ...place.bands].find((name) => place.bands.includes(name));
  const nameOf = (name) => bandLabel(name, place.ages[place.bands.indexOf(name)]);
  const lineOf = (where, name) => ({ where, name, line: bandLine(where, run.scenario, name, calendar) });
  const { line } = lineOf(place, band);

  const picker = (name, options, current, text) =>
    options.length > 1 &&
    el(
      "label",
      {},
      `${words.choose[name]} `,
      el(
        "select",
        { name, onchange: (event) => choose({ [name]: options[event.target.selectedIndex] }) },
        options.map((option) => el("option", { selected: option === current }, text(option))),
      ),
    );
  const zones = places.filter((other) => other.zoning && (!place.zoning || other.zoning === place.zoning));
  const title = (...parts) => [...parts, whatIf].filter(Boolean).join(WORDS.separator);
  const scenarios = place.runs.map((row) => row.scenario);
  const scenarioLabel = (name) => (name === "baseline" ? WORDS.population.projected : label("scenarios", name));
  const bandRows = place.bands.map((name) => lineOf(place, name));
  return [
    el(
      "div",
      { class: "choices screen-only" },
      picker("place", places, place, (one) => (one.zoning ? `${one.zoning}${WORDS.separator}${one.name}` : one.name)),
      picker("band", place.bands, band, nameOf),
      picker("scenario", scenarios, run.scenario, scenarioLabel),
    ),
    run.warning && warningNotice(run.warning),
    place.areas_missing > 0 && el("p", { class: "notice" }, fill(words.areas_missing, place)),
    place.is_graduated && el("p", { class: "notice" }, words.graduated),
    bandChart(title(place.name, nameOf(band)), line, whatIf),
    planTables(title(place.name), words.band, bandRows, (row) => nameOf(row.name), (row) => row.name === band),
    d3.groups(zones, (zone) => zone.zoning).map(([zoning, members]) =>
      planTables(
        title(zoning, nameOf(band)),
        words.zone,
        members.map((zone) => lineOf(zone, band)),
        (row) => marked(row.where.name, row.where.warning),
        (row) => row.where === place,
      ),
    ),
    bandAccuracy(area, series, place, nameOf),
  ]
    .flat(Infinity)
    .filter(Boolean);
}

/** Lines down and dates across: the years of a plan, and every date folded beneath them. */
function planTables(caption, heading, rows, nameOf, isMarked) {
  const byDate = new Map(rows.flatMap((row) => row.line).map((cell) => [cell.date, cell]));
  const dates = d3.sort(byDate.values(), (cell) => cell.date);
  const dateTitle = new Set(dates.map((cell) => cell.date.slice(5, 7))).size > 1 ? monthLabel : yearLabel;
  const first = dates.findIndex((cell) => cell.is_projected);
  const columns = (shown) => [
    { title: heading, style: "wrap", show: nameOf },
    ...shown.map(({ date, is_projected }) => ({
      title: `${dateTitle(date)}\n${WORDS.basis[is_projected ? "projected" : "observed"]}`,
      style: is_projected ? undefined : "counted",
      show: (row) => figure(row.line.find((cell) => cell.date === date)?.people),
    })),
  ];
  const near = dates.slice(Math.max(first - PLAN_DATES.counted, 0), first + PLAN_DATES.projected);
  const all = folded(WORDS.bands.all_dates, table(rows, columns(dates), { isMarked }));
  all.classList.add("aside", "screen-only");
  return [table(rows, columns(near), { caption, isMarked }), near.length < dates.length && all];
}

function bandChart(title, line, whatIf) {
  const words = WORDS.population;
  const counted = line.filter((row) => !row.is_projected);
  const ahead = line.slice(Math.max(counted.length - 1, 0));
  const place = { x: (row) => new Date(row.date), y: "people" };
  const drawn = (points, colour) => [
    Plot.line(points, { ...place, stroke: colour, strokeWidth: 2.6 }),
    Plot.dot(points, { ...place, fill: colour, r: 2.5 }),
  ];
  const bound = (side) => (row) => row.bounds?.[side] ?? row.people;
  const interval = (row) => (row.bounds ? rangeLabel(...row.bounds) : NO_FIGURE);
  const figures = table(line, [
    { title: words.date, show: (row) => monthLabel(row.date) },
    { title: WORDS.basis.title, style: "text", show: (row) => WORDS.basis[row.is_projected ? "projected" : "observed"] },
    numberColumn(WORDS.bands.people, "people"),
    whatIf ? numberColumn(words.projected, "baseline") : { title: words.interval_column, show: interval },
  ]);
  const drawing = chart({
    title,
    keys: [
      ["line", COLOURS.ink, words.observed],
      ["line", COLOURS.blue, whatIf || words.projected],
      whatIf ? ["line", COLOURS.grey, words.projected, "4 3"] : ["box", COLOURS.band, words.interval],
    ],
    options: (width) => ({
      height: 260,
      x: { type: "utc", label: null, inset: 8, ticks: Math.min(width / 100, line.length), tickFormat: "%Y" },
      y: personsAxis(null, d3.max(line, (row) => Math.max(bound(1)(row), row.baseline))),
      marks: [
        whatIf
          ? Plot.line(ahead, { ...place, y: "baseline", stroke: COLOURS.grey, strokeWidth: 2, strokeDasharray: "4 3" })
          : Plot.areaY(ahead, { x: place.x, y1: bound(0), y2: bound(1), fill: COLOURS.band }),
        Plot.ruleY([0]),
        ...drawn(ahead, COLOURS.blue),
        ...drawn(counted, COLOURS.ink),
        tip(line, { ...place, title: (row) => `${monthLabel(row.date)}: ${figure(row.people)}` }),
      ],
    }),
  });
  return [drawing, figuresOf(figures)];
}

/** The backtests of places like this one: of its size if any were tested, and of its level or else the commonest. */
function bandAccuracy(area, series, place, nameOf) {
  const words = WORDS.bands;
  const size = place.size_class ?? outlookOf(area, series)?.size_class;
  const candidates = DATA.band_accuracy.filter(
    (row) => row.series === series && (place.zoning || row.level === area.level),
  );
  const [tested] = [size, "all"]
    .map((name) => d3.greatest(candidates.filter((row) => row.size_class === name), (row) => row.areas))
    .filter(Boolean);
  if (!tested) return note(words.untested);
  const errorOf = (band, years) =>
    tested.errors.find((_, index) => tested.bands[index] === band && tested.horizons[index] === years);
  const columns = d3.sort(new Set(tested.horizons)).map((horizon_years) => ({
    title: fill(WORDS.accuracy.years, { horizon_years }),
    show: (band) => figure(errorOf(band, horizon_years), 1),
  }));
  const values = { level: label("levels", tested.level), size: label("sizes", tested.size_class), areas: tested.areas };
  return [
    table(
      place.bands.filter((band) => tested.bands.includes(band)),
      [{ title: words.band, style: "wrap", show: nameOf }, ...columns],
      { caption: words.backtests },
    ),
    note(fill(words.tested, values)),
  ];
}

addSection("bands", 20, bandsSection);
