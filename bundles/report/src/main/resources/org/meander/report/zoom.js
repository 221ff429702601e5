import { find, placeIn } from "./page.js";
import { Scale } from "./scale.js";

const CLOSEST = 1e-5;
const MIDDLE = { x: 0.5, y: 0.5 };

/** The part of the fields that all panels show, as fractions of the whole from its lower left. */
export class Zoom {
  x = 0;
  y = 0;
  size = 1;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    find("zoom-in", HTMLButtonElement).onclick = () => this.scale(1 / 2, MIDDLE);
    find("zoom-out", HTMLButtonElement).onclick = () => this.scale(2, MIDDLE);
    find("zoom-reset", HTMLButtonElement).onclick = () => this.scale(1 / this.size, MIDDLE);
    this.#settle();
  }

  /**
   * Lets the reader zoom and drag in a plot. The wheel alone still scrolls the page; a pinch on a pad counts as Ctrl.
   * @param {HTMLElement} plot
   */
  follow(plot) {
    plot.addEventListener("dblclick", (event) => this.scale(event.shiftKey ? 2 : 1 / 2, placeIn(plot, event)));
    plot.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.scale(2 ** Math.max(-0.5, Math.min(0.5, event.deltaY / 50)), placeIn(plot, event));
    });
    let last = { clientX: 0, clientY: 0 };
    plot.addEventListener("pointerdown", (event) => {
      last = event;
      if (this.size < 1) plot.setPointerCapture(event.pointerId);
    });
    plot.addEventListener("pointermove", (event) => {
      if (!plot.hasPointerCapture(event.pointerId)) return;
      this.x -= (this.size * (event.clientX - last.clientX)) / plot.clientWidth;
      this.y += (this.size * (event.clientY - last.clientY)) / plot.clientHeight;
      last = event;
      this.#settle();
      this.onChange();
    });
  }

  /**
   * Shows more by a factor, and keeps one point where it is.
   * @param {number} factor
   * @param {{x: number, y: number}} at
   */
  scale(factor, at) {
    const size = Math.max(CLOSEST, Math.min(1, this.size * factor));
    this.x += at.x * (this.size - size);
    this.y += at.y * (this.size - size);
    this.size = size > 0.999 ? 1 : size;
    this.#settle();
    this.onChange();
  }

  /**
   * The part that is shown.
   * @param {import("./section.js").Extent} whole
   */
  of(whole) {
    const part = (/** @type {Scale} */ scale, /** @type {number} */ start) => {
      const ends = [scale.at(start), scale.at(start + this.size)];
      return new Scale(Math.min(...ends), Math.max(...ends), false, scale.reversed);
    };
    return { across: part(whole.across, this.x), up: part(whole.up, this.y) };
  }

  #settle() {
    this.x = Math.max(0, Math.min(1 - this.size, this.x));
    this.y = Math.max(0, Math.min(1 - this.size, this.y));
    for (const id of ["zoom-out", "zoom-reset"]) find(id, HTMLButtonElement).disabled = this.size === 1;
    find("panels", HTMLElement).classList.toggle("zoomed", this.size < 1);
  }
}
