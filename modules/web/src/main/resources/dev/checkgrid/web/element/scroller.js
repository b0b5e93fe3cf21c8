/** Browsers cap the height of an element, so a longer grid scrolls in proportion. */
const TALLEST = 8_000_000;

/** Says which lines are in sight, and puts the few that are drawn in their place. */
export class Scroller {
  #lines = 0;
  #first = 0;

  /** @param {HTMLElement} grid what scrolls @param {HTMLElement} head @param {HTMLElement} body @param {HTMLElement} probe one line high */
  constructor(grid, head, body, probe) {
    this.grid = grid;
    this.head = head;
    this.body = body;
    this.probe = probe;
  }

  get #lineHeight() {
    return this.probe.getBoundingClientRect().height || 32;
  }

  get #room() {
    return Math.max(this.#lineHeight, this.grid.clientHeight - this.head.offsetHeight);
  }

  get #scale() {
    const whole = this.#lines * this.#lineHeight;
    return whole <= TALLEST ? 1 : (whole - this.#room) / (TALLEST - this.#room);
  }

  /** How many lines are scrolled away, with a fraction. */
  get top() {
    return (this.grid.scrollTop * this.#scale) / this.#lineHeight;
  }

  set top(lines) {
    this.place();
    this.grid.scrollTop = (lines * this.#lineHeight) / this.#scale;
    this.place();
  }

  /** How many lines there is room for, with a fraction. */
  get linesInSight() {
    return this.#room / this.#lineHeight;
  }

  /** @param {number} lines how many there are @param {number} first the first that is drawn */
  show(lines, first) {
    this.#lines = lines;
    this.#first = first;
    this.place();
  }

  /** Call it whenever a size or the scroll position may have changed. A line has no height until it is displayed. */
  place() {
    const { style } = this.body;
    style.height = `${Math.min(TALLEST, this.#lines * this.#lineHeight)}px`;
    style.setProperty("--offset", `${this.grid.scrollTop + (this.#first - this.top) * this.#lineHeight}px`);
  }
}
