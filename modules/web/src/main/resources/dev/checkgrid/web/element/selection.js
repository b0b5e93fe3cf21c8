import { editsOf } from "./draft.js";
import { keyOf, lineAt, rowOf, spotOf, targetAt } from "./page.js";
import { also, has, say, tell } from "./state.js";

/** The focus and the range, and what is shown: none of this changes the grid. */
/** @import {Next, State} from "./state.js" */
/** @import {Input, Page, Range, Spot, Target, View} from "./types.js" */

/** @param {Page} page @param {Target} from @param {Target} to @returns {Range} */
export const rangeOf = (page, from, to) => ({ from, to, version: page.version, view: page.view, edits: editsOf(page) });

/** @param {State} state @param {Target} focus @returns {State} */
export function focusOn(state, focus) {
  const spot = state.page && spotOf(state.page, focus);
  return { ...say(state, ""), focus, spot: spot ?? state.spot, lost: false };
}

/** The server says which boxes a range holds. @param {State} state @param {Range | undefined} range @param {Target | undefined} anchor @returns {State} */
export const withRange = (state, range, anchor) => ({
  ...say(state, ""),
  range,
  anchor,
  stale: state.stale || Boolean(range || state.range),
});

/** Selects a box or, extending, all from the anchor to it. @param {State} state @param {Target} target @param {boolean} [extend] */
export function select(state, target, extend) {
  const { page, anchor } = state;
  const range = extend && page && anchor && keyOf(anchor) !== keyOf(target) ? rangeOf(page, anchor, target) : undefined;
  return withRange(focusOn(state, target), range, range?.from ?? target);
}

/** Scrolls as little as brings a spot into view. @param {State} state @param {Spot} spot @returns {Next} */
export function reveal(state, { line, column }) {
  const { sight, page } = state;
  const top = line < 0 ? sight.top : Math.min(line, Math.max(sight.top, line + 1 - sight.lines));
  const missing =
    page && [top, line, top + sight.lines].some((each) => !lineAt(page, Math.min(page.lines - 1, Math.floor(each))));
  return [
    { ...state, sight: { ...sight, top }, aim: undefined, stale: state.stale || Boolean(missing) },
    { type: "scroll", top, column },
  ];
}

/** Takes the focus to a spot, as soon as its line has come. @param {State} state @param {Page} page @param {Spot} spot @param {boolean} extend @returns {Next} */
export function moveTo(state, page, spot, extend) {
  const anchor = state.range ? state.anchor : state.lost ? undefined : state.focus;
  const target = targetAt(page, spot);
  return also(reveal({ ...state, anchor, earlier: [], byKeys: true }, spot), (next) => [
    target ? select(next, target, extend) : { ...next, seeking: { spot, extend } },
  ]);
}

/**
 * Does something with the focus in sight. If its line must be fetched first, the input that asked for it comes again.
 *
 * @param {State} state
 * @param {Input} input
 * @param {(state: State, page: Page, focus: Target) => Next} act
 * @returns {Next}
 */
export function atFocus(state, input, act) {
  const { page, focus, lost } = state;
  if (!page || !focus || (lost && !state.range)) return [tell(state, "gone")];
  if (lost) return act(state, page, focus);
  return also(reveal(state, state.spot), (next) => {
    if (spotOf(page, focus)) return act(next, page, focus);
    if ("again" in input || next.trouble) return [tell(next, "gone")];
    return [{ ...next, seeking: {}, waiting: [Object.assign({ again: true }, input), ...next.waiting] }];
  });
}

/** @param {State} state @param {Partial<View>} change @returns {Next} */
export function arrange(state, change) {
  /** @type {State} */
  const next = { ...say(state, ""), view: { ...state.view, ...change }, aim: undefined, earlier: [], stale: true };
  if (!("search" in change || "filter" in change)) return [next];
  // A new search takes the focus back to what the user last chose, if it shows that.
  const focus = state.range ? state.focus : (state.anchor ?? state.focus);
  const seeking = change.search === "" ? {} : undefined;
  return [
    { ...next, focus, seeking, sight: { ...state.sight, top: 0 } },
    { type: "scroll", top: 0 },
  ];
}

/** @param {string[]} ids @param {string} [id] */
const toggled = (ids, id = "") => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);

/** Folds or unfolds a group, or tells the page that a row or column was opened. @param {State} state @param {Page} page @param {Target} target @returns {Next} */
export function open(state, page, target) {
  const row = rowOf(page, target);
  if (row?.group) return page.filtered ? [state] : arrange(state, { folded: toggled(state.view.folded, row.id) });
  return [state, { type: "fire", name: "check-grid-open", detail: { row: target.row, column: target.column } }];
}

/** @param {State} state @param {Page} page @param {Target} target @returns {Next} */
export function star(state, page, target) {
  const row = rowOf(page, target);
  return row && !row.group && has(state, "stars")
    ? arrange(state, { starred: toggled(state.view.starred, row.id) })
    : [state];
}
