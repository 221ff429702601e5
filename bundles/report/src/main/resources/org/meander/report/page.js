/**
 * The element of the page with an id.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/**
 * A new element. Strings among its children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * Fills an element of the page, and hides it if there is nothing to show.
 * @param {string} id
 * @param {...(Node | string)} children
 */
export function show(id, ...children) {
  const element = find(id, HTMLElement);
  element.replaceChildren(...children);
  element.hidden = children.every((child) => child === "");
}

/**
 * A mark within a plot, at fractions of its width from the left and of its height from the bottom.
 * @param {string} className
 * @param {{x?: number, y?: number}} place
 */
export function mark(className, { x, y }, text = "") {
  const element = make("span", className, text);
  if (x !== undefined) element.style.left = `${100 * x}%`;
  if (y !== undefined) element.style.bottom = `${100 * y}%`;
  return element;
}

/**
 * Where an event took place in a plot, in the fractions of `mark`.
 * @param {HTMLElement} plot
 * @param {MouseEvent} event
 */
export function placeIn(plot, event) {
  const within = (/** @type {number} */ fraction) => Math.max(0, Math.min(1, fraction));
  const box = plot.getBoundingClientRect();
  return { x: within((event.clientX - box.left) / box.width), y: within((box.bottom - event.clientY) / box.height) };
}

/**
 * Reports where a mouse or finger is in a plot, in the fractions of `mark`, and null when a mouse leaves.
 * @param {HTMLElement} plot
 * @param {(place: {x: number, y: number} | null) => void} listener
 */
export function followPointer(plot, listener) {
  plot.onpointermove = (event) => listener(placeIn(plot, event));
  plot.onpointerdown = plot.onpointermove;
  plot.onpointerleave = (event) => {
    if (event.pointerType === "mouse") listener(null);
  };
}
