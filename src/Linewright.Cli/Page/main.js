// Starts the page, and brings every part in step with the text whenever it changes.

import { post, problemsOf, Refusal } from './api.js';
import { byId } from './dom.js';
import { markText, showText } from './editor.js';
import { offerDefinitions, offerFiles, openFile } from './files.js';
import { markForm, offerConductors, showForm } from './form.js';
import { markReadoutStale, showDocument, showProblems, showReadout, showResult } from './results.js';
import { canUndo, events, isEditing, open, restore, state, undo, update } from './store.js';
import { markTabs, showTabs } from './tabs.js';
import { markTower, showTower } from './tower.js';
import { markWires, showWires } from './wire-table.js';

/** @type {import('./api.js').Start} */
const start = await (await fetch('page/start')).json();
const [units, undoButton, panel] = [byId('units', HTMLSelectElement), byId('undo', HTMLButtonElement), byId('panel', HTMLElement)];
let running = new AbortController();

/** @param {import('./api.js').Problem[]} problems */
function mark(problems) {
  for (const part of [markForm, markWires, markTower, markText]) part(problems);
}

/** A newer run cancels the one before it, in the server too. */
async function refresh() {
  running.abort();
  const { signal } = (running = new AbortController());
  [undoButton.disabled, units.value, panel.ariaBusy, document.title] = [!canUndo(), state.units, 'true', `${state.name} – Linewright`];
  showText();
  if (showTabs()) showDocument(true);
  let readout;
  try {
    /** @type {import('./api.js').Outline} */
    const outline = await (await post('page/outline', state.text, {}, signal)).json();
    signal.throwIfAborted();
    if (!isEditing()) {
      showForm(outline);
      showWires(outline, start.catalogue);
      showTower(outline);
    }
    markTabs(outline.ready);
    if (outline.problems.length > 0) throw new Refusal(outline.problems);
    readout = showReadout(signal);
    await showResult(outline, signal);
    mark([]);
  } catch (error) {
    if (signal.aborted) return;
    if (!readout) markReadoutStale();
    mark(problemsOf(error));
    showProblems(problemsOf(error));
  }
  await readout;
  if (!signal.aborted) panel.ariaBusy = 'false';
}

/**
 * Tells one starting file from another, so that saved work is taken up only over its own.
 * @param {string} text
 */
const fingerprint = (text) => String([...text].reduce((hash, character) => (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) | 0, text.length));

offerConductors(start.catalogue);
offerFiles(start);
events.addEventListener('change', refresh);
units.addEventListener('change', () => update({ units: units.value }));
undoButton.addEventListener('click', undo);
if (restore(fingerprint(JSON.stringify(start.file)))) {
  if (start.file) offerDefinitions(start.file);
  update({});
} else if (start.file) {
  openFile(start.file);
} else {
  open({ name: '400kv.yaml', text: start.examples.find((example) => example.name === '400kv')?.text ?? '' });
}
