// Opening examples and files, and downloading.

import { describe, post, problemsOf } from './api.js';
import { button, byId, element, notify } from './dom.js';
import { open, state } from './store.js';

const [examples, definitions, chooser] = [byId('examples', HTMLSelectElement), byId('definitions', HTMLSelectElement), byId('file', HTMLInputElement)];
const menu = byId('downloads', HTMLDetailsElement);

/**
 * A script of several definitions offers them all.
 * @param {import('./api.js').OpenedFile} file
 */
export function offerDefinitions(file) {
  definitions.replaceChildren(...file.lines.map((line) => new Option(line.name.replace(/\.yaml$/, ''), line.name)));
  definitions.value = state.name;
  definitions.hidden = file.lines.length < 2;
  definitions.onchange = () => open(file.lines[definitions.selectedIndex]);
}

/** @param {import('./api.js').OpenedFile} file */
export function openFile(file) {
  notify(...file.warnings);
  open(file.lines[0]);
  offerDefinitions(file);
}

/**
 * @param {string} failure
 * @param {() => Promise<void>} work
 */
const attempt = (failure, work) => work().catch((error) => notify(failure, ...problemsOf(error).map((problem) => (problem.line ? `Line ${problem.line}: ` : '') + describe(problem))));

/**
 * @param {Blob | string} content
 * @param {string} ending
 */
function save(content, ending) {
  const href = URL.createObjectURL(new Blob([content]));
  element('a', { href, download: state.name.replace(/\.(ya?ml|json)$/i, '') + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} format */
async function saveReport(format) {
  save(await (await post(`api/reports/${format}`, state.text, { units: state.units })).blob(), `.${format}`);
}

/** @param {string} target */
async function saveExport(target) {
  /** @type {{ text: string, extension: string, assumptions: string[], warnings: string[] }} */
  const written = await (await post(`api/exports/${target}`, state.text)).json();
  save(written.text, `-${target}${written.extension}`);
  notify(...written.warnings.map((warning) => `Warning: ${warning}`), ...written.assumptions);
}

/** @param {import('./api.js').Start} start */
export function offerFiles(start) {
  examples.append(...start.examples.map(({ name, text }) => new Option(/^name: *([^#\n]*)/m.exec(text)?.[1] ?? name, name)));
  examples.addEventListener('change', () => {
    const { name, text } = start.examples[examples.selectedIndex - 1];
    examples.value = '';
    openFile({ name, lines: [{ name: `${name}.yaml`, text }], warnings: [] });
  });

  byId('open', HTMLElement).addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', async () => {
    const file = chooser.files?.[0];
    if (file) await attempt(`${file.name} was not opened.`, async () => openFile(await (await post('page/open', file, { name: file.name })).json()));
    chooser.value = '';
  });

  /** @type {[string, () => Promise<void>][]} */
  const downloads = [
    ['Line file', async () => save(state.text, /\.json$/i.test(state.name) ? '.json' : '.yaml')],
    ['Report (HTML)', () => saveReport('html')],
    ['Report tables (Excel)', () => saveReport('xlsx')],
  ];
  for (const target of start.exports) downloads.push([`Export to ${target}`, () => saveExport(target)]);
  byId('download-list', HTMLElement).append(...downloads.map(([label, work]) => button(label, () => attempt('Nothing was downloaded.', work))));
  document.addEventListener('click', ({ target }) => menu.open &&= target === menu.firstElementChild);
  document.addEventListener('keydown', ({ key }) => menu.open &&= key !== 'Escape');
}
