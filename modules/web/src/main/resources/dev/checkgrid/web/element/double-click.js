/** The most milliseconds and pixels between the two clicks of a double click. */
const TIME = 500;
const DISTANCE = 8;

/**
 * The first click of a double click can open or close a menu or a dialog, and the second then lands on something that the
 * user has not aimed at. Returns a test of whether the last press was such a one.
 *
 * @param {Element[]} layers the parts that cover each other; all else on the page counts as one more
 * @param {AbortSignal} signal
 */
export function watchDoubleClicks(layers, signal) {
  /** @type {{x: number, y: number, time: number, layer?: Element} | undefined} */
  let last;
  let meantElsewhere = false;
  const options = { capture: true, signal };
  addEventListener(
    "pointerdown",
    (event) => {
      const { clientX: x, clientY: y, timeStamp: time } = event;
      const layer = layers.find((each) => event.composedPath().includes(each));
      const first =
        last && time - last.time < TIME && Math.hypot(x - last.x, y - last.y) <= DISTANCE ? last : undefined;
      meantElsewhere = first !== undefined && first.layer !== layer;
      last = event.button === 0 ? { x, y, time, layer: first ? first.layer : layer } : undefined;
    },
    options,
  );
  return () => meantElsewhere;
}
