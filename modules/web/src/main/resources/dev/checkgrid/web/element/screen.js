import { make, write } from "./dom.js";
import { fit } from "./fit.js";
import { follow } from "./live.js";
import { columnOf, keyOf, lineAt, spotOf, targetAt } from "./page.js";
import { Pages } from "./pages.js";
import { Scroller } from "./scroller.js";
import { Table } from "./table.js";
import { Toolbar } from "./toolbar.js";

/** @import {Server} from "./server.js" */
/** @import {Marks} from "./table.js" */
/** @import {Page, Range, Spot, Target, View} from "./types.js" */

/** Lines fetched beyond each edge, so that a little scrolling needs no request. */
const MARGIN = 12;
const GLANCE = 4000;

/** Keeps the right page on the screen: it asks for the lines in sight, follows the server, and draws. */
export class Screen {
  table = new Table();
  toolbar = new Toolbar();
  #probe = make("div", { class: "probe" });
  #empty = make("p", { class: "empty" });
  #message = make("div", { class: "message", part: "message", role: "status" });
  scroller = new Scroller(this.table.grid, this.table.head, this.table.body, this.#probe);
  elements = [
    this.toolbar.element,
    make("div", { class: "frame" }, this.table.grid, this.#empty, this.#message, this.#probe),
  ];

  /** @type {Page | undefined} */
  page;
  /** @type {View} */
  view = { search: "", filter: "all", folded: [], starred: [] };
  /** @type {Range | undefined} */
  range;
  /** @type {Marks} */
  marks = { pending: new Map(), recent: new Map() };
  /** Where the focus is or, while it is not shown, where it was. @type {Spot & {lost?: boolean}} */
  spot = { line: 0, column: 0 };
  /** These stand in until the server has sent its own. @type {Record<string, string>} */
  words = { offline: "There is no connection. Trying again…", forbidden: "You may not see this grid." };
  message = "";
  #trouble = "";
  #newest = 0;
  #health = "current";
  #askedFor = "";

  /** @param {Server} server @param {AbortSignal} signal */
  constructor(server, signal) {
    this.pages = new Pages(
      server,
      () => this.#question(),
      (page) => this.#show(page),
      (word, sentence) => this.#fail(word, sentence),
      signal,
    );
    const observer = new ResizeObserver(() => this.#resize());
    observer.observe(this.table.grid);
    signal.addEventListener("abort", () => observer.disconnect());
    this.table.grid.addEventListener("scroll", () => this.#scroll(), { signal });
    document.addEventListener("visibilitychange", () => document.hidden || this.pages.refresh(), { signal });
    addEventListener("offline", () => this.pages.refresh(), { signal });
    follow(
      server,
      (news) => {
        const stale = !news || news.version !== this.page?.version || news.health !== this.#health;
        this.#health = news?.health ?? this.#health;
        if (stale || this.#trouble) this.pages.refresh();
      },
      signal,
    );
    this.pages.refresh();
  }

  get isOnline() {
    return !this.#trouble;
  }

  /** Resolves once a version is on the screen, also if another node answers. @param {number} version */
  reach(version) {
    this.#newest = Math.max(this.#newest, version);
    return this.pages.refresh();
  }

  #question() {
    const { page, scroller, view } = this;
    const top = Math.floor(scroller.top);
    const sameRows = page?.view.search === view.search && page.view.filter === view.filter;
    const hovered = page && this.marks.hover && spotOf(page, this.marks.hover)?.line;
    const kept = [
      hovered ?? top,
      ...Array.from({ length: Math.min(100, scroller.linesInSight) }, (_, index) => top + index),
    ];
    const margin = (page?.columns.length ?? 0) > 250 ? 0 : MARGIN;
    this.#askedFor = keyOf(this.marks.focus);
    return {
      view,
      seen: page && Math.max(page.version, this.#newest),
      first: Math.max(0, top - margin),
      count: Math.min(200, scroller.linesInSight + 2 + 2 * margin),
      // At the very top, new rows push the others down, or nobody would see them.
      keep:
        sameRows && scroller.top > 0
          ? [...new Set(kept)].map((line) => ({ row: lineAt(page, line)?.id, line })).filter((each) => each.row)
          : [],
      at: this.marks.focus,
      range: this.range,
      words: !page,
    };
  }

  /** @param {Page} page */
  #show(page) {
    const old = this.page;
    const top = this.scroller.top;
    this.page = page;
    this.#trouble = "";
    this.#newest = 0;
    this.words = page.words ?? this.words;
    if (this.view.baseline === undefined) this.view = { ...this.view, baseline: page.version };
    if (old && page.version < old.version) this.range = undefined;
    if (old?.version !== page.version) this.marks.preview = undefined;
    this.#findFocus(page, !old || old.view.search !== page.view.search || old.view.filter !== page.view.filter);
    this.#markOthers(page);
    if (JSON.stringify(old?.columns) !== JSON.stringify(page.columns))
      fit(this.table.grid, page, this.#probe.offsetHeight);
    this.draw();
    this.scroller.show(page.lines, page.first);
    if (page.shift) this.scroller.top = top + page.shift;
    if (old?.first !== page.first || old.lines !== page.lines || page.shift) this.#scroll();
  }

  /** Only a new search moves a focus that is hidden. @param {Page} page @param {boolean} newSearch */
  #findFocus(page, newSearch) {
    const focus = this.marks.focus;
    const column = focus && columnOf(page, focus);
    const line = focus && (spotOf(page, focus)?.line ?? (keyOf(focus) === this.#askedFor ? page.at : this.spot.line));
    if (line !== undefined && column !== undefined) {
      this.spot = { line, column };
    } else if (newSearch) {
      this.spot = {
        line: page.rows.length
          ? page.first +
            Math.max(
              0,
              page.rows.findIndex((row) => !row.group),
            )
          : -1,
        column: column ?? 0,
      };
      this.marks.focus = targetAt(page, this.spot);
    } else {
      this.spot = { ...this.spot, lost: true };
    }
  }

  /** @param {Page} page */
  #markOthers(page) {
    const { recent } = this.marks;
    const marked = [page.header, ...page.rows].flatMap((line) =>
      line.boxes.flatMap(({ by }, index) =>
        by ? [{ key: keyOf({ row: line.id, column: page.columns[index - 1]?.id }), by }] : [],
      ),
    );
    for (const mark of marked) recent.set(mark.key, mark);
    if (marked.length) {
      setTimeout(() => {
        for (const mark of marked) if (recent.get(mark.key) === mark) recent.delete(mark.key);
        this.draw();
      }, GLANCE);
    }
  }

  /** @param {string} word @param {string} [sentence] */
  #fail(word, sentence) {
    this.#trouble = (word === "failed" && sentence) || this.words[word] || word;
    if (word === "forbidden") {
      this.page = undefined;
      this.table.clear();
    }
    this.draw();
  }

  #resize() {
    if (this.page) fit(this.table.grid, this.page, this.#probe.offsetHeight);
    this.#scroll();
  }

  #scroll() {
    const { page, scroller } = this;
    if (!page) return;
    const top = Math.floor(scroller.top);
    const last = Math.min(page.lines - 1, top + scroller.linesInSight + 1);
    const first = lineAt(page, top);
    scroller.place();
    this.table.showPlace(first?.starred || first?.group ? "" : first?.parent);
    if (page.lines && (!first || !lineAt(page, last))) this.pages.refresh();
  }

  /** Scrolls to a spot, and resolves once its line has come. @param {Spot} spot */
  async reveal(spot) {
    this.scroller.reveal(spot.line);
    if (this.page && !lineAt(this.page, spot.line)) await this.pages.refresh();
    const target = this.page && targetAt(this.page, spot);
    const cell = target && spot.column >= 0 && this.table.cellOf(target);
    if (cell) {
      const { grid } = this.table;
      const top = grid.scrollTop;
      cell.scrollIntoView({ block: "nearest", inline: "nearest" });
      grid.scrollTop = top;
    }
    return target;
  }

  draw() {
    const { page } = this;
    const editable = Boolean(page?.editable) && this.isOnline;
    write(this.#message, [this.#trouble, page?.health, this.message].filter(Boolean).join("\n"));
    write(this.#empty, page?.empty);
    this.table.grid.hidden = !page && !this.isOnline;
    if (page) {
      this.toolbar.draw(page, this.view, this.words, editable);
      this.table.draw(page, this.marks, this.words, editable);
    }
  }
}
