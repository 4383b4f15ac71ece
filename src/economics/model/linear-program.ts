import type { LP } from 'glpk.js/node';
import { reachableBlocks, type Blocks, type MarketBlocks } from './blocks.ts';
import type { Staircase } from './grid.ts';
import { capacityPosition, type Problem } from './problem.ts';
import { supplyAt } from './supply.ts';

/** GLPK's constants, which are fixed by its C header. */
export const GLP = { MAX: 2, FREE: 1, LOWER: 2, UPPER: 3, DOUBLE: 4, FIXED: 5, OPTIMAL: 5 };

/**
 * A nudge, in $/MW-month, that settles ties the same way in any LP solver: more data-center entry and credit first, then less
 * building, then building in the market that comes first in the calibration.
 */
export const TIE_BREAK = 1e-4;

const PARTS = ['x', 'y', 'd', 'n', 'u', 'q', 'v', 'w', 'balance', 'mandate', 'entry', 'credit', 'exempt'] as const;

/** The names of one market's rows and columns. */
export type Names = Record<(typeof PARTS)[number], string>;

const namesByKey = new Map<string, Names>();

/** The LP's names for a market. They are kept because GLPK's results are looked up by name. */
export function namesOf({ key }: { key: string }): Names {
  let names = namesByKey.get(key);
  if (!names) {
    names = Object.fromEntries(PARTS.map((part) => [part, `${part}_${key.replaceAll('-', '.')}`])) as Names;
    namesByKey.set(key, names);
  }
  return names;
}

type Coefficient = LP['objective']['vars'][number];

/** The clearing problem as an LP over the given blocks. */
export function linearProgram({ equipment, steps, markets }: Problem, blocks: MarketBlocks[]): LP {
  const objective: Coefficient[] = [];
  const bounds: NonNullable<LP['bounds']> = [];
  const building: Coefficient[] = [];
  const rows: LP['subjectTo'] = [
    { name: 'equipment', vars: building, bnds: { type: GLP.UPPER, lb: 0, ub: equipment } },
  ];

  const addEquality = (name: string, vars: Coefficient[], total: number): void => {
    rows.push({ name, vars, bnds: { type: GLP.FIXED, lb: total, ub: total } });
  };
  const addColumns = (prefix: string, curve: Blocks, terms: Coefficient[]): Coefficient[] => {
    for (let block = 0; block < curve.count; block++) {
      const name = `${prefix}_${block}`;
      objective.push({ name, coef: curve.value(block) });
      bounds.push({ name, type: GLP.DOUBLE, lb: 0, ub: curve.width(block) });
      terms.push({ name, coef: 1 });
    }
    return terms;
  };

  markets.forEach((side, i) => {
    const names = namesOf(side.market);
    const { x, y, d, n } = names;
    const favor = TIE_BREAK * (markets.length + 1);
    const cost = side.market.netCone + TIE_BREAK * (i + 1);
    objective.push({ name: x, coef: -cost }, { name: y, coef: -cost }, { name: d, coef: favor });
    // With y free, P + γ = C + μ holds in the duals even when θ is 0.
    bounds.push({ name: y, type: GLP.FREE, lb: 0, ub: 0 });
    if (side.contracted > 0) bounds.push({ name: x, type: GLP.LOWER, lb: side.contracted, ub: 0 });
    building.push({ name: x, coef: 1 }, { name: y, coef: 1 });

    const supply = [
      { name: x, coef: -1 },
      { name: y, coef: -1 },
      { name: d, coef: side.kappa },
    ];
    const mandate = [
      { name: d, coef: side.theta },
      { name: y, coef: -1 },
    ];
    if (side.curtailmentCost > 0) {
      // Firm load is d − n in place of κ·d.
      const flexible = 1 - side.kappa;
      supply[2].coef = 1;
      supply.push({ name: n, coef: -1 });
      mandate[0].coef += side.thetaFirm * flexible;
      if (side.thetaFirm > 0) mandate.push({ name: n, coef: -side.thetaFirm });
      objective.push({ name: n, coef: favor - side.curtailmentCost });
      const vars = [
        { name: n, coef: 1 },
        { name: d, coef: -flexible },
      ];
      rows.push({ name: names.credit, vars, bnds: { type: GLP.UPPER, lb: 0, ub: 0 } });
    }
    const { exempt } = blocks[i];
    if (exempt) {
      objective.push({ name: names.u, coef: favor });
      supply.push({ name: names.u, coef: 1 });
      addEquality(names.exempt, addColumns(names.w, exempt, [{ name: names.u, coef: -1 }]), 0);
    }
    addEquality(
      names.balance,
      addColumns(names.q, blocks[i].demand, supply),
      capacityPosition(side, 0, 0) - blocks[i].demand.floor,
    );
    addEquality(names.mandate, mandate, 0);
    addEquality(names.entry, addColumns(names.v, blocks[i].entry, [{ name: d, coef: -1 }]), 0);
  });
  steps.forEach(({ capacity, premium }, j) => {
    const name = `e_${j}`;
    objective.push({ name, coef: -premium });
    bounds.push({ name, type: GLP.DOUBLE, lb: 0, ub: capacity });
    building.push({ name, coef: -1 });
  });

  return {
    name: 'clearing',
    objective: { direction: GLP.MAX, name: 'surplus', vars: objective },
    subjectTo: rows,
    bounds,
  };
}

const curvesIn = ({ demand, entry, exempt }: MarketBlocks): Blocks[] => [demand, entry, ...(exempt ? [exempt] : [])];

/** The number of segments that a problem can reach. */
export function reachableSegments(problem: Problem<Staircase>): number {
  const blocks = problem.markets.map((side) => reachableBlocks(side, supplyAt(problem)));
  return blocks.flatMap(curvesIn).reduce((total, { segments }) => total + segments, 0);
}

/** The LP with one column for every segment that can be reached. */
export function fullProgram(problem: Problem<Staircase>): LP {
  const blocks = problem.markets.map((side) => reachableBlocks(side, supplyAt(problem)));
  for (const curve of blocks.flatMap(curvesIn)) curve.splitAll();
  return linearProgram(problem, blocks);
}
