import { expect, test } from 'vitest';
import { gain } from '../../src/economics/paper/effects.ts';
import { pauseCosts, withLargeLoad } from '../../src/economics/scorecard/cases.ts';
import { policyUnder } from '../../src/economics/scorecard/terms.ts';
import { labOf, SHIPPED } from '../helpers/proposals.js';
import { formatAmount } from '../../src/support/format.ts';
import { paste, runsOfEachShape } from '../publication/citations/published-runs.js';
import { settled } from '../helpers/browser.js';
import { builtSite, read, readJson, succeed } from '../helpers/folders.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const { cells } = readJson(builtSite(), 'results.json');
const built = (address, sign = 1) => formatAmount(sign * cells[address].value, cells[address]);
const size = (address) => built(address).replace(/^[+−]/, '');
const output = async (island) => {
  await settled(island);
  // What a screen reader is told comes a moment later, so it is left out.
  return (await island.locator('.live-result > :not([data-announce])').allInnerTexts()).join('\n');
};
const field = (island, name) => island.locator(`[name="${name}"]`);

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return file.path();
}

test('the mandate island gives the build’s results, switches regime, and resets', async () => {
  const { page, complaints } = await open('chapters/mandate/');
  const island = page.locator('[data-view=mandate]');
  const original = await output(island);
  await field(island, 'sigma').fill('0.9');
  for (const part of [
    'Regime 2',
    built('mandate-prices/sigma-0.9/gamma'),
    built('policy-effects/sigma-0.9/mc', -1),
    'not a published result',
  ]) {
    expect(await output(island)).toContain(part);
  }
  await island.getByRole('slider').first().press('Home');
  expect(await output(island)).toContain(`Regime 1. Developers still build ${built('spillover/sigma-0/mandate-x-a')}`);
  await island.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => output(island)).toBe(original);
  expect([page.workers().length, complaints]).toEqual([1, []]);
});

test('pointing at the phase diagram reads a cell, and selecting it solves the same numbers', async () => {
  const { page, complaints } = await open('chapters/mandate/');
  const frame = page.locator('#phase-diagram .wide .frame').nth(1);
  const { width, height } = await frame.boundingBox();
  const position = { x: (width * 40.5) / 51, y: height * (1 - 5.5 / 41) };
  const cell = readJson(builtSite(), 'figures/phase-diagram.json').data[5 * 51 + 40];
  const mc = formatAmount(-cell.mc, { unit: '$M/month' });
  await frame.hover({ position });
  await expect.poll(() => page.locator('.map-tip').textContent()).toContain(mc);
  await frame.click({ position });
  await expect.poll(() => output(page.locator('phase-map'))).toContain(mc);
  expect([await field(page.locator('phase-map'), 'capacity').inputValue(), complaints]).toEqual([
    `${cell.capacity}`,
    [],
  ]);
});

test('the reporting island says what would stop misreporting, unless the stop-loss prevents it', async () => {
  const { page } = await open('chapters/reporting/');
  const island = page.locator('[data-view=reporting]');
  await field(island, 'sigma').fill('0.9');
  expect(await output(island)).toContain(
    `Misreporting pays. To stop it would take ${built('deterrence/sigma-0.9/hours')}`,
  );
  await field(island, 'hours').fill('160');
  expect(await output(island)).toContain('Misreporting does not pay');
  await island.getByRole('switch').check();
  expect(await output(island)).toContain('no rate and no number of hours would stop it, even');
  await field(island, 'sigma').fill('0.7');
  expect(await output(island)).toContain('Misreporting does not pay');
  await field(island, 'years').fill('0.5');
  expect(await output(island)).toMatch(/Misreporting pays.*unless assessments come in at least [\d.]+% of years/);
});

