// A grid of gains with a row for each rival case, colored by sign, so that a policy which changes sign stands out.
import { color, isNarrow, stack, type ColorName, type Lab } from 'capacity-report/exhibits';
import { NEGLIGIBLE_WELFARE } from '../../economics/paper/effects.ts';
import { legend } from '../../exhibits/drawing/legend.ts';
import { LINE_HEIGHT, textBlock, textWidth, wrap } from '../../exhibits/drawing/text.ts';
import type { Drawing, FigureExhibit } from '../../exhibits/exhibit.ts';
import { formatNumber } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { nobodyTakes, rivalRows, type RivalRun } from './rival-plans.ts';

/** One policy's gain in one case, at one level of stress. */
export type SignCell = Record<'case' | 'label' | 'policy' | 'name', string> & Record<'sigma' | 'gain', number>;

/** The columns of a grid's data. */
export const SIGN_COLUMNS: FigureExhibit['columns'] = {
  case: ['Case key'],
  label: ['Case'],
  policy: ['Policy key'],
  name: ['Policy'],
  sigma: ['Stress σ'],
  gain: ['Gain in welfare', '$M/month'],
};

/** A grid's data, from the columns of a table of rival cases. */
export function signCells(
  lab: Lab,
  columns: { id: string; label: string; value(run: RivalRun): number }[],
): SignCell[] {
  return columns.flatMap(({ id: policy, label: name, value }) =>
    rivalRows(lab).map(({ label, of }) => ({
      case: of.rival.id,
      label,
      policy,
      name,
      sigma: of.sigma,
      gain: value(of),
    })),
  );
}

const ROW = 23;
const GAP = 6;
const LABEL_ROOM = 140;
const BOLD_WIDENS = 1.12;
const MOST_ON_A_PHONE = 4;
const LOOKS: Record<'gain' | 'none' | 'loss', { label: string; fill: ColorName; opacity: number; ink: ColorName }> = {
  gain: { label: 'Gains', fill: 'neighbor', opacity: 0.22, ink: 'ink' },
  none: { label: 'No change', fill: 'wash', opacity: 1, ink: 'muted' },
  loss: { label: 'Loses', fill: 'loss', opacity: 1, ink: 'paper' },
};

const signOf = (gain: number): keyof typeof LOOKS =>
  Math.abs(gain) < NEGLIGIBLE_WELFARE ? 'none' : gain > 0 ? 'gain' : 'loss';

function figureOf(gain: number): string {
  const size = Math.abs(gain);
  return formatNumber(gain, {
    unit: '',
    decimals: size < NEGLIGIBLE_WELFARE || size >= 0.95 ? 0 : size < 0.05 ? 2 : 1,
  });
}

function verdictOf(cells: SignCell[]): { words: string; fill: ColorName } {
  const signs = new Set(cells.map(({ gain }) => signOf(gain)));
  if (
    nobodyTakes(
      cells[0].policy,
      cells.map(({ gain }) => gain),
    )
  )
    return { words: 'Nobody takes it', fill: 'ink' };
  if (signs.size === 1 && signs.has('none')) return { words: 'No effect', fill: 'ink' };
  if (!signs.has('loss')) return { words: signs.has('none') ? 'Never loses' : 'Always gains', fill: 'ink' };
  return {
    words: signs.has('gain') ? 'Changes sign' : signs.has('none') ? 'Never gains' : 'Always loses',
    fill: 'loss',
  };
}

function block(policies: SignCell[][], width: number): Drawing {
  const labels = [...new Set(policies[0].map(({ label }) => label))];
  const levels = [...new Set(policies[0].map(({ sigma }) => sigma))];
  // On a phone each case's name goes above its cells.
  const narrow = isNarrow(width);
  const longest = Math.max(...labels.map((label) => textWidth(label))) + GAP;
  const left = narrow ? 0 : Math.min(longest, Math.max(LABEL_ROOM, width - 90 * policies.length));
  const pitch = (width - left + GAP) / policies.length;
  const half = (pitch - GAP) / 2;

  const headings = policies.map(([{ name }]) => wrap(name, (pitch - GAP) / BOLD_WIDENS));
  const headingHeight = LINE_HEIGHT * Math.max(...headings.map(({ length }) => length));
  let bottom = headingHeight + LINE_HEIGHT + 5;
  const rows = labels.map((label) => {
    const lines = wrap(label, narrow ? width : left - GAP);
    const textHeight = lines.length * LINE_HEIGHT;
    const height = narrow ? ROW : Math.max(ROW, textHeight + 3);
    const [labelTop, top] = narrow
      ? [bottom + 2, bottom + textHeight + 4]
      : [bottom + (height - textHeight) / 2 - 1, bottom];
    bottom = top + height;
    return { label, top, height, name: textBlock(lines, 0, labelTop) };
  });

  const verdicts = policies.map(verdictOf).map(({ words, fill }) => ({ lines: wrap(words, pitch - GAP), fill }));
  const columns = policies.map((cells, i): Markup => {
    const x = left + i * pitch;
    const squares = cells.map(({ label, sigma, gain }) => {
      const { top, height } = rows[labels.indexOf(label)];
      const { fill, opacity, ink } = LOOKS[signOf(gain)];
      const start = Math.round(x + levels.indexOf(sigma) * half);
      return markup`<rect x="${start}" y="${top}" width="${Math.round(half) - 1}" height="${height - 1}" fill="${color(fill)}" fill-opacity="${opacity}"/>${textBlock([figureOf(gain)], start + Math.round(half) / 2, top + (height - LINE_HEIGHT) / 2 - 1, { fill: ink, anchor: 'middle', bold: ink === 'paper' })}`;
    });
    const middle = Math.round(x + half);
    return markup`${textBlock(headings[i], middle, headingHeight - LINE_HEIGHT * headings[i].length, { bold: true, anchor: 'middle' })}
      ${['Mod.', 'Sev.'].map((word, end) => textBlock([word], Math.round(x + (end + 0.5) * half), headingHeight + 1, { fill: 'muted', anchor: 'middle' }))}
      ${squares}${textBlock(verdicts[i].lines, middle, bottom + 3, { bold: true, anchor: 'middle', fill: verdicts[i].fill })}`;
  });
  const height = bottom + 3 + LINE_HEIGHT * Math.max(...verdicts.map(({ lines }) => lines.length));
  return { width, height, body: markup`${rows.map(({ name }) => name)}${columns}` };
}

/** Draws the grid, on a phone in blocks of a few policies. */
export function drawSigns(data: SignCell[], width: number): Drawing {
  const policies = [...Map.groupBy(data, ({ policy }) => policy).values()];
  const size = isNarrow(width) ? MOST_ON_A_PHONE : policies.length;
  const blocks = Array.from({ length: Math.ceil(policies.length / size) }, (_, i) =>
    block(policies.slice(i * size, (i + 1) * size), width),
  );
  const title = wrap('Gain in welfare, $ million a month, under moderate and severe stress', width);
  const keys = Object.values(LOOKS).map(({ label, fill, opacity }) => ({
    label,
    color: fill,
    opacity,
    shape: 'box' as const,
  }));
  const heading = { width, height: LINE_HEIGHT * title.length, body: textBlock(title, 0, 0, { fill: 'muted' }) };
  return stack([heading, ...blocks, legend(keys, width)], 10);
}
