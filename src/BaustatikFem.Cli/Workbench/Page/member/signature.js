// The signature curve, and beside it the buckled section at the half-wavelength under the pointer.
import { h, redraw } from "../core/dom.js";
import { figure, frameOf, shapesOf } from "../core/panels.js";
import { ARROWS } from "../core/pointer.js";
import { say } from "../core/words.js";

/**
 * @typedef {import("../core/panels.js").Picture} Picture
 * @typedef {{ at: [number, number], isCritical: boolean, picture: Picture }} Mode Its place is on the chart.
 * @typedef {{ html: string, curve: Picture | null, modes: Mode[] }} SignatureAnswer
 */

/** @type {WeakMap<SignatureAnswer, number>} The mode that is shown. */
const chosen = new WeakMap();

/** @param {SignatureAnswer} answer */
export function signatureView(answer) {
  const { curve, modes } = answer;
  if (!curve || modes.length === 0) return figure(curve);
  const index = chosen.get(answer) ?? Math.max(0, modes.findIndex(mode => mode.isCritical));
  /** @param {number} next */
  const choose = next => {
    if (next === index || !modes[next]) return;
    chosen.set(answer, next);
    redraw();
  };
  /** @param {PointerEvent} event */
  const follow = event => {
    const chart = /** @type {SVGSVGElement} */ (event.currentTarget);
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM()?.inverse());
    const distances = modes.map(mode => Math.abs(mode.at[0] - x));
    choose(distances.indexOf(Math.min(...distances)));
  };
  /** @param {KeyboardEvent} event */
  const onkeydown = event => {
    const step = ARROWS[event.key]?.[0];
    if (!step) return;
    event.preventDefault();
    choose(index + step);
  };
  return h("div", { class: "signature" },
    h("figure", {},
      h("div", {}, h("svg", {
        viewBox: frameOf(curve).join(" "), onpointermove: follow, onpointerdown: follow, onkeydown,
        tabindex: 0, role: "slider", "aria-label": say("Half-wavelength"),
        "aria-valuemin": 0, "aria-valuemax": modes.length - 1, "aria-valuenow": index,
      },
      h("g", { html: shapesOf(curve) }),
      h("circle", { class: "cursor", r: 5.5, transform: `translate(${modes[index].at})` }))),
      h("figcaption", { html: curve.caption })),
    figure(modes[index].picture));
}
