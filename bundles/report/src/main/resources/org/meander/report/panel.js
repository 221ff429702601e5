import { rangeOf, sampler } from "./data.js";
import { drawArrows, drawBlocks, landmarkSigns } from "./overlay.js";
import { make, mark } from "./page.js";
import { labelled, Scale } from "./scale.js";

/**
 * @typedef {{key: string, title: string, unit?: "value" | "conductivity", ofCells: boolean, stops: string}} Kind
 * @typedef {object} Scene what all panels show
 * @property {number} frame
 * @property {boolean} fixed whether the colours cover all frames
 * @property {import("./section.js").Extent} extent
 * @property {import("./section.js").Raster} raster
 * @property {boolean} blocks
 * @property {boolean} landmarks
 * @property {import("./overlay.js").Arrow[]} arrows
 * @property {number} arrowLength
 */

/** @type {Kind[]} */
export const KINDS = [
  {
    key: "kappa",
    title: "Conductivity κ",
    unit: "conductivity",
    ofCells: true,
    stops: "f7f1e3 ebcb8b d08c45 9a4a22 3d1a12",
  },
  { key: "continua", title: "Continua", ofCells: true, stops: "eef1f4 0072b2 d55e00 009e73 cc79a7 e69f00 56b4e9" },
  {
    key: "u",
    title: "Solution u",
    unit: "value",
    ofCells: false,
    stops: "440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725",
  },
  {
    key: "error",
    title: "Error",
    unit: "value",
    ofCells: false,
    stops: "17407a 4a8fc4 b4d5e8 f8f8f8 f6c0a4 d5604c 7a1022",
  },
];

/** Zero has no place on a logarithmic scale. */
const ZERO_COLOUR = [111, 155, 196, 255];
const MOST_BLOCK_LINES = 50;

/** One field on a plane, with axes, a colour bar and the value under the pointer. */
export class Panel {
  /**
   * @param {import("./data.js").Report} report
   * @param {import("./data.js").Fields} fields
   * @param {Kind} kind
   * @param {Float64Array[]} frames
   */
  constructor(report, fields, kind, frames) {
    this.report = report;
    this.fields = fields;
    this.kind = kind;
    this.samplers = frames.map((values) => sampler(report, fields.stride, values, fields.nodal && !kind.ofCells));
    this.stops = kind.stops.split(" ").map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
    this.sample = this.samplers[0];
    this.scale = new Scale(0, 1);
    this.showsZero = false;
    this.canvas = make("canvas", "");
    this.canvas.setAttribute("role", "img");
    this.canvas.setAttribute("aria-label", kind.title);
    this.axes = make("div", "marks");
    this.cross = make("div", "marks pointer");
    this.plot = make("div", "plot", this.canvas, this.axes, this.cross);
    this.plot.style.aspectRatio = "var(--aspect)";
    this.bar = make("div", "bar");
    this.reading = make("output", "");
    const title = make("span", "", labelled(kind.title, kind.unit ? report.units[kind.unit] : ""));
    this.figure = make("figure", "", make("figcaption", "", title, this.reading), this.plot, this.bar);
    this.figure.id = `field-${kind.key}`;
  }

  /** @param {Scene} scene */
  draw(scene) {
    const { key } = this.kind;
    const frames = scene.fixed ? this.fields.frames : [this.fields.frames[scene.frame]];
    const [low, high] = rangeOf(frames.map(({ fields }) => fields[key]));
    const bound = Math.max(-low, high);
    this.scale = key === "error" ? new Scale(-bound, bound) : new Scale(low, high, key === "kappa");
    this.sample = this.samplers[scene.frame];
    this.#paint(scene);
    this.#drawAxes(scene);
    this.#drawBar();
  }

  /**
   * @param {{x: number, y: number} | null} at
   * @param {number[] | null} place the one of the lattice that lies there
   */
  point(at, place) {
    this.cross.replaceChildren(...(at ? [mark("upright", { x: at.x }), mark("level", { y: at.y })] : []));
    const value = place && this.sample(place);
    const counted = this.kind.key === "continua";
    this.reading.value = value === null ? "" : counted ? String(Math.round(value)) : this.scale.format(value);
  }

