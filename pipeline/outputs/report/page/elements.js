// Builds the page from nodes. Text is never parsed as markup, so a user's text stays text.

const FIRST_ROWS = 25;
const MOST_PRINTED_COLUMNS = 10;
const MOST_PRINTED_ROWS = 2000;

function h(tag, ...content) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const item of content.flat(Infinity)) {
    if (item?.constructor === Object) Object.assign(element, item);
    else if (item != null && item !== false) element.append(item);
  }
  return element;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

function extent(numbers) {
  const sorted = numbers.filter((each) => each != null).sort((a, b) => a - b);
  return [sorted[0], sorted.at(-1)];
}

const section = (title, ...content) => h("section", h("h2", title), content);
const columns = (...parts) => h("div.columns", parts);
const note = (...content) => h("p.quiet", content);
const withCode = (sentence) => sentence.split("`").map((part, at) => (at % 2 ? h("code", part) : part));
const facts = (pairs) =>
  h(
    "dl",
    pairs.filter((pair) => pair && pair[1] != null).map(([term, value]) => [h("dt", term), h("dd", value)]),
  );

// A part that folds. The address says whether it is open, under this name, where that differs from `open`.
function disclosure(name, open, summary, ...content) {
  const key = `open.${name}`;
  const details = h("details", { open: (recalled(key) ?? String(+open)) === "1" }, h("summary", summary), content);
  // The event `toggle` comes late, and by then the address may be another page's.
  details.firstChild.onclick = () => remember(key, details.open === open ? +!open : null);
  return details;
}

function verdictOf({ verdict }, words = capitalised(verdict ?? "not tested")) {
  return h(verdict ? `span.verdict.${verdict.split(" ")[0]}` : "span.verdict", words);
}

// A column sorts by `value`, and shows `cell`. An optional one gives way on a narrow screen.
const text = (title, value, cell = value) => ({ title, value, cell, kind: "" });
const prose = (title, value) => ({ ...text(title, value), kind: ".prose" });
const optional = (column) => column && { ...column, kind: `${column.kind}.optional` };

function number(title, field, format = significant) {
  return { title, value: (row) => row[field], cell: (row) => format(row[field]), kind: ".number" };
}

// The address keeps a table's order and length, under its name.
function table(name, rows, definitions, { chosen = () => false, sortable = false } = {}) {
  const shownColumns = definitions.filter(Boolean);
  const body = h("tbody");
  const more = h("button.more.screen-only", { type: "button", onclick: showMore });
  const cut = note();
  let limit = Math.max(Number(recalled(`rows.${name}`)) || 0, FIRST_ROWS);

  function fill(most = limit) {
    const count = rows.length <= most * 1.25 ? rows.length : most;
    const line = (row) =>
      h(
        chosen(row) ? "tr.chosen" : "tr",
        shownColumns.map((column) => h(`td${column.kind}`, column.cell(row))),
      );
    body.replaceChildren(...rows.slice(0, count).map(line));
    more.hidden = cut.hidden = count === rows.length;
    more.textContent = rows.length <= count * 25 ? "Show all" : "Show more";
    cut.textContent = `The first ${exact(count)} of ${exact(rows.length)} rows.`;
  }

  function showMore() {
    const before = body.rows.length;
    limit = before * 25;
    remember(`rows.${name}`, limit);
    fill();
    focusOn(body.rows[before].querySelector("a") ?? body.rows[before]);
  }

  function sortBy(column, heading, sign) {
    for (const other of headings) other.ariaSort = null;
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const order = (a, b) => (a == null) - (b == null) || sign * ((a > b) - (a < b));
    rows = given.toSorted((a, b) => order(column.value(a), column.value(b)));
  }

  const given = rows;
  const headings = shownColumns.map((column) => {
    const onclick = () => {
      const rises = heading.ariaSort === "descending" || (!heading.ariaSort && !column.kind.includes("number"));
      remember(`sort.${name}`, (rises ? "" : "-") + column.title);
      sortBy(column, heading, rises ? 1 : -1);
      fill();
    };
    const title = sortable ? h("button", { type: "button", title: "Sort", onclick }, column.title) : column.title;
    const heading = h(`th${column.kind}`, { scope: "col" }, title);
    return heading;
  });
  for (const [at, column] of sortable ? shownColumns.entries() : []) {
    const sign = { [column.title]: 1, [`-${column.title}`]: -1 }[recalled(`sort.${name}`)];
    if (sign === 1 || sign === -1) sortBy(column, headings[at], sign);
  }
  fill();
  const element = h("table", { ariaLabel: name }, h("thead", h("tr", headings)), body);
  element.addEventListener("unfold", () => fill(Math.max(limit, MOST_PRINTED_ROWS)));
  return [h("div.scroll", element), cut, more];
}

