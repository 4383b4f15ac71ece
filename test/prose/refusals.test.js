// A mistake stops a build. What only could not be printed or frozen stops a release.
import { expect, test } from 'vitest';
import { problemsOf } from '../helpers/model.js';
import { CHAPTER, chapter, checked, FIRST_LINE, PNG, printed, SVG } from '../helpers/printing.js';

const FILES = {
  'content/chapters/cut.png': PNG.subarray(0, 50),
  'content/chapters/text.png': 'not a picture',
  'content/chapters/html.svg': SVG.replace('<rect', '<foreignObject/><rect'),
  'content/chapters/open.svg': SVG.replace('</svg>', ''),
};

function expectOnly(problems, message, below) {
  expect(problems.map(({ place }) => place)).toEqual([`${CHAPTER}:${FIRST_LINE + below}`]);
  expect(`${problems[0].cause} ${problems[0].fix}`).toContain(message);
}

test.each([
  ['~ <1\n\n$$ a\nb $$\n\nMore.', 'never closed', 2],
  ['<!-- a\nb -->\n\n<b>Never closed.', 'not valid MDX', 3],
  ['So $$\\frac{1$$ here.', 'Bad LaTeX'],
  ['So $\\theta$ here.', 'not marked as math'],
  ['<Name of="a">lost words</Name>', 'would not print'],
  ['<Valeu of="x" />', 'Did you mean Value?'],
  ['<Cite id="nobody" />', 'references.yaml'],
  ['<Cite id="doe doe" page="3" />', 'belongs to one work'],
  ['<Term id="jargon">jargon</Term>', 'glossary.yaml'],
  ['<Claim id="untested">So.</Claim>', 'no test in content/claims.ts'],
  ['<Exhibit id="nothing" />', 'There is no exhibit'],
  ['## A {#a}\n\n## B {#a}', 'already in use', 2],
  ['<Figure id="f" title="T">\nWords only.\n</Figure>', 'holds no picture'],
  ['<Figure id="f">\n![a](dot.png)\n</Figure>', 'lacks its "title"'],
  ['<Aside>Words.</Aside>', 'needs an import'],
  ['<Exhibit id={name} />', 'computed attribute'],
  ['So {1 +} here.', 'not valid MDX'],
])('%j is refused with its line and a fix', (text, message, below = 0) => {
  expectOnly(
    problemsOf(() => checked(text, FILES)),
    message,
    below,
  );
});

test.each([
  ['[a](/chapters/nope/)', 'nothing at /chapters/nope/'],
  ['[b](/chapters/one/#nope)', 'no anchor "nope"'],
  ['[b](#nope)', 'no anchor "nope"'],
  ['[b](/glossary/#rnt)', 'Did you mean rent?'],
  ['[c](www.example.org)', 'write https://www.example.org'],
  ['[c]()', 'no address'],
  ['<a href="/absent.pdf">c</a>', 'goes in public/'],
  ['[c](javascript:alert(1))', 'cannot lead to'],
  ['<a href=" JaVaScript:x">c</a>', 'cannot lead to'],
  ['A note\nat https://x.org here.[^lost]', 'has no text', 1],
  ['A[^a]\n\n[^a]: One.\n[^a]: Two.', 'defined twice', 3],
  ['![d](/img/absent.png)', 'no picture at public/img/absent.png'],
  ['![d](Dot.png)', 'Capitals matter'],
  ['![d](../../../outside.png)', 'no picture at'],
  ['![d](https://example.org/a.png)', 'Save a copy'],
  ['![d](cut.png)', 'is damaged'],
  ['![d](open.svg)', 'is damaged'],
  ['![d](text.png)', 'is not a PNG'],
  ['![d](html.svg)', 'plain SVG'],
  ['<meta http-equiv="refresh" content="0">', '<meta> cannot be printed'],
  ['<iframe src="https://example.org"></iframe>', 'Link to it'],
  ['<ol reversed><li>a</li></ol>', 'numbered otherwise'],
  ['<ol>\n<li value="3">a</li>\n</ol>', 'numbered otherwise', 1],
  ['<ul>loose<li>a</li></ul>', 'not a <li>'],
  ['| a |\n|---|\n| 1 |\n| 2 | 3 |', 'has 2 cells', 3],
  ['| a |\n|---|\n| <div>\n\nb\n\n</div> c', 'closes outside'],
  ['A[^a]\n\n[^a]: ## A heading', 'cannot stand in a footnote', 2],
  [`${'> '.repeat(10)}Deep.`, 'nested too deeply'],
  ['<OneOf id="p"><Claim id="yes">Fine.</Claim><Claim id="no">[Never](/taken/).</Claim></OneOf>', 'is dead'],
])('%j prints in a draft, and keeps it from release with its line and a fix', async (text, message, below = 0) => {
  const report = await printed(text, FILES);
  expectOnly(report.releaseBlockers, message, below);
  expect([report.pdf().length > 0, report.docx().length > 0]).toEqual([true, true]);
  expect(report.page().querySelector('[href*="script:" i]')).toBeNull();
});

test('what has moved must be somewhere, and keeps its anchor', () => {
  const files = (id) => ({
    [CHAPTER]: chapter('[Old](#gone)', `moved: [${id}]\n`),
    'content/appendices/01-a.mdx': chapter('## Gone'),
  });
  expect(checked('', files('gone')).report.outline.anchors['chapters/one/']).toEqual(['gone']);
  expect(problemsOf(() => checked('', files('nowhere')))[0]).toMatchObject({ place: `${CHAPTER}:3`, key: 'moved' });
});

test('an edition, which cannot be corrected, still opens with what would now be refused', async () => {
  const manifest = JSON.stringify({ generator: { name: 'capacity-report' } });
  const report = await printed('[a](/nope/) ![b](/absent.png) ![c](/here.png) <blink>d</blink>', {
    'manifest.json': manifest,
    'here.png': PNG,
  });
  expect([report.page().textContent.trim(), report.releaseBlockers]).toEqual(['a   d', []]);
  expect(report.sources.pictures.map(({ path }) => path)).toEqual(['here.png']);
});

test.each([
  ['1. Costs\n   a. of capacity\n   b. of energy', 'a. of capacity'],
  ['- Zones\n  (i) in the east\n  (ii) in the west', '(i) in the east'],
  ['A. Granted\nB. Denied', 'B. Denied'],
  ['> We ask for\n> • a stay', '• a stay'],
])('%j was typed as a list, and gets a warning', (text, line) => {
  expectOnly(checked(text).sources.warnings, `"${line}" starts no list`, 0);
});

test.each(['See Hope\nv. FPC.', 'As told by\nA. Smith and\nothers.', 'a. One\\\nb. Two', 'a. One\n\nb. Two'])(
  '%j prints as it was meant, and gets none',
  (text) => expect(checked(text).sources.warnings).toEqual([]),
);
