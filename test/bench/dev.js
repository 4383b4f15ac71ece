import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { greatest, median } from 'd3-array';
import { readSources } from '../../src/folder/reading/sources.ts';
import { findBrowser, launchBrowser } from '../helpers/browser.js';
import { BIN, edit, reportFolder } from '../helpers/folders.js';
import { judge, show, sideBySide } from './measure.js';
import { onePage } from './one-page.js';

const SAVES = 5;

/** Runs in each page, and notes when the frame that has the whole of it has been painted. */
function noteWhenShown() {
  const look = () =>
    document.querySelector('.colophon') ? setTimeout(() => (window.shownAt = Date.now())) : requestAnimationFrame(look);
  requestAnimationFrame(look);
}

/** The median time, in seconds, from a save until the open page has reloaded itself and shows it. */
async function timeSaves(page, save) {
  const times = [];
  for (let count = 0; count < SAVES; count++) {
    await page.waitForLoadState('load');
    // Lets the page's socket to the server open.
    await page.waitForTimeout(150);
    const [reloaded, start] = [page.waitForEvent('load'), Date.now()];
    const isFresh = save();
    await reloaded;
    const shownAt = await (await page.waitForFunction(() => window.shownAt)).jsonValue();
    if (!(await isFresh())) throw new Error(`${page.url()} is stale`);
    times.push((shownAt - start) / 1000);
  }
  return median(times);
}

export default async function run() {
  await findBrowser();
  const [bare] = await sideBySide([onePage]);
  const root = reportFolder();
  const server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], { cwd: root });
  const browser = await launchBrowser();
  const checked = async () => {
    while (!String(await once(server.stderr, 'data')).includes('Up to date'));
  };
  try {
    const [[line]] = await Promise.all([once(server.stdout, 'data'), checked()]);
    const [url] = /http:\S+/.exec(line);
    const page = await browser.newPage();
    await page.addInitScript(noteWhenShown);
    const pages = readSources({ root }).chapters.map(({ path, file }) => ({ path: path.replace('ZONE', 'bge'), file }));
    let [words, supply] = [0, 8311];
    for (const own of pages) {
      await page.goto(url + own.path, { waitUntil: 'networkidle' });
      own.prose = await timeSaves(page, () => {
        appendFileSync(join(root, own.file), `\nA new sentence, number ${++words}.\n`);
        return async () => (await page.content()).includes(`number ${words}.`);
      });
    }
    for (const own of pages) {
      await page.goto(url + own.path);
      // Each value is new, and every run at the report's calibration depends on it.
      own.input = await timeSaves(page, () => {
        edit(root, 'content/calibration.yaml', `value: ${supply} MW`, `value: ${++supply} MW`);
        return async () => (await (await fetch(`${url}model.json`)).text()).includes(`:${supply},`);
      });
    }
    show('A one-page Astro site', bare.seconds, 's');
    for (const [kind, atMost] of Object.entries({ prose: 1, input: 2 })) {
      const slowest = greatest(pages, (own) => own[kind]);
      judge(`Saved ${kind}, on the median page`, median(pages, (own) => own[kind]) / bare.seconds, '×', { atMost });
      judge(`On the slowest, /${slowest.path}`, slowest[kind] / bare.seconds, '×', { atMost });
    }
    if (process.env.BENCH_DETAIL) console.table(pages, ['path', 'prose', 'input']);
  } finally {
    server.kill();
    await browser.close();
  }
}
