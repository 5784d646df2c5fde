// Maps of population change, the peak of deaths and hot spots.

const CHANGE_LIMITS = [-60, -50, -40, -30, -20, -10, 0];
const CHANGE_COLOURS = ["#7f2704", "#b53b02", "#e2560a", "#fb8836", "#fdb271", "#fdd7b1", "#fff3e7", "#4393c3"];
const SPOT_COLOURS = { hot: COLOURS.red, cold: COLOURS.blue, none: "#f7f0d8" };
const MAP_INSET = 16;
const NAME_SIZE = 10;
const MAX_NAMES = 25;
// A map of more areas than this takes the full width, and has no names.
const CROWDED = 300;

const outlineOf = (area) => own(DATA.outlines, area.code);
const drawnBelow = (area) => childrenOf(area).flatMap((child) => (outlineOf(child) ? [child] : drawnBelow(child)));

function mapsSection(view) {
  const words = WORDS.maps;
  const below = drawnBelow(view.area);
  const areas = below.length || !outlineOf(view.area) ? below : FAMILIES.get(view.area.parent).filter(outlineOf);
  const series = sharedSeries(areas, view.series);
  if (series === undefined) return null;
  const features = areas.map((area) => featureOf(area, series));
  const framed = mainland(features, view.area);
  const isTabled = areas.every((area) => area.parent === view.area.code);
  const [change, peak, spots] = [changeTheme, peakTheme, spotTheme].map((theme) => theme(features));
  const themes = [change, peak, spots].filter(Boolean);
  if (!themes.length) return null;
  return [
    el(
      "div",
      { class: themes.length > 1 && features.length <= CROWDED ? "map pair" : "map" },
      themes.map((theme) => mapOf(theme, features, framed, view.area)),
    ),
    note(
      !below.length && fill(words.outlined, view.area),
      framed.length < features.length && words.cropped,
      isTabled && words.see_table,
      sourceLine(series),
      !peak && words.no_peak,
      !spots && words.no_spots,
    ),
    !isTabled && figuresOf(comparisonTable(areas, series)),
  ];
}

function featureOf(area, series) {
  const ring = (flat) =>
    d3.range(0, flat.length + 1, 2).map((at) => [flat[at % flat.length], flat[(at + 1) % flat.length]]);
  const coordinates = outlineOf(area).map(ring);
  const main = d3.greatest(coordinates, (points) => Math.abs(d3.polygonArea(points)));
  const properties = { area, ...outlookOf(area, series), spot: rowsOf(area, "spots")[0]?.spot };
  return { type: "Feature", geometry: { type: "Polygon", coordinates }, properties, main };
}

/** The features to frame. Far islands, such as Tokyo's, would leave the rest too small to read. */
function mainland(features, chosen) {
  const centre = [0, 1].map((axis) => d3.median(features, (feature) => feature.main[0][axis]));
  const distance = (feature) => Math.hypot(feature.main[0][0] - centre[0], feature.main[0][1] - centre[1]);
  const reach = 3 * d3.quantile(features, 0.8, distance);
  return features.filter(
    (feature) => features.length < 10 || distance(feature) <= reach || feature.properties.area === chosen,
  );
}

// A theme has a title, classes as [colour, text], and for an area's figures a class (or none) and a text.

function changeTheme(features) {
  const sample = features.find((feature) => feature.properties.end_date)?.properties;
  if (!sample) return null;
  const words = WORDS.maps;
  const text = (index) => {
    const [low, high] = [CHANGE_LIMITS[index], CHANGE_LIMITS[index - 1]].map((limit) => Math.abs(limit));
    return index === CHANGE_LIMITS.length ? words.growth : fill(index ? words.fall : words.steep_fall, { low, high });
  };
  return {
    title: fill(words.change, { period: periodLabel(yearOf(sample.base_date), yearOf(sample.end_date)) }),
    classes: CHANGE_COLOURS.map((colour, index) => [colour, text(index)]),
    classOf: (row) => (Number.isFinite(row.change_pct) ? d3.bisectRight(CHANGE_LIMITS, row.change_pct) : -1),
    textOf: (row) => `${signed(row.change_pct, 1)}%`,
  };
}

