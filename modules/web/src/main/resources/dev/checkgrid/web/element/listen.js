import { filterDoubleClicks } from "./double-click.js";
import { commandOf } from "./keys.js";

/** @import {Loop} from "./loop.js" */
/** @import {Choice, InputOf} from "./types.js" */

/** Turns the browser's events into inputs. It decides nothing. @param {Loop} loop @param {AbortSignal} signal */
export function listen(loop, signal) {
  const { table, toolbar, menu, panel, dialog, elements } = loop.screen;
  const { grid } = table;
  const root = /** @type {ShadowRoot} */ (grid.getRootNode());

  /**
   * @template {keyof WindowEventMap} Type
   * @param {EventTarget} target
   * @param {Type} type
   * @param {(event: WindowEventMap[Type]) => unknown} listener
   */
  const on = (target, type, listener) =>
    target.addEventListener(type, /** @type {EventListener} */ (listener), { signal });

  /** @param {MouseEvent} event */
  const pointOf = ({ clientX: x, clientY: y, shiftKey: shift }) => ({
    x,
    y,
    shift,
    hit: table.hitOf(root.elementFromPoint(x, y)),
  });

  filterDoubleClicks(root, signal);

  on(grid, "pointerdown", (event) => {
    const finger = event.pointerType === "touch";
    // On a Mac, Ctrl and a click open the menu.
    const secondary = event.button !== 0 || (event.ctrlKey && navigator.platform.startsWith("Mac"));
    loop.accept(event.isPrimary ? { type: "down", ...pointOf(event), finger, secondary } : { type: "cancelled" });
  });
  on(
    grid,
    "pointermove",
    (event) => event.pointerType === "touch" || loop.accept({ type: "moved", ...pointOf(event) }),
  );
  on(grid, "pointerleave", () => loop.accept({ type: "left" }));
  on(grid, "dblclick", (event) => loop.accept({ type: "opened", hit: pointOf(event).hit }));
  on(
    window,
    "pointerup",
    (event) => loop.state.press && loop.accept({ type: "up", x: event.clientX, y: event.clientY }),
  );
  on(window, "pointercancel", () => loop.state.press && loop.accept({ type: "cancelled" }));
  on(window, "pointerdown", (event) => {
    const inside = event.composedPath().some((part) => part === grid || part === menu.element || part === toolbar.more);
    if (loop.state.menu && !inside) loop.accept({ type: "menuClosed" });
  });
  // This comes last, so that a menu of the page's own can take the place of ours.
  on(window, "contextmenu", (event) => {
    if (!event.composedPath().some((part) => part === grid || part === menu.element)) return;
    loop.accept(
      event.defaultPrevented ? { type: "menuClosed" } : { type: "menuAsked", x: event.clientX, y: event.clientY },
    );
    event.preventDefault();
  });

  for (const part of elements) {
    on(part, "keydown", (event) => {
      // Chromium sends one with no key when a suggestion is picked.
      if (!event.key) return;
      const key = keyOf(event, getComputedStyle(grid).direction === "rtl");
      // Undo and redo are the grid's wherever the focus is, but in a text or a dialog.
      const typing = event.target instanceof HTMLInputElement || part === dialog.element;
      const ours = event.target === grid || (!typing && key.shortcut && ["Z", "Y"].includes(key.key));
      // Held down, Space would flicker a permission, and Enter would confirm the dialog that it has just opened.
      if (event.repeat && (key.key === "ENTER" || (key.key === "SPACE" && event.target === grid))) {
        event.preventDefault();
      } else if (ours && !event.altKey && commandOf(loop.state, key)) {
        event.preventDefault();
        loop.accept(key);
      }
    });
    on(part, "click", (event) => {
      const control = event.target instanceof Element ? event.target.closest("[data-do]") : null;
      if (control instanceof HTMLElement && !control.hasAttribute("aria-disabled")) loop.accept(inputOf(control));
      const button = event.target instanceof Element ? event.target.closest("[data-choice]") : null;
      if (!button || (button.hasAttribute("aria-disabled") && part === menu.element)) return;
      // After a click by the mouse, the keys are still the grid's.
      if (event.detail > 0) grid.focus({ preventScroll: true });
      loop.accept({ type: "choose", choice: /** @type {Choice} */ (button.getAttribute("data-choice")) });
    });
  }
  on(menu.element, "keydown", (event) => {
    if (event.key === "Escape" || event.key === "Tab") loop.accept({ type: "menuClosed" });
    else if (!menu.moveFocus(event.key)) return;
    event.preventDefault();
  });
  on(dialog.form, "submit", (event) => {
    event.preventDefault();
    loop.accept({ type: "confirmed", ...dialog.values });
  });
  on(dialog.element, "close", () => dialog.element.open || loop.accept({ type: "act", action: "closeDialog" }));
  on(panel.element, "keydown", (event) => event.key === "Escape" && loop.accept({ type: "act", action: "closePanel" }));
  on(panel.history.filters, "change", (event) =>
    loop.accept({ type: "narrow", change: panel.history.changeOf(event.target) }),
  );
  // With nothing editable in focus, a paste goes to the document.
  on(document, "paste", (event) => {
    if (root.activeElement !== grid) return;
    event.preventDefault();
    loop.accept({ type: "paste", text: event.clipboardData?.getData("text/plain") ?? "" });
  });
  on(toolbar.search, "keydown", (event) => event.key === "Enter" && grid.focus());
  on(toolbar.search, "input", () => loop.accept({ type: "arrange", change: { search: toolbar.search.value } }));
  on(toolbar.filter, "change", () => loop.accept({ type: "arrange", change: { filter: toolbar.filter.value } }));

  on(grid, "scroll", () => loop.look());
  on(window, "offline", () => loop.accept({ type: "refresh" }));
  // Fitting may resize the grid, which an observer must not do within its own frame.
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      if (signal.aborted) return;
      loop.screen.fit(loop.state.page);
      loop.look();
    }),
  );
  for (const part of [grid, root.host]) observer.observe(part);
  signal.addEventListener("abort", () => observer.disconnect());
}

/** @param {HTMLElement} control @returns {import("./types.js").Input} */
function inputOf({ dataset: { do: action = "", id } }) {
  if (action === "older" || action === "newer") return { type: "turn", older: action === "older" };
  if (action === "anyCell") return { type: "narrow", change: { column: undefined } };
  return action === "download" ? { type: "download" } : { type: "act", action, id };
}

/** Names a key as the desktop components do. A letter of another script counts as the Latin one in its place. @param {KeyboardEvent} event @param {boolean} mirrored @returns {InputOf<"key">} */
function keyOf(event, mirrored) {
  const named = /^[!-~]+$/.test(event.key) ? event.key : event.code.replace(/^Key/, "");
  const name = named
    .replace(/^Arrow/, "")
    .replace("Backspace", "BackSpace")
    .replace(/(?<=[a-z])(?=[A-Z])/, "_")
    .toUpperCase();
  const key = (mirrored && { LEFT: "RIGHT", RIGHT: "LEFT" }[name]) || name;
  return { type: "key", key, shortcut: event.ctrlKey || event.metaKey, shift: event.shiftKey };
}
