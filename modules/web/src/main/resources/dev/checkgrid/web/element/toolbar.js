import { make, set, write } from "./dom.js";

/** @import {Page, View} from "./types.js" */

/** The search box, the filter and the buttons above the grid. */
export class Toolbar {
  search = make("input", { type: "search", list: "suggestions", maxlength: "1000", autocomplete: "off" });
  filter = make("select", {}, ...["all", "checked", "changed"].map((value) => make("option", { value })));
  undo = make("button", { type: "button", class: "undo" });
  redo = make("button", { type: "button", class: "redo" });
  why = make("button", { type: "button", class: "why" });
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
    this.why,
  );

  /** @param {Page} page @param {View} view @param {Record<string, string>} words @param {boolean} editable */
  draw(page, view, words, editable) {
    this.element.hidden = false;
    set(this.search, { placeholder: words.search, "aria-label": words.search });
    set(this.filter, { "aria-label": words.filter });
    if (this.search.value !== view.search) this.search.value = view.search;
    for (const option of this.filter.options) write(option, words[`filter.${option.value}`]);
    write(this.#matches, page.matches);
    write(this.why, words.why);
    for (const step of /** @type {const} */ (["undo", "redo"])) {
      write(this[step], words[step]);
      set(this[step], {
        hidden: !page.editable,
        title: page[step],
        "aria-disabled": !(editable && page[step]) && "true",
      });
    }
    if (page.suggestions.join("\n") !== [...this.#suggestions.options].map((option) => option.value).join("\n")) {
      this.#suggestions.replaceChildren(...page.suggestions.map((value) => make("option", { value })));
    }
  }
}
