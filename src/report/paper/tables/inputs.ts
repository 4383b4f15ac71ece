import { defineTable, say, type RowPlan } from 'capacity-report/exhibits';
import { formatNumber } from '../../../support/format.ts';
import { marketKey, type Calibration, type Input } from '../../../economics/calibration/calibration.ts';

/** Whole units for large values; otherwise as many decimals as the value has, up to four. */
function decimalsFor(value: number): number {
  const digits = formatNumber(value, { unit: '', decimals: 4 }).replace(/0+$/, '').split('.')[1].length;
  return value >= 1000 ? 0 : digits;
}

/** Ids name markets by position, so that they survive a change of key. */
function inputRow({ markets }: Calibration, input: Input): RowPlan<Input> {
  const index = markets.findIndex((market) => input.key.startsWith(marketKey(market, '')));
  const path = index < 0 ? input.key : input.key.replace(marketKey(markets[index], ''), `${'ab'[index]}.`);
  const group =
    markets[index]?.name ?? (input.key.includes('.') ? 'Penalty, and the cost of flexibility' : 'Both markets');
  return {
    id: path.replace(/[._]/g, '-'),
    label: input.label,
    group,
    unit: input.unit,
    decimals: decimalsFor(input.value),
    of: input,
  };
}

export default defineTable<Input>({
  id: 'inputs',
  title: 'Every input, as entered and as used',
  plan: ({ calibration }) => ({
    stub: 'Input',
    assumptions: 'Values as used are on an installed-capacity (ICAP) basis, in the unit beside each label.',
    rows: Object.values(calibration.inputs).map((input) => inputRow(calibration, input)),
    columns: [
      { id: 'entered', label: 'As entered', value: ({ entered }) => entered },
      {
        id: 'used',
        label: 'As used',
        formula: 'The input as entered, converted to this unit',
        value: ({ value }) => value,
      },
      {
        id: 'source',
        label: 'Source',
        value: ({ source, note, secondHand }) =>
          [
            secondHand && !/^second-hand/i.test(source ?? '') && 'Second-hand',
            source?.replace(/\.$/, '') ?? 'No source given',
            note,
          ]
            .filter(Boolean)
            .join('. '),
      },
    ],
  }),
  caption: ({ calibration }) =>
    say`The calibration “${calibration.name}”, from which every result in this report is computed, except those that name a delivery year.`,
});
