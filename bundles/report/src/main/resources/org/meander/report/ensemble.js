import { find, make, show } from "./page.js";
import { Scale } from "./scale.js";

/**
 * @param {"th" | "td"} tag
 * @param {string[]} cells
 */
function tableRow(tag, cells) {
  return make("tr", "", ...cells.map((cell) => make(tag, "", cell)));
}

/** @param {import("./data.js").Ensemble} ensemble */
function describeSampling({ scenarios, sampled, omitted }) {
  const bands =
    sampled < scenarios
      ? `The bands and the median over time are those of ${sampled} of them, drawn at random.`
      : "So do the bands over time.";
  const others = omitted > 0 ? ` ${omitted} further quantities are only in scenarios.csv.` : "";
  return `This table counts all ${scenarios} scenarios. ${bands}${others}`;
}

/**
 * The percentiles of a batch at the end time, and its extreme rows.
 * @param {import("./data.js").Report} report
 */
export function showEnsemble({ ensemble }) {
  if (!ensemble?.spreads.length) return;
  const finals = [];
  const rows = [];
  for (const { name, finals: percentiles, lowest, highest } of ensemble.spreads) {
    const scale = new Scale(lowest.value, highest.value);
    finals.push(tableRow("td", [name, ...[lowest.value, ...percentiles, highest.value].map((u) => scale.format(u))]));
    for (const [kind, row] of Object.entries({ highest, lowest })) {
      rows.push(tableRow("td", [name, kind, row.name, scale.format(row.value), row.settings.join("; ")]));
    }
  }
  const percents = ensemble.percentiles.map((percent) => `${percent} %`);
  show("finals", tableRow("th", ["Quantity", "lowest", ...percents, "highest"]), ...finals);
  show("rows", tableRow("th", ["Quantity", "At the end", "Scenario", "Value", "Its row sets"]), ...rows);
  show("sampling", describeSampling(ensemble));
  for (const id of ["ensemble", "extremes"]) find(id, HTMLElement).hidden = false;
}
