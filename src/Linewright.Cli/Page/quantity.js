// A number and its unit as a user writes them. The server alone judges whether they make sense.

/**
 * @param {string | undefined} text
 * @returns {{ number: string, unit: string }} Text that starts with no number counts whole as the number.
 */
export function split(text = '') {
  const parts = /^([-+−]?[\d.,]*\d[.,]?(?:e[-+]?\d+)?)\s*([^\d\s].*)?$/i.exec(text.trim());
  return parts ? { number: parts[1], unit: parts[2] ?? '' } : { number: text.trim(), unit: '' };
}

/**
 * Gives a bare number a unit. Empty text gives null, which removes the key.
 * @param {string} text
 * @param {string} unit
 */
export function withUnit(text, unit) {
  const typed = text.trim();
  return typed === '' ? null : /^[-+−]?[\d.,]*\d[.,]?(e[-+]?\d+)?$/i.test(typed) ? `${typed} ${unit}`.trim() : typed;
}

/**
 * The unit of a length, with its size in metres. One that is not known here gives way to the metre.
 * @param {string | undefined} text
 */
export function lengthUnit(text) {
  const sizes = new Map([['cm', 0.01], ['mm', 0.001], ['ft', 0.3048], ['feet', 0.3048], ['in', 0.0254]]);
  const name = split(text).unit.toLowerCase();
  const size = sizes.get(name);
  return size === undefined ? { name: 'm', size: 1 } : { name, size };
}
