import { color, defineFigure, panels, Plot, say, type ColorName, type Key, type Panel } from 'capacity-report/exhibits';
import { bestProposal, regionOf, REGIONS, type Region } from '../../../economics/scorecard/best-proposal.ts';
import { proposalAxes } from '../../../economics/scorecard/axes.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { ALL_PROPOSALS, gainsOf, tally, valued, type Coverage } from '../../../economics/scorecard/gains.ts';
import { regionBorders, regionNames, type Position } from '../../../exhibits/drawing/regions.ts';
import { formatSetting } from '../../../support/format.ts';
import { EXAMPLE_SIZE, YEARLY_PAUSE_COST } from '../pause-cost.ts';
import { casesSetting } from '../scorecard-plans.ts';

type Point = Record<'pause' | 'blackout' | 'median' | 'loses', number> & {
  coverage: Coverage;
  region: Region;
  proposal: string | null;
};

const PAINT: Record<Region, ColorName> = { pause: 'flexibility', pay: 'backstop', mandate: 'mandate', nothing: 'wash' };
const MEANINGS: Record<Region, string> = {
  pause: 'connect and manage, or voluntary flexibility',
  pay: 'the backstop, or no collar',
  mandate: 'data centers build their own',
  nothing: 'no proposal gains',
};
/** Where a proposal never loses, and where it can. Pausing is the paler, so that the regions differ in grayscale too. */
const OPACITY: Record<Region, [firm: number, doubtful: number]> = {
  pause: [0.48, 0.22],
  pay: [1, 0.7],
  mandate: [0.8, 0.35],
  nothing: [1, 1],
};
const TITLES = { all: '(a) A rule on all new data centers', half: '(b) A rule on half of them' };
const ROUND_NUMBERS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000];

/** Where a cell lies on an axis whose values rise by one factor. */
const along =
  (values: number[]): Position =>
  (index) =>
    values[0] * (values[values.length - 1] / values[0]) ** (index / (values.length - 1));

function logScale(values: number[], suffix: string): Plot.ScaleOptions {
  const domain = [-0.5, values.length - 0.5].map(along(values));
  const ticks = ROUND_NUMBERS.filter((value) => value >= domain[0] && value <= domain[1]);
  return {
    type: 'log',
    domain,
    ticks,
    tickSize: 4,
    tickFormat: (value: number) => `$${formatSetting(value)}${suffix}`,
  };
}

