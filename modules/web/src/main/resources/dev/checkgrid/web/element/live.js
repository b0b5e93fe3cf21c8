import { pause } from "./server.js";

/** @import {Server} from "./server.js" */
/** @typedef {{version: number, health: string} | null} News Null says that the stream is lost. */

/** The server says something at least every ten seconds. */
const SILENCE = 25_000;

/**
 * Hears of new versions. Over HTTP/1.1 a browser has six connections to a site, so a hidden tab lets go of its stream, and
 * of the visible ones only one holds it and tells the others.
 *
 * @param {Server} server
 * @param {(news: News) => void} listener
 * @param {AbortSignal} signal ends it
 */
export function follow(server, listener, signal) {
  const name = `checkgrid ${server.base}`;
  const others = new BroadcastChannel(name);
  let visible = new AbortController();
  others.onmessage = (message) => document.hidden || listener(message.data);

  /** @param {News} news */
  const tell = (news) => {
    listener(news);
    if (navigator.locks) others.postMessage(news);
  };
  const watch = () => {
    visible.abort();
    visible = new AbortController();
    if (document.hidden) return;
    const ended = AbortSignal.any([signal, visible.signal]);
    const work = () => listen(server, tell, ended);
    // A page that is not served securely has no locks.
    (navigator.locks ? navigator.locks.request(name, { signal: ended }, work) : work()).catch(() => {});
  };
  document.addEventListener("visibilitychange", watch, { signal });
  signal.addEventListener("abort", () => others.close());
  watch();
}

/** @param {Server} server @param {(news: News) => void} tell @param {AbortSignal} ended */
async function listen(server, tell, ended) {
  for (let failures = 0; !ended.aborted; ) {
    const silent = new AbortController();
    let alarm = setTimeout(() => silent.abort(), SILENCE);
    try {
      const response = await server.fetch("versions", { signal: AbortSignal.any([ended, silent.signal]) });
      const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
      for (let text = "", part = await reader.read(); !part.done; part = await reader.read()) {
        const messages = (text + part.value).split("\n\n");
        text = messages.pop() ?? "";
        clearTimeout(alarm);
        alarm = setTimeout(() => silent.abort(), SILENCE);
        failures = 0;
        for (const message of messages.slice(-1)) tell(JSON.parse(message.slice("data:".length)));
      }
    } catch {
      failures++;
      if (!ended.aborted) tell(null);
    } finally {
      clearTimeout(alarm);
    }
    await pause(failures);
  }
}
