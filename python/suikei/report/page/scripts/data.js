// The figures embedded in the page, and ways to look them up.

const DATA = JSON.parse(document.getElementById("data").textContent);
const AREAS = new Map(DATA.areas.map((area) => [area.code, area]));
const SERIES = new Map(DATA.series.map((series) => [series.series, series]));
const FAMILIES = d3.group(DATA.areas, (area) => area.parent);

/** A member of an object whose keys may come from users' files. */
const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);

/** The area's rows of a table, as objects. Tables that belong to no series are under "". */
function rowsOf(area, table, series = "") {
  const rows = own(area.rows[table], series) ?? [];
  return rows.map((row) => Object.fromEntries(DATA.columns[table].map((name, index) => [name, row[index]])));
}

const outlookOf = (area, series) => rowsOf(area, "outlook", series)[0];
const childrenOf = (area) => FAMILIES.get(area.code) ?? [];
const canOpen = (area) => area !== undefined && area.detail !== "neighbour";

/** The area's series, best first. */
const seriesOf = (area) =>
  d3.sort(Object.keys(area.rows.outlook ?? {}), (series) => outlookOf(area, series).preference);

/** The area's official projections other than the series shown, best first. */
const officialsOf = (area, shown) =>
  seriesOf(area).filter(
    (name) => name !== shown && SERIES.get(name).is_official && rowsOf(area, "totals", name).length,
  );

/** The rows of the chosen series or, if it has none, of the best series that has some. */
function bestRows(view, table) {
  const series = [view.series, ...seriesOf(view.area)].find((name) => rowsOf(view.area, table, name).length);
  return { series, rows: series === undefined ? [] : rowsOf(view.area, table, series) };
}

/** One series in which to compare areas: the chosen one if most of them have it, else their usual best. */
function sharedSeries(areas, chosen) {
  if (2 * areas.filter((area) => outlookOf(area, chosen)).length > areas.length) return chosen;
  return d3.mode(areas, (area) => seriesOf(area)[0]);
}
