import { click, meaningOf } from "./edits.js";
import { boxOf, keyOf, rowOf, spotOf, titleOf } from "./page.js";
import { focusOn, open, select, star } from "./selection.js";
import { has, isEditable, later, say, tell } from "./state.js";

/** The mouse and the finger. A gesture acts on what was drawn under it when it began, and never on a neighbour. */
/** @import {Next, State} from "./state.js" */
/** @import {Hit, InputOf, Page, Sight, Target} from "./types.js" */
/** @typedef {{x: number, y: number, hit?: Hit}} Point */

/** A movement of the pointer that is too small to have been meant, in pixels. */
const SLIP = 8;
/** A pointer that passes over a box in less time asks nothing. */
const REST = 60;
const LONG_PRESS = 500;

/** @param {{x: number, y: number}} from @param {{x: number, y: number}} to */
const distance = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);

/** Stands for where on the screen a target lies. @param {{page?: Page, sight: Sight}} screen @param {Target} [target] */
function placeOf({ page, sight }, target) {
  const spot = page && target && spotOf(page, target);
  const line = spot && (spot.line < 0 ? spot.line : Math.round(4 * (spot.line - sight.top)));
  return JSON.stringify(target ? [line, spot?.column, sight.layout] : [page?.lines, sight.layout]);
}

/** Whether something else has slid under the mouse, which has at most trembled since. @param {State} state @param {Point} point */
function isAimedElsewhere(state, point) {
  const { aim } = state;
  return (
    aim &&
    distance(aim, point) <= SLIP &&
    keyOf(aim.target) !== keyOf(point.hit?.target) &&
    aim.place !== placeOf(state, aim.target)
  );
}

/** @param {State} state @param {Point} point @returns {State} */
function aimAt(state, { x, y, hit }) {
  const { aim, page } = state;
  const since = aim && keyOf(aim.target) === keyOf(hit?.target) ? aim.since : (page?.version ?? 0);
  return { ...state, aim: { x, y, target: hit?.target, place: placeOf(state, hit?.target), since } };
}

/**
 * Returns the word for why a press cannot have been meant for what is there now. A finger does not hover, so it counts as
 * aimed at whatever was at its point a moment ago.
 *
 * @param {State} state
 * @param {InputOf<"down">} input
 */
function missed(state, input) {
  const { aim, earlier } = state;
  const { hit, finger } = input;
  const place = placeOf(state, hit?.target);
  if (finger ? hit && earlier.some((screen) => placeOf(screen, hit.target) !== place) : isAimedElsewhere(state, input))
    return "shifted";
  const aimedAt = aim && keyOf(aim.target) === keyOf(hit?.target) ? aim.since : Infinity;
  const since = Math.min(aimedAt, earlier[0]?.page.version ?? Infinity);
  const changed = state.recent[keyOf(hit?.target)]?.version ?? 0;
  return hit?.part === "box" && !input.secondary && !state.asking && changed > since ? "flipped" : undefined;
}

/** @param {State} before @param {InputOf<"down">} input @returns {Next} */
export function down(before, input) {
  const { x, y, hit, finger = false, secondary } = input;
  const { page } = before;
  const fresh = { ...before, aim: undefined, press: undefined, menu: undefined, pointed: false, earlier: [] };
  const state = { ...(finger ? fresh : aimAt(fresh, input)), byKeys: false };
  const word = missed(before, input);
  // The press that closes a menu changes nothing.
  if (before.menu && !secondary) return [state];
  if (word) return [tell(state, word)];
  if (!hit || !page) return [state];
  if (secondary) return [{ ...pointAt(state, page, hit.target), pointed: true }];
  const anchor = input.shift ? before.anchor : undefined;
  const extend = Boolean(anchor);
  const shown = state.pending.length ? undefined : boxOf(page, hit.target)?.state;
  const press = { x, y, ...hit, page, finger, anchor, shown };
  const valueless = hit.part === "box" || extend ? state.valueless : keyOf(hit.target);
  // A finger may be about to scroll, or to hold for the menu, so it selects nothing yet.
  return finger
    ? [{ ...state, press, valueless }, later(LONG_PRESS, { type: "held", press })]
    : [{ ...select(state, hit.target, extend), press, valueless }];
}

/** A long press opens the menu. @param {State} state @param {InputOf<"held">} input @returns {Next} */
export function held(state, { press }) {
  if (state.press !== press || !has(state, "menu")) return [state];
  const { page } = state;
  const next = { ...state, press: undefined };
  if (!page || !boxOf(page, press.target)) return [tell(next, "gone")];
  return [{ ...pointAt(next, page, press.target), hover: undefined, menu: { x: press.x, y: press.y } }];
}

