/** The server said no, with a sentence. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Whether asking again may help: there was no answer, or the server is busy. @param {unknown} failure */
export const isPassing = (failure) =>
  !(failure instanceof Refusal) || failure.status >= 502 || [408, 429].includes(failure.status);

/** Waits a little longer after each failure, and not in step with other browsers. @param {number} failures */
export const pause = (failures) =>
  new Promise((done) => setTimeout(done, Math.min(4000, 125 * 2 ** failures) * (1 + Math.random() / 4)));

/** @param {string} name */
const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.getAttribute("content");

/** Finds a token where Spring Security's manual puts it: in two meta tags, or in a cookie. @returns {Record<string, string>} */
function csrfHeader() {
  const token = meta("_csrf");
  const cookie = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) return { [meta("_csrf_header") ?? "X-CSRF-TOKEN"]: token };
  return cookie ? { "X-XSRF-TOKEN": decodeURIComponent(cookie) } : {};
}

/** The routes of one servlet. */
export class Server {
  /** @param {string} src */
  constructor(src) {
    this.base = new URL(src, document.baseURI);
  }

  /** @template T @param {string} route @param {object} body @returns {Promise<T>} */
  async post(route, body) {
    const headers = { "Content-Type": "application/json", ...csrfHeader() };
    return (
      await this.fetch(route, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(25_000),
      })
    ).json();
  }

  /** A query in the element's src goes with every request. @param {string} route @param {RequestInit} init */
  async fetch(route, init) {
    const url = new URL(this.base);
    url.pathname = `${url.pathname.replace(/\/$/, "")}/${route}`;
    const language = document.documentElement.lang;
    const headers = { Checkgrid: "1", ...(language ? { "Accept-Language": language } : {}), ...init.headers };
    const response = await fetch(url, { ...init, headers, mode: "same-origin", redirect: "manual" });
    if (response.ok) return response;
    // A redirect leads to a login page.
    const status = response.type === "opaqueredirect" ? 401 : response.status;
    throw new Refusal(status, (await response.json().catch(() => ({}))).message ?? "");
  }
}
