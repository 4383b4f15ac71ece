import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { withoutComments } from '../../../src/folder/reading/comments.ts';

const FRONT = '---\ntitle: A\n---\n\n';

test.each([
  [
    'a.yaml',
    '# X\na: 1 # X\nb: "c # d"\ne: |\n  # kept\nf: [1, # X\n  2]\n',
    'a: 1\nb: "c # d"\ne: |\n  # kept\nf: [1,\n  2]\n',
  ],
  ['a.yaml', '# yaml-language-server: $schema=./a.json\na: 1\n'],
  [
    'a.ts',
    '/** X */\nconst é = "// kept"; // X\nlet b: /* X */ 1 = `/* kept */`;\n',
    'const é = "// kept";\nlet b:   1 = `/* kept */`;\n',
  ],
  [
    'a.jsx',
    '/** @jsxImportSource preact */\nexport default <a href="//kept">{/* X */}</a>;',
    '/** @jsxImportSource preact */\nexport default <a href="//kept">{ }</a>;',
  ],
  ['a.css', '/* X */\na { content: "/* kept */" }', 'a { content: "/* kept */" }'],
  [
    'a.astro',
    '---\n// X\nconst a = 1;\n---\n<!-- X --><b>{/* X */}{a}</b>\n{a && (\n  // X\n  <i />\n)}<script>a(); // X\n</script>',
    '---\nconst a = 1;\n---\n<b>{a}</b>\n{a && (\n  \n  <i />\n)}<script>a();\n</script>',
  ],
  [
    'a.mdx',
    '---\n# X\ntitle: A\n---\n\n{/* X\n\nX */}\n\nOne <!-- X --> two{/* X */}.\n\n[//]: # (X)\n\nEnd.\n',
    `${FRONT}One two.\n\nEnd.\n`,
  ],
  [
    'a.mdx',
    `${FRONT}export const a = 1; // X\n\n{a /* X */} \`{/* kept */}\`\n`,
    `${FRONT}export const a = 1;\n\n{a  } \`{/* kept */}\`\n`,
  ],
  ['a.mdx', `${FRONT}- a\n\n<!-- X -->\n\n- b\n`, `${FRONT}- a\n\n{/**/}\n\n- b\n`],
])('%s %j loses its comments and nothing else', (file, text, expected = text) => {
  expect([withoutComments(text, file), withoutComments(expected, file)]).toEqual([expected, expected]);
});

test('any YAML means the same without its comments', () => {
  const values = [
    '1',
    'a#b',
    '"c # d"',
    "'# e'",
    '[1, 2]',
    '{ f: g }',
    '>\n  # h\n  i',
    '\n  - j\n  # X\n  - k',
    'l\n  m',
  ];
  const entry = fc.tuple(fc.constantFrom('', '# X\n'), fc.constantFrom(...values), fc.boolean());
  const property = fc.property(fc.array(entry), fc.constantFrom('\n', '\r\n'), (entries, newline) => {
    const lines = entries.map(
      ([before, value, after], i) => `${before}k${i}: ${value}${after && value[0] !== '>' ? ' # X' : ''}\n`,
    );
    const text = lines.join('').replaceAll('\n', newline);
    const published = withoutComments(text, 'a.yaml');
    expect([parse(published), published.includes('X')]).toEqual([parse(text), false]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
