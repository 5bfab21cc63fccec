import assert from "node:assert/strict";
import { test } from "node:test";
import { Camera } from "../../src/BaustatikFem.Cli/Workbench/Page/core/camera.js";
import {
  addHole, circle, edgeOf, pointOn, regionsForModel, removeVertex, sagittaTo, splitEdge,
} from "../../src/BaustatikFem.Cli/Workbench/Page/section/drawing.js";

const square = (y, side) => [[y, 0, 0], [y + side, 0, 0], [y + side, side, 0], [y, side, 0]];
const assertClose = (actual, expected) =>
  expected.forEach((value, i) => assert.ok(Math.abs(actual[i] - value) < 1e-9, `${actual} is not ${expected}`));

test("an arc with a positive bulge turns from y toward z", () => {
  const quarter = [[10, 0, Math.tan(Math.PI / 8)], [0, 10, 0]];
  assertClose(pointOn(quarter, 1 / 3), [10 * Math.cos(Math.PI / 6), 10 * Math.sin(Math.PI / 6)]);
  assertClose([sagittaTo(quarter, pointOn(quarter, 0.5))], [10 * (1 - Math.SQRT1_2)]);
});

test("a corner that is added to an arc leaves it on its circle", () => {
  const loop = circle([3, 4], 10);
  splitEdge(loop, 0);
  assertClose(loop[1], [3, 14, Math.tan(Math.PI / 8)]);
  for (const index of loop.keys()) {
    const [y, z] = pointOn(edgeOf(loop, index), 0.3);
    assertClose([Math.hypot(y - 3, z - 4)], [10]);
  }
});

test("a loop goes when it encloses nothing", () => {
  const regions = [{ outline: square(0, 10), holes: [] }];
  removeVertex(regions, regions[0].outline, 3);
  assert.equal(regions[0].outline.length, 3);
  removeVertex(regions, regions[0].outline, 0);
  assert.deepEqual(regions, []);
});

test("a hole is cut into the regions that it reaches", () => {
  const regions = [0, 10, 20].map(y => ({ outline: square(y, 10), holes: [] }));
  addHole(regions, circle([20, 5], 2));
  assert.deepEqual(regions.map(region => region.holes.length), [0, 1, 1]);
});

test("a whole bulge is written as a text, which cannot be taken for decimals", () => {
  const [{ outline }] = regionsForModel([{ outline: [[0, 0, 2], [1, 0, 0], [1, 1, 0.5]], holes: [] }]);
  assert.deepEqual(outline, [[0, 0, "2"], [1, 0], [1, 1, 0.5]]);
});

test("with z down, y points to the left", () => {
  const camera = new Camera([10, 20], 2, { width: 200, height: 100 }, "z-down");
  assert.deepEqual(camera.toScreen([15, 30]), [90, 70]);
  assert.deepEqual(camera.toSection([90, 70]), [15, 30]);
});
