import { button, make, refill, set, write } from "./dom.js";

/** @import {State} from "./state.js" */

const ACTIONS = ["rename", "copy", "extend", "earlier", "later", "delete"];

/** The roles, each with a box that shows it side by side with others. The one that is picked has its actions under it. */
export class RoleList {
  #hint = make("p", { class: "hint" });
  #list = make("ul", { class: "list" });
  #all = button("showRole");
  #add = button("add", { class: "primary" });
  element = make(
    "div",
    { class: "panel-body" },
    this.#hint,
    this.#list,
    make("div", { class: "buttons" }, this.#all, this.#add),
  );
  #drawn = "";

  /** @param {State} state */
  draw({ page, view, words, role: picked }) {
    const roles = page?.roles ?? [];
    const editable = Boolean(page?.may?.includes("roles") && !page.past && !page.draft?.broken);
    write(this.#hint, words["role.actions"]);
    write(this.#all, words["role.showAll"]);
    write(this.#add, words["role.add"]);
    set(this.#all, { "aria-disabled": !view.column && "true" });
    this.#add.hidden = !editable;

    const outline = JSON.stringify([roles, view.column, picked, editable]);
    if (outline === this.#drawn) return;
    this.#drawn = outline;
    const items = roles.map(({ id, label }, index) => {
      const box = make("input", {
        type: "checkbox",
        "data-do": "showRole",
        "data-id": id,
        "aria-label": (words["role.show"] ?? "").replace("{0}", () => label),
      });
      box.checked = Boolean(view.column?.includes(id));
      const open = editable && id === picked;
      const name = editable
        ? button(
            "pickRole",
            { class: "name quiet", "data-id": open ? "" : id, "data-key": id, "aria-expanded": String(open) },
            make("bdi", {}, label),
          )
        : make("bdi", { class: "name" }, label);
      const ends = { earlier: index === 0, later: index === roles.length - 1 };
      const actions = ACTIONS.map((action) =>
        button(action, { "aria-disabled": Reflect.get(ends, action) ? "true" : "" }, words[`role.${action}`] ?? ""),
      );
      return make(
        "li",
        {},
        make("label", { class: "show" }, box),
        name,
        ...(open ? [make("div", { class: "actions" }, ...actions)] : []),
      );
    });
    refill(this.#list, items);
  }
}
