import assert from "node:assert/strict";
import { test } from "node:test";
import { checkKeys, usualBow } from "../../src/BaustatikFem.Cli/Workbench/Page/member/input.js";

test("a cantilever column is bowed by a thousandth of its buckling length", () => {
  const column = columnEnds => usualBow({ kind: "column", length: 4, columnEnds });
  assert.deepEqual(["pinned-pinned", "fixed-free", "pinned-guided"].map(column), [4, 8, 8]);
});

test("the values of a check may hold spaces", () => {
  const member = { kind: "beam", code: "SIA263", curves: {}, checkValues: " gammaM1 = 1.1 Mcr=40 kNm class=3 " };
  assert.deepEqual(checkKeys(member).check, { gammaM1: "1.1", Mcr: "40 kNm", class: "3" });
});
