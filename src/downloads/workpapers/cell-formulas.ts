// How each published number follows from its runs. A cell lists its runs in the order that its formula names them.
import { clearedInUcap, householdFactor, quotedBasis } from '../../economics/analysis/bills.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import type { Audited } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import type { MarketRow } from './markets-sheet.ts';
import { abs, minus, over, plus, times } from './arithmetic.ts';

/** A cell's runs; the market that its row or column is about; and the part of its column's id that the pattern took. */
interface Subject {
  runs: Audited[];
  side: number;
  taken: string;
}

/** Makes the formula of a cell. */
export type CellFormula = (subject: Subject) => Computed;

type Quantity = Parameters<MarketRow['cell']>[0];
type Reading = (run: Audited, side: number) => Computed;

const market =
  (quantity: Quantity): Reading =>
  (run, side) =>
    run.markets[side].cell(quantity);
const total: Reading = (run) => run.total('welfare');
const level =
  (read: Reading): CellFormula =>
  ({ runs, side }) =>
    read(runs[0], side);
// Where both runs are one, as under a policy that is none, the cell lists it once.
const change =
  (read: Reading): CellFormula =>
  ({ runs, side }) =>
    minus(read(runs[0], side), read(runs[runs.length - 1], side));
const gain = change(total);
const home = (run: Audited, quantity: Quantity): Computed => run.markets[0].cell(quantity);

function quotedPrice(run: Audited): Computed {
  const daily = over(times(home(run, 'price'), 12), 365);
  return quotedBasis(run.lab) === 'UCAP' ? over(daily, run.input(run.lab.key(0, 'reference_resource_factor'))) : daily;
}

function customersCost(run: Audited): Computed {
  const stated = (name: string): Computed => run.input(run.lab.key(0, name));
  const auction =
    clearedInUcap(run.lab) === null
      ? times(home(run, 'price'), 12, home(run, 'existing'))
      : times(quotedPrice(run), 365, stated('auction_cleared'), stated('pool_factor'));
  return plus(over(auction, 1e9), yearlyBillions(run.total('topUp')));
}

/** The MW of the auction that customers other than new data centers pay for. */
const othersCapacity = (run: Audited): Computed => minus(home(run, 'Q'), run.input(run.lab.key(0, 'pipeline')));

/** What they pay, in $M/month. */
const othersPayments = (run: Audited): Computed =>
  plus(over(times(home(run, 'price'), othersCapacity(run)), MILLION), run.total('topUp'));

const yearlyBillions = (monthly: Computed): Computed => over(times(monthly, 12), 1000);

const householdCharge: CellFormula = ({ runs, taken }) => {
  const [run, baseline] = [runs[0], runs[runs.length - 1]];
  const { lab } = run;
  const kilowatts = lab.study.household?.[taken as 'low' | 'high'] ?? 0;
  const factor =
    quotedBasis(lab) === 'UCAP' ? run.input(lab.key(0, 'reference_resource_factor')) : (householdFactor(lab) ?? 1);
  return over(times(othersPayments(run), MILLION, kilowatts), othersCapacity(baseline), 1000, factor);
};

function provisionCost(run: Audited, estimate: string): Computed {
  const [hours, value] = ['curtailment_hours', 'compute_value'].map((name) =>
    run.input(`flexibility_cost.${estimate}.${name}`),
  );
  return over(times(home(run, 'n'), hours, value), 12, MILLION);
}

const WELFARE_PARTS: Record<string, CellFormula> = {
  reliability: change(market('reliability')),
  'data-center': change(market('dataCenterValue')),
  investment: change(market('investment')),
  'mc|fb-given-mandate': change(market('welfare')),
};

