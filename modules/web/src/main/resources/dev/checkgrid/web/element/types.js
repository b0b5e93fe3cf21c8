/**
 * What the server and the element tell each other.
 *
 * @typedef {{row?: string, column?: string, band?: boolean}} Target A box, by its ids.
 * @typedef {{search: string, filter: string, folded: string[], starred: string[], baseline?: number, column?: string[], past?: number}} View
 * @typedef {{from: Target, to: Target, version: number, view: View, edits?: number}} Range What lay between two boxes at one version.
 * @typedef {{line: number, column: number}} Spot A position in one page. The headers are at -1, and the bands at line -2.
 * @typedef {{state: string, fixed?: string, absent?: boolean, selected?: boolean, by?: string, flipped?: boolean, sign?: string, origin?: string, none?: boolean, changed?: boolean, clash?: boolean}} Box
 * @typedef {{id: string, label: string, name?: string, parents?: string, help?: string, style: string, triState?: boolean}} Column
 * @typedef {Box & {label: string, first: number, last: number}} Band
 * @typedef {object} Line
 * @property {string} [id]
 * @property {string} [label]
 * @property {string} [name]
 * @property {string} [parent]
 * @property {string} [help]
 * @property {string} [note]
 * @property {string} [color]
 * @property {number} [depth]
 * @property {boolean} [group]
 * @property {boolean} [folded]
 * @property {boolean} [starred]
 * @property {Box[]} boxes
 *
 * @typedef {object} Page Some lines of the grid, as the server sent them for a view.
 * @property {View} view
 * @property {number} version
 * @property {number} lines
 * @property {number} first
 * @property {number} shift
 * @property {number} [at]
 * @property {boolean} [editable]
 * @property {boolean} [filtered]
 * @property {boolean} [inherits]
 * @property {string} title
 * @property {string} [matches]
 * @property {string} [empty]
 * @property {string} [health]
 * @property {string} [undo]
 * @property {number} [undoes] The version that undo would take back.
 * @property {string} [redo]
 * @property {[string, string]} [ends] The ids of the first line and the last.
 * @property {boolean} [ranged] Whether the range that was asked about stands.
 * @property {string[]} suggestions
 * @property {Record<string, string>} [words]
 * @property {string[]} [may] What the user may do beyond editing cells: `roles`, `compare`, `history` and `restore`.
 * @property {string[]} [off] The features that are turned off.
 * @property {{owner: string, form?: boolean, count?: number, text?: string, clashes?: string, broken?: string, value?: string}} [draft] It is there where edits are not saved at once.
 * @property {number} [edits] How many edits of the draft it shows.
 * @property {string} [past] Says which old version it shows.
 * @property {{id: string, label: string, parents: string[]}[]} [roles] All the columns, shown or not.
 * @property {Column[]} columns
 * @property {Band[]} bands
 * @property {Line} header
 * @property {Line[]} rows
 *
 * @typedef {{view: View, seen?: number, first: number, count: number, keep: object[], at?: Target, range?: Range, words: boolean, draft?: object}} Question A request for a page.
 * @typedef {{seen: number, view: View, at?: Target, range?: Range, labels?: boolean, edits?: number}} Source Some cells, as they were on the screen.
 * @typedef {{type: string, at?: Target, range?: Range, extend?: boolean, value?: string, text?: string, source?: Source, role?: {kind: string, role?: string, name?: string, others?: string[]}, to?: number, reason?: string}} Gesture
 * @typedef {Gesture & {number: number, seen: number, view: View, edits?: number, draft?: object, window?: Question}} Edit
 * @typedef {{refused: boolean, message: string, cells: Target[]}} Preview
 * @typedef {{version: number, health: string} | null} News Null says that the server cannot be reached.
 *
 * @typedef {object} Answer What became of an edit.
 * @property {"saved" | "drafted" | "not-saved" | "unknown"} status
 * @property {Entry} [entry] What the draft keeps of it.
 * @property {Page} [window] The lines that it asked for, as they are after it.
 * @property {string} [message]
 * @property {string} [word] A stock phrase, for lack of a message.
 * @property {string} [kind]
 * @property {number} [version]
 * @property {number} [step] The version of a large change, for which Undo is offered.
 * @property {number} [line] With the column, what an undo changed out of sight.
 * @property {number} [column]
 */

