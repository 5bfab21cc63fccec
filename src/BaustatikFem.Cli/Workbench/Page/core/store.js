// The present state, its history for undo, and its copy in the browser's storage, which survives a reload.
import { redraw } from "./dom.js";

/**
 * @typedef {import("./state.js").Work} Work
 * @typedef {import("./state.js").Settings} Settings
 */

const STORAGE_KEY = "baustatik-workbench";
const MOST_STEPS = 200;

class Store {
  work = /** @type {Work} */ ({});
  settings = /** @type {Settings} */ ({});

  /** False if the browser has refused to store the state. */
  isSaved = true;

  #id = "";
  /** @type {Work[]} */
  #past = [];
  /** @type {Work[]} */
  #future = [];
  /** @type {unknown} */
  #gesture = null;

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {string} id A later run of the program may get the same port, but starts with its own input.
   * @param {import("./state.js").State} initial
   */
  open(id, initial) {
    let stored = null;
    try {
      stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "null");
    } catch {
      this.isSaved = false;
    }
    this.#id = id;
    ({ work: this.work, settings: this.settings } = stored?.id === id ? stored : initial);
  }

  /**
   * @param {(work: Work) => unknown} edit Changes a copy of the work.
   * @param {unknown} gesture Changes in a row with the same gesture, such as one drag, are undone together.
   */
  change(edit, gesture = null) {
    const work = structuredClone(this.work);
    edit(work);
    if (gesture === null || gesture !== this.#gesture) this.#past = [...this.#past.slice(-MOST_STEPS), this.work];
    this.#future = [];
    this.#show(work, gesture);
  }

  /** @param {Partial<Settings>} settings */
  set(settings) {
    this.settings = { ...this.settings, ...settings };
    this.#show(this.work, null);
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  /** @type {(from: Work[], to: Work[]) => void} */
  #step(from, to) {
    const work = from.pop();
    if (!work) return;
    to.push(this.work);
    this.#show(work, null);
  }

  /** @type {(work: Work, gesture: unknown) => void} */
  #show(work, gesture) {
    this.work = work;
    this.#gesture = gesture;
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify({ id: this.#id, work, settings: this.settings }));
      this.isSaved = true;
    } catch {
      this.isSaved = false;
    }
    redraw();
  }
}

export const store = new Store();

/**
 * The handler of a field. All that is typed into it in a row is one step of undo.
 * @template Value
 * @param {(work: Work, value: Value) => unknown} edit
 * @returns {(value: Value) => void}
 */
export const edits = edit => value => {
  const field = document.activeElement;
  const isTyped = field instanceof HTMLInputElement && field.type === "text";
  store.change(work => edit(work, value), isTyped ? field : null);
};
