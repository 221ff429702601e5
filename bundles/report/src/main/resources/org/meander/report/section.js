import { sampler, unpack } from "./data.js";

/**
 * @typedef {{across: number, up: number, normal: number, layer: number}} Plane three axes of the lattice, and a layer
 * @typedef {{across: import("./scale.js").Scale, up: import("./scale.js").Scale}} Extent a rectangle of space
 * @typedef {{coordinates: ((place: number[]) => number)[], active: (place: number[]) => number}} Geometry
 */

/** A pixel's centre on the edge between two bins belongs to both, and its place stays this far within its own. */
const TIE = 1e-7;

/**
 * Where the places of the lattice lie in space, and which are active.
 * @param {import("./data.js").Report} report
 * @param {import("./data.js").Fields} fields
 * @returns {Promise<Geometry>}
 */
export async function geometryOf(report, { planes, corners, active, stride }) {
  const between = (/** @type {number[]} */ ends, /** @type {number} */ axis) => (/** @type {number[]} */ place) => {
    const cells = ends.length === 2 ? report.cells[axis] : stride[axis];
    const bin = Math.min(Math.floor(place[axis] / cells), ends.length - 2);
    const share = (place[axis] - bin * cells) / Math.min(cells, report.cells[axis] - bin * cells);
    return ends[bin] + share * (ends[bin + 1] - ends[bin]);
  };
  const mapped = await Promise.all((corners ?? []).map(unpack));
  return {
    coordinates: planes?.map(between) ?? mapped.map((values) => sampler(report, stride, values, true)),
    active: active ? sampler(report, stride, await unpack(active), false) : () => 1,
  };
}

/** The bins of one layer as quadrilaterals, seen along an axis of space. */
export class Section {
  /**
   * @param {import("./data.js").Report} report
   * @param {import("./data.js").Fields} fields
   * @param {Geometry} geometry
   * @param {Plane} plane
   */
  constructor({ cells }, { stride, turned }, geometry, plane) {
    this.plane = plane;
    /** The axes of space that run across and up. */
    this.axes = [turned && plane.normal !== 2 ? 1 - plane.across : plane.across, plane.up];
    /** Where the bins begin and end along the two axes of the lattice, in cells. */
    this.edges = [plane.across, plane.up].map((axis) =>
      Array.from({ length: Math.ceil(cells[axis] / stride[axis]) + 1 }, (_, i) =>
        Math.min(i * stride[axis], cells[axis]),
      ),
    );
    const [columns, rows] = this.edges;
    this.nodes = this.axes.map((axis) =>
      Float64Array.from({ length: columns.length * rows.length }, (_, node) =>
        geometry.coordinates[axis](this.place(columns[node % columns.length], rows[Math.floor(node / columns.length)])),
      ),
    );
    /** The first corner of each active bin. */
    this.bins = rows
      .slice(0, -1)
      .flatMap((up, j) =>
        columns
          .slice(0, -1)
          .flatMap((across, i) => (geometry.active(this.place(across, up)) ? [j * columns.length + i] : [])),
      );
  }

  /**
   * The place in the lattice of a point of this layer.
   * @param {number} across
   * @param {number} up
   */
  place(across, up, place = [0, 0, 0]) {
    place[this.plane.across] = across;
    place[this.plane.up] = up;
    place[this.plane.normal] = this.plane.layer + 0.5;
    return place;
  }

  /**
   * The place in the lattice of a point of space, or null if no active bin holds it.
   * @param {Extent} extent
   * @param {{x: number, y: number}} at in fractions of the extent
   */
  locate(extent, at) {
    // One pixel, so small that only the bins around the point are looked at.
    const pixels = 1e6;
    const raster = new Raster(this, 1, 1, [
      (value) => (extent.across.fraction(value) - at.x) * pixels,
      (value) => (extent.up.fraction(value) - at.y) * pixels,
    ]);
    return raster.place(0);
  }

  /**
   * @param {Extent} extent
   * @param {number} width
   * @param {number} height
   */
  raster(extent, width, height) {
    return new Raster(this, width, height, [
      (value) => extent.across.fraction(value) * width - 0.5,
      (value) => (1 - extent.up.fraction(value)) * height - 0.5,
    ]);
  }
}

