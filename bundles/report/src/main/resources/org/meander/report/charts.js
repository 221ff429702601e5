import { rangeOf, unpack } from "./data.js";
import { find, followPointer, make, mark } from "./page.js";
import { brief, labelled, measured, Scale } from "./scale.js";

/**
 * @typedef {{curve: import("./data.js").Curve, series: Float64Array[], colour: string, box: HTMLInputElement}} Line
 * @typedef {{name: string, packs: import("./data.js").Packed[], edges: Float64Array[]}} Band
 */

const SVG = "http://www.w3.org/2000/svg";
const CURVE_COLOURS = [
  "#1f83c3",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#8a8f98",
  "#8c564b",
  "#7f5fd0",
];

/** @param {import("./data.js").Curve} curve */
function packsOf({ values, reference }) {
  return reference ? [values, reference] : [values];
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
function shape(tag, attributes) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Curves over time, and a table of their values at one time. */
class ChartView {
  shapes = shape("svg", { viewBox: "0 0 1 1", preserveAspectRatio: "none" });
  axes = make("div", "marks");
  cursor = make("div", "marks pointer");
  plot = make("div", "plot", this.axes, this.shapes, this.cursor);
  logarithmic = make("input", "");
  /** @type {HTMLElement[][]} */
  cells = [];
  /** @type {HTMLElement[]} */
  bandCells = [];
  heading = make("th", "");

  /**
   * @param {import("./data.js").Report} report
   * @param {import("./data.js").Chart} chart
   * @param {Line[]} lines
   * @param {Band[]} bands
   */
  constructor(report, chart, lines, bands) {
    this.report = report;
    this.chart = chart;
    this.lines = lines;
    this.bands = bands;
    this.restingTime = report.end;
    followPointer(this.plot, (at) => this.read(at ? this.across.at(at.x) : this.restingTime));
    this.logarithmic.type = "checkbox";
    this.logarithmic.oninput = () => this.draw();
    const names = [chart.quantity, "reference"].slice(0, lines[0].series.length).map((name) => make("th", "", name));
    const rows = [...lines.map((line) => this.row(line)), ...bands.map((band, i) => this.bandRow(band, i))];
    const table = make("table", "ruled", make("tr", "", this.heading, ...names), ...rows);
    const beside = make("div", "beside", make("div", "curves", this.plot), make("div", "scrolls", table));
    this.section = make("section", "", make("h2", "", chart.title), beside, this.footer());
    this.section.id = chart.id;
  }

  /** The time axis. A logarithmic one starts with the first time after 0. */
  get across() {
    const first = this.chart.times.find((time) => time > 0) ?? 1;
    return this.logarithmic.checked ? new Scale(first, this.report.end, true) : new Scale(0, this.report.end);
  }

  footer() {
    const { curves, hint } = this.chart;
    const choice = make("label", "", this.logarithmic, " Logarithmic time. ");
    choice.hidden = this.report.equalSteps || this.chart.times.length < 3;
    const dots = curves.some(({ readings }) => readings) ? "Dots mark the readings. " : "";
    return make("p", "quiet", choice, dots, curves[0].reference ? "Dashes mark the fine reference. " : "", hint);
  }

  /** @param {Line} line */
  row({ curve, series, colour, box }) {
    box.type = "checkbox";
    box.checked = true;
    box.style.accentColor = colour;
    box.oninput = () => this.draw();
    const label = make("label", "", box, curve.name);
    if (curve.at) label.title = `at ${curve.at.map((x) => brief(x, 6)).join(", ")}`;
    const cells = series.map(() => make("td", ""));
    this.cells.push(cells);
    return make("tr", "", make("td", "", label), ...cells);
  }

  /**
   * @param {Band} band
   * @param {number} below how many bands lie under it, and darken it
   */
  bandRow({ name }, below) {
    const swatch = make("span", "swatch band");
    swatch.style.opacity = String(1 - 0.8 ** (below + 1));
    const cell = make("td", "");
    this.bandCells.push(cell);
    return make("tr", "", make("td", "", swatch, name), cell);
  }

  draw() {
    const { across } = this;
    const chosen = this.lines.filter(({ box }) => box.checked);
    const packs = [...chosen.flatMap(({ curve }) => packsOf(curve)), ...this.bands.flatMap((band) => band.packs)];
    const [least, greatest] = packs.length ? rangeOf(packs) : [0, 1];
    const read = chosen.flatMap(({ curve }) => curve.readings ?? []);
    const low = read.reduce((lowest, [, value]) => Math.min(lowest, value), least);
    const high = read.reduce((highest, [, value]) => Math.max(highest, value), greatest);
    const up = new Scale(low - 0.04 * (high - low), high + 0.04 * (high - low));
    const most = this.plot.clientWidth < 500 ? 4 : 10;
    this.axes.replaceChildren(
      ...across.labels("below", most, this.plot.clientWidth || undefined),
      ...up.labels("left", 6),
      mark("name-below", {}, labelled("t", this.report.units.time)),
      mark("quantity", {}, this.chart.quantity),
      ...across.ticks(most).map((tick) => mark("upright", { x: across.fraction(tick) })),
      ...up.ticks(6).map((tick) => mark("level", { y: up.fraction(tick) })),
    );
    const along = (/** @type {Float64Array} */ values) => this.points(this.course(values), up);
    this.shapes.replaceChildren(
      ...this.bands.map(({ edges }) =>
        shape("polygon", { points: [...along(edges[0]), ...along(edges[1]).reverse()].join(" ") }),
      ),
      // Dots are lines of no length with round ends, which stay round however the plot is stretched.
      ...chosen.flatMap(({ curve: { readings }, colour }) =>
        readings
          ? [
              shape("path", {
                d: this.points(readings, up)
                  .map((point) => `M${point}h0`)
                  .join(""),
                stroke: colour,
                class: "readings",
              }),
            ]
          : [],
      ),
      ...chosen.flatMap(({ series, colour }) =>
        series.map((values, i) =>
          shape("polyline", { points: along(values).join(" "), stroke: colour, class: i > 0 ? "reference" : "" }),
        ),
      ),
    );
    this.read(this.restingTime);
  }

  /**
   * The times and values at the corners of a curve. A lone value has no curve, so it too is drawn as a stair.
   * @param {Float64Array} values
   */
  course(values) {
    const { times, stairs } = this.chart;
    return times.flatMap((time, i) =>
      stairs || times.length === 1
        ? [
            [times[i - 1] ?? 0, values[i]],
            [time, values[i]],
          ]
        : [[time, values[i]]],
    );
  }

  /**
   * @param {number[][]} pairs of a time and a value
   * @param {Scale} up
   */
  points(pairs, up) {
    const { across } = this;
    return pairs
      .filter(([time]) => time >= across.low)
      .map(([time, value]) => `${across.fraction(time)},${1 - up.fraction(value)}`);
  }

  /**
   * Shows the values at the kept time that is nearest to a given one, or for stairs those that hold then.
   * @param {number} near
   */
  read(near) {
    const { across } = this;
    const { times, stairs } = this.chart;
    const distances = times.map((time) =>
      stairs && time < near * (1 - 1e-12)
        ? Number.POSITIVE_INFINITY
        : Math.abs(across.fraction(time) - across.fraction(near)),
    );
    const index = distances.indexOf(Math.min(...distances));
    this.heading.textContent = `t = ${measured(times[index], this.report.units.time, 6)}`;
    this.cursor.replaceChildren(mark("upright", { x: across.fraction(times[index]) }));
    const format = (/** @type {import("./data.js").Packed[]} */ packs, /** @type {Float64Array} */ values) => {
      const [low, high] = rangeOf(packs);
      return new Scale(low, high).format(values[index]);
    };
    for (const [row, { curve, series }] of this.lines.entries()) {
      for (const [column, values] of series.entries())
        this.cells[row][column].textContent = format(packsOf(curve), values);
    }
    for (const [row, { packs, edges }] of this.bands.entries()) {
      this.bandCells[row].textContent = edges.map((values) => format(packs, values)).join(" to ");
    }
  }
}

/**
 * @param {import("./data.js").Report} report
 * @returns {Promise<(time: number) => void>} moves the cursors to a time
 */
export async function showCharts(report) {
  /** @type {ChartView[]} */
  const views = [];
  for (const chart of report.charts) {
    const lines = await Promise.all(
      chart.curves.map(async (curve, i) => ({
        curve,
        series: await Promise.all(packsOf(curve).map(unpack)),
        colour: CURVE_COLOURS[i % CURVE_COLOURS.length],
        box: make("input", ""),
      })),
    );
    const bands = await Promise.all(
      (chart.bands ?? []).map(async ({ name, edges }) => ({
        name,
        packs: edges,
        edges: await Promise.all(edges.map(unpack)),
      })),
    );
    const view = new ChartView(report, chart, lines, bands);
    find("charts", HTMLElement).append(view.section);
    view.draw();
    window.addEventListener("resize", () => view.draw());
    views.push(view);
  }
  return (time) => {
    for (const view of views) {
      view.restingTime = time;
      view.read(time);
    }
  };
}
