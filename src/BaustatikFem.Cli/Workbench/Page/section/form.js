// The input of the part "Section": where the outline comes from, and the material.
import { h } from "../core/dom.js";
import { checkbox, faultOf, group, list, note, row, segments, symbol, textField } from "../core/fields.js";
import { edits, store } from "../core/store.js";
import { say } from "../core/words.js";
import { editing, useTool } from "./editing.js";
import { fileForm, forgetUploadRefusal } from "./file.js";
import { CONSTANT_UNITS, sectionValues } from "./input.js";
import { dimensionNames, shapeNames } from "./names.js";
import { coordinateTable } from "./table.js";

/**
 * @typedef {import("../core/state.js").Start} Start
 * @typedef {import("../core/state.js").Work} Work
 */

const STEELS = ["S235", "S275", "S355", "S420", "S460"];

/** @type {Record<string, string>} */
const CONSTANT_SYMBOLS = { E: "E", nu: "ν", G: "G", fy: "f_y" };

/**
 * The handler of a field that gives another section. The view follows that again.
 * @template Value
 * @param {(work: Work, value: Value) => unknown} edit
 */
const replaces = edit => edits((work, /** @type {Value} */ value) => {
  editing.view = null;
  useTool("move");
  forgetUploadRefusal();
  edit(work, value);
});

/**
 * @param {Start} start
 * @param {import("./editing.js").Shown} shown
 */
export function sectionForm(start, shown) {
  const { source } = store.work;
  const forms = {
    profile: () => profileForm(start), shape: () => shapeForm(start), file: fileForm,
    drawing: () => coordinateTable(shown),
  };
  const choose = replaces((work, /** @type {Work["source"]} */ chosen) => { work.source = chosen; });
  return [
    segments("source", say("Section"), source, choose, [
      ["profile", say("Profile")], ["shape", say("Shape")], ["file", say("File")], ["drawing", say("Drawing")],
    ]),
    h("div", { key: source }, forms[source]()),
    materialForm(),
  ];
}

/** @param {Start} start */
function profileForm({ profiles }) {
  const { profile } = store.work, choose = replaces((work, /** @type {string} */ name) => { work.profile = name; });
  /** @param {string} name */
  const familyOf = name => name.split(" ")[0];
  /** @type {(names: string[]) => [string, string][]} */
  const options = names => names.map(name => [name, name]);
  /** @param {string} family */
  const sizesOf = family => profiles.filter(name => familyOf(name) === family);
  const family = familyOf(profile.trim().toUpperCase()), sizes = sizesOf(family);
  const chooseFamily = (/** @type {string} */ other) => choose(sizesOf(other)[Math.floor(sizesOf(other).length / 3)]);
  return [
    row(say("Name"), textField("profile", profile, choose, faultOf(sectionValues.refusal, "profile"))),
    row(say("Series"), list("series", family, chooseFamily, options([...new Set(profiles.map(familyOf))]))),
    row(say("Size"), list("size", profile, choose, options(sizes), { disabled: sizes.length === 0 })),
    note(say("Hollow sections and bars may have any size: CHS 219.1x6.3, RHS 200x100x8, FLA 100x10, RND 30.")),
  ];
}

/** @param {Start} start */
function shapeForm({ shapes }) {
  const { shape, dimensions, isColdFormed } = store.work, names = dimensionNames();
  /** @type {[string, string][]} */
  const types = Object.keys(shapes).map(type => [type, shapeNames()[type] ?? type]);
  return [
    row(say("Shape"), list("shape", shape, replaces((work, type) => { work.shape = type; }), types)),
    shapes[shape].map(key => key === "coldFormed"
      ? checkbox(key, say("Cold-formed"), isColdFormed, edits((work, is) => { work.isColdFormed = is; }))
      : row(names[key] ?? key, textField(key, dimensions[key] ?? "",
        replaces((work, text) => { work.dimensions[key] = text; }), faultOf(sectionValues.refusal, key)), "mm")),
  ];
}

function materialForm() {
  const { material, constants } = store.work;
  /** @type {[string, string][]} */
  const steels = STEELS.map(name => [name, name]);
  return group(say("Material"),
    list("material", material, edits((work, name) => { work.material = name; }), [...steels, ["own", say("Other")]],
      { "aria-label": say("Material") }),
    material === "own" && Object.entries(CONSTANT_UNITS).map(([key, unit]) =>
      row(symbol(CONSTANT_SYMBOLS[key]), textField(key, constants[key] ?? "",
        edits((work, text) => { work.constants[key] = text; }), faultOf(sectionValues.refusal, key)), unit)));
}
