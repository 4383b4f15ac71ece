import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8 } from 'fflate';
import { expect, test, vi } from 'vitest';
import { builtSite, readJson, SITE_URL } from '../helpers/folders.js';
import { readPdf } from '../helpers/pdf.js';
import { printedParts } from '../helpers/printed-parts.js';
import { CHAPTER, chapter, elements, openDocx, printed, wordText } from '../helpers/printing.js';

const value = (parent, name) => elements(parent, name)[0]?.getAttribute('w:val');
const cell = (number) => ({ value: number, decimals: 1, unit: 'MW' });
const TABLE = {
  id: 'wide',
  title: 'Wide',
  stub: 'Case',
  caption: ['A caption.'],
  assumptions: 'None.',
  notes: [],
  columns: [
    { id: 'a', label: 'Shown', unit: 'MW', group: 'Both' },
    { id: 'b', label: 'Hidden', unit: 'MW', dataOnly: true },
  ],
  rows: [{ id: 'r', label: 'Row', group: 'Band', cells: { a: cell(1234.5), b: cell(999) } }],
};
const TEXT =
  '## Section\n\n### Part\n\nA note[^a] & <1 with $$x<y$$.\n\n<Exhibit id="wide" />\n\n[^a]: See [it](https://example.com/?a&b#c) ![Dot](dot.png).';
const docx = async () => (await printed(TEXT, {}, [TABLE])).docx();

test('headings have Word’s own styles, and the edition and address are on the cover and in the footer', async () => {
  const { dom, xml } = openDocx(await docx());
  const headings = elements(dom('document'), 'w:p').filter((own) => /^Heading/.test(value(own, 'w:pStyle')));
  expect(
    headings.map((own) => `${value(own, 'w:pStyle')} ${wordText(own).replace(/\s/g, ' ').trim()}`).slice(1, 4),
  ).toEqual(['Heading1 Chapter 1. One', 'Heading2 1.1 Section', 'Heading3 Part']);
  expect(xml('styles')).toMatch(/styleId="Heading2"><w:name w:val="heading 2"\/>.*?<w:outlineLvl w:val="1"\/>/);
  expect(wordText(dom('document'))).toMatch(new RegExp(`Edition first .*Address ${SITE_URL} .*Summary`));
  expect(wordText(dom('footer'))).toContain(`Edition first · f ${SITE_URL}`);
});

test('an exhibit is a table with a repeating header, and in both files it leaves out what is data only', async () => {
  const report = await printed(TEXT, {}, [TABLE]);
  const rows = elements(elements(openDocx(report.docx()).dom('document'), 'w:tbl').at(-1), 'w:tr');
  expect(rows.map((row) => [wordText(row).trim(), elements(row, 'w:tblHeader').length])).toEqual([
    ['MW', 1],
    ['Both', 1],
    ['Case Shown', 1],
    ['Band', 0],
    ['Row 1,234.5', 0],
  ]);
  expect((await readPdf(report.pdf())).text).toContain('MW Both Case Shown Band Row 1,234.5 Assumptions');
});

/** Each field as its code, whether it is locked, and its stored value. */
const fieldsOf = (xml) =>
  Array.from(
    xml.matchAll(/"begin"( w:fldLock="1")?\/>.*?> (\w+ .*?) <\/w:instrText>(.*?)"end"/g),
    ([, lock, code, runs]) => ({ code, locked: Boolean(lock), value: textOf(`${runs}>`) }),
  );
const textOf = (xml) => xml.replace(/<[^>]*>/g, '').replace(/\s/g, ' ');

test('captions and references are locked fields that hold our numbers', async () => {
  const references = ['wide', 'dot', 'sum', 'part', 'chapters/one'].map((id) => `<Ref to="${id}" />`).join(' ');
  const text = [
    `## Part {#part}\n\n${references} [that table](#wide)`,
    '<Exhibit id="wide" />',
    '<Figure id="dot" title="A dot">\n![Dot](dot.png)\n</Figure>',
    '<Equation id="sum">\n$$\na + b\n$$\n</Equation>',
  ];
  const front = { 'content/index.mdx': '---\ntitle: About\n---\n\n<Exhibit id="wide" />\n' };
  const xml = openDocx((await printed(text.join('\n\n'), front, [TABLE])).docx()).xml('document');
  const fields = fieldsOf(xml).filter(({ code }) => !code.startsWith('TOC'));
  expect(fields.filter(({ locked }) => !locked)).toEqual([]);
  const { SEQ, REF } = Object.groupBy(fields, ({ code }) => code.split(' ')[0]);
  expect(SEQ.map(({ code, value }) => [code, value])).toEqual(
    ['Table', 'Figure', 'Equation'].map((series) => [`SEQ ${series} \\* ARABIC \\r 1`, '1']),
  );
  expect(REF.map(({ value }) => value)).toEqual(['Table 1', 'Figure 1', '1', '1.1', 'Chapter 1']);
  for (const { code, value } of REF) {
    const [, marked] = new RegExp(`w:name="${code.split(' ')[1]}"/>(.*?)<w:bookmarkEnd`).exec(xml);
    expect(textOf(marked.replace(/<w:instrText.*?<\/w:instrText>/, ''))).toBe(value);
  }
  expect(xml).toMatch(/<w:hyperlink w:anchor="\w+"><w:r><w:t [^>]*>that table/);
});

