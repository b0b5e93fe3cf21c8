import { writeClipboard } from "./clipboard.js";
import { Hover } from "./hover.js";
import { listenToKeys } from "./keyboard.js";
import { Messages } from "./messages.js";
import { boxOf, keyOf, rowOf, spotOf, targetAt } from "./page.js";
import { Pointer } from "./pointer.js";
import { Requests } from "./requests.js";
import { Screen } from "./screen.js";
import { Server } from "./server.js";

/** @import {Page, Spot, Target, View} from "./types.js" */

/** What each gesture does. It holds the focus and the range by id, and knows no rule: the server decides. */
export class Controller {
  /** Where a range would begin, once the user has chosen a box. @type {Target | undefined} */
  #anchor;
  /** @type {Promise<unknown>} */
  #turn = Promise.resolve();
  #hover;

  /** @param {HTMLElement} host @param {string} src @param {AbortSignal} signal */
  constructor(host, src, signal) {
    this.host = host;
    this.server = new Server(src);
    this.screen = new Screen(this.server, signal);
    this.messages = new Messages(this.screen);
    this.requests = new Requests(this.screen, this.server, this.messages, (why) =>
      this.#fire("check-grid-rejected", why),
    );
    this.#hover = new Hover(this.screen, this.server);
    this.table = this.screen.table;
    this.toolbar = this.screen.toolbar;
    this.scroller = this.screen.scroller;
    this.pointer = new Pointer(this, signal);
    listenToKeys(this, signal);
    const { search, filter, undo, redo, why } = this.toolbar;
    search.addEventListener("input", () => this.#arrange({ search: search.value }), { signal });
    filter.addEventListener("change", () => this.#arrange({ filter: filter.value }), { signal });
    undo.addEventListener("click", () => this.step("undo"), { signal });
    redo.addEventListener("click", () => this.step("redo"), { signal });
    why.addEventListener("click", () => this.why(), { signal });
    addEventListener("beforeunload", (event) => this.requests.isSending && event.preventDefault(), { signal });
  }

  get page() {
    return this.screen.page;
  }

  get focus() {
    return this.screen.marks.focus;
  }

  get canEscape() {
    return Boolean(this.screen.range || this.screen.message || this.screen.view.search);
  }

  /** Keys wait for each other, since one may have to fetch its line first. @param {() => unknown} command */
  inTurn(command) {
    this.#turn = this.#turn.then(command).catch(reportError);
  }

  /** @param {Partial<View>} change */
  #arrange(change) {
    const { screen } = this;
    screen.view = { ...screen.view, ...change };
    this.messages.expire();
    this.pointer.forget();
    if ("search" in change || "filter" in change) {
      screen.scroller.top = 0;
      screen.marks.focus = screen.range ? this.focus : (this.#anchor ?? this.focus);
    }
    const shown = screen.pages
      .refresh()
      .then(() => (change.search === "" && !screen.spot.lost ? screen.reveal(screen.spot) : undefined));
    // A key that is typed ahead is meant for the new rows.
    this.inTurn(() => shown);
    return shown;
  }

  /** @param {Target} target @param {boolean} extend */
  #rangeTo(target, extend) {
    const from = this.#anchor;
    const { page } = this;
    return extend && page && from && keyOf(from) !== keyOf(target)
      ? { from, to: target, version: page.version, view: page.view }
      : undefined;
  }

  /** @param {Target} target @param {boolean} extend */
  select(target, extend) {
    const { screen } = this;
    const hadRange = screen.range;
    screen.range = this.#rangeTo(target, extend);
    this.#anchor = screen.range?.from ?? target;
    this.#focusOn(target);
    this.messages.expire();
    if (hadRange || screen.range) screen.pages.refresh();
  }

  /** For a context menu: a range around the target stays. @param {Target} target */
  point(target) {
    if (!this.page || !boxOf(this.page, target)?.selected) this.select(target, false);
    this.#focusOn(target);
    this.screen.draw();
  }

  /** @param {Target} target */
  #focusOn(target) {
    this.screen.marks.focus = target;
    this.screen.spot = (this.page && spotOf(this.page, target)) ?? this.screen.spot;
  }

