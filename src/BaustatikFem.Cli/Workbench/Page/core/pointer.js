// Drags and arrow keys on the stage.
import { redraw } from "./dom.js";

/** A pointer that moves fewer pixels than this has clicked. */
const LEAST_DRAG = 4;

/** @type {Record<string, [number, number] | undefined>} To the right and downward. */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

let dragging = false;

export const isDragging = () => dragging;

/** @param {Event} event */
const stageOf = event => /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest(".stage"));

/**
 * The place of the pointer on the stage.
 * @param {MouseEvent} event
 * @returns {[number, number]}
 */
export function pixelOf(event) {
  const stage = stageOf(event), { left, top } = stage.getBoundingClientRect();
  return [event.clientX - left - stage.clientLeft, event.clientY - top - stage.clientTop];
}

/**
 * Follows the pointer from a press until it is released.
 * @param {PointerEvent} press
 * @param {object} handlers
 * @param {(pixel: [number, number], event: PointerEvent) => void} handlers.move
 * @param {() => void} [handlers.drop] After a drag.
 * @param {() => void} [handlers.click] If there was none.
 */
export function follow(press, { move, drop, click }) {
  if (press.button !== 0 || !press.isPrimary) return;
  press.stopPropagation();
  const stage = stageOf(press), start = pixelOf(press), stop = new AbortController();
  let hasMoved = false;
  stage.setPointerCapture(press.pointerId);
  stage.addEventListener("pointermove", event => {
    const pixel = pixelOf(event);
    hasMoved ||= Math.hypot(pixel[0] - start[0], pixel[1] - start[1]) >= LEAST_DRAG;
    dragging = hasMoved;
    if (hasMoved && event.pointerId === press.pointerId) move(pixel, event);
  }, stop);
  for (const type of ["pointerup", "pointercancel"]) {
    stage.addEventListener(type, () => {
      stop.abort();
      dragging = false;
      if (hasMoved) drop?.();
      else if (type === "pointerup") click?.();
      redraw();
    }, stop);
  }
}