/** The browser asks for a menu, and the page has none of its own. It opens only if the press before it has met a box. @param {State} state @param {InputOf<"menuAsked">} input @returns {Next} */
export function menuAsked(state, { x, y }) {
  if (state.press?.finger) return held(state, { type: "held", press: state.press });
  return [state.pointed && has(state, "menu") ? { ...state, pointed: false, hover: undefined, menu: { x, y } } : state];
}

/** Takes the focus to what a menu is about, and leaves a range around it as it is. @param {State} state @param {Page} page @param {Target} target */
const pointAt = (state, page, target) =>
  state.range && boxOf(page, target)?.selected ? focusOn(state, target) : select(state, target);

/** @param {State} before @param {InputOf<"moved">} input @returns {Next} */
export function moved(before, input) {
  const { hit } = input;
  const { press } = before;
  if (isAimedElsewhere(before, input) || before.menu) return [before];
  let state = aimAt(before, input);
  const leaves =
    press &&
    hit &&
    distance(press, input) > SLIP &&
    (keyOf(hit.target) !== keyOf(press.target) || hit.part !== press.part);
  if (press && hit && (press.dragged || leaves)) {
    state = {
      ...(keyOf(hit.target) === keyOf(state.focus) ? state : select(state, hit.target, true)),
      press: { ...press, dragged: true },
    };
  }
  return hoverOver(state, hit, Boolean(input.shift));
}

/** Marks what the pointer is over, and soon asks what a click there would change. @param {State} state @param {Hit | undefined} hit @param {boolean} shift @returns {Next} */
function hoverOver(state, hit, shift) {
  const { page, hover } = state;
  if (!hit || !page) return [{ ...state, hover: undefined }];
  const asks =
    hit.part === "box" &&
    isEditable(state) &&
    !state.asking &&
    !boxOf(page, hit.target)?.none &&
    !state.press?.dragged &&
    (shift || !boxOf(page, hit.target)?.fixed);
  const body = asks && {
    ...meaningOf(state, page, hit.target, shift ? state.anchor : undefined).gesture,
    seen: page.version,
    view: page.view,
  };
  const edit = body ? JSON.stringify(body) : undefined;
  if (hover && keyOf(hover.target) === keyOf(hit.target) && hover.edit === edit) return [state];
  const next = { ...state, hover: { target: hit.target, edit } };
  return edit ? [next, later(REST, { type: "rested", edit })] : [next];
}

/** @param {State} state @param {InputOf<"rested">} input @returns {Next} */
export const rested = (state, { edit }) =>
  state.hover?.edit === edit
    ? [state, { type: "preview", edit, rows: state.page?.rows.map((row) => row.id) ?? [] }]
    : [state];

/** @param {State} state @param {InputOf<"previewed">} input @returns {Next} */
export const previewed = (state, { edit, preview }) => [
  state.hover?.edit === edit ? { ...state, hover: { ...state.hover, preview } } : state,
];

/** @param {State} state @returns {Next} */
export const left = (state) => [{ ...state, aim: undefined, hover: undefined }];

/** @param {State} before @param {InputOf<"up">} input @returns {Next} */
export function up(before, input) {
  const { press, page } = before;
  if (!press) return [before];
  const released = { ...before, press: undefined };
  if (!page || press.dragged || (press.finger && distance(press, input) > 2 * SLIP)) return [released];
  const { target, part } = press;
  const box = boxOf(page, target);
  if (!box || rowOf(page, target)?.group !== rowOf(press.page, target)?.group) return [tell(released, "gone")];
  const state = press.finger ? select(released, target, Boolean(press.anchor)) : released;
  if (part === "fold") return open(state, page, target);
  if (part === "star") return star(state, page, target);
  // A finger cannot hover, so a tap on a name shows its tooltip.
  if (part !== "box") return [press.finger ? say(state, titleOf(page, target)) : state];
  const flipped = press.shown && press.shown !== box.state && !press.anchor && !state.asking;
  return flipped ? [tell(state, "flipped")] : click(state, press.page, target, press.anchor);
}

/** A double click on a name. @param {State} state @param {InputOf<"opened">} input @returns {Next} */
export const opened = (state, { hit }) =>
  state.page && hit && ["text", "aside"].includes(hit.part) && keyOf(hit.target) === keyOf(state.focus)
    ? open(state, state.page, hit.target)
    : [state];
