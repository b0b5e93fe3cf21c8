import { draftOf } from "./draft.js";
import { boxOf, columnOf, HEADER, keyOf, lineAt, spotOf, targetAt } from "./page.js";
import { reveal, select } from "./selection.js";
import { also, keptRow, later, say } from "./state.js";

/** Keeps the right page in the state: one request at a time, for the lines in sight. */
/** @import {Next, State} from "./state.js" */
/** @import {InputOf, Page, Question} from "./types.js" */

/** Lines fetched beyond each edge, so that a little scrolling needs no request. */
const MARGIN = 12;
/** How long others' changes are marked. */
const GLANCE = 4000;
/** How long a finger takes from being aimed to landing. */
const REACH = 1000;
/** The news of an edit may overtake its answer, which brings the page. It waits this long for that. */
const FOR_ANSWER = 200;

/** @param {State} state @returns {Next} */
export function fetchIfStale(state) {
  if (!state.stale || state.loading || state.idle) return [state];
  const question = questionOf(state);
  return [
    { ...state, stale: false, loading: question, askedDraft: state.draft },
    { type: "load", question },
  ];
}

/** An edit asks for the page after it, so that its answer can be drawn at once. The edit itself holds the draft. @param {State} state */
export const askAlong = (state) => ({
  question: { ...questionOf(state), draft: undefined },
  page: state.page,
  draft: state.draft,
});

/**
 * Takes the page that came with an edit's answer, unless another has been needed since the edit was sent.
 *
 * @param {State} before as it was when the answer came
 * @param {State} state once it has taken the answer
 * @param {InputOf<"answered">} input
 * @returns {Next}
 */
export function cameAlong(before, state, { number, answer: { window: page } }) {
  const asked = before.pending.find((edit) => edit.number === number)?.asked;
  if (!page || !asked || before.stale || before.loading || before.page !== asked.page || before.draft !== asked.draft)
    return [state];
  const loading = { ...asked.question, seen: page.version };
  return arrived({ ...state, stale: false, loading, askedDraft: state.draft }, { type: "arrived", page });
}

/** @param {State} state @returns {Question} */
function questionOf(state) {
  const { page, view, sight, hover, focus, range, pending } = state;
  const top = Math.floor(sight.top);
  const lines = Math.floor(sight.lines);
  const sameRows = page?.view.search === view.search && page.view.filter === view.filter;
  const hovered = page && hover && spotOf(page, hover.target)?.line;
  const kept = new Set([hovered ?? top, ...Array.from({ length: Math.min(100, lines) }, (_, index) => top + index)]);
  const margin = (page?.columns.length ?? 0) > 250 ? 0 : MARGIN;
  return {
    view,
    // Another node may answer, and then waits for the version that an edit has made.
    seen: page && Math.max(page.version, ...pending.map((edit) => edit.answer?.version ?? 0)),
    first: Math.max(0, top - margin),
    count: Math.min(200, lines + 2 + 2 * margin),
    // At the very top, new rows push the others down, or nobody would see them.
    keep:
      sameRows && sight.top > 0
        ? [...kept].map((line) => ({ row: lineAt(page, line)?.id, line })).filter((each) => each.row)
        : [],
    at: focus,
    range,
    words: !page,
    draft: draftOf(state),
  };
}

/** The user has scrolled, or the element has another size. @param {State} state @param {InputOf<"looked">} input @returns {Next} */
export function looked(state, { sight }) {
  const { page } = state;
  const ends = page?.lines ? [sight.top, sight.top + sight.lines + 1] : [];
  const covered = ends.every((line) => page && lineAt(page, Math.min(page.lines - 1, Math.floor(line))));
  const moved = Math.abs(sight.top - state.sight.top) > 0.1 || sight.left !== state.sight.left;
  const growth = sight.lines - state.sight.lines;
  // Whatever the user has scrolled under the pointer is what they aim at. Rows that slide into new room are not.
  const scrolled = moved && growth < 0.1;
  const next = { ...state, ...(scrolled && { aim: undefined, earlier: [] }), sight, stale: state.stale || !covered };
  const middle = state.spot.line + 0.5 - state.sight.top;
  const hidden = growth < -0.1 && sight.lines > 1 && keptRow(state) && middle > 0 && middle < state.sight.lines;
  return hidden ? reveal(next, { line: state.spot.line, column: -1 }) : [next];
}

/** @param {State} state @param {InputOf<"heard">} input @returns {Next} */
export function heard(state, { news, again }) {
  if (news && !again && state.pending.some(({ asked, answer }) => asked && !answer))
    return [state, later(FOR_ANSWER, { type: "heard", news, again: true })];
  const same = news && news.version === state.page?.version && news.health === state.health && !state.trouble;
  return [same ? state : { ...state, stale: true, health: news?.health ?? state.health }];
}

