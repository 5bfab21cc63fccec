// Where a point of the section lies on the stage, and the grid under it.
import { h } from "./dom.js";
import { numberText, rounded } from "./words.js";

/** @typedef {import("./state.js").Point} Point */

/** The least distances of the lines that the pointer snaps to, and of those with a number, in pixels. */
const SNAP_SPACING = 7, LABEL_SPACING = 56;

/** The width of the rulers, in which the numbers of the other one are left out, in pixels. */
const RULER = 44;

export class Camera {
  /**
   * @param {Point} centre The point in the middle of the stage.
   * @param {number} scale Pixels for one mm.
   * @param {{ width: number, height: number }} size
   * @param {"z-up" | "z-down"} view
   */
  constructor(centre, scale, size, view) {
    this.centre = centre;
    this.scale = scale;
    this.size = size;
    /** Pixels to the right for one mm along y, and upward for one along z. */
    this.signedScale = view === "z-down" ? -scale : scale;
  }

  /** The spacing of the grid, in mm. */
  get step() {
    return roundStep(SNAP_SPACING / this.scale);
  }

  /** @type {(point: readonly number[]) => [number, number]} */
  toScreen([y, z]) {
    return [
      this.size.width / 2 + this.signedScale * (y - this.centre[0]),
      this.size.height / 2 - this.signedScale * (z - this.centre[1]),
    ];
  }

  /** @type {(pixel: readonly number[]) => Point} */
  toSection([left, top]) {
    return [
      this.centre[0] + (left - this.size.width / 2) / this.signedScale,
      this.centre[1] - (top - this.size.height / 2) / this.signedScale,
    ];
  }

  /** @param {readonly number[]} point */
  shows(point) {
    const [left, top] = this.toScreen(point);
    return left >= 0 && top >= 0 && left <= this.size.width && top <= this.size.height;
  }

  /**
   * A straight line across the whole stage.
   * @param {Point} point
   * @param {Point} direction A unit vector.
   * @param {string} name
   */
  line([y, z], [alongY, alongZ], name) {
    const { centre, size, scale } = this;
    const reach = Math.hypot(y - centre[0], z - centre[1]) + (size.width + size.height) / scale;
    const ends = [-reach, reach].map(length => this.toScreen([y + length * alongY, z + length * alongZ]));
    return h("path", { class: name, d: `M${ends.join("L")}` });
  }

  /** The grid, with the coordinates along the lower and the left edge. */
  grid() {
    const { width, height } = this.size, corners = [this.toSection([0, 0]), this.toSection([width, height])];
    const labelStep = this.step * (this.step * this.scale * 5 >= LABEL_SPACING && isFifth(this.step) ? 5 : 10);
    /** @type {(axis: number, step: number) => [value: number, pixel: number][]} */
    const ticks = (axis, step) => {
      const [from, to] = corners.map(corner => corner[axis] / step).sort((a, b) => a - b);
      return Array.from({ length: Math.floor(to) - Math.ceil(from) + 1 }, (_, i) => (Math.ceil(from) + i) * step)
        .map(value => [value, Math.round(this.toScreen([value, value])[axis]) + 0.5]);
    };
    /** @param {number} step */
    const lines = step => ticks(0, step).map(([, left]) => `M${left} 0V${height}`).join("")
      + ticks(1, step).map(([, top]) => `M0 ${top}H${width}`).join("");
    const isTurned = this.signedScale < 0;
    return h("g", { class: "grid" },
      h("path", { class: "fine", d: lines(this.step) }),
      h("path", { d: lines(labelStep) }),
      ticks(0, labelStep).filter(([, left]) => left > RULER && left < width - 2 * RULER)
        .map(([y, left]) => h("text", { x: left + 3, y: height - 5 }, numberText(y).replace("-", "−"))),
      ticks(1, labelStep).filter(([, top]) => top > RULER && top < height - RULER / 2)
        .map(([z, top]) => h("text", { x: 4, y: top - 3 }, numberText(z).replace("-", "−"))),
      h("text", { class: "axis", x: width - 5, y: height - 5, "text-anchor": "end" }, isTurned ? "← y, mm" : "y, mm →"),
      h("text", { class: "axis", x: 4, y: 15 }, isTurned ? "↓ z, mm" : "↑ z, mm"));
  }
}

/**
 * The next of 1, 2, 5, 10 and so on.
 * @param {number} least
 */
export function roundStep(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return rounded(decade * ([1, 2, 5].find(digit => digit * decade >= least) ?? 10));
}

/** @type {(value: number, step: number) => number} */
export const snapped = (value, step) => rounded(Math.round(value / step) * step) + 0;

/**
 * Whether five steps make a round number, as 5 and 10 are and 25 is not.
 * @param {number} step
 */
const isFifth = step => roundStep(4.9 * step) === rounded(5 * step);
