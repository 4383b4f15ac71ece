// Chapters are drawn from the Markdown grammar. Each word is numbered as it is written, so the generator knows the order.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPdf } from '../helpers/pdf.js';
import { elements, openDocx, printed, wordText } from '../helpers/printing.js';

const COMPONENTS = {
  'src/Said.astro': '<span class="said">{Astro.props.words} <slot /></span>',
  'src/Aside.astro': '<aside><strong>{Astro.props.title}</strong><p hidden>w9999x</p><slot /></aside>',
};
const CODE = `import Aside from '../../src/Aside.astro';
import Said from '../../src/Said.astro';
export const same = (word) => word;
export const Marked = ({ children }) => <mark>{children}</mark>;`;

// In a template, @ is a word, ¤ a word that must not print, and § a mark for a new footnote.
const LEAVES = [
  ...[
    '@',
    '@ @',
    '@\\*',
    '(~@)',
    '@~@',
    '<1 @',
    '@ < @',
    '$5 @',
    '"@"',
    '@ &amp; @',
    '@ \\{#\\}',
    '`@ <b> ~`',
    '@{/* ¤ */}',
    '@<!-- ¤ -->',
  ],
  ...[
    '$$\\text{@}^2$$',
    '$$\\frac{\\text{@}}{\\text{@}}$$',
    '@<br>@',
    '@§',
    '@[^again]',
    '![¤](dot.png) @',
    '<Term id="rent">@</Term>',
  ],
  ...['@ <Cite id="doe" page="3" />', '<https://example.org/@>', '<Name of="a" /> @'],
  ...[
    '@ {same("@")}',
    '@ {1 < 2 && <em>@</em>}',
    '@ {2 < 1 && "¤"} @',
    '@ {[`@`, `@`].join(" ~ ")}',
    '@ <Said words={same("@")} />',
  ],
];
const WRAPS = [
  ...[
    '*@ % @*',
    '__@ % @__',
    '~~@ % @~~',
    '<sup>%</sup>',
    '<del>%</del>',
    '<span class="x">%</span>',
    '<Claim id="yes">%</Claim>',
    '<Claim id="no">%</Claim>',
    '@ <Said words="@">%</Said>',
    '@ <Marked>%</Marked>',
  ],
  ...[
    '<OneOf id="p"><Claim id="no">¤</Claim> <Claim id="also">%</Claim></OneOf>',
    '<Only with="years">¤</Only><Only without="years">%</Only>',
  ],
];
const LINKS = [
  '[@](https://example.org/)',
  '[@][site]',
  '[*@*](#end)',
  '[@](/glossary/#rent)',
  '<a href="/explore/">@</a>',
];

const pick = (list) => fc.constantFrom(...list);
const leaf = pick([...LEAVES, ...LINKS]);
const wrapped = fc
  .tuple(fc.uniqueArray(pick(WRAPS), { maxLength: 2 }), leaf)
  .map(([wraps, inner]) => wraps.reduce((text, wrap) => wrap.replace('%', () => text), inner));
const line = fc.array(wrapped, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));
const plainLine = fc.array(leaf, { minLength: 1, maxLength: 2 }).map((parts) => `@ ${parts.join(' ')}`);
const indent = (text, first, rest = ' '.repeat(first.length)) => first + text.replaceAll('\n', `\n${rest}`);

const table = fc.integer({ min: 1, max: 5 }).chain((columns) =>
  fc
    .tuple(
      fc.array(pick([':--', '--:', ':-:', '---']), { minLength: columns, maxLength: columns }),
      fc.array(fc.array(fc.oneof(plainLine, fc.constant('')), { minLength: 1, maxLength: columns }), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([aligns, rows]) =>
      [aligns.map(() => '@'), aligns, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    ),
);
const { block } = fc.letrec((tie) => {
  const blocks = fc.array(tie('block'), { minLength: 1, maxLength: 2 }).map((own) => own.join('\n\n@\n\n'));
  const item = fc
    .tuple(plainLine, fc.option(tie('block'), { nil: '' }))
    .map((parts) => parts.filter(Boolean).join('\n\n'));
  const items = fc.array(item, { minLength: 1, maxLength: 3 });
  return {
    block: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'block' },
      fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n')),
      pick([
        '```js\n@ < {@}\n\n  @\n```',
        '~~~\n@\n~~~',
        '$$\n\\text{@} = \\text{@}\n$$',
        '@\n\n***',
        'import @\nexport @',
        '@  \n@\\\n@',
      ]),
      pick([
        '<ul><li>@</li><li>@</li></ul>',
        '<table><tr><th colspan="2">@</th></tr><tr><td>@</td><td>@</td></tr></table>',
        '<dl><dt>@</dt><dd>@</dd></dl>',
        '<ul>{["@", "@"].map((word) => <li>{word}</li>)}</ul>',
      ]),
      table,
      blocks.map((text) => indent(text, '> ', '> ')),
      fc
        .tuple(pick(['- ', '* ', '- [x] ', '- [ ] ']), items)
        .map(([mark, own]) => own.map((text) => indent(text, mark, '  ')).join('\n')),
      // № marks a number that every format must show.
      fc
        .tuple(fc.integer({ min: 0, max: 11 }), items)
        .map(([start, own]) => own.map((text, i) => indent(`№${start + i}№${text}`, `${start + i}. `)).join('\n')),
      fc
        .tuple(pick(['Claim id="yes"', 'Claim id="no"', 'div', 'blockquote', 'Aside title="@"']), blocks)
        .map(([tag, text]) => `<${tag}>\n\n${text}\n\n</${tag.split(' ')[0]}>`),
    ),
  };
});
const section = fc.oneof(
  { weight: 6, arbitrary: block },
  fc.tuple(pick(['## ', '### ', '#### ']), plainLine).map((parts) => parts.join('')),
  pick(['@\n---', '@\n\n    @ <{@}\n      @']),
  table.map((text) => `<Table id="t¤" title="@">\n@\n\n${text}\n\n@\n</Table>`),
);

