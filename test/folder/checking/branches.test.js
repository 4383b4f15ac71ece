import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { assess } from '../../../src/folder/checking/assess.ts';
import { compare } from '../../../src/publication/changes/comparison.ts';
import { versionOf } from '../../../src/publication/changes/version.ts';
import { snapshotOf } from '../../../src/publication/changes/snapshot.ts';
import { textOf } from '../../../src/prose/syntax.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { cli, reportFolder } from '../../helpers/folders.js';
import { solver } from '../../helpers/model.js';

const remembering = solvingOnce(solver);
const SURPLUS = ['markets.A.existing_capacity=106%'];
const GAIN = 'gains/sigma-@severe/mandate';
const PASSAGE = `Before.
<OneOf id="sign">
<Claim id="gains">Good: it <Effect of="${GAIN}" />.</Claim>
<Claim id="loses">Bad: it <Effect of="${GAIN}" on="the score" />.</Claim>
</OneOf>
After.`;

/** A folder whose only text is this front page. */
function folderWith(text) {
  const root = reportFolder();
  for (const name of ['chapters', 'appendices', 'advice.mdx', 'news.mdx', 'utility.mdx', 'zone-homes.csv'])
    rmSync(join(root, 'content', name), { recursive: true });
  writeFileSync(join(root, 'content/opening.mdx'), '---\ntitle: Summary\n---\n');
  writeFileSync(join(root, 'content/index.mdx'), `---\ntitle: Test\n---\n\n${text}\n`);
  const claims = `{ gains: ({ at }) => at('${GAIN}') > 0, loses: ({ at }) => at('${GAIN}') < 0, always: () => true }`;
  writeFileSync(join(root, 'content/claims.ts'), `export default ${claims};\n`);
  return root;
}

async function assessed(root, set) {
  const sources = readSources({ root, set });
  const report = await assess(sources, remembering);
  const printed = textOf(report.chapters[1].tree).replace(/\s+/g, ' ');
  return { ...report, printed, version: versionOf(snapshotOf(sources, report)) };
}

test('the wording that holds is printed, in its paragraph, and a comparison shows it change', async () => {
  const root = folderWith(PASSAGE);
  const [short, surplus] = [await assessed(root), await assessed(root, SURPLUS)];
  expect([short.printed, surplus.printed]).toEqual(['Before. Good: it . After.', 'Before. Bad: it . After.']);
  expect(short.chapters[1].tree.children.filter(({ type }) => type === 'paragraph')).toHaveLength(1);
  const { passages, claims } = compare(short.version, surplus.version);
  expect(claims).toEqual([]);
  expect(passages).toMatchObject([
    {
      id: 'sign',
      line: 8,
      before: 'Good: it raises welfare by $39\u00a0million a month.',
      after: expect.stringMatching(/^Bad: it lowers the score by \$\d+/),
    },
  ]);
});

test('a passage with no true wording fails as a claim does, and check lists the branches', async () => {
  const root = folderWith(PASSAGE);
  const idle = await cli(['check', '--root', root, '--branches', '--set', 'equipment_supply=1000 GW']);
  expect(idle.status).toBe(1);
  expect(idle.stdout).toContain('sign: no wording holds');
  expect(idle.stdout).toContain('content/index.mdx:7  sign no longer holds in any of its wordings: gains, loses.');
  expect((await cli(['check', '--root', root, '--branches'])).stdout).toContain(
    'content/index.mdx:7  sign: gains (1 of 2)',
  );
});

test('a wording that needs a missing number is passed over, and elsewhere the number is flagged', async () => {
  const missing = 'σ = <Value of="thresholds/entry-ends-a/reverses" />';
  const { claims, warnings } = await assessed(
    folderWith(
      `<OneOf id="p">\n<Claim id="gains">${missing}</Claim>\n<Claim id="always">Never.</Claim>\n</OneOf>\n\n<Claim id="gains">${missing}</Claim>`,
    ),
  );
  expect(claims.map(({ text }) => text)).toEqual(['Never.', 'σ = [no such value]']);
  expect(warnings).toMatchObject([{ place: 'content/index.mdx:10' }]);
});

test('passages nest, and can hold whole paragraphs', async () => {
  const block = `<OneOf id="outer">\n<Claim id="loses">\nNo.\n</Claim>\n<Claim id="always">\nFirst.\n\n${PASSAGE}\n</Claim>\n</OneOf>`;
  const { claims, printed } = await assessed(folderWith(block));
  expect(claims.map(({ passage, id }) => `${passage} ${id}`)).toEqual(['outer always', 'sign gains']);
  expect(printed).not.toMatch(/No\.|Bad/);
});

test.each([
  [
    'a mistake in a wording that is not taken',
    PASSAGE.replace('Bad:', '<Value of="gains/nowhere/mandate" />'),
    /index.mdx:8 .*no result/,
  ],
  ['stray words', PASSAGE.replace('</OneOf>', 'Stray.\n</OneOf>'), /index.mdx:6 .*not a <Claim>/],
  [
    'an exhibit in a wording',
    '<OneOf id="p">\n<Claim id="always">\n<Exhibit id="gains" />\n</Claim>\n</OneOf>',
    /would come and go/,
  ],
  ['an unknown need', '<Only with="year">\n\nText.\n\n</Only>', /index.mdx:5 .*cannot need "year"[^]*years/],
])('%s is refused', async (_, text, message) => {
  await expect(assessed(folderWith(text))).rejects.toThrow(message);
});

test('without years, the text and the exhibits that need them are left out', async () => {
  const root = folderWith(
    'A <Only with="years">year, <Year of="latest" />,</Only><Only without="years">calibration</Only> here.',
  );
  const full = await assessed(root);
  rmSync(join(root, 'content/years'), { recursive: true });
  const bare = await assessed(root);
  expect([full.printed, bare.printed]).toEqual(['A year, , here.', 'A calibration here.']);
  expect([full, bare].map(({ tables }) => tables.some(({ id }) => id === 'auctions'))).toEqual([true, false]);
  expect(compare(bare.version, full.version).inputs.map(({ key }) => key)).toContain('years.2027-28');
});
