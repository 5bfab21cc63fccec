// The forces, points and cuts as a model file gives them.
import { quantities } from "../core/quantities.js";

export const FORCE_UNITS = {
  N: "kN", ey: "mm", ez: "mm", My: "kNm", Mz: "kNm", Vy: "kN", Vz: "kN", T: "kNm", Tw: "kNm", B: "kNm²",
};

/** @param {import("../core/state.js").Work} work */
export function stressKeys({ forces, points, cuts }) {
  // An eccentricity belongs to N, and its fields are disabled without it.
  const given = forces.N?.trim() ? forces : { ...forces, ey: "", ez: "" };
  /** @param {object} named */
  const ifAny = named => Object.keys(named).length > 0 ? named : undefined;
  return { points: ifAny(points), cuts: ifAny(cuts), forces: { load: quantities(given, FORCE_UNITS) } };
}

/**
 * Points are numbered, and cuts have letters.
 * @param {object} taken
 * @param {"point" | "cut"} kind
 */
export function freeName(taken, kind) {
  const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  for (let i = 0; ; i++) {
    const name = kind === "point" ? `${i + 1}` : LETTERS[i] ?? `S${i + 1}`;
    if (!(name in taken)) return name;
  }
}
