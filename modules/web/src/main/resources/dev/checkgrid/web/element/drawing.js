import { set, write, writeName } from "./dom.js";
import { bandAt, keyOf, titleOf } from "./page.js";
import { has, isEditable, pendingValue } from "./state.js";

/** @import {State} from "./state.js" */
/** @import {Box, Column, Line, Page, Target} from "./types.js" */

/** Gives each cell of a page its text, roles and states. */
export class Drawing {
  /** @param {Page} page @param {State} state @param {(target: Target, role: string, parts: string[]) => HTMLElement} cell */
  constructor(page, state, cell) {
    this.page = page;
    this.state = state;
    this.words = state.words;
    this.cell = cell;
    this.focus = keyOf(state.focus);
    this.hover = keyOf(state.hover?.target);
    this.previewed = new Set(state.hover?.preview?.cells.map(keyOf));
  }

  /** @param {Line} line */
  cellsOf(line) {
    return line.boxes.map((box, index) => {
      const column = this.page.columns[index - 1];
      const target = { row: line.id, column: column?.id };
      const cell = !column
        ? this.#label(line, target)
        : line.id === undefined
          ? this.#name(column, target)
          : this.cell(target, "gridcell", ["box"]);
      const plain = column && line.id !== undefined && !line.group;
      set(cell, { "aria-colindex": index + 1, "data-style": plain && column.style });
      const details = column ? [line.id === undefined && column.help] : [line.help, line.note];
      this.#box(
        cell,
        target,
        box,
        `${line.name ?? ""}, ${column ? (column.name ?? "") : this.words["say.columns"]}`,
        details,
      );
      return cell;
    });
  }

  bands() {
    return this.page.columns.flatMap((column, index) => {
      const band = bandAt(this.page, index);
      if (band?.first !== index) return [];
      const target = { column: column.id, band: true };
      const cell = this.cell(target, "columnheader", ["box", "text"]);
      cell.style.gridColumn = `${band.first + 2} / ${band.last + 3}`;
      set(cell, { "aria-colindex": band.first + 2, "aria-colspan": band.last - band.first + 1 });
      write(part(cell, "text"), band.label);
      set(part(cell, "text"), { dir: "auto" });
      this.#box(cell, target, band, `${this.page.header.name}, ${band.label}`, []);
      return [cell];
    });
  }

  /** @param {Column} column @param {Target} target */
  #name(column, target) {
    const cell = this.cell(target, "columnheader", ["text", "parents", "box"]);
    write(part(cell, "parents"), column.parents);
    set(part(cell, "parents"), { dir: "auto", "aria-hidden": "true" });
    writeName(part(cell, "text"), column.label);
    set(part(cell, "text"), { title: titleOf(this.page, target), dir: "auto" });
    return cell;
  }

  /** @param {Line} line @param {Target} target */
  #label(line, target) {
    const cell = this.cell(target, line.id === undefined ? "columnheader" : "rowheader", [
      "fold",
      "box",
      "text",
      "aside",
      "star",
    ]);
    const title = titleOf(this.page, target);
    cell.style.setProperty("--depth", String(line.depth ?? 0));
    set(cell, { "data-label": true, "aria-expanded": line.group && String(!line.folded) });
    writeName(part(cell, "text"), line.label);
    set(part(cell, "text"), { title, dir: "auto" });
    write(part(cell, "aside"), line.note ?? (line.starred ? line.parent : line.help));
    set(part(cell, "aside"), { title, dir: "auto", "data-color": line.color });
    set(part(cell, "star"), {
      hidden: line.group || line.id === undefined || !has(this.state, "stars"),
      "data-on": line.starred,
      title: this.words[line.starred ? "star.remove" : "star.add"],
    });
    return cell;
  }

  /** @param {HTMLElement} cell @param {Target} target @param {Box} box @param {string} name @param {(string | false | undefined)[]} details */
  #box(cell, target, box, name, details) {
    const key = keyOf(target);
    const { hover, recent } = this.state;
    const pending = pendingValue(this.state, key);
    const state = pending ?? box.state;
    const by = this.page.past ? undefined : recent[key]?.by;
    const preview = key === this.hover ? hover?.preview : undefined;
    set(cell, {
      "aria-selected": String(Boolean(box.selected)),
      "data-focus": key === this.focus,
      "data-crossed": target.column !== undefined && !target.band && target.column === hover?.target.column,
      "data-previewed": this.previewed.has(key),
      "data-refused": preview?.refused,
      "data-by": by,
      "data-changed": box.changed,
      "data-clash": box.clash,
      "data-sign": !pending && box.sign && (box.sign === "override" ? `${box.sign}-${box.state}` : box.sign),
      title: preview?.message || box.fixed || box.origin,
    });
    set(part(cell, "box"), {
      role:
        box.absent || box.none
          ? "img"
          : cell.dataset.style === "radio"
            ? "radio"
            : cell.dataset.style === "switch" && state !== "mixed"
              ? "switch"
              : "checkbox",
      "aria-label": box.absent ? `${name}, ${this.words["say.absent"]}` : name,
      "aria-checked": !box.absent && !box.none && (state === "mixed" ? "mixed" : String(state === "on")),
      "aria-disabled": !box.absent && !box.none && (Boolean(box.fixed) || !isEditable(this.state)) && "true",
      "aria-busy": pending && "true",
      "aria-description": [
        box.clash && this.words["draft.clash"],
        box.changed && this.words[this.page.past ? "past.changed" : "draft.unsaved"],
        box.origin,
        !box.absent && box.fixed,
        ...details,
        by,
      ]
        .filter(Boolean)
        .join(". "),
      "data-locked": Boolean(box.fixed) && !box.absent && Boolean(cell.dataset.style),
    });
  }
}

/** @param {HTMLElement} cell @param {string} name */
const part = (cell, name) => /** @type {HTMLElement} */ (cell.querySelector(`.${name}`));