addEventListener("beforeprint", () =>
  document.querySelectorAll("table").forEach((each) => each.dispatchEvent(new Event("unfold"))),
);

// A table with any number of like columns. Paper cannot scroll, so there it goes on in blocks that repeat `first`.
function wideTable(name, rows, first, cells, options) {
  const whole = table(name, rows, [first, ...cells], options);
  const count = Math.ceil(cells.length / MOST_PRINTED_COLUMNS);
  if (count < 2) return whole;
  const size = Math.ceil(cells.length / count);
  const copy = (part) => (part instanceof Node ? part.cloneNode(true) : part);
  const repeated = { ...first, cell: (row) => [first.cell(row)].flat().map(copy) };
  const block = (_, at) => table(name, rows, [repeated, ...cells.slice(at * size, (at + 1) * size)], options);
  return [h("div.screen-only", whole), h("div.print-only", Array.from({ length: count }, block))];
}

function periodColumns(recurrence) {
  return [
    number(periodTitle(recurrence), "return_period", exact),
    number("Chance in a year", "return_period", (period) => annualChance(period, recurrence)),
  ];
}

// One place's design values at one duration, from rows as in `site_quantiles`. `more` are columns to add.
function quantileTable(name, rows, { unit, recurrence = "annual", digits = 3, more = [] }) {
  const amount = (title, field) =>
    rows.some((row) => row[field] != null) && number(title, field, (value) => significant(value, digits));
  const definitions = [
    ...periodColumns(recurrence),
    amount(unit ? `Estimate (${unit})` : "Estimate", "quantile"),
    amount("Lower bound", "lower_bound"),
    amount("Upper bound", "upper_bound"),
    amount("Predictive", "predictive_quantile"),
    ...more,
  ];
  return table(name, rows, definitions, { chosen: (row) => row.return_period === 100 });
}

const PREDICTIVE =
  "The estimate is the likeliest true value. The predictive value is the one that is exceeded once in the return period when the error of estimation is counted.";

function estimatesNote(rows, ...more) {
  const sentences = [rows.some((row) => row.predictive_quantile != null) && PREDICTIVE, ...more].filter(Boolean);
  return sentences.length > 0 && note(sentences.join(" "));
}

// The layout of NOAA Atlas 14: a row for each group, a column for each return period, and the bounds under each value.
function byReturnPeriod(name, heading, groups, digits, options) {
  const periods = [...new Set(groups.flatMap(({ rows }) => rows.map((row) => row.return_period)))].sort(
    (a, b) => a - b,
  );
  const cell = (period) => (group) => {
    const row = group.rows.find((each) => each.return_period === period);
    const bounded = row && (row.lower_bound != null || row.upper_bound != null);
    return [
      significant(row?.quantile, digits),
      bounded &&
        h("small", `(${significant(row.lower_bound, digits)}–`, h("wbr"), `${significant(row.upper_bound, digits)})`),
    ];
  };
  const cells = periods.map((period) => ({ title: `${exact(period)}-year`, cell: cell(period), kind: ".number" }));
  return wideTable(name, groups, text(heading, (group) => group.label), cells, options);
}
