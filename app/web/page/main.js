// Asks the service for what the address names, and shows it. Every address here is relative, for a proxy's prefix.

const main = document.querySelector("main");
const fill = (id, ...content) => document.getElementById(id).replaceChildren(...h("div", content).childNodes);
let opened = null; // the study and run that the picker shows
let turns = 0;

function changed(keys) {
  const asked = addressed();
  for (const [key, value] of Object.entries(keys)) asked.set(key, value);
  return `#${asked}`;
}

const route = (parts, parameters = []) =>
  `${parts.map(encodeURIComponent).join("/")}?${new URLSearchParams(parameters.filter(([, value]) => value != null))}`;

async function ask(address) {
  const response = await fetch(address).catch(() => Promise.reject(Error("The service does not answer. Try again.")));
  const body = await response.json().catch(() => null);
  if (!response.ok || !body) throw Error(body?.detail ?? `The service answered with the status ${response.status}.`);
  return body;
}

// Fetches what one turn shows. All of it is of the run that the first answer names.
async function gather() {
  const studies = await ask("api/studies");
  const name = recalled("study") ?? (studies.find((each) => each.status === "adopted") ?? studies[0])?.study;
  if (name == null) throw Error("This database has no published study yet.");
  const found = { studies };
  try {
    const about = await ask(route(["api", "studies", name], [["run", recalled("run")]]));
    const run = ["run", about.run_id];
    const isOpen = opened?.study.study === name && opened.study.run_id === about.run_id;
    found.study = { ...(isOpen ? opened.study : await ask(route(["drawings", name], [run]))), ...about };
    const [station, point] = [recalled("station"), askedPoint()];
    const lacks = ({ name, required }) => required && !recalled(keyOf(name));
    found.missing = station == null && point.length ? about.inputs.filter(lacks).map((each) => each.name) : [];
    if (station != null || (point.length && !found.missing.length)) {
      const asked = station == null ? [["point"], [...point, run]] : [["stations", station], [run]];
      const address = route(["api", "studies", name, ...asked[0]], asked[1]);
      Object.assign(found, { answer: await ask(address), csv: `${address}&format=csv` });
    }
  } catch (error) {
    found.refusal = error.message;
  }
  return found;
}

function heading(studies, study, run) {
  const choose = (title, options, chosen, address) =>
    options.length > 1 &&
    h(
      "select",
      { id: title, ariaLabel: title, onchange: (event) => (location.hash = address(event.target.value)) },
      options.map(([value, words]) => h("option", { value, selected: value === chosen }, words)),
    );
  const names = [...(study ? [] : [["", "Choose a study"]]), ...studies.map((each) => [each.study, each.study])];
  const ofStudy = choose("Study", names, study?.study, (study) => `#${new URLSearchParams({ study })}`);
  if (!study) return [h("span.study", "Design values"), h("div.tools", ofStudy)];
  const runs = new Map([
    [run.run_id, [String(run.run_id), `Run ${run.run_id}`]],
    [run.latest_run_id, ["latest", `Run ${run.latest_run_id}, the latest`]],
    [run.adopted_run_id, ["adopted", `Run ${run.adopted_run_id}, adopted`]],
  ]);
  runs.delete(null);
  const ofRun = choose("Run", [...runs.values()], runs.get(run.run_id)[0], (run) => changed({ run }));
  return [
    h("span.study", run.study),
    h(`span.status.${run.status}`, capitalised(run.status)),
    h("p.quiet", `Run ${run.run_id}. ${adoption(run)}`),
    (ofStudy || ofRun) && h("div.tools.screen-only", ofStudy, ofRun),
  ];
}

function adoption({ adopted_at, adopted_by, adoption_reason, adopted_run_id, replaced_at, replaced_by_run_id }) {
  const when = (time) => `${time.slice(0, 16).replace("T", " ")} UTC`;
  const others = `These are not the adopted values${adopted_run_id ? `, which are those of run ${adopted_run_id}` : ""}.`;
  if (!adopted_at) return others;
  const sentences = [
    `Adopted on ${when(adopted_at)}${adopted_by ? ` by ${adopted_by}` : ""}`.replace(/\.?$/, "."),
    adoption_reason && `Reason: ${adoption_reason}`.replace(/([^.!?])$/, "$1."),
    replaced_at && `Run ${replaced_by_run_id} replaced them on ${when(replaced_at)}. ${others}`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function withoutValues({ study, refusal, missing }) {
  if (refusal) return [h("h1", "No values"), h("p.notice.error", { role: "alert" }, withCode(refusal))];
  if (missing.length) return [h("h1", "One more step"), h("p.notice", { role: "alert" }, `Enter the point’s ${listed(missing)}, in the gauges’ unit.`)];
  const ways = study.sites.some((site) => site.x != null) ? "Click the map, type coordinates, or search" : "Search";
  const what = study.quantities.map((each) => each.label).join("; ");
  return [h("h1", "Look up design values"), h("p", `${ways} for one of ${counted(study.sites.length, "gauge")}.`), note(`This study has: ${what}.`)];
}

async function show(wasAsked) {
  const own = ++turns;
  main.ariaBusy = "true";
  const found = await gather().catch((error) => ({ studies: [], refusal: error.message }));
  if (own !== turns) return;
  const { studies, study, answer } = found;
  const chooser = document.activeElement.matches("select[id]") && document.activeElement.id;
  if (study) remember("study", study.study);
  if (!study || study.sites !== opened?.study.sites) {
    const entries = study?.sites.map((site) => ({ id: site.station, label: gaugeName(site) }));
    opened = study && { study, find: matcher(entries), ...picker(study) };
    fill("picker", opened?.nodes);
  }
  opened?.mark(answer ?? { lon: recalled("lon") && +recalled("lon"), lat: +recalled("lat") });
  const [beside, below] = answer ? sheet(study, answer, found.csv) : [withoutValues(found)];
  fill("heading", heading(studies, study, answer ?? study));
  fill("answer", beside);
  fill("more", below);

  const title = main.querySelector("h1");
  const run = answer ?? study;
  document.title = run ? `${title.textContent} (${run.study}, run ${run.run_id}, ${run.status})` : title.textContent;
  document.documentElement.style.setProperty("--running-title", `"${CSS.escape(document.title)}"`);
  const next = document.getElementById(chooser) ?? (found.missing?.length ? opened.firstBlank() : title);
  if (wasAsked) focusOn(next);
  await redraw(main, () => {
    // On a phone the answer lies under the map.
    const isOutOfView = title.getBoundingClientRect().top < 0 || title.getBoundingClientRect().top > innerHeight / 2;
    if (own === turns && !chooser && isOutOfView && (answer || found.refusal)) title.scrollIntoView();
    else if (wasAsked && next?.matches("input")) next.scrollIntoView({ block: "nearest" });
  });
}

searchBox(
  document.getElementById("search"),
  (words) => opened?.find(words) ?? [],
  (entry) => addressOf([["station", entry.id]]),
  "No gauge matches.",
);
addEventListener("hashchange", () => show(true));
show(false);