/** A chapter from its template, with the words and list numbers that its text and its footnotes must show. */
function written(sections) {
  const [body, notes] = [[], []];
  let [count, definitions] = [100, ''];
  const word = (list, letter) => list[list.push(`${letter}${count++}x`) - 1];
  const text = ['@[^again]', ...sections, '## @ {#end}']
    .join('\n\n@\n\n')
    .replace(/№(\d+)№|\[\^again\]|[@¤§]/g, (mark, number) => {
      if (number) body.push(`${number}.`);
      if (number) return '';
      if (mark === '@') return word(body, 'w');
      if (mark === '¤') return word([], 'w');
      if (mark !== '§' && notes.length > 0) return mark;
      const label = mark === '§' ? `n${count}` : 'again';
      definitions += `\n\n[^${label}]: ${word(notes, 'n')} *${word(notes, 'n')}*`;
      return `[^${label}]`;
    });
  return { text: `${CODE}\n\n${text}${definitions}\n\n[site]: https://example.org/`, body, notes };
}

/** The words and list numbers in a text. A table's header may repeat on a new page, so a word counts once. */
function found(text) {
  const seen = new Set();
  const tokens = (
    text.replace(/\s/g, (_, at) => (/[\d.]/.test(text[at - 1]) ? ' ' : '')).match(/[wn]\d{3,4} ?x|\d+\.(?= w\d)/g) ?? []
  ).map((own) => own.replace(' ', ''));
  const fresh = tokens.filter((token) => token.endsWith('.') || (!seen.has(token) && seen.add(token)));
  return { body: fresh.filter((token) => token[0] !== 'n'), notes: fresh.filter((token) => token[0] === 'n') };
}

function onPage(main) {
  for (const hidden of main.querySelectorAll('.katex-mathml, [hidden]')) hidden.remove();
  for (const list of main.querySelectorAll('ol'))
    if (!list.closest('.footnotes'))
      [...list.children].forEach((item, i) => item.prepend(` ${Number(list.getAttribute('start') ?? 1) + i}. `));
  // KaTeX stacks a fraction from the bottom up.
  for (const stack of main.querySelectorAll('.mfrac .vlist')) stack.append(...[...stack.children].reverse());
  return main.textContent;
}

function inWord(bytes) {
  const { dom } = openDocx(bytes);
  const levels = elements(dom('numbering'), 'w:abstractNum').map((list) => elements(list, 'w:lvl')[0]);
  const value = (parent, name) => elements(parent, name)[0]?.getAttribute('w:val');
  const next = levels.map((level) => (value(level, 'w:numFmt') === 'decimal' ? Number(value(level, 'w:start')) : NaN));
  const paragraphs = [...elements(dom('document'), 'w:p'), ...elements(dom('footnotes'), 'w:p')].filter(
    (own) => !value(own, 'w:pStyle').startsWith('TOC'),
  );
  return paragraphs
    .map((own) => {
      const number = next[value(own, 'w:numId') - 1]++;
      return (Number.isNaN(number) ? '' : ` ${number}. `) + wordText(own);
    })
    .join('');
}

test('the page, the PDF and the Word file have the words and numbers that were written, in order', async () => {
  const property = fc.asyncProperty(fc.array(section, { minLength: 2, maxLength: 10 }), async (sections) => {
    const { text, ...expected } = written(sections);
    const report = await printed(text, COMPONENTS);
    expect(found(onPage(report.page())), text).toEqual(expected);
    const { texts } = await readPdf(report.pdf());
    expect(found(texts.slice(texts.findIndex((own) => own.startsWith('Chapter 1 One'))).join(' ')), text).toEqual(
      expected,
    );
    expect(found(inWord(report.docx())), text).toEqual(expected);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 12), numRuns: Number(process.env.RUNS ?? 60) });
});