/** Which place of the lattice each pixel shows. Pixels count row by row from the upper left. */
export class Raster {
  /**
   * For each bin that holds no pixel's centre: a pixel near it, and its place across and up.
   * @type {number[]}
   */
  slivers = [];

  /**
   * @param {Section} section
   * @param {number} width
   * @param {number} height
   * @param {((value: number) => number)[]} toPixels for the two coordinates; the first pixel has its centre at 0
   */
  constructor(section, width, height, toPixels) {
    this.section = section;
    this.width = width;
    this.height = height;
    this.x = section.nodes[0].map(toPixels[0]);
    this.y = section.nodes[1].map(toPixels[1]);
    this.across = new Float64Array(width * height).fill(Number.NaN);
    this.up = new Float64Array(width * height);
    for (const first of section.bins) this.#cover(first);
  }

  /**
   * Null where there is no active bin.
   * @param {number} pixel
   */
  place(pixel, place = [0, 0, 0]) {
    return Number.isNaN(this.across[pixel]) ? null : this.section.place(this.across[pixel], this.up[pixel], place);
  }

  /** @param {number} first */
  #cover(first) {
    const [columns, rows] = this.section.edges;
    const last = first + columns.length + 1;
    const [left, right] = pixelSpan(this.x, first, last, this.width);
    const [top, bottom] = pixelSpan(this.y, first, last, this.height);
    let seen = false;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        seen = this.#claim(column, row, first, first, 1) || this.#claim(column, row, first, last, -1) || seen;
      }
    }
    for (let row = top; row <= bottom && !seen; row++) {
      for (let column = left; column <= right; column++) {
        this.slivers.push(
          row * this.width + column,
          columns[first % columns.length],
          rows[Math.floor(first / columns.length)],
        );
      }
    }
  }

  /**
   * Takes a pixel if it lies in the half of a bin at its first corner, with the sign 1, or at its last, with −1.
   * @param {number} column
   * @param {number} row
   * @param {number} first
   * @param {number} corner
   * @param {number} sign
   */
  #claim(column, row, first, corner, sign) {
    const { x, y } = this;
    const [columns, rows] = this.section.edges;
    const [besideX, besideY] = [x[corner + sign] - x[corner], y[corner + sign] - y[corner]];
    const [overX, overY] = [
      x[corner + sign * columns.length] - x[corner],
      y[corner + sign * columns.length] - y[corner],
    ];
    const area = besideX * overY - besideY * overX;
    const s = ((column - x[corner]) * overY - (row - y[corner]) * overX) / area;
    const t = ((row - y[corner]) * besideX - (column - x[corner]) * besideY) / area;
    if (!(s >= -TIE && t >= -TIE && s + t <= 1 + TIE)) return false;
    const pixel = row * this.width + column;
    this.across[pixel] = withinBin(columns, first % columns.length, sign > 0 ? s : 1 - s);
    this.up[pixel] = withinBin(rows, Math.floor(first / columns.length), sign > 0 ? t : 1 - t);
    return true;
  }
}

/**
 * @param {number[]} edges
 * @param {number} bin
 * @param {number} share
 */
function withinBin(edges, bin, share) {
  return edges[bin] + Math.max(TIE, Math.min(1 - TIE, share)) * (edges[bin + 1] - edges[bin]);
}

/**
 * The first and the last pixel whose centres lie within a bin's range, or else twice the nearest. The first comes after
 * the last if the bin is out of sight.
 * @param {Float64Array} nodes
 * @param {number} first
 * @param {number} last
 * @param {number} pixels
 */
function pixelSpan(nodes, first, last, pixels) {
  const low = Math.min(nodes[first], nodes[first + 1], nodes[last - 1], nodes[last]);
  const high = Math.max(nodes[first], nodes[first + 1], nodes[last - 1], nodes[last]);
  const [from, to] = [Math.ceil(low - TIE), Math.floor(high + TIE)];
  const nearest = Math.round((low + high) / 2);
  return [Math.max(0, from > to ? nearest : from), Math.min(pixels - 1, from > to ? nearest : to)];
}
