import { announceChange, draftOf, isDirty, noDraft, withDraft } from "./draft.js";
import { sendWhole } from "./edits.js";
import { arrange } from "./selection.js";
import { also, say, tell } from "./state.js";

/** The parts around the grid: Save and Cancel, the panel of roles, and the dialogs that ask before a change. */
/** @import {Next, State} from "./state.js" */
/** @import {Dialog, Gesture, InputOf, Page} from "./types.js" */

/** @param {State} state @param {string} word @param {string} [argument] */
const phrase = (state, word, argument = "") => (state.words[word] ?? "").replace("{0}", () => argument);

/** A button has been pressed. @param {State} state @param {InputOf<"act">} input @returns {Next} */
export function act(state, { action, id = "" }) {
  const { page } = state;
  if (!page) return [state];
  switch (action) {
    case "save":
      return page.draft?.count ? review(state, page, { type: "save" }, phrase(state, "review.save"), "save") : [state];
    case "cancel":
      return state.draft.edits.length
        ? [{ ...state, dialog: { kind: "discard", title: phrase(state, "draft.discard.ask"), word: "draft.discard" } }]
        : [state];
    case "mine":
    case "theirs":
      return state.asking ? [tell(state, "why.editing")] : sendWhole(state, page, { type: action });
    case "roles":
    case "history":
      return [{ ...state, panel: state.panel === action ? undefined : action }];
    case "closePanel":
      return [{ ...state, panel: undefined }];
    case "closeDialog":
      return [state.dialog?.number ? state : { ...state, dialog: undefined }];
    case "past":
      return arrange({ ...state, range: undefined }, { past: id ? Number(id) : undefined });
    case "restore": {
      const to = state.view.past;
      return review(
        state,
        page,
        { type: "restore", to },
        phrase(state, "past.restore.ask", String(to)),
        "past.restore",
      );
    }
    case "pickRole":
      return [{ ...state, role: id }];
    case "showRole": {
      const shown = state.view.column ?? [];
      const column = !id ? [] : shown.includes(id) ? shown.filter((each) => each !== id) : [...shown, id];
      return arrange({ ...state, range: undefined }, { column: column.length ? column : undefined });
    }
    default:
      return onRole(state, page, action);
  }
}

/** @param {State} state @param {Page} page @param {string} action @returns {Next} */
function onRole(state, page, action) {
  const roles = page.roles ?? [];
  const index = roles.findIndex((each) => each.id === state.role);
  const role = roles[index];
  /** @param {string} kind @param {string} title @param {string} text @returns {Next} */
  const askName = (kind, title, text) => [
    {
      ...state,
      dialog: { kind: "name", title, text, word: "ok", gesture: { type: "role", role: { kind, role: role?.id } } },
    },
  ];
  /** @param {number} before @returns {Next} */
  const move = (before) =>
    before < 0 || before > roles.length
      ? [state]
      : sendWhole(state, page, {
          type: "role",
          role: { kind: "move", role: role?.id, others: roles.slice(before, before + 1).map((each) => each.id) },
        });
  if (action === "add") return askName("add", phrase(state, "role.add"), "");
  if (!role) return [state];
  switch (action) {
    case "copy":
      return askName(
        "copy",
        `${phrase(state, "role.copy")}: ${role.label}`,
        phrase(state, "role.copy.name", role.label),
      );
    case "rename":
      return askName("rename", `${phrase(state, "role.rename")}: ${role.label}`, role.label);
    case "earlier":
      return move(index - 1);
    case "later":
      return move(index + 2);
    case "extend": {
      const choices = roles
        .filter((each) => each !== role)
        .map((each) => ({ ...each, checked: role.parents.includes(each.id) }));
      const gesture = { type: "role", role: { kind: "extend", role: role.id } };
      const title = phrase(state, "role.extend.ask", role.label);
      return [{ ...state, dialog: { kind: "parents", title, word: "ok", choices, gesture, seen: page } }];
    }
    case "delete":
      return review(
        state,
        page,
        { type: "role", role: { kind: "delete", role: role.id } },
        phrase(state, "role.delete.ask", role.label),
        "role.delete",
      );
    default:
      return [state];
  }
}

