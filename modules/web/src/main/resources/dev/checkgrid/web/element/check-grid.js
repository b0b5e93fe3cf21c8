import { formValueOf, isDirty } from "./draft.js";
import { editorStyles } from "./editor-styles.js";
import { Loop } from "./loop.js";
import { styles } from "./styles.js";

const IDLE_SECONDS = 60;

/** The loops whose edits may lack an answer, also of elements that have left the page. @type {Map<Loop, CheckGrid>} */
const loops = new Map();

/** @import {CheckGridElement} from "./check-grid-types.js" */

/**
 * `<check-grid src="…">`: a grid of linked checkboxes, shown from the servlet at that path.
 *
 * @implements {Omit<CheckGridElement, "addEventListener">}
 */
class CheckGrid extends HTMLElement {
  static observedAttributes = ["src", "value"];
  static formAssociated = true;

  #internals = this.attachInternals();
  #disabled = false;
  /** The value of a form field, once the user or a script has changed it. @type {string | undefined} */
  #value;
  #root = this.attachShadow({ mode: "open", delegatesFocus: true });
  #connected = false;
  /** @type {Pick<CheckGridElement, "headers" | "fetch">} */
  #login = { headers: null, fetch: null };
  /** @type {Loop | undefined} */
  #loop;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [styles, editorStyles];
  }

  /** The path of the servlet, as in the attribute. */
  get src() {
    return this.getAttribute("src");
  }

  set src(path) {
    this.#reflect("src", path);
  }

  /** The seconds for which the user may do nothing before updates pause, or `"never"`, as in the attribute. */
  get idleAfter() {
    return this.getAttribute("idle-after");
  }

  set idleAfter(seconds) {
    this.#reflect("idle-after", seconds);
  }

  /** More headers for every request, or a function that gives them. */
  get headers() {
    return this.#login.headers;
  }

  set headers(headers) {
    this.#logIn({ headers: headers ?? null });
  }

  /** What makes every request, in place of the browser's `fetch`. */
  get fetch() {
    return this.#login.fetch;
  }

  set fetch(fetch) {
    this.#logIn({ fetch: fetch ?? null });
  }

  /** What was asked before the page had said who is asking is asked anew. A later change keeps the view. @param {Partial<Pick<CheckGridElement, "headers" | "fetch">>} change */
  #logIn(change) {
    const had = this.headers ?? this.fetch;
    this.#login = { ...this.#login, ...change };
    if (this.#connected && !had && (this.headers ?? this.fetch)) this.#show(this.src);
  }

  /** The ids of the row and the column that have the focus, for the page's own forms. A header leaves one out. */
  get focused() {
    return { row: this.#loop?.state.focus?.row, column: this.#loop?.state.focus?.column };
  }

  /** Whether an edit has not been answered yet. */
  get pending() {
    return [...loops].some(([loop, element]) => element === this && loop.isSending);
  }

  /** Whether the draft has changes that are not saved. */
  get dirty() {
    return Boolean(this.#loop && isDirty(this.#loop.state));
  }

  get name() {
    return this.getAttribute("name");
  }

  set name(name) {
    this.#reflect("name", name);
  }

  get disabled() {
    return this.hasAttribute("disabled");
  }

  set disabled(disabled) {
    this.toggleAttribute("disabled", Boolean(disabled));
  }

  /** The checked cells of a form field. Setting another value drops the user's edits. */
  get value() {
    return this.#value ?? this.defaultValue;
  }

  set value(value) {
    const same = value === this.value;
    this.#value = value ?? undefined;
    this.#tellField(!same);
  }

  get defaultValue() {
    return this.getAttribute("value");
  }

  set defaultValue(value) {
    this.#reflect("value", value);
  }

  get form() {
    return this.#internals.form;
  }

  get validity() {
    return this.#internals.validity;
  }

  formResetCallback() {
    this.#value = undefined;
    this.#tellField(true);
  }

  /** @param {boolean} disabled */
  formDisabledCallback(disabled) {
    this.#disabled = disabled;
    this.#tellField(false);
  }

  /** @param {unknown} value */
  formStateRestoreCallback(value) {
    if (typeof value === "string") this.value = value;
  }

  get #field() {
    return { start: this.value ?? undefined, disabled: this.#disabled };
  }

  /** @param {boolean} reset */
  #tellField(reset) {
    this.#loop?.accept({ type: "field", ...this.#field, reset });
  }

  /** A form is not submitted while its field has an edit on the way, or has not loaded: it would lack what the user saw. @param {import("./state.js").State} state */
  #report(state) {
    const isField = state.page ? Boolean(state.page.draft?.form) : this.name !== null;
    const value = formValueOf(state);
    this.#value = value ?? this.#value;
    this.#internals.setFormValue(value ?? null);
    const waits = isField && value === undefined;
    this.#internals.setValidity(
      { customError: waits },
      state.page?.draft?.broken ?? state.trouble ?? state.words["form.wait"],
      this.#loop?.screen.table.grid,
    );
  }

  /** @param {string} name @param {string | null | undefined} value */
  #reflect(name, value) {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  connectedCallback() {
    // A property that was set before this script had loaded hides its accessor.
    for (const name of /** @type {const} */ ([
      "headers",
      "fetch",
      "src",
      "idleAfter",
      "name",
      "disabled",
      "defaultValue",
      "value",
    ]).filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#connected = true;
    this.#show(this.src);
  }

  disconnectedCallback() {
    this.#connected = false;
    this.#show(null);
  }

  /** @param {string} name @param {string | null} before @param {string | null} after */
  attributeChangedCallback(name, before, after) {
    if (!this.#connected || before === after) return;
    if (name === "value") return this.formResetCallback();
    this.#value = undefined;
    this.#show(after);
  }

  /** @param {string | null} src */
  #show(src) {
    this.#loop?.stop();
    this.#loop =
      src === null
        ? undefined
        : new Loop(src, {
            fire: (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })),
            element: this,
            id: this.id,
            field: this.#field,
            report: (state) => this.#report(state),
            changed: () => this.dispatchEvent(new Event("change", { bubbles: true })),
            tellSuccessor: (text) => this.#loop?.accept({ type: "told", text }),
            patience: () => 1000 * (this.idleAfter === "never" ? Infinity : Number(this.idleAfter) || IDLE_SECONDS),
          });
    for (const [loop, element] of loops) if (loop !== element.#loop && !loop.isSending) loops.delete(loop);
    if (this.#loop) loops.set(this.#loop, this);
    this.#root.replaceChildren(...(this.#loop?.screen.elements ?? []));
    this.#loop?.start();
  }
}

// A page with two servlets loads this script twice.
if (!customElements.get("check-grid")) {
  customElements.define("check-grid", CheckGrid);
  addEventListener(
    "beforeunload",
    (event) =>
      [...loops].some(([loop, element]) => element.dirty || (loop.isSending && !loop.state.page?.draft?.form)) &&
      event.preventDefault(),
  );
}
