import { color, defineFigure, say, type ColorName } from 'capacity-report/exhibits';
import { formatAmount } from '../../../support/format.ts';
import { markup, type Markup } from '../../../support/markup.ts';
import { LINE_HEIGHT, textBlock, wrap } from '../../../exhibits/drawing/text.ts';

interface Box {
  title: string;
  lines: string[];
  edge: ColorName;
}

const PADDING = 10;
const ARROW = 46;

/** Boxes side by side, as tall as the tallest. */
function boxes(list: Box[], left: number, top: number, width: number, gap: number): { body: Markup; bottom: number } {
  const each = (width - gap * (list.length - 1)) / list.length;
  const texts = list.map(({ title, lines }) => [
    wrap(title, each - 3 * PADDING),
    lines.flatMap((line) => wrap(line, each - 2 * PADDING)),
  ]);
  const height = 2 * PADDING + 4 + LINE_HEIGHT * Math.max(...texts.map((blocks) => blocks.flat().length));
  const drawn = list.map(({ edge }, i) => {
    const [x, [title, lines]] = [left + i * (each + gap), texts[i]];
    return markup`<rect x="${x}" y="${top}" width="${each}" height="${height}" rx="3" fill="${color('wash')}" stroke="${color(edge)}" stroke-width="1.5"/>
      ${textBlock(title, x + each / 2, top + PADDING, { bold: true, anchor: 'middle' })}
      ${textBlock(lines, x + each / 2, top + PADDING + 4 + title.length * LINE_HEIGHT, { anchor: 'middle' })}`;
  });
  return { body: markup`${drawn}`, bottom: top + height };
}

function arrow(x: number, top: number, label: string): Markup {
  return markup`<path d="M${x} ${top + 3}v${ARROW - 7}m-5 -7l5 7l5 -7" fill="none" stroke="${color('muted')}" stroke-width="1.5"/>
    ${textBlock([label], x + 9, top + 13, { fill: 'muted' })}`;
}

export default defineFigure({
  id: 'model-structure',
  title: 'Two markets draw on one supply of equipment',
  columns: {
    market: ['Market'],
    requirement: ['Reliability requirement', 'MW'],
    existing: ['Existing capacity', 'MW'],
    pipeline: ['Data-center pipeline', 'MW'],
    equipment: ['Shared equipment supply', 'MW'],
  },
  data: ({ economy, calibration }) =>
    economy.markets.map(({ requirement, existingCapacity, pipeline }, i) => ({
      market: calibration.markets[i].name,
      requirement,
      existing: existingCapacity,
      pipeline,
      equipment: economy.equipmentSupply,
    })),
  assumptions: () => 'Capacities are on an installed-capacity (ICAP) basis.',
  caption: ({ a, b }) =>
    say`${a} sets the policy. ${b} feels it only through the market for equipment, where any rent is paid by every builder in both.`,
  draw(data, _, width) {
    const megawatts = (value: number): string => formatAmount(value, { unit: 'MW' });
    const inner = width - 2;
    const lines = [
      `${megawatts(data[0].equipment)}, less a share σ lost to stress`,
      'When it runs short, it earns a rent μ',
    ];
    const supply = boxes([{ title: 'Turbines, transformers and other equipment', lines, edge: 'ink' }], 1, 1, inner, 0);
    const markets = boxes(
      data.map(({ market, requirement, existing, pipeline }, i) => ({
        title: market,
        edge: i === 0 ? 'mandate' : 'neighbor',
        lines: [
          `Needs ${megawatts(requirement)}`,
          `Has ${megawatts(existing)}`,
          `Assumed pipeline of ${megawatts(pipeline)}`,
          i === 0 ? 'Chooses a mandate θ and a firm share κ' : 'Has no policy: θ\u00a0=\u00a00, κ\u00a0=\u00a01',
        ],
      })),
      1,
      supply.bottom + ARROW,
      inner,
      width / 22,
    );
    const identity = {
      title: 'In each market, P + γ = C + μ',
      lines: ['The auction price and the premium on self-built capacity add up to Net CONE and the rent'],
      edge: 'ink' as const,
    };
    const cost = boxes([identity], 1, markets.bottom + ARROW, inner, 0);
    const [left, right] = [0.24 * width, 0.76 * width];
    const arrows = [
      arrow(left, supply.bottom, 'Grid entry x, self-built y'),
      arrow(right, supply.bottom, 'Grid entry x'),
      arrow(left, markets.bottom, 'Price P'),
      arrow(right, markets.bottom, 'Price P'),
    ];
    return { width, height: cost.bottom + 1, body: markup`${supply.body}${markets.body}${cost.body}${arrows}` };
  },
});
