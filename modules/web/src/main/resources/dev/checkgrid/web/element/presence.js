/**
 * Runs some work for as long as the user is there: the tab is visible, and they have touched the page lately. A page that
 * nobody touches thus makes no requests, and the host's session can expire.
 *
 * @param {() => number} patience how long the user may do nothing, in milliseconds
 * @param {(away: AbortSignal) => void} work is started each time that they come back
 * @param {AbortSignal} signal ends it all
 */
export function whilePresent(patience, work, signal) {
  /** @type {AbortController | undefined} */
  let stay;
  let lastSeen = 0;
  const leave = () => {
    stay?.abort();
    stay = undefined;
  };
  const arrive = () => {
    lastSeen = performance.now();
    if (stay || document.hidden) return;
    stay = new AbortController();
    work(stay.signal);
  };
  const watch = setInterval(() => performance.now() - lastSeen > patience() && leave(), 1000);
  for (const type of ["pointermove", "pointerdown", "keydown", "wheel"])
    addEventListener(type, arrive, { signal, capture: true, passive: true });
  document.addEventListener("visibilitychange", () => (document.hidden ? leave() : arrive()), { signal });
  signal.addEventListener("abort", () => {
    clearInterval(watch);
    leave();
  });
  arrive();
}
