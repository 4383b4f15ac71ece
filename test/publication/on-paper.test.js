import { expect, test } from 'vitest';
import { onPaper } from '../../src/publication/on-paper.ts';
import { placedExhibits } from '../../src/publication/placed-exhibit.ts';
import { chapter, openDocx, printed, wordText } from '../helpers/printing.js';

const exhibit = (id) => `\n\n<Exhibit id="${id}" />\n\n`;
const table = (id) => ({
  id,
  title: `Title of ${id}.`,
  stub: 'Row',
  caption: ['A caption.'],
  assumptions: 'None.',
  credit: 'Ours.',
  calibrations: [],
  notes: [],
  replacedBy: id.startsWith('retired') ? 'in-chapter' : undefined,
  columns: [{ id: 'c', label: 'C' }],
  rows: [{ id: 'r', label: 'R', cells: { c: 'Words' } }],
});

const EXPECTED = {
  'in-chapter': 'printed',
  'in-foldout': 'printed',
  'in-site-only': 'site only',
  'in-online-chapter': 'site only',
  'in-hidden-tag': 'unknown',
  'in-no-chapter': 'printed',
  'lacking-its-need': 'printed',
  'front-and-online': 'printed',
  'front-for-site': 'printed',
  'front-for-site-and-online': 'site only',
  retired: 'site only',
  'retired-in-chapter': 'printed',
};

test('wherever a folder moves an exhibit, its page promises the Word file just if that has it', async () => {
  const text = [
    exhibit('in-chapter') + exhibit('retired-in-chapter'),
    `<Foldout title="More">${exhibit('in-foldout')}</Foldout>`,
    `<SiteOnly>${exhibit('in-site-only')}</SiteOnly>`,
    `<div hidden>${exhibit('in-hidden-tag')}</div>`,
    `<Only with="years">${exhibit('lacking-its-need')}</Only>`,
  ].join('\n\n');
  const online = ['in-online-chapter', 'front-and-online', 'front-for-site-and-online'].map(exhibit).join('');
  const forSite = `<SiteOnly>${exhibit('front-for-site')}${exhibit('front-for-site-and-online')}</SiteOnly>`;
  const files = {
    'content/index.mdx': chapter(exhibit('front-and-online') + forSite),
    'content/chapters/02-online.mdx': chapter(online, 'site_only: true\n'),
  };
  const { report, docx } = await printed(text, files, Object.keys(EXPECTED).map(table));
  const word = wordText(openDocx(await docx()).dom('document').documentElement);
  const said = Object.fromEntries(placedExhibits(report).map((own) => [own.id, onPaper(own, report.chapters)]));
  expect(said).toEqual(EXPECTED);
  for (const [id, place] of Object.entries(said))
    expect(word.includes(`Title of ${id}.`), id).toBe(place === 'printed');
});

test('the map of the paper’s exhibits says which ones a folder leaves out', async () => {
  const { page } = await printed(`<PaperMap />${exhibit('spillover')}`, {}, [table('spillover')]);
  const rows = [...page().querySelectorAll('tbody tr')].map((row) => row.lastChild.textContent);
  expect(rows.slice(5, 8)).toEqual(['Left out', 'Table\u00a01, in Chapter 1', 'Left out']);
});