/**
 * Opens a dialog that shows all that a gesture would change. The gesture is later sent as made on the same page, so it
 * does what was shown, or is refused.
 *
 * @param {State} state @param {Page} seen @param {Gesture} gesture @param {string} title @param {string} word @returns {Next}
 */
function review(state, seen, gesture, title, word) {
  const text = gesture.type === "save" ? state.reason : undefined;
  return [
    { ...say(state, ""), dialog: { kind: "review", title, text, word, gesture, seen, error: state.dialog?.error } },
    { type: "review", gesture, question: { ...gesture, seen: seen.version, draft: draftOf(state) } },
  ];
}

/** @param {State} state @param {InputOf<"reviewed">} input @returns {Next} */
export const reviewed = (state, { gesture, review }) => [
  state.dialog?.gesture === gesture ? { ...state, dialog: { ...state.dialog, review } } : state,
];

/** The dialog's main button has been pressed. @param {State} state @param {InputOf<"confirmed">} input @returns {Next} */
export function confirmed(state, { text, chosen }) {
  const { dialog, page } = state;
  if (!dialog || !page || dialog.number || (dialog.kind === "review" && !dialog.review?.roles)) return [state];
  if (!dialog.gesture)
    return [
      tell({ ...withDraft(state, noDraft), dialog: undefined, range: undefined }, "draft.discarded"),
      announceChange,
    ];
  if (state.trouble) return [state];
  const { gesture, kind } = dialog;
  const details = gesture.role
    ? {
        role: {
          ...gesture.role,
          ...(kind === "name" && { name: text }),
          ...(kind === "parents" && { others: chosen }),
        },
      }
    : { reason: text };
  const reason = gesture.type === "save" ? text : state.reason;
  const waiting = { ...state, reason, dialog: { ...dialog, number: state.sent + 1, error: undefined } };
  return sendWhole(waiting, dialog.seen ?? page, { ...gesture, ...details });
}

/** A dialog stays open until its edit has landed, and otherwise says why not. @param {State} state @param {InputOf<"answered">} input @returns {Next} */
export function settleDialog(state, { number, answer }) {
  const { dialog } = state;
  if (dialog?.number !== number) return [state];
  if (answer.status === "saved" || answer.status === "drafted" || answer.kind === "unchanged") {
    const closed = { ...state, dialog: undefined };
    const { message } = state;
    // A new role must not be born out of sight, and a restored version is the present one.
    const added = ["add", "copy"].includes(dialog.gesture?.role?.kind ?? "") && state.view.column;
    const change = dialog.gesture?.type === "restore" ? { past: undefined } : added ? { column: undefined } : undefined;
    return change ? also(arrange(closed, change), (next) => [{ ...next, message }]) : [closed];
  }
  const error = answer.message || state.words[answer.word ?? ""];
  return [{ ...state, dialog: { ...dialog, number: undefined, error, outdated: true } }];
}

/** After a refusal, a dialog takes in the latest grid before it can be confirmed again. @param {State} state @returns {Next} */
export function renewDialog(state) {
  const { dialog, page } = state;
  if (!dialog?.outdated || !page || state.stale || state.loading) return [state];
  const { gesture, title, word } = dialog;
  return dialog.kind === "review" && gesture
    ? review(state, page, { ...gesture }, title, word)
    : [{ ...state, dialog: { ...dialog, outdated: false, seen: dialog.seen && page } }];
}

/** A reason outlasts a refused save, but never the edits that it was given for. @param {State} state @returns {Next} */
export const dropReason = (state) => [state.reason && !isDirty(state) ? { ...state, reason: undefined } : state];
