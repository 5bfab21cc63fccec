// What the stage and the table of coordinates share while the user draws.
import { store } from "../core/store.js";
import { loopsOf, removeVertex, splitEdge } from "./drawing.js";

/**
 * @typedef {import("../core/state.js").Point} Point
 * @typedef {import("../core/state.js").Region} Region
 * @typedef {import("../core/state.js").Vertex} Vertex
 * @typedef {"move" | "outline" | "hole" | "circle"} Tool
 * @typedef {{ regions: Region[], warnings: import("../core/state.js").Warning[] }} Shown The section on the stage.
 */

export const editing = {
  /** @type {Tool} */
  tool: "move",
  /** The selected vertex. */
  loop: 0,
  index: 0,
  /** @type {Point[]} The corners of a loop that is not closed yet. */
  corners: [],
  /** @type {Point | null} */
  pointer: null,
  /** @type {{ centre: Point, scale: number } | null} Null while the view follows the section. */
  view: null,
};

/**
 * Changes the section on the stage. A profile, a shape or a file becomes a drawing by that.
 * @param {Shown} shown
 * @param {(regions: Region[], loop: Vertex[]) => unknown} edit Also gets the selected loop.
 * @param {unknown} gesture
 */
export function editDrawing(shown, edit, gesture = null) {
  store.change(work => {
    if (work.source !== "drawing") {
      work.source = "drawing";
      work.drawing = structuredClone(shown.regions);
      work.drawingWarnings = shown.warnings;
    }
    edit(work.drawing, loopsOf(work.drawing)[editing.loop]);
  }, gesture);
}

/** @param {Shown} shown */
export const addCorner = shown => editDrawing(shown, (_, loop) => splitEdge(loop, editing.index++));

/** @param {Shown} shown */
export const deleteCorner = shown => editDrawing(shown, (regions, loop) => removeVertex(regions, loop, editing.index));

/**
 * Keeps the selection within the drawing, which undo may have changed.
 * @param {Region[]} regions
 */
export function keepSelectionIn(regions) {
  const loops = loopsOf(regions);
  editing.loop = Math.max(0, Math.min(editing.loop, loops.length - 1));
  editing.index = Math.max(0, Math.min(editing.index, (loops[editing.loop]?.length ?? 0) - 1));
}

/** @param {Tool} tool */
export function useTool(tool) {
  Object.assign(editing, { tool, corners: [], pointer: null });
}
