import { changesOf } from "./changes.js";
import { button, make, refill, set, write } from "./dom.js";

/** @import {State} from "./state.js" */
/** @import {HistoryFilter, Step} from "./types.js" */

/** The steps of the log, latest first, under their filters. */
export class HistoryList {
  #controls = {
    role: make("select"),
    author: make("select"),
    since: make("input", { type: "date" }),
    until: make("input", { type: "date" }),
  };
  #captions = Object.keys(this.#controls).map((name) => make("span", { "data-word": `history.${name}` }));
  #cell = button("anyCell", { class: "chip", hidden: "hidden" });
  filters = make(
    "div",
    { class: "filters" },
    ...Object.values(this.#controls).map((control, index) =>
      make("label", { class: "field" }, this.#captions[index] ?? "", control),
    ),
  );
  #summary = make("summary");
  #list = make("ol", { class: "list steps" });
  #note = make("p", { class: "hint", role: "status" });
  #download = button("download");
  #newer = button("newer");
  #older = button("older");
  #scroller = make(
    "div",
    { class: "scroller" },
    make("details", {}, this.#summary, this.filters),
    this.#cell,
    this.#list,
    this.#note,
  );
  element = make(
    "div",
    { class: "panel-body" },
    this.#scroller,
    make("div", { class: "buttons" }, this.#download, this.#newer, this.#older),
  );
  /** @type {Pick<State["history"], "page" | "befores"> & {past?: number} | undefined} */
  #drawn;

  /** Returns the filter that a control stands for. A day is the browser's own. @param {EventTarget | null} control @returns {Partial<HistoryFilter>} */
  changeOf(control) {
    const { role, author, since, until } = this.#controls;
    /** @param {HTMLInputElement} day @param {string} time */
    const instant = (day, time) => new Date(`${day.value}T${time}`).toJSON() ?? undefined;
    if (control === role) return { column: role.value || undefined };
    if (control === author) return { author: author.value || undefined };
    return { since: instant(since, "00:00"), until: instant(until, "23:59:59.999") };
  }

  /** @param {State} state */
  draw({ history: { filter, page, befores }, page: grid, view, words }) {
    for (const caption of this.#captions) write(caption, words[caption.dataset.word ?? ""]);
    offer(this.#controls.role, grid?.roles ?? [], filter.column, words);
    offer(this.#controls.author, page?.authors ?? [], filter.author, words);
    const chosen = [!filter.row && filter.column, filter.author, filter.since, filter.until].filter(Boolean).length;
    write(this.#summary, `${words["history.filter"]}${chosen ? ` (${chosen})` : ""}`);
    write(this.#cell, filter.cell && `${filter.cell} ×`);
    set(this.#cell, { hidden: !filter.cell, title: words["history.clear"] });
    write(this.#note, page?.trouble ?? page?.forgotten ?? (page?.steps.length === 0 ? words["history.none"] : ""));
    for (const [each, word, enabled] of /** @type {const} */ ([
      [this.#download, "download", true],
      [this.#newer, "newer", befores.length > 0],
      [this.#older, "older", page?.more],
    ])) {
      write(each, words[`history.${word}`]);
      set(each, { "aria-disabled": !enabled && "true" });
    }
    if (befores !== this.#drawn?.befores) this.#scroller.scrollTop = 0;
    if (page !== this.#drawn?.page || view.past !== this.#drawn?.past) {
      refill(
        this.#list,
        (page?.steps ?? []).map((step) => itemOf(step, step.version === view.past, words)),
      );
    }
    this.#drawn = { page, befores, past: view.past };
  }
}

/** What is chosen stays on offer, even if it has gone from the grid. @param {HTMLSelectElement} select @param {{id: string, label: string}[]} choices @param {string | undefined} chosen @param {Record<string, string>} words */
function offer(select, choices, chosen, words) {
  const kept =
    chosen && !choices.some(({ id }) => id === chosen)
      ? [{ id: chosen, label: select.selectedOptions[0]?.text ?? chosen }]
      : [];
  const all = [{ id: "", label: words["history.any"] ?? "" }, ...choices, ...kept];
  if (
    all.length !== select.length ||
    all.some(
      ({ id, label }, index) => select.options[index]?.value !== id || select.options[index]?.textContent !== label,
    )
  ) {
    select.replaceChildren(...all.map(({ id, label }) => new Option(label, id)));
  }
  select.value = chosen ?? "";
}

/** @param {Step} step @param {boolean} shown @param {Record<string, string>} words */
function itemOf(step, shown, words) {
  const time =
    step.at &&
    new Date(step.at).toLocaleString(document.documentElement.lang || undefined, {
      dateStyle: "medium",
      timeStyle: "short",
    });
  const facts = [step.by, time, step.undone && words["history.undone"]].filter((fact) => typeof fact === "string");
  return make(
    "li",
    { "data-shown": shown ? "true" : "" },
    button(
      "past",
      { class: "step quiet", "data-id": String(step.version), "aria-pressed": String(shown) },
      make("span", { class: "version" }, String(step.version)),
      make("bdi", {}, step.description),
    ),
    make("p", { class: "facts" }, ...facts.flatMap((fact, index) => [index ? " · " : "", make("bdi", {}, fact)])),
    ...(step.reason ? [make("p", { class: "reason" }, make("bdi", {}, step.reason))] : []),
    changesOf({ ...step, others: step.others?.filter((sentence) => sentence !== step.description) }, words),
  );
}
