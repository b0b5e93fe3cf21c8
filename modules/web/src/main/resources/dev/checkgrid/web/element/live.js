import { pause, Refusal, wait } from "./server.js";

/** @import {Server} from "./server.js" */
/** @import {News} from "./types.js" */

/** The server says something at least every ten seconds. */
const SILENCE = 25_000;
const POLL = 1500;
/** A stream begins with a message, unless a proxy or a filter holds it back. */
const FIRST_MESSAGE = 3000;
const UNTIL_NEXT_STREAM = 60_000;
/** Over HTTP/1.1 a browser has six connections to a site, for all its tabs. The rest are left for requests. */
const STREAMS = 3;

/** A page that is not served securely has no locks, and cannot know of other tabs. It keeps to one stream. */
let streaming = false;

/**
 * Hears of new versions. Of all the elements that follow one grid, in any tab, one listens and tells the others. It holds
 * a stream if one of a few is free and gets through, and otherwise asks from time to time.
 *
 * @param {Server} server
 * @param {(news: News) => void} listener
 * @param {AbortSignal} ended
 */
export function follow(server, listener, ended) {
  if (!navigator.locks || server.hasOwnLogin) return void listen(server, listener, ended);
  const name = `checkgrid ${server.base}`;
  const others = new BroadcastChannel(name);
  others.onmessage = (message) => listener(message.data);
  ended.addEventListener("abort", () => others.close());
  /** @param {News} news */
  const tell = (news) => {
    listener(news);
    others.postMessage(news);
  };
  navigator.locks.request(name, { signal: ended }, () => listen(server, tell, ended)).catch(() => {});
}

/** @param {Server} server @param {(news: News) => void} tell @param {AbortSignal} ended */
async function listen(server, tell, ended) {
  for (let failures = 0, nextStream = 0; !ended.aborted; ) {
    /** @param {News} news */
    const hear = (news) => {
      failures = news ? 0 : failures + 1;
      if (!ended.aborted) tell(news);
    };
    const tryStream = async () => {
      if (!(await stream(server, hear, ended))) nextStream = performance.now() + UNTIL_NEXT_STREAM;
    };
    try {
      if (performance.now() < nextStream || !(await inFreeSlot(tryStream))) {
        const signal = AbortSignal.any([ended, AbortSignal.timeout(SILENCE)]);
        hear(await (await server.fetch("version", { signal })).json());
        await wait(POLL, ended);
      }
    } catch {
      hear(null);
    }
    await pause(failures, ended);
  }
}

/** Returns false, without doing the work, if all streams are taken. @param {() => Promise<void>} work */
async function inFreeSlot(work) {
  if (!navigator.locks) {
    if (streaming) return false;
    streaming = true;
    await work().finally(() => {
      streaming = false;
    });
    return true;
  }
  for (let slot = 0; slot < STREAMS; slot++) {
    const name = `checkgrid stream ${slot}`;
    if (await navigator.locks.request(name, { ifAvailable: true }, (lock) => lock && work().then(() => true)))
      return true;
  }
  return false;
}

/** Returns false if streams are of no use here, though the server may be. @param {Server} server @param {(news: News) => void} hear @param {AbortSignal} ended */
async function stream(server, hear, ended) {
  const silent = new AbortController();
  let alarm = setTimeout(() => silent.abort(), FIRST_MESSAGE);
  let heard = false;
  try {
    const signal = AbortSignal.any([ended, silent.signal]);
    const response = await server.fetch("versions", { headers: { Accept: "text/event-stream" }, signal });
    const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
    for (let text = "", part = await reader.read(); !part.done; part = await reader.read()) {
      const messages = (text + part.value).split("\n\n");
      text = messages.pop() ?? "";
      clearTimeout(alarm);
      alarm = setTimeout(() => silent.abort(), SILENCE);
      for (const message of messages.slice(-1)) hear(JSON.parse(message.slice("data:".length)));
      heard ||= messages.length > 0;
    }
    return heard;
  } catch (failure) {
    if (!heard && (silent.signal.aborted || (failure instanceof Refusal && [429, 501].includes(failure.status))))
      return false;
    throw failure;
  } finally {
    clearTimeout(alarm);
  }
}
