// The result of the current tab. While the line has a mistake, the last good one stays, marked as stale.

import { describe, post } from './api.js';
import { button, byId, element } from './dom.js';
import { goToLine } from './editor.js';
import { edit, events, state } from './store.js';
import { chosenSwitches, currentTab } from './tabs.js';

const [result, banner, readout] = [byId('result', HTMLElement), byId('state', HTMLElement), byId('readout', HTMLElement)];

/** @type {Map<string, string>} The last good document of each tab, as the server's escaped HTML. */
const lastGood = new Map();
let shown = '';

events.addEventListener('replace', () => {
  lastGood.clear();
  readout.replaceChildren();
  showDocument(false);
});

/** @param {boolean} isStale */
export function showDocument(isStale) {
  const html = lastGood.get(state.tab) ?? '';
  if (html !== shown) result.innerHTML = shown = html;
  result.classList.toggle('stale', isStale);
}

/**
 * @param {string} kind
 * @param {Node[]} content
 */
function showBanner(kind, ...content) {
  banner.className = kind;
  banner.replaceChildren(...content);
}

/** @param {import('./api.js').Problem[]} problems */
export function showProblems(problems) {
  const heading = lastGood.has(state.tab) ? 'Stale: the result below is from before this mistake.' : 'This must be mended first.';
  const items = problems.map((problem) => element('li', {}, problem.line ? button(`Line ${problem.line}`, () => goToLine(problem.line ?? 1)) : '', describe(problem)));
  showBanner('', element('strong', {}, heading), element('ul', { class: 'problems' }, ...items));
  showDocument(true);
}

/**
 * @param {import('./api.js').Outline} outline
 * @param {AbortSignal} signal
 */
export async function showResult(outline, signal) {
  const tab = currentTab();
  if (tab.name === 'induction' && outline.idle_circuit === null) return offer(element('p', {}, 'Induction needs a second circuit. Add wires with another circuit name.'));
  if (!outline.ready.includes(tab.dataOf ?? tab.name))
    return offer(element('p', {}, `This study needs ${tab.needs}.`), button('Add a starter block', () => edit([], tab.name), { class: 'main' }));
  const query = { units: state.units, ...chosenSwitches(), ...(tab.name === 'induction' && { dead: outline.idle_circuit ?? '' }) };
  const { html } = await (await post(`api/documents/${tab.command ?? tab.name}`, state.text, query, signal)).json();
  signal.throwIfAborted();
  lastGood.set(tab.name, html);
  showBanner('');
  showDocument(false);
}

/** @param {Node[]} content */
function offer(...content) {
  lastGood.delete(state.tab);
  showBanner('offer', ...content);
  showDocument(false);
}

/**
 * The first circuit's main constants, under the drawing.
 * @param {AbortSignal} signal
 */
export async function showReadout(signal) {
  try {
    /** @type {{ circuits: Record<string, number | null>[] }} */
    const { circuits: [circuit] } = await (await post('api/studies/constants', state.text, {}, signal)).json();
    const [length, kilometres] = state.units === 'us' ? ['mi', 1.609344] : ['km', 1];
    const figures = [['R1', 'r1_ohm', 'Ω'], ['X1', 'x1_ohm', 'Ω'], ['C1', 'c1_nf', 'nF'], ['X0', 'x0_ohm', 'Ω']].flatMap(([name, key, unit]) => {
      const value = circuit?.[`${key}_per_km`] ?? null;
      return value === null ? [] : [element('div', {}, element('dt', {}, `${name} ${unit}/${length}`), element('dd', { id: name }, (value * kilometres).toPrecision(5)))];
    });
    readout.replaceChildren(...figures);
    readout.className = '';
  } catch {
    if (!signal.aborted) markReadoutStale();
  }
}

export const markReadoutStale = () => readout.classList.add('stale');
