/** The most milliseconds and pixels between the two clicks of a double click. */
const TIME = 500;
const DISTANCE = 8;

/**
 * Lets the second click of a double click through only if it lands on the same control as the first. The first may have
 * closed a menu, opened a dialog or moved a button, and the user has not aimed at whatever is there now.
 *
 * @param {ShadowRoot} root
 * @param {AbortSignal} signal
 */
export function filterDoubleClicks(root, signal) {
  const options = { capture: true, signal };
  /** A click in one of the browser's own lists has no point that a page could know. @type {{control: unknown, time: number, at?: PointerEvent} | undefined} */
  let last;
  let stray = false;

  addEventListener(
    "pointerdown",
    (event) => {
      const { x, y } = last?.at ?? event;
      const again = last && event.timeStamp - last.time < TIME && Math.hypot(event.x - x, event.y - y) <= DISTANCE;
      const control = again ? last?.control : controlOf(event);
      stray = control !== controlOf(event);
      last = event.button === 0 ? { control, time: event.timeStamp, at: event } : undefined;
    },
    options,
  );
  root.addEventListener("pointerdown", (event) => stray && event.stopPropagation(), options);
  for (const type of ["mousedown", "click", "dblclick"]) {
    root.addEventListener(
      type,
      (event) => {
        // A key's click has no count.
        if (!stray || !(event instanceof MouseEvent && event.detail)) return;
        event.stopPropagation();
        event.preventDefault();
      },
      options,
    );
  }
  for (const scope of [root, document]) {
    watchLists(scope, signal, (control) => {
      last = { control, time: performance.now() };
    });
  }
}

/** The grid is one control, which guards its own boxes. A button is the same one when it has been drawn anew. @param {Event} event */
function controlOf(event) {
  const path = event.composedPath();
  const control = path.find((part) => part instanceof Element && part.matches("[role=grid], [data-do], [data-choice]"));
  return control instanceof HTMLElement
    ? JSON.stringify([control.dataset.do, control.dataset.choice, control.dataset.id])
    : path[0];
}

/**
 * A page hears of no click while the browser shows a list of its own. This reports each suggestion that is picked for a
 * text field and, where the browser can tell, each moment at which a select is still open.
 *
 * @param {Document | ShadowRoot} scope @param {AbortSignal} signal @param {(list: Element) => void} report
 */
function watchLists(scope, signal, report) {
  scope.addEventListener(
    "input",
    (event) => {
      const typed = event instanceof InputEvent && event.inputType !== "insertReplacementText";
      const { target } = event;
      if (event.isTrusted && !typed && target instanceof HTMLInputElement && target.list) report(target);
    },
    { signal },
  );
  scope.addEventListener(
    "focusin",
    ({ target }) => {
      if (!(target instanceof HTMLSelectElement && CSS.supports("selector(:open)"))) return;
      const timer = setInterval(() => {
        if (signal.aborted || scope.activeElement !== target) clearInterval(timer);
        else if (target.matches(":open")) report(target);
      }, 50);
    },
    { signal },
  );
}
