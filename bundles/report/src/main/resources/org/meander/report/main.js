import { showCharts } from "./charts.js";
import { showEnsemble } from "./ensemble.js";
import { showFacts } from "./facts.js";
import { showFields } from "./fields.js";
import { find, show } from "./page.js";

try {
  /** @type {import("./data.js").Report} */
  const report = JSON.parse(find("data", HTMLScriptElement).text);
  showFacts(report);
  showEnsemble(report);
  await showFields(report, await showCharts(report));
  document.body.dataset.state = "ready";
} catch (error) {
  show("failure", `This report could not be shown in full; it needs a browser from 2023 or later. ${error}`);
  document.body.dataset.state = "failed";
}