test('the proposals island solves each record, says that its inputs are second-hand, and leads to the same run', async () => {
  const { page, complaints } = await open('chapters/bills/');
  const { lab, proposals } = labOf(SHIPPED);
  const island = page.locator('[data-view=proposals]');
  await field(island, 'sigma').fill('0.9');
  await field(island, 'pause').selectOption('middle');
  let shown;
  for (const proposal of Object.values(proposals)) {
    await field(island, 'proposal').selectOption(proposal.id);
    const change = gain(withLargeLoad(lab), 0.9, policyUnder(lab, proposal, pauseCosts(lab).middle));
    shown = Math.abs(change).toFixed(2);
    expect(await output(island)).toMatch(
      new RegExp(`${change > 0 ? 'raises' : 'lowers'} welfare by .${shown}[^]*second-hand`),
    );
  }
  await island.getByRole('link').click();
  expect(await output(page.locator('model-explorer'))).toContain(shown);
  expect([await field(page, 'curve').inputValue(), complaints]).toEqual(['uncollared', []]);
});

test('each kind of published link opens the run that its command solves', async () => {
  const { page, url } = await open();
  const explorer = page.locator('model-explorer');
  const runs = runsOfEachShape();
  expect(runs.filter(({ explore }) => /extra_supply|curve=|backstop=/.test(explore)).length).toBeGreaterThan(2);
  for (const { explore, command } of runs) {
    await page.goto(url + explore);
    await settled(explorer);
    expect(await page.locator('[data-problem]').innerText(), explore).toBe('');
    const shown = await page.locator('#solve-command').innerText();
    if (shown === command) continue;
    const [ours, theirs] = await Promise.all([shown, command].map((line) => paste(`${line} --format json`)));
    expect(JSON.parse(ours)[0].welfare, explore).toBeCloseTo(JSON.parse(theirs)[0].welfare, 6);
  }
});

test('the explorer keeps a year and the additions in its address, and its calibration repeats the run', async () => {
  const { page, complaints } = await open('explore/');
  const explorer = page.locator('model-explorer');
  await page.getByRole('button', { name: 'Mandate', exact: true }).click();
  await field(explorer, 'year').selectOption('2024-25');
  expect(await output(explorer)).toContain(`lowers welfare by ${size('effects-by-year/2024-25-sigma-0.3/mandate')}`);
  expect(await output(explorer)).not.toContain('second-hand');

  await field(explorer, 'year').selectOption('2028-29');
  for (const summary of ['Curtailment, a backstop', 'Inputs, and the neighbor’s'])
    await page.getByText(summary).click();
  await page.getByRole('button', { name: 'Add a step' }).click();
  const values = {
    theta: 0,
    backstop: 8720,
    backstop_price: 13_336,
    'extra_supply.0.capacity': 700,
    'extra_supply.0.premium': 900,
  };
  for (const [name, value] of Object.entries(values)) await field(explorer, name).fill(`${value}`);
  await field(explorer, 'curve').selectOption('uncollared');
  const shown = await output(explorer);
  expect(shown).toMatch(/second-hand[^]*700\sMW more at a premium[^]*content\/years\/2028-29.yaml/);
  expect(await page.getByLabel(/Existing capacity.*second-hand/).count()).toBe(1);
  await expect
    .poll(() => new URL(page.url()).search)
    .toMatch(/^\?year=2028-29&.*curve=uncollared&backstop=8720&backstop_price=13336&extra/);
  await page.reload();
  expect(await output(explorer)).toBe(shown);

  const flags = ['--backstop', '8720 MW', '--backstop-price', '13336 $/MW-month', '--format', 'json'];
  const { stdout } = await succeed(['solve', ...flags, '--calibration', await download(page, 'Calibration')]);
  expect(readJson(await download(page, 'Result'))).toMatchObject([{ ...JSON.parse(stdout)[0], year: '2028-29' }]);

  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => output(explorer)).toContain('At the report’s values');
  expect([await field(explorer, 'markets.A.requirement').inputValue(), complaints]).toEqual(['181274', []]);
});

