/** @import {Page} from "./types.js" */

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * Shares the width between labels and columns. Names wrap, and turn upright when that is not enough.
 *
 * @param {HTMLElement} grid
 * @param {Page} page
 * @param {number} line the height of a line, which is also the least width of a column
 */
export function fit(grid, page, line) {
  const style = getComputedStyle(grid);
  const em = Number.parseFloat(style.fontSize);
  ruler.font = `600 ${style.fontSize} ${style.fontFamily}`;
  /** @param {string} text */
  const measure = (text) => ruler.measureText(text).width;
  const longest = Math.max(...page.columns.map((column) => measure(column.label)));
  const word = Math.max(...page.columns.flatMap((column) => column.label.split(/\s+/).map(measure)));
  const count = page.columns.length;
  const width = grid.clientWidth;
  const least = page.columns.some((column) => column.style === "switch") ? 3.2 * em : line;
  const leastLabel = Math.min(Math.max(11 * em, width / 5), width * 0.45);
  const wrapped = Math.max(least, Math.min(14 * em, Math.max(word, longest / 3)) + 0.6 * em);
  const upright =
    leastLabel + count * wrapped > width && wrapped > (leastLabel + count * least <= width ? least : 1.5 * least);
  const narrowest = upright ? least : wrapped;
  const label = Math.max(leastLabel, Math.min(22 * em, width - count * (upright ? Math.max(least, 4 * em) : wrapped)));
  const column = Math.max(narrowest, Math.min(12 * em, Math.floor((width - label) / count)));
  const lines = Math.max(1, Math.min(3, Math.floor((column - 0.5 * em) / (1.2 * em))));
  grid.classList.toggle("upright", upright);
  grid.style.setProperty("--label", `${Math.floor(Math.max(label, width - count * column))}px`);
  grid.style.setProperty("--column", `${column}px`);
  grid.style.setProperty("--columns", String(count));
  grid.style.setProperty(
    "--name",
    `${Math.ceil(Math.min(18 * em, Math.max(word, Math.min(longest, (1.4 * longest) / lines)))) + 2}px`,
  );
}
