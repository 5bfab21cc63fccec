// Turns the view of a frame, by the pointer or by the arrow keys.
import { ARROWS, follow, pixelOf } from "../core/pointer.js";
import { store } from "../core/store.js";

/** @typedef {[azimuth: number, elevation: number]} Angles */

const DEGREES_PER_PIXEL = 0.4, DEGREES_PER_KEY = 10;

/** @type {Record<string, Angles>} The last is the report's view of a space frame. */
export const VIEWS = { XZ: [0, 0], YZ: [90, 0], XY: [0, 90], "3D": [35, 28] };

/** @param {boolean} isPlane Whether the figure's own view is an elevation. */
export function turning(isPlane) {
  const [azimuth, elevation] = store.settings.angles ?? (isPlane ? VIEWS.XZ : VIEWS["3D"]);
  /** @type {(right: number, down: number) => void} */
  const turn = (right, down) => store.set({
    angles: [Math.round(azimuth - right) % 360, Math.round(Math.min(90, Math.max(-90, elevation + down)))],
  });
  return {
    onpointerdown: (/** @type {PointerEvent} */ press) => {
      const [left, top] = pixelOf(press);
      follow(press, { move: ([x, y]) => turn(DEGREES_PER_PIXEL * (x - left), DEGREES_PER_PIXEL * (y - top)) });
    },
    onkeydown: (/** @type {KeyboardEvent} */ event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      turn(DEGREES_PER_KEY * arrow[0], DEGREES_PER_KEY * arrow[1]);
    },
  };
}
