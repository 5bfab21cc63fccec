// What the pointer and the keys do on the stage of the section.
import { snapped } from "../core/camera.js";
import { redraw } from "../core/dom.js";
import { ARROWS, follow, pixelOf } from "../core/pointer.js";
import { store } from "../core/store.js";
import { rounded } from "../core/words.js";
import { addHole, chordOf, circle, edgeOf, loopsOf, sagittaTo } from "./drawing.js";
import { addCorner, deleteCorner, editDrawing, editing, useTool } from "./editing.js";

/**
 * @typedef {import("../core/state.js").Point} Point
 * @typedef {import("../core/state.js").Vertex} Vertex
 */

/** Within this many pixels, the pointer lines up with another corner, or closes a loop. */
const ALIGNING_REACH = 5, CLOSING_REACH = 9;

/** Without the grid, coordinates are still rounded, to this share of its step. */
const FINE_STEP = 0.1;

/** The wheel must turn by this much to zoom by the factor e. */
const WHEEL_TRAVEL = 300;

/** The least and the most pixels for one mm. */
const LEAST_SCALE = 1e-4, MOST_SCALE = 1e4;

export class Gestures {
  /**
   * @param {import("./editing.js").Shown} shown
   * @param {import("../core/camera.js").Camera} camera
   */
  constructor(shown, camera) {
    this.shown = shown;
    this.camera = camera;
    this.step = camera.step * (store.settings.snaps ? 1 : FINE_STEP);
  }

  /** @type {(press: PointerEvent, loop: number, index: number) => void} */
  dragCorner(press, loop, index) {
    this.#select(loop, index);
    follow(press, {
      move: pixel => {
        const [y, z] = this.#snap(pixel), present = loopsOf(store.work.drawing)[loop]?.[index];
        if (store.work.source === "drawing" && present?.[0] === y && present[1] === z) return;
        editDrawing(this.shown, (_, vertices) => vertices[index].splice(0, 2, y, z), press);
      },
    });
  }

  /** @type {(press: PointerEvent, loop: number, index: number) => void} */
  bendEdge(press, loop, index) {
    this.#select(loop, index);
    const edge = edgeOf(loopsOf(this.shown.regions)[loop], index);
    follow(press, {
      move: pixel => {
        const sagitta = snapped(sagittaTo(edge, this.camera.toSection(pixel)), this.step);
        editDrawing(this.shown, (_, vertices) => { vertices[index][2] = rounded(2 * sagitta / chordOf(edge)); }, press);
      },
      click: () => addCorner(this.shown),
    });
  }

  /**
   * A drag on the ground moves the view. A click places a corner of a new loop.
   * @param {PointerEvent} press
   */
  pressGround(press) {
    const { camera } = this, start = pixelOf(press), [y, z] = camera.toSection(start);
    follow(press, {
      move: pixel => {
        const [nowY, nowZ] = camera.toSection(pixel);
        editing.view = { centre: [camera.centre[0] + y - nowY, camera.centre[1] + z - nowZ], scale: camera.scale };
        redraw();
      },
      click: () => editing.tool !== "move" && this.#place(start),
    });
  }

  /** @param {PointerEvent} event */
  hover(event) {
    if (editing.tool === "move") return;
    editing.pointer = this.#snap(pixelOf(event));
    redraw();
  }

