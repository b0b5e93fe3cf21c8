import { isPassing, pause } from "./server.js";

/** @import {Server} from "./server.js" */
/** @import {Answer, Edit} from "./types.js" */

const MOST_TRIES = 9;

/** Sends edits one at a time, in order. One that gets no answer is sent again, and the server lets it land once. */
export class Outbox {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  /** For each gesture in the queue, the version at which it last landed. @type {Map<string, number>} */
  #landed = new Map();

  /** @param {Server} server @param {() => void} onTrouble */
  constructor(server, onTrouble) {
    this.server = server;
    this.onTrouble = onTrouble;
  }

  /** @param {Edit} edit @returns {Promise<Answer>} */
  send(edit) {
    const answer = this.#last.then(() => this.#deliver(edit));
    this.#last = answer.catch(() => {});
    return answer;
  }

  /** The same gesture made twice is no repeat, so the second counts as having seen the first. @param {Edit} edit */
  async #deliver(edit) {
    const gesture = JSON.stringify({ ...edit, seen: 0 });
    for (const [each, version] of this.#landed) if (version <= edit.seen) this.#landed.delete(each);
    const body = { ...edit, seen: this.#landed.get(gesture) ?? edit.seen };
    for (let tries = 1; ; tries++) {
      try {
        /** @type {Answer} */
        const answer = await this.server.post("edit", body);
        if (answer.outcome === "applied") this.#landed.set(gesture, answer.version);
        return tries > 1 && answer.outcome === "unchanged" ? { ...answer, message: "" } : answer;
      } catch (failure) {
        if (!isPassing(failure) || tries === MOST_TRIES) throw failure;
        this.onTrouble();
        await pause(tries);
      }
    }
  }
}
