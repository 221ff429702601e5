import { rangeOf, sampler } from "./data.js";
import { followPointer, make, mark } from "./page.js";
import { Scale } from "./scale.js";

/**
 * @typedef {import("./data.js").Report} Report
 * @typedef {{across: number, up: number, normal: number, layer: number}} Plane three axes, and a layer of cells
 * @typedef {{key: string, title: string, onNodes: boolean, stops: string}} Kind
 */

/** @type {Kind[]} */
export const KINDS = [
  { key: "kappa", title: "Conductivity κ", onNodes: false, stops: "f7f1e3 ebcb8b d08c45 9a4a22 3d1a12" },
  { key: "continua", title: "Continua", onNodes: false, stops: "eef1f4 0072b2 d55e00 009e73 cc79a7 e69f00 56b4e9" },
  {
    key: "u",
    title: "Solution u",
    onNodes: true,
    stops: "440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725",
  },
  {
    key: "error",
    title: "Error",
    onNodes: true,
    stops: "17407a 4a8fc4 b4d5e8 f8f8f8 f6c0a4 d5604c 7a1022",
  },
];

const LEAST_PIXELS = 400;
const MOST_PIXELS = 4000;
const MOST_BLOCK_LINES = 50;

/**
 * The place, in cells, of a point of a plane that is given in fractions of its width and height.
 * @param {Report} report
 * @param {Plane} plane
 * @param {number} x
 * @param {number} y
 */
export function placeOn({ cells }, plane, x, y, place = [0, 0, 0]) {
  place[plane.across] = x * cells[plane.across];
  place[plane.up] = y * cells[plane.up];
  place[plane.normal] = plane.layer + 0.5;
  return place;
}

/** One field on a plane, with axes, a colour bar and the value under the pointer. */
export class Panel {
  /**
   * @param {Report} report
   * @param {Kind} kind
   * @param {Float64Array[]} frames
   * @param {(place: {x: number, y: number} | null) => void} onPointer
   */
  constructor(report, kind, frames, onPointer) {
    this.report = report;
    this.kind = kind;
    this.samplers = frames.map((values) => sampler(report, values, kind.onNodes));
    this.stops = kind.stops.split(" ").map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
    this.sample = this.samplers[0];
    this.scale = new Scale(0, 1);
    this.canvas = make("canvas", "");
    this.canvas.setAttribute("role", "img");
    this.canvas.setAttribute("aria-label", kind.title);
    this.axes = make("div", "marks");
    this.cross = make("div", "marks pointer");
    this.plot = make("div", "plot", this.canvas, this.axes, this.cross);
    this.bar = make("div", "bar");
    this.reading = make("output", "");
    this.figure = make("figure", "", make("figcaption", "", kind.title, this.reading), this.plot, this.bar);
    this.figure.id = `field-${kind.key}`;
    followPointer(this.plot, onPointer);
  }

  /**
   * @param {number} frame
   * @param {Plane} plane
   * @param {boolean} fixed whether the colours cover all frames
   */
  draw(frame, plane, fixed) {
    const { key } = this.kind;
    const frames = fixed ? this.report.frames : [this.report.frames[frame]];
    const [low, high] = rangeOf(frames.map(({ fields }) => fields[key]));
    const bound = Math.max(-low, high);
    this.scale = key === "error" ? new Scale(-bound, bound) : new Scale(low, high, key === "kappa");
    this.sample = this.samplers[frame];
    this.#paint(plane);
    this.#drawAxes(plane);
    this.#drawBar();
  }

  /**
   * @param {Plane} plane
   * @param {{x: number, y: number} | null} at
   */
  point(plane, at) {
    this.cross.replaceChildren(...(at ? [mark("upright", { x: at.x }), mark("level", { y: at.y })] : []));
    const value = at && this.sample(placeOn(this.report, plane, at.x, at.y));
    const counted = this.kind.key === "continua";
    this.reading.value = value === null ? "" : counted ? String(Math.round(value)) : this.scale.format(value);
  }

  /** @param {Plane} plane */
  #paint(plane) {
    const [width, height] = [plane.across, plane.up].map((axis) => {
      const bins = Math.ceil(this.report.cells[axis] / this.report.stride[axis]);
      return Math.min(MOST_PIXELS, bins * Math.ceil(LEAST_PIXELS / bins));
    });
    const image = new ImageData(width, height);
    const place = [0, 0, 0];
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        placeOn(this.report, plane, (column + 0.5) / width, 1 - (row + 0.5) / height, place);
        this.#colour(this.sample(place), image.data, 4 * (row * width + column));
      }
    }
    this.canvas.width = width;
    this.canvas.height = height;
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  /**
   * @param {number} value
   * @param {Uint8ClampedArray} pixels
   * @param {number} at
   */
  #colour(value, pixels, at) {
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

  /** @param {Plane} plane */
  #drawAxes(plane) {
    const { cells, spacing, blocks, probes } = this.report;
    const [across, up] = [plane.across, plane.up].map((axis) => new Scale(0, cells[axis] * spacing[axis]));
    const lines = (/** @type {number} */ axis) =>
      this.kind.key === "continua" && blocks[axis] <= MOST_BLOCK_LINES
        ? Array.from({ length: blocks[axis] - 1 }, (_, i) => (i + 1) / blocks[axis])
        : [];
    const inPlane = probes.filter(
      ({ at }) => Math.abs((at[plane.normal] ?? 0) / spacing[plane.normal] - plane.layer - 0.5) <= 0.501,
    );
    const dots = this.kind.key === "u" ? inPlane : [];
    this.plot.style.aspectRatio = "var(--aspect)";
    this.axes.replaceChildren(
      ...across.labels("below", Math.max(1, Math.min(5, Math.floor(this.plot.clientWidth / 42)))),
      ...up.labels("left", Math.max(1, Math.min(5, Math.floor(this.plot.clientHeight / 30)))),
      mark("name-below", {}, "xyz"[plane.across]),
      mark("name-left", {}, "xyz"[plane.up]),
      ...lines(plane.across).map((x) => mark("upright", { x })),
      ...lines(plane.up).map((y) => mark("level", { y })),
      ...dots.map(({ at }) => mark("dot", { x: across.fraction(at[plane.across]), y: up.fraction(at[plane.up]) })),
    );
  }

  #drawBar() {
    if (this.kind.key === "continua") {
      this.bar.replaceChildren(make("div", "key", "Numbered within each block."));
      return;
    }
    this.bar.style.background = `linear-gradient(to right, ${this.stops.map((rgb) => `rgb(${rgb})`)})`;
    this.bar.replaceChildren(make("div", "marks", ...this.scale.labels("below", 4)));
  }
}
