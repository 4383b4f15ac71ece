import {
  color,
  defineFigure,
  isNarrow,
  lineKey,
  mention,
  panels,
  Plot,
  say,
  stack,
  stress,
  tick,
  VALUE_AXIS,
  type ColorName,
  type Key,
  type Panel,
} from 'capacity-report/exhibits';
import { PROPOSAL_IDS, PROPOSAL_LABELS, proposalPolicies } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { markup } from '../../../support/markup.ts';
import { evenly } from '../../../support/numeric.ts';
import { legend } from '../../../exhibits/drawing/legend.ts';
import { textBlock, wrap } from '../../../exhibits/drawing/text.ts';
import { PAYMENTS_COLUMN } from '../../paper/people-columns.ts';
import { PROPOSAL_COLUMNS, proposalMarket, proposalSetting } from '../proposal-plans.ts';

const MEASURES = ['gain', 'short', 'connected', 'cost', 'top-up-customers', 'top-up-data-centers', 'neighbor'];
const COLUMNS = [...PROPOSAL_COLUMNS.filter(({ id }) => MEASURES.includes(id)), PAYMENTS_COLUMN];
const FAMILIES: { id: string; label: string; hue: ColorName }[] = [
  { id: 'none', label: 'No policy', hue: 'none' },
  { id: 'mandate', label: 'Mandate', hue: 'mandate' },
  { id: 'flexibility', label: 'Voluntary flexibility', hue: 'flexibility' },
  { id: 'connect-and-manage', label: 'Connect and manage', hue: 'matched' },
  { id: 'backstop', label: 'Backstop', hue: 'backstop' },
  { id: 'no-collar', label: 'No collar', hue: 'uncollared' },
];
const ROWS: [title: string, columns: string[]][] = [
  ['Gain in welfare, $ million a month', ['gain']],
  ['Short of the requirement, MW', ['short']],
  ['Data centers connected, MW', ['connected']],
  ['Change in what other customers pay, $ million a month', ['payments-change']],
  ['Top-up, $ million a month', ['top-up-customers', 'top-up-data-centers']],
  ['Gain next door, $ million a month', ['neighbor']],
];
const LEFT = 46;
const PADDING = 0.14;

type Point = Record<string, number | string> & { proposal: string; sigma: number };

export default defineFigure<Point>({
  id: 'proposal-effects',
  title: 'The proposals on six measures, across stress',
  needs: 'proposals',
  replacedBy: 'scorecard',
  columns: {
    proposal: ['Proposal key'],
    label: ['Proposal'],
    sigma: ['Stress σ'],
    ...Object.fromEntries(
      COLUMNS.map(({ id, group, label, unit }) => [id, [group ? `${group} ${label.toLowerCase()}` : label, unit]]),
    ),
  },
  data(base) {
    const lab = proposalLab(base);
    const policies = proposalPolicies(lab);
    return PROPOSAL_IDS.flatMap((proposal) =>
      evenly(0, 1, 21).map((sigma) => ({
        proposal,
        label: PROPOSAL_LABELS[proposal],
        sigma,
        ...Object.fromEntries(
          COLUMNS.map(({ id, value }) => [id, value({ lab, sigma, policy: policies[proposal] }) as number]),
        ),
      })),
    );
  },
  assumptions: proposalSetting,
  caption(results) {
    const extreme = (sign: number): ReturnType<typeof mention> => {
      const addresses = results.matching('proposals/sigma-@moderate-*/payments-change');
      return mention(results, addresses.toSorted((one, other) => sign * (results.at(one) - results.at(other)))[0]);
    };
    return say`Read across a row to compare the proposals in ${proposalMarket(results)}. At ${stress(results, 'moderate')}, the change in
      what other customers pay is ${extreme(1)} at the lowest and ${extreme(-1)} at the highest.`;
  },
  draw(data, _, width) {
    const block = (families: typeof FAMILIES): ReturnType<typeof stack> => {
      const pitch = (width - LEFT - 4) / (families.length - PADDING);
      const headings = families.map(({ label, hue }, i) =>
        textBlock(wrap(label, pitch - 6), LEFT + pitch * (i + (1 - PADDING) / 2), 0, {
          bold: true,
          anchor: 'middle',
          fill: hue,
        }),
      );
      const rows = ROWS.map(([title, columns], row): Panel => {
        const y = (point: Point): number => columns.reduce((total, column) => total + Number(point[column]), 0);
        const marks = families.flatMap(({ id, hue }) =>
          PROPOSAL_IDS.filter((proposal) => proposal.startsWith(id)).flatMap((proposal) => {
            const points = data.filter((point) => point.proposal === proposal);
            const place = { fx: () => id, x: 'sigma' };
            const shaded = columns.length > 1 && points.some((point) => point[columns[0]] !== 0);
            return [
              shaded ? Plot.areaY(points, { ...place, y: columns[0], fill: color(hue), fillOpacity: 0.25 }) : null,
              Plot.line(points, {
                ...place,
                y,
                stroke: color(hue),
                strokeWidth: 2,
                strokeDasharray: proposal.endsWith('high') ? '3 3' : undefined,
                strokeLinecap: 'butt',
              }),
            ];
          }),
        );
        const last = row === ROWS.length - 1;
        const values = data.map(y);
        const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
        return {
          title,
          across: last ? 'Stress σ, from 0 to 1 in each panel' : undefined,
          height: last ? 88 : 72,
          plot: {
            marginLeft: LEFT,
            marginRight: 4,
            marginTop: 6,
            marginBottom: last ? 22 : 6,
            fx: {
              domain: families.map(({ id }) => id),
              axis: null,
              paddingInner: PADDING,
              paddingOuter: 0,
              round: false,
            },
            x: { domain: [0, 1], axis: last ? 'bottom' : null, ticks: [0, 1], tickSize: 3, tickFormat: tick },
            y: { ...VALUE_AXIS, ticks: 2, domain: [low, high > low ? high : 1] },
            marks: [Plot.ruleY([0], { stroke: color('muted') }), ...marks],
          },
        };
      });
      return stack([{ width, height: 34, body: markup`${headings}` }, ...rows.map((row) => panels([row], width))], 5);
    };
    const groups = isNarrow(width) ? [FAMILIES.slice(0, 3), FAMILIES.slice(3)] : [FAMILIES];
    const keys: Key[] = [
      lineKey('Curtailing at the low cost, or no curtailing', 'ink'),
      lineKey('At the high cost', 'ink', '3 3'),
      {
        label: 'Top-up paid by customers; any other is paid by data centers',
        color: 'backstop',
        shape: 'box',
        opacity: 0.25,
      },
    ];
    return stack([...groups.map(block), legend(keys, width)], 14);
  },
});
