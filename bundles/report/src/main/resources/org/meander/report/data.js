/**
 * What ReportData.java writes.
 * @typedef {{low: number, high: number, logarithmic: boolean, bytes: string}} Packed
 * @typedef {{[key: string]: number | undefined}} Numbers
 * @typedef {object} Summary
 * @property {Numbers} [errors]
 * @property {string[]} [warnings]
 * @property {number} [misfit]
 * @property {{[name: string]: {value: number, standard_error?: number, determined?: boolean}}} [parameters]
 * @property {Numbers} [size]
 * @property {Numbers} [seconds]
 * @property {{queries?: number, fine_seconds?: number, estimated?: boolean}} [break_even]
 * @typedef {object} Report
 * @property {string} title
 * @property {string} settings the case as JSON
 * @property {Summary} summary
 * @property {string[]} notes
 * @property {{length: string, time: string, value: string, conductivity: string}} units
 * @property {number} dimension
 * @property {number[]} cells
 * @property {number[]} blocks
 * @property {number} end
 * @property {number} steps
 * @property {number} slabs
 * @property {boolean} equalSteps
 * @property {Fields} [fields]
 * @property {Chart[]} charts
 * @property {Ensemble} [ensemble]
 */

/**
 * What FieldData.java writes. Cells are grouped into bins, and a field has a value for each bin or each corner.
 * @typedef {{name: string, well: boolean, places: {at: number[], cell: number[]}[]}} Landmark
 * @typedef {object} Fields
 * @property {number[]} stride the cells of one bin along each axis
 * @property {number[]} fluxStride the same for the flux
 * @property {boolean} nodal whether the solution and the error are given at corners
 * @property {number[][]} bounds the least and the largest coordinate of the active cells along each axis
 * @property {number[][]} [planes] where boxes begin and end along each axis; only the outer two if they are equal
 * @property {Packed[]} [corners] each coordinate of each corner, if the cells are no boxes
 * @property {boolean} turned whether the first axis of the lattice runs more along y than along x
 * @property {Packed} [active] 0 for a bin that is a hole
 * @property {number[][]} blockStarts the first cell of each block along each axis
 * @property {boolean} showBlocks
 * @property {Landmark[]} landmarks
 * @property {number} outputTimes how many there were, of which `frames` may be a choice
 * @property {{time: number, fields: Record<string, Packed>, flux?: Packed[]}[]} frames
 */

/**
 * What ChartData.java writes.
 * @typedef {{name: string, values: Packed, reference?: Packed, at?: number[], readings?: number[][]}} Curve
 * @typedef {object} Chart
 * @property {string} id
 * @property {string} title
 * @property {string} quantity
 * @property {string} hint
 * @property {number[]} times
 * @property {Curve[]} curves
 * @property {{name: string, edges: Packed[]}[]} [bands]
 * @property {boolean} [stairs] whether each value holds from the time before its own
 */

/**
 * @typedef {{name: string, value: number, settings: string[]}} Row
 * @typedef {object} Ensemble
 * @property {number} scenarios
 * @property {number} sampled
 * @property {number} omitted
 * @property {number[]} percentiles
 * @property {{name: string, finals: number[], lowest: Row, highest: Row}[]} spreads
 */

const TOP_LEVEL = 2 ** 24 - 1;

/**
 * The inverse of PackedValues.java.
 * @param {Packed} packed
 */
export async function unpack({ low, high, logarithmic, bytes }) {
  const deflated = new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]);
  const inflated = new Response(deflated.stream().pipeThrough(new DecompressionStream("deflate")));
  const planes = new Uint8Array(await inflated.arrayBuffer());
  const count = planes.length / 3;
  const values = new Float64Array(count);
  let level = 0;
  for (let i = 0; i < count; i++) {
    level = (level + planes[i] + (planes[count + i] << 8) + (planes[2 * count + i] << 16)) & TOP_LEVEL;
    if (!logarithmic) values[i] = low + (high - low) * (level / TOP_LEVEL);
    else if (level > 0) values[i] = low * (high / low) ** ((level - 1) / (TOP_LEVEL - 1));
  }
  return values;
}

/**
 * The least and the largest of several packs.
 * @param {Packed[]} packs
 */
export function rangeOf(packs) {
  return [Math.min(...packs.map((pack) => pack.low)), Math.max(...packs.map((pack) => pack.high))];
}

/**
 * A field as a function of a place, which is counted in cells along each axis of the lattice.
 * @param {Report} report
 * @param {number[]} stride
 * @param {Float64Array} values
 * @param {boolean} onNodes
 * @returns {(place: number[]) => number}
 */
export function sampler({ cells, dimension }, stride, values, onNodes) {
  const bins = cells.map((count, axis) => Math.ceil(count / stride[axis]));
  const [nx, ny] = bins.map((count) => count + (onNodes ? 1 : 0));
  const share = [0, 0, 0];
  const offset = [1, nx, nx * ny];
  const alongX = (/** @type {number} */ at) => values[at] + share[0] * (values[at + 1] - values[at]);
  const inPlane = (/** @type {number} */ at) => (1 - share[1]) * alongX(at) + share[1] * alongX(at + nx);
  return (place) => {
    let at = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const bin = Math.min(Math.floor(place[axis] / stride[axis]), bins[axis] - 1);
      const start = bin * stride[axis];
      share[axis] = (place[axis] - start) / Math.min(stride[axis], cells[axis] - start);
      at += bin * offset[axis];
    }
    if (!onNodes) return values[at];
    return dimension === 2 ? inPlane(at) : (1 - share[2]) * inPlane(at) + share[2] * inPlane(at + offset[2]);
  };
}
