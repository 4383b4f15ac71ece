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
  'economics/study',
  'economics/paper',
  'economics/robustness',
  'economics/auction',
  'economics/scorecard',
  'economics/retired',
  'exhibits',
  'prose',
  'report/paper',
  'report/robustness',
  'report/auction',
  'report/scorecard',
  'report/live',
  'report/retired',
  'folder/reading',
  'folder/checking',
  'folder/publishing',
  'publication',
  'downloads',
  'site',
  'integration',
  'cli',
];
// These run in the browser too, so they may not touch files, Astro or the DOM.
const PORTABLE = ['support/*', 'economics/{model,study,paper,robustness,auction,scorecard}/**/*', 'report/live/**/*'];

/** Matches a relative import that leads into a layer, from another folder or from another part of the same one. */
function into(layer, from) {
  const [folder, part] = layer.split('/');
  // economics/ and report/ have parts of the same names, so a bare part's name means one of the importer's own folder.
  const path = part && from.startsWith(`${folder}/`) ? `(${folder}/)?${part}` : layer;
  return `^(\\.\\./)+${path}/`;
}

/** A layer's files. Those that lie loose in report/ may use any of its parts, and so go with the last. */
const filesOf = (layer) => [`src/${layer}/**/*.{ts,astro}`, ...(layer === 'report/retired' ? ['src/report/*.ts'] : [])];

const layering = LAYERS.slice(0, -1).map((layer, index) => ({
  files: filesOf(layer),
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: LAYERS.slice(index + 1).map((later) => ({
          regex: into(later, layer),
          message: `Imports run one way: ${LAYERS.join(' → ')}.`,
        })),
      },
    ],
  },
}));

const unlisted = {
  files: ['src/**/*.{ts,astro}'],
  ignores: LAYERS.flatMap(filesOf),
  rules: {
    'no-restricted-syntax': [
      'error',
      { selector: 'Program', message: 'Add this folder to LAYERS in eslint.config.js.' },
    ],
  },
};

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
  unlisted,
  portability,
);
