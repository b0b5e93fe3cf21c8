import { isPassing, pause, Refusal } from "./server.js";

/** @import {Server} from "./server.js" */
/** @import {Answer, Edit} from "./types.js" */

const MOST_TRIES = 9;

/**
 * Sends edits one at a time, in order, and finds out what became of each. One that gets no answer is sent again under the
 * same id, and the server lets it land once.
 */
export class Outbox {
  /** With the number of an edit, this is its id. */
  sender = Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  #givenUp = false;

  /**
   * @param {Server} server
   * @param {() => void} onTrouble
   * @param {AbortSignal} left says that the page has gone on to another grid, after which nothing is tried twice
   */
  constructor(server, onTrouble, left) {
    this.server = server;
    this.onTrouble = onTrouble;
    this.left = left;
  }

  /** @param {Edit} edit @returns {Promise<Answer>} */
  send(edit) {
    const answer = this.#last.then(() => this.#deliver(edit));
    this.#last = answer;
    return answer;
  }

  /** Once a try may have landed, only the store's own answer settles it. @param {Edit} edit @returns {Promise<Answer>} */
  async #deliver(edit) {
    if (this.#givenUp) return { status: "not-saved", word: "notSaved.left" };
    for (let tries = 1, inDoubt = false; ; tries++) {
      try {
        /** @type {Omit<Answer, "status"> & {outcome: string}} */
        const { outcome, ...answer } = await this.server.post("edit", { ...edit, sender: this.sender });
        return outcome === "applied" || outcome === "drafted"
          ? { ...answer, status: outcome === "applied" ? "saved" : outcome }
          : { kind: outcome, ...answer, status: "not-saved" };
      } catch (failure) {
        const refusal = failure instanceof Refusal && failure.storedNothing ? failure : undefined;
        inDoubt ||= !refusal;
        if (isPassing(failure) && (inDoubt || refusal?.status !== 503) && tries < MOST_TRIES) {
          this.onTrouble();
          await pause(tries, this.left);
          this.#givenUp = this.left.aborted;
          if (!this.#givenUp) continue;
        }
        return refusal && !inDoubt ? notSaved(refusal) : { status: "unknown", word: "failed" };
      }
    }
  }
}

/** @param {Refusal} refusal @returns {Answer} */
function notSaved(refusal) {
  if (refusal.isForbidden) return { status: "not-saved", word: refusal.advice ? "notSaved" : "notSaved.signedOut" };
  if (refusal.status === 413) return { status: "not-saved", word: "paste.huge" };
  // Only these are worded for the user.
  return {
    status: "not-saved",
    word: "notSaved",
    message: [409, 422, 503].includes(refusal.status) ? refusal.message : "",
  };
}
