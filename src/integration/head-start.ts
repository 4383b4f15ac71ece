// Astro has bundled the pages about a second before the model is solved. The first thread spends that second on the
// parts of its later work that need no result. Each is remembered where it is made, and none has to be done here.
import { setImmediate } from 'node:timers/promises';
import { attempt } from '../support/errors.ts';
import { editionName } from '../publication/citations/metadata.ts';
import { exhibitCard } from '../downloads/cards.ts';
import { packageTarball } from '../support/system/own-package.ts';
import { readFormula } from '../prose/math/formula.ts';
import { descendants } from '../prose/syntax.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Press } from './press.ts';
import { collectYoung } from './short-run.ts';

/** Works ahead until the results are in. `edition` is the one being released, if any. */
export async function headStart(
  { chapters, about }: Sources,
  edition: string | undefined,
  press: Press,
): Promise<void> {
  await Promise.all([packageTarball(), import('../downloads/docx/document.ts'), import('./search-index.ts')]);
  for (const node of chapters.flatMap(({ tree }) => descendants(tree))) {
    // A bad formula is the proofreader's to report.
    if (node.type === 'math' || node.type === 'inlineMath')
      attempt([], { place: '' }, () => readFormula(node.value, node.type === 'math'));
  }
  for (const exhibit of await press.numbered) {
    await setImmediate();
    if (press.hasReached('reported')) return;
    exhibitCard(exhibit, editionName({ edition }), about.title);
    collectYoung();
  }
}
