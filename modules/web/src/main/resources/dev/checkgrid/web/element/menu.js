import { make, set, write } from "./dom.js";
import { boxOf, isCell } from "./page.js";
import { isEditable } from "./state.js";

/** @import {State} from "./state.js" */

/** @param {State} state */
const selectsHeir = ({ page, range, focus }) =>
  page?.columns.some(({ id, parents }) => parents && (range || focus?.band || (focus?.column ?? id) === id));

/** The menu of a cell. It lies above the page, so that nothing cuts it off. */
export class Menu {
  #items = ["mine", "theirs", "why", "history", "check", "clear", "follow", "override", "copy", "paste"].map((choice) =>
    make("button", { type: "button", role: "menuitem", tabindex: "-1", "data-choice": choice }),
  );
  element = make("div", { class: "menu", part: "menu", role: "menu", popover: "manual" }, ...this.#items);
  /** @type {State["menu"]} */
  #shown;

  /** @param {State} state @param {HTMLElement} grid @param {HTMLElement | undefined} cell the one that has the focus */
  draw(state, grid, cell) {
    const { menu, words, page, focus } = state;
    if (menu === this.#shown) return;
    this.#shown = menu;
    const hadFocus = this.element.matches(":focus-within");
    this.element.togglePopover(Boolean(menu));
    if (!menu) return void (hadFocus && grid.focus({ preventScroll: true }));

    set(this.element, { "aria-label": words.menu });
    for (const item of this.#items) {
      const { choice } = item.dataset;
      const inheriting = choice === "follow" || choice === "override";
      const settling = choice === "mine" || choice === "theirs";
      const possible =
        choice === "why" || choice === "history"
          ? page && focus && isCell(page, focus)
          : choice === "copy" || settling || (isEditable(state) && (!inheriting || selectsHeir(state)));
      write(
        item,
        words[
          choice === "why" ? "why" : choice === "history" ? "history.cell" : `${settling ? "draft" : "menu"}.${choice}`
        ],
      );
      set(item, {
        "aria-disabled": !possible && "true",
        hidden:
          (inheriting && !page?.columns.some((column) => column.parents)) ||
          (settling && !(page && focus && boxOf(page, focus)?.clash)) ||
          (choice === "history" && !page?.may?.includes("history")),
      });
    }
    const beside = (cell ?? grid).getBoundingClientRect();
    this.#place(menu === "focus" ? { x: beside.x + beside.width / 2, y: cell ? beside.bottom : beside.top } : menu);
    this.#items.find((item) => !item.hidden && !item.hasAttribute("aria-disabled"))?.focus({ preventScroll: true });
  }

  /** It never lies under the point itself, where a finger or a button is about to be lifted. @param {{x: number, y: number}} point */
  #place({ x, y }) {
    const { width, height } = this.element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const left = x + 8 + width <= clientWidth ? x + 8 : Math.max(0, x - 8 - width);
    this.element.style.left = `${left}px`;
    this.element.style.top = `${Math.max(0, Math.min(y, Math.min(clientHeight, innerHeight) - height))}px`;
  }

  /** Returns false for a key that does not move the focus. @param {string} key */
  moveFocus(key) {
    const items = this.#items.filter((item) => !item.hidden);
    const at = items.findIndex((item) => item.matches(":focus"));
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[key];
    if (to !== undefined) items.at(to % items.length)?.focus();
    return to !== undefined;
  }
}
