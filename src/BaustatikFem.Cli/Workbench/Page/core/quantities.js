// Turns the texts of fields into the quantities of a model file.

const POWER_OF_TEN = /e[-+−]?\d|x\s*10/i;

/**
 * A number gets the unit that stands beside its field. A text with a letter has its own.
 * @param {string} text
 * @param {string} unit
 */
export function quantity(text, unit) {
  const hasUnit = /[\p{L}"]|'$/u.test(text.trim().replace(POWER_OF_TEN, ""));
  return hasUnit ? text.trim() : `${text.trim()} ${unit}`.trim();
}

/**
 * The quantities of those fields that are not empty.
 * @param {Record<string, string | undefined>} texts
 * @param {Record<string, string>} units By key.
 */
export const quantities = (texts, units) => Object.fromEntries(Object.entries(units)
  .filter(([key]) => texts[key]?.trim()).map(([key, unit]) => [key, quantity(texts[key] ?? "", unit)]));

/** @param {string} text */
export const negated = text => /^[-−]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
