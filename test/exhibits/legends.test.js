import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { svgOf } from '../../src/exhibits/figure.ts';
import { color, panels, Plot } from '../../src/exhibits/index.ts';

const DATA = [
  { zone: 'North <b>', year: 2027, load: 0 },
  { zone: 'South', year: 2028, load: 50 },
  { zone: 'West', year: 2029, load: 100 },
];

/** A chart of dots with no axes, so that all its text is its title and its legends. */
function drawn(options, channels) {
  const plot = { axis: null, ...options, marks: [Plot.dot(DATA, { x: 'year', y: 'load', ...channels })] };
  const source = svgOf(panels([{ title: 'T', height: 100, plot }], 340));
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
  const all = (selector, name) =>
    [...svg.querySelectorAll(selector)].map((one) => (name ? one.getAttribute(name) : one.textContent));
  expect(source.slice(1)).not.toMatch(/<(svg|div|span|style|image|figure)\b|NaN|undefined|currentColor/);
  return { all, labels: all('text').slice(1) };
}

test('categories get a box of their own color, and their names stay text', () => {
  const range = [color('mandate'), 'red', '#00f'];
  const { all, labels } = drawn({ color: { legend: true, range, label: 'Zone' } }, { fill: 'zone' });
  expect(labels).toEqual(['Zone', 'North <b>', 'South', 'West']);
  expect([all('rect[fill-opacity]', 'fill'), all('circle', 'fill')]).toEqual([range, range]);
});

test.each([
  ['years', { color: { legend: true, type: 'ordinal' } }, { fill: 'year' }, ['2027', '2028', '2029']],
  ['a format', { color: { legend: true, tickFormat: (zone) => zone[0] } }, { fill: 'zone' }, ['N', 'S', 'W']],
  [
    'classes',
    { color: { legend: true, type: 'threshold', domain: [10, 60] } },
    { fill: 'load' },
    ['Under 10', '10 to 60', '60 and over'],
  ],
  ['equal classes', { color: { legend: true, type: 'quantize', n: 2 } }, { fill: 'load' }, ['Under 50', '50 and over']],
  ['a ramp', { color: { legend: true } }, { fill: 'load' }, ['0', '20', '40', '60', '80', '100']],
  [
    'a log ramp',
    { color: { legend: true, type: 'log', domain: [1, 100] } },
    { fill: (d) => d.load + 1 },
    ['1', '10', '100'],
  ],
  ['opacity', { opacity: { legend: true } }, { fillOpacity: 'load' }, ['0', '20', '40', '60', '80', '100']],
  ['symbols of the same colors', { legend: true }, { symbol: 'zone', stroke: 'zone' }, ['North <b>', 'South', 'West']],
  ['no legend', { color: { legend: false }, legend: true }, { fill: 'zone' }, []],
])('a legend of %s is drawn', (_, options, channels, labels) => {
  expect(drawn(options, channels).labels).toEqual(labels);
});

test('a class has the color of the marks in it, and a ramp runs between those of its ends', () => {
  const classes = drawn({ color: { legend: true, type: 'threshold', domain: [10, 60] } }, { fill: 'load' });
  expect(classes.all('rect[fill-opacity]', 'fill')).toEqual(classes.all('circle', 'fill'));
  const ramp = drawn({ color: { legend: true, range: ['black', 'white'] } }, { fill: 'load' }).all(
    'rect[fill-opacity]',
    'fill',
  );
  expect([ramp[0], ramp.at(-1)]).toEqual(['rgb(2, 2, 2)', 'rgb(253, 253, 253)']);
});

test('a symbol has the shape of its marks', () => {
  const shapes = drawn({ symbol: { legend: true } }, { symbol: 'zone', fill: 'red' }).all('path', 'd');
  const commands = shapes.map((path) => path.replace(/[^A-Z]/gi, ''));
  expect([new Set(commands).size, commands.slice(3)]).toEqual([3, commands.slice(0, 3)]);
});

test.each([
  [{ color: { legend: true } }, { fill: 'red' }, 'The color legend has nothing to show'],
  [{ color: { legend: true, tickFormat: '%' } }, { fill: 'load' }, 'only a function'],
  [{ caption: 'Words' }, {}, 'cannot have a "caption"'],
])('%j is refused', (options, channels, message) => expect(() => drawn(options, channels)).toThrow(message));
