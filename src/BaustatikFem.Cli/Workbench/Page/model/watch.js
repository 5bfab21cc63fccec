// Notices when the model file is saved.
import { redraw } from "../core/dom.js";
import { ask } from "../core/server.js";
import { store } from "../core/store.js";

/** How often the program is asked, in ms. */
const INTERVAL = 400;

/** `stamp` changes with each save, and is empty until it is known. `fault` says why the file is not followed. */
export const watched = { stamp: "", fault: "" };

let isWatching = false;

/** Goes on for as long as the part "Model" is shown. */
export async function watch() {
  if (isWatching) return;
  isWatching = true;
  while (store.settings.part === "model") {
    const now = await ask("model/stamp", {})
      .then(({ stamp }) => ({ stamp, fault: "" }), refusal => ({ stamp: watched.stamp, fault: refusal.message }));
    if (now.stamp !== watched.stamp || now.fault !== watched.fault) {
      Object.assign(watched, now);
      redraw();
    }
    await new Promise(resolve => setTimeout(resolve, INTERVAL));
  }
  watched.stamp = "";
  isWatching = false;
}
