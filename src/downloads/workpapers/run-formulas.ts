// How each published number follows from its runs. A cell lists its runs in the order that its formula names them.
import { clearedInUcap, deliveryDays, householdFactor, quotedBasis } from '../../economics/analysis/bills.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import type { Audited } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import type { MarketRow } from './markets-sheet.ts';
import { clearedUcap, expectedPenalty, impliedVoll, marketInput, quoted } from './input-formulas.ts';
import { abs, exp, minus, over, plus, times } from './arithmetic.ts';

/** A cell's runs; the market that its row or column is about; and the part of its column's id that the pattern took. */
interface Subject {
  runs: Audited[];
  side: number;
  taken: string;
}

/** Makes the formula of a cell. */
export type RunFormula = (subject: Subject) => Computed;

type Quantity = Parameters<MarketRow['cell']>[0];
type Reading = (run: Audited, side: number) => Computed;

const market =
  (quantity: Quantity): Reading =>
  (run, side) =>
    run.markets[side].cell(quantity);
const total: Reading = (run) => run.total('welfare');
const level =
  (read: Reading): RunFormula =>
  ({ runs, side }) =>
    read(runs[0], side);
// Where both runs are one, as under a policy that is none, the cell lists it once.
const change =
  (read: Reading): RunFormula =>
  ({ runs, side }) =>
    minus(read(runs[0], side), read(runs[runs.length - 1], side));
const gain = change(total);
const home = (run: Audited, quantity: Quantity): Computed => run.markets[0].cell(quantity);

const quotedPrice = (run: Audited): Computed => quoted(run, home(run, 'price'));

/** What today's capacity would cost at a run's price, in $B/year. */
function capacityCost(run: Audited, days: number): Computed {
  const daily =
    clearedInUcap(run.lab) === null
      ? times(over(times(home(run, 'price'), 12), 365), home(run, 'existing'))
      : times(quotedPrice(run), clearedUcap(run));
  return over(times(daily, days), 1e9);
}

const shortfall = (run: Audited): Computed => minus(home(run, 'R'), home(run, 'Q'));

/** The value of reliability, as a multiple of that at the requirement. */
const scarcity = (run: Audited): Computed => exp(over(times(home(run, 'beta'), shortfall(run)), home(run, 'R')));
const lostLoad = level((run) => times(marketInput(run, 'loss_of_load_hours'), scarcity(run)));
const reliabilityGain = change((run) => plus(...run.markets.map(({ cell }) => cell('reliability'))));
const built = (run: Audited, side: number): Computed => plus(market('x')(run, side), market('y')(run, side));
const yearly = (read: Reading): RunFormula => level((run, side) => times(12, read(run, side)));
const fullCost: Reading = (run) => run.conditions[0]('cost');

/** The MW of the auction that customers other than new data centers pay for. */
const othersCapacity = (run: Audited): Computed => minus(home(run, 'Q'), run.input(run.lab.key(0, 'pipeline')));

/** What they pay, in $M/month. */
const othersPayments = (run: Audited): Computed =>
  plus(over(times(home(run, 'price'), othersCapacity(run)), MILLION), run.total('topUp'));

const yearlyBillions = (monthly: Computed): Computed => over(times(monthly, 12), 1000);

const householdCharge: RunFormula = ({ runs, taken }) => {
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

/** The columns that put a run in the units that people quote. */
const PEOPLE: Record<string, RunFormula> = {
  price: level(quotedPrice),
  short: level(shortfall),
  'others-cost': level((run) => yearlyBillions(othersPayments(run))),
  'payments-change': change(othersPayments),
  'household-(.*)': householdCharge,
};

const WELFARE_PARTS: Record<string, RunFormula> = {
  reliability: change(market('reliability')),
  'data-center': change(market('dataCenterValue')),
  investment: change(market('investment')),
  'mc|fb-given-mandate': change(market('welfare')),
};

/** By table, then by a pattern for the id of a column. */
export const RUN_FORMULAS: Record<string, Record<string, RunFormula>> = {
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
  cliff: { mandate: gain },
  proposals: {
    gain,
    ...PEOPLE,
    connected: level(market('d')),
    curtailable: level(market('n')),
    built: level(built),
    cost: level((run) => plus(capacityCost(run, 365), yearlyBillions(run.total('topUp')))),
    'backstop-cost': level((run) =>
      yearlyBillions(plus(over(times(home(run, 'price'), run.given('b')), MILLION), run.total('topUp'))),
    ),
    'top-up-customers': level((run) => run.total('topUp')),
    'top-up-data-centers': level((run) => over(times(run.conditions[0]('gamma'), home(run, 'y')), MILLION)),
    neighbor: change((run) => run.markets[1].cell('welfare')),
  },
  'proposal-depth': { '.*': gain },
  'rival-cases': { '.*': gain },
  'proposal-cases': { '.*': gain },
  'reporting-stakes': {
    price: yearly((run) => run.conditions[0]('dualPrice')),
    premium: yearly((run) => run.conditions[0]('gamma')),
    saving: yearly(fullCost),
    penalty: level(expectedPenalty),
    coverage: level((run) => over(times(100, expectedPenalty(run)), 12, fullCost(run, 0))),
    'credit-saving': yearly(market('price')),
  },
  'break-even': {
    'reliability-.*': reliabilityGain,
    'voll-.*': (subject) =>
      times(impliedVoll(subject.runs[0]), minus(1, over(gain(subject), reliabilityGain(subject)))),
  },
  people: {
    ...PEOPLE,
    cost: level((run) => capacityCost(run, deliveryDays(run.lab))),
    'lost-load': lostLoad,
    reliability: change(market('reliability')),
  },
  'people-by-year': { 'lost-load': lostLoad },
  situation: {
    '.*-built': level((run) => plus(built(run, 0), built(run, 1))),
    '.*-rent': level((run) => run.given('mu')),
    '.*-position': level((run) => over(times(100, home(run, 'Q')), home(run, 'R'))),
    '.*-x': level(market('x')),
    '.*-new-plant': level(built),
    '.*-d': level(market('d')),
    '.*-price': level(market('price')),
    '.*-worth': level((run) => times(home(run, 'C'), scarcity(run))),
  },
  'matching-flexibility': { 'mandate|mc': gain },
  'proposal-supply': { '(?:fixed|steps)-.*': gain },
};
