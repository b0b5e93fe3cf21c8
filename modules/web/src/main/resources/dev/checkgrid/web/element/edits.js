import { announceChange, draftOf, editsOf, noDraft, step, withDraft } from "./draft.js";
import { historyOf } from "./history.js";
import { afterClick, boxOf, isCell, keyOf, lineAt, nameOf, targetOf } from "./page.js";
import { askAlong } from "./paging.js";
import { atFocus, rangeOf, reveal } from "./selection.js";
import { also, keptRow, pendingValue, say, tell } from "./state.js";

/** The gestures that reach the server or the clipboard, and their answers. Each is one edit at most. */
/** @import {Next, State} from "./state.js" */
/** @import {Gesture, InputOf, Page, Target} from "./types.js" */

/** A longer text that was copied here is not sent back: the server is told where it came from. */
const LONGEST_PASTE = 100_000;

/**
 * Says what a click means. It names the value wherever the screen has shown one, so that it cannot turn into its opposite
 * on the way. Which way a box over many cells goes is for the rules to say.
 *
 * @param {State} state
 * @param {Page} seen
 * @param {Target} at
 * @param {Target} [anchor] where the range of a Shift-click begins
 * @returns {{gesture: Gesture, shows?: string}}
 */
export function meaningOf(state, seen, at, anchor) {
  if (anchor) {
    const value = pendingValue(state, keyOf(anchor));
    return { gesture: { type: "toggle", at, range: rangeOf(seen, anchor, at), extend: true, value } };
  }
  const pending = pendingValue(state, keyOf(at));
  const shows = afterClick(seen, at, pending);
  const known = !boxOf(seen, at)?.fixed && (isCell(seen, at) || (pending && shows !== "mixed"));
  return { gesture: known ? { type: "fill", at, value: shows } : { type: "toggle", at }, shows };
}

/** @param {State} state @param {Page} seen @param {Target} at @param {Target} [anchor] @returns {Next} */
export function click(state, seen, at, anchor) {
  if (state.asking) return why(state, seen, at);
  if (boxOf(seen, at)?.none && !anchor) return [state];
  if (anchor && keyOf(anchor) === state.valueless) return [tell(state, "range.undecided")];
  const fixed = boxOf(seen, at)?.fixed;
  if (fixed && !anchor && !isCell(seen, at)) return [say(state, fixed)];
  const { gesture, shows } = meaningOf(state, seen, at, anchor);
  return send(state, seen, gesture, shows ? { key: keyOf(at), state: shows } : {});
}

/** Space: a range acts as a header does. @param {State} state @param {Page} page @param {Target} at @returns {Next} */
export function press(state, page, at) {
  const seen = state.earlier[0]?.page.version ?? Infinity;
  const flipped = Object.entries(state.recent).some(
    ([key, { version }]) => version > seen && (state.range ? boxOf(page, targetOf(key))?.selected : key === keyOf(at)),
  );
  if (flipped && !state.asking) return [{ ...tell(state, "flipped"), earlier: [] }];
  return state.range && !state.asking
    ? send(state, page, { type: "toggle", at, range: state.range })
    : click(state, page, at);
}

/** @param {State} before @param {InputOf<"choose">} input @returns {Next} */
export function choose(before, input) {
  const { choice } = input;
  const state = { ...say(before, ""), menu: undefined };
  const { page, range, focus } = state;
  if (!page) return [state];
  if (state.asking && ["undo", "redo", "mine", "theirs"].includes(choice)) return [tell(state, "why.editing")];
  switch (choice) {
    case "undo":
    case "redo":
      return page.draft
        ? step(state, choice)
        : page.may?.includes("roles")
          ? sendWhole(state, page, { type: choice })
          : send(state, page, { type: choice });
    case "mine":
    case "theirs":
      return atFocus(state, input, (next, seen, at) => sendWhole(next, seen, { type: choice, at }));
    case "history":
      return atFocus(state, input, (next, seen, at) => [historyOf(next, at, nameOf(seen, at))]);
    case "check":
    case "clear":
      return atFocus(state, input, (next, seen, at) =>
        send(next, seen, { type: "fill", at, range, value: choice === "check" ? "on" : "off" }),
      );
    case "follow":
    case "override":
      return atFocus(state, input, (next, seen, at) => send(next, seen, { type: choice, at, range }));
    case "copy":
    case "copyWithLabels": {
      const source = {
        seen: page.version,
        view: page.view,
        at: focus,
        range,
        labels: choice !== "copy",
        edits: editsOf(page),
      };
      return state.lost && !range
        ? [tell(state, "gone")]
        : [
            { ...state, copying: true },
            { type: "copy", source },
          ];
    }
    case "paste":
      return [state, { type: "readClipboard" }];
    case "menu":
      return before.menu ? [state] : atFocus(state, input, (next) => [{ ...next, menu: "focus" }]);
    case "why":
      return atFocus(state, input, why);
    case "ask": {
      const next = { ...state, asking: !state.asking };
      // It begins with the cell that the user has chosen, if there is one.
      return next.asking && state.anchor && focus && isCell(page, focus) ? why(next, page, focus) : [next];
    }
  }
}

