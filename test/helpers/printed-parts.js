import { builtSite, readJson } from './folders.js';
import { documentOf, pagesOf } from './links.js';

const PRINTED = /^(index|chapters|appendices\/(?!detail|searches))/;

/** The titles of the exhibits, and the tested sentences, that the built site has outside what is for it alone. */
export function printedParts() {
  const site = builtSite();
  const pages = pagesOf(site).flatMap((path) => (PRINTED.test(path) ? [documentOf(site, path)] : []));
  const shown = (selector) =>
    pages.flatMap((page) => [...page.querySelectorAll(selector)]).filter((node) => !node.closest('.site-only'));
  const titleOf = ({ id, classList }) =>
    readJson(site, `${classList.contains('figure') ? 'figures' : 'tables'}/${id}.json`).title;
  const ids = shown('[data-claim]').map(({ dataset }) => dataset.claim);
  const claims = readJson(site, 'results.json').claims.filter(({ id }) => ids.includes(id));
  if (claims.length < 60) throw new Error(`Only ${claims.length} claims were found on the printed pages.`);
  return { titles: shown('.exhibit').map(titleOf), sentences: claims.map(({ text }) => text) };
}
