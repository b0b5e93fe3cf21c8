import { arrange, make, set, write } from "./dom.js";
import { Drawing } from "./drawing.js";
import { keyOf } from "./page.js";
import { isEditable } from "./state.js";

/** @import {State} from "./state.js" */
/** @import {Hit, Target} from "./types.js" */

/** Draws a page as a WAI-ARIA grid. A line keeps its elements for as long as it is drawn. */
export class Table {
  /** @type {Map<string, HTMLElement>} */
  #cells = new Map();
  /** @type {Map<string | undefined, HTMLElement>} */
  #rows = new Map();
  /** @type {WeakMap<Element, Target>} */
  #targets = new WeakMap();
  #made = 0;

  #bands = make("div", { role: "row", class: "bands", "aria-rowindex": "1" });
  #place = make("span", { class: "place" });
  head = make("div", { role: "rowgroup", class: "head" });
  body = make("div", { role: "rowgroup", class: "body" });
  grid = make(
    "div",
    { role: "grid", tabindex: "0", part: "grid", "aria-multiselectable": "true" },
    this.head,
    this.body,
  );

  /** Returns what an element is part of. A box that sums up other cells is no larger than it is drawn. @param {Element | null} element @returns {Hit | undefined} */
  hitOf(element) {
    const cell = element?.closest(".cell");
    const target = cell && this.#targets.get(cell);
    return element && target
      ? { target, part: cell.hasAttribute("data-style") ? "box" : element.className }
      : undefined;
  }

  /** Returns where on the screen each column lies. */
  columnBounds() {
    return [...(this.head.lastElementChild?.children ?? [])].slice(1).map((cell) => cell.getBoundingClientRect());
  }

  /** @param {Target} target */
  cellOf(target) {
    return this.#cells.get(keyOf(target));
  }

  /** Names the group whose rows are at the top. @param {string} [group] */
  showPlace(group) {
    write(this.#place, group);
  }

  /** @param {State} state */
  draw(state) {
    const { page, hover, focus } = state;
    if (!page) {
      this.head.replaceChildren();
      this.body.replaceChildren();
      return set(this.grid, { "aria-activedescendant": false });
    }
    const drawing = new Drawing(page, state, (target, role, parts) => this.#cell(cells, target, role, parts));
    /** @type {Map<string, HTMLElement>} */
    const cells = new Map();
    const above = page.bands.length ? 2 : 1;
    const rows = new Map(
      [page.header, ...page.rows].map((line, index) => {
        const row = this.#rows.get(line.id) ?? make("div", { role: "row" });
        set(row, {
          "aria-rowindex": above + (index && page.first + index),
          "data-group": line.group,
          "data-crossed": Boolean(line.id) && line.id === hover?.target.row,
        });
        arrange(row, drawing.cellsOf(line));
        return [line.id, row];
      }),
    );
    const [header, ...lines] = /** @type {[HTMLElement, ...HTMLElement[]]} */ ([...rows.values()]);
    header.firstElementChild?.append(this.#place);
    arrange(this.#bands, drawing.bands());
    arrange(this.head, page.bands.length ? [this.#bands, header] : [header]);
    arrange(this.body, lines);
    this.#rows = rows;
    this.#cells = cells;
    set(this.body, { hidden: lines.length === 0 });
    set(this.grid, {
      "aria-label": page.title,
      "aria-rowcount": above + page.lines,
      "aria-colcount": page.columns.length + 1,
      "aria-readonly": String(!isEditable(state)),
      "aria-activedescendant": focus && this.cellOf(focus)?.querySelector(".box")?.id,
    });
  }

  /** @param {Map<string, HTMLElement>} cells @param {Target} target @param {string} role @param {string[]} parts */
  #cell(cells, target, role, parts) {
    const cell =
      this.cellOf(target) ??
      make(
        "div",
        { role, class: "cell" },
        ...parts.map((part) =>
          make("span", part === "box" ? { class: part, id: `box-${this.#made++}` } : { class: part }),
        ),
      );
    this.#targets.set(cell, target);
    cells.set(keyOf(target), cell);
    return cell;
  }
}
