import { arrange, make, set, write } from "./dom.js";
import { Drawing } from "./drawing.js";
import { keyOf } from "./page.js";

/** @import {Page, Preview, Target} from "./types.js" */
/**
 * @typedef {object} Marks What the browser itself adds to a page, each by the key of its target.
 * @property {Target} [focus]
 * @property {Target} [hover]
 * @property {Preview} [preview]
 * @property {Map<string, {state: string}>} pending
 * @property {Map<string, {by: string}>} recent
 */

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

  /** Returns the target that an element is part of. @param {Element | null} element */
  targetOf(element) {
    const cell = element?.closest(".cell");
    return cell ? this.#targets.get(cell) : undefined;
  }

  /** @param {Target} target */
  cellOf(target) {
    return this.#cells.get(keyOf(target));
  }

  /** Names the group whose rows are at the top. @param {string} [group] */
  showPlace(group) {
    write(this.#place, group);
  }

  clear() {
    this.head.replaceChildren();
    this.body.replaceChildren();
    set(this.grid, { "aria-activedescendant": false });
  }

  /** @param {Page} page @param {Marks} marks @param {Record<string, string>} words @param {boolean} editable */
  draw(page, marks, words, editable) {
    const drawing = new Drawing(page, marks, words, editable, (target, role, parts) =>
      this.#cell(cells, target, role, parts),
    );
    /** @type {Map<string, HTMLElement>} */
    const cells = new Map();
    const above = page.bands.length ? 2 : 1;
    const rows = new Map(
      [page.header, ...page.rows].map((line, index) => {
        const row = this.#rows.get(line.id) ?? make("div", { role: "row" });
        set(row, {
          "aria-rowindex": above + (index && page.first + index),
          "data-group": line.group,
          "data-crossed": Boolean(line.id) && line.id === marks.hover?.row,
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
      "aria-readonly": String(!editable),
      "aria-activedescendant": marks.focus && this.cellOf(marks.focus)?.querySelector(".box")?.id,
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
