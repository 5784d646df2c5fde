// The end matter: findings about the data, sections that were left out, sources and credits.

function notesSection(view, missing) {
  const words = WORDS.notes;
  const part = (id, title, ...content) => el("div", { id, class: "keep" }, el("h3", {}, title), content);
  const isOursOnly = (id) => SERIES.get(view.series)?.is_official && ["ratios", "targets", "accuracy"].includes(id);
  const lacks = (id) => fill(isOursOnly(id) ? words.lacks_own : words.lacks, WORDS[id]);
  return el(
    "section",
    { id: "notes" },
    el("h2", {}, words.title),
    paragraph(words.caution),
    part("findings", WORDS.findings.title, findings(view)),
    missing.length && part("missing", words.missing, list(missing.map(lacks))),
    part("sources", WORDS.sources.title, sources(), note(fill(words.made_with, DATA), scopeLine())),
  );
}

function findings({ area, series }) {
  const words = WORDS.findings;
  const local = area ? [...new Set([series ?? "", ""])].flatMap((name) => rowsOf(area, "findings", name)) : [];
  const rows = [
    ...local.map((row) => ({ ...row, scope: "area" })),
    ...DATA.general_findings
      .filter((row) => row.series === null || row.series === series)
      .map((row) => ({ ...row, scope: "all" })),
  ];
  if (!rows.length) return note(words.none);
  const sorted = d3.sort(rows, (row) => row.severity !== "warning");
  const columns = [
    { title: words.kind, style: "wrap", show: (row) => own(WORDS.labels.findings, row.kind) ?? row.messages[0] },
    { title: words.severity, style: "text", show: (row) => words.severities[row.severity] },
    { title: words.scope, style: "text", show: (row) => words.scopes[row.scope] },
    numberColumn(words.count, "count"),
  ];
  const messages = folded(words.messages, el("div", { lang: "en" }, list(sorted.flatMap((row) => row.messages))));
  messages.classList.add("aside");
  return [table(sorted, columns, { isMarked: (row) => row.severity === "warning" }), messages];
}

function sources() {
  const words = WORDS.sources;
  const origins = [...new Set(DATA.areas.flatMap(seriesOf)), ...DATA.sources.map((source) => source.layout)];
  const credits = WORDS.credits.filter((credit) =>
    origins.some((origin) => credit.for.some((start) => origin.startsWith(start))),
  );
  const files = DATA.sources.flatMap((source) => source.files);
  const boundaries =
    DATA.boundaries &&
    fill(DATA.boundaries.is_official ? words.official_boundaries : words.boundaries, DATA.boundaries);
  const inputs = folded(fill(words.files, { count: figure(files.length) }), note(files.join(", ")));
  inputs.classList.add("aside");
  return [
    list(
      [
        DATA.is_demo && WORDS.demo.all,
        ...credits.map((credit) => credit.text),
        boundaries,
        words.processed,
        words.papers,
      ].filter(Boolean),
    ),
    inputs,
  ];
}

function scopeLine() {
  const { full, brief, left_out } = DATA.counts;
  return (
    brief + left_out > 0 &&
    fill(WORDS.notes.scope, { full: figure(full), brief: figure(brief), left_out: figure(left_out) })
  );
}
