import { ColumnSheet, type Computed } from './column-sheet.ts';

/** The formula for a curve's value at a quantity. */
export type CurveAt = (quantity: string) => string;

/** A formula that is only a number is written as a given number. */
const entryOf = (part: Computed): Computed | number => (part.formula === `${part.value}` ? part.value : part);

/** Each curve that is straight between its points, as a block that a formula can look a quantity up in. */
export class CurvesSheet {
  readonly sheet = new ColumnSheet(
    'Curves',
    'From each quantity up to the next, a curve is its intercept plus its slope times the quantity.',
    {
      name: { label: 'Curve', width: 68, wrap: true },
      from: { label: 'From', unit: 'MW', decimals: 1, given: true },
      value: { label: 'Value there', decimals: 2, width: 16, given: true },
      slope: { label: 'Slope', decimals: 5 },
      intercept: { label: 'Intercept', decimals: 2, width: 18 },
    },
    { printsSample: true },
  );
  private readonly known = new Map<string, CurveAt>();

  /** A curve through some points, flat before the first and after the last. */
  through(name: string, corners: [quantity: Computed, value: Computed][]): CurveAt {
    const id = corners
      .flat()
      .map(({ formula }) => formula)
      .join();
    let curve = this.known.get(id);
    if (curve) return curve;
    const { sheet } = this;
    const top = sheet.nextRow;
    const points = corners[0][0].formula === '0' ? corners : [[{ formula: '0', value: 0 }, corners[0][1]], ...corners];
    points.forEach(([from, value], i) => {
      const next = points.at(i + 1);
      const [nextFrom, nextValue] = (['from', 'value'] as const).map((column) => sheet.address(column, top + i + 1));
      const slope =
        next && next[0].value > from.value ? (next[1].value - value.value) / (next[0].value - from.value) : 0;
      sheet.add({
        name,
        from: entryOf(from),
        value: entryOf(value),
        slope: {
          value: slope,
          formula: next && `IF(${nextFrom}>{from},(${nextValue}-{value})/(${nextFrom}-{from}),0)`,
        },
        intercept: { value: value.value - slope * from.value, formula: '{value}-{slope}*{from}' },
      });
    });
    const block = sheet.range('from', 'intercept', top);
    curve = (quantity) => `VLOOKUP(${quantity},${block},4)+VLOOKUP(${quantity},${block},3)*${quantity}`;
    this.known.set(id, curve);
    return curve;
  }
}
