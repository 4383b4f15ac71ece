import { join } from 'node:path';
import { quantile } from 'd3-array';
import { findBrowser, launchBrowser, serveFolder } from '../helpers/browser.js';
import { reportFolder, succeed } from '../helpers/folders.js';
import { judge, show } from './measure.js';

/** Runs in the page. Each time is from a slider's input event until the frame that shows its answer has been painted. */
async function drag([selector, moves]) {
  const island = document.querySelector(selector);
  island.scrollIntoView();
  const slider = island.querySelector('[data-for=sigma], [data-for=removed]');
  const times = [];
  for (let move = 0; move < moves; move++) {
    const start = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(
        () => island.dataset.status === 'current' && resolve(observer.disconnect()),
      );
      observer.observe(island, { attributeFilter: ['data-status'] });
      slider.value = (slider.max * ((move * 37) % 101)) / 100;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  return times;
}

/** The live heaps and buffers of the page and of its worker, after collecting garbage, in MB. */
async function memory(page) {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  const { sessionId } = await session.send('Target.attachToTarget', {
    targetId: targetInfos.find(({ type }) => type === 'worker').targetId,
  });
  const inWorker = (method) =>
    new Promise((resolve) => {
      session.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    });
  let bytes = 0;
  for (const send of [(method) => session.send(method), inWorker]) {
    await send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize = 0, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
    bytes += usedSize + embedderHeapUsedSize + backingStorageSize;
  }
  return bytes / 1e6;
}

export default async function run() {
  const root = reportFolder();
  await Promise.all([succeed(['build'], { cwd: root }), findBrowser()]);
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(root, 'dist'), '/')]);
  const page = await browser.newPage();
  const islands = {
    mandate: 'chapters/mandate/',
    phase: 'chapters/mandate/',
    reporting: 'chapters/reporting/',
    // With plants withdrawing, which is the slower case.
    auction: 'chapters/data-centers/?withdraw=1',
    explore: 'explore/',
  };
  for (const [view, path] of Object.entries(islands)) {
    await page.goto(server.url + path);
    const times = await page.evaluate(drag, [`[data-view=${view}]`, 300]);
    judge(`Slider to redrawn result, ${view}, 95th percentile`, quantile(times, 0.95), 'ms', { atMost: 50 });
  }
  const before = await memory(page);
  await page.evaluate(drag, ['[data-view=explore]', 2000]);
  show('Memory of the explorer and its worker', before, 'MB');
  judge('Added by 2,000 more moves', (await memory(page)) - before, 'MB', { atMost: 1 });
  await browser.close();
  server.close();
}
