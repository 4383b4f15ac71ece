import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from the folders before it.
const LAYERS = [
  'basics',
  'yaml',
  'platform',
  'calibration',
  'model',
  'analysis',
  'exhibits',
  'live-views',
  'built-in',
  'prose',
  'replication',
  'report-folder',
  'assessment',
  'comparison',
  'editions',
  'citations',
  'site-data',
  'downloads',
  'browser-scripts',
  'components',
  'layouts',
  'pages',
  'integration',
  'cli',
];
// These run in the browser too, so they may not touch files, Astro or the DOM.
const PORTABLE = ['basics', 'model', 'analysis', 'live-views'];

const layering = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1);
  const portable = PORTABLE.includes(layer);
  const patterns = [
    later.length > 0 && {
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `Imports run one way: ${LAYERS.join(' → ')}.`,
    },
    portable && { regex: '^(node:|astro)', message: `${layer}/ also runs in the browser.` },
  ].filter(Boolean);
  return {
    files: [`src/${layer}/**/*.{ts,astro}`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(portable ? ['document', 'window', 'process'] : [])],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'public', '.astro', 'test/editions/version-1.0'] },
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
);
