import { writeClipboard } from "./clipboard.js";
import { isPassing, Refusal } from "./server.js";

/** @import {Outbox} from "./outbox.js" */
/** @import {Server} from "./server.js" */
/** @import {Effect, Input, Preview} from "./types.js" */

/**
 * Carries out an effect that has an answer: from the server, the clipboard or a timer. Returns that as the next input.
 *
 * @param {Effect} effect
 * @param {{server: Server, outbox: Outbox, words: Record<string, string>, draft?: object}} world
 * @returns {Promise<Input | undefined>}
 */
export async function request(effect, { server, outbox, words, draft }) {
  /** @param {unknown} failure @param {string} word */
  const sentence = (failure, word) =>
    (failure instanceof Refusal && failure.status < 500 && (failure.isForbidden ? words.forbidden : failure.message)) ||
    (words[word] ?? "");
  switch (effect.type) {
    case "load":
      return server.post("window", effect.question).then((page) => ({ type: "arrived", page }), failureOfPage);
    case "send":
      return { type: "answered", number: effect.edit.number, answer: await outbox.send(effect.edit) };
    case "preview": {
      /** @type {Preview | undefined} */
      const preview = await server
        .post("preview", { ...JSON.parse(effect.edit), rows: effect.rows, draft })
        .catch(() => undefined);
      return preview && { type: "previewed", edit: effect.edit, preview };
    }
    case "why": {
      const text = await textOf(server, "why", { ...effect.source, draft }).catch((failure) =>
        sentence(failure, "why.failed"),
      );
      return { type: "explained", standIn: effect.standIn, text };
    }
    case "copy": {
      const copy = textOf(server, "copy", { ...effect.source, draft });
      const [text, written] = await Promise.allSettled([copy, writeClipboard(copy)]);
      if (text.status === "rejected") return { type: "notCopied", text: sentence(text.reason, "copy.failed") };
      if (written.status === "rejected") return { type: "notCopied", text: words["clipboard.busy"] ?? "" };
      return { type: "copied", text: text.value, source: effect.source };
    }
    case "review": {
      const review = await server
        .post("review", effect.question)
        .catch((failure) => ({ refusal: sentence(failure, "why.failed") }));
      return { type: "reviewed", gesture: effect.gesture, review };
    }
    case "listHistory": {
      const page = await server
        .post("history", effect.question)
        .catch((failure) => ({ steps: [], trouble: sentence(failure, "history.failed") }));
      return { type: "listed", page: { ...page, asked: effect.question } };
    }
    case "download":
      return server
        .send("export", effect.question)
        .then((response) => response.blob())
        .then(offer, (failure) => ({ type: "told", text: sentence(failure, "history.failed") }));
    case "readClipboard":
      try {
        return { type: "paste", text: await navigator.clipboard.readText() };
      } catch {
        return { type: "told", text: words["paste.keys"] ?? "" };
      }
    case "later":
      return new Promise((done) => setTimeout(done, effect.delay, effect.input));
    default:
      return undefined;
  }
}

/** @param {Server} server @param {string} route @param {object} body @returns {Promise<string>} */
const textOf = (server, route, body) => server.post(route, body).then(({ text }) => text);

/** Hands a file to the user. @param {Blob} file */
function offer(file) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: "history.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return undefined;
}

/** @param {unknown} failure @returns {Input} */
function failureOfPage(failure) {
  if (isPassing(failure) || !(failure instanceof Refusal)) return { type: "failed", word: "offline" };
  return failure.isForbidden
    ? { type: "failed", word: "forbidden", sentence: failure.advice }
    : { type: "failed", word: "offline", sentence: failure.message };
}
