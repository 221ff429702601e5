import { sampler, unpack } from "./data.js";
import { arrowsOf } from "./overlay.js";
import { find, followPointer, make, show } from "./page.js";
import { KINDS, Panel } from "./panel.js";
import { brief, measured, Scale } from "./scale.js";
import { geometryOf, Section } from "./section.js";
import { Zoom } from "./zoom.js";

const FRAME_MILLISECONDS = 450;
const NARROWEST_PANEL = 290;
const MOST_DISTORTED = 20;
/** Layers are often a hundredth as thick as they are wide, so an upright slice is stretched to be no flatter than this. */
const FLATTEST_UPRIGHT = 3;
const ARROW_SPACING = 22;

/** The panels, and the controls for what they show. */
class FieldView {
  /** @type {Panel[]} */
  panels = [];
  /**
   * For each frame, the flux along each axis.
   * @type {((place: number[]) => number)[][]}
   */
  fluxes = [];
  /** @type {{x: number, y: number} | null} */
  pointer = null;
  player = 0;
  time = find("time", HTMLInputElement);
  axis = find("axis", HTMLSelectElement);
  layer = find("layer", HTMLInputElement);
  fixed = find("fixed", HTMLInputElement);
  arrows = find("arrows", HTMLInputElement);
  blocks = find("blocks", HTMLInputElement);
  landmarks = find("landmarks", HTMLInputElement);
  depth = find("depth", HTMLInputElement);
  play = find("play", HTMLButtonElement);
  zoom = new Zoom(() => this.draw());

  /**
   * @param {import("./data.js").Report} report
   * @param {import("./data.js").Fields} fields
   * @param {import("./section.js").Geometry} geometry
   * @param {(time: number) => void} onTime
   */
  constructor(report, fields, geometry, onTime) {
    this.report = report;
    this.fields = fields;
    this.geometry = geometry;
    this.onTime = onTime;
    this.time.max = String(fields.frames.length - 1);
    this.time.value = this.time.max;
    this.time.disabled = fields.frames.length === 1;
    this.play.disabled = this.time.disabled;
    find("slicing", HTMLElement).hidden = report.dimension === 2;
    offer(
      this.arrows,
      fields.frames.every(({ flux }) => flux),
    );
    offer(this.landmarks, fields.landmarks.length > 0);
    this.blocks.checked = fields.showBlocks;
    // The z of a grid that comes from a deck is a depth.
    this.depth.checked = Boolean(JSON.parse(report.settings)?.domain?.grid);
    this.section = this.middleSection();
    for (const input of [this.time, this.fixed, this.arrows, this.blocks, this.landmarks, this.depth]) {
      input.oninput = () => this.draw();
    }
    this.layer.oninput = () => {
      this.section = this.chosenSection();
      this.draw();
    };
    this.axis.oninput = () => {
      this.section = this.middleSection();
      this.zoom.scale(1 / this.zoom.size, { x: 0, y: 0 });
    };
    this.play.onclick = () => this.togglePlay();
    window.onresize = () => this.draw();
  }

  /** The section through the middle along the chosen axis, or the first after it that has active cells. */
  middleSection() {
    const layers = this.report.cells[Number(this.axis.value)];
    this.layer.max = String(layers - 1);
    for (let tried = 0; ; tried++) {
      this.layer.valueAsNumber = (Math.floor(layers / 2) + tried) % layers;
      const section = this.chosenSection();
      if (section.bins.length > 0 || tried === layers) return section;
    }
  }

  chosenSection() {
    const normal = Number(this.axis.value);
    const plane = { across: normal === 0 ? 1 : 0, up: normal === 2 ? 1 : 2, normal, layer: this.layer.valueAsNumber };
    return new Section(this.report, this.fields, this.geometry, plane);
  }

  /** The rectangle of space that the panels show. */
  get extent() {
    const [across, up] = this.section.axes.map((axis) => {
      const [low, high] = this.fields.bounds[axis];
      return new Scale(low, high, false, axis === 2 && this.depth.checked);
    });
    return this.zoom.of({ across, up });
  }

  togglePlay() {
    clearInterval(this.player);
    const advance = () => {
      this.time.valueAsNumber = (this.time.valueAsNumber + 1) % this.fields.frames.length;
      this.draw();
    };
    this.player = this.player ? 0 : setInterval(advance, FRAME_MILLISECONDS);
    this.play.textContent = this.player ? "Pause" : "Play";
  }

  draw() {
    const { extent, report, section } = this;
    const frame = this.time.valueAsNumber;
    const { time } = this.fields.frames[frame];
    show("time-value", `t = ${measured(time, report.units.time, 6)}`);
    show("layer-value", report.dimension === 3 ? this.describeLayer() : "");
    offer(this.depth, section.plane.up === 2);
    const stretch = this.arrange();
    const { clientWidth, clientHeight } = this.panels[0].plot;
    const density = Math.max(1.5, Math.min(2, devicePixelRatio));
    const [width, height] = [clientWidth, clientHeight].map((pixels) => Math.max(1, Math.round(density * pixels)));
    const raster = section.raster(extent, width, height);
    const arrowLength = density * ARROW_SPACING;
    const arrows = this.arrows.checked ? arrowsOf(raster, extent, this.fluxes[frame], arrowLength) : [];
    const [fixed, blocks, landmarks] = [this.fixed, this.blocks, this.landmarks].map(({ checked }) => checked);
    for (const panel of this.panels)
      panel.draw({ frame, fixed, extent, raster, blocks, landmarks, arrows, arrowLength });
    this.showKeys(raster, arrows, stretch);
    this.point(this.pointer);
    this.onTime(time);
  }

