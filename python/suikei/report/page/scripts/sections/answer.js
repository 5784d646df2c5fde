// The title, and the answer in plain sentences.

const REAL_DEMO_SERIES = "takei2021";

const SMALL_POPULATION = 1000;

const isSimulated = (view) => DATA.is_demo && view.series !== REAL_DEMO_SERIES;

function answerSection(view) {
  const { area, outlook } = view;
  const words = WORDS.answer;
  return el(
    "section",
    { id: "answer" },
    trail(area),
    el("h1", {}, fill(words.title, { name: area.name })),
    outlook && basisLine(view),
    area.detail === "full" && seriesOf(area).length > 1 && seriesChoice(view),
    DATA.is_demo && el("p", { class: "notice" }, isSimulated(view) ? WORDS.demo.simulated : WORDS.demo.real),
    outlook?.summed_from &&
      el("p", { class: "meta" }, fill(words.summed, { name: area.name, count: figure(outlook.summed_from) })),
    el(
      "div",
      { class: "answer" },
      (outlook ? sentences(view) : [words.nothing]).filter(Boolean).map((line) => paragraph(...[line].flat())),
    ),
    outlook?.warning && warningNotice(outlook.warning),
    outlook?.end_date && outlook.base_population && tiles(outlook),
    area.detail === "brief" && el("p", { class: "notice" }, fill(words.brief, area)),
  );
}

function trail(area) {
  const steps = [...area.ancestors];
  let above = AREAS.get(area.parent);
  for (let index = steps.length - 1; above; index--, above = AREAS.get(above.parent)) steps[index] = areaLink(above);
  return el(
    "p",
    { class: "trail" },
    steps.map((step) => [step, " › "]),
    fill(WORDS.answer.place, area),
  );
}

function basisLine({ series, outlook }) {
  const method = SERIES.get(series).headline_method;
  const parts = [
    fill(WORDS.answer.series, { series: seriesLabel(series) }),
    fill(WORDS.answer.base_date, { date: dateLabel(outlook.base_date) }),
    method && outlook.end_date && fill(WORDS.answer.method, { method: label("methods", method) }),
  ];
  return el("p", { class: "meta" }, parts.filter(Boolean).join(WORDS.separator));
}

function seriesChoice({ area, series }) {
  const option = (name) => el("option", { value: name, selected: name === series }, seriesLabel(name));
  const onchange = (event) => (location.hash = new URLSearchParams({ area: area.code, series: event.target.value }));
  const choice = el("select", { id: "series", onchange }, seriesOf(area).map(option));
  return el("p", { class: "meta screen-only" }, el("label", {}, WORDS.answer.choose_series, choice));
}

function sentences({ area, series, outlook }) {
  const words = WORDS.answer;
  const values = {
    name: area.name,
    base_year: yearOf(outlook.base_date),
    base: figure(outlook.base_population),
    base_share: percent(outlook.base_share),
  };
  if (!outlook.base_population) return [fill(words.empty, values)];
  if (!outlook.end_date)
    return [fill(words.count_only, values), outlook.base_share !== null && fill(words.share_only, values)];
  Object.assign(values, {
    year: yearOf(outlook.end_date),
    population: figure(outlook.population),
    change: percent(Math.abs(outlook.change_pct)),
    lower: figure(outlook.lower_80),
    upper: figure(outlook.upper_80),
    share: percent(outlook.share),
    period: periodLabel(outlook.peak_from, outlook.peak_to),
    deaths: few(outlook.peak_deaths),
  });
  const direction = ["falls", "holds", "rises"][Math.sign(outlook.change_pct) + 1];
  const range = [fill(words.interval, values), outlook.base_population < SMALL_POPULATION && words.small];
  return [
    fill(words[direction], values),
    SERIES.get(series).is_official ? words.official : range,
    officialSentence(area, series, outlook),
    outlook.share !== null && fill(words.share, values),
    outlook.peak_deaths > 0 && fill(words.peak[outlook.peak_timing], values),
  ];
}

/** The latest official projection, at its date nearest to that of the answer. */
function officialSentence(area, series, outlook) {
  const [official] = officialsOf(area, series);
  const ahead = rowsOf(area, "totals", official).filter((row) => row.is_projected && row.date > outlook.base_date);
  const row = d3.least(ahead, ({ date }) => Math.abs(new Date(date) - new Date(outlook.end_date)));
  if (!row) return null;
  const ours = rowsOf(area, "official", series).find(
    (other) => other.official_series === official && other.date === row.date,
  );
  return [
    fill(WORDS.answer.beside_official, {
      series: seriesLabel(official),
      year: yearOf(row.date),
      population: figure(row.population),
    }),
    ours && row.date !== outlook.end_date && fill(WORDS.answer.same_date, { population: figure(ours.population) }),
  ];
}

function tiles(outlook) {
  const words = WORDS.answer.tiles;
  const years = { base_year: yearOf(outlook.base_date), year: yearOf(outlook.end_date) };
  const tile = (key, value) =>
    el("div", {}, el("dt", {}, fill(words[key], years)), el("dd", { id: `tile-${key}` }, value));
  return el(
    "dl",
    { class: "tiles" },
    tile("base", persons(outlook.base_population)),
    tile("population", persons(outlook.population)),
    outlook.change_pct !== null && tile("change", `${signed(outlook.change_pct, 1)}%`),
    outlook.share !== null && tile("share", percent(outlook.share)),
  );
}
