// Wording and number formats. No other script holds a word that the reader sees.

const WORDS = DATA.wording;
const NO_FIGURE = "–";
const WARNING_MARK = "⚠";

const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

/** The label of a method, a scenario and so on. One that the user named keeps its name. */
const label = (group, key) => own(WORDS.labels[group], key) ?? key;

function seriesLabel(series) {
  return series.startsWith("districts_") ? WORDS.labels.series.districts : label("series", series);
}

function figure(value, digits = 0, signDisplay = "negative") {
  if (value === null || value === undefined) return NO_FIGURE;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay };
  return value.toLocaleString("en-US", options).replace("-", "−");
}

const signed = (value, digits = 0) => figure(value, digits, "exceptZero");
/** Deaths a year, which in a hamlet are too few for whole numbers. */
const few = (value) => figure(value, value < 10 ? 1 : 0);
const persons = (value) => fill(WORDS.units.persons, { value: figure(value) });
const percent = (value) => (value === null ? NO_FIGURE : `${figure(value, 1)}%`);
const yearOf = (date) => Number(date.slice(0, 4));
const yearLabel = (date) => fill(WORDS.units.year, { year: yearOf(date) });
const periodLabel = (from, to) => fill(WORDS.units.period, { from, to });
const rangeLabel = (low, high, digits = 0) =>
  low === null ? NO_FIGURE : fill(WORDS.units.range, { low: figure(low, digits), high: figure(high, digits) });

function dateLabel(date, parts = { dateStyle: "long" }) {
  return new Date(date).toLocaleDateString(WORDS.locale, { ...parts, timeZone: "UTC" });
}

const monthLabel = (date) => dateLabel(date, { year: "numeric", month: "short" });

const ageLabel = (from, isOpen) => fill(isOpen ? WORDS.units.open_age : WORDS.units.age, { from, to: from + 4 });

/** An axis tick: in full while it is short, then in 万 or millions. */
function tickLabel(value, largest) {
  const notation = largest >= WORDS.compact_from ? "compact" : "standard";
  return value.toLocaleString(WORDS.locale, { notation, maximumSignificantDigits: 4 }).replace("-", "−");
}
