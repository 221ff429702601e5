import { mark } from "./page.js";

/**
 * @typedef {import("./section.js").Raster} Raster
 * @typedef {import("./section.js").Extent} Extent
 * @typedef {{x: number, y: number, size: number, angle: number}} Arrow in pixels, with the size of its flux
 */

const BLOCK_EDGE = [123, 135, 148, 255];
const MOST_NAMED = 30;
const LETTER_WIDTH = 7;
const LINE_HEIGHT = 15;

/**
 * Colours each pixel whose neighbour to the left or above shows another block.
 * @param {ImageData} image
 * @param {Raster} raster
 * @param {import("./data.js").Report} report
 * @param {number[][]} starts
 */
export function drawBlocks(image, raster, { cells }, starts) {
  const { plane } = raster.section;
  const [columns, rows] = [plane.across, plane.up].map((axis) => {
    const blocks = new Int32Array(cells[axis]);
    for (const [block, start] of starts[axis].entries()) blocks.fill(block, start, starts[axis][block + 1]);
    return blocks;
  });
  const block = (/** @type {number} */ pixel) =>
    columns[Math.floor(raster.across[pixel])] + columns.length * rows[Math.floor(raster.up[pixel])];
  for (let pixel = raster.width; pixel < raster.across.length; pixel++) {
    // The block of a pixel with no cell is NaN, and no difference from that counts.
    const beside = pixel % raster.width > 0 && Math.abs(block(pixel) - block(pixel - 1)) > 0;
    if (beside || Math.abs(block(pixel) - block(pixel - raster.width)) > 0) image.data.set(BLOCK_EDGE, 4 * pixel);
  }
}

/**
 * The mean flux within the plane over each square of pixels. It stands where most of it flows, as in a thin channel.
 * @param {Raster} raster
 * @param {Extent} extent
 * @param {((place: number[]) => number)[]} flux along each axis of space
 * @param {number} side of a square
 * @returns {Arrow[]}
 */
export function arrowsOf(raster, extent, flux, side) {
  const [fluxAcross, fluxUp] = raster.section.axes.map((axis) => flux[axis]);
  const [columns, rows] = [raster.width, raster.height].map((pixels) => Math.max(1, Math.round(pixels / side)));
  const squares = Array.from({ length: columns * rows }, () => ({ across: 0, up: 0, x: 0, y: 0, weight: 0, count: 0 }));
  const place = [0, 0, 0];
  for (let pixel = 0; pixel < raster.across.length; pixel++) {
    if (!raster.place(pixel, place)) continue;
    const [x, y] = [pixel % raster.width, Math.floor(pixel / raster.width)];
    const square = squares[Math.floor((y * rows) / raster.height) * columns + Math.floor((x * columns) / raster.width)];
    const [across, up] = [fluxAcross(place), fluxUp(place)];
    const weight = Math.hypot(across, up);
    square.across += across;
    square.up += up;
    square.x += weight * x;
    square.y += weight * y;
    square.weight += weight;
    square.count++;
  }
  // Where the picture is stretched, so are the directions, and arrows still follow the layers.
  const perAcross = raster.width / (extent.across.at(1) - extent.across.at(0));
  const perUp = -raster.height / (extent.up.at(1) - extent.up.at(0));
  return squares
    .filter(({ weight, count }) => weight > 0 && count > (side * side) / 8)
    .map(({ across, up, x, y, weight, count }) => ({
      x: x / weight,
      y: y / weight,
      size: Math.hypot(across, up) / count,
      angle: Math.atan2(up * perUp, across * perAcross),
    }));
}

/**
 * Lengths go with the square root of the flux, so that the rock beside a channel still shows its own.
 * @param {CanvasRenderingContext2D} context
 * @param {Arrow[]} arrows
 * @param {number} side the length of the longest
 */
export function drawArrows(context, arrows, side) {
  const largest = Math.max(...arrows.map(({ size }) => size));
  const path = new Path2D();
  for (const { x, y, size, angle } of arrows) {
    const half = 0.45 * side * Math.sqrt(size / largest);
    if (!(half > 0.03 * side)) continue;
    const [tipX, tipY] = [x + half * Math.cos(angle), y + half * Math.sin(angle)];
    const barb = Math.min(0.24 * side, half);
    path.moveTo(2 * x - tipX, 2 * y - tipY);
    path.lineTo(tipX, tipY);
    path.moveTo(tipX - barb * Math.cos(angle - 0.5), tipY - barb * Math.sin(angle - 0.5));
    path.lineTo(tipX, tipY);
    path.lineTo(tipX - barb * Math.cos(angle + 0.5), tipY - barb * Math.sin(angle + 0.5));
  }
  context.lineCap = "round";
  context.lineJoin = "round";
  for (const { colour, width } of [
    { colour: "#1d232b99", width: 0.12 },
    { colour: "#fff", width: 0.055 },
  ]) {
    context.strokeStyle = colour;
    context.lineWidth = width * side;
    context.stroke(path);
  }
}

/**
 * The signs of the wells and probes in sight. Those of other layers are grey, and lie below the rest.
 * @param {import("./data.js").Landmark[]} landmarks
 * @param {import("./section.js").Section} section
 * @param {Extent} extent
 * @param {HTMLElement | null} named the plot, if names are wanted in it
 */
export function landmarkSigns(landmarks, { plane, axes }, extent, named) {
  const seen = landmarks
    .map(({ name, well, places }) => {
      const inLayer = places.filter(({ cell }) => cell[plane.normal] === plane.layer);
      const points = (inLayer.length ? inLayer : places)
        .map(({ at }) => ({ x: extent.across.fraction(at[axes[0]]), y: extent.up.fraction(at[axes[1]]) }))
        .filter(({ x, y }) => Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 0.500001);
      return {
        name,
        points,
        kind: `sign${well ? " well" : ""}${inLayer.length ? "" : " elsewhere"}`,
        here: inLayer.length > 0,
      };
    })
    .filter(({ points }) => points.length > 0)
    .sort((a, b) => Number(a.here) - Number(b.here));
  const signs = seen.flatMap(({ kind, points }) => [
    ...points.slice(1).map((point) => mark(`${kind} connection`, point)),
    mark(kind, points[0]),
  ]);
  return named && seen.length <= MOST_NAMED ? [...signs, ...nameTags(seen.reverse(), named)] : signs;
}

/**
 * Each name beside its first point, unless an earlier name is in the way.
 * @param {{name: string, points: {x: number, y: number}[]}[]} seen
 * @param {HTMLElement} plot
 */
function nameTags(seen, { clientWidth, clientHeight }) {
  /** @type {{left: number, right: number, y: number}[]} */
  const taken = [];
  return seen.flatMap(({ name, points: [{ x, y }] }) => {
    const width = ((2 + Math.min(name.length, 14)) * LETTER_WIDTH) / clientWidth;
    const left = [x, x - width].find(
      (start) =>
        start >= 0 &&
        start + width <= 1 &&
        taken.every(
          (room) =>
            Math.abs(room.y - y) * clientHeight > LINE_HEIGHT || room.right <= start || room.left >= start + width,
        ),
    );
    if (left === undefined) return [];
    taken.push({ left, right: left + width, y });
    return [mark(left < x ? "tag before" : "tag", { x, y }, name)];
  });
}
