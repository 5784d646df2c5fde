// Building the page's elements. Strings always become text, never markup.

function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const paragraph = (...sentences) => el("p", {}, sentences.filter(Boolean).join(WORDS.space));
const note = (...sentences) => el("p", { class: "note" }, sentences.filter(Boolean).join(WORDS.space));
const list = (items) =>
  el(
    "ul",
    { class: "plain" },
    items.map((item) => el("li", {}, item)),
  );
/** Why a projection should not be taken at its word. `name` says which one, where a section shows several. */
const warningNotice = (warning, name) =>
  el("p", { class: "notice warning" }, `${WARNING_MARK} `, name && fill(WORDS.warnings.of, { name }), warningText(warning));
const warningText = (warning) => fill(WORDS.warnings[warning], { factor: Number(DATA.settings.plausible_growth) });
const marked = (text, warning) => (warning ? `${text} ${WARNING_MARK}` : text);
const sourceLine = (series) => fill(WORDS.drawn_from, { series: seriesLabel(series) });
const addressOf = (area) => `#${new URLSearchParams({ area: area.code })}`;
const areaLink = (area) => (canOpen(area) ? el("a", { href: addressOf(area) }, area.name) : area.name);

/** Something that is folded away until the reader asks for it. */
const folded = (title, ...content) => el("details", {}, el("summary", {}, title), content);

const SECTIONS = [];

/** `build` gives a section's content, null if its data is missing, or an empty list if it does not apply. */
function addSection(id, order, build) {
  SECTIONS.push({ id, order, build });
  SECTIONS.sort((one, other) => one.order - other.order);
}
