import { randomLcg } from 'd3-random';

/** Seeded, plausible markets, each as `--set` flags on the paper's calibration. */
export function randomMarkets(count, seed = 2026) {
  const random = randomLcg(seed);
  const between = (low, high, decimals = 0) => Number((low + random() * (high - low)).toFixed(decimals));
  return Array.from({ length: count }, () => {
    const [floor, hasFloor] = [between(0, 0.75, 2), random() < 0.5];
    const curve = [
      `{at: 99%, price: ${between(0.95, 2.2, 4)} x net_cone}`,
      '{at: 101.5%, price: 0.75 x net_cone}',
      `{at: 105%, price: ${hasFloor ? floor : 0} x net_cone}`,
    ];
    return [
      `markets.A.requirement=${between(130_000, 210_000)} MW`,
      `markets.A.net_cone=${between(4500, 9000)} $/MW-month`,
      `markets.A.existing_capacity=${between(93, 106, 2)}%`,
      `markets.A.pipeline=${between(2500, 15_000)} MW`,
      `markets.A.demand_curve=[${curve.join(', ')}]`,
      `markets.B.existing_capacity=${between(90, 108, 2)}%`,
      `equipment_supply=${between(4000, 20_000)} MW`,
    ];
  });
}
