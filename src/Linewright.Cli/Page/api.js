// Talks to the server.

/** @typedef {{ key: string, line: number | null, message: string }} Problem */
/** @typedef {{ name: string, circuit: string | null, x: number | null, y: number | null, sag: number | null }} Wire Its lengths are in metres. */
/** @typedef {{ values: Record<string, string>, conductors: string[], wires: Wire[], ready: string[], idle_circuit: string | null, problems: Problem[] }} Outline */
/** @typedef {{ name: string, text: string }} NamedText */
/** @typedef {{ name: string, lines: NamedText[], warnings: string[] }} OpenedFile */
/** @typedef {{ name: string, group: string }} CatalogueEntry */
/** @typedef {{ file: OpenedFile | null, examples: NamedText[], catalogue: CatalogueEntry[], exports: string[] }} Start */

export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems.map(describe).join('\n'));
    this.problems = problems;
  }
}

/** @param {Problem} problem */
export function describe(problem) {
  return problem.key === '' ? problem.message : `${problem.key}: ${problem.message}`;
}

/**
 * @param {unknown} error
 * @returns {Problem[]}
 */
export function problemsOf(error) {
  return error instanceof Refusal ? error.problems : [{ key: '', line: null, message: `Linewright does not answer; is it still running? (${String(error)})` }];
}

/**
 * Whether a problem is about this path, as wires.2.y, or about something that holds it.
 * @param {Problem} problem
 * @param {string} path
 */
export function concerns(problem, path) {
  const key = problem.key.toLowerCase().replaceAll('[', '.').replaceAll(']', '');
  return path === key || (path.startsWith(`${key}.`) && key.includes('.'));
}

/**
 * @param {string} path
 * @param {string | Blob} body
 * @param {Record<string, string>} query
 * @param {AbortSignal | null} signal
 */
export async function post(path, body, query = {}, signal = null) {
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, { method: 'POST', body, signal });
  if (!response.ok) throw new Refusal((await response.json()).problems);
  return response;
}
