import { defineFigure, mention, say, stack, type Results } from 'capacity-report/exhibits';
import { extent } from 'd3-array';
import { rankAtGridPoint } from '../../../economics/scorecard/best-proposal.ts';
import { LEADING_POINT } from '../../../economics/scorecard/cases.ts';
import { gainsOverGrid, medianGain } from '../../../economics/scorecard/gains.ts';
import { regionChargeChanges, shortOnceBuilt, shortUnder } from '../../../economics/scorecard/in-auction.ts';
import { canModel } from '../../../economics/scorecard/terms.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { proposalsOf } from '../../../economics/study/proposal.ts';
import { markedYear } from '../../../economics/study/years.ts';
import { legend } from '../../../exhibits/drawing/legend.ts';
import { formatAmount, formatNumber } from '../../../support/format.ts';
import { clamp } from '../../../support/numeric.ts';
import { responseNote } from '../../auction/auction-plans.ts';
import { EXAMPLE_SIZE } from '../pause-cost.ts';
import { rangeRows, type RangeCell } from '../range-rows.ts';
import { casesSetting, quotedNames } from '../scorecard-plans.ts';
import { termsInBrief } from '../terms-wording.ts';

type Measure = 'homeLow' | 'homeHigh' | 'short' | 'shortOnceBuilt' | 'gainLow' | 'gainHigh' | 'median';
type Point = Record<'proposal' | 'name' | 'terms', string> & Record<Measure, number | null> & { leads: number };

const UNKNOWN: RangeCell = { words: 'no estimate' };

function billCell({ homeLow, homeHigh }: Point): RangeCell {
  if (homeLow === null || homeHigh === null) return UNKNOWN;
  const decimals = Math.max(-homeLow, homeHigh) < 3 ? 2 : 0;
  const [low, high] = [homeLow, homeHigh].map((change) => {
    const digits = formatNumber(Math.abs(change), { unit: '', decimals });
    return { sign: Number(digits) && Math.sign(change), text: Number(digits) ? `$${digits}` : '$0' };
  });
  const span = (from: string, to: string): string => (from === to ? from : `${from} to ${to}`);
  const words =
    low.sign < 0 && high.sign > 0
      ? `${low.text} less to ${high.text} more`
      : low.sign < 0
        ? `${span(high.text, low.text)} less`
        : high.sign > 0
          ? `${span(low.text, high.text)} more`
          : 'no change';
  return { words, range: [-homeHigh, -homeLow] };
}

function shortageCell({ short, shortOnceBuilt: later }: Point, posted: number): RangeCell {
  if (short === null || later === null) return UNKNOWN;
  const cured = (left: number): string => {
    const change = Math.round(posted - left);
    if (change < 0) return `${formatAmount(-change, { unit: 'MW' })} worse`;
    if (change === 0) return posted > 0 ? 'none' : 'not short';
    return left < 0.5 ? 'all' : `${clamp(Math.round((100 * change) / posted), 1, 99)}%`;
  };
  const words = cured(short) + (later < short ? `; later ${cured(later)}` : '');
  return { words, range: [posted - short, posted - later] };
}

function gainCell({ gainLow, gainHigh, median }: Point): RangeCell {
  if (gainLow === null || gainHigh === null || median === null) return UNKNOWN;
  const [low, middle, high] = [gainLow, median, gainHigh].map((gain) =>
    formatNumber(gain, { unit: '', decimals: 1, signed: true }),
  );
  return { words: `${middle} (${low} to ${high})`, range: [gainLow, gainHigh], dot: median };
}

const hasGain = (results: Results): boolean => results.at('proposal-facts/best-gain/value') > 0;

export default defineFigure<Point>({
  id: 'proposal-ranges',
  title: 'What each proposal would do for bills, for the shortage and for society',
  needs: 'scorecard',
  columns: {
    proposal: ['Id of the proposal'],
    name: ['Proposal'],
    terms: ['What it asks of new data centers, or of the auction'],
    homeLow: ['Change in an average home’s bill, at best; a minus is a saving', '$/month'],
    homeHigh: ['Change in an average home’s bill, at worst; a minus is a saving', '$/month'],
    short: ['Shortage left that year', 'MW'],
    shortOnceBuilt: ['Shortage left once any backstop is built', 'MW'],
    gainLow: ['Gain to society in the worst case', '$B/year'],
    gainHigh: ['Gain to society in the best case', '$B/year'],
    median: ['Median gain to society, if pausing is cheap and blackouts are costly', '$B/year'],
    leads: ['1 if it has the highest of those medians, or ties for it'],
  },
  data(base) {
    const lab = proposalLab(base);
    const { tied } = rankAtGridPoint(lab, LEADING_POINT);
    return proposalsOf(lab).map((proposal) => {
      const isModelled = canModel(lab, proposal);
      const [homeLow = null, homeHigh = null] = extent(regionChargeChanges(lab, proposal));
      const [gainLow = null, gainHigh = null] = extent(isModelled ? gainsOverGrid(lab, proposal) : []);
      return {
        ...{ proposal: proposal.id, name: proposal.name, terms: termsInBrief(lab, proposal), homeLow, homeHigh },
        ...{ short: shortUnder(lab, proposal), shortOnceBuilt: shortOnceBuilt(lab, proposal), gainLow, gainHigh },
        median: isModelled ? medianGain(lab, proposal, LEADING_POINT) : null,
        leads: Number(tied.includes(proposal)),
      };
    });
  },
  assumptions: (lab) => `${responseNote(lab)} ${casesSetting(proposalLab(lab))}`,
  headline(results, data) {
    const leaders = data.filter(({ leads }) => leads);
    const setting = 'If pausing is cheap and blackouts are costly';
    if (!hasGain(results)) return `${setting}, no proposal gains in its median case`;
    if (leaders.length === 1) return `${setting}, ${quotedNames(leaders)} gains most`;
    return `${setting}, ${leaders.length === 2 ? quotedNames(leaders) : 'the shaded proposals'} tie for the lead`;
  },
  caption: (results) =>
    say`To “pause” is to leave the grid in an emergency. Bills and the shortage are for ${markedYear(results.year('proposals'))}, had each proposal been in force. The gain to society comes
      once plants can be built. Pausing is “cheap” at ${mention(results, `pause-costs/low/mw-${EXAMPLE_SIZE}`)} for a ${`${EXAMPLE_SIZE}`}\u00a0MW data center.`,
  draw(data, results, width) {
    const posted = Math.max(0, results.find('proposal-facts/short/value').cell.value ?? 0);
    const tag = data.filter(({ leads }) => leads).length > 1 ? 'Tied for the lead' : 'Leads';
    const rows = data.map((point) => ({
      name: point.name,
      gloss: point.terms,
      tag: point.leads && hasGain(results) ? tag : undefined,
      cells: [billCell(point), shortageCell(point, posted), gainCell(point)],
    }));
    const titles = [
      'An average home’s monthly bill',
      'How much of the shortage it ends',
      'Gain to society, $\u00a0billion a year',
    ];
    const keys = legend(
      [
        { label: 'Median gain if pausing is cheap and blackouts are costly', color: 'ink', shape: 'dot' },
        { label: 'Range over all our assumptions', color: 'customers', shape: 'box', opacity: 0.4 },
      ],
      width,
    );
    return stack([rangeRows(titles, rows, width), keys]);
  },
});
