// What `regfreq validate` and `regfreq estimate` added to the run.

function validationPage(shown) {
  const rows = select("validation", "study", shown);
  if (!rows.length) {
    return [h("h1", "Validation"), h("p", "There is none for this study and variable. ", h("code", "regfreq validate"), " scores each method on years that its fit did not see, and the next report shows the scores here.")];
  }
  const least = new Map([...groupBy(rows, (row) => row.return_period)].map(([period, group]) => [period, Math.min(...group.map((row) => row.loss))]));
  const definitions = [
    number("Return period (years)", "return_period", exact),
    text("Method", (row) => row.method),
    optional(number("Loss", "loss", (loss) => significant(loss, 4))),
    number("Skill", "skill", (skill) => written(skill, { style: "percent", signDisplay: "exceptZero", minimumFractionDigits: 1 })),
    number("Exceeded in", "exceedance_rate", percent),
    number("Ideal", "return_period", (period) => percent(1 / period)),
    optional(number("Values scored", "n_values", exact)),
  ];
  return [
    h("h1", "Validation"),
    h("p", `${subject(shown.q)}. Each method was fitted to some of the years, and scored on the others. This run uses ${run.settings.analysis.estimator}.`),
    h("p", run.validation_note),
    table("Validation", rows, definitions, { chosen: (row) => row.loss === least.get(row.return_period) }),
    note("Loss is the mean pinball loss over the station’s mean, and the least is in bold. Skill is how much less it is than that of a fit to each station alone. A good quantile is exceeded about as often as the ideal."),
  ];
}

function ungaugedPage(shown) {
  const rows = select("ungauged", "study", shown);
  const findings = tables.ungauged_findings.all();
  const places = [...groupBy(rows, (row) => row.point)].map(([point, rows]) => ({ rows, label: [point, h("small", "region ", regionLink(rows[0].region, shown.q))] }));
  return [
    h("h1", "Ungauged places"),
    h("p", `${subject(shown.q)}. `, rows.length ? `Estimated in run ${rows[0].run_id} from this analysis. The index is predicted and not measured, so the bounds, in brackets, are wider than a station’s.` : "No place has an estimate of this."),
    rows.length > 0 && byReturnPeriod("Ungauged places", "Place", places, 3),
    findings.length > 0 && section("Findings of the estimate", findingGroups(findings)),
  ];
}
