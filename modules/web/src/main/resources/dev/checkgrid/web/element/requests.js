import { Outbox } from "./outbox.js";
import { isPassing, Refusal } from "./server.js";

/** @import {Messages} from "./messages.js" */
/** @import {Screen} from "./screen.js" */
/** @import {Server} from "./server.js" */
/** @import {Edit} from "./types.js" */

/** Takes the user's edits and questions to the server, and shows what became of each. */
export class Requests {
  #sending = 0;

  /**
   * @param {Screen} screen
   * @param {Server} server
   * @param {Messages} messages
   * @param {(rejection: {kind: string, message: string}) => void} onRejected
   */
  constructor(screen, server, messages, onRejected) {
    this.screen = screen;
    this.server = server;
    this.messages = messages;
    this.onRejected = onRejected;
    this.outbox = new Outbox(server, () => screen.pages.refresh());
  }

  get isSending() {
    return this.#sending > 0;
  }

  /** @param {Edit} edit @param {{key: string, state: string}} [pending] the box to mark until the answer is drawn */
  async send(edit, pending) {
    const { screen, messages } = this;
    if (!screen.isOnline) return;
    if (!screen.page?.editable) return messages.tell("readOnly");
    this.#sending++;
    if (pending) screen.marks.pending.set(pending.key, pending);
    messages.expire();
    try {
      const answer = await this.outbox.send(edit);
      messages.report(answer.message);
      await screen.reach(answer.version);
      if (answer.kind) this.onRejected({ kind: answer.kind, message: answer.message });
      if (answer.line !== undefined) await screen.reveal({ line: answer.line, column: answer.column ?? -1 });
    } catch (failure) {
      messages.report(this.#wording(failure));
      screen.pages.refresh();
    } finally {
      this.#sending--;
      if (pending && screen.marks.pending.get(pending.key) === pending) screen.marks.pending.delete(pending.key);
      screen.draw();
    }
  }

  /** Asks for a text about the focus. @param {string} route @param {object} more @returns {Promise<string | undefined>} */
  async ask(route, more) {
    const { page, marks, words } = this.screen;
    try {
      /** @type {{text: string}} */
      const answer = await this.server.post(route, { seen: page?.version, view: page?.view, at: marks.focus, ...more });
      return answer.text;
    } catch (failure) {
      return void this.messages.say(isPassing(failure) ? (words.offline ?? "") : this.#wording(failure));
    }
  }

  /** @param {unknown} failure */
  #wording(failure) {
    const { words } = this.screen;
    if (!(failure instanceof Refusal) || isPassing(failure)) return words.failed ?? "";
    return failure.message || ((failure.status < 500 ? words.refused : words.failed) ?? "");
  }
}
