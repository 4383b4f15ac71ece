import { color, defineFigure, panels, Plot, say } from 'capacity-report/exhibits';
import type { ColorName, Key, Lab, Results } from 'capacity-report/exhibits';
import { proposalAxes } from '../../../economics/scorecard/axes.ts';
import { DO_NOTHING, rank, tieMargin } from '../../../economics/scorecard/best-proposal.ts';
import { BLACKOUT_LEVELS, PAUSE_LEVELS } from '../../../economics/scorecard/cases.ts';
import { gainsAtPauseCost, modelledProposals, tally, valued, type Tally } from '../../../economics/scorecard/gains.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { pauseShare, proposalsOf } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { regionBorders, regionNames, type Position } from '../../../exhibits/drawing/regions.ts';
import { formatAmount, formatNumber } from '../../../support/format.ts';
import { EXAMPLE_SIZE, pauseScale, YEARLY_PAUSE_COST } from '../pause-cost.ts';
import { BLACKOUT_NAMES, casesSetting, pauseName, quotedNames } from '../scorecard-plans.ts';

type Point = Record<'pause' | 'cost' | 'blackout' | 'perKwh' | 'median' | 'loses', number> & {
  coverage: 'all';
  region: string;
  proposal: string | null;
  leaders: string;
};

const SPARE_COLORS: ColorName[] = ['home', 'neighbor', 'matched', 'customers', 'loss', 'uncollared'];
/** Neighbors in the list differ in lightness, so that regions differ in grayscale too. */
const OPACITIES = [0.5, 0.75, 0.3];
const TICKS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000];

/** Where a cell lies on an axis whose values rise by one factor. */
const along =
  (values: number[]): Position =>
  (index) =>
    values[0] * (values[values.length - 1] / values[0]) ** (index / (values.length - 1));

function logScale(values: number[]): Plot.ScaleOptions {
  const domain = [-0.5, values.length - 0.5].map(along(values));
  const ticks = TICKS.filter((value) => value >= domain[0] && value <= domain[1]);
  const tickFormat = (value: number): string => `$${formatNumber(value, { unit: '', decimals: value < 1 ? 1 : 0 })}`;
  return { type: 'log', domain, ticks, tickSize: 4, tickFormat };
}

function pointsOf(lab: Lab): Point[] {
  const { pauses, blackouts } = proposalAxes(lab);
  const proposals = modelledProposals(lab);
  const columns = pauses.map((pause) => proposals.map((proposal) => gainsAtPauseCost(lab, proposal, pause)));
  return blackouts.flatMap((blackout) =>
    pauses.map((pause, column): Point => {
      const tallies = columns[column].map((gains) => tally(lab, valued(gains, blackout)));
      const tallyOf = (proposal: Proposal): Tally => tallies[proposals.indexOf(proposal)];
      const { best, tied } = rank(lab, proposals, (proposal) => tallyOf(proposal).median);
      const { median = 0, loses = 0 } = best ? tallyOf(best) : {};
      return {
        coverage: 'all',
        pause,
        blackout,
        region: best?.group ?? DO_NOTHING,
        proposal: best?.id ?? null,
        median,
        loses,
        leaders: best ? quotedNames(tied) : '',
        cost: pauseScale(lab).factor * pause,
        perKwh: blackout / 1000,
      };
    }),
  );
}

/** A key for each region, which names the proposals that win somewhere in it, or that tie in most of it. */
function regionKeys(data: Point[], results: Results): Map<string, Key> {
  const proposals = proposalsOf(results);
  const keys = new Map<string, Key>();
  for (const first of proposals) {
    const { group, must } = first;
    const cells = data.filter(({ region }) => region === group);
    if (keys.has(group) || cells.length === 0) continue;
    const isNamed = (one: Proposal): boolean =>
      cells.some(({ proposal }) => proposal === one.id) ||
      cells.filter(({ leaders }) => leaders.includes(quotedNames([one]))).length > cells.length / 2;
    const named = proposals.filter(isNamed);
    const usual: ColorName = pauseShare(first) > 0 ? 'flexibility' : must ? 'mandate' : 'backstop';
    const used = [...keys.values()].map((key) => key.color);
    keys.set(group, {
      label: named.length === 1 && named[0].name === group ? group : `${group}: ${quotedNames(named)}`,
      color: [usual, ...SPARE_COLORS].find((paint) => !used.includes(paint)) ?? usual,
      shape: 'box',
      opacity: OPACITIES[keys.size % OPACITIES.length],
    });
  }
  if (data.some(({ proposal }) => proposal === null))
    keys.set(DO_NOTHING, { label: `${DO_NOTHING}: no proposal gains`, color: 'wash', shape: 'box' });
  return keys;
}

