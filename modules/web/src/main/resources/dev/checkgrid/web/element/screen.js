import { DraftBar, PastBar } from "./banners.js";
import { DialogBox } from "./dialog.js";
import { make, set, write } from "./dom.js";
import { Fit } from "./fit.js";
import { Menu } from "./menu.js";
import { lineAt } from "./page.js";
import { Panel } from "./panel.js";
import { Scroller } from "./scroller.js";
import { isEditable } from "./state.js";
import { Table } from "./table.js";
import { Toolbar } from "./toolbar.js";

/** @import {State} from "./state.js" */
/** @import {Page, Sight} from "./types.js" */

/** The parts of a state that show in the cells. @type {(keyof State)[]} */
const IN_CELLS = ["page", "focus", "hover", "pending", "recent", "trouble", "disabled"];

/** Draws a state, and measures what it has drawn. It never changes a state. */
export class Screen {
  table = new Table();
  toolbar = new Toolbar();
  menu = new Menu();
  panel = new Panel();
  dialog = new DialogBox();
  #draft = new DraftBar();
  #past = new PastBar();
  #probe = make("div", { class: "probe" });
  #empty = make("p", { class: "empty" });
  #paused = make("p", { class: "paused", hidden: "hidden" });
  #message = make("div", { class: "message", part: "message", role: "status" });
  #undo = make("button", { type: "button", class: "undo-step", "data-choice": "undo", hidden: "hidden" });
  #bar = make("div", { class: "bar" }, this.#message, this.#undo);
  #frame = make(
    "div",
    { class: "frame" },
    this.table.grid,
    this.#empty,
    this.#paused,
    this.#bar,
    this.#probe,
    this.panel.element,
  );
  #scroller = new Scroller(this.table.grid, this.table.head, this.table.body, this.#probe);
  #fit = new Fit(this.#frame, this.table.grid, this.table.head);
  elements = [
    this.toolbar.element,
    this.#past.element,
    this.#frame,
    this.#draft.element,
    this.menu.element,
    this.dialog.element,
  ];
  /** @type {State | undefined} */
  #drawn;

  /** @param {State} state */
  draw(state) {
    const { page, words, message, focus } = state;
    const old = this.#drawn;
    this.#drawn = state;
    const hadFocus = Boolean(this.#focused() || old?.dialog);
    const text = message.text || (state.asking && !message.about && words["why.hint"]);
    write(this.#message, [state.trouble, page?.health, text].filter(Boolean).join("\n"));
    write(this.#undo, words.undo);
    write(this.#empty, page?.empty);
    write(this.#paused, words.idle);
    this.#undo.hidden = !(message.step && message.step === page?.undoes && isEditable(state));
    this.#paused.hidden = !(state.idle && page);
    set(this.table.grid, {
      hidden: !page && Boolean(state.trouble),
      "data-asking": state.asking,
      "data-chosen": Boolean(state.anchor),
    });
    set(this.#frame, { "data-panel": page && state.panel, "data-past": state.view.past !== undefined });
    this.toolbar.draw(state);
    this.#draft.draw(state);
    this.#past.draw(state);
    if (IN_CELLS.some((part) => state[part] !== old?.[part])) this.table.draw(state);
    if (page && page !== old?.page) {
      this.#scroller.show(page.lines, page.first);
      this.fit(page);
    }
    const first = page && lineAt(page, Math.floor(state.sight.top));
    this.table.showPlace(first?.starred || first?.group ? "" : first?.parent);
    this.menu.draw(state, this.table.grid, focus && this.table.cellOf(focus));
    this.panel.draw(state, this.table.grid);
    this.dialog.draw(state);
    // A button that has gone would leave the keyboard at the top of the page.
    const focused = this.#focused() ?? document.activeElement;
    if (hadFocus && focused !== this.table.grid && (focused === document.body || !focused?.getClientRects().length))
      this.table.grid.focus({ preventScroll: true });
  }

  #focused() {
    return /** @type {ShadowRoot} */ (this.#frame.getRootNode()).activeElement;
  }

  /** Shares the room anew. The lines in sight stay so, even if their height changes. @param {Page} [page] */
  fit(page) {
    if (page && this.#fit.to(page) && this.#drawn) this.#scroller.top = this.#drawn.sight.top;
  }

  /** @param {number} top @param {number} [column] is brought into view */
  scroll(top, column = -1) {
    const { grid } = this.table;
    if (Math.abs(this.#scroller.top - top) > 0.01) this.#scroller.top = top;
    const cell = this.table.columnBounds()[column];
    const room = this.#room();
    if (cell) grid.scrollLeft += Math.min(0, cell.left - room.left) || Math.max(0, cell.right - room.right);
  }

  /** Returns the edges between which columns can be seen. */
  #room() {
    const { grid } = this.table;
    const left = grid.getBoundingClientRect().left + grid.clientLeft;
    const label = this.table.head.querySelector("[data-label]")?.getBoundingClientRect().width ?? 0;
    const mirrored = getComputedStyle(grid).direction === "rtl";
    return { left: left + (mirrored ? 0 : label), right: left + grid.clientWidth - (mirrored ? label : 0) };
  }

  /** @param {Page} [page] @returns {Sight} */
  sight(page) {
    const room = this.#room();
    const middles = this.table.columnBounds().map((cell) => (cell.left + cell.right) / 2);
    this.#scroller.place();
    return {
      // A grid that is not displayed has no scroll position, and keeps the one that it had.
      top: this.table.grid.clientHeight ? this.#scroller.top : (this.#drawn?.sight.top ?? 0),
      lines: this.#scroller.linesInSight,
      left: this.table.grid.scrollLeft,
      columns: (page?.columns ?? []).flatMap(({ id }, index) => {
        const middle = middles[index] ?? -Infinity;
        return middle > room.left && middle < room.right ? [id] : [];
      }),
      layout: this.#fit.layout,
    };
  }
}
