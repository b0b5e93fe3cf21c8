import { field } from "./draft.js";
import { act, confirmed, dropReason, renewDialog, reviewed, settleDialog } from "./editor.js";
import { answered, choose, explained, paste } from "./edits.js";
import { download, fetchHistory, listed, narrow, turn } from "./history.js";
import { commandOf } from "./keys.js";
import { arrived, cameAlong, failed, fetchIfStale, heard, looked } from "./paging.js";
import { down, held, left, menuAsked, moved, opened, previewed, rested, up } from "./pointing.js";
import { arrange } from "./selection.js";
import { also, say } from "./state.js";

/** @import {Next, State} from "./state.js" */
/** @import {Input} from "./types.js" */

/** @type {{[Type in Input["type"]]: (state: State, input: Extract<Input, {type: Type}>) => Next}} */
const steps = {
  // From the user
  key: (state, key) => commandOf(state, key)?.() ?? [state],
  choose,
  paste,
  arrange: (state, { change }) => arrange(state, change),
  menuAsked,
  menuClosed: (state) => [{ ...state, menu: undefined, press: undefined }],
  moved,
  left,
  down,
  up,
  cancelled: (state) => [{ ...state, press: undefined }],
  opened,
  looked,
  act,
  confirmed,
  narrow,
  turn,
  download,
  field,
  idle: (state, { idle }) => [{ ...state, idle, stale: !idle }],

  // From the server
  arrived,
  failed,
  heard,
  answered: (state, input) =>
    also(
      also(answered(state, input), (next) => cameAlong(state, next, input)),
      (next) => settleDialog(next, input),
    ),
  reviewed,
  listed,
  previewed,
  explained,
  copied: (state, { text, source }) => [{ ...state, copying: false, copied: { text, source } }],
  notCopied: (state, { text }) => [{ ...say(state, text), copying: false, copied: undefined }],
  told: (state, { text }) => [say(state, [state.message.text, text].filter(Boolean).join("\n"))],

  // From a timer
  refresh: (state) => [{ ...state, stale: true }],
  retry: (state, { failures }) => [failures === state.failures ? { ...state, stale: true } : state],
  rested,
  held,
  settled: (state, { version }) => [{ ...state, earlier: state.earlier.filter(({ page }) => page.version >= version) }],
  faded: (state, { version }) => [
    { ...state, recent: Object.fromEntries(Object.entries(state.recent).filter(([, mark]) => mark.version > version)) },
  ],
};

/**
 * Takes the element's state and one input to the next state, and to what should be done. It is pure, and knows no rule of
 * the grid: the server decides.
 *
 * @param {State} state
 * @param {Input} input
 * @returns {Next}
 */
export function update(state, input) {
  const isCommand = input.type === "key" || input.type === "choose" || input.type === "paste" || isAboutDraft(input);
  const step = /** @type {(state: State, input: Input) => Next} */ (steps[input.type]);
  // The browser has pasted what the clipboard held before the copy that is still to come.
  const command =
    input.type === "paste" && (state.copying || state.waiting.some(isCopy)) ? { ...input, afterCopy: true } : input;
  /** @type {Next} */
  const next = isCommand ? [{ ...state, waiting: [...state.waiting, command] }] : step(state, input);
  return [runWaiting, fetchIfStale, fetchHistory, renewDialog, dropReason].reduce(also, next);
}

/** These buttons are about all the user's edits, those on their way included. @param {Input} input */
const isAboutDraft = (input) =>
  input.type === "act" && ["save", "cancel", "mine", "theirs", "earlier", "later", "delete"].includes(input.action);

/** @param {Input} input */
const isStep = (input) =>
  input.type === "key"
    ? Boolean(input.shortcut) && ["Z", "Y"].includes(input.key)
    : input.type === "choose" && ["undo", "redo"].includes(input.choice);

/** @param {Input} input */
const isCopy = (input) =>
  input.type === "key" ? input.key === "C" : input.type === "choose" && input.choice === "copy";

/** @param {Input} input */
const isWhy = (input) =>
  input.type === "key" ? input.key === "F1" : input.type === "choose" && input.choice === "why";

/**
 * A command is meant for the rows that the user has asked for, and for the clipboard that they have filled. A question is
 * meant for the grid with their own clicks in it. So each waits until that has come.
 *
 * @param {State} state
 * @param {Input} input
 */
const mustWait = (state, input) =>
  state.copying ||
  state.seeking ||
  state.page?.view !== state.view ||
  (state.pending.length > 0 &&
    (isCopy(input) || isWhy(input) || isAboutDraft(input) || (isStep(input) && state.page?.draft))) ||
  (isAboutDraft(input) && state.pageDraft !== state.draft);

/** @param {State} state @returns {Next} */
function runWaiting(state) {
  const [input, ...waiting] = state.waiting;
  if (!input || (!state.trouble && mustWait(state, input))) return [state];
  const step = /** @type {(state: State, input: Input) => Next} */ (steps[input.type]);
  return also(step({ ...state, waiting }, input), runWaiting);
}
