/** Finds things in a page. @import {Box, Line, Page, Spot, Target} from "./types.js" */

export const HEADER = -1;
export const BAND = -2;

/** @param {Target} [target] */
export const keyOf = (target) => (target ? JSON.stringify([target.row, target.column, Boolean(target.band)]) : "");

/** @param {Page} page @param {number} column */
export const bandAt = (page, column) => page.bands.find((band) => band.first <= column && column <= band.last);

/** @param {Page} page @param {number} line @returns {Line | undefined} */
export const lineAt = (page, line) => (line < 0 ? page.header : page.rows[line - page.first]);

/** @param {Page} page @param {Target} target */
export const rowOf = (page, target) => page.rows.find((row) => row.id === target.row);

/** Returns a column's place, -1 for the labels, or nothing if it is not shown. @param {Page} page @param {Target} target */
export function columnOf(page, target) {
  const column = page.columns.findIndex((each) => each.id === target.column);
  return column < 0 && target.column !== undefined ? undefined : column;
}

/** @param {Page} page @param {Target} target @returns {Spot | undefined} */
export function spotOf(page, target) {
  const column = columnOf(page, target);
  const row = page.rows.findIndex((each) => each.id === target.row);
  if (column === undefined || (row < 0 && target.row !== undefined)) return undefined;
  if (!target.band) return { line: row < 0 ? HEADER : page.first + row, column };
  const band = bandAt(page, column);
  return band && { line: BAND, column: band.first };
}

/** @param {Page} page @param {Spot} spot @returns {Target | undefined} */
export function targetAt(page, { line, column }) {
  const band = line === BAND ? bandAt(page, column) : undefined;
  if (band) return { column: page.columns[band.first]?.id, band: true };
  const row = lineAt(page, line);
  return row && { row: row.id, column: page.columns[column]?.id };
}

/** @param {Page} page @param {Target} target @returns {Box | undefined} */
export function boxOf(page, target) {
  const spot = spotOf(page, target);
  return spot && (target.band ? bandAt(page, spot.column) : lineAt(page, spot.line)?.boxes[spot.column + 1]);
}

/** @param {Page} page @param {Target} target */
export const isCell = (page, target) =>
  target.column !== undefined && page.rows.some((row) => row.id === target.row && !row.group);

/** Returns what a box will show after a click. A mixed header could go either way. @param {Page} page @param {Target} target @param {string} [shown] if not what the page has */
export function afterClick(page, target, shown) {
  const box = boxOf(page, target);
  const before = shown ?? box?.state;
  const cell = isCell(page, target);
  if (box?.fixed || (before === "mixed" && !cell)) return before;
  const cycles = cell && page.columns.find((column) => column.id === target.column)?.triState;
  return before === "on" ? "off" : before === "off" && cycles ? "mixed" : "on";
}

/** Returns the name of a row or column in full, with its help and its note. @param {Page} page @param {Target} target */
export function titleOf(page, target) {
  const row = rowOf(page, target);
  const column = page.columns.find((each) => each.id === target.column && !target.band);
  const parts = row ? (column ? [] : [row.label, row.help, row.note]) : [column?.name, column?.help];
  return parts.filter(Boolean).join(": ");
}

/** The reverse of `keyOf`. @param {string} key @returns {Target} */
export function targetOf(key) {
  const [row, column, band] = JSON.parse(key);
  return { row: row ?? undefined, column: column ?? undefined, band };
}

/** Returns the row and the column of a box, as a screen reader names them. @param {Page} page @param {Target} target */
export const nameOf = (page, target) =>
  [rowOf(page, target)?.name, page.columns.find((column) => column.id === target.column)?.name]
    .filter(Boolean)
    .join(", ");
