// Centroid, shear centre, principal axes and kern, marked as in the report.
import { h } from "../core/dom.js";
import { say } from "../core/words.js";

/** How far from the centroid the principal axes are numbered, as a share of the stage. */
const AXIS_LABEL = 0.38;

const centroidMark = () => [
  h("circle", { class: "centroid", r: 5 }),
  h("path", { class: "centroid-quarters", d: "M-5 0H5A5 5 0 0 1 0 5V-5A5 5 0 0 0-5 0" }),
];

const shearCentreMark = () => h("path", { class: "shear-centre", d: "M9 0L0 9L-9 0L0-9Z" });

/**
 * @param {import("./input.js").SectionAnswer} answer
 * @param {import("../core/camera.js").Camera} camera
 */
export function marks({ centroid, shearCentre, principalAngle, kern }, camera) {
  const reach = AXIS_LABEL * Math.min(camera.size.width, camera.size.height) / camera.scale;
  const axes = [0, 90].map((turn, i) => {
    const angle = (principalAngle + turn) * Math.PI / 180, alongY = Math.cos(angle), alongZ = Math.sin(angle);
    const [x, y] = camera.toScreen([centroid[0] + reach * alongY, centroid[1] + reach * alongZ]);
    const number = h("text", { class: "number", x: x + 5, y: y - 5 }, i + 1);
    return [camera.line(centroid, [alongY, alongZ], "principal"), number];
  });
  return [
    h("polygon", { class: "kern", points: kern.map(corner => camera.toScreen(corner)).join(" ") }),
    axes,
    h("g", { transform: `translate(${camera.toScreen(centroid)})` }, centroidMark()),
    shearCentre
      && h("g", { id: "shear-centre", transform: `translate(${camera.toScreen(shearCentre)})` }, shearCentreMark()),
  ];
}

export function key() {
  /** @type {(sample: import("../core/dom.js").Child, text: string) => import("../core/dom.js").Child} */
  const entry = (sample, text) => h("span", {}, h("svg", { viewBox: "-14 -10 28 20" }, sample), text);
  return h("p", { class: "key" },
    entry(centroidMark(), say("centroid")),
    entry(shearCentreMark(), say("shear centre")),
    entry(h("path", { class: "principal", d: "M-14 0H14" }), say("principal axes")),
    entry(h("path", { class: "kern", d: "M-9-5H9V5H-9Z" }), say("kern")));
}
