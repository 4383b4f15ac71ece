import { formatCount } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { cellHref } from '../../exhibits/table.ts';
import { citationMarkup, copyable, embedMarkup } from '../../publication/citations/citation-markup.ts';
import type { Provenance, RunProvenance } from '../../publication/citations/provenance.ts';
import { newerEdition, newerNumber } from './newer-edition.ts';
import { pageMetadata } from './page-metadata.ts';
import { fetchJson, part, siteUrl } from './site-root.ts';

const OPEN_RUNS = 4;

function open(title: string, body: Markup): HTMLElement {
  document.querySelector('dialog')?.remove();
  const dialog = Object.assign(document.createElement('dialog'), { ariaLabel: title });
  dialog.innerHTML =
    markup`<div><header><h2>${title}</h2><button type="button" autofocus>Close</button></header>${body}</div>`.source;
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || target === dialog.querySelector('[autofocus]')) dialog.close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

function runMarkup({ scenario, overrides, command, explore }: RunProvenance): Markup {
  const link = explore !== undefined && markup` <a href="${siteUrl(explore).href}">Open in the live model</a>`;
  return markup`<li><p>${[scenario, ...overrides].join('; ')}.${link}</p>${copyable('Command', command)}</li>`;
}

async function traceNumber(link: HTMLAnchorElement, address: string): Promise<void> {
  const [table] = address.split('/');
  const { name, cells, runs, sources, explain } = await fetchJson<Provenance>(`provenance/${table}.json`);
  const { label, printed, unit, value, gridFree, formula, source, runs: own, runCount } = cells[address];
  const exact = (number: number | null): string => (number === null ? 'none' : `${number} ${unit}`.replace(/^-/, '−'));
  const reversed = value !== null && printed.startsWith('−') !== link.textContent?.startsWith('−');
  const list = markup`<ol class="runs">${own.map((index) => runMarkup(runs[index]))}</ol>`;
  const body = markup`<div class="newer-number" role="status"></div><p>${label}. From <a href="${link.href}">${name}</a>.${reversed && ' The sentence gives it with the sign reversed.'}</p>
    <p><b>Source.</b> ${sources[source]}</p>
    <section class="citing"><h3>Cite it</h3>${citationMarkup(pageMetadata(), { name: `${name} (${label}: ${printed})`, path: cellHref(address) }, true)}</section>
    <details class="working"><summary>How it is worked out, and how to reproduce it</summary>
    <dl class="facts"><dt>Formula</dt><dd>${formula}</dd><dt>Unrounded</dt><dd>${exact(value)}</dd><dt>Grid-free</dt><dd>${exact(gridFree)}</dd></dl>
    <h3>${runCount === 0 ? 'No run is behind it: it follows from the inputs' : `${formatCount(runCount, 'run')} behind it${own.length < runCount ? `, ending with these ${own.length}` : ''}`}</h3>
    ${own.length > OPEN_RUNS ? markup`<details><summary>Show the runs</summary>${list}</details>` : own.length > 0 && list}
    <h3>Reproduce it</h3>${copyable('Command', `${explain} ${address}`)}
    <p class="note">To run these commands, first <a href="${siteUrl('reproduce/').href}">install the program and inputs that this site publishes</a>.</p></details>`;
  const dialog = open(printed, body);
  const newer = await newerEdition();
  if (newer) part(dialog, '.newer-number').innerHTML = (await newerNumber(newer, address)).source;
}

/** Opens a number's provenance, or an exhibit's citation, in place of following its link. */
export function enableProvenance(): void {
  // A site that was built with no address learns it only here.
  for (const section of document.querySelectorAll<HTMLElement>('[data-citation]')) {
    const { citation: name = '', path = '' } = section.dataset;
    section.innerHTML = citationMarkup(pageMetadata(), { name, path }).source;
  }
  for (const section of document.querySelectorAll<HTMLElement>('[data-embed]')) {
    const { embed: name = '', path = '' } = section.dataset;
    section.innerHTML = embedMarkup(pageMetadata(), { name, path }).source;
  }
  document.addEventListener('click', (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[data-cell], a[data-cite]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const { cell, cite = '', path = '' } = link.dataset;
    if (cell) traceNumber(link, cell).catch(() => location.assign(link.href));
    else open(`Cite ${cite}`, citationMarkup(pageMetadata(), { name: cite, path }));
  });
}
