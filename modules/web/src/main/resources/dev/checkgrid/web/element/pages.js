import { isPassing, pause, Refusal } from "./server.js";

/** @import {Server} from "./server.js" */
/** @import {Page} from "./types.js" */

/** Fetches pages one at a time. Whatever asks meanwhile shares the next request, and a failure is tried again by itself. */
export class Pages {
  #stale = false;
  /** @type {Promise<void> | undefined} */
  #loading;
  #failures = 0;

  /**
   * @param {Server} server
   * @param {() => {view: Page["view"]}} question
   * @param {(page: Page) => void} onPage
   * @param {(word: string, sentence?: string) => void} onTrouble
   * @param {AbortSignal} signal
   */
  constructor(server, question, onPage, onTrouble, signal) {
    this.server = server;
    this.question = question;
    this.onPage = onPage;
    this.onTrouble = onTrouble;
    this.signal = signal;
  }

  /** Resolves once a page has come that was asked for after this call, or that has failed. */
  refresh() {
    this.#stale = true;
    this.#loading ??= this.#load();
    return this.#loading;
  }

  async #load() {
    await Promise.resolve();
    try {
      while (this.#stale && !this.signal.aborted) {
        this.#stale = false;
        const question = this.question();
        /** @type {Page} */
        const page = await this.server.post("window", question);
        this.#failures = 0;
        if (!this.signal.aborted) this.onPage({ ...page, view: question.view });
      }
    } catch (failure) {
      if (isPassing(failure)) this.onTrouble("offline");
      else if (failure instanceof Refusal)
        this.onTrouble([401, 403].includes(failure.status) ? "forbidden" : "failed", failure.message);
      pause(++this.#failures).then(() => {
        if (this.#failures > 0) this.refresh();
      });
    } finally {
      this.#loading = undefined;
    }
  }
}
