// The searchable list of areas.

const MAX_MATCHES = 60;

function startPicker() {
  const [input, matches] = ["search", "matches"].map((id) => document.getElementById(id));
  const plain = (text) =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[ヶヵ]/g, "ケ");
  const entries = DATA.areas.filter(canOpen).map((area) => ({
    area,
    own: plain(`${area.name} ${area.code}`),
    whole: plain(`${area.ancestors.join("")}${area.name} ${area.code}`),
  }));
  let [found, active] = [[], 0];

  function search() {
    const terms = plain(input.value).split(/\s+/);
    const hits = entries.filter((entry) => terms.every((term) => entry.whole.includes(term)));
    const isExact = ({ area }) => [area.code, area.name].map(plain).includes(terms.join(" ").trim());
    found = d3.sort(
      hits,
      (entry) => !isExact(entry),
      (entry) => !entry.own.includes(terms.at(-1)),
      (entry) => entry.area.ancestors.length,
    );
    active = 0;
    open();
  }

  function open() {
    const option = ({ area }, index) =>
      el(
        "li",
        {
          id: `match-${index}`,
          role: "option",
          "aria-selected": String(index === active),
          onclick: () => choose(area),
        },
        area.name,
        el("small", {}, `${area.ancestors.at(-1) ?? ""} ${area.code}`),
      );
    const more = found.length - MAX_MATCHES;
    const remark = found.length
      ? more > 0 && fill(WORDS.toolbar.more, { count: figure(more) })
      : WORDS.toolbar.no_match;
    matches.replaceChildren(
      ...found.slice(0, MAX_MATCHES).map(option),
      ...(remark ? [el("li", { class: "note" }, remark)] : []),
    );
    setOpen(true);
    input.setAttribute("aria-activedescendant", `match-${active}`);
    matches.children[active].scrollIntoView({ block: "nearest" });
  }

  function setOpen(isOpen) {
    matches.hidden = !isOpen;
    input.ariaExpanded = String(isOpen);
  }

  function choose(area) {
    input.value = "";
    input.blur();
    location.hash = addressOf(area);
  }

  function onKey(event) {
    // While Japanese is being typed, these keys belong to the input method.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === "Escape") input.blur();
    if (event.key === "Enter" && found[active]) choose(found[active].area);
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) {
      event.preventDefault();
      active = Math.max(0, Math.min(active + by, Math.min(found.length, MAX_MATCHES) - 1));
      open();
    }
  }

  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  input.addEventListener("keydown", onKey);
  input.addEventListener("blur", () => setOpen(false));
  // Without this, the input would lose the focus and close the list before the click lands.
  matches.addEventListener("mousedown", (event) => event.preventDefault());
}
