import { unpack } from "./data.js";
import { find, show } from "./page.js";
import { KINDS, Panel, placeOn } from "./panel.js";
import { brief } from "./scale.js";

const FRAME_MILLISECONDS = 450;
const NARROWEST_PANEL = 290;
const MOST_DISTORTED = 20;

/** The panels, and the controls for their time and plane. */
class FieldView {
  /** @type {Panel[]} */
  panels = [];
  /** @type {{x: number, y: number} | null} */
  pointer = null;
  player = 0;
  time = find("time", HTMLInputElement);
  axis = find("axis", HTMLSelectElement);
  layer = find("layer", HTMLInputElement);
  fixed = find("fixed", HTMLInputElement);
  play = find("play", HTMLButtonElement);

  /**
   * @param {import("./data.js").Report} report
   * @param {(step: number) => void} onTime
   */
  constructor(report, onTime) {
    this.report = report;
    this.onTime = onTime;
    this.time.max = String(report.frames.length - 1);
    this.time.value = this.time.max;
    this.time.disabled = report.frames.length === 1;
    this.play.disabled = this.time.disabled;
    find("slicing", HTMLElement).hidden = report.dimension === 2;
    this.centreLayer();
    for (const input of [this.time, this.layer, this.fixed]) input.oninput = () => this.draw();
    this.axis.oninput = () => {
      this.centreLayer();
      this.draw();
    };
    this.play.onclick = () => this.togglePlay();
    window.onresize = () => this.draw();
  }

  get plane() {
    const normal = Number(this.axis.value);
    return { across: normal === 0 ? 1 : 0, up: normal === 2 ? 1 : 2, normal, layer: this.layer.valueAsNumber };
  }

  centreLayer() {
    const layers = this.report.cells[Number(this.axis.value)];
    this.layer.max = String(layers - 1);
    this.layer.valueAsNumber = Math.floor(layers / 2);
  }

  togglePlay() {
    clearInterval(this.player);
    const advance = () => {
      this.time.valueAsNumber = (this.time.valueAsNumber + 1) % this.report.frames.length;
      this.draw();
    };
    this.player = this.player ? 0 : setInterval(advance, FRAME_MILLISECONDS);
    this.play.textContent = this.player ? "Pause" : "Play";
  }

  draw() {
    const { plane, report } = this;
    const { step } = report.frames[this.time.valueAsNumber];
    show("time-value", `t = ${brief((step + 1) * report.dt, 6)}`);
    show("layer-value", `${"xyz"[plane.normal]} = ${brief((plane.layer + 0.5) * report.spacing[plane.normal])}`);
    this.arrange();
    for (const panel of this.panels) panel.draw(this.time.valueAsNumber, plane, this.fixed.checked);
    this.point(this.pointer);
    this.onTime(step);
  }

  /** Gives the panels the plane's proportions, and as many columns as fill every row. */
  arrange() {
    const [width, height] = [this.plane.across, this.plane.up].map(
      (axis) => this.report.cells[axis] * this.report.spacing[axis],
    );
    const aspect = Math.max(1 / MOST_DISTORTED, Math.min(MOST_DISTORTED, width / height));
    const box = find("panels", HTMLElement);
    const room = box.clientWidth / (NARROWEST_PANEL * Math.max(1, Math.min(2, aspect / 1.3)));
    const columns = [4, 3, 2].find((count) => count <= room && this.panels.length % count === 0) ?? 1;
    box.style.setProperty("--columns", String(columns));
    box.style.setProperty("--aspect", String(aspect));
  }

  /** @param {{x: number, y: number} | null} pointer */
  point(pointer) {
    const { plane, report } = this;
    this.pointer = pointer;
    for (const panel of this.panels) panel.point(plane, pointer);
    const place = pointer ? placeOn(report, plane, pointer.x, pointer.y).slice(0, report.dimension) : [];
    const coordinates = place.map((cells, axis) => `${"xyz"[axis]} = ${brief(cells * report.spacing[axis])}`);
    show(
      "pointer",
      coordinates.join(", ") ||
        "Point at a field to read the values there. Rings mark probes; an error is u less the fine reference.",
    );
  }
}

/**
 * What the page leaves out of a large result.
 * @param {import("./data.js").Report} report
 */
function describeThinning({ stride, dimension, frames, outputTimes }) {
  const sentences = [];
  if (stride.some((cells) => cells > 1)) {
    const bin = stride.slice(0, dimension).join(" × ");
    sentences.push(
      `Each ${bin} cells are shown as one, with their largest κ and with u interpolated from their corners.`,
    );
  }
  if (frames.length < outputTimes) sentences.push(`${frames.length} of ${outputTimes} output times are shown.`);
  return sentences.length ? `${sentences.join(" ")} The VTK files hold everything.` : "";
}

/**
 * @param {import("./data.js").Report} report
 * @param {(step: number) => void} onTime hears the step that is shown
 */
export async function showFields(report, onTime) {
  if (report.frames.length === 0) return;
  const view = new FieldView(report, onTime);
  for (const kind of KINDS.filter(({ key }) => report.frames.every(({ fields }) => key in fields))) {
    const frames = await Promise.all(report.frames.map(({ fields }) => unpack(fields[kind.key])));
    view.panels.push(new Panel(report, kind, frames, (pointer) => view.point(pointer)));
  }
  show("panels", ...view.panels.map((panel) => panel.figure));
  show("thinning", describeThinning(report));
  find("fields", HTMLElement).hidden = false;
  view.draw();
}
