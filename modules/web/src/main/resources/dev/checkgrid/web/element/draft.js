import { say, tell } from "./state.js";

/** The draft: edits that the server has worked out and this browser keeps, until they are saved as one step. */
/** @import {Next, State} from "./state.js" */
/** @import {Draft, Effect, Page} from "./types.js" */

/** @type {Draft} */
export const noDraft = { edits: [], undone: [] };

/** Returns what a request says of the draft, or nothing where each edit is saved at once. @param {State} state */
export function draftOf({ draft, page, start }) {
  const needed = draft.edits.length > 0 || (page ? page.draft : start !== undefined);
  return needed ? { edits: draft.edits.map((edit) => edit.line), owner: draft.owner, start } : undefined;
}

/** Returns how much of the draft a page showed. @param {Page} page */
export const editsOf = (page) => (page.draft ? (page.edits ?? 0) : undefined);

/** Whether leaving now would leave edits unsaved. @param {State} state */
export const isDirty = ({ draft, page, pending }) =>
  !page?.draft?.form && draft.edits.length > 0 && (page?.draft?.count !== 0 || pending.length > 0);

/** Returns the value of a form field, once the server has confirmed it. @param {State} state */
export const formValueOf = (state) =>
  state.pending.length === 0 && state.pageDraft === state.draft ? state.page?.draft?.value : undefined;

/** A copy that was too large to keep is known by the edits before it, so it goes when those change. @param {State} state @param {Draft} draft @returns {State} */
export const withDraft = (state, draft) => ({
  ...state,
  draft,
  stale: true,
  copied: draft.edits.length > state.draft.edits.length ? state.copied : undefined,
});

/** @type {Effect} */
export const announceChange = { type: "changed" };

/** Undoes or redoes the last edit, and names it, since it may be out of sight. @param {State} state @param {"undo" | "redo"} way @returns {Next} */
export function step(state, way) {
  const { edits, undone } = state.draft;
  const edit = (way === "undo" ? edits : undone).at(-1);
  if (state.view.past !== undefined) return [tell(state, "past.readOnly")];
  if (!edit || state.disabled) return [state];
  const draft =
    way === "undo"
      ? { ...state.draft, edits: edits.slice(0, -1), undone: [...undone, edit] }
      : { ...state.draft, edits: [...edits, edit], undone: undone.slice(0, -1) };
  const text = (state.words[`${way}.step`] ?? "{0}").replace("{0}", () => edit.description);
  return [{ ...say(withDraft(state, draft), text), range: undefined, anchor: state.focus }, announceChange];
}

/** The page gives a form field a value, resets it or disables it. @param {State} state @param {import("./types.js").InputOf<"field">} input @returns {Next} */
export function field(state, { start, disabled, reset }) {
  const next = { ...state, disabled };
  return [
    reset && (!state.page || state.page.draft?.form)
      ? { ...say(withDraft(next, { ...noDraft }), ""), start, pending: [], range: undefined }
      : next,
  ];
}