function peakTheme(features) {
  const textOf = (row) => (row.peak_deaths ? periodLabel(row.peak_from, row.peak_to) : undefined);
  const periods = d3.sort(new Set(features.map((feature) => textOf(feature.properties)))).filter(Boolean);
  return (
    periods.length && {
      title: WORDS.maps.peak,
      classes: periods.map((text, index) => [
        d3.interpolateViridis(1 - (index / Math.max(periods.length - 1, 1)) * 0.9),
        text,
      ]),
      classOf: (row) => periods.indexOf(textOf(row)),
      textOf,
    }
  );
}

function spotTheme(features) {
  const kinds = Object.keys(SPOT_COLOURS);
  return (
    features.some((feature) => feature.properties.spot) && {
      title: WORDS.maps.spots,
      classes: kinds.map((kind) => [SPOT_COLOURS[kind], WORDS.maps.spot_kinds[kind]]),
      classOf: (row) => kinds.indexOf(row.spot),
      textOf: (row) => WORDS.maps.spot_kinds[row.spot],
    }
  );
}

/** The chosen area's name and those of the most populous, as long as they do not touch. */
function placeNames(features, chosen, scale) {
  const placed = [];
  for (const { properties, main } of d3.sort(
    features,
    (f) => f.properties.area !== chosen,
    (f) => -(f.properties.base_population ?? 0),
  )) {
    const [x, middle] = d3.polygonCentroid(main);
    const [top, bottom] = d3.extent(main, (point) => point[1]);
    const wouldHideChosen = properties.area === chosen && scale * (bottom - top) < 3 * NAME_SIZE;
    const y = wouldHideChosen ? top - (0.8 * NAME_SIZE) / scale : middle;
    const { name } = properties.area;
    const reach = (NAME_SIZE * d3.sum(name, (letter) => (letter > "\u2e80" ? 1 : 0.6))) / 2 + 3;
    const touches = (other) =>
      scale * Math.abs(x - other.x) < reach + other.reach && scale * Math.abs(y - other.y) < 1.8 * NAME_SIZE;
    if (Number.isFinite(x) && !placed.some(touches)) placed.push({ x, y, name, reach });
    if (placed.length === MAX_NAMES) break;
  }
  return placed;
}

function mapOf(theme, features, framed, chosen) {
  const classOf = ({ properties }) => theme.classes[theme.classOf(properties)];
  const domain = { type: "MultiPoint", coordinates: framed.flatMap((feature) => feature.main) };
  const [[left, top], [right, bottom]] = d3.geoPath().bounds(domain);
  const heightAt = (width) =>
    Math.round(Math.min(620, width * 1.2, Math.max(width * 0.6, (width * (bottom - top)) / (right - left))));
  const scaleAt = (width) =>
    Math.min((width - 2 * MAP_INSET) / (right - left), (heightAt(width) - 2 * MAP_INSET) / (bottom - top));
  return chart({
    title: theme.title,
    keys: [...theme.classes, ...(features.every(classOf) ? [] : [[COLOURS.pale, WORDS.maps.no_figure]])].map((key) => [
      "box",
      ...key,
    ]),
    options: (width) => ({
      height: heightAt(width),
      marginLeft: 0,
      marginRight: 0,
      marginTop: 0,
      marginBottom: 0,
      projection: { type: "identity", domain, inset: MAP_INSET, clip: false },
      marks: [
        Plot.geo(features, {
          fill: (feature) => classOf(feature)?.[0] ?? COLOURS.pale,
          stroke: "#2b2b2b",
          strokeWidth: features.length > CROWDED ? 0.1 : 0.5,
          href: ({ properties }) => (canOpen(properties.area) ? addressOf(properties.area) : null),
          title: (feature) =>
            `${feature.properties.area.name}: ${classOf(feature) ? theme.textOf(feature.properties) : WORDS.maps.no_figure}`,
        }),
        [
          ["#fff", 5],
          ["#000", 2.5],
        ].map(([stroke, strokeWidth]) =>
          Plot.geo(
            features.filter((feature) => feature.properties.area === chosen),
            { stroke, strokeWidth },
          ),
        ),
        Plot.text(features.length > CROWDED ? [] : placeNames(framed, chosen, scaleAt(width)), {
          x: "x",
          y: "y",
          text: "name",
          fontSize: NAME_SIZE,
          fill: COLOURS.ink,
          stroke: "#fff",
          strokeWidth: 2.5,
        }),
      ],
    }),
  });
}

addSection("maps", 110, mapsSection);
