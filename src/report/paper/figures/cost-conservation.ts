import {
  acrossStress,
  defineFigure,
  DRAWN_STRESSES,
  line,
  lineKey,
  panels,
  say,
  stackedAreas,
  STRESS_AXIS,
  STRESS_LABEL,
  trend,
  VALUE_AXIS,
  type Key,
} from 'capacity-report/exhibits';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { usualSetting } from '../plans.ts';
import { thresholdMark } from '../threshold-mark.ts';

const PRICE: Key = { label: 'Auction price P', color: 'home', shape: 'box' };
const PREMIUM: Key = { label: 'Premium γ on self-built capacity', color: 'mandate', shape: 'box' };
const EFFICIENT = lineKey('Price if the markets cleared efficiently', 'ink', '6 3');

export default defineFigure({
  id: 'cost-conservation',
  title: 'The full cost of capacity, and how much of it the auction price covers',
  columns: {
    sigma: ['Stress σ'],
    price: ['Price P', '$/MW-month'],
    gamma: ['Premium γ', '$/MW-month'],
    cost: ['Full cost C + μ', '$/MW-month'],
    efficient: ['Price under VOLL clearing', '$/MW-month'],
  },
  data: (lab) =>
    DRAWN_STRESSES.map((sigma) => {
      const { mu, markets } = lab.solve(sigma, MANDATE);
      const efficient = lab.solve(sigma, MANDATE, 'voll').markets[0].price;
      return {
        sigma,
        price: markets[0].dualPrice,
        gamma: markets[0].gamma,
        cost: lab.economy.markets[0].netCone + mu,
        efficient,
      };
    }),
  assumptions: (lab) =>
    usualSetting(
      lab,
      'Full mandate (θ = 1, κ = 1). The areas are under VRR clearing and the dashed line under VOLL clearing.',
    ),
  headline: (results) =>
    results.at('mandate-prices/sigma-@severe/gamma') > 0
      ? 'Under a mandate, data centers pay what the auction price leaves uncovered'
      : 'Even under severe stress the auction price covers a new plant',
  caption: (results) =>
    say`The price and the premium add up to the full cost of capacity, C + μ. ${acrossStress(results)}, the auction price
      ${trend(results, 'mandate-prices/sigma-*/price')}, and the full cost ${trend(results, 'mandate-prices/sigma-*/cost')}.`,
  draw(data, results, width) {
    const top = 1.12 * Math.max(...data.flatMap(({ cost, efficient }) => [cost, efficient]));
    const marks = [
      ...stackedAreas(data, [
        ['price', PRICE],
        ['gamma', PREMIUM],
      ]),
      line(data, 'sigma', 'efficient', EFFICIENT),
      ...thresholdMark(results, 'entry-ends-a', 'Grid entry ends'),
    ];
    const plot = { x: STRESS_AXIS, y: { ...VALUE_AXIS, domain: [0, top] }, marks };
    const title = `Cost of capacity in ${results.a} under the mandate`;
    return panels([{ title, measure: '$/MW-month', across: STRESS_LABEL, height: 290, plot }], width, [
      PRICE,
      PREMIUM,
      EFFICIENT,
    ]);
  },
});
