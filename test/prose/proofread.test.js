import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../src/economics/study/lab.ts';
import { parseMdx } from '../../src/prose/parse.ts';
import { attributesOf, descendants } from '../../src/prose/syntax.ts';
import { loadClaims } from '../../src/folder/checking/load-claims.ts';
import { assess } from '../../src/folder/checking/assess.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { CHECKOUT, reportFolder } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';
import { RETIRED } from '../helpers/small-report.js';

const FILE = 'content/appendices/99-added.mdx';
const once = solvingOnce(solver);
const sources = readSources({ root: CHECKOUT });

test.each([
  ['<Ref to="policy-efects" />', 'Did you mean policy-effects?'],
  ['<Value of="policy-effects/sigma-0.9/mcc" />', 'There is no result'],
  ['<Value of="policy-effects/sigma-@dire/mc" />', 'There is no setting "dire"'],
  ['<Exhibit id="baseline-prices" />', 'already in use'],
])('%s fails with its file and line', async (text, message) => {
  const root = reportFolder();
  writeFileSync(join(root, FILE), `---\ntitle: Added\n---\n\n${text}\n`);
  const error = await Promise.try(() => assess(readSources({ root }), once)).catch((thrown) => thrown);
  expect(error.exitCode).toBe(2);
  expect(error.message).toContain(`${FILE}:5`);
  expect(error.message).toContain(message);
});

test('dollar amounts are not math, and a line of components stays in its paragraph', () => {
  const types = descendants(parseMdx('From $5 to $6/MW\n<Value of="a" />\nand on.', 'x.mdx').tree).map(
    ({ type }) => type,
  );
  expect(types).toEqual(['root', 'paragraph', 'text', 'mdxJsxTextElement', 'text']);
});

test('exhibits and equations are numbered in reading order, and all but the retired are in the text', async () => {
  const targets = Object.values((await assess(sources, once)).outline.targets);
  for (const kind of ['table', 'figure', 'equation']) {
    const own = targets.filter((target) => target.kind === kind);
    expect(own.map(({ number }) => number)).toEqual(own.map((_, i) => `${i + 1}`));
    expect(own.filter(({ id, href }) => !href.includes('#') && !RETIRED.includes(id))).toEqual([]);
  }
});

// Dates, figures from cited sources, and fixed points of the argument. None comes from the model.
const MONTH = 'January|February|March|April|May|June|July|August|September|October|November|December';
const DATES = new RegExp(`20\\d\\d/\\d\\d|(${MONTH}) (\\d+, )?(20\\d\\d|\\d\\d?)\\b`, 'g');
const STATED = [
  /Docket E[RL]2\d-\d+/g,
  /^Finding \d:/g,
  'urged in 2025',
  'loads of 50 MW',
  'up to 15 years',
  ...['Net CONE of $5,500', '$20,169/MW-month', '$24,729', '$663 and $813', '$2.1 million to $2.3 million'],
  ...['96% and 106%', 'slope of about 35', '100 MW more', '0.0052 days', '0.1 days', '34,059 MW', 'slope of 17.7'],
  '$35 a kWh',
  'as much as 6%',
  'Form 861 for 2024',
  'by about 70%',
  '$35,000',
  '$216,048/MWh',
  'Regime 1',
  'Regime 2',
];

test('the text has no typed result', () => {
  const words = sources.chapters.flatMap(({ tree }) => descendants(tree)).filter(({ type }) => type === 'text');
  const rest = (text) => STATED.reduce((left, stated) => left.replaceAll(stated, ''), text.replace(DATES, ''));
  expect(words.flatMap(({ value }) => rest(value.replaceAll('\u00a0', ' ')).match(/.{0,20}\d.{0,20}/g) ?? [])).toEqual(
    [],
  );
});

test('every claim’s test is used', async () => {
  const used = sources.chapters.flatMap(({ tree }) => descendants(tree)).filter(({ name }) => name === 'Claim');
  expect([...new Set(used.map((claim) => attributesOf(claim).id))].sort()).toEqual(
    Object.keys(await loadClaims(sources)).sort(),
  );
});
