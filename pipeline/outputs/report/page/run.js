// The words, links and figures that depend on the report's run.

const headlinePeriod = run.headline_period;
const unitOf = (q) => run.quantities[q].unit;
const withUnit = (text, q) => (unitOf(q) ? `${text} (${unitOf(q)})` : text);
const familyName = (code) => `${capitalised(run.families[code])} (${code.toUpperCase()})`;
const boundsName = `${percent(run.settings.bounds.level)} bounds`;
const hasBounds = run.settings.bounds.method !== "none";

// A run of 0.1.0 names no recurrence, and is annual.
const recurrence = run.settings.analysis.recurrence ?? "annual";

function subject(q) {
  const { variable, duration, duration_minutes, unit } = run.quantities[q];
  const what = variable === "value" ? "Annual maxima" : `Annual maximum ${variable}`;
  return `${what}${duration_minutes ? ` over ${duration}` : ""}, in ${unit ?? "the unit of the source"}`;
}

const severalDurations = (q) => run.quantities[q].durations.length > 1 && run.quantities[q].durations.includes(q);

let shownQuantity = 0;

// A link keeps the variable and duration that are shown, unless it names its own.
function address({ q, ...place }) {
  if (run.quantities.length > 1) place.q = q == null || q === ANY ? shownQuantity : q;
  return `#${new URLSearchParams(place)}`;
}

const stationLink = (station, q) =>
  tables.sites.where("station", station).length ? h("a", { href: address({ station, q }) }, station) : station;
const regionLink = (region, q) =>
  tables.regions.where("region", region).length ? h("a", { href: address({ region, q }) }, region) : region;

// A finding's message, and a link to each station that it names.
function messageOf(finding) {
  const links = (finding.stations ?? []).map((station) => stationLink(station, finding.q));
  return [withCode(finding.message), links.length > 0 && [" See ", linkList(links), "."]];
}

const contributors = (region) => select("members", "region", region).filter((member) => member.contributes);
const linkList = (links) => links.map((link, at) => [at > 0 && (at < links.length - 1 ? ", " : " and "), link]);

function figure(name, shown, tallest) {
  const onPick = ({ station }) => station != null && (location.hash = address({ station, q: shown.q }));
  return chartFigure(name, run.quantities[shown.q].figures[name], (rows) => dataset(rows, shown), { tallest, onPick });
}

function mapOf(name, shown, sites, tallest) {
  const unplaced = sites.filter((site) => site.x == null).length;
  if (unplaced === sites.length) return null;
  const map = figure(name, shown, tallest);
  if (unplaced) map.lastChild.append(` Not shown, for want of a position: ${counted(unplaced, "station")}.`);
  return map;
}