/** A failure is tried again by itself. @param {State} state @param {InputOf<"failed">} input @returns {Next} */
export function failed(state, { word, sentence }) {
  return [
    {
      ...state,
      ...(word === "forbidden" && { page: undefined, menu: undefined }),
      trouble: sentence || state.words[word] || word,
      loading: undefined,
      seeking: undefined,
      stale: false,
      failures: state.failures + 1,
      pending: state.pending.filter((edit) => !edit.answer),
    },
    later(Math.min(4000, 250 * 2 ** state.failures), { type: "retry", failures: state.failures + 1 }),
  ];
}

/** @param {State} before @param {InputOf<"arrived">} input @returns {Next} */
export function arrived(before, input) {
  const asked = /** @type {Question} */ (before.loading);
  const old = before.page;
  // "Changed rows" are changed from the first version that was shown.
  const view = before.view.baseline === undefined ? { ...before.view, baseline: input.page.version } : before.view;
  const page = { ...input.page, view: asked.view === before.view ? view : asked.view };
  const top = Math.max(0, Math.min(before.sight.top + page.shift, page.lines - before.sight.lines));
  const { about } = before.message;
  const outdated = about && old && boxOf(page, about) && boxOf(page, about)?.state !== boxOf(old, about)?.state;
  const rangeIsGone = before.range && before.range === asked.range && !page.ranged;
  /** @type {State} */
  const state = {
    ...(outdated ? say(before, "") : before),
    ...(rangeIsGone && { range: undefined, anchor: before.focus }),
    page,
    view,
    words: page.words ?? before.words,
    sight: { ...before.sight, top },
    loading: undefined,
    pageDraft: before.askedDraft,
    failures: 0,
    trouble: undefined,
    pending: before.pending.filter(
      ({ answer }) => !answer || (answer.version ?? 0) > (asked.seen ?? Infinity) || before.askedDraft !== before.draft,
    ),
  };
  /** @type {Next} */
  const shown = page.shift
    ? [findFocus(state, page, old, asked), { type: "scroll", top }]
    : [findFocus(state, page, old, asked)];
  return also(
    old && old.version !== page.version ? also(shown, (next) => markNews(next, page, old, before)) : shown,
    resume,
  );
}

/** Only a new search moves a focus that is hidden. @param {State} state @param {Page} page @param {Page | undefined} old @param {Question} asked @returns {State} */
function findFocus(state, page, old, asked) {
  const { focus, spot } = state;
  const column = focus && columnOf(page, focus);
  const line = focus && (spotOf(page, focus)?.line ?? (keyOf(focus) === keyOf(asked.at) ? page.at : spot.line));
  if (line !== undefined && column !== undefined) return { ...state, spot: { line, column }, lost: false };

  const was = old && targetAt(old, spot);
  const near = {
    line: Math.min((was && spotOf(page, { row: was.row })?.line) ?? spot.line, page.lines - 1),
    column: Math.min((was && columnOf(page, was)) ?? spot.column, page.columns.length - 1),
  };
  if (old?.view.search === page.view.search && old.view.filter === page.view.filter)
    return { ...state, spot: near, lost: true };
  const leaf = page.rows.findIndex((row) => !row.group);
  const first = { line: page.rows.length ? page.first + Math.max(0, leaf) : HEADER, column: near.column };
  return { ...state, focus: targetAt(page, first), spot: first, lost: false };
}

/** @param {State} state @param {Page} page @param {Page} old @param {State} before @returns {Next} */
function markNews(state, page, old, before) {
  const { version } = page;
  const boxes = [page.header, ...page.rows].flatMap((line) =>
    line.boxes.map((box, index) => ({ box, key: keyOf({ row: line.id, column: page.columns[index - 1]?.id }) })),
  );
  const bands = page.bands.map((box) => ({ box, key: keyOf({ column: page.columns[box.first]?.id, band: true }) }));
  const marks = [...boxes, ...bands]
    .filter(({ box }) => box.by || box.flipped)
    .map(({ box, key }) => [key, { by: box.by, version }]);
  return [
    {
      ...state,
      hover: state.hover && { target: state.hover.target },
      earlier: [...state.earlier, { page: old, sight: before.sight }],
      recent: { ...state.recent, ...Object.fromEntries(marks) },
    },
    later(REACH, { type: "settled", version }),
    later(GLANCE, { type: "faded", version }),
  ];
}

/** Finishes what was waiting for this page, unless a later one is on order. @param {State} state @returns {Next} */
function resume(state) {
  const { seeking, page } = state;
  if (!seeking || !page || state.stale) return [state];
  const next = { ...state, seeking: undefined };
  if (!seeking.spot) return next.lost ? [next] : reveal(next, next.spot);
  const target = targetAt(page, seeking.spot);
  return [target ? select(next, target, seeking.extend) : next];
}
