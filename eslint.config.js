import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from the folders before it. So may a part of a folder that is listed by its parts.
const LAYERS = [
  'support',
  'economics/calibration',
  'economics/model',
  'economics/analysis',
  'economics/auction',
  'exhibits',
  'prose',
  'report',
  'folder/reading',
  'folder/checking',
  'publication',
  'downloads',
  'site',
  'integration',
  'cli',
];
// These run in the browser too, so they may not touch files, Astro or the DOM.
const PORTABLE = ['support/*', 'economics/{model,analysis,auction}/**/*', 'report/live/**/*'];

/** Matches a relative import that leads into a layer, from another folder or from another part of the same one. */
const into = (layer) => `^(\\.\\./)+${layer.replace(/^(\w+\/)/, '($1)?')}/`;

const layering = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**/*.{ts,astro}`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: LAYERS.slice(index + 1).map((later) => ({
          regex: into(later),
          message: `Imports run one way: ${LAYERS.join(' → ')}.`,
        })),
      },
    ],
  },
}));

const portability = {
  files: PORTABLE.map((files) => `src/${files}.ts`),
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: '^(node:|astro)', message: 'This runs in the browser too.' }] },
    ],
    'no-restricted-globals': ['error', 'document', 'window', 'process'],
  },
};

export default defineConfig(
  { ignores: ['dist', 'public', '.astro', 'test/stored'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-properties': [
        'error',
        ...['toLocaleString', 'localeCompare'].map((property) => ({
          property,
          message: 'Output must not depend on the locale.',
        })),
      ],
    },
  },
  layering,
  portability,
);
