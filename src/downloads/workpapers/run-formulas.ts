// How each published number follows from its runs, which it asks for by the names in named-runs.ts.
import { clearedInUcap, deliveryDays, householdFactor, quotedBasis } from '../../economics/paper/bills.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import type { Audited } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import type { MarketRow } from './markets-sheet.ts';
import { clearedUcap, expectedPenalty, impliedVoll, marketInput, quoted } from './input-formulas.ts';
import type { RunName } from './named-runs.ts';
import { abs, exp, minus, over, plus, times } from './arithmetic.ts';

/** A cell's runs; the market that its row or column is about; and the part of its column's id that the pattern took. */
interface Subject {
  run(name: RunName): Audited;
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
  (read: Reading, name: RunName = 'only'): RunFormula =>
  ({ run, side }) =>
    read(run(name), side);
const change =
  (read: Reading, to: RunName = 'policy', from: RunName = 'none'): RunFormula =>
  ({ run, side }) =>
    minus(read(run(to), side), read(run(from), side));
const gain = change(total);
const mandateCost = change(total, 'none', 'mandate');
const creditGain = change(total, 'credit');
const creditGainGivenMandate = change(total, 'matched', 'matchedMandateAlone');
const welfareGap = change(total, 'voll', 'vrr');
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

const householdCharge: RunFormula = ({ run: named, taken }) => {
  const run = named('policy');
  const { lab } = run;
  const kilowatts = lab.study.household?.[taken as 'low' | 'high'] ?? 0;
  const factor =
    quotedBasis(lab) === 'UCAP' ? run.input(lab.key(0, 'reference_resource_factor')) : (householdFactor(lab) ?? 1);
  return over(times(othersPayments(run), MILLION, kilowatts), othersCapacity(named('none')), 1000, factor);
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

const BREAK_EVEN: Record<string, RunFormula> = {
  'reliability-.*': reliabilityGain,
  'voll-.*': (subject) =>
    times(impliedVoll(subject.run('policy')), minus(1, over(gain(subject), reliabilityGain(subject)))),
};

const welfareParts = (to: RunName, from: RunName): Record<string, RunFormula> => ({
  reliability: change(market('reliability'), to, from),
  'data-center': change(market('dataCenterValue'), to, from),
  investment: change(market('investment'), to, from),
  'fb-given-mandate': change(market('welfare'), to, from),
});

/** By table, then by a pattern for the id of a column. */
export const RUN_FORMULAS: Record<string, Record<string, RunFormula>> = {
  'baseline-prices': { 'price-.*': level(market('price')), gap: welfareGap },
  'baseline-entry': { 'x-.*': level(market('x')), 'd-.*': level(market('d')) },
  gains: { 'flexibility|matched|mandate|mandate-efficient': gain, 'mandate-[ab]': change(market('welfare')) },
  'policy-effects': {
    mc: mandateCost,
    'fb|combined': gain,
    'fb-given-mandate': creditGainGivenMandate,
    'mc-given-flexibility': change(total, 'credit', 'matched'),
  },
  'mandate-cost': { 'mc-.*': mandateCost, gap: welfareGap },
  'mandate-prices': {
    price: level((run) => run.conditions[0]('dualPrice')),
    gamma: level((run) => run.conditions[0]('gamma')),
    mu: level((run) => run.given('mu')),
    cost: level((run) => run.conditions[0]('cost')),
  },
  'mandate-decomposition': { ...welfareParts('mandate', 'none'), mc: change(market('welfare'), 'none', 'mandate') },
  spillover: { '.*-x-[ab]': level(market('x')), '.*-d-[ab]': level(market('d')) },
  'incumbent-transfer': {
    '.*-price-.*': level(market('price')),
    '.*-transfer': (subject) =>
      over(times(change(market('price'), 'voll', 'vrr')(subject), level(market('existing'), 'voll')(subject)), MILLION),
  },
  'flexibility-entry': {
    'none|flexible': level(market('d')),
    rise: change(market('d')),
    firm: level((run) => minus(home(run, 'd'), home(run, 'n'))),
    'x-b': change(market('x')),
    'welfare-b': change(market('welfare')),
  },
  'flexibility-decomposition': welfareParts('matched', 'matchedMandateAlone'),
  'flexibility-sweep': {
    'fb-.*': gain,
    'ratio-.*': (subject) => over(creditGain(subject), abs(mandateCost(subject))),
  },
  interaction: {
    fb: gain,
    'fb-given-mandate': creditGainGivenMandate,
    interaction: (subject) => minus(creditGainGivenMandate(subject), creditGain(subject)),
  },
  'abundant-equipment': { mu: level((run) => run.given('mu')), 'mandate|fb': gain, mc: mandateCost },
  'provision-cost': {
    'fb|chosen-.*': gain,
    'cost-(.*)': ({ run, taken }) => provisionCost(run('credit'), taken),
    'taken-.*': level(market('n')),
    'net-(.*)': (subject) => minus(gain(subject), provisionCost(subject.run('credit'), subject.taken)),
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
  'break-even-values': BREAK_EVEN,
  'break-even': BREAK_EVEN,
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
  'matching-flexibility': { mandate: gain, mc: mandateCost },
  'proposal-supply': { '(?:fixed|steps)-.*': gain },
};
