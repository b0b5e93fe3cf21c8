/** @import {CheckGridElement} from "./check-grid-types.js" */

/** The server, or something before it, said no. */
export class Refusal extends Error {
  /** @param {number} status @param {{message?: string, advice?: string, stored?: boolean}} body */
  constructor(status, body) {
    super(typeof body.message === "string" ? body.message : "");
    this.status = status;
    this.isForbidden = status === 401 || status === 403;
    /** What the user can do about being refused, if that is not to sign in again. */
    this.advice = body.advice;
    this.storedNothing = body.stored === false || status < 500;
  }
}

/** Whether asking again may help: there was no answer, or the server is busy. @param {unknown} failure */
export const isPassing = (failure) =>
  !(failure instanceof Refusal) || failure.status >= 502 || [408, 429].includes(failure.status);

/** @param {number} time @param {AbortSignal} signal cuts it short */
export const wait = (time, signal) =>
  new Promise((done) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      done(undefined);
    };
    const timer = setTimeout(end, signal.aborted ? 0 : time);
    signal.addEventListener("abort", end);
  });

/** Waits a little longer after each failure, and not in step with other browsers. @param {number} failures @param {AbortSignal} signal */
export const pause = (failures, signal) => wait(Math.min(4000, 125 * 2 ** failures) * (1 + Math.random() / 4), signal);

/** @param {string} name */
const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.getAttribute("content");

/** Finds a token where Spring Security's manual puts it: in two meta tags, or in a cookie. @returns {Record<string, string>} */
function csrfHeader() {
  const token = meta("_csrf");
  const cookie = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) return { [meta("_csrf_header") ?? "X-CSRF-TOKEN"]: token };
  return cookie ? { "X-XSRF-TOKEN": decodeURIComponent(cookie) } : {};
}

/** Whether something before the servlet, such as a login filter, has refused. @param {Response} response */
const isTurnedAway = (response) => [401, 403].includes(statusOf(response)) && !response.headers.has("Checkgrid");

/** A redirect leads to a login page. @param {Response} response */
const statusOf = (response) => (response.type === "opaqueredirect" ? 401 : response.status);

/** The routes of one servlet. */
export class Server {
  /** A CSRF token that the servlet has handed out. @type {Record<string, string> | undefined} */
  #token;
  #page;

  /** @param {string} src @param {Pick<CheckGridElement, "headers" | "fetch">} page is asked anew for each request */
  constructor(src, page) {
    this.base = new URL(src, document.baseURI);
    this.#page = page;
  }

  /** Whether the page says who is asking, so that another element with this `src` may be looking at another grid. */
  get hasOwnLogin() {
    return Boolean(this.#page.headers || this.#page.fetch);
  }

  /** @param {string} route @param {object} body */
  async post(route, body) {
    return (await this.send(route, body)).json();
  }

  /** @param {string} route @param {object} body */
  send(route, body) {
    return this.fetch(route, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(25_000),
    });
  }

  /** A request that is turned away has done nothing, so it is sent again with a renewed login or token. @param {string} route @param {RequestInit} init */
  async fetch(route, init) {
    let response = await this.#once(route, init);
    if (response.status === 401 && typeof this.#page.headers === "function")
      response = await this.#once(route, init, true);
    const offer = init.method === "POST" && isTurnedAway(response) && (await this.#askForToken(init));
    // Asking may also have set a cookie, which some set-ups want in place of the servlet's token.
    for (const token of offer?.token ? [{ [offer.header]: offer.token }, undefined] : []) {
      if (!isTurnedAway(response)) break;
      this.#token = token;
      response = await this.#once(route, init);
    }
    if (response.ok) return response;
    const body = (await response.json().catch(() => undefined)) ?? {};
    const unexplained = offer && response.status === 403 && isTurnedAway(response);
    throw new Refusal(statusOf(response), unexplained ? { advice: offer.advice } : body);
  }

  /** @param {RequestInit} init */
  async #askForToken({ signal }) {
    const response = await this.#once("token", { signal });
    return response.ok && response.json();
  }

  /** A query in the element's src goes with every request. @param {string} route @param {RequestInit} init */
  async #once(route, init, renew = false) {
    const url = new URL(this.base);
    url.pathname = `${url.pathname.replace(/\/$/, "")}/${route}`;
    const language = document.documentElement.lang;
    const { headers: own, fetch: send } = this.#page;
    const headers = new Headers({
      ...(language ? { "Accept-Language": language } : {}),
      ...(init.method === "POST" && (this.#token ?? (url.origin === location.origin && csrfHeader()))),
    });
    // A login filter remembers a request that takes anything, as the page to return to.
    const ours = { Checkgrid: "1", Accept: "application/json", ...init.headers };
    for (const more of [typeof own === "function" ? await own({ renew }) : own, ours])
      for (const [name, value] of new Headers(more ?? {})) headers.set(name, value);
    return (send ?? fetch)(url, { ...init, headers: Object.fromEntries(headers), redirect: "manual" });
  }
}
