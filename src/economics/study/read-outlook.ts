import { attempt } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { AUCTION_FIGURES, DAILY_PRICE, type FigureSpec, type Measure } from '../calibration/zones/figures.ts';
import { ORIGIN_KEYS, readFigures, readOrigin } from '../calibration/zones/read-figures.ts';
import { unsigned } from './read-numbers.ts';
import type { OutlookYear } from './study.ts';
import { parseYearId } from './years.ts';

const MOST_YEARS = 10;
const withoutSign = (measure: Measure): Measure => ({ ...measure, parse: (text) => measure.parse(unsigned(text)) });
const bound = (key: string): FigureSpec => ({ key, label: key, measure: withoutSign(DAILY_PRICE), optional: true });
const COLLAR = { cap: bound('cap'), floor: bound('floor') };
const PEAK: FigureSpec = { key: 'peak', label: 'peak', measure: withoutSign(AUCTION_FIGURES.regionPeak.measure) };

const saysNone = ({ tree }: Field): boolean => tree?.kind === 'text' && /^none$/i.test(tree.text);

function readYear([name, field]: [string, Field]): OutlookYear {
  const id = attempt(field.problems, { place: field.place, key: field.key }, () => parseYearId(name)) ?? name;
  const given = Object.entries(COLLAR).filter(([key]) => !saysNone(field.child(key)));
  const otherKeys = [...Object.keys(COLLAR), ...ORIGIN_KEYS];
  const figures = readFigures(field, { peak: PEAK, ...Object.fromEntries(given) }, otherKeys);
  const year: OutlookYear = { id, ...figures, ...readOrigin(field) };
  if ((year.floor ?? 0) > (year.cap ?? Infinity))
    field.child('floor').refuse('The floor is above the cap.', 'Give a floor no higher than the cap.');
  return year;
}

/** Reads the `outlook` block of the study, and puts its years in order. */
export function readOutlook(field: Field): OutlookYear[] {
  const entries = field.entries();
  if (entries.length > MOST_YEARS) field.refuse(`It has ${entries.length} years.`, `Give at most ${MOST_YEARS}.`);
  const years = entries.map(readYear);
  for (const [i, { id }] of years.entries()) {
    if (years.slice(0, i).some((earlier) => earlier.id === id))
      entries[i][1].refuse(`This is another spelling of ${id}.`, 'Keep one of the two.');
  }
  return years.toSorted((a, b) => parseInt(a.id) - parseInt(b.id));
}
