// The part "Stresses".
import { Channel } from "../core/channel.js";
import { h } from "../core/dom.js";
import { note, segments, symbol } from "../core/fields.js";
import { layout, markup, panel, roomFor } from "../core/panels.js";
import { store } from "../core/store.js";
import { say } from "../core/words.js";
import { questionOn, sectionInput, sectionValues } from "../section/input.js";
import { chapters, DETAILS_DELAY, sectionLink, withoutSection } from "../section/part.js";
import { stressForm } from "./form.js";
import { stressKeys } from "./input.js";
import { plainStage, stressStage } from "./stage.js";

/** What the legend, the key and the labels take of the stage, in the picture's pixels. */
const MARGIN_X = 230, MARGIN_Y = 130;

/** @type {Channel<import("./stage.js").StressAnswer>} */
const stresses = new Channel("stresses");

/** @type {Channel<{ html: string }>} */
const details = new Channel("stresses/details", DETAILS_DELAY);

/**
 * @param {import("../core/state.js").Start} start
 * @returns {import("../section/part.js").Part}
 */
export function stressPart(start) {
  const input = sectionInput(start), question = input.outline && questionOn(input, stressKeys(store.work));
  const section = question && sectionValues.want(questionOn(input)).current;
  const answer = question
    && stresses.want({ ...question, field: store.settings.field, room: roomFor(MARGIN_X, MARGIN_Y) }).answer;
  return {
    content: layout({
      inputs: [sectionLink(input), stressForm(stresses.refusal, section)],
      centre: [
        fieldChoice(answer),
        question && answer
          ? stressStage(stresses, answer, question)
          : plainStage(input.regions ?? section?.regions ?? []),
        h("p", { class: "key", html: answer?.picture.caption ?? "" }),
        h("div", { id: "hint" }, note(
          say("Point at the section to read its stresses, click to keep a point, or drag a cut across it.") + " "
          + say("The point of N can be dragged, or moved with the arrow keys."))),
      ],
      results: question ? panel(stresses, markup, "values") : withoutSection(input),
      details: question && answer && chapters(details, question),
    }),
    download: question && { route: "download", body: question, name: "stresses" },
  };
}

/** @param {import("./stage.js").StressAnswer | null} answer */
function fieldChoice(answer) {
  /** @type {[string, import("../core/dom.js").Child][]} */
  const fields = [
    ["sigma", [say("Normal"), " ", symbol("σ_x")]], ["tau", [say("Shear"), " ", symbol("τ")]],
    ["von-mises", ["von Mises ", symbol("σ_v")]], ["warping", [say("Warping"), " ", symbol("ω")]],
    ["mesh", say("Mesh")],
  ];
  const { field } = store.settings, shown = !answer || answer.fields.includes(field) ? field : answer.field;
  return h("div", { class: "toolbar" }, segments("field", say("Picture"), shown, chosen => store.set({ field: chosen }),
    fields.map(([key, label]) => [key, label, undefined, answer !== null && !answer.fields.includes(key)])));
}