test('the contents find a part by its outline level, which no locale changes', async () => {
  const report = await printed('', { [CHAPTER]: chapter('Words.', 'part: The first part\n') });
  const { xml } = openDocx(report.docx());
  expect(fieldsOf(xml('document'))[0].code).toBe('TOC \\o "1-2" \\h \\u');
  expect(/styleId="Part">.*?<\/w:style>/.exec(xml('styles'))[0]).toContain('<w:outlineLvl w:val="0"/>');
});

test('a footnote that paper leaves out takes a letter, so the others have one count in all three formats', async () => {
  const report = await printed(
    'One[^a]\n\n<Links label="More">\n\n[Here](/)[^site] [There](/)[^b]\n\n</Links>\n\nTwo[^c] three[^b]\n\n' +
      '[^a]: Ant.\n[^site]: Unprinted.\n[^b]: Bee.\n[^c]: Cat.',
    {
      'content/chapters/02-two.mdx': chapter('Aside[^a]\n\n[^a]: Unprinted.', 'site_only: true\n'),
      'content/chapters/03-three.mdx': chapter('Four[^a]\n\n[^a]: Dog.'),
    },
  );
  const marks = (page) => Array.from(report.page(page).querySelectorAll('.note-mark'), (mark) => mark.textContent);
  expect([1, 2, 3].map(marks)).toEqual([['1', 'a', '3', '2', '3'], ['a'], ['4']]);
  expect((await readPdf(report.pdf())).text.replaceAll(' ', '')).toMatch(/One1Two2three31Ant\.2Cat\.3Bee\..*Four44Dog/);
  const notes = elements(openDocx(report.docx()).dom('footnotes'), 'w:footnote').slice(2);
  expect(notes.map((note) => note.getAttribute('w:id') + wordText(note).trim()).join('')).toBe('1Ant.2Cat.3Bee.4Dog.');
});

test('the same inputs give the same bytes, whatever the day and the time zone', async () => {
  const first = await docx();
  vi.stubEnv('TZ', 'Asia/Tokyo');
  vi.setSystemTime(new Date('2031-05-05'));
  const second = await docx();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  expect(Buffer.compare(first, second)).toBe(0);
});

test('every style, picture, link and footnote that the text names is in the file', async () => {
  const { files, xml } = openDocx(await docx());
  for (const part of ['document', 'footnotes']) {
    const relations = strFromU8(files[`word/_rels/${part}.xml.rels`]);
    for (const id of xml(part).match(/(?<= r:\w+=")\w+/g)) expect(relations).toContain(`Id="${id}"`);
    for (const [, target] of relations.matchAll(/Target="([^"]+)"\/>/g))
      expect(Object.keys(files)).toContain(`word/${target}`);
    for (const style of xml(part).match(/(?<=Style w:val=")\w+/g))
      expect(xml('styles')).toContain(`w:styleId="${style}"`);
    expect(xml(part)).not.toMatch(/undefined|NaN|&(?!\w+;|#)/);
  }
  for (const id of xml('document').match(/(?<=footnoteReference [^>]*w:id=")\d+/g))
    expect(xml('footnotes')).toContain(`<w:footnote w:id="${id}">`);
});

test.skipIf(process.env.NO_SITE)(
  'the site’s report.docx has every printed exhibit and tested sentence, and figures with alt text',
  () => {
    const document = openDocx(readFileSync(join(builtSite(), 'report.docx'))).dom('document');
    const { titles, sentences } = printedParts();
    const squeezed = (text) => text.replace(/\s/g, '');
    const text = squeezed(wordText(document));
    // A claim's text has its math as LaTeX.
    const plain = sentences.filter((sentence) => !/[\\_^]/.test(sentence));
    expect([...titles, ...plain].filter((part) => !text.includes(squeezed(part)))).toEqual([]);
    const { title, caption } = readJson(builtSite(), 'figures/model-structure.json');
    expect(elements(document, 'wp:docPr').map((own) => own.getAttribute('descr'))).toContain(`${title}. ${caption}`);
  },
);
