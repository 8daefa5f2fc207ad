// Knows whether a mouse button or a finger is down.

/** A finger's click comes a moment after it has lifted. */
const AFTER_RELEASE = 150;
/** A menu can take a press and never give its release. */
const LONGEST_PRESS = 5000;

let pressedUntil = 0;

/** @param {number} milliseconds */
function holdFor(milliseconds) {
  pressedUntil = performance.now() + milliseconds;
}
addEventListener("pointerdown", () => holdFor(LONGEST_PRESS), true);
addEventListener("pointerup", () => holdFor(AFTER_RELEASE), true);
addEventListener("pointercancel", () => holdFor(0), true);
addEventListener("change", ({ target }) => target instanceof HTMLSelectElement && holdFor(0), true);

/** Waits until no press is under way, since what moves between a press and its release loses the click. */
export async function released() {
  while (performance.now() < pressedUntil) await new Promise((resolve) => setTimeout(resolve, 30));
}
