import { NEGLIGIBLE_MW } from '../../economics/paper/effects.ts';
import { isSecondHand, yearName } from '../../economics/study/years.ts';
import { formatAmount, formatNumber, type Style } from '../../support/format.ts';
import { markup, type Content, type Markup } from '../../support/markup.ts';
import { sum } from '../../support/numeric.ts';
import { color, type ColorName } from '../../exhibits/drawing/palette.ts';
import type { Outcome } from '../../economics/model/outcome.ts';
import type { Lab } from '../../economics/study/lab.ts';
import { idleEquipment, megawatts } from './wording.ts';

/** One part of a stacked bar. */
export interface Part {
  label: string;
  value: number;
  color: ColorName;
}

/** A stacked bar whose full length is `scale`, with each part's value written below it. */
export function bar(title: string, parts: Part[], scale: number, style: Style): Markup {
  const full =
    Math.max(
      scale,
      sum(parts, ({ value }) => value),
    ) || 1;
  const pieces = parts.map(
    (part) => markup`<span style="width:${(100 * part.value) / full}%;background:${color(part.color)}"></span>`,
  );
  const keys = parts.map(
    (part) =>
      markup`<li><i style="background:${color(part.color)}"></i>${part.label} <b>${formatNumber(part.value, style)}</b></li>`,
  );
  return markup`<div class="bar"><p><b>${title}</b> <span>${!title.includes(style.unit) && style.unit}</span></p><div aria-hidden="true">${pieces}</div><ul>${keys}</ul></div>`;
}

/** Who gets the equipment. The bar's full length is the supply before stress, unless that is far more than is used. */
export function equipmentBar(lab: Lab, sigma: number, outcome: Outcome): Markup {
  const { equipmentSupply } = lab.economy;
  const [home, neighbor] = outcome.markets;
  const parts: Part[] = [
    { label: `Self-built, ${lab.name(0)}`, value: home.y, color: 'mandate' },
    { label: `Grid entry, ${lab.name(0)}`, value: home.x, color: 'home' },
    { label: `Grid entry, ${lab.name(1)}`, value: neighbor.x, color: 'neighbor' },
    ...(neighbor.y > 0 ? [{ label: `Self-built, ${lab.name(1)}`, value: neighbor.y, color: 'matched' as const }] : []),
  ];
  const idle = idleEquipment(lab, sigma, outcome);
  const more = outcome.extraSupply >= NEGLIGIBLE_MW ? ` and ${megawatts(outcome.extraSupply)} more at a premium` : '';
  const unused = idle >= NEGLIGIBLE_MW ? ` (${megawatts(idle)} is idle)` : '';
  return bar(
    `Who gets the ${megawatts(equipmentSupply * (1 - sigma))} of equipment${more}${unused}`,
    parts,
    Math.min(equipmentSupply, 10 * lab.economy.markets[0].requirement),
    { unit: 'MW' },
  );
}

/** A few labeled numbers. */
export function readout(entries: [label: string, value: number | null, style: Style][]): Markup {
  const items = entries.map(
    ([label, value, style]) => markup`<div><dt>${label}</dt><dd>${formatAmount(value, style)}</dd></div>`,
  );
  return markup`<dl class="readout">${items}</dl>`;
}

/** A row. Null leaves a cell empty. */
export type Line = [label: string, style: Style, values: (number | null)[]];

/** A small table of numbers. `caption` heads its labels. Spaces part the cells in text that is copied or indexed. */
export function grid(caption: string, headings: string[], lines: (Line | false)[]): Markup {
  const rows = lines
    .filter((line) => line !== false)
    .map(
      ([label, style, values]) =>
        markup`<tr><th scope="row">${label}</th>${values.map((value) => markup` <td>${value !== null && formatNumber(value, style)}</td>`)}</tr>`,
    );
  return markup`<table class="data"><thead><tr><th scope="col">${caption}</th>${headings.map((heading) => markup` <th scope="col">${heading}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** The sentence that says what is happening. */
export function verdict(sentence: Content, { unique }: Pick<Outcome, 'unique'> = { unique: true }): Markup {
  return markup`<p class="verdict">${sentence}${!unique && ' Other splits of the equipment would clear the markets equally well.'}</p>`;
}

/** Says which year's inputs a result rests on, and whether any are second-hand. */
export function inputsNote({ year, calibration }: Lab): Content {
  const caution = isSecondHand(calibration) && markup` <b>Some of these inputs are second-hand.</b>`;
  const whose = year ? `the inputs of ${yearName(year)}` : 'the report’s own inputs';
  return (year || caution) && markup`<p class="note">Starts from ${whose}.${caution}</p>`;
}

/** A link that opens a run in the full live model. The page makes its address relative. */
export function exploreLink(href: string): Markup {
  return markup`<p class="onward"><a href="/${href}">Open this case in the full model</a></p>`;
}
