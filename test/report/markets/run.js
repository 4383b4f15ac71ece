// Tests the shipped text on seeded markets: npm run markets -- [COUNT] [SEED]
import { randomMarkets } from './random-markets.js';
import { trial } from './trial.js';

const [count = 200, seed] = process.argv.slice(2).map(Number);

const failures = [];
for (const [index, set] of randomMarkets(count, seed).entries()) {
  const failed = (await trial({ set })).claims.filter(({ holds }) => !holds);
  failures.push(failed.length);
  if (failed.length === 0) continue;
  console.log(`Market ${index}: ${failed.map(({ passage, id }) => passage ?? id).join(', ')}`);
  console.log(`  ${set.map((setting) => `--set '${setting}'`).join(' ')}`);
}
const [passed, most] = [failures.filter((number) => number === 0).length, Math.max(...failures)];
console.log(`The text holds on ${passed} of ${count} markets. The most failures on one is ${most}.`);
process.exitCode = passed >= 0.85 * count ? 0 : 1;
