/**
 * What the server and the element tell each other.
 *
 * @typedef {{row?: string, column?: string, band?: boolean}} Target A box, by its ids.
 * @typedef {{search: string, filter: string, folded: string[], starred: string[], baseline?: number}} View
 * @typedef {{from: Target, to: Target, version: number, view: View}} Range What lay between two boxes at one version.
 * @typedef {{line: number, column: number}} Spot A position in one page. The headers are at -1, and the bands at line -2.
 * @typedef {{state: string, fixed?: string, absent?: boolean, selected?: boolean, by?: string}} Box
 * @typedef {{id: string, label: string, name?: string, help?: string, style: string}} Column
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
 * @property {string} title
 * @property {string} [matches]
 * @property {string} [empty]
 * @property {string} [health]
 * @property {string} [undo]
 * @property {string} [redo]
 * @property {string[]} suggestions
 * @property {Record<string, string>} [words]
 * @property {Column[]} columns
 * @property {Band[]} bands
 * @property {Line} header
 * @property {Line[]} rows
 *
 * @typedef {{type: string, seen: number, view: View, at?: Target, range?: Range, extend?: boolean, text?: string}} Edit
 * @typedef {{outcome: string, version: number, message: string, kind?: string, line?: number, column?: number}} Answer
 * @typedef {{refused: boolean, message: string, cells: Target[]}} Preview
 */
export {};
