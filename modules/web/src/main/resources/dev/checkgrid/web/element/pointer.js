import { boxOf, keyOf } from "./page.js";

/** @import {Controller} from "./controller.js" */
/** @import {Page, Target} from "./types.js" */

/** A movement of the pointer that is too small to have been meant, in pixels. */
const SLIP = 8;

/** The mouse and the finger. A gesture acts on what was drawn under it when it began, and never on a neighbour. */
export class Pointer {
  /**
   * Where the mouse rests, what lay there when the user last aimed, and the mark of another's change that it had then.
   * @type {{x: number, y: number, key: string, mark: unknown} | undefined}
   */
  #aim;
  /** @type {{x: number, y: number, target: Target, part: string, page: Page, state?: string, dragged: boolean} | undefined} */
  #press;

  /** @param {Controller} grid @param {AbortSignal} signal */
  constructor(grid, signal) {
    this.grid = grid;
    const cells = grid.table.grid;
    cells.addEventListener("pointerdown", (event) => this.#down(event), { signal });
    cells.addEventListener("pointermove", (event) => this.#move(event), { signal });
    cells.addEventListener("pointerleave", () => this.#leave(), { signal });
    cells.addEventListener("wheel", () => this.forget(), { signal, passive: true });
    cells.addEventListener("keydown", () => this.forget(), { signal });
    cells.addEventListener("dblclick", (event) => this.#open(event), { signal });
    addEventListener("pointerup", (event) => this.#up(event), { signal });
    addEventListener("pointercancel", () => this.#cancel(), { signal });
  }

  /** After the user has scrolled or rearranged the grid, whatever is under the pointer is what they aim at. */
  forget() {
    this.#aim = undefined;
  }

  #leave() {
    this.forget();
    this.grid.hover(undefined, false, false);
  }

  #cancel() {
    this.#press = undefined;
  }

  /** @param {MouseEvent} event */
  #hit(event) {
    const element = /** @type {ShadowRoot} */ (this.grid.table.grid.getRootNode()).elementFromPoint(
      event.clientX,
      event.clientY,
    );
    const target = this.grid.table.targetOf(element);
    // A box that sums up other cells is no larger than it is drawn.
    const plain = element instanceof HTMLElement && element.dataset.style;
    return target && { target, part: plain ? "box" : (element?.className ?? "") };
  }

  /** Whether something else has slid under the mouse, which has at most trembled since. @param {PointerEvent} event */
  #isAimedElsewhere(event) {
    const aim = this.#aim;
    if (!aim || event.pointerType === "touch" || Math.hypot(event.clientX - aim.x, event.clientY - aim.y) > SLIP)
      return false;
    return aim.key !== keyOf(this.#hit(new MouseEvent("aim", { clientX: aim.x, clientY: aim.y }))?.target);
  }

  /** Whether someone has just changed the box under the mouse, so that a click would reverse what it was meant to do. */
  #wasFlipped() {
    const mark = this.#aim && this.grid.screen.marks.recent.get(this.#aim.key);
    return Boolean(mark) && mark !== this.#aim?.mark;
  }

  /** @param {PointerEvent} event */
  #aimAt(event) {
    const hit = this.#hit(event);
    const key = keyOf(hit?.target);
    const mark = this.#aim?.key === key ? this.#aim.mark : this.grid.screen.marks.recent.get(key);
    this.#aim = event.pointerType === "touch" ? undefined : { x: event.clientX, y: event.clientY, key, mark };
    return hit;
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const press = this.#press;
    if (event.pointerType === "touch" || this.#isAimedElsewhere(event)) return;
    const hit = this.#aimAt(event);
    if (press && hit && Math.hypot(event.clientX - press.x, event.clientY - press.y) > SLIP) {
      press.dragged ||= keyOf(hit.target) !== keyOf(press.target) || hit.part !== press.part;
      if (press.dragged && keyOf(hit.target) !== keyOf(this.grid.focus)) this.grid.select(hit.target, true);
    }
    this.grid.hover(hit?.target, hit?.part === "box" && !press?.dragged, event.shiftKey);
  }

  /** @param {PointerEvent} event */
  #down(event) {
    const shifted = this.#isAimedElsewhere(event);
    const flipped = this.#wasFlipped();
    this.forget();
    const hit = this.#aimAt(event);
    const page = this.grid.page;
    this.#cancel();
    if (shifted || (flipped && hit?.part === "box" && event.button === 0)) {
      this.grid.messages.tell(shifted ? "shifted" : "flipped");
    } else if (hit && page && event.button !== 0) {
      this.grid.point(hit.target);
    } else if (hit && page) {
      const state = this.grid.requests.isSending ? undefined : boxOf(page, hit.target)?.state;
      this.#press = { x: event.clientX, y: event.clientY, ...hit, page, state, dragged: false };
      this.grid.select(hit.target, event.shiftKey);
    }
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const { grid } = this;
    const press = this.#press;
    this.#cancel();
    if (
      !press ||
      press.dragged ||
      !grid.page ||
      (event.pointerType === "touch" && Math.hypot(event.clientX - press.x, event.clientY - press.y) > 2 * SLIP)
    )
      return;
    const box = boxOf(grid.page, press.target);
    if (!box) grid.messages.tell("gone");
    else if (press.part === "box" && press.state && press.state !== box.state) grid.messages.tell("flipped");
    else if (press.part === "box") grid.click(press.target, press.page, true);
    else if (press.part === "fold") grid.open(press.target);
    else if (press.part === "star") grid.star(press.target);
    else if (event.pointerType === "touch") grid.explain(press.target);
  }

  /** @param {MouseEvent} event */
  #open(event) {
    const hit = this.#hit(event);
    if (hit && ["text", "aside"].includes(hit.part) && keyOf(hit.target) === keyOf(this.grid.focus))
      this.grid.open(hit.target);
  }
}
