/**
 * Makes an element. Text is only ever set as text.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  set(element, attributes);
  element.append(...children);
  return element;
}

/**
 * Sets attributes, and removes those that are false, empty or undefined.
 *
 * @param {Element} element
 * @param {Record<string, string | number | boolean | undefined>} attributes
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false || value === "") element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** @param {Element} element @param {string} [text] */
export function write(element, text = "") {
  if (element.textContent !== text) element.textContent = text;
}

/** Splits a name where it may wrap: at spaces, and after the marks that join the parts of an identifier. @param {string} text */
export const partsOf = (text) => text.split(/(?<=[\s._:/-])(?=[^\s._:/-])/);

/** Writes a name so that it can wrap between its parts. @param {Element} element @param {string} [text] */
export function writeName(element, text = "") {
  if (element.textContent !== text)
    element.replaceChildren(...partsOf(text).flatMap((part, index) => (index ? [make("wbr"), part] : [part])));
}

/** Gives an element these children, and leaves alone those that are in place, so that a touch on one goes on. @param {Element} parent @param {Element[]} children */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

/** Makes a button that sends an action. @param {string} action @param {Record<string, string>} attributes @param {(Node | string)[]} children */
export const button = (action, attributes = {}, ...children) =>
  make("button", { type: "button", "data-do": action, ...attributes }, ...children);

/** Replaces the items of a list. The focus stays on the control that does the same, or else in the list. @param {HTMLElement} list @param {Element[]} items */
export function refill(list, items) {
  /** @param {HTMLElement} control */
  const keyOf = ({ dataset }) => `${dataset.do} ${dataset.key ?? dataset.id}`;
  const focused = list.querySelector(":focus");
  list.replaceChildren(...items);
  if (!(focused instanceof HTMLElement)) return;
  const controls = [...list.querySelectorAll("[data-do]")].filter((each) => each instanceof HTMLElement);
  (controls.find((each) => keyOf(each) === keyOf(focused)) ?? controls[0])?.focus({ preventScroll: true });
}