/** @param {State} state @param {InputOf<"paste">} input @returns {Next} */
export function paste(state, input) {
  const { copied, range } = state;
  if (input.afterCopy && (!copied || state.copying)) return [tell(state, "copy.failed")];
  const { text } = input.afterCopy && copied ? copied : input;
  const ours = copied && text.length > LONGEST_PASTE && text.replaceAll("\r\n", "\n") === copied.text;
  return atFocus(state, input, (next, page, at) =>
    send(next, page, { type: "paste", at, range, ...(ours ? { source: copied.source } : { text }) }),
  );
}

/** @param {State} state @param {Page} page @param {Target} at @returns {Next} */
function why(state, page, at) {
  if (state.lost) return [tell(state, "gone")];
  if (!isCell(page, at)) return [tell(state, "why.one")];
  const message = { text: "", about: at };
  return [
    { ...state, message },
    { type: "why", source: { seen: page.version, view: page.view, at }, standIn: message },
  ];
}

/** @param {State} state @param {InputOf<"explained">} input @returns {Next} */
export const explained = (state, { standIn, text }) => [
  state.message === standIn ? { ...state, message: { ...standIn, text } } : state,
];

/** Returns the rows and columns whose boxes can be seen, so that the server can name what changes elsewhere. @param {State} state */
export function sightOf(state) {
  const { page, sight } = state;
  const first = Math.round(sight.top);
  const count = Math.round(sight.top + sight.lines) - first;
  const rows = Array.from({ length: count }, (_, index) => (page && lineAt(page, first + index)?.id) ?? []).flat();
  return { rows, count, columns: sight.columns, kept: keptRow(state) };
}

/** @param {State} state @param {Page} seen @param {Gesture} gesture @param {{key?: string, state?: string}} [mark] @returns {Next} */
function send(state, seen, gesture, mark) {
  if (!seen.editable || state.disabled) return [tell(state, seen.past ? "past.readOnly" : "readOnly")];
  return state.asking ? [tell(state, "why.editing")] : sendWhole(state, seen, gesture, mark);
}

/** As `send`, also for what is no edit of a cell. The server says who may do that. @param {State} state @param {Page} seen @param {Gesture} gesture @param {{key?: string, state?: string}} [mark] @returns {Next} */
export function sendWhole(state, seen, gesture, mark) {
  const number = state.sent + 1;
  const edit = { ...gesture, number, seen: seen.version, view: seen.view, edits: editsOf(seen), ...sightOf(state) };
  const next = {
    ...say(state, ""),
    sent: number,
    valueless: undefined,
    pending: [...state.pending, { number, name: gesture.at && nameOf(seen, gesture.at), edit, held: true, ...mark }],
  };
  if (state.trouble)
    return answered(next, { type: "answered", number, answer: { status: "not-saved", word: "notSaved.offline" } });
  return release(next);
}

/** Sends the next edit. In a draft, each goes with what those before it came to, and so waits for their answers. @param {State} state @returns {Next} */
function release(state) {
  const draft = draftOf(state);
  const next = state.pending.find(({ held, answer }) => held || (draft && !answer));
  if (!next?.held || !next.edit) return [state];
  const asked = next.edit.at && state.pending.length === 1 ? askAlong(state) : undefined;
  return [
    { ...state, pending: state.pending.map((each) => (each === next ? { ...each, held: false, asked } : each)) },
    { type: "send", edit: { ...next.edit, draft, window: asked?.question } },
  ];
}

/** An answer that the next edit has overtaken is still told, so that nothing is refused or changed in silence. @param {State} state @param {InputOf<"answered">} input @returns {Next} */
export function answered(state, { number, answer }) {
  const { status, kind, version, step, line, column = -1, entry } = answer;
  const landed = status === "saved" || status === "drafted";
  const message = answer.message || (state.words[answer.word ?? ""] ?? "");
  const { name, key, edit: sent } = state.pending.find((edit) => edit.number === number) ?? {};
  // A form that has been reset has dropped the edits that were on their way.
  if (!sent) return [state];
  const draft = entry
    ? { edits: [...state.draft.edits, entry], undone: [], owner: state.page?.draft?.owner }
    : sent.type === "save" && (landed || kind === "unchanged")
      ? noDraft
      : undefined;
  const pattern = state.words[name ? "earlier.at" : "earlier"] ?? "{0}";
  const late = message && pattern.replace(/\{[01]\}/g, (place) => (place === "{0}" ? message : (name ?? "")));
  const text = [state.message.text, number < state.sent ? late : message].filter(Boolean).join("\n");
  /** @type {Next} */
  const next = [
    {
      ...(draft ? withDraft(state, draft) : state),
      ...(draft === noDraft && { range: undefined }),
      message: message ? { text, step } : state.message,
      valueless: landed || kind === "unchanged" ? state.valueless : (key ?? state.valueless),
      // What was not saved is not shown as if it might be.
      pending: state.pending.flatMap((edit) => (edit.number !== number ? edit : landed ? { ...edit, answer } : [])),
      stale: true,
    },
    { type: "answer", number, late, detail: { status, message, kind, version } },
    ...(landed ? [announceChange] : []),
  ];
  return also(line === undefined ? next : also(next, (told) => reveal(told, { line, column })), release);
}