  /** @param {Scene} scene */
  #paint({ raster, blocks, arrows, arrowLength }) {
    const image = new ImageData(raster.width, raster.height);
    const values = this.#pixelValues(raster);
    for (let pixel = 0; pixel < values.length; pixel++) {
      if (!Number.isNaN(values[pixel])) this.#colour(values[pixel], image.data, 4 * pixel);
    }
    this.showsZero = this.scale.logarithmic && values.includes(0);
    const { across, up } = raster.section.plane;
    const few = Math.max(this.report.blocks[across], this.report.blocks[up]) <= MOST_BLOCK_LINES;
    if (blocks || (this.kind.key === "continua" && few))
      drawBlocks(image, raster, this.report, this.fields.blockStarts);
    this.canvas.width = raster.width;
    this.canvas.height = raster.height;
    const context = this.canvas.getContext("2d");
    context?.putImageData(image, 0, 0);
    if (context && this.kind.key === "u") drawArrows(context, arrows, arrowLength);
  }

  /**
   * Of a property of cells a pixel shows the largest value within it, so that no thin channel falls between two.
   * @param {import("./section.js").Raster} raster
   */
  #pixelValues(raster) {
    const place = [0, 0, 0];
    const values = raster.across.map((_, pixel) => (raster.place(pixel, place) ? this.sample(place) : Number.NaN));
    const slivers = this.kind.ofCells ? raster.slivers : [];
    for (let i = 0; i < slivers.length; i += 3) {
      const value = this.sample(raster.section.place(slivers[i + 1], slivers[i + 2], place));
      values[slivers[i]] = Math.max(values[slivers[i]], value);
    }
    return values;
  }

  /**
   * @param {number} value
   * @param {Uint8ClampedArray} pixels
   * @param {number} at
   */
  #colour(value, pixels, at) {
    if (value === 0 && this.scale.logarithmic) {
      pixels.set(ZERO_COLOUR, at);
      return;
    }
    const last = this.stops.length - 1;
    // Continuum 0 has the first colour to itself, and the others take turns with the rest.
    const position =
      this.kind.key === "continua"
        ? ((Math.round(value) - 1) % last) + 1
        : last * Math.max(0, Math.min(1, this.scale.fraction(value) || 0));
    const stop = Math.min(Math.floor(position), last - 1);
    for (let channel = 0; channel < 3; channel++) {
      const from = this.stops[stop][channel];
      pixels[at + channel] = from + (position - stop) * (this.stops[stop + 1][channel] - from);
    }
    pixels[at + 3] = 255;
  }

  /** @param {Scene} scene */
  #drawAxes({ extent, raster: { section }, landmarks }) {
    const { length } = this.report.units;
    const [across, up] = section.axes.map((axis) => labelled("xyz"[axis], length));
    const heights = extent.up.labels("left", Math.max(1, Math.min(5, Math.floor(this.plot.clientHeight / 30))));
    const long = length !== "" || heights.some(({ textContent }) => (textContent ?? "").length > 4);
    this.axes.replaceChildren(
      ...extent.across.labels("below", 5, this.plot.clientWidth),
      ...heights,
      mark("name-below", {}, across),
      mark(long ? "name-left long" : "name-left", {}, up),
      ...landmarkSigns(
        landmarks ? this.fields.landmarks : [],
        section,
        extent,
        this.kind.key === "u" ? this.plot : null,
      ),
    );
  }

  #drawBar() {
    if (this.kind.key === "continua") {
      this.bar.replaceChildren(make("div", "key", "Numbered within each block."));
      return;
    }
    this.bar.style.background = `linear-gradient(to right, ${this.stops.map((rgb) => `rgb(${rgb})`)})`;
    this.bar.replaceChildren(make("div", "marks", ...this.scale.labels("below", 4, this.bar.clientWidth)));
  }
}
