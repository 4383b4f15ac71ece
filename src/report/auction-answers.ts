// The front page's answers that come from PJM's auction, and not from the model.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { supplies } from '../economics/analysis/needs.ts';
import { isSecondHand, yearName, type Year } from '../economics/analysis/years.ts';
import { span, type Answer } from './answer.ts';

const WHAT_IT_BUYS = 'It pays power plants to be available that year.';
const METHOD =
  'We take out the new “large load”, nearly all of it data centers, and let plants stay or withdraw as the price falls.';

/** What a year's auction cost. */
export function auctionCostAnswer(results: Results, year: Year): Answer {
  const name = yearName(year);
  const caution = isSecondHand(year.calibration) ? ' Some figures are second-hand.' : '';
  const common = { id: 'auction-cost', label: 'What the auction cost', source: 'From the auction' } as const;
  const costing = (table: string): Phrase =>
    say`PJM’s capacity auction for ${name} cost ${mention(results, `${table}/${year.id}/cost`)}`;
  if (!year.calibration.auction) {
    const support = say`${WHAT_IT_BUYS} This is the cost at the region’s price, and leaves out any area that cleared higher.${caution}`;
    return { ...common, statement: say`${costing('auctions')}.`, support };
  }
  const own = (column: string): string => `data-center-cost/${year.id}/${column}`;
  const [short, price] = [results.at(own('short')), results.at(own('price'))];
  const bound = ['cap', 'floor'].find((column) => results.at(own(column)) === price);
  const gap = mention(results, own('short'), { magnitude: true });
  const bought = short === 0 ? say`just` : say`${gap} ${short > 0 ? 'less' : 'more'} than`;
  return {
    ...common,
    verdict: short > 0 ? 'short' : 'not short',
    statement: say`${costing('data-center-cost')}${short > 0 ? ', and still fell short' : ''}.`,
    support: say`${WHAT_IT_BUYS} ${bound ? `At its price ${bound}, it` : 'It'} bought ${bought} the region needs.${caution}`,
  };
}

/** Whether, with every plant staying, our figure is above the market monitor's in each year that has both. */
function runsHigh(results: Results): boolean {
  if (!supplies(results, 'monitor')) return false;
  const [ours, theirs] = ['ours', 'monitor'].map((column) => results.all(`monitor-comparison/*/${column}`));
  const gaps = ours.map((own, i) => own - theirs[i]).filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 && gaps.every((gap) => gap > 0);
}

const cell = (column: string): string => `data-center-cost/@zoned/${column}`;
const bothSupplies = (column: string): [string, string] => [cell(column), cell(`${column}-elastic`)];

/** What falls on other customers. */
function othersPart(results: Results, verdict: string): Phrase {
  if (verdict === 'costs others nothing') return say`Other customers pay no more because of them.`;
  const others = span(results, ...bothSupplies('added-to-others'));
  return verdict === 'costs others'
    ? say`Other customers pay ${others} of it.`
    : say`The effect on other customers is ${others}.`;
}

/** What is known only of the case in which every plant stays: a household's share, and whether the floor holds. */
function ifAllStay(results: Results): Phrase {
  const household: [string, string] = [cell('household-low'), cell('household-high')];
  const hasShare = supplies(results, 'household') && household.every((address) => results.at(address) > 0);
  const limit = results.at(cell('price-without')) <= results.at(cell('floor')) ? 'the price floor limits the sum' : '';
  if (!hasShare) return limit ? say` If all stay, ${limit}.` : [];
  return say` If all stay, a small or large home pays ${span(results, ...household)}${limit && `, and ${limit}`}.`;
}

/** Which of our two estimates run high. */
function besideMonitor(results: Results): string {
  if (!runsHigh(results)) return '';
  const both = results.at('monitor-comparison/@zoned/ours-elastic') > results.at('monitor-comparison/@zoned/monitor');
  return ` ${both ? 'Either way, for that year' : 'With all staying,'} our method runs high beside the market monitor’s.`;
}

/** What the large load added, in the latest year that has zones. `opening` is the year that the page opens with. */
export function largeLoadAnswer(results: Results, opening: Year): Answer {
  const year = results.year('zoned');
  const common = {
    id: 'large-load-cost',
    label: 'What data centers added',
    source: 'From the auction, cleared again',
  } as const;
  const that = year.id === opening.id ? 'that cost' : `the cost of ${yearName(year)}`;
  if (!supplies(results, 'large-load')) {
    return {
      ...common,
      statement: say`We cannot say how much of ${that} is due to data centers.`,
      support: say`PJM’s results for that year list no new large load, which does not mean that there was none.`,
    };
  }
  const [added, others] = ['added', 'added-to-others'].map((column) =>
    bothSupplies(column).map((address) => results.at(address)),
  );
  const verdict = others.every((value) => value > 0)
    ? 'costs others'
    : others.some((value) => value > 0)
      ? 'may cost others'
      : 'costs others nothing';
  const amount = span(results, ...bothSupplies('added'));
  return {
    ...common,
    verdict,
    statement: added.every((value) => value === 0)
      ? say`New data centers added nothing to ${that}.`
      : say`Of ${that}, new data centers added ${amount}.`,
    support: say`${othersPart(results, verdict)} ${METHOD}${ifAllStay(results)}${besideMonitor(results)}`,
  };
}
