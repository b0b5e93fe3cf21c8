import { button, make, set, write } from "./dom.js";

import { has, isEditable } from "./state.js";

/** @import {State} from "./state.js" */

/** The search box, the filter and the buttons above the grid. */
export class Toolbar {
  search = make("input", { type: "search", list: "suggestions", maxlength: "1000", autocomplete: "off" });
  filter = make(
    "select",
    {},
    ...["all", "checked", "changed", "different", "overrides"].map((value) => make("option", { value })),
  );
  undo = make("button", { type: "button", class: "undo", "data-choice": "undo" });
  redo = make("button", { type: "button", class: "redo", "data-choice": "redo" });
  why = make("button", { type: "button", class: "why", "data-choice": "ask" });
  more = make("button", { type: "button", class: "more", "data-choice": "menu", "aria-haspopup": "menu" }, "⋯");
  #roles = button("roles");
  #history = button("history");
  #suggestions = make("datalist", { id: "suggestions" });
  #matches = make("span", { class: "matches", role: "status" });
  element = make(
    "div",
    { class: "toolbar", part: "toolbar", hidden: "hidden" },
    this.search,
    this.#suggestions,
    this.#matches,
    this.filter,
    this.undo,
    this.redo,
    this.#roles,
    this.#history,
    this.why,
    this.more,
  );

  /** @param {State} state */
  draw(state) {
    const { page, view, words } = state;
    this.element.hidden = !page;
    if (!page) return;
    set(this.search, { placeholder: words.search, "aria-label": words.search });
    set(this.filter, { "aria-label": words.filter });
    if (this.search.value !== view.search) this.search.value = view.search;
    for (const option of this.filter.options) {
      write(option, words[`filter.${option.value}`]);
      // Safari shows an option that is only hidden.
      const useless =
        (option.value === "overrides" && !page.inherits) ||
        (option.value === "different" && !page.may?.includes("compare"));
      set(option, { hidden: useless, disabled: useless });
    }
    write(this.#matches, page.matches);
    for (const part of [this.search, this.filter]) part.hidden = !has(state, "search");
    for (const part of [this.why, this.more]) part.hidden = !has(state, "menu");
    for (const [part, panel, power] of /** @type {const} */ ([
      [this.#roles, "roles", "compare"],
      [this.#history, "history", "history"],
    ])) {
      write(part, words[panel]);
      set(part, { hidden: !page.may?.includes(power), "aria-expanded": String(state.panel === panel) });
    }
    write(this.why, words.why);
    set(this.why, { "aria-pressed": String(Boolean(state.asking)) });
    set(this.more, { "aria-label": words.menu, title: words.menu, "aria-expanded": String(Boolean(state.menu)) });
    for (const step of /** @type {const} */ (["undo", "redo"])) {
      const description = page.draft
        ? state.draft[step === "undo" ? "edits" : "undone"].at(-1)?.description
        : page[step];
      const possible = page.draft ? !page.past && !state.disabled : isEditable(state) || page.may?.includes("roles");
      write(this[step], words[step]);
      set(this[step], {
        hidden: !(page.editable || page.draft || page.may?.includes("roles")),
        title: description,
        "aria-disabled": !(possible && description) && "true",
      });
    }
    if (page.suggestions.join("\n") !== [...this.#suggestions.options].map((option) => option.value).join("\n")) {
      this.#suggestions.replaceChildren(...page.suggestions.map((value) => make("option", { value })));
    }
  }
}