export default defineFigure<Point>({
  id: 'best-proposal',
  title: 'Phase diagram of the best proposal, by the cost of a pause and of a blackout',
  needs: 'scorecard',
  columns: {
    coverage: ['Large load that a rule covers'],
    pause: ['Cost of a pause', '$/MW-month'],
    blackout: ['Value of a blackout', '$/MWh'],
    region: ['Region'],
    proposal: ['Proposal with the highest median gain, if it gains'],
    median: ['Its median gain', '$B/year'],
    loses: ['Cases in which it loses'],
  },
  data(base) {
    const lab = proposalLab(base);
    const { pauses, blackouts } = proposalAxes(lab);
    return (['all', 'half'] as const).flatMap((coverage) => {
      const columns = pauses.map((pause) => ALL_PROPOSALS.map((id) => gainsOf(lab, coverage, id, pause)));
      return blackouts.flatMap((blackout) =>
        pauses.map((pause, column) => {
          const tallies = new Map(ALL_PROPOSALS.map((id, i) => [id, tally(lab, valued(columns[column][i], blackout))]));
          const best = bestProposal(lab, (id) => tallies.get(id)?.median ?? 0);
          const { median = 0, loses = 0 } = (best && tallies.get(best)) ?? {};
          return { coverage, pause, blackout, region: regionOf(best), proposal: best ?? null, median, loses };
        }),
      );
    });
  },
  assumptions: (lab) =>
    `${casesSetting(proposalLab(lab))} The backstop and no collar are too close to rank, and share a region.`,
  headline(_, data) {
    const all = data.filter(({ coverage }) => coverage === 'all');
    const cheapest = all.filter(({ pause }) => pause === all[0].pause);
    if (!cheapest.every(({ region }) => region === 'pause'))
      return 'Pausing does not always do best, even when it is cheap';
    return all.every(({ region }) => region === 'pause')
      ? 'Pausing does best at every cost that we tried'
      : 'Pausing does best while it is cheap';
  },
  caption: () =>
    say`Each point goes to the proposal with the highest median gain for society. Dashed lines are the low and high estimates.`,
  draw(data, results, width) {
    const pauses = [...new Set(data.map(({ pause }) => YEARLY_PAUSE_COST * pause))];
    const blackouts = [...new Set(data.map(({ blackout }) => blackout / 1000))];
    const x = along(pauses);
    const y = along(blackouts);
    const estimates = (doubt: string): { at: number; label: string }[] =>
      ['low', 'high'].map((label) => ({
        label,
        at: results.find(`scorecard-facts/${doubt}-${label}/value`).cell.value ?? 0,
      }));
    const dashed = { stroke: color('ink'), strokeDasharray: '3 3', strokeOpacity: 0.7 };
    const marked = estimates('pause').filter(({ at }) => at >= pauses[0]);
    const panel = (coverage: Coverage): Panel => {
      const cells = data
        .filter((point) => point.coverage === coverage)
        .map(({ region, loses }, i) => ({
          column: i % pauses.length,
          row: Math.floor(i / pauses.length),
          region: REGIONS[region],
          fill: color(PAINT[region]),
          opacity: OPACITY[region][loses > 0 ? 1 : 0],
        }));
      // Neighbors that look alike are drawn as one, which keeps the SVG small.
      const look = (i: number): string => `${cells[i]?.row} ${cells[i]?.fill} ${cells[i]?.opacity}`;
      const ends = cells.filter((_, i) => look(i) !== look(i + 1));
      const strips = cells
        .filter((_, i) => look(i) !== look(i - 1))
        .map(({ column, row, ...paint }, i) => ({
          ...paint,
          x1: x(column - 0.5),
          x2: x(ends[i].column + 0.5),
          y1: y(row - 0.5),
          y2: y(row + 0.5),
        }));
      const marks = [
        Plot.rect(strips, {
          ...{ x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', shapeRendering: 'crispEdges' },
          fill: { value: 'fill', scale: null },
          fillOpacity: { value: 'opacity', scale: null },
        }),
        regionBorders(cells, x, y),
        Plot.ruleX(marked, { x: 'at', ...dashed }),
        Plot.ruleY(estimates('blackout'), { y: 'at', ...dashed }),
        Plot.text(marked, { x: 'at', text: 'label', frameAnchor: 'top', dy: -16 }),
        Plot.text(estimates('blackout'), { y: 'at', text: 'label', frameAnchor: 'right', textAnchor: 'start', dx: 4 }),
        regionNames(cells, x, y),
      ];
      return {
        title: TITLES[coverage],
        measure: 'Cost of a blackout, for each kWh of power lost',
        across: `Yearly cost to pause a ${EXAMPLE_SIZE}\u00a0MW data center`,
        height: 267,
        plot: {
          marginTop: 18,
          marginLeft: 38,
          marginRight: 30,
          x: logScale(pauses, ' million'),
          y: logScale(blackouts, ''),
          marks,
        },
      };
    };
    const keys = (Object.keys(REGIONS) as Region[])
      .filter((region) => data.some((point) => point.region === region))
      .map((region): Key => ({
        label: `${REGIONS[region]}: ${MEANINGS[region]}`,
        color: PAINT[region],
        shape: 'box',
        opacity: OPACITY[region][0],
      }));
    const paler: Key = {
      label: 'Paler: it loses in some cases',
      color: 'flexibility',
      shape: 'box',
      opacity: OPACITY.pause[1],
    };
    return panels([panel('all'), panel('half')], width, [...keys, paler]);
  },
});
