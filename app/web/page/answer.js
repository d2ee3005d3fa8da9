// The sheet of one gauge or point: its values, their curves, its warnings and the gauges near it.

const isOf = (quantity) => (row) =>
  row.variable === quantity.variable && row.duration_minutes === quantity.duration_minutes;
const gaugeName = ({ station, name }) => (name ? `${station}: ${name}` : station);
const degrees = (angle, positive, negative) => `${exact(Math.abs(angle))}° ${angle < 0 ? negative : positive}`;
const positionOf = ({ lon, lat }) => (lon == null ? null : `${degrees(lat, "N", "S")}, ${degrees(lon, "E", "W")}`);

function gaugeLink(station) {
  const link = h("a", { href: addressOf([["station", station]]) }, station);
  link.onclick = () => void (link.href = addressOf([["station", station]])); // the map may have moved since
  return link;
}

// Returns the part that stands beside the map, and the part below it. `csv` is the address of the same values.
function sheet(study, answer, csv) {
  const groups = study.quantities
    .map((quantity) => ({ quantity, rows: answer.quantiles.filter(isOf(quantity)) }))
    .filter(({ rows }) => rows.length);
  const asked = groups.find(({ quantity }) => quantity.label === recalled("of"));
  const { quantity, rows } = asked ?? groups[0];
  const durations = groups.filter(
    (each) => quantity.figures.idf_curves && each.quantity.variable === quantity.variable && each.quantity.duration_minutes,
  );
  const [low, high] = extent(rows.map((row) => row.quantile));
  const digits = digitsFor({ t: (high - low) / high / 3 }); // about the L-CV
  const bounds = rows.some((row) => row.lower_bound != null) && `${percent(answer.level)} bounds`;
  const warnings = answer.causes.filter((each) => each.severity !== "info").map((each) => causeItem(study, each));
  const notes = answer.causes.filter((each) => each.severity === "info").map((each) => causeItem(study, each));

  const beside = [
    h("h1", answer.station == null ? (positionOf(answer) ?? "A place without a gauge") : gaugeName(answer)),
    basisOf(answer, quantity),
    recalled("of") && !asked && h("p.notice", `It has nothing for ${recalled("of")}. Shown here: ${quantity.label}.`),
    warnings.length > 0 && h("p.notice.screen-only", `These values have ${counted(warnings.length, "warning")}, given below.`),
    tools(answer, groups, quantity, csv),
    h(
      durations.length > 1 ? "div.screen-only" : "div",
      h("h2", quantity.label === "value" ? "Design values" : capitalised(quantity.label)),
      quantileTable("Design values", rows, { unit: quantity.unit, recurrence: answer.recurrence, digits }),
      estimatesNote(rows, bounds && `The bounds are ${bounds}.`),
    ),
    durations.length > 1 && h("div.print-only", nearest(answer)),
  ];
  const curve = (name, dataset, points) =>
    chartFigure(name, quantity.figures[name], (wanted) => (wanted === dataset ? structuredClone(points) : []));
  const frequency = curve("frequency_curve", "quantiles_of_station", rows);
  const remarks = section(
    "Warnings",
    warnings.length ? h("ul.findings", warnings) : h("p", "There are none."),
    notes.length > 0 && h("ul.findings.quiet", notes),
  );
  if (durations.length < 2) return [beside, columns(frequency, h("div", remarks, nearest(answer)))];

  const estimated = (each) => answer.basis.find(isOf(each.quantity)).estimated;
  const labelled = durations.map((each) => ({ ...each, label: each.quantity.duration + (estimated(each) ? " *" : "") }));
  const points = durations.flatMap((each) =>
    each.rows.map((row) => ({ ...row, intensity_per_hour: row.quantile * each.quantity.to_intensity, estimated: estimated(each) })),
  );
  const every = section(
    `${capitalised(quantity.variable)} at every duration${quantity.unit ? ` (${quantity.unit})` : ""}`,
    byReturnPeriod("Every duration", "Duration", labelled, digits),
    note(
      `Return periods are ${answer.recurrence}.`,
      bounds && ` The ${bounds} are in brackets.`,
      durations.some(estimated) && " * The gauge has no such record, and other gauges stand in.",
    ),
  );
  const idf = curve("idf_curves", "quantiles_of_durations", points);
  const onScreen = [frequency, nearest(answer)].map((part) => h("div.screen-only", part));
  return [beside, [h("div.every", every), columns(idf, onScreen, remarks)]];
}

function basisOf(answer, quantity) {
  const { method, region, distribution, gauge } = answer.basis.find(isOf(quantity));
  const family = Object.hasOwn(FAMILIES, distribution) ? FAMILIES[distribution] : distribution;
  const given = Object.entries(answer.attributes).filter(([name]) => name !== "gauge");
  return facts([
    answer.station != null && ["Position", positionOf(answer)],
    ...given.map(([name, value]) => [name, typeof value === "number" ? exact(value) : value]),
    ["Method", `${capitalised(method)}, ${family}${answer.station == null ? ", at a place without a gauge" : ""}`],
    region && region !== "all" && ["Region", region],
    gauge && ["Carried from the gauge", gaugeLink(gauge)],
  ]);
}

function tools(answer, groups, shown, csv) {
  const options = groups.map(({ quantity: { label } }) => h("option", { value: label, selected: label === shown.label }, capitalised(label)));
  const chooser = h("select", { id: "quantity", ariaLabel: "Variable and duration" }, options);
  chooser.onchange = () => (location.hash = changed({ of: chooser.value }));
  // The address in the bar follows later adoptions. This one stays with the run, as a calculation's source must.
  const fixed = h("a.button", { href: changed({ run: answer.run_id }) }, `Link to run ${answer.run_id}`);
  return h(
    "div.tools.screen-only",
    groups.length > 1 && chooser,
    h("a.button", { href: csv, download: "" }, "Download CSV"),
    h("button", { type: "button", onclick: () => print() }, "Print"),
    fixed,
  );
}

function causeItem({ quantities }, { code, variable, durations, message }) {
  const about = [
    quantities.some((each) => each.variable !== variable) && variable,
    quantities.length > 1 && durations,
  ].filter(Boolean);
  return h("li", h("b", `${[kindOf(code), ...about].join(", ")}. `), withCode(message));
}

function nearest(answer) {
  const definitions = [
    text("Gauge", (row) => gaugeLink(row.station)),
    answer.nearest.some((row) => row.name) && prose("Name", (row) => row.name),
    number("Distance (km)", "distance_km", (km) => decimals(km, 1)),
  ];
  return answer.nearest.length ? section("Nearest gauges", table("Nearest gauges", answer.nearest, definitions)) : h("div");
}