/** The dashed lines at the levels that the scorecard tries, each with its name. */
function levelMarks(results: Results, [left, right]: number[]): Plot.Markish[] {
  const valueAt = (address: string): number => results.find(address).cell.value ?? 0;
  const toAxis = pauseScale(results).factor / YEARLY_PAUSE_COST;
  const pauses = PAUSE_LEVELS.map((level) => ({
    name: pauseName(results, level),
    at: toAxis * valueAt(`pause-costs/${level}/mw-${EXAMPLE_SIZE}`),
  })).filter(({ at }) => at >= left && at <= right);
  const blackouts = BLACKOUT_LEVELS.map((level) => ({
    name: BLACKOUT_NAMES[level],
    at: valueAt(`proposal-facts/blackout-${level}/value`),
  }));
  const dashed = { stroke: color('ink'), strokeDasharray: '3 3', strokeOpacity: 0.7 };
  const words = { text: 'name', lineWidth: 5.5, fill: color('ink') };
  return [
    Plot.ruleX(pauses, { x: 'at', ...dashed }),
    Plot.ruleY(blackouts, { y: 'at', ...dashed }),
    Plot.text(pauses, { ...words, x: 'at', frameAnchor: 'top', lineAnchor: 'bottom', dy: -6 }),
    Plot.text(blackouts, { ...words, lineWidth: 4, y: 'at', frameAnchor: 'right', textAnchor: 'start', dx: 4 }),
  ];
}

export default defineFigure<Point>({
  id: 'best-proposal',
  title: 'Map of the best proposal, by the cost of a pause and of a blackout',
  needs: 'scorecard',
  columns: {
    coverage: ['Large load in the model, which is all of it for every proposal'],
    pause: ['Cost of a pause', '$/MW-month'],
    blackout: ['Value of a blackout', '$/MWh'],
    region: ['Region of the map'],
    proposal: ['Id of the proposal with the highest median gain, if it gains'],
    median: ['Median gain of that proposal', '$B/year'],
    loses: ['Cases in which that proposal loses'],
    leaders: ['Names of that proposal and of any that tie with it'],
    cost: [`Cost of a pause as drawn: $/MWh, or if the study sets no hours, $ million a year for ${EXAMPLE_SIZE} MW`],
    perKwh: ['Value of a blackout as drawn', '$/kWh'],
  },
  data: (lab) => pointsOf(proposalLab(lab)),
  assumptions: (lab) =>
    `${casesSetting(proposalLab(lab))} Proposals within ${formatAmount(1000 * tieMargin(lab), { unit: '$M/year' })} of each other tie.`,
  headline: (_, data) =>
    data.every(({ region }) => region === data[0].region)
      ? 'The answer is the same at every cost that we tried'
      : 'The best proposal depends on what pauses and blackouts cost',
  caption: () =>
    say`Each point goes to the proposal with the highest median gain for society. Dashed lines mark the costs that the scorecard tries.`,
  draw(data, results, width) {
    const costs = [...new Set(data.map(({ cost }) => cost))];
    const blackouts = [...new Set(data.map(({ perKwh }) => perKwh))];
    const [x, y] = [along(costs), along(blackouts)];
    const keys = regionKeys(data, results);
    const cells = data.map(({ region, loses }, i) => ({
      column: i % costs.length,
      row: Math.floor(i / costs.length),
      region,
      canLose: loses > 0,
    }));
    // Neighbors that look alike are drawn as one, which keeps the SVG small.
    const look = (i: number): string => `${cells[i]?.row} ${cells[i]?.region} ${cells[i]?.canLose}`;
    const ends = cells.filter((_, i) => look(i) !== look(i + 1));
    const strips = cells
      .filter((_, i) => look(i) !== look(i - 1))
      .map(({ column, row, region, canLose }, i) => ({
        canLose,
        fill: color(keys.get(region)?.color ?? 'wash'),
        opacity: keys.get(region)?.opacity ?? 1,
        x1: x(column - 0.5),
        x2: x(ends[i].column + 0.5),
        y: y(row),
        y1: y(row - 0.5),
        y2: y(row + 0.5),
      }));
    const dotted = strips.filter(({ canLose }) => canLose);
    const marks = [
      Plot.rect(strips, {
        ...{ x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', shapeRendering: 'crispEdges' },
        fill: { value: 'fill', scale: null },
        fillOpacity: { value: 'opacity', scale: null },
      }),
      Plot.ruleY(dotted, {
        y: 'y',
        x1: 'x1',
        x2: 'x2',
        stroke: color('ink'),
        strokeWidth: 1.5,
        strokeDasharray: '1.5 6',
      }),
      regionBorders(cells, x, y),
      ...levelMarks(results, [costs[0], costs[costs.length - 1]]),
      regionNames(cells, x, y),
    ];
    const { label, style } = pauseScale(results);
    const dots: Key = {
      label: 'Dotted: the best proposal still loses in some cases',
      color: 'ink',
      shape: 'line',
      dash: '1.5 6',
    };
    const panel = {
      title: 'Cost of a blackout, for each kWh of power lost',
      across: `${label}, ${style.unit === '$/MWh' ? 'a MWh' : 'in millions a year'}`,
      height: 330,
      plot: { marginTop: 48, marginLeft: 38, marginRight: 60, x: logScale(costs), y: logScale(blackouts), marks },
    };
    return panels([panel], width, [...keys.values(), ...(dotted.length > 0 ? [dots] : [])]);
  },
});
