import { Controller } from "./controller.js";
import { styles } from "./styles.js";

/** `<check-grid src="…">`: a grid of linked checkboxes, shown from the servlet at that path. */
class CheckGrid extends HTMLElement {
  static observedAttributes = ["src"];

  #root = this.attachShadow({ mode: "open", delegatesFocus: true });
  /** @type {AbortController | undefined} */
  #life;
  /** @type {Controller | undefined} */
  #controller;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [styles];
  }

  /** The ids of the row and the column that have the focus, for the page's own forms. A header leaves one out. */
  get focused() {
    return { row: this.#controller?.focus?.row, column: this.#controller?.focus?.column };
  }

  /** Whether a click has not been answered yet. */
  get pending() {
    return this.#controller?.requests.isSending ?? false;
  }

  connectedCallback() {
    const src = this.getAttribute("src");
    this.#life?.abort();
    this.#life = new AbortController();
    this.#controller = src === null ? undefined : new Controller(this, src, this.#life.signal);
    this.#root.replaceChildren(...(this.#controller?.screen.elements ?? []));
  }

  disconnectedCallback() {
    this.#life?.abort();
    this.#life = undefined;
  }

  attributeChangedCallback() {
    if (this.#life) this.connectedCallback();
  }
}

// A page with two servlets loads this script twice.
if (!customElements.get("check-grid")) customElements.define("check-grid", CheckGrid);