test('the explorer’s state is in its address, and its downloads match the command line', async () => {
  const { page, complaints } = await open('explore/');
  const explorer = page.locator('model-explorer');
  await page.getByRole('button', { name: 'Both' }).click();
  await page.getByLabel('value of lost load').check();
  await page.getByText('Inputs, and the neighbor’s policy').click();
  await field(explorer, 'markets.A.net_cone').fill('7000');
  await field(explorer, 'kappa_b').fill('0.9');
  expect(await field(explorer, 'markets.A.demand_curve.0.price').inputValue()).toBe('10500');
  const shown = await output(explorer);
  await expect
    .poll(() => new URL(page.url()).search)
    .toBe('?sigma=0.3&theta=0.8&kappa=0.8&clearing=voll&kappa_b=0.9&markets.A.net_cone=7000');
  await page.reload();
  expect((await output(explorer)).split('The same run')[0]).toBe(shown.split('The same run')[0]);

  const flags = ['--theta', '0.8', '--kappa', '0.8', '--clearing', 'voll', '--kappa-of', 'B=0.9', '--format', 'json'];
  const { stdout } = await succeed(['solve', ...flags, '--calibration', await download(page, 'Calibration')]);
  expect(readJson(await download(page, 'Result'))).toMatchObject([
    { ...JSON.parse(stdout)[0], notice: expect.stringContaining('not a published result') },
  ]);
  expect(read(await download(page, 'Linear program'))).toMatch(/Maximize[^]*End\n$/);

  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => output(explorer)).toContain('At the report’s values');
  await expect.poll(() => new URL(page.url()).search).toBe('');
  expect(complaints).toEqual([]);
});

test('values out of range get a message, in the address or typed', async () => {
  const { page } = await open(
    'explore/?sigma=7&theta=<b>&kappa=0.8&clearing=best&year=1999-00&curve=5_1_6_2&utm_source=x',
  );
  const explorer = page.locator('model-explorer');
  expect(await output(explorer)).toMatch(
    /no such year.*sigma=7, which was ignored. Stress σ must be a number from 0 to 1.*theta=<b>.*clearing=best.*curve=5_1[^]*κ = 0.8/,
  );
  await field(explorer, 'kappa').fill('-1');
  expect(await page.getByRole('alert').innerText()).toMatch(/^Firm share κ in PJM must be a number from 0 to 1/);
  await page.goto(page.url().replace(/\?.*/, '?markets.A.demand_curve.1.price=99999'));
  await expect.poll(() => page.getByRole('alert').innerText()).toContain('out of order at point 2');
});

test.each(['**/*.wasm', '**/solver-worker*', '**/model.json'])(
  'without %s the static result stays, and the page says so',
  async (pattern) => {
    const { page, url } = await open();
    await page.context().route(pattern, (route) => route.abort());
    await page.goto(`${url}chapters/mandate/`);
    const island = page.locator('[data-view=mandate]');
    const original = await island.locator('[data-output]').innerText();
    await field(island, 'sigma').fill('0.1');
    await expect.poll(() => island.getByRole('alert').innerText()).toContain('could not be loaded');
    expect(await island.locator('[data-output]').innerText()).toBe(original);
  },
);

test('in a fast drag, every answer that is drawn is for the slider’s present value', async () => {
  const { page } = await open('explore/');
  await settled(page.locator('model-explorer'));
  const drawn = await page.evaluate(async () => {
    const [slider, result] = ['[data-for=sigma]', '[data-output]'].map((selector) => document.querySelector(selector));
    const pairs = [];
    new MutationObserver(() => pairs.push([/--sigma (\S+)/.exec(result.textContent)[1], slider.value])).observe(
      result,
      { childList: true, characterData: true, subtree: true },
    );
    for (let step = 0; step <= 100; step++) {
      slider.value = step / 100;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      if (step % 3 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
    while (pairs.at(-1)?.[0] !== '1') await new Promise(requestAnimationFrame);
    return pairs;
  });
  expect(drawn.filter(([answer, asked]) => answer !== asked)).toEqual([]);
});