/** By table, then by a pattern for the id of a column. */
export const RUN_FORMULAS: Record<string, Record<string, CellFormula>> = {
  'baseline-prices': { 'price-.*': level(market('price')), gap: gain },
  'baseline-entry': { 'x-.*': level(market('x')), 'd-.*': level(market('d')) },
  gains: { 'flexibility|matched|mandate|mandate-efficient': gain, 'mandate-[ab]': change(market('welfare')) },
  'policy-effects': { '.*': gain },
  'mandate-cost': { '.*': gain },
  'mandate-prices': {
    price: level((run) => run.conditions[0]('dualPrice')),
    gamma: level((run) => run.conditions[0]('gamma')),
    mu: level((run) => run.given('mu')),
    cost: level((run) => run.conditions[0]('cost')),
  },
  'mandate-decomposition': WELFARE_PARTS,
  spillover: { '.*-x-[ab]': level(market('x')), '.*-d-[ab]': level(market('d')) },
  'incumbent-transfer': {
    '.*-price-.*': level(market('price')),
    '.*-transfer': (subject) =>
      over(times(change(market('price'))(subject), level(market('existing'))(subject)), MILLION),
  },
  'flexibility-entry': {
    'none|flexible': level(market('d')),
    rise: change(market('d')),
    firm: level((run) => minus(home(run, 'd'), home(run, 'n'))),
    'x-b': change(market('x')),
    'welfare-b': change(market('welfare')),
  },
  'flexibility-decomposition': WELFARE_PARTS,
  'flexibility-sweep': {
    'fb-.*': gain,
    'ratio-.*': ({ runs }) => {
      const welfare = (theta: number, credit: boolean): Computed | undefined =>
        runs
          .find((run) => home(run, 'theta').value === theta && home(run, 'kappa').value < 1 === credit)
          ?.total('welfare');
      const none = welfare(0, false) as Computed;
      return over(minus(welfare(0, true) ?? none, none), abs(minus(welfare(1, false) as Computed, none)));
    },
  },
  interaction: {
    'fb|fb-given-mandate': gain,
    interaction: (subject) =>
      minus(gain({ ...subject, runs: subject.runs.slice(0, 2) }), gain({ ...subject, runs: subject.runs.slice(-2) })),
  },
  'abundant-equipment': { mu: level((run) => run.given('mu')), 'mandate|mc|fb': gain },
  'provision-cost': {
    'fb|chosen-.*': gain,
    'cost-(.*)': ({ runs, taken }) => provisionCost(runs[0], taken),
    'taken-.*': level(market('n')),
    // The cost is read last, which moves the run with the credit to the end.
    'net-(.*)': (subject) => {
      const runs = subject.runs.toReversed();
      return minus(gain({ ...subject, runs }), provisionCost(runs[0], subject.taken));
    },
  },
  'effects-by-year': { 'mandate|flexibility|matched': gain },
  proposals: {
    gain,
    short: level((run) => minus(home(run, 'R'), home(run, 'Q'))),
    connected: level(market('d')),
    curtailable: level(market('n')),
    built: level((run) => plus(home(run, 'x'), home(run, 'y'))),
    price: level(quotedPrice),
    cost: level(customersCost),
    'backstop-cost': level((run) =>
      yearlyBillions(plus(over(times(home(run, 'price'), run.given('b')), MILLION), run.total('topUp'))),
    ),
    'others-cost': level((run) => yearlyBillions(othersPayments(run))),
    'payments-change': change(othersPayments),
    'household-(.*)': householdCharge,
    'top-up-customers': level((run) => run.total('topUp')),
    'top-up-data-centers': level((run) => over(times(run.conditions[0]('gamma'), home(run, 'y')), MILLION)),
    neighbor: change((run) => run.markets[1].cell('welfare')),
  },
  'proposal-depth': { '.*': gain },
  'rival-cases': { '.*': gain },
  'proposal-cases': { '.*': gain },
  'reporting-stakes': { 'credit-saving': level((run) => times(home(run, 'price'), 12)) },
  'proposal-supply': { '(?:fixed|steps)-.*': gain },
};
