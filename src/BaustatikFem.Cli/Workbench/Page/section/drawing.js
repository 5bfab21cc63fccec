// The loops of a drawing, and the edits on them. A vertex's bulge is tan(angle / 4) of the arc that starts there.
import { rounded } from "../core/words.js";

/**
 * @typedef {import("../core/state.js").Point} Point
 * @typedef {import("../core/state.js").Vertex} Vertex
 * @typedef {import("../core/state.js").Region} Region
 */

/** An arc is followed by this many chords where only its rough course matters. */
const CHORDS = 16;

/**
 * All outlines and holes. The page names a loop by its place in this list.
 * @param {Region[]} regions
 */
export const loopsOf = regions => regions.flatMap(region => [region.outline, ...region.holes]);

/** @type {(loop: Vertex[], index: number) => [Vertex, Vertex]} */
export const edgeOf = (loop, index) => [loop[index], loop[(index + 1) % loop.length]];

/**
 * As a bare number, a bulge such as 2 would be reported as a possible decimal comma.
 * @param {Region[]} regions
 */
export function regionsForModel(regions) {
  /** @param {Vertex[]} loop */
  const written = loop => loop.map(([y, z, bulge]) =>
    bulge === 0 ? [y, z] : [y, z, Number.isInteger(bulge) && Math.abs(bulge) !== 1 ? `${bulge}` : bulge]);
  return regions.map(({ outline, holes }) =>
    ({ outline: written(outline), holes: holes.length > 0 ? holes.map(written) : undefined }));
}

/**
 * The point at a share of an edge's length.
 * @param {[Vertex, Vertex]} edge
 * @param {number} share
 * @returns {Point}
 */
export function pointOn([[y, z, bulge], [endY, endZ]], share) {
  // The chord to that point is the whole chord, shortened and turned by half the angle that remains.
  const half = 2 * Math.atan(bulge), turn = (share - 1) * half;
  const length = bulge === 0 ? share : Math.sin(share * half) / Math.sin(half);
  const dy = length * (endY - y), dz = length * (endZ - z);
  return [y + dy * Math.cos(turn) - dz * Math.sin(turn), z + dy * Math.sin(turn) + dz * Math.cos(turn)];
}

/** @param {Vertex[]} loop */
export const polygonOf = loop => loop.flatMap(([y, z, bulge], i) => bulge === 0
  ? [/** @type {Point} */ ([y, z])]
  : Array.from({ length: CHORDS }, (_, chord) => pointOn(edgeOf(loop, i), chord / CHORDS)));

/** @param {[Vertex, Vertex]} edge */
export const chordOf = ([[y, z], [endY, endZ]]) => Math.hypot(endY - y, endZ - z);

/**
 * How far a point lies beside the chord, on the side of a positive bulge. An arc's own is bulge · chord / 2.
 * @param {[Vertex, Vertex]} edge
 * @param {Point} point
 */
export function sagittaTo(edge, [pointY, pointZ]) {
  const [[y, z], [endY, endZ]] = edge;
  return ((pointY - y) * (endZ - z) - (pointZ - z) * (endY - y)) / chordOf(edge);
}

/**
 * The path of a loop on the screen. Both views keep the sense of rotation.
 * @param {Vertex[]} loop
 * @param {import("../core/camera.js").Camera} camera
 */
export function pathOf(loop, camera) {
  const edges = loop.map(([, , bulge], i) => {
    const edge = edgeOf(loop, i), end = camera.toScreen(edge[1]);
    if (bulge === 0) return `L${end}`;
    const radius = camera.scale * chordOf(edge) * (1 + bulge ** 2) / (4 * Math.abs(bulge));
    return `A${radius} ${radius} 0 ${Number(Math.abs(bulge) > 1)} ${Number(bulge < 0)} ${end}`;
  });
  return `M${camera.toScreen(loop[0])}${edges.join("")}Z`;
}

/**
 * Adds a vertex in the middle of an edge, and keeps its shape.
 * @param {Vertex[]} loop
 * @param {number} index
 */
export function splitEdge(loop, index) {
  const [y, z] = pointOn(edgeOf(loop, index), 0.5), bulge = rounded(Math.tan(Math.atan(loop[index][2]) / 2));
  loop[index][2] = bulge;
  loop.splice(index + 1, 0, [rounded(y), rounded(z), bulge]);
}

/**
 * Joins the neighbours of a vertex by a straight edge. A loop that then encloses nothing goes too.
 * @param {Region[]} regions
 * @param {Vertex[]} loop
 * @param {number} index
 */
export function removeVertex(regions, loop, index) {
  loop[(index + loop.length - 1) % loop.length][2] = 0;
  loop.splice(index, 1);
  if (loop.length < 3 && loop.every(([, , bulge]) => bulge === 0)) removeLoop(regions, loop);
}

/** @type {(regions: Region[], loop: Vertex[]) => void} */
export function removeLoop(regions, loop) {
  const index = regions.findIndex(region => region.outline === loop);
  if (index >= 0) regions.splice(index, 1);
  for (const region of regions) region.holes = region.holes.filter(hole => hole !== loop);
}

/**
 * Cuts a hole into each region that it reaches. If it reaches none, the first gets it, and the library says so.
 * @param {Region[]} regions
 * @param {Vertex[]} hole
 */
export function addHole(regions, hole) {
  const points = polygonOf(hole);
  const reached = regions.filter(({ outline }) => points.some(point => encloses(outline, point)));
  for (const region of reached.length > 0 ? reached : regions.slice(0, 1)) region.holes.push(structuredClone(hole));
}

/** @type {(centre: Point, radius: number) => Vertex[]} */
export const circle = ([y, z], radius) => [[rounded(y + radius), z, 1], [rounded(y - radius), z, 1]];

/**
 * The corners of the box around some points.
 * @param {Point[]} points
 * @returns {[Point, Point]}
 */
export const boundsOf = points => points.reduce(
  ([min, max], [y, z]) => [[Math.min(min[0], y), Math.min(min[1], z)], [Math.max(max[0], y), Math.max(max[1], z)]],
  /** @type {[Point, Point]} */ ([[Infinity, Infinity], [-Infinity, -Infinity]]));

/**
 * A point is inside if a ray from it crosses the loop an odd number of times.
 * @type {(loop: Vertex[], point: Point) => boolean}
 */
function encloses(loop, [y, z]) {
  const crossed = polygonOf(loop).filter(([startY, startZ], i, polygon) => {
    const [endY, endZ] = polygon[(i + 1) % polygon.length];
    return (startZ > z) !== (endZ > z) && y < startY + (z - startZ) * (endY - startY) / (endZ - startZ);
  });
  return crossed.length % 2 === 1;
}
