// The one list of the site's addresses. Menus, downloads, the sitemap and the check of links all follow from it.
import { zonedHomes } from '../economics/auction/homes.ts';
import type { Context } from '../prose/inline.ts';
import type { SiteAddresses } from '../prose/links.ts';
import { exhibitPath, isExhibit } from '../prose/outline.ts';

/** The address of the study, which is its path in a report folder too. */
export const STUDY_FILE = 'content/study.yaml';

/** The pages that are not chapters or exhibits: their names in menus, and the anchors that every report has on them. */
export const STANDING_PAGES = [
  { path: 'explore/', title: 'Explore the model' },
  { path: 'exhibits/', title: 'Tables and figures', anchors: ['downloads', 'tables', 'figures'] },
  { path: 'glossary/', title: 'Glossary' },
  { path: 'references/', title: 'References' },
  {
    path: 'replication/',
    title: 'Replication',
    anchors: ['paper-map', 'grid', 'grid-error', 'differences', 'in-text', 'cells'],
  },
  { path: 'reproduce/', title: 'Reproduce a number', anchors: ['commands', 'what-is-installed', 'without-it'] },
  { path: 'changes/', title: 'What changed', anchors: ['failed-claims'] },
  { path: 'editions/', title: 'Editions' },
];

/** The files that every site has. */
export const SITE_FILES = [
  'report.pdf',
  'report.docx',
  'results.xlsx',
  'results.json',
  'workpapers.xlsx',
  'capacity-report.tgz',
  'inputs.tgz',
  'model.json',
  'license.txt',
  'third-party-notices.txt',
  'editions/index.json',
  'editions/feed.xml',
  'cards/report.png',
  'content/calibration.yaml',
  STUDY_FILE,
] as const;

/** What a site has besides, and no text should link to. */
export const UNLINKED_FILES = ['404.html', 'favicon.svg', 'pagefind/pagefind.js', 'assets/', 'manifest.json'];

/** The formats that each kind of exhibit is offered in on its page. A figure's data is at .json too. */
export const FORMATS = { table: ['pdf', 'xlsx', 'csv', 'json'], figure: ['pdf', 'svg', 'png', 'csv'] } as const;

/** What one of an exhibit's files holds. */
export type ExhibitFile = (typeof FORMATS)['table' | 'figure'][number] | 'card' | 'provenance';

/** The address of the runs behind a table's numbers. */
export function provenanceFile(id: string): string {
  return `provenance/${id}.json`;
}

/** An exhibit's files, by their addresses. */
export function exhibitFiles(exhibit: { kind: 'table' | 'figure'; id: string }): Map<string, ExhibitFile> {
  const { kind, id } = exhibit;
  const files = new Map<string, ExhibitFile>([[`cards/${id}.png`, 'card']]);
  for (const format of [...FORMATS[kind], 'json' as const]) files.set(`${exhibitPath(exhibit)}.${format}`, format);
  return kind === 'table' ? files.set(provenanceFile(id), 'provenance') : files;
}

/** The address of a year's calibration, which is its path in a report folder too. */
export function yearFile({ id }: { id: string }): string {
  return `content/years/${id}.yaml`;
}

/** The list of utilities by state. */
export const UTILITIES_PAGE = 'utilities/';

/** The address of a zone's page. */
export function utilityPage({ id }: { id: string }): string {
  return `${UTILITIES_PAGE}${id}/`;
}

/** That list and each zone's page. A folder with no homes has none. */
export function utilityPages(folder: Parameters<typeof zonedHomes>[0]): string[] {
  const pages = zonedHomes(folder).map(utilityPage);
  return pages.length > 0 ? [UTILITIES_PAGE, ...pages] : [];
}

/** Every page and file of the site that the text may link to. */
export function siteAddresses({ outline, results, references, glossary }: Context): SiteAddresses {
  const addresses: SiteAddresses = new Map();
  const add = (path: string, anchors: string[] = []): unknown => addresses.set(path, () => anchors);
  for (const path of ['search/', ...SITE_FILES, ...results.years.map(yearFile), ...utilityPages(results)]) add(path);
  for (const { path, anchors } of STANDING_PAGES) add(path, anchors);
  for (const [path, anchors] of Object.entries(outline.anchors)) add(path, anchors);
  add(
    'references/',
    references.map(({ id }) => id),
  );
  add(
    'glossary/',
    glossary.map(({ id }) => id),
  );
  for (const target of Object.values(outline.targets).filter(isExhibit)) {
    const path = exhibitPath(target);
    const cells = (): string[] => {
      const { rows = [], columns = [] } = results.table(target.id) ?? {};
      return rows.flatMap((row) => columns.map(({ id }) => `${row.id}.${id}`));
    };
    addresses.set(`${path}/`, () => [target.id, 'cite', 'embed', ...cells()]);
    addresses.set(`${path}/embed/`, () => [target.id, ...cells()]);
    for (const file of exhibitFiles({ kind: target.kind === 'table' ? 'table' : 'figure', id: target.id }).keys())
      add(file);
  }
  return addresses;
}
