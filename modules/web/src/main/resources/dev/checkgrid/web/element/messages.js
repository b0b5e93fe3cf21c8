/** @import {Screen} from "./screen.js" */

const READING_TIME = 3000;

/** The line under the grid: what it says, and for how long. */
export class Messages {
  #readBy = 0;

  /** @param {Screen} screen */
  constructor(screen) {
    this.screen = screen;
  }

  /** Shows one of the server's stock phrases until the next gesture. @param {string} word */
  tell(word) {
    this.say(this.screen.words[word] ?? "");
  }

  /** Shows a text until the next gesture. @param {string} text */
  say(text) {
    this.screen.message = text;
    this.#readBy = 0;
    this.screen.draw();
  }

  /** An answer may come just before the next gesture, and must still be read. @param {string} text */
  report(text) {
    if (!text) return;
    this.say(text);
    this.#readBy = performance.now() + READING_TIME;
  }

  /** For each new gesture: clears the line, unless an answer has only just come. */
  expire() {
    if (performance.now() > this.#readBy) this.screen.message = "";
    this.screen.draw();
  }
}
