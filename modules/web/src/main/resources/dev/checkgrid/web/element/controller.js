import { writeClipboard } from "./clipboard.js";
import { listenToKeys } from "./keyboard.js";
import { Outbox } from "./outbox.js";
import { boxOf, keyOf, rowOf, spotOf, targetAt } from "./page.js";
import { Pointer } from "./pointer.js";
import { Screen } from "./screen.js";
import { isPassing, Refusal, Server } from "./server.js";

/** @import {Edit, Page, Preview, Spot, Target, View} from "./types.js" */

const READING_TIME = 3000;

/** What each gesture does. It holds the focus and the range by id, and knows no rule: the server decides. */
export class Controller {
  /** Where a range would begin, once the user has chosen a box. @type {Target | undefined} */
  #anchor;
  /** @type {Promise<unknown>} */
  #turn = Promise.resolve();
  #sending = 0;
  #previewed = "";
  #readBy = 0;

  /** @param {HTMLElement} host @param {string} src @param {AbortSignal} signal */
  constructor(host, src, signal) {
    this.host = host;
    this.server = new Server(src);
    this.screen = new Screen(this.server, signal);
    this.outbox = new Outbox(this.server, () => this.screen.pages.refresh());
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
    addEventListener("beforeunload", (event) => this.isSending && event.preventDefault(), { signal });
  }

  get page() {
    return this.screen.page;
  }

  get focus() {
    return this.screen.marks.focus;
  }

  get isSending() {
    return this.#sending > 0;
  }

  get canEscape() {
    return Boolean(this.screen.range || this.screen.message || this.screen.view.search);
  }

  /** Keys wait for each other, since one may have to fetch its line first. @param {() => unknown} command */
  inTurn(command) {
    this.#turn = this.#turn.then(command).catch(reportError);
  }

  /** @param {string} word */
  tell(word) {
    this.#say(this.screen.words[word] ?? "");
  }

  /** @param {string} text */
  #say(text) {
    this.screen.message = text;
    this.#readBy = 0;
    this.screen.draw();
  }

  /** An answer may come just before the next gesture, and must still be read. */
  #dropMessage() {
    if (performance.now() > this.#readBy) this.screen.message = "";
    this.screen.draw();
  }

  /** @param {string} text */
  #report(text) {
    if (!text) return;
    this.#say(text);
    this.#readBy = performance.now() + READING_TIME;
  }

  /** @param {Partial<View>} change */
  #arrange(change) {
    const { screen } = this;
    screen.view = { ...screen.view, ...change };
    this.#dropMessage();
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
    this.#dropMessage();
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
  async hover(target, onBox, extend) {
    const { page, screen } = this;
    const question = JSON.stringify([keyOf(target), onBox, extend, page?.version]);
    if (question === this.#previewed) return;
    this.#previewed = question;
    Object.assign(screen.marks, { hover: target, preview: undefined });
    screen.draw();
    if (!target || !onBox || !page?.editable || (!extend && boxOf(page, target)?.fixed)) return;
    // A pointer that only passes over a box asks nothing.
    await new Promise((rested) => setTimeout(rested, 60));
    if (question !== this.#previewed) return;
    const edit = {
      type: "toggle",
      seen: page.version,
      view: page.view,
      at: target,
      range: this.#rangeTo(target, extend),
      extend,
    };
    /** @type {Preview | undefined} */
    const preview = await this.server
      .post("preview", { ...edit, rows: page.rows.map((row) => row.id) })
      .catch(() => undefined);
    if (question === this.#previewed && page.version === this.page?.version) {
      screen.marks.preview = preview;
      screen.draw();
    }
  }

  /** A finger cannot hover, so a tap on a name shows its tooltip. @param {Target} target */
  explain(target) {
    this.#say(this.table.cellOf(target)?.querySelector(".text")?.getAttribute("title") ?? "");
  }

  /** @param {Target} at @param {Page} seen @param {boolean} extend */
  click(at, seen, extend) {
    const { marks, range } = this.screen;
    const box = boxOf(seen, at);
    const shown = marks.pending.get(keyOf(at))?.state ?? box?.state;
    const expected = box?.fixed ? box.state : shown === "on" ? "off" : "on";
    this.#send(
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
    if (screen.spot.lost && !screen.range) return void this.tell("gone");
    if (!screen.spot.lost) await screen.reveal(screen.spot);
    return this.focus;
  }

  /** @param {string} text */
  async paste(text) {
    const at = await this.#focusInSight();
    if (at && this.page)
      this.#send({ type: "paste", seen: this.page.version, view: this.page.view, at, range: this.screen.range, text });
  }

  /** @param {"undo" | "redo"} type */
  step(type) {
    if (this.page) this.#send({ type, seen: this.page.version, view: this.page.view });
  }

  /** @param {Edit} edit @param {{key: string, state: string}} [pending] */
  async #send(edit, pending) {
    const { screen } = this;
    if (!screen.isOnline || !this.page?.editable) return screen.isOnline ? this.tell("readOnly") : undefined;
    this.#sending++;
    if (pending) screen.marks.pending.set(pending.key, pending);
    this.#dropMessage();
    try {
      const answer = await this.outbox.send(edit);
      this.#report(answer.message);
      await screen.reach(answer.version);
      if (answer.kind) this.#fire("check-grid-rejected", { kind: answer.kind, message: answer.message });
      if (answer.line !== undefined) await screen.reveal({ line: answer.line, column: answer.column ?? -1 });
    } catch (failure) {
      this.#report(this.#wording(failure));
      screen.pages.refresh();
    } finally {
      this.#sending--;
      if (pending && screen.marks.pending.get(pending.key) === pending) screen.marks.pending.delete(pending.key);
      screen.draw();
    }
  }

  /** @param {unknown} failure */
  #wording(failure) {
    const { words } = this.screen;
    if (!(failure instanceof Refusal) || isPassing(failure)) return words.failed ?? "";
    return failure.message || ((failure.status < 500 ? words.refused : words.failed) ?? "");
  }

  /** @param {string} route @param {object} more @returns {Promise<string | undefined>} */
  async #ask(route, more) {
    const { page } = this;
    try {
      /** @type {{text: string}} */
      const answer = await this.server.post(route, { seen: page?.version, view: page?.view, at: this.focus, ...more });
      return answer.text;
    } catch (failure) {
      return void this.#say(isPassing(failure) ? (this.screen.words.offline ?? "") : this.#wording(failure));
    }
  }

  /** @param {boolean} labels */
  async copy(labels) {
    const text = await this.#ask("copy", { range: this.screen.range, labels });
    if (text !== undefined) await writeClipboard(text).catch(() => this.tell("clipboard.busy"));
  }

  async why() {
    const text = await this.#ask("why", {});
    if (text) this.#say(text);
  }

  /** Folds or unfolds a group, or tells the page that a row or column was opened. @param {Target} [target] */
  open(target) {
    const { page } = this;
    if (!page || !target || this.screen.spot.lost) return this.tell("gone");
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
    return screen.message ? this.#say("") : this.#arrange({ search: "" });
  }

  /** @param {string} type @param {object} detail */
  #fire(type, detail) {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** @param {string[]} ids @param {string} [id] */
const toggled = (ids, id = "") => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
