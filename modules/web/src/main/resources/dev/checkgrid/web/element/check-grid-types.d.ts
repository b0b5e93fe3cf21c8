/** What became of an edit. A `drafted` one is in the draft, or in the value of a form field, and not in the log. */
export interface CheckGridAnswer {
  status: "saved" | "drafted" | "not-saved" | "unknown";
  message: string;
  /** A `Rejection.Kind` in lower case, or `unchanged`. */
  kind?: string;
  version?: number;
  id: string;
  src: string;
}

/** A box, by the ids of its row and its column. A header leaves one out. */
export interface CheckGridBox {
  row?: string;
  column?: string;
}

export interface CheckGridEventMap extends HTMLElementEventMap {
  "check-grid-answer": CustomEvent<CheckGridAnswer>;
  "check-grid-rejected": CustomEvent<{ kind: string; message: string }>;
  "check-grid-open": CustomEvent<CheckGridBox>;
}

/** `<check-grid src="…">`: a grid of linked checkboxes, shown from the servlet at that path. */
export interface CheckGridElement extends HTMLElement {
  src: string | null;
  /** The seconds for which the user may do nothing before updates pause, or `"never"`. */
  idleAfter: string | null;
  /** More headers for every request. A function is asked before each, and again with `renew` if the answer is 401. */
  headers: HeadersInit | ((request: { renew: boolean }) => HeadersInit | Promise<HeadersInit>) | null;
  /** What makes every request, the live stream included, in place of the browser's `fetch`. */
  fetch: ((url: URL, init: RequestInit & { headers: Record<string, string> }) => Promise<Response>) | null;
  readonly focused: CheckGridBox;
  /** Whether an edit has not been answered yet. */
  readonly pending: boolean;
  /** Whether the draft has changes that are not saved. */
  readonly dirty: boolean;

  name: string | null;
  disabled: boolean;
  /** The checked cells of a form field, as the server last confirmed them. Setting it drops the user's edits. */
  value: string | null;
  /** The attribute `value`, which a reset goes back to. */
  defaultValue: string | null;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;

  addEventListener<Type extends keyof CheckGridEventMap>(
    type: Type,
    listener: (this: CheckGridElement, event: CheckGridEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "check-grid": CheckGridElement;
  }
}
