import { button, make, set, write } from "./dom.js";

/** @import {State} from "./state.js" */

/** The bar under the grid: how much is unsaved, what clashes, and Save and Cancel. */
export class DraftBar {
  #status = make("p", { class: "unsaved", role: "status" });
  #mine = button("mine");
  #theirs = button("theirs");
  #cancel = button("cancel");
  #save = button("save", { class: "primary" });
  element = make(
    "div",
    { class: "draft", part: "draft", hidden: "hidden" },
    this.#status,
    make("div", { class: "buttons" }, this.#mine, this.#theirs, this.#cancel, this.#save),
  );

  /** @param {State} state */
  draw({ page, words, draft: { edits } }) {
    const draft = page?.draft;
    this.element.hidden = !draft || (draft.form && !draft.broken) || Boolean(page?.past);
    if (!draft) return;
    const trouble = draft.broken ?? draft.clashes;
    set(this.element, { "data-trouble": Boolean(trouble), "data-dirty": Boolean(draft.count) });
    write(this.#status, trouble ?? draft.text);
    for (const [each, word, hidden, enabled] of /** @type {const} */ ([
      [this.#mine, "draft.mine.all", !draft.clashes, true],
      [this.#theirs, "draft.theirs.all", !draft.clashes, true],
      [this.#cancel, "cancel", draft.form, edits.length > 0],
      [this.#save, "save", trouble, Boolean(draft.count)],
    ])) {
      write(each, words[word]);
      set(each, { hidden: Boolean(hidden), "aria-disabled": !enabled && "true" });
    }
  }
}

/** The bar over the grid while it shows an old version. */
export class PastBar {
  #text = make("p", { role: "status" });
  #restore = button("restore");
  #back = button("past", { class: "primary" });
  element = make(
    "div",
    { class: "past", hidden: "hidden" },
    this.#text,
    make("div", { class: "buttons" }, this.#restore, this.#back),
  );

  /** @param {State} state */
  draw({ page, view, words }) {
    this.element.hidden = view.past === undefined;
    write(this.#text, page?.past);
    write(this.#back, words["past.back"]);
    write(this.#restore, words["past.restore"]);
    this.#restore.hidden = !page?.may?.includes("restore");
  }
}
