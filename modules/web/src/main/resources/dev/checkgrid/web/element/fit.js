import { partsOf } from "./dom.js";

/** @import {Page} from "./types.js" */
/** @typedef {{em: number, box: number, width: number, height: number, short: boolean, narrow: boolean}} Room In pixels. */

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** The size of a column's name, in ems, as in the style sheet. */
const NAME = 0.87;
const PARENTS = 0.78;
const MOST_LINES = 4;
const LABELS_KEPT = 8;

/** @param {number[]} widths */
const sum = (widths) => widths.reduce((total, width) => total + width, 0);

/** Returns how many lines a text takes. A word that is too long is broken. @param {string} text @param {number} width */
function linesOf(text, width) {
  let [lines, used] = [1, 0];
  for (const part of partsOf(text)) {
    if (used && used + ruler.measureText(part.trimEnd()).width > width) [lines, used] = [lines + 1, 0];
    const broken = Math.max(0, Math.ceil((ruler.measureText(part.trimEnd()).width - width) / (0.85 * width)));
    [lines, used] = [lines + broken, broken ? width : used + ruler.measureText(part).width];
  }
  return lines;
}

/** Returns the least width at which a text takes some lines at most, and no word is broken. @param {string} text @param {number} lines */
function widthFor(text, lines) {
  const words = partsOf(text).map((part) => ruler.measureText(part.trimEnd()).width);
  let width = Math.ceil(Math.max(ruler.measureText(text).width / lines, ...words)) + 1;
  while (linesOf(text, width) > lines) width += 4;
  return width + 1;
}

/**
 * Shares the room between labels and columns, so that names are whole and rows are in sight. Names wrap, and then scroll.
 * They turn upright only if that brings all columns into sight where a third or more would be out of it, and none inherits.
 */
export class Fit {
  /** The sizes that are in force, as text. */
  layout = "";
  /**
   * The widest labels so far, with the ems that stand beside each. Sizes thus do not change back and forth as rows scroll by.
   * @type {{text: string, ems: number}[]}
   */
  #labels = [];
  #fitted = "";

  /** @param {HTMLElement} frame @param {HTMLElement} grid @param {HTMLElement} head */
  constructor(frame, grid, head) {
    this.frame = frame;
    this.grid = grid;
    this.head = head;
  }

