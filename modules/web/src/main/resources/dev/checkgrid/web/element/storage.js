import { noDraft } from "./draft.js";

/** Keeps a draft through a reload, and through signing in again, for as long as its tab is open. A browser may refuse that. */
/** @import {Draft} from "./types.js" */

/** @param {string} key @returns {Draft} */
export function loadDraft(key) {
  try {
    const draft = JSON.parse(sessionStorage.getItem(key) ?? "null");
    return Array.isArray(draft?.edits) && Array.isArray(draft.undone) ? draft : noDraft;
  } catch {
    return noDraft;
  }
}

/** An older draft must not come back in place of one that could not be kept. @param {string} key @param {Draft} draft */
export function keepDraft(key, draft) {
  try {
    sessionStorage.removeItem(key);
    if (draft.edits.length > 0) sessionStorage.setItem(key, JSON.stringify(draft));
  } catch {
    // Leaving the page still asks first.
  }
}
