/** @import {Answer, Dialog, Draft, Edit, Effect, HistoryFilter, HistoryPage, Hit, Input, Page, Preview, Question, Range, Sight, Source, Spot, Target, View} from "./types.js" */

/**
 * All that the element knows, as one value that is never changed. Whatever lasts points into the grid by id.
 *
 * @typedef {object} State
 * @property {View} view What the user has asked to see. The page has the view that it was made for.
 * @property {Page} [page]
 * @property {Sight} sight
 * @property {Record<string, string>} words
 *
 * @property {Target} [focus] It stays the focus while it is gone or hidden, and nothing acts on it then.
 * @property {Spot} spot Where the focus is or, while it is not shown, what took its place.
 * @property {boolean} [lost] Whether the focus is not shown.
 * @property {boolean} [byKeys] Whether keys have moved the focus since the last press.
 * @property {Target} [anchor] Where a range would begin, once the user has chosen a box.
 * @property {Range} [range]
 *
 * @property {Aim} [aim]
 * @property {Press} [press]
 * @property {{target: Target, preview?: Preview, edit?: string}} [hover] With the click whose preview is wanted.
 * @property {{page: Page, sight: Sight}[]} earlier What was on the screen a moment ago. A finger may be on its way to that.
 * @property {Record<string, {by?: string, version: number}>} recent Others' changes that are still marked, by key.
 * @property {{x: number, y: number} | "focus"} [menu] Where the menu is open.
 * @property {boolean} [pointed] Whether a right click has met a box, so that its menu may open.
 * @property {boolean} [asking] Whether a click asks "Why?".
 *
 * @property {number} sent How many edits have been made.
 * @property {Pending[]} pending
 * @property {Message} message
 * @property {string} [valueless] The key of a box that has no value for a Shift-click to give: only its name was clicked, or the click on it failed.
 * @property {boolean} [copying] Whether the clipboard is still waiting for its text.
 * @property {{text: string, source: Source}} [copied] The last copy, unless that failed.
 *
 * @property {Draft} draft
 * @property {Draft} [askedDraft] The draft of the page that is on order.
 * @property {Draft} [pageDraft] The draft of the page that is shown.
 * @property {string} [start] The value that a form field starts from.
 * @property {boolean} [disabled]
 * @property {"roles" | "history"} [panel]
 * @property {string} [role] The role that is picked in the panel.
 * @property {Dialog} [dialog]
 * @property {string} [reason] What the user gave for a save of this draft that has not landed.
 * @property {{filter: HistoryFilter, befores: number[], asked?: {seen: number}, loading?: boolean, page?: HistoryPage}} history With the version before which each page so far ends.
 *
 * @property {boolean} stale Whether another page is needed.
 * @property {Question} [loading]
 * @property {number} failures How many requests for a page have failed in a row.
 * @property {string} [trouble] Why no page comes.
 * @property {string} health
 * @property {boolean} [idle] Whether the user is away, so that nothing is fetched.
 * @property {{spot?: Spot, extend?: boolean}} [seeking] A line that has not come yet, and where the focus then goes.
 * @property {Input[]} waiting Keys that were typed ahead of the page that they are meant for.
 *
 * @typedef {{x: number, y: number, target?: Target, place: string, since: number}} Aim Where the mouse rests, what lay there when the user aimed, and at which version.
 * @typedef {Hit & {x: number, y: number, page: Page, finger: boolean, anchor?: Target, shown?: string, dragged?: boolean}} Press With the anchor that a Shift-click had when it began.
 * @typedef {{number: number, name?: string, key?: string, state?: string, answer?: Answer, edit?: Edit, held?: boolean, asked?: {question: Question, page?: Page, draft: Draft}}} Pending An edit whose result is not drawn yet, with what its box is going to show. In a draft it is held until those before it are answered. It may have asked for the page after it.
 * @typedef {{text: string, step?: number, about?: Target}} Message With the version that Undo beside it would take back, or the cell that it explains.
 * @typedef {[State, ...Effect[]]} Next The next state, and what to do once it is drawn.
 */

/** @type {State} */
export const initial = {
  view: { search: "", filter: "all", folded: [], starred: [] },
  sight: { top: 0, lines: 1, columns: [], layout: "" },
  // These stand in until the server has sent its own.
  words: {
    offline: "There is no connection. Trying again…",
    forbidden: "You may not see this grid.",
    "form.wait": "This field is not ready yet.",
  },
  spot: { line: 0, column: 0 },
  earlier: [],
  recent: {},
  sent: 0,
  draft: { edits: [], undone: [] },
  history: { filter: {}, befores: [] },
  pending: [],
  message: { text: "" },
  stale: true,
  failures: 0,
  health: "current",
  waiting: [],
};

/** Takes one more step, and keeps the effects of both. @param {Next} next @param {(state: State) => Next} step @returns {Next} */
export function also([state, ...effects], step) {
  const [after, ...more] = step(state);
  return [after, ...effects, ...more];
}

/** Shows a text until the next gesture. @param {State} state @param {string} text @returns {State} */
export const say = (state, text) => ({ ...state, message: { text } });

/** Shows one of the server's stock phrases. @param {State} state @param {string} word */
export const tell = (state, word) => say(state, state.words[word] ?? "");

/** @param {number} delay @param {Input} input @returns {Effect} */
export const later = (delay, input) => ({ type: "later", delay, input });

/** @param {State} state */
export const isEditable = (state) => Boolean(state.page?.editable) && !state.trouble && !state.disabled;

/** Whether the application has left a feature on. @param {State} state @param {string} feature */
export const has = (state, feature) => !state.page?.off?.includes(feature);

/** A message never covers the row that keys have reached. After a press the rows stay put, since a finger may be on its way. @param {State} state */
export const keptRow = (state) => (state.byKeys && !state.lost ? state.focus?.row : undefined);

/** Returns what a box is going to show, while the user's own click on it is not drawn yet. @param {State} state @param {string} key */
export const pendingValue = (state, key) => state.pending.findLast((edit) => edit.key === key)?.state;