  /** With the focus gone, an arrow lands on what took its place. @param {(page: Page, from: Spot, step: number) => Spot} to @param {boolean} extend */
  async move(to, extend) {
    const { screen, page } = this;
    if (!screen.range) this.#anchor = screen.spot.lost ? undefined : this.focus;
    const target = page && (await screen.reveal(to(page, screen.spot, screen.spot.lost ? 0 : 1)));
    if (target) this.select(target, extend);
  }

  async selectAll() {
    const { page, screen } = this;
    if (!page?.lines) return;
    /** @param {number} line @returns {Promise<Page>} */
    const ask = (line) => this.server.post("window", { view: page.view, seen: page.version, first: line, count: 1 });
    const [top, bottom] = await Promise.all([ask(0), ask(page.lines - 1)]);
    const from = targetAt(top, { line: 0, column: 0 });
    const to = targetAt(bottom, { line: bottom.first, column: bottom.columns.length - 1 });
    screen.range = from && to && { from, to, version: bottom.version, view: page.view };
    await screen.pages.refresh();
  }

  /** @param {Target | undefined} target @param {boolean} onBox @param {boolean} extend */
  hover(target, onBox, extend) {
    return this.#hover.over(target, onBox, extend, target && this.#rangeTo(target, extend));
  }

  /** A finger cannot hover, so a tap on a name shows its tooltip. @param {Target} target */
  explain(target) {
    this.messages.say(this.table.cellOf(target)?.querySelector(".text")?.getAttribute("title") ?? "");
  }

  /** @param {Target} at @param {Page} seen @param {boolean} extend */
  click(at, seen, extend) {
    const { marks, range } = this.screen;
    const box = boxOf(seen, at);
    const shown = marks.pending.get(keyOf(at))?.state ?? box?.state;
    const expected = box?.fixed ? box.state : shown === "on" ? "off" : "on";
    this.requests.send(
      { type: "toggle", seen: seen.version, view: seen.view, at, range, extend: range && extend },
      { key: keyOf(at), state: expected },
    );
  }

  /** Space: a range acts as a header does. */
  async press() {
    const at = await this.#focusInSight();
    if (at && this.page) this.click(at, this.page, false);
  }

  async #focusInSight() {
    const { screen } = this;
    if (screen.spot.lost && !screen.range) return void this.messages.tell("gone");
    if (!screen.spot.lost) await screen.reveal(screen.spot);
    return this.focus;
  }

  /** @param {string} text */
  async paste(text) {
    const at = await this.#focusInSight();
    if (at && this.page)
      this.requests.send({
        type: "paste",
        seen: this.page.version,
        view: this.page.view,
        at,
        range: this.screen.range,
        text,
      });
  }

  /** @param {"undo" | "redo"} type */
  step(type) {
    if (this.page) this.requests.send({ type, seen: this.page.version, view: this.page.view });
  }

  /** @param {boolean} labels */
  async copy(labels) {
    const text = await this.requests.ask("copy", { range: this.screen.range, labels });
    if (text !== undefined) await writeClipboard(text).catch(() => this.messages.tell("clipboard.busy"));
  }

  async why() {
    const text = await this.requests.ask("why", {});
    if (text) this.messages.say(text);
  }

  /** Folds or unfolds a group, or tells the page that a row or column was opened. @param {Target} [target] */
  open(target) {
    const { page } = this;
    if (!page || !target || this.screen.spot.lost) return this.messages.tell("gone");
    const row = rowOf(page, target);
    if (row?.group)
      return page.filtered ? undefined : this.#arrange({ folded: toggled(this.screen.view.folded, row.id) });
    return this.#fire("check-grid-open", { row: target.row, column: target.column });
  }

  /** @param {Target} [target] */
  star(target) {
    const row = this.page && target && rowOf(this.page, target);
    return row && !row.group ? this.#arrange({ starred: toggled(this.screen.view.starred, row.id) }) : undefined;
  }

  /** Ends a range, dismisses a message, or else clears the search. */
  escape() {
    const { screen, focus } = this;
    if (screen.range && focus) return this.select(focus, false);
    return screen.message ? this.messages.say("") : this.#arrange({ search: "" });
  }

  /** @param {string} type @param {object} detail */
  #fire(type, detail) {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** @param {string[]} ids @param {string} [id] */
const toggled = (ids, id = "") => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