  /** @param {WheelEvent} event The wheel alone scrolls the page. A pinch on a touchpad comes with Ctrl. */
  wheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.zoom(Math.exp(-event.deltaY / WHEEL_TRAVEL), this.camera.toSection(pixelOf(event)));
  }

  /**
   * @param {number} wanted
   * @param {Point} fixed The point that stays where it is.
   */
  zoom(wanted, [y, z] = this.camera.centre) {
    const { centre, scale } = this.camera, factor = Math.min(Math.max(wanted, LEAST_SCALE / scale), MOST_SCALE / scale);
    editing.view = { centre: [y + (centre[0] - y) / factor, z + (centre[1] - z) / factor], scale: scale * factor };
    redraw();
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const arrow = ARROWS[event.key], hasCorner = editing.tool === "move" && this.shown.regions.length > 0;
    if (event.key === "Escape") useTool("move");
    else if (event.key === "Enter") this.#close();
    else if (event.key === "Backspace" && editing.tool !== "move") editing.corners.pop();
    else if (!hasCorner) return;
    else if (arrow) this.#nudge(arrow);
    else if (event.key === "PageDown" || event.key === "PageUp") this.#selectNext(event.key === "PageUp" ? -1 : 1);
    else if (event.key === "Insert" || event.key === "+") addCorner(this.shown);
    else if (event.key === "Delete" || event.key === "Backspace") deleteCorner(this.shown);
    else return;
    event.preventDefault();
    redraw();
  }

  /** The view stands still from the first touch on, so that the section does not slide away under the pointer. */
  #holdView() {
    editing.view = { centre: this.camera.centre, scale: this.camera.scale };
  }

  /** @type {(loop: number, index: number) => void} */
  #select(loop, index) {
    this.#holdView();
    Object.assign(editing, { loop, index });
    redraw();
  }

  /** @param {number} direction */
  #selectNext(direction) {
    const all = loopsOf(this.shown.regions).flatMap((vertices, loop) => vertices.map((_, index) => ({ loop, index })));
    const present = all.findIndex(({ loop, index }) => loop === editing.loop && index === editing.index);
    Object.assign(editing, all[(present + direction + all.length) % all.length]);
  }

  /** @param {[number, number]} arrow */
  #nudge([right, down]) {
    const step = this.step * Math.sign(this.camera.signedScale);
    this.#holdView();
    editDrawing(this.shown, (_, loop) => {
      const [y, z, bulge] = loop[editing.index];
      loop[editing.index] = [rounded(y + right * step), rounded(z - down * step), bulge];
    }, `nudge ${editing.loop} ${editing.index}`);
  }

  /**
   * Each coordinate goes to that of a corner close by, or else to the grid. Profiles' corners do not lie on it.
   * @param {[number, number]} pixel
   * @returns {Point}
   */
  #snap(pixel) {
    const corners = store.settings.snaps ? [...loopsOf(this.shown.regions).flat(), ...editing.corners] : [];
    const [y, z] = this.camera.toSection(pixel).map((value, axis) => {
      const near = corners.map(corner => corner[axis])
        .filter(other => Math.abs(other - value) * this.camera.scale < ALIGNING_REACH);
      return [snapped(value, this.step), ...near].sort((a, b) => Math.abs(a - value) - Math.abs(b - value))[0];
    });
    return [y, z];
  }

  /** @param {[number, number]} pixel */
  #place(pixel) {
    this.#holdView();
    const { corners, tool } = editing, point = this.#snap(pixel);
    /** @param {Point | undefined} corner */
    const isOn = corner => corner !== undefined && distance(corner, point) * this.camera.scale < CLOSING_REACH;
    if (tool === "circle" && corners.length > 0) {
      const radius = snapped(distance(corners[0], point), this.step);
      if (radius > 0) this.#finish(circle(corners[0], radius));
    } else if (corners.length >= 3 && isOn(corners[0])) {
      this.#close();
    } else if (corners.every(corner => distance(corner, point) > 0)) {
      corners.push(point);
    }
    redraw();
  }

  #close() {
    if (editing.corners.length >= 3) this.#finish(editing.corners.map(([y, z]) => [y, z, 0]));
  }

  /** @param {Vertex[]} loop */
  #finish(loop) {
    const isHole = editing.tool !== "outline" && this.shown.regions.length > 0;
    useTool("move");
    editDrawing(this.shown, regions => isHole ? addHole(regions, loop) : regions.push({ outline: loop, holes: [] }));
  }
}

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