  /** Returns whether any size may have changed. @param {Page} page */
  to(page) {
    const { frame, grid, head } = this;
    const style = getComputedStyle(grid);
    const em = Number.parseFloat(style.fontSize);
    const host = /** @type {ShadowRoot} */ (grid.getRootNode()).host;
    const [width, height] = [grid.clientWidth, Math.min(host.clientHeight, innerHeight)];
    ruler.font = `600 ${style.fontSize} ${style.fontFamily}`;
    this.#noteLabels(page, em);
    const names = [page.columns, page.bands.map(({ label, first, last }) => [label, first, last])];
    const question = JSON.stringify([width, height, ruler.font, this.#labels, names, Math.min(3, page.lines)]);
    if (!width || question === this.#fitted) return false;
    this.#fitted = question;

    const box = Number.parseFloat(style.scrollMarginTop);
    const [short, narrow] = [height < 9 * box && height < width, width < 32 * em];
    const { label, widths, upright, lines } = this.#share(page, { em, box, width, height, short, narrow });
    for (const [name, on] of Object.entries({ short, narrow, upright: upright > 0 })) frame.classList.toggle(name, on);
    const sizes = {
      "--label": `${label}px`,
      "--columns": widths.map((each) => `${each}px`).join(" "),
      "--width": `${label + sum(widths)}px`,
      "--name": `${upright}px`,
      "--lines": String(lines),
      "--least": String(Math.min(3, page.lines)),
    };
    for (const [name, value] of Object.entries(sizes)) frame.style.setProperty(name, value);
    frame.style.setProperty("--header", `${head.offsetHeight + grid.offsetHeight - grid.clientHeight}px`);
    this.layout = JSON.stringify([label, widths, lines, head.offsetHeight]);
    return true;
  }

  /** @param {Page} page @param {number} em */
  #noteLabels(page, em) {
    const drawn = [page.header, ...page.rows].map(({ label = "", depth = 0, group, starred, note, help }) => ({
      text: label,
      ems: 0.9 * depth + (group ? 1 : 0) + (note || help || starred ? 2.2 : 0),
    }));
    this.#labels = [...new Map([...this.#labels, ...drawn].map((each) => [JSON.stringify(each), each])).values()]
      .map((each) => ({ each, width: ruler.measureText(each.text).width + each.ems * em }))
      .sort((one, other) => other.width - one.width)
      .slice(0, LABELS_KEPT)
      .map(({ each }) => each);
  }

  /** @param {Page} page @param {Room} room */
  #share(page, room) {
    const { em, box, width, height, short, narrow } = room;
    const beside = narrow ? 0.6 * box + 0.5 * em : 0.8 * box + 2.8 * em;
    /** @param {number} lines */
    const labelFor = (lines) =>
      beside + Math.max(...this.#labels.map(({ text, ems }) => Math.min(26 * em, widthFor(text, lines)) + ems * em));
    const whole = labelFor(1);
    const boxes = page.columns.map((column) => (column.style === "switch" ? Math.max(box, 3.2 * em) : box));
    const widestWord = Math.max(...page.columns.map(({ label }) => NAME * widthFor(label, Infinity) + 0.6 * em));
    const mostLabel = Math.min(0.7 * width, width - Math.max(...boxes, Math.min(widestWord, 0.42 * width)));
    const leastLabel = Math.min(whole, Math.max(0.3 * width, Math.min(mostLabel, labelFor(2))));

    const ways = (short ? [1, 2] : [1, 2, 3, 4]).map((lines) => wrapped(page, boxes, lines, width - leastLabel, room));
    const level = ways.find((way) => whole + sum(way) <= width) ?? ways.at(-1) ?? [];
    const across = Math.max(1, Math.min(3, Math.floor(((width - leastLabel) / boxes.length - em) / em)));
    const tall = NAME * Math.max(...page.columns.map(({ label }) => widthFor(label, across)));
    const turns =
      !short &&
      !page.columns.some((column) => column.parents) &&
      leastLabel + sum(level) > 1.5 * width &&
      leastLabel + sum(boxes) <= width &&
      tall < Math.min(18 * em, height - 7 * box);
    const least = turns ? boxes.map((each) => Math.ceil(Math.max(each, (0.9 + across) * em))) : level;

    // Spare width goes first to the labels, then to the columns, and then to the notes.
    const needed = Math.max(leastLabel, Math.min(whole, width - sum(least)));
    const each = Math.floor(Math.max(0, Math.min(6 * em, (width - needed - sum(least)) / (least.length + 3))));
    const widths = least.map((column) => column + each);
    const label = Math.ceil(Math.max(needed, Math.min(needed + 14 * em, width - sum(widths))));
    const lines = Math.max(
      ...this.#labels.map(({ text, ems }) => linesOf(text, Math.max(em, label - beside - ems * em))),
    );
    return { label, widths, upright: turns ? Math.ceil(tall) + 2 : 0, lines: Math.min(MOST_LINES, lines) };
  }
}

/**
 * Returns the width of each column if its name takes some lines at most. A band widens its columns to hold its own.
 *
 * @param {Page} page
 * @param {number[]} boxes
 * @param {number} lines
 * @param {number} widest
 * @param {Room} room
 */
function wrapped({ columns, bands }, boxes, lines, widest, { em, box, short }) {
  const beside = 0.5 * em + 1 + (short ? 0.7 * box : 0);
  const widths = columns.map(({ label, parents }, index) => {
    const [name, under] = [NAME * widthFor(label, lines), parents ? PARENTS * widthFor(parents, lines + 1) : 0];
    return Math.max(
      boxes[index] ?? box,
      Math.min(Math.min(16 * em, short ? name + under : Math.max(name, under)) + beside, widest),
    );
  });
  for (const { label, first, last } of bands) {
    const each = Math.min(20 * em, widthFor(label, 1) + box + em) / (last - first + 1);
    for (let index = first; index <= last; index++) widths[index] = Math.max(widths[index] ?? 0, each);
  }
  return widths.map(Math.ceil);
}
