import { choose, press } from "./edits.js";
import { BAND, bandAt, HEADER } from "./page.js";
import { arrange, atFocus, moveTo, open, rangeOf, star, withRange } from "./selection.js";
import { has, tell } from "./state.js";

/** @import {Next, State} from "./state.js" */
/** @import {Choice, InputOf, Page, Spot, Target} from "./types.js" */

/**
 * The keyboard, after the WAI-ARIA grid pattern. Returns nothing for a key that means nothing here, and stays the page's.
 *
 * @param {State} state
 * @param {InputOf<"key">} input
 * @returns {(() => Next) | undefined}
 */
export function commandOf(state, input) {
  const { page } = state;
  const { key, shortcut, shift = false } = input;
  if (!page) return undefined;
  const spot = destination(state, page, key, shortcut);
  if (spot) return () => moveTo(state, page, spot, shift);

  /** @param {Choice} choice */
  const chosen = (choice) => () => choose(state, { type: "choose", choice });
  /** @type {Record<string, (() => Next) | undefined>} */
  const commands = shortcut
    ? {
        Z: chosen(shift ? "redo" : "undo"),
        Y: chosen("redo"),
        C: chosen(shift ? "copyWithLabels" : "copy"),
        A: () => [selectAll(state, page)],
        D: () => atFocus(state, input, star),
        F: has(state, "search") ? () => [state, { type: "focusSearch" }] : undefined,
        SPACE: () => [selectLine(state, page, { column: state.focus?.column })],
      }
    : {
        SPACE: () => (shift ? [selectLine(state, page, { row: state.focus?.row })] : atFocus(state, input, press)),
        DELETE: shift ? undefined : chosen("clear"),
        BACK_SPACE: shift ? undefined : chosen("clear"),
        ENTER: () => atFocus(state, input, open),
        ...(has(state, "menu") && {
          F1: chosen("why"),
          F10: shift ? chosen("menu") : undefined,
          CONTEXT_MENU: chosen("menu"),
        }),
        ESCAPE: wayBack(state),
      };
  return Object.hasOwn(commands, key) ? commands[key] : undefined;
}

/** With the focus gone, an arrow lands on what took its place. @param {State} state @param {Page} page @param {string} key @param {boolean} [far] @returns {Spot | undefined} */
function destination({ spot: { line, column }, lost, sight }, page, key, far) {
  const step = lost ? 0 : 1;
  const leap = Math.max(1, Math.floor(sight.lines));
  const last = line === BAND ? (bandAt(page, column)?.last ?? column) : column;
  const to = new Map([
    ["UP", { line: line - step, column }],
    ["DOWN", { line: line + step, column }],
    ["LEFT", { line, column: column - step }],
    ["RIGHT", { line, column: last + step }],
    ["PAGE_UP", { line: Math.max(HEADER, line - leap, Math.min(line, 0)), column }],
    ["PAGE_DOWN", { line: line + leap, column }],
    ["HOME", { line: far ? HEADER : Math.max(HEADER, line), column: HEADER }],
    ["END", { line: far ? Infinity : Math.max(HEADER, line), column: Infinity }],
  ]).get(key);
  return (
    to && {
      line: Math.max(BAND, Math.min(to.line, page.lines - 1)),
      column: Math.max(HEADER, Math.min(to.column, page.columns.length - 1)),
    }
  );
}

/** @param {State} state @param {Page} page @returns {State} */
function selectAll(state, page) {
  if (!page.ends) return state;
  const focus = { row: page.ends[0], column: page.columns[0]?.id };
  const last = { row: page.ends[1], column: page.columns.at(-1)?.id };
  return { ...withRange(state, rangeOf(page, last, focus), last), focus, spot: { line: 0, column: 0 }, lost: false };
}

/** Selects the row or the column of a header, and leaves the focus where it is. @param {State} state @param {Page} page @param {Target} header */
const selectLine = (state, page, header) =>
  state.lost ? tell(state, "gone") : withRange(state, rangeOf(page, header, header), state.focus);

/** Ends a range and asking, and dismisses a message. With none of those, it clears the search. @param {State} state @returns {(() => Next) | undefined} */
function wayBack(state) {
  if (state.press || state.range || state.asking || state.message.text)
    return () => [{ ...withRange(state, undefined, state.focus), asking: false, press: undefined }];
  return state.view.search ? () => arrange(state, { search: "" }) : undefined;
}
