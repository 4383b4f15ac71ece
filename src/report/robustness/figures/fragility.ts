import { color, defineFigure, isNarrow, panels, say, stack } from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { breakingPoint, reaches } from '../../../economics/robustness/breaking-points.ts';
import { dialLabel } from '../../../economics/study/dials.ts';
import { FINDINGS, printedFinding } from '../../../economics/paper/findings.ts';
import { formatNumber } from '../../../support/format.ts';
import { LINE_HEIGHT, textBlock, textWidth, wrap } from '../../../exhibits/drawing/text.ts';
import { findingLetter, mostFragile, ONE_AT_A_TIME } from '../fragility-wording.ts';
import { usualSetting } from '../../paper/plans.ts';

const NAME_ROOM = 215;
// One input is moved by a few percent and another fourteenfold, so the axis is logarithmic beyond this many percent.
const LINEAR_WITHIN = 10;
const stretch = (at: number): number => Math.sign(at) * Math.log1p(Math.abs(at) / LINEAR_WITHIN);

type Flip = {
  dial: string;
  input: string;
  finding: number;
  label: string;
  range: number;
  from: number;
  to: number;
  down: number | null;
  up: number | null;
};

/** An input's flips, and the stretch from `low` to `high` around its calibrated value that has none. */
interface Summary extends Record<'index' | 'from' | 'to' | 'low' | 'high' | 'nearest', number> {
  input: string;
  points: { finding: number; at: number }[];
}

function summarize(flips: Flip[], index: number): Summary {
  const { input, from, to } = flips[0];
  const points = flips.flatMap(({ finding, down, up }) =>
    [down, up].flatMap((at) => (at === null ? [] : [{ finding, at }])),
  );
  const moves = points.map(({ at }) => at);
  const [low, high] = [Math.max(from, ...moves.filter((at) => at < 0)), Math.min(to, ...moves.filter((at) => at > 0))];
  return { index, input, from, to, points, low, high, nearest: Math.min(1e6, ...moves.map(Math.abs)) };
}

export default defineFigure<Flip>({
  id: 'fragility',
  title: 'Which inputs the findings hang on',
  columns: {
    dial: ['Input key'],
    input: ['Input'],
    finding: ['Finding number'],
    label: ['Finding'],
    range: ['Range either way', '%'],
    down: ['Nearest change below zero that flips it', '%'],
    up: ['Nearest change above zero that flips it', '%'],
    from: ['Lowest change tried', '%'],
    to: ['Highest change tried', '%'],
  },
  data: (lab) =>
    lab.study.breakingRanges.flatMap((range) =>
      FINDINGS.map((own, i) => {
        const [{ dial }, finding] = [range, printedFinding(lab, own)];
        const [from, to] = reaches(lab, range).map((end) => 100 * end);
        const [down, up] = reaches(lab, range)
          .map((end) => breakingPoint(lab, finding, dial, end))
          .map((at) => (at === null ? null : 100 * at));
        return {
          dial,
          input: dialLabel(lab.calibration, dial),
          finding: i + 1,
          label: finding.label,
          range: Math.min(-from, to),
          down,
          up,
          from,
          to,
        };
      }),
    ),
  assumptions: (lab) => `${ONE_AT_A_TIME} ${usualSetting(lab)}`,
  caption: (results) => say`Inputs are sorted by the smallest move that flips a finding. ${mostFragile(results)}`,
  draw(data, _, width) {
    const rows = [...Map.groupBy(data, ({ dial }) => dial).values()]
      .map(summarize)
      .sort((one, other) => one.nearest - other.nearest);
    const [left, right] = [Math.min(-1, ...rows.map(({ from }) => from)), Math.max(1, ...rows.map(({ to }) => to))];
    // Where the names do not fit beside their bars, they go above them.
    const narrow = isNarrow(width) || rows.some(({ input }) => textWidth(input) > NAME_ROOM);
    const marginLeft = narrow ? 14 : NAME_ROOM;
    const perPixel = (stretch(right) - stretch(left)) / (width - marginLeft - 16);
    // Flips that would overlap share one label.
    const labels = rows.flatMap(({ index, points }) => {
      const clusters: { index: number; at: number; findings: number[] }[] = [];
      for (const { at, finding } of points.toSorted((one, other) => one.at - other.at)) {
        const last = clusters.at(-1);
        if (last && stretch(at) - stretch(last.at) < 13 * perPixel) last.findings.push(finding);
        else clusters.push({ index, at, findings: [finding] });
      }
      return clusters;
    });
    const fragile = rows.slice(0, 1).filter(({ points }) => points.length > 0);
    const names = narrow ? { x: left, dx: -12, dy: -19 } : { x: left, dx: -marginLeft };
    const flips = rows.flatMap(({ index, points }) => points.map(({ at }) => ({ index, at })));
    const marks = [
      Plot.ruleY(fragile, {
        y: 'index',
        dy: narrow ? -4 : 4,
        stroke: color('loss'),
        strokeOpacity: 0.1,
        strokeWidth: narrow ? 50 : 32,
        insetLeft: -marginLeft,
        insetRight: -16,
      }),
      Plot.ruleX([0], { stroke: color('rule') }),
      Plot.ruleY(rows, { y: 'index', x1: 'from', x2: 'to', stroke: color('muted') }),
      Plot.ruleY(rows, { y: 'index', x1: 'low', x2: 'high', stroke: color('home'), strokeWidth: 9 }),
      Plot.dot(flips, { x: 'at', y: 'index', r: 4, fill: color('loss') }),
      Plot.text(labels, {
        x: 'at',
        y: 'index',
        dy: 12,
        text: ({ findings }: { findings: number[] }) => findings.map(findingLetter).toSorted().join('&'),
        fill: color('loss'),
        fontWeight: 600,
      }),
      Plot.text(rows.slice(fragile.length), {
        ...names,
        y: 'index',
        text: 'input',
        textAnchor: 'start',
        fill: color('ink'),
      }),
      Plot.text(fragile, {
        ...names,
        y: 'index',
        text: 'input',
        textAnchor: 'start',
        fill: color('loss'),
        fontWeight: 600,
      }),
    ];
    const x = {
      type: 'symlog' as const,
      constant: LINEAR_WITHIN,
      domain: [left, right],
      ticks: (isNarrow(width) ? [-50, 0, 50, 500] : [-50, -10, 0, 10, 50, 200, 1000]).filter(
        (at) => at >= left && at <= right,
      ),
      tickSize: 4,
      tickFormat: (at: number) => `${formatNumber(at, { unit: '%', decimals: 0, signed: true })}%`,
    };
    const y = { type: 'point' as const, domain: rows.map(({ index }) => index), axis: null, padding: 0.6 };
    const chart = panels(
      [
        {
          title: 'How far each input can move alone',
          across: 'Change in the input, on a scale that magnifies small moves',
          height: 36 + rows.length * (narrow ? 50 : 32),
          plot: { marginLeft, marginRight: 16, marginTop: 4, x, y, marks },
        },
      ],
      width,
      [
        { label: 'No verdict changes', color: 'home', shape: 'box' },
        { label: 'Range searched', color: 'muted', shape: 'line' },
        { label: 'The lettered finding flips', color: 'loss', shape: 'dot' },
      ],
    );
    const findings = new Set(data.map(({ finding, label }) => `${findingLetter(finding)}.\u00a0${label}.`));
    const key = wrap([...findings].join(' '), width);
    return stack(
      [chart, { width, height: key.length * LINE_HEIGHT, body: textBlock(key, 0, 0, { fill: 'muted' }) }],
      4,
    );
  },
});
