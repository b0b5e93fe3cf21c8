import { changesOf } from "./changes.js";
import { button, make, set, write } from "./dom.js";

/** @import {State} from "./state.js" */

/** The one modal dialog. What the user types or checks stays in its fields until it is confirmed. */
export class DialogBox {
  #title = make("h2", { id: "dialog-title" });
  #body = make("div", { class: "dialog-body", tabindex: "0", role: "group", "aria-labelledby": "dialog-title" });
  #caption = make("span");
  #text = make("input", { type: "text", autocomplete: "off", dir: "auto" });
  #field = make("label", { class: "field" }, this.#caption, this.#text);
  #error = make("p", { class: "error", role: "alert" });
  #cancel = button("closeDialog");
  #confirm = make("button", { type: "submit", class: "primary" });
  form = make(
    "form",
    {},
    this.#title,
    this.#body,
    this.#field,
    this.#error,
    make("div", { class: "buttons" }, this.#cancel, this.#confirm),
  );
  element = make("dialog", { part: "dialog", "aria-labelledby": "dialog-title" }, this.form);
  /** @type {State["dialog"]} */
  #drawn;

  /** Returns what has been typed and checked. */
  get values() {
    return {
      text: this.#text.value,
      chosen: [...this.#body.querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value),
    };
  }

  /** @param {State} state */
  draw({ dialog, words, trouble }) {
    const old = this.#drawn;
    this.#drawn = dialog;
    if (!dialog) return old && this.element.close();

    const { kind, review, choices } = dialog;
    const asksText = kind === "name" || (kind === "review" && !dialog.gesture?.role);
    write(this.#title, dialog.title);
    write(this.#caption, words[kind === "name" ? "role.name" : "review.reason"]);
    write(
      this.#error,
      [dialog.number ? words["review.sending"] : trouble, dialog.error, review?.refusal]
        .filter((text, index, all) => text && all.indexOf(text) === index)
        .join("\n"),
    );
    write(this.#cancel, words[kind === "discard" ? "draft.keep" : "cancel"]);
    write(this.#confirm, words[dialog.word]);
    set(this.#confirm, {
      "aria-disabled": (Boolean(dialog.number) || (kind === "review" && !review?.roles)) && "true",
      "data-danger": kind === "discard" || dialog.gesture?.role?.kind === "delete",
    });
    set(this.#text, { maxlength: kind === "name" ? 200 : 2000 });
    set(this.#cancel, { "aria-disabled": Boolean(dialog.number) && "true" });
    this.#confirm.hidden = Boolean(review?.refusal);
    this.#field.hidden = !asksText || Boolean(review?.refusal);
    this.#body.hidden = (kind !== "review" && kind !== "parents") || Boolean(review?.refusal);
    if (kind === "review" && (!old || review !== old.review)) {
      this.#body.replaceChildren(review ? changesOf(review, words) : make("p", {}, words["review.loading"] ?? ""));
    }
    // A browser lets Escape close any dialog, also one that must wait for its answer.
    if (old && !this.element.open && dialog.number) this.element.showModal();
    if (review?.refusal && !old?.review?.refusal) this.#cancel.focus();
    if (old) return;

    this.#text.value = dialog.text ?? "";
    if (kind !== "review") this.#body.replaceChildren(...(choices ?? []).map(choiceOf));
    this.element.showModal();
    // Enter must not confirm a loss that nobody has read.
    (asksText ? this.#text : (this.#body.querySelector("input") ?? this.#cancel)).focus();
    this.#text.select();
  }
}

/** @param {{id: string, label: string, checked: boolean}} choice */
function choiceOf({ id, label, checked }) {
  const box = make("input", { type: "checkbox" });
  Object.assign(box, { value: id, checked });
  return make("label", { class: "choice" }, box, make("bdi", {}, label));
}
