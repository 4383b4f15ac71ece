// What a browser turns or scrolls has to be made to fit on paper.
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { readPdf } from '../helpers/pdf.js';
import { elements, openDocx, printed } from '../helpers/printing.js';

/** A picture that is stored 80 by 40 with its left half black. */
const photograph = (orientation, format = 'jpeg') =>
  sharp({ create: { width: 40, height: 40, channels: 3, background: 'black' } })
    .extend({ right: 40, background: 'white' })
    .withMetadata({ orientation })
    .toFormat(format)
    .toBuffer();

test.each([
  [6, '![a](a.jpg)', [40, 80], 'black'],
  [8, 'A note.[^a]\n\n[^a]: ![a](a.jpg)', [40, 80], 'white'],
  [3, '| a |\n|-|\n| ![a](a.jpg) |', [80, 40], 'white'],
  [1, '![a](a.jpg)', [80, 40], 'black'],
  [8, '![a](a.png)', [40, 80], 'white'],
  [3, '![a](a.png)', [80, 40], 'white'],
  // A browser does not turn a WebP.
  [8, '![a](a.webp)', [80, 40], 'black'],
])('with orientation %i, %j is in Word as a browser shows it', async (orientation, text, size, corner) => {
  const [name, ending] = /a\.(\w+)/.exec(text);
  const report = await printed(text, { [`content/chapters/${name}`]: await photograph(orientation, ending) });
  const { files, dom } = openDocx(report.docx());
  const [path, bytes] = Object.entries(files).find(([own]) => own.startsWith('word/media/'));
  const [stored, format] = [sharp(bytes), ending === 'jpg' ? 'jpeg' : 'png'];
  expect([path.split('.').at(-1), (await stored.metadata()).format]).toEqual([format, format]);
  const { data, info } = await stored.clone().raw().toBuffer({ resolveWithObject: true });
  expect([[info.width, info.height], data[0] < 128 ? 'black' : 'white']).toEqual([size, corner]);
  expect((await stored.metadata()).orientation ?? 1).toBe(1);
  const [frame] = ['document', 'footnotes'].flatMap((part) => elements(dom(part), 'wp:extent'));
  expect(frame.getAttribute('cx') / frame.getAttribute('cy')).toBeCloseTo(size[0] / size[1]);
});

test('so is a logo', async () => {
  const { files } = openDocx(
    (
      await printed('', {
        'content/report.yaml': 'title: Title\npublisher: Publisher\nlogo: logo.jpg\n',
        'content/logo.jpg': await photograph(6),
      })
    ).docx(),
  );
  const [, stored] = Object.entries(files).find(([name]) => name.endsWith('.jpeg'));
  expect(await sharp(stored).metadata()).toMatchObject({ width: 40, height: 80 });
});

const written = (count) => ['Zone', '-', '1,234,567'].map((cell) => `|${` ${cell} |`.repeat(count)}`).join('\n');
function computed(count) {
  const columns = Array.from({ length: count }, (_, c) => ({ id: `c${c}`, label: 'MW' }));
  const cells = Object.fromEntries(columns.map(({ id }) => [id, { value: 1234567, decimals: 0, unit: 'MW' }]));
  const about = { id: 'wide', title: 'Wide', stub: 'Zone', caption: [], assumptions: '', notes: [] };
  return { ...about, columns, rows: [{ id: 'r', label: 'DOM', cells }] };
}

test.each([
  [written(8), [], []],
  [written(15), [], [/that starts "Zone \| Zone.* has 15 columns.* about 5 pt/]],
  ['<Exhibit id="wide" />', [computed(8)], []],
  ['<Exhibit id="wide" />', [computed(18)], [/The table wide has 19 columns/]],
])('a table gets a warning if its type would be too small to read (%#)', async (text, tables, causes) => {
  const { warnings } = await printed(text, {}, tables);
  expect(warnings.map(({ cause }) => cause)).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test('a fold-out’s title is never the last line of a page', async () => {
  const box = (i) => `<Foldout title="Title ${i}">\n\n- Item ${i}\n\n</Foldout>\n\n${'Words.\n\n'.repeat(i % 3)}`;
  const report = await printed(Array.from({ length: 120 }, (_, i) => box(i)).join(''));
  const { texts } = await readPdf(report.pdf());
  const numbers = (word) => texts.map((text) => text.match(new RegExp(`(?<=${word} )\\d+`, 'g')));
  expect(numbers('Title')).toEqual(numbers('Item'));
  expect(openDocx(report.docx()).xml('document')).toMatch(/<w:keepNext\/>((?!<\/w:p>).)*Title 0/);
});
