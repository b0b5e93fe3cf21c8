import { button, make, set, write } from "./dom.js";
import { HistoryList } from "./history-list.js";
import { RoleList } from "./role-list.js";

/** @import {State} from "./state.js" */

/** The panel beside the grid, which shows the roles or the history. Where there is no room, it covers the grid. */
export class Panel {
  roles = new RoleList();
  history = new HistoryList();
  #title = make("h2", { id: "panel-title", tabindex: "-1" });
  #close = button("closePanel", { class: "quiet" }, "×");
  element = make(
    "section",
    { class: "panel", part: "panel", "aria-labelledby": "panel-title", hidden: "hidden" },
    make("div", { class: "panel-head" }, this.#title, this.#close),
    this.roles.element,
    this.history.element,
  );
  /** @type {State["panel"]} */
  #shown;

  /** @param {State} state @param {HTMLElement} grid gets the focus back */
  draw(state, grid) {
    const panel = state.page && state.panel;
    const hadFocus = this.element.matches(":focus-within");
    this.element.hidden = !panel;
    this.roles.element.hidden = panel !== "roles";
    this.history.element.hidden = panel !== "history";
    if (panel) {
      write(this.#title, state.words[panel]);
      set(this.#close, { "aria-label": state.words.close, title: state.words.close });
      this[panel].draw(state);
    }
    if (panel !== this.#shown && (panel || hadFocus)) (panel ? this.#title : grid).focus({ preventScroll: true });
    this.#shown = panel;
  }
}
