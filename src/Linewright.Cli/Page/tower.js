// The cross-section, in which wires move by dragging or by the arrow keys.

import { concerns } from './api.js';
import { byId, filled, shape } from './dom.js';
import { lengthUnit } from './quantity.js';
import { edit } from './store.js';

/** @typedef {{ index: number, name: string, colour: string, x: number, y: number, sag: number }} Placed */

const [LEFT, RIGHT, TOP, BOTTOM] = [32, 330, 0, 302];
const COLOURS = ['#0b63b6', '#c75000', '#0a7d5a', '#8a3ab9', '#9a6b00', '#c2186b'];
const ARROWS = new Map([['ArrowLeft', [-1, 0]], ['ArrowRight', [1, 0]], ['ArrowUp', [0, 1]], ['ArrowDown', [0, -1]]]);

const svg = byId('tower', SVGSVGElement);
const [backdrop, layer] = [shape('g', { 'aria-hidden': 'true' }), shape('g')];
svg.append(backdrop, layer);

/** @type {Placed[]} */
let wires = [];
/** @type {Record<string, string>} */
let values = {};
let isDragging = false;

/** Pixels per metre, the place in metres at the middle of the drawing, and the grid's step in its unit. */
let view = { scale: 1, x: 0, y: 0, step: 1, unit: lengthUnit('') };

const across = (/** @type {number} */ x) => (LEFT + RIGHT) / 2 + (x - view.x) * view.scale;
const down = (/** @type {number} */ y) => (TOP + BOTTOM) / 2 - (y - view.y) * view.scale;

/** A wire moves in round steps of about a pixel: a power of ten in the drawing's unit. */
const snap = () => 10 ** Math.round(Math.log10(1 / view.scale / view.unit.size)) * view.unit.size;

function fit() {
  const [xs, ys] = [wires.map((wire) => wire.x), [0, ...wires.map((wire) => wire.y)]];
  const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scale = Math.min((RIGHT - LEFT - 70) / (right - left), (BOTTOM - TOP - 44) / (high - low), 1000);
  const unit = lengthUnit(values['wires.0.x']);
  const least = 34 / scale / unit.size;
  const power = 10 ** Math.floor(Math.log10(least));
  view = { scale, x: (left + right) / 2, y: (low + high) / 2 + 8 / scale, step: power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10), unit };
}

function drawBackdrop() {
  const metres = view.step * view.unit.size;
  const ticks = (/** @type {number} */ middle) => Array.from({ length: 13 }, (_, index) => Math.round(middle / metres) + index - 6);
  const label = (/** @type {number} */ tick) => String(Number((tick * view.step).toPrecision(6)));
  const columns = ticks(view.x).map((tick) => ({ tick, x: across(tick * metres) })).filter(({ x }) => x > LEFT + 6 && x < RIGHT - 8);
  const rows = ticks(view.y).map((tick) => ({ tick, y: down(tick * metres) })).filter(({ y }) => y > TOP + 6 && y < BOTTOM);
  const hung = wires.filter((wire) => wire.y > 0);
  const axis = across((Math.min(...hung.map((wire) => wire.x)) + Math.max(...hung.map((wire) => wire.x))) / 2);
  const [ground, top] = [down(0), down(Math.max(...hung.map((wire) => wire.y)))];
  const arms = hung.map((wire) => `M${across(wire.x)},${down(wire.y)}H${axis}v6z`);
  backdrop.replaceChildren(
    shape('rect', { class: 'soil', x: LEFT, y: ground, width: RIGHT - LEFT, height: Math.max(0, BOTTOM - ground) }),
    ...columns.flatMap(({ tick, x }) => [shape('path', { class: 'grid', d: `M${x},${TOP}V${BOTTOM}` }), shape('text', { class: 'tick', x, y: BOTTOM + 12, 'text-anchor': 'middle' }, label(tick))]),
    ...rows.flatMap(({ tick, y }) => [shape('path', { class: 'grid', d: `M${LEFT},${y}H${RIGHT}` }), shape('text', { class: 'tick', x: LEFT - 4, y: y + 3, 'text-anchor': 'end' }, label(tick))]),
    shape('text', { class: 'tick', x: 8, y: BOTTOM + 12 }, view.unit.name),
    ...(hung.length > 0 ? [`M${axis - 5},${ground}h10L${axis + 1},${top}h-2z`, ...arms] : []).map((d) => shape('path', { class: 'support', d })),
    shape('path', { class: 'ground', d: `M${LEFT},${ground}H${RIGHT}` }),
    ...wires.map((wire) => shape('path', { class: 'sag', color: wire.colour, d: `M${across(wire.x)},${down(wire.y)}v${wire.sag * view.scale}` })),
  );
}