  describeLayer() {
    const { normal, layer } = this.section.plane;
    if (!this.fields.planes) return `${"ijk"[normal]} = ${layer + 1}`;
    const place = this.geometry.coordinates[normal](this.section.place(0, 0));
    const [low, high] = this.fields.bounds[normal];
    return `${"xyz"[normal]} = ${measured(place, this.report.units.length, new Scale(low, high).digits(place))}`;
  }

  /** Gives the panels the plane's proportions and as many columns as fill every row, and returns the upward stretch. */
  arrange() {
    const [width, height] = this.section.axes.map((axis) => this.fields.bounds[axis][1] - this.fields.bounds[axis][0]);
    const flattest = this.section.plane.up === 2 ? FLATTEST_UPRIGHT : MOST_DISTORTED;
    const aspect = Math.max(1 / MOST_DISTORTED, Math.min(flattest, width / height));
    const box = find("panels", HTMLElement);
    const room = box.clientWidth / (NARROWEST_PANEL * Math.max(1, Math.min(2, aspect / 1.3)));
    const columns = [4, 3, 2].find((count) => count <= room && this.panels.length % count === 0) ?? 1;
    box.style.setProperty("--columns", String(columns));
    box.style.setProperty("--aspect", String(aspect));
    return width / height / aspect;
  }

  /**
   * Says what the signs in sight mean.
   * @param {import("./section.js").Raster} raster
   * @param {import("./overlay.js").Arrow[]} arrows
   * @param {number} stretch
   */
  showKeys(raster, arrows, stretch) {
    const has = (/** @type {string} */ selector) => this.panels[0].axes.querySelector(selector) !== null;
    const largest = brief(Math.max(0, ...arrows.map(({ size }) => size)), 3);
    /** @type {[boolean, string, string][]} */
    const keys = [
      [has(".well"), "sign well", "well"],
      [has(".sign:not(.well)"), "sign", "probe"],
      [has(".elsewhere"), "sign elsewhere", "in another layer"],
      [raster.across.some(Number.isNaN), "swatch hole", "no active cells"],
      [this.panels.some(({ showsZero }) => showsZero), "swatch zero", "κ = 0"],
      [
        this.arrows.checked,
        "",
        `Arrows show the flux −κ∇u in the plane. The longest is ${largest}, and half the length is a quarter of the flux.`,
      ],
      [Math.abs(stretch - 1) > 0.01, "", `Heights are drawn ${brief(stretch, 2)} times their size.`],
    ];
    const shown = keys.filter(([inSight]) => inSight);
    show("keys", ...shown.map(([, sign, meaning]) => make("span", "", sign && make("span", sign), `${meaning} `)));
  }

  /** @param {{x: number, y: number} | null} pointer */
  point(pointer) {
    const { extent, report, section } = this;
    this.pointer = pointer;
    const place = pointer && section.locate(extent, pointer);
    for (const panel of this.panels) panel.point(pointer, place);
    const coordinates = (place ? this.geometry.coordinates : []).map((coordinate, axis) => {
      const value = coordinate(place ?? []);
      const [low, high] = this.fields.bounds[axis];
      const digits = new Scale(0, (high - low) * this.zoom.size).digits(value);
      return `${"xyz"[axis]} = ${measured(value, report.units.length, digits)}`;
    });
    const help = "Point at a field to read the values there. Double-click to zoom in, and drag to move.";
    show("pointer", coordinates.join(", ") || (pointer ? "There is no active cell here." : help));
  }
}

/**
 * Shows a switch only where it has something to switch.
 * @param {HTMLInputElement} input
 * @param {boolean} useful
 */
function offer(input, useful) {
  if (input.parentElement) input.parentElement.hidden = !useful;
}

/**
 * What the page leaves out of a large result.
 * @param {import("./data.js").Report} report
 * @param {import("./data.js").Fields} fields
 */
function describeThinning({ dimension }, { stride, nodal, frames, outputTimes }) {
  const sentences = [];
  if (stride.some((cells) => cells > 1)) {
    const bin = stride.slice(0, dimension).join(" × ");
    const solution = nodal ? "with u interpolated from their corners" : "their mean u";
    sentences.push(`Each ${bin} cells are shown as one, with their largest κ and ${solution}.`);
  }
  if (frames.length < outputTimes) sentences.push(`${frames.length} of ${outputTimes} output times are shown.`);
  return sentences.length ? `${sentences.join(" ")} The VTK files hold everything.` : "";
}

/**
 * @param {import("./data.js").Report} report
 * @param {(time: number) => void} onTime hears the time that is shown
 */
export async function showFields(report, onTime) {
  const { fields } = report;
  if (!fields) return;
  const view = new FieldView(report, fields, await geometryOf(report, fields), onTime);
  for (const kind of KINDS.filter(({ key }) => fields.frames.every((frame) => key in frame.fields))) {
    const frames = await Promise.all(fields.frames.map((frame) => unpack(frame.fields[kind.key])));
    const panel = new Panel(report, fields, kind, frames);
    followPointer(panel.plot, (pointer) => view.point(pointer));
    view.zoom.follow(panel.plot);
    view.panels.push(panel);
  }
  for (const { flux = [] } of fields.frames) {
    const components = await Promise.all(flux.map(unpack));
    view.fluxes.push(components.map((values) => sampler(report, fields.fluxStride, values, false)));
  }
  show("panels", ...view.panels.map((panel) => panel.figure));
  show("thinning", describeThinning(report, fields));
  find("fields", HTMLElement).hidden = false;
  view.draw();
}
