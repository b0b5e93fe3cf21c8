import { set, write } from "./dom.js";
import { bandAt, keyOf } from "./page.js";

/** @import {Marks} from "./table.js" */
/** @import {Box, Column, Line, Page, Target} from "./types.js" */

/** Gives each cell of a page its text, roles and states. */
export class Drawing {
  /**
   * @param {Page} page
   * @param {Marks} marks
   * @param {Record<string, string>} words
   * @param {boolean} editable
   * @param {(target: Target, role: string, parts: string[]) => HTMLElement} cell
   */
  constructor(page, marks, words, editable, cell) {
    this.page = page;
    this.marks = marks;
    this.words = words;
    this.editable = editable;
    this.cell = cell;
    this.focus = keyOf(marks.focus);
    this.hover = keyOf(marks.hover);
    this.previewed = new Set(marks.preview?.cells.map(keyOf));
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
      this.#box(cell, target, band, `${this.page.header.name}, ${band.label}`, []);
      return [cell];
    });
  }

  /** @param {Column} column @param {Target} target */
  #name(column, target) {
    const cell = this.cell(target, "columnheader", ["text", "box"]);
    write(part(cell, "text"), column.label);
    set(part(cell, "text"), { title: [column.name, column.help].filter(Boolean).join(": ") });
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
    const title = [line.label, line.help, line.note].filter(Boolean).join(": ");
    cell.style.setProperty("--depth", String(line.depth ?? 0));
    set(cell, { "data-label": true, "aria-expanded": line.group && String(!line.folded) });
    write(part(cell, "text"), line.label);
    set(part(cell, "text"), { title, dir: "auto" });
    write(part(cell, "aside"), line.note ?? (line.starred ? line.parent : line.help));
    set(part(cell, "aside"), { title, dir: "auto", "data-color": line.color });
    set(part(cell, "star"), {
      hidden: line.group || line.id === undefined,
      "data-on": line.starred,
      title: this.words[line.starred ? "star.remove" : "star.add"],
    });
    return cell;
  }

  /** @param {HTMLElement} cell @param {Target} target @param {Box} box @param {string} name @param {(string | false | undefined)[]} details */
  #box(cell, target, box, name, details) {
    const key = keyOf(target);
    const pending = this.marks.pending.get(key);
    const state = pending?.state ?? box.state;
    const by = this.marks.recent.get(key)?.by;
    const warning = key === this.hover ? this.marks.preview?.message : "";
    set(cell, {
      "aria-selected": String(Boolean(box.selected)),
      "data-focus": key === this.focus,
      "data-crossed": target.column !== undefined && !target.band && target.column === this.marks.hover?.column,
      "data-previewed": this.previewed.has(key),
      "data-refused": key === this.hover && this.marks.preview?.refused,
      "data-by": by,
      title: warning || box.fixed,
    });
    set(part(cell, "box"), {
      role: box.absent
        ? "img"
        : cell.dataset.style === "radio"
          ? "radio"
          : cell.dataset.style === "switch" && state !== "mixed"
            ? "switch"
            : "checkbox",
      "aria-label": box.absent ? `${name}, ${this.words["say.absent"]}` : name,
      "aria-checked": !box.absent && (state === "mixed" ? "mixed" : String(state === "on")),
      "aria-disabled": !box.absent && (Boolean(box.fixed) || !this.editable) && "true",
      "aria-busy": pending && "true",
      "aria-description": [!box.absent && box.fixed, ...details, by].filter(Boolean).join(". "),
      "data-locked": Boolean(box.fixed) && !box.absent && Boolean(cell.dataset.style),
    });
  }
}

/** @param {HTMLElement} cell @param {string} name */
const part = (cell, name) => /** @type {HTMLElement} */ (cell.querySelector(`.${name}`));
