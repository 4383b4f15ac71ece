import { afterAll, expect, test } from 'vitest';
import { withSecurityPolicy } from '../../src/integration/security-policy.ts';
import { launchBrowser } from '../helpers/browser.js';

const browser = await launchBrowser();
afterAll(() => browser.close());

test('a handler that the page was built with runs, however it is quoted, and one added later does not', async () => {
  const buttons = [
    `<button onclick="ran.push('plain')">`,
    `<button onclick="ran.push(&#39;decimal&#39;)">`,
    `<button onclick="ran.push(&#x27;hex&#x27;)">`,
    `<button onclick="1 &lt; 2 &amp;&amp; ran.push(&quot;named&rsquo;&quot;)">`,
    `<button onClick='ran.push("single")' title="a > b">`,
    `<button onclick="ran\r\n.push('lines')">`,
  ];
  const html = `<meta charset="utf-8"><script>window.ran = []</script>${buttons.join('A</button>')}A</button>`;
  const page = await browser.newPage();
  await page.setContent(`${withSecurityPolicy(html)}<button onclick="ran.push('later')">A</button>`);
  for (const button of await page.locator('button').all()) await button.click();
  expect(await page.evaluate('ran')).toEqual(['plain', 'decimal', 'hex', 'named’', 'single', 'lines']);
});
