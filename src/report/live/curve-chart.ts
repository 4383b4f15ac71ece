import { ticks } from 'd3-array';
import { formatAmount } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { evenly } from '../../support/numeric.ts';
import { color } from '../../exhibits/drawing/palette.ts';
import { tick } from '../../exhibits/drawing/tick.ts';
import { demandCurve } from '../../economics/model/curves.ts';
import { CLEARING_RULES, type Clearing, type Market } from '../../economics/model/economy.ts';
import type { MarketOutcome } from '../../economics/model/outcome.ts';

const [WIDTH, HEIGHT] = [340, 200];
const [LEFT, RIGHT, TOP, BOTTOM] = [50, 322, 10, 176];

/** A market's two demand curves and its clearing point. Drawn by hand, because Plot needs a DOM and a worker has none. */
export function curveChart(name: string, market: Market, { Q, price }: MarketOutcome, clearing: Clearing): Markup {
  const { requirement, netCone } = market;
  const [low, high] = [Math.max(0, Math.min(0.9, Q / requirement - 0.02)), Math.max(1.1, Q / requirement + 0.02)];
  const ceiling = Math.max(4.5 * netCone, 1.25 * price, 1.1 * demandCurve(market, 'vrr').valueAt(low * requirement));
  const x = (share: number): number => LEFT + ((RIGHT - LEFT) * (share - low)) / (high - low);
  const y = (value: number): number => BOTTOM - ((BOTTOM - TOP) * value) / ceiling;

  const corners = market.demandCurve.map(({ quantity }) => quantity / requirement);
  const entersChart = demandCurve(market, 'voll').quantityAt(ceiling) / requirement;
  const shares = [...evenly(low, high, 49), ...corners, entersChart]
    .filter((share) => share >= low && share <= high)
    .sort((one, other) => one - other);
  const lines = CLEARING_RULES.map((rule) => {
    const curve = demandCurve(market, rule);
    const visible = shares.filter((share) => rule === 'vrr' || share >= entersChart);
    const points = visible.map((share) => markup`${x(share)},${y(curve.valueAt(share * requirement))} `);
    return markup`<polyline points="${points}" fill="none" stroke="${color(rule === 'vrr' ? 'ink' : 'neighbor')}" stroke-width="${rule === clearing ? 2.5 : 1.2}" stroke-dasharray="${rule === 'vrr' ? 'none' : '6 3'}"/>`;
  });
  const rules = ticks(0, ceiling, 4).map(
    (value) =>
      markup`<path d="M${LEFT} ${y(value)}H${RIGHT}" stroke="${color('rule')}"/><text x="${LEFT - 5}" y="${y(value) + 4}" text-anchor="end">${tick(value)}</text>`,
  );
  const marks = ticks(100 * low, 100 * high, 4).map(
    (percent) => markup`<text x="${x(percent / 100)}" y="${BOTTOM + 18}" text-anchor="middle">${tick(percent)}%</text>`,
  );
  const label = `${name} clears at ${formatAmount(price, { unit: '$/MW-month' })}, with ${formatAmount((100 * Q) / requirement, { unit: '%' })} of its requirement`;
  return markup`<figure><figcaption>${label}</figcaption><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Demand curves of ${name}" font-size="13" fill="${color('muted')}">
    ${rules}${marks}${lines}<circle cx="${x(Q / requirement)}" cy="${y(price)}" r="6" fill="${color('mandate')}" stroke="${color('paper')}" stroke-width="2"/></svg></figure>`;
}
