import { mark } from "./page.js";

/** In pixels, in the labels of axes. */
const DIGIT_WIDTH = 8;

/**
 * A number with at most so many significant digits, the same in every locale.
 * @param {number} value
 */
export function brief(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  return (plain ? String(rounded) : rounded.toExponential()).replace("e+", "e").replaceAll("-", "−");
}

/**
 * A quantity with its unit, such as "x (m)".
 * @param {string} quantity
 * @param {string} unit
 */
export function labelled(quantity, unit) {
  return unit ? `${quantity} (${unit})` : quantity;
}

/**
 * A number with its unit, such as "20 m".
 * @param {number} value
 * @param {string} unit
 */
export function measured(value, unit, digits = 4) {
  return unit ? `${brief(value, digits)} ${unit}` : brief(value, digits);
}

/** Maps a range of values to the fractions from 0 to 1. */
export class Scale {
  /**
   * A range with no width is widened.
   * @param {number} low
   * @param {number} high
   */
  constructor(low, high, logarithmic = false, reversed = false) {
    const pad = high - low > 1e-12 * Math.abs(high) ? 0 : Math.abs(high) / 2 || 1;
    this.low = low - pad;
    this.high = high + pad;
    this.logarithmic = logarithmic;
    this.reversed = reversed;
  }

  /** @param {number} value */
  fraction(value) {
    const fraction = this.logarithmic
      ? Math.log(value / this.low) / Math.log(this.high / this.low)
      : (value - this.low) / (this.high - this.low);
    return this.reversed ? 1 - fraction : fraction;
  }

  /**
   * The inverse of `fraction`.
   * @param {number} fraction
   */
  at(fraction) {
    const share = this.reversed ? 1 - fraction : fraction;
    return this.logarithmic ? this.low * (this.high / this.low) ** share : this.low + share * (this.high - this.low);
  }

  /**
   * The digits that tell a value from one that is a thousandth of this linear range away.
   * @param {number} value
   */
  digits(value) {
    return Math.min(15, 4 + Math.max(0, Math.floor(Math.log10(Math.abs(value) / (this.high - this.low)))));
  }

  /**
   * Labels of round values along the bottom or the left of a plot.
   * @param {"below" | "left"} side
   * @param {number} most
   * @param {number} width of the plot in pixels, if labels might run into each other; some are then left out
   */
  labels(side, most, width = Number.POSITIVE_INFINITY) {
    const ticks = this.ticks(most);
    const needed = DIGIT_WIDTH * (1 + Math.max(...ticks.map((tick) => brief(tick, 12).length)));
    const gap = ticks.length > 1 ? width * Math.abs(this.fraction(ticks[1]) - this.fraction(ticks[0])) : width;
    return ticks
      .filter((_, i) => i % Math.max(1, Math.ceil(needed / gap)) === 0)
      .map((tick) => mark(side, { [side === "below" ? "x" : "y"]: this.fraction(tick) }, brief(tick, 12)));
  }

  /**
   * Round values that part the range into at most so many intervals.
   * @param {number} most
   */
  ticks(most) {
    if (this.logarithmic && this.high / this.low >= 100) {
      const [low, high] = [Math.log10(this.low), Math.log10(this.high)];
      return multiples(Math.ceil((high - low) / most - 1e-9), low, high).map((exponent) => 10 ** exponent);
    }
    const intervals = this.logarithmic && this.high / this.low > 4 ? 2 : most;
    const least = ((this.high - this.low) / intervals) * (1 - 1e-9);
    const unit = 10 ** Math.floor(Math.log10(least));
    const ticks = multiples(unit * ([1, 2, 2.5, 5].find((digit) => digit * unit >= least) ?? 10), this.low, this.high);
    if (ticks.length > 1) return ticks;
    // The ends themselves, rounded inwards so that they stay on the axis.
    const lowUnit = unitWithin(this.logarithmic ? Math.min(this.low, this.high - this.low) : this.high - this.low);
    const highUnit = unitWithin(this.high - this.low);
    return [Math.ceil(this.low / lowUnit - 1e-9) * lowUnit, Math.floor(this.high / highUnit + 1e-9) * highUnit];
  }

  /**
   * A value with the digits that tell it from others in this range, and no more than the page holds.
   * @param {number} value
   */
  format(value) {
    if (this.logarithmic) return brief(value);
    const share = Math.log10(Math.abs(value) / (this.high - this.low));
    const digits = Math.floor(Math.min(5 + Math.max(0, share), 7 + share, 15));
    return digits < 1 ? "0" : brief(value, digits);
  }
}

/**
 * @param {number} step
 * @param {number} low
 * @param {number} high
 */
function multiples(step, low, high) {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/**
 * The power of ten that is about a hundredth of a width.
 * @param {number} width
 */
function unitWithin(width) {
  return 10 ** Math.floor(Math.log10(width) - 1.5);
}
