// Shows the area that the address names, and keeps the charts fitted to the screen or the paper.

const report = document.getElementById("report");
const allTables = document.getElementById("all-tables");

function currentView() {
  const address = new URLSearchParams(location.hash.slice(1));
  const area = [address.get("area"), DATA.start].map((code) => AREAS.get(code)).find(canOpen);
  if (!area) return {};
  const series = [address.get("series"), ...seriesOf(area)].find((name) => rowsOf(area, "totals", name).length);
  return { area, series, outlook: outlookOf(area, series) };
}

function areaPage(view) {
  const built = SECTIONS.map(({ id, build }) => ({ id, content: build(view) }));
  const shown = built.filter(({ content }) => content?.length);
  const missing = view.area.detail === "full" ? built.filter(({ content }) => !content).map(({ id }) => id) : [];
  return [
    answerSection(view),
    shown.map(({ id, content }) => el("section", { id }, el("h2", {}, WORDS[id].title), content)),
    notesSection(view, missing),
  ];
}

function emptyPage() {
  const answer = el("div", { class: "answer" }, paragraph(WORDS.answer.no_areas));
  return [
    el("h1", {}, WORDS.title),
    answer,
    notesSection(
      {},
      SECTIONS.map(({ id }) => id).filter((id) => WORDS[id].needs),
    ),
  ];
}

function showPage() {
  const view = currentView();
  report.replaceChildren(...(view.area ? areaPage(view) : emptyPage()).flat());
  document.title = report.querySelector("h1").textContent;
  const running = isSimulated(view) ? `${document.title}${WORDS.separator}${WORDS.demo.label}` : document.title;
  document.documentElement.style.setProperty("--running-title", JSON.stringify(running));
  unfoldTables();
  drawCharts(report);
}

function unfoldTables() {
  for (const details of report.querySelectorAll("details:not(.aside)")) details.open = allTables.checked;
}

startPicker();
showPage();
let drawnWidth = report.clientWidth;
addEventListener("resize", () => {
  // A phone also fires this when its address bar slides away.
  if (report.clientWidth !== drawnWidth && !matchMedia("print").matches) drawCharts(report);
  drawnWidth = report.clientWidth;
});
addEventListener("hashchange", () => {
  showPage();
  scrollTo(0, 0);
});
addEventListener("beforeprint", () => drawCharts(report, true));
addEventListener("afterprint", () => drawCharts(report));
allTables.addEventListener("change", unfoldTables);
document.getElementById("print").addEventListener("click", () => print());