/**
 * The parts around the grid.
 *
 * @typedef {{line: string, description: string}} Entry One edit of a draft, as the server wrote it.
 * @typedef {{edits: Entry[], undone: Entry[], owner?: string}} Draft
 * @typedef {{roles?: {role: string, granted?: string, revoked?: string, changed?: string}[], others?: string[]}} Changes
 * @typedef {Changes & {refusal?: string}} Review
 * @typedef {Changes & {version: number, description: string, at?: string, by?: string, reason?: string, undone: boolean}} Step
 * @typedef {{row?: string, column?: string, cell?: string, author?: string, since?: string, until?: string}} HistoryFilter With the name of its cell.
 * @typedef {{asked: object, steps: Step[], more?: boolean, authors?: {id: string, label: string}[], forgotten?: string, trouble?: string}} HistoryPage
 *
 * @typedef {object} Dialog
 * @property {"name" | "parents" | "review" | "discard"} kind
 * @property {string} title
 * @property {string} word What its main button says.
 * @property {Gesture} [gesture] What that button sends.
 * @property {Page} [seen] The page that the gesture is made on, if not the latest.
 * @property {string} [text] What its field starts with.
 * @property {{id: string, label: string, checked: boolean}[]} [choices]
 * @property {Review} [review]
 * @property {number} [number] The edit whose answer it is waiting for.
 * @property {string} [error]
 * @property {boolean} [outdated] Whether it must take in the latest page.
 */

/**
 * What goes into `update`, and what comes out.
 *
 * @typedef {object} Sight What part of the grid can be seen.
 * @property {number} top How many lines are scrolled away, with a fraction.
 * @property {number} lines How many there is room for, with a fraction.
 * @property {number} [left] How far the columns are scrolled.
 * @property {string[]} columns The ids of those whose boxes are in sight.
 * @property {string} layout It changes whenever a size does.
 *
 * @typedef {{target: Target, part: string}} Hit What lies under a point.
 * @typedef {"why" | "ask" | "check" | "clear" | "follow" | "override" | "copy" | "copyWithLabels" | "paste" | "undo" | "redo" | "menu" | "mine" | "theirs" | "history"} Choice
 *
 * @typedef {{type: "key", key: string, shortcut?: boolean, shift?: boolean}
 *   | {type: "choose", choice: Choice}
 *   | {type: "paste", text: string, afterCopy?: boolean}
 *   | {type: "arrange", change: Partial<View>}
 *   | {type: "down", x: number, y: number, hit?: Hit, shift?: boolean, finger?: boolean, secondary?: boolean}
 *   | {type: "moved", x: number, y: number, hit?: Hit, shift?: boolean}
 *   | {type: "up", x: number, y: number}
 *   | {type: "menuAsked", x: number, y: number}
 *   | {type: "opened", hit?: Hit}
 *   | {type: "left"} | {type: "cancelled"} | {type: "menuClosed"} | {type: "refresh"}
 *   | {type: "act", action: string, id?: string}
 *   | {type: "confirmed", text: string, chosen: string[]}
 *   | {type: "narrow", change: Partial<HistoryFilter>}
 *   | {type: "turn", older: boolean}
 *   | {type: "download"}
 *   | {type: "field", start?: string, disabled: boolean, reset: boolean}
 *   | {type: "reviewed", gesture: Gesture, review: Review}
 *   | {type: "listed", page: HistoryPage}
 *   | {type: "looked", sight: Sight}
 *   | {type: "idle", idle: boolean}
 *   | {type: "arrived", page: Page}
 *   | {type: "failed", word: string, sentence?: string}
 *   | {type: "heard", news: News, again?: boolean}
 *   | {type: "answered", number: number, answer: Answer}
 *   | {type: "previewed", edit: string, preview: Preview}
 *   | {type: "explained", standIn: import("./state.js").Message, text: string}
 *   | {type: "copied", text: string, source: Source}
 *   | {type: "notCopied", text: string}
 *   | {type: "told", text: string}
 *   | {type: "retry", failures: number}
 *   | {type: "rested", edit: string}
 *   | {type: "held", press: import("./state.js").Press}
 *   | {type: "settled", version: number}
 *   | {type: "faded", version: number}} Input
 *
 * @typedef {{type: "load", question: Question}
 *   | {type: "send", edit: Edit}
 *   | {type: "answer", number: number, late: string, detail: Omit<Answer, "word" | "entry">}
 *   | {type: "preview", edit: string, rows: (string | undefined)[]}
 *   | {type: "why", source: Source, standIn: import("./state.js").Message}
 *   | {type: "copy", source: Source}
 *   | {type: "review", gesture: Gesture, question: object}
 *   | {type: "listHistory", question: object} | {type: "download", question: object}
 *   | {type: "changed"}
 *   | {type: "readClipboard"} | {type: "focusSearch"}
 *   | {type: "scroll", top: number, column?: number}
 *   | {type: "fire", name: string, detail: object}
 *   | {type: "later", delay: number, input: Input}} Effect
 */

/** @template {Input["type"]} Type @typedef {Extract<Input, {type: Type}>} InputOf */

export {};
