import { make } from "./dom.js";

/** @import {Changes} from "./types.js" */

/** Draws what each role is granted and loses, and what else changes. @param {Changes} changes @param {Record<string, string>} words */
export function changesOf({ roles = [], others = [] }, words) {
  const ways = /** @type {const} */ (["granted", "revoked", "changed"]);
  return make(
    "div",
    { class: "changes" },
    ...others.map((sentence) => make("p", {}, make("bdi", {}, sentence))),
    ...roles.map((role) =>
      make(
        "div",
        { class: "role" },
        make("p", { class: "role-name" }, make("bdi", {}, role.role)),
        ...ways
          .filter((way) => role[way] !== undefined)
          .map((way) =>
            make(
              "p",
              { class: way },
              make("span", { class: "way" }, words[`review.${way}`] ?? ""),
              " ",
              make("bdi", {}, role[way] ?? ""),
            ),
          ),
      ),
    ),
  );
}
