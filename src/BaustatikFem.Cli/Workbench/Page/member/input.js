// The member as a model file gives it. A column stands along Z, and a beam lies along X under loads that point down.
import { negated, quantity } from "../core/quantities.js";
import { rounded } from "../core/words.js";

/**
 * @typedef {import("../core/state.js").Member} Member
 * @typedef {Pick<import("../section/input.js").SectionAnswer, "min" | "max" | "centroid" | "shearCentre">} Places
 */

/** As many as a column has ways to buckle: about each of its two axes, and in torsion. */
const MODES = 3;

/** The bow that underlies the European buckling curves is the buckling length over this. */
const LENGTH_PER_BOW = 1000;

/** These columns buckle over twice their length. The others take the bow of their whole length, which is safe. */
const TWICE_AS_LONG = ["fixed-free", "pinned-guided"];

const ROTATIONS = ["rx", "ry", "rz", "warping"];

/**
 * What an end holds, but for the movement along the member. A pinned end is a fork.
 * @type {Record<Member["kind"], Record<string, string[]>>}
 */
const HELD = {
  column: { pinned: ["ux", "uy", "rz"], fixed: ["ux", "uy", ...ROTATIONS], guided: ROTATIONS, free: [] },
  beam: { pinned: ["uy", "uz", "rx"], fixed: ["uy", "uz", ...ROTATIONS], free: [] },
};

/** @param {Member} member */
export const endsOf = member => (member.kind === "column" ? member.columnEnds : member.beamEnds).split("-");

/**
 * A moment at a fixed end would go straight into the support.
 * @param {Member} member
 */
export const loadingOf = member =>
  member.loading === "moments" && member.beamEnds !== "pinned-pinned" ? "uniform" : member.loading;

/**
 * In mm.
 * @param {Member} member
 */
export function usualBow({ kind, columnEnds, length }) {
  const bowed = kind === "column" && TWICE_AS_LONG.includes(columnEnds) ? 2 * length : length;
  return rounded(1000 * bowed / LENGTH_PER_BOW);
}

/**
 * The nodes, the member and the supports.
 * @param {Member} member
 */
export function frameKeys(member) {
  const isColumn = member.kind === "column", length = `${member.length} m`;
  const [start, end] = endsOf(member).map(name => HELD[member.kind][name]);
  const roll = !isColumn && member.direction === "+z" ? 180 : undefined;
  return {
    nodes: { A: [0, 0, 0], B: isColumn ? [0, 0, length] : [length, 0, 0] },
    members: { AB: { from: "A", to: "B", section: "section", roll } },
    supports: { A: { fix: [isColumn ? "uz" : "ux", ...start] }, B: end.length > 0 ? { fix: end } : undefined },
  };
}

/**
 * The check takes the straight member, since its buckling curves hold an imperfection already.
 * @param {Member} member
 * @param {Places} places
 * @param {boolean} isChecked
 */
export function loadCasesOf(member, places, isChecked) {
  const loads = loadsOf(member, places);
  const bowed = { loads, order: 2, imperfection: imperfection(member), check: isChecked ? false : undefined };
  const straight = { loads, bucklingModes: MODES };
  if (!member.isSecondOrder) return { 1: straight };

  // The stresses of a channel are larger to one side.
  const opposite = { ...bowed, imperfection: { ...bowed.imperfection, e0: negated(bowed.imperfection.e0) } };
  return { 1: straight, 2: bowed, 4: member.bow.trim() ? undefined : opposite };
}

/**
 * @param {Member} member
 * @param {Places} places
 */
export const ultimateCase = (member, places) =>
  ({ loads: loadsOf(member, places), ultimate: "plastic", imperfection: imperfection(member), memberStresses: false });

/**
 * A unit force, so that the factors read as critical loads.
 * @param {Member} member
 * @param {number} momentSign That of the largest moment in the beam.
 */
export const signatureForces = (member, momentSign) =>
  ({ ...member.kind === "column" ? { N: "-1 kN" } : { My: `${momentSign} kNm` }, signature: true });

/**
 * The curves that the check of this member can use.
 * @param {Member} member
 */
export const curveKeys = ({ kind, code }) =>
  code === "AISI-S100" ? [] : kind === "column" ? ["curveY", "curveZ"] : ["curveLT"];

/** @param {Member} member */
export function checkKeys(member) {
  if (!member.code) return {};

  // A value may hold spaces, as in "LcrZ=2 m", so it ends only where the next key begins.
  const pairs = member.checkValues.trim().split(/\s+(?=\w+\s*=)/).filter(Boolean).map(pair => pair.split(/\s*=\s*/))
    .map(([key, value = ""]) => [key, value === "true" || (value !== "false" && value)]);
  const values = [...curveKeys(member).map(key => [key, member.curves[key]]).filter(([, curve]) => curve), ...pairs];
  return { code: member.code, check: values.length > 0 ? Object.fromEntries(values) : undefined };
}

/** @param {Member} member */
const imperfection = member => ({ mode: 1, e0: quantity(member.bow.trim() || `${usualBow(member)}`, "mm") });

/** @type {(member: Member, places: Places) => object[]} */
function loadsOf(member, places) {
  /** @type {(key: keyof Member["loads"], unit: string) => string} */
  const load = (key, unit) => quantity(member.loads[key].trim() || "0", unit);
  if (member.kind === "column") return [{ node: "B", Fz: negated(load("N", "kN")) }];
  if (loadingOf(member) === "moments") {
    return [{ node: "A", My: load("MA", "kNm") }, { node: "B", My: negated(load("MB", "kNm")) }];
  }

  const at = pointOfLoad(member, places);
  if (loadingOf(member) === "uniform") return [{ member: "AB", qz: negated(load("q", "kN/m")), at }];
  const x = endsOf(member)[1] === "free" ? member.length : member.length / 2;
  return [{ member: "AB", x: `${x} m`, Fz: negated(load("F", "kN")), at }];
}

/**
 * At any height, the load's line runs through the shear centre, so that it does not twist the beam.
 * @type {(member: Member, places: Places) => (number | string)[] | undefined}
 */
function pointOfLoad({ height, z }, { min, max, centroid, shearCentre }) {
  if (height === "shear-centre") return undefined;
  const heights = { centroid: centroid[1], min: min[1], max: max[1], given: quantity(z.trim() || "0", "mm") };
  return [(shearCentre ?? centroid)[0], heights[height]];
}
