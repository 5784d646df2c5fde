// The age pyramid, which steps through the years against the outline of the base year.

function pyramidSection({ area, series, outlook }) {
  const words = WORDS.pyramid;
  const frames = rowsOf(area, "pyramid", series).filter((frame) => frame.male && frame.female);
  if (!frames.length) return null;
  if (!outlook.base_population) return [];
  const base = frames.find((frame) => frame.date === outlook.base_date) ?? frames[0];
  const scale = {
    groups: d3.max(frames, (frame) => frame.male.length),
    largest: d3.max(frames.flatMap((frame) => [...frame.male, ...frame.female])),
  };
  const [drawing, figures] = [el("div", {}), el("div", {})];
  const slider = el("input", {
    id: "pyramid-year",
    type: "range",
    min: 0,
    max: frames.length - 1,
    "aria-label": words.year,
    oninput: () => step(0),
  });
  const earlier = el("button", { id: "pyramid-earlier", type: "button", onclick: () => step(-1) }, words.earlier);
  const later = el("button", { id: "pyramid-later", type: "button", onclick: () => step(1) }, words.later);

  function show(index) {
    slider.value = index;
    const frame = frames[index];
    const title = fill(words.frame, {
      date: dateLabel(frame.date),
      basis: WORDS.basis[frame.date > base.date ? "projected" : "observed"],
    });
    slider.ariaValueText = title;
    [earlier.disabled, later.disabled] = [index === 0, index === frames.length - 1];
    const top = fill(words.open_group, { age: ageLabel(5 * frame.male.length - 5, true) });
    drawing.replaceChildren(pyramidChart(title, frame, base, scale), note(top));
    figures.replaceChildren(pyramidTable(title, frame));
  }

  function step(by) {
    show(slider.valueAsNumber + by);
    drawCharts(drawing);
  }

  show(
    Math.max(
      frames.indexOf(base),
      frames.findIndex((frame) => frame.date === outlook.end_date),
    ),
  );
  return [frames.length > 1 && el("div", { class: "stepper" }, earlier, slider, later), drawing, figuresOf(figures)];
}

function pyramidChart(title, frame, base, { groups, largest }) {
  const sides = [
    ["male", -1, COLOURS.sky],
    ["female", 1, COLOURS.orange],
  ];
  const cells = (of, sex, sign) =>
    of[sex].map((count, index) => ({
      age: 5 * index,
      count,
      x: sign * count,
      text: `${label("sexes", sex)} ${ageLabel(5 * index, index === of[sex].length - 1)}: ${persons(count)}`,
    }));
  const outline = (sex, sign) => [...cells(base, sex, sign), { age: 5 * base[sex].length, x: 0 }];
  const reach = Math.max(1.05 * largest, 4);
  return chart({
    title,
    keys: [
      ...sides.map(([sex, , colour]) => ["box", colour, label("sexes", sex)]),
      frame !== base && ["line", COLOURS.ink, fill(WORDS.pyramid.outline, { year: yearOf(base.date) })],
    ],
    options: (width) => ({
      height: width > PAPER_WIDTH ? 420 : 320,
      marginLeft: 36,
      marginBottom: 42,
      x: {
        domain: [-reach, reach],
        ticks: Math.min(width / 90, reach),
        grid: true,
        label: WORDS.pyramid.axis,
        labelArrow: "none",
        labelAnchor: "center",
        tickFormat: (value) => tickLabel(Math.abs(value), reach),
      },
      y: {
        domain: [0, 5 * groups],
        label: WORDS.pyramid.age_axis,
        labelArrow: "none",
        labelAnchor: "top",
        ticks: d3.range(0, 5 * groups, 10),
      },
      marks: [
        sides.map(([sex, sign, fill]) =>
          Plot.rect(cells(frame, sex, sign), {
            x1: 0,
            x2: "x",
            y1: "age",
            y2: (cell) => cell.age + 5,
            fill,
            insetTop: 1,
          }),
        ),
        frame === base
          ? []
          : sides.map(([sex, sign]) =>
              Plot.line(outline(sex, sign), {
                x: "x",
                y: "age",
                curve: "step-before",
                stroke: COLOURS.ink,
                strokeWidth: 1.3,
              }),
            ),
        Plot.ruleX([0], { stroke: "#fff" }),
        tip(
          sides.flatMap(([sex, sign]) => cells(frame, sex, sign)),
          { x: (cell) => cell.x / 2, y: (cell) => cell.age + 2.5, title: "text", maxRadius: 300 },
          Plot.pointerY,
        ),
      ],
    }),
  });
}

function pyramidTable(caption, frame) {
  const columns = [
    { title: WORDS.pyramid.age, show: (index) => ageLabel(5 * index, index === frame.male.length - 1) },
    ...["male", "female"].map((sex) => ({
      title: fill(WORDS.pyramid.column, { sex: label("sexes", sex) }),
      show: (index) => figure(frame[sex][index]),
    })),
  ];
  return table(d3.range(frame.male.length), columns, { caption });
}

addSection("pyramid", 40, pyramidSection);
