import { boxOf, keyOf } from "./page.js";

/** @import {Screen} from "./screen.js" */
/** @import {Server} from "./server.js" */
/** @import {Preview, Range, Target} from "./types.js" */

/** A pointer that passes over a box in less time asks nothing. */
const REST = 60;

/** Marks what the pointer is over, and asks the server what a click there would change. */
export class Hover {
  #question = "";

  /** @param {Screen} screen @param {Server} server */
  constructor(screen, server) {
    this.screen = screen;
    this.server = server;
  }

  /** @param {Target | undefined} at @param {boolean} onBox @param {boolean} extend @param {Range | undefined} range */
  async over(at, onBox, extend, range) {
    const { screen } = this;
    const { page } = screen;
    const question = JSON.stringify([keyOf(at), onBox, extend, page?.version]);
    if (question === this.#question) return;
    this.#question = question;
    Object.assign(screen.marks, { hover: at, preview: undefined });
    screen.draw();
    if (!at || !onBox || !page?.editable || (!extend && boxOf(page, at)?.fixed)) return;
    await new Promise((rested) => setTimeout(rested, REST));
    if (question !== this.#question) return;
    const edit = { type: "toggle", seen: page.version, view: page.view, at, range, extend };
    /** @type {Preview | undefined} */
    const preview = await this.server
      .post("preview", { ...edit, rows: page.rows.map((row) => row.id) })
      .catch(() => undefined);
    if (question === this.#question && page.version === screen.page?.version) {
      screen.marks.preview = preview;
      screen.draw();
    }
  }
}
