import { find, make, show } from "./page.js";
import { brief, measured } from "./scale.js";

/** @type {Record<string, string>} */
const STAGES = { build: "Build", query: "Query", per_scenario: "Each scenario", fine: "Fine solve", total: "Total" };
const LONGEST_LINE = 70;

/** @param {number} seconds */
function duration(seconds) {
  return seconds < 0.1 ? `${brief(1000 * seconds, 3)} ms` : `${brief(seconds, 3)} s`;
}

/** @param {number} count */
function grouped(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, "\u202f");
}

/**
 * @param {number} count
 * @param {string} one
 */
function counted(count, one, many = `${one}s`) {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** @param {import("./data.js").Report} report */
function showHeadlines({ summary: { errors, size, seconds, break_even: payoff, parameters, misfit }, ensemble }) {
  const percent = (/** @type {number} */ value) => `${brief(value, 3)} %`;
  const queries = (/** @type {number} */ count) => (payoff?.estimated ? "≈ " : "") + counted(count, "query", "queries");
  /** @type {[string, number | undefined, (value: number) => string][]} */
  const fitted = Object.entries(parameters ?? {}).map(([name, { standard_error: error, value, determined }]) => [
    name,
    error === undefined ? undefined : value,
    () => (determined ? `${brief(value, 4)} ± ${brief(error ?? 0, 2)}` : "not determined"),
  ]);
  /** @type {[string, number | undefined, (value: number) => string][]} */
  const headlines = [
    ["Scenarios", ensemble?.scenarios, grouped],
    ...fitted,
    ["Misfit", misfit, (value) => brief(value, 3)],
    ["Error of the change", errors?.change_percent, percent],
    ["Error at the probes", errors?.probe_percent, percent],
    ["Error at the wells", errors?.well_percent, percent],
    ["L2 error", errors?.l2_percent, percent],
    ["Energy error", errors?.energy_percent, percent],
    ["Coarse unknowns", size?.coarse, grouped],
    ["Fine unknowns", size?.fine, grouped],
    ["Total time", seconds?.total, duration],
    ["Build pays off at", payoff?.queries, queries],
  ];
  const tiles = headlines.flatMap(([name, value, format]) =>
    typeof value === "number" ? [make("div", "", make("dt", "", name), make("dd", "", format(value)))] : [],
  );
  show("headlines", ...tiles);
}

/** @param {import("./data.js").Summary} summary */
function describePayoff({ seconds, break_even: payoff }) {
  const query = seconds?.per_scenario ?? seconds?.query;
  if (payoff?.fine_seconds === undefined || query === undefined) return "";
  const fine = `${payoff.estimated ? "an estimated " : ""}${duration(payoff.fine_seconds)}`;
  const costs = `a query takes ${duration(query)} and a fine solve ${fine}.`;
  const verdict =
    payoff.queries === undefined
      ? "With one query at a time the build never pays off"
      : `The build pays off at ${payoff.estimated ? "about " : ""}${counted(payoff.queries, "query", "queries")}`;
  return `${verdict}: ${costs}`;
}

/** @param {import("./data.js").Summary} summary */
function showTimings(summary) {
  const order = Object.keys(STAGES);
  const stages = Object.entries(summary.seconds ?? {})
    .flatMap(([key, value]) => (typeof value === "number" ? [{ key, value }] : []))
    .sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
  const longest = Math.max(...stages.map(({ value }) => value));
  const rows = stages.map(({ key, value }) => {
    const bar = make("div", "duration");
    bar.style.width = `${(100 * value) / longest}%`;
    return make("tr", "", make("td", "", STAGES[key] ?? key), make("td", "", duration(value)), make("td", "", bar));
  });
  show("timings", ...rows);
  show("payoff", describePayoff(summary));
  find("cost", HTMLElement).hidden = rows.length === 0;
}

/**
 * A value on one line, in the manner of YAML.
 * @param {unknown} value
 * @param {number} digits
 * @returns {string}
 */
function inline(value, digits) {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, digits)).join(", ")}]`;
  if (value instanceof Object) {
    return `{${Object.entries(value)
      .map(([key, item]) => `${key}: ${inline(item, digits)}`)
      .join(", ")}}`;
  }
  return typeof value === "number" && !Number.isInteger(value)
    ? String(Number(value.toPrecision(digits)))
    : String(value);
}

/**
 * The entries of a mapping or list, each on one line if that is short.
 * @param {object} tree
 * @param {number} digits
 * @returns {string[]}
 */
function outline(tree, digits) {
  return Object.entries(tree).flatMap(([key, value]) => {
    const lead = Array.isArray(tree) ? "-" : `${key}:`;
    const line = `${lead} ${inline(value, digits)}`;
    if (line.length <= LONGEST_LINE || !(value instanceof Object)) return [line];
    const lines = outline(value, digits).map((inner) => `  ${inner}`);
    return Array.isArray(tree) ? [`-${lines[0].slice(1)}`, ...lines.slice(1)] : [lead, ...lines];
  });
}

/**
 * Everything but the pictures.
 * @param {import("./data.js").Report} report
 */
export function showFacts(report) {
  const extents = (/** @type {number[]} */ counts) => counts.slice(0, report.dimension).join(" × ");
  const space = `${extents(report.cells)} cells in ${extents(report.blocks)} blocks`;
  const time = `${counted(report.steps, "step")} in ${counted(report.slabs, "slab")}`;
  show("title", report.title);
  show("mesh", `${space}, ${time} up to t = ${measured(report.end, report.units.time, 6)}`);
  show("warnings", ...(report.summary.warnings ?? []).map((warning) => make("li", "", warning)));
  show("notes", ...report.notes.map((note) => make("li", "", note)));
  showHeadlines(report);
  showTimings(report.summary);
  show("settings", outline(JSON.parse(report.settings) ?? {}, 15).join("\n"));
  const shownAbove = ["warnings", "notes"];
  const numbers = Object.fromEntries(Object.entries(report.summary).filter(([key]) => !shownAbove.includes(key)));
  show("summary", outline(numbers, 6).join("\n"));
}
