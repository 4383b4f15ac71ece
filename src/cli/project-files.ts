// What makes a report folder an Astro project. The texts are here because npm leaves dotfiles out of a package.
import { BUNDLED_NODES, pinned } from '../support/system/package.ts';
import { PACKAGE_FILE } from '../publication/generator-package.ts';

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const ASTRO_CONFIG = `import { defineConfig } from 'astro/config';
import capacityReport from 'capacity-report';

export default defineConfig({
  integrations: [capacityReport()],
});
`;

const WORKFLOW = `# Checks every push and pull request, and publishes the default branch.
# In the repository's settings, under Pages, set the source to GitHub Actions.
name: Report

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run check

  publish:
    needs: check
    if: github.event_name != 'pull_request' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm run build -- --site "$SITE" --base "$BASE/"
        env:
          SITE: \${{ steps.pages.outputs.origin }}
          BASE: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          # An edition's manifest lists its .nojekyll.
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;

/** A new project's files, by their paths, but for its content and its copy of the generator. */
export const PROJECT_FILES = {
  'package.json': json({
    private: true,
    type: 'module',
    scripts: { build: 'astro build', dev: 'astro dev', check: 'capacity-report check' },
    // Named here, or npm might choose older ones for an older Node, and pnpm would link neither command.
    dependencies: { ...pinned('@astrojs/mdx', 'astro'), 'capacity-report': `file:${PACKAGE_FILE}` },
    optionalDependencies: BUNDLED_NODES,
  }),
  'astro.config.mjs': ASTRO_CONFIG,
  'tsconfig.json': json({
    extends: 'astro/tsconfigs/strict',
    include: ['.astro/types.d.ts', '**/*'],
    exclude: ['dist', 'public'],
  }),
  '.github/workflows/report.yml': WORKFLOW,
  '.yarnrc.yml': '# If you use Yarn: a build needs a node_modules folder.\nnodeLinker: node-modules\n',
  '.gitignore': `/dist/\n/node_modules/\n/.astro/\n/.yarn/install-state.gz\n!/${PACKAGE_FILE}\n`,
  'public/.gitkeep': '',
};
