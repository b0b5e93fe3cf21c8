import { BAND, bandAt, HEADER } from "./page.js";

/** @import {Controller} from "./controller.js" */
/** @import {Page, Spot} from "./types.js" */

const MOVES = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "PageUp", "PageDown", "Home", "End"];

/**
 * The keyboard, after the WAI-ARIA grid pattern. A key that means nothing here stays the page's.
 *
 * @param {Controller} grid
 * @param {AbortSignal} signal
 */
export function listenToKeys(grid, signal) {
  const cells = grid.table.grid;
  cells.addEventListener(
    "keydown",
    (event) => {
      const command = event.altKey ? undefined : commandOf(grid, event);
      if (command) {
        event.preventDefault();
        grid.inTurn(command);
      }
    },
    { signal },
  );
  // With nothing editable in focus, a paste goes to the document.
  document.addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (cells.matches(":focus")) {
        event.preventDefault();
        grid.inTurn(() => grid.paste(text));
      }
    },
    { signal },
  );
  grid.toolbar.search.addEventListener("keydown", (event) => event.key === "Enter" && cells.focus(), { signal });
}

/** @param {Controller} grid @param {KeyboardEvent} event @returns {(() => unknown) | undefined} */
function commandOf(grid, event) {
  const shortcut = event.ctrlKey || event.metaKey;
  const shift = event.shiftKey;
  if (MOVES.includes(event.key)) {
    const mirrored = getComputedStyle(grid.table.grid).direction === "rtl";
    const key = (mirrored && { ArrowLeft: "ArrowRight", ArrowRight: "ArrowLeft" }[event.key]) || event.key;
    return () =>
      grid.move((page, from, step) => destination(page, from, key, shortcut, step, grid.scroller.linesInSight), shift);
  }
  /** @type {Record<string, () => unknown>} */
  const commands = shortcut
    ? {
        z: () => grid.step(shift ? "redo" : "undo"),
        y: () => grid.step("redo"),
        c: () => grid.copy(shift),
        a: () => grid.selectAll(),
        d: () => grid.star(grid.focus),
        f: () => grid.toolbar.search.select(),
      }
    : {
        " ": () => grid.press(),
        enter: () => grid.open(grid.focus),
        f1: () => grid.why(),
        ...(grid.canEscape ? { escape: () => grid.escape() } : {}),
      };
  return commands[event.key.toLowerCase()];
}

/** @param {Page} page @param {Spot} from @param {string} key @param {boolean} far @param {number} step @param {number} leap @returns {Spot} */
function destination(page, { line, column }, key, far, step, leap) {
  const last = line === BAND ? (bandAt(page, column)?.last ?? column) : column;
  /** @type {Record<string, [number, number]>} */
  const places = {
    ArrowUp: [line - step, column],
    ArrowDown: [line + step, column],
    ArrowLeft: [line, column - step],
    ArrowRight: [line, last + step],
    PageUp: [Math.max(line - leap, Math.min(line, 0)), column],
    PageDown: [line + leap, column],
    Home: [far ? HEADER : line, HEADER],
    End: [far ? Infinity : line, Infinity],
  };
  const [toLine, toColumn] = places[key] ?? [line, column];
  return {
    line: Math.max(BAND, Math.min(toLine, page.lines - 1)),
    column: Math.max(HEADER, Math.min(toColumn, page.columns.length - 1)),
  };
}
