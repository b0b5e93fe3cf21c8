import { draftOf, formValueOf } from "./draft.js";
import { listen } from "./listen.js";
import { follow } from "./live.js";
import { Outbox } from "./outbox.js";
import { whilePresent } from "./presence.js";
import { request } from "./requests.js";
import { Screen } from "./screen.js";
import { Server } from "./server.js";
import { initial } from "./state.js";
import { keepDraft, loadDraft } from "./storage.js";
import { update } from "./update.js";

/** @import {Effect, Input} from "./types.js" */

/**
 * @typedef {object} Host What a loop needs of its element.
 * @property {(name: string, detail: object) => void} fire
 * @property {(text: string) => void} tellSuccessor Shows a text once the element has gone on to another grid.
 * @property {Pick<import("./check-grid-types.js").CheckGridElement, "headers" | "fetch">} element Has the page's own headers and `fetch`.
 * @property {string} id Tells its draft from that of another element with the same `src`.
 * @property {{start?: string, disabled: boolean}} field
 * @property {(state: import("./state.js").State) => void} report Hears of each state.
 * @property {() => void} changed
 * @property {() => number} patience How long the user may do nothing before updates pause, in milliseconds.
 */

/** The loop of one element for one `src`: each input goes through `update`, the state is drawn, and the effects are carried out. */
export class Loop {
  state = initial;
  screen = new Screen();
  #life = new AbortController();
  /** A form field has no news to follow. */
  #news = new AbortController();
  #changed = false;
  #key;
  #host;
  #src;
  #server;
  #outbox;

  /** @param {string} src @param {Host} host */
  constructor(src, host) {
    this.#host = host;
    this.#src = src;
    this.#server = new Server(src, host.element);
    this.#key = `checkgrid ${host.id} ${this.#server.base}`;
    this.state = { ...initial, ...host.field, draft: loadDraft(this.#key) };
    this.#outbox = new Outbox(this.#server, () => this.accept({ type: "refresh" }), this.#life.signal);
  }

  /** Call it once the screen is in the page. */
  start() {
    const { signal } = this.#life;
    listen(this, signal);
    this.look();
    whilePresent(
      this.#host.patience,
      (away) => {
        if (this.state.idle || this.state.page) this.accept({ type: "idle", idle: false });
        if (!this.#news.signal.aborted)
          follow(
            this.#server,
            (news) => this.accept({ type: "heard", news }),
            AbortSignal.any([away, this.#news.signal]),
          );
        away.addEventListener("abort", () => this.accept({ type: "idle", idle: true }));
      },
      signal,
    );
  }

  /** Edits that are on their way still get their answers. */
  stop() {
    this.#life.abort();
    this.accept({ type: "idle", idle: true });
  }

  get isSending() {
    return this.state.pending.some((edit) => !edit.answer);
  }

  /** @param {Input} input */
  accept(input) {
    const before = this.state;
    const [state, ...effects] = update(before, input);
    this.state = state;
    const shown = !this.#life.signal.aborted;
    if (state.page?.draft?.form) this.#news.abort();
    else if (state.draft !== before.draft && input.type !== "field") keepDraft(this.#key, state.draft);
    if (shown) this.screen.draw(state);
    if (shown) this.#host.report(state);
    for (const effect of effects) if (effect.type === "scroll") this.screen.scroll(effect.top, effect.column);
    if (shown && (state.page !== before.page || effects.some((effect) => effect.type === "scroll"))) this.look();
    for (const effect of effects) this.#perform(effect);
    this.#announce();
  }

  /** The page hears of a change to a draft once `dirty` and `value` show it. */
  #announce() {
    const { page, draft, pageDraft } = this.state;
    if (
      !this.#changed ||
      (page?.draft && (page.draft.form ? formValueOf(this.state) === undefined : pageDraft !== draft))
    )
      return;
    this.#changed = false;
    this.#host.changed();
  }

  /** Tells `update` what part of the grid can be seen. */
  look() {
    this.accept({ type: "looked", sight: this.screen.sight(this.state.page) });
  }

  /** @param {Effect} effect */
  #perform(effect) {
    if (effect.type === "focusSearch") {
      this.screen.toolbar.search.focus();
      this.screen.toolbar.search.select();
    } else if (effect.type === "changed") {
      this.#changed = true;
    } else if (effect.type === "fire") {
      this.#host.fire(effect.name, effect.detail);
    } else if (effect.type === "answer") {
      const { status, kind, message } = effect.detail;
      if (this.#life.signal.aborted && effect.late) this.#host.tellSuccessor(effect.late);
      this.#host.fire("check-grid-answer", {
        ...effect.detail,
        id: `${this.#outbox.sender}/${effect.number}`,
        src: this.#src,
      });
      if (status === "not-saved" && kind && kind !== "unchanged")
        this.#host.fire("check-grid-rejected", { kind, message });
    } else {
      request(effect, {
        server: this.#server,
        outbox: this.#outbox,
        words: this.state.words,
        draft: draftOf(this.state),
      })
        // WebKit may settle a promise while it reports sizes, and drawing then would raise an error in the page.
        .then((input) => input && setTimeout(() => this.accept(input)))
        .catch(reportError);
    }
  }
}
