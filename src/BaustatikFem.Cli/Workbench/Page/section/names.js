// The names of the shapes and of their dimensions, by their keys in a model file.
import { say } from "../core/words.js";

/** @returns {Record<string, string>} */
export const shapeNames = () => ({
  rectangle: say("Rectangle"), ellipse: say("Ellipse"), circle: say("Circle"), tube: say("Tube"),
  "rectangular-hollow": say("Rectangular hollow section"), box: say("Welded box"), I: say("I-section"),
  T: say("T-section"), cruciform: say("Cruciform"), channel: say("Channel"), Z: say("Z-section"), angle: say("Angle"),
  "lipped-channel": say("Lipped channel"), "lipped-Z": say("Lipped Z"),
  "cold-formed-channel": say("Cold-formed channel"),
});

/** @returns {Record<string, string>} */
export const dimensionNames = () => ({
  height: say("Height"), width: say("Width"), diameter: say("Diameter"), thickness: say("Thickness"),
  webThickness: say("Web thickness"), flangeThickness: say("Flange thickness"), rootRadius: say("Root radius"),
  toeRadius: say("Toe radius"), innerRadius: say("Inner radius"), lip: say("Lip"),
  bottomWidth: say("Width at −z"), bottomFlangeThickness: say("Thickness at −z"),
});
