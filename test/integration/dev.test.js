import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, settled } from '../support/browser.js';
import { BIN, edit, reportFolder, userEnvironment } from '../support/folders.js';

test('dev follows the calibration, shows an error and recovers, and solves nothing for new prose', async () => {
  const root = reportFolder();
  const server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], { cwd: root, env: userEnvironment() });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), server.kill()]));
  await expect.poll(() => log).toContain('Serving');
  const [url] = /http:\S+/.exec(log);
  const page = await browser.newPage();
  await page.goto(`${url}chapters/calibration/`);
  const text = () =>
    page
      .locator('body')
      .innerText()
      .catch(() => '');
  expect(await text()).toContain('8,311');

  const calibration = 'content/calibration.yaml';
  edit(root, calibration, 'value: 8311 MW', 'value: 9123 MW');
  await expect.poll(text).toContain('9,123');
  edit(root, calibration, 'value: 9123 MW', 'value: 9123');
  await expect.poll(text).toContain('equipment_supply.value: "9123" has no unit');
  edit(root, calibration, 'value: 9123', 'value: 9456 MW');
  await expect.poll(text).toContain('9,456');

  log = '';
  edit(root, 'content/chapters/02-calibration.mdx', 'Neither is a forecast.', 'Neither is a prophecy.');
  await expect.poll(text).toContain('Neither is a prophecy.');
  expect(log).toContain('after 0 solves');

  expect((await page.request.get(`${url}tables/policy-effects.csv`)).status()).toBe(200);
  await page.goto(`${url}explore/?sigma=0`);
  await settled(page.locator('model-explorer'));
  expect(await text()).toContain('9,456');
});