function draw() {
  drawBackdrop();

  // The wires' elements are kept, and with them the focus and a drag.
  while (layer.children.length > wires.length) layer.lastElementChild?.remove();
  while (layer.children.length < wires.length) layer.append(handle(layer.children.length));
  for (const [place, wire] of wires.entries()) {
    const shown = (/** @type {number} */ metres) => `${Number((metres / view.unit.size).toFixed(3))} ${view.unit.name}`;
    const label = `Wire ${wire.name} at x ${shown(wire.x)}, y ${shown(wire.y)}`;
    const group = filled(layer.children[place], { transform: `translate(${across(wire.x)} ${down(wire.y)})`, color: wire.colour, 'aria-label': label });
    group.children[2].textContent = wire.name;
  }
}

/** @param {number} place */
function handle(place) {
  const group = shape(
    'g', { class: 'wire', tabindex: 0, role: 'button' },
    shape('circle', { class: 'halo', r: 11 }), shape('circle', { r: 4.5, fill: 'currentColor' }), shape('text', { y: -9, 'text-anchor': 'middle', fill: 'currentColor' }));
  const pointOf = (/** @type {PointerEvent} */ event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  const steps = (/** @type {number} */ pixels) => Math.round(pixels / view.scale / snap()) * snap();
  let grip = { point: new DOMPoint(), x: 0, y: 0 };
  group.addEventListener('pointerdown', (event) => {
    group.setPointerCapture(event.pointerId);
    [isDragging, grip] = [true, { point: pointOf(event), x: wires[place].x, y: wires[place].y }];
  });
  group.addEventListener('pointermove', (event) => {
    const point = pointOf(event);
    if (isDragging) move(wires[place], grip.x + steps(point.x - grip.point.x), grip.y - steps(point.y - grip.point.y));
  });
  group.addEventListener('lostpointercapture', () => {
    isDragging = false;
    fit();
    draw();
  });
  group.addEventListener('keydown', (event) => {
    const [arrow, step] = [ARROWS.get(event.key), snap() * (event.shiftKey ? 10 : 1)];
    if (!arrow) return;
    event.preventDefault();
    move(wires[place], wires[place].x + arrow[0] * step, wires[place].y + arrow[1] * step);
  });
  return group;
}

/**
 * Writes each coordinate that changed, in its own unit and with the file's decimal mark.
 * @param {Placed} wire
 * @param {number} x
 * @param {number} y
 */
function move(wire, x, y) {
  const mark = Object.entries(values).some(([path, text]) => path !== 'name' && /^[-+]?\d+,(\d{1,2}|\d{4,})(?!\d)/.test(text)) ? ',' : '.';
  const written = (/** @type {string} */ key, /** @type {number} */ metres) => {
    const path = `wires.${wire.index}.${key}`;
    const unit = lengthUnit(values[path]);

    // Three decimals could be read as thousands, so they get a fourth.
    return { path, value: `${String(Number((metres / unit.size).toFixed(6))).replace(/\.\d{3}$/, '$&0').replace('.', mark)} ${unit.name}` };
  };
  const height = `wires.${wire.index}.depth` in values ? written('depth', -y) : written('y', y);
  const edits = [...(x === wire.x ? [] : [written('x', x)]), ...(y === wire.y ? [] : [height])];
  Object.assign(wire, { x, y });
  draw();
  if (edits.length > 0) edit(edits);
}

/** @param {import('./api.js').Outline} outline */
export function showTower(outline) {
  values = outline.values;
  if (isDragging) return;
  const circuits = [...new Set(outline.wires.map((wire) => wire.circuit).filter((circuit) => circuit !== null))];
  wires = outline.wires.flatMap(({ name, circuit, x, y, sag }, index) =>
    (x === null || y === null ? [] : [{ index, name, x, y, sag: sag ?? 0, colour: circuit === null ? '#566171' : COLOURS[circuits.indexOf(circuit) % COLOURS.length] }]));
  svg.toggleAttribute('hidden', wires.length === 0);
  if (wires.length === 0) return;
  fit();
  draw();
}

/** @param {import('./api.js').Problem[]} problems */
export function markTower(problems) {
  for (const [place, wire] of wires.entries())
    layer.children[place].classList.toggle('wrong', problems.some((problem) => ['x', 'y', 'depth', 'sag'].some((key) => concerns(problem, `wires.${wire.index}.${key}`))));
}
