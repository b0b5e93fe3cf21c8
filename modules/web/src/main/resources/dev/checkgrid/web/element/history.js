/** The history panel: its filter, its page of steps, and keeping that page up to date. */
/** @import {Next, State} from "./state.js" */
/** @import {HistoryFilter, InputOf} from "./types.js" */

/** @param {State} state @param {Partial<HistoryFilter>} change @returns {State} */
const narrowed = (state, change) => ({
  ...state,
  history: { ...state.history, filter: { ...state.history.filter, ...change }, befores: [], asked: undefined },
});

/** A filter for a cell goes when another role is chosen. @param {State} state @param {InputOf<"narrow">} input @returns {Next} */
export const narrow = (state, { change }) => [
  narrowed(state, "column" in change ? { row: undefined, cell: undefined, ...change } : change),
];

/** Opens the panel on the steps of one box. @param {State} state @param {import("./types.js").Target} at @param {string} [cell] its name @returns {State} */
export const historyOf = (state, { row, column }, cell) => ({
  ...narrowed(state, { row, column, cell }),
  panel: "history",
});

/** @param {State} state @param {InputOf<"turn">} input @returns {Next} */
export function turn(state, { older }) {
  const { befores, page, asked } = state.history;
  const last = page?.more && page.asked === asked ? page.steps.at(-1)?.version : undefined;
  if (older ? !last : !befores.length) return [state];
  return [
    {
      ...state,
      history: {
        ...state.history,
        befores: last && older ? [...befores, last] : befores.slice(0, -1),
        asked: undefined,
      },
    },
  ];
}

/** @param {HistoryFilter} filter */
const questionOf = ({ cell: _, ...filter }) => filter;

/** @param {State} state @returns {Next} */
export const download = (state) => [state, { type: "download", question: questionOf(state.history.filter) }];

/** Asks again whenever the grid has a new version, one request at a time. @param {State} state @returns {Next} */
export function fetchHistory(state) {
  const { history, page } = state;
  if (state.panel !== "history" || !page || history.loading || history.asked?.seen === page.version) return [state];
  const asked = { ...questionOf(history.filter), before: history.befores.at(-1), seen: page.version };
  return [
    { ...state, history: { ...history, asked, loading: true } },
    { type: "listHistory", question: asked },
  ];
}

/** @param {State} state @param {InputOf<"listed">} input @returns {Next} */
export const listed = (state, { page }) => [
  { ...state, history: { ...state.history, loading: false, ...(page.asked === state.history.asked && { page }) } },
];
