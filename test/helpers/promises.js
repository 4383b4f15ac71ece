import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { documentOf, pagesOf } from './links.js';
import { readPdf } from './pdf.js';
import { openDocx, wordText } from './printing.js';

const squeezed = (text) => text.replace(/\s/g, '');

/**
 * For each exhibit of a built site: whether its page links to the report's PDF and Word file or says that they leave it
 * out, and whether each file has it. A file has it if its number, title and caption stand there together.
 */
export async function promisesOf(site) {
  const word = squeezed(wordText(openDocx(readFileSync(join(site, 'report.docx'))).dom('document').documentElement));
  const pdf = squeezed((await readPdf(join(site, 'report.pdf'))).text);
  return pagesOf(site)
    .filter((path) => /^(tables|figures)\/[^/]+\/index\.html$/.test(path))
    .map((path) => {
      const main = documentOf(site, path).querySelector('main');
      const heading = squeezed(main.querySelector('.exhibit-title').textContent);
      const start = heading + squeezed(main.querySelector('.exhibit-title + p').textContent).slice(0, 10);
      const links = (file) => main.querySelector(`a[href$="/${file}"]`) !== null;
      return {
        id: path.split('/')[1],
        promised: { word: links('report.docx'), pdf: links('report.pdf') },
        found: { word: word.includes(start), pdf: pdf.includes(start) },
        denied: main.textContent.includes('Word file leave it out'),
        namesSolver: main.textContent.includes('GLPK'),
      };
    });
}

/** The ids of those whose pages are wrong about either file. */
export function brokenPromises(promises) {
  return promises
    .filter(({ promised, found, denied }) =>
      ['word', 'pdf'].some((file) => promised[file] !== found[file] || denied === found[file]),
    )
    .map(({ id }) => id);
}
