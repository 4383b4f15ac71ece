import fc from 'fast-check';

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const fraction = fc.oneof(fc.constantFrom(0, 1, 0.8), between(0, 1));
const policy = fc.record({ theta: fraction, kappa: fraction });

/** Prices along a curve, as multiples of Net CONE. */
export const SHAPES = {
  plain: [1.5, 0.75, 0],
  floor: [1.6, 0.8, 0.8],
  'floor above Net CONE': [2, 1.3, 1.2],
  shelf: [2, 1.2, 1.2, 0],
  'cap below Net CONE': [0.9, 0.5],
};
/** Existing capacity, as a share of the requirement. */
export const BALANCES = { short: between(0.9, 1), surplus: between(1.03, 1.25), 'deep deficit': between(0.72, 0.88) };

function market(shape, balance) {
  return fc
    .record({
      requirement: between(20_000, 200_000),
      netCone: between(3000, 9000),
      balance,
      pipeline: between(0, 0.05),
      slope: between(10, 40),
      start: between(0.9, 1),
      step: between(0.01, 0.05),
      shape,
    })
    .map(({ requirement, netCone, balance, pipeline, slope, start, step, shape }) => ({
      requirement,
      netCone,
      existingCapacity: balance * requirement,
      pipeline: pipeline * requirement,
      reliabilitySlope: slope,
      demandCurve: shape.map((multiple, i) => ({
        quantity: (start + i * step) * requirement,
        price: multiple * netCone,
      })),
    }));
}

/** An economy and a scenario. What is not fixed is drawn from every kind. */
export function randomRun({ shape, balance, sigma, count } = {}) {
  const any = market(
    shape ? fc.constant(shape) : fc.constantFrom(...Object.values(SHAPES)),
    balance ?? fc.oneof(...Object.values(BALANCES)),
  );
  return fc
    .record({
      markets: fc.array(fc.tuple(any, policy), { minLength: count ?? 1, maxLength: count ?? 3 }),
      equipmentSupply: fc.oneof(between(0, 15_000), fc.constant(60_000)),
      dataCenterValue: between(5000, 60_000),
      sigma: sigma === undefined ? fraction : fc.constant(sigma),
      clearing: fc.constantFrom('vrr', 'voll'),
    })
    .map(({ markets, sigma, clearing, ...shared }) => ({
      economy: { ...shared, markets: markets.map(([own], i) => ({ ...own, key: `M${i}` })) },
      scenario: {
        sigma,
        clearing,
        ...markets[0][1],
        others: Object.fromEntries(markets.map(([, own], i) => [`M${i}`, own]).slice(1)),
      },
    }));
}

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
// Multiples of Net CONE. The constants are the curves' own flats, where ties happen.
const multiple = (low, high) =>
  fc.oneof(fc.constantFrom(0, 0.8, 1, 1.2, 1.5, 1.6, 2), between(low, high), between(low, high));

/** The same, with chosen curtailment, a backstop and extra supply, each in most runs. */
export function extendedRun(kind) {
  const additions = fc.record({
    thetaFirm: sometimes(fraction),
    curtailment: sometimes(multiple(0, 3)),
    backstop: sometimes(between(0, 12_000)),
    limit: sometimes(multiple(0.8, 4)),
    steps: fc.array(fc.tuple(between(0, 3000), multiple(1, 3)), { maxLength: 3 }),
  });
  return fc
    .tuple(randomRun(kind), additions)
    .map(([{ economy, scenario }, { thetaFirm, curtailment, backstop, limit, steps }]) => {
      const price = (times) => times && times * economy.markets[0].netCone;
      return {
        economy: {
          ...economy,
          extraSupply: steps.map(([capacity, cost]) => ({ capacity, premium: Math.max(0, price(cost) - price(1)) })),
        },
        scenario: {
          ...scenario,
          thetaFirm,
          curtailmentCost: price(curtailment),
          backstop,
          backstopPrice: backstop && price(limit),
        },
      };
    });
}
