import { defineTable, mention, say, type RowPlan } from 'capacity-report/exhibits';
import { impliedVoll } from '../../../economics/paper/effects.ts';
import type { Side } from '../../../economics/study/lab.ts';
import { MARKET_INPUTS } from '../../../economics/calibration/fields.ts';
import { SIDES } from '../plans.ts';

type Plan = RowPlan<(side: Side) => number | null>;

export default defineTable({
  id: 'calibration',
  title: 'The two markets',
  plan(lab) {
    const { markets, dataCenterValue } = lab.economy;
    const input = (id: string, name: keyof typeof MARKET_INPUTS, symbol: string, decimals?: number): Plan => {
      const { label, unit } = MARKET_INPUTS[name];
      return {
        id,
        label: label + symbol,
        unit,
        decimals,
        group: 'Inputs',
        formula: `The input ${name}`,
        of: (side) => lab.input(lab.key(side, name)),
      };
    };
    const derived = (id: string, label: string, unit: Plan['unit'], formula: string, of: Plan['of']): Plan => ({
      id,
      label,
      unit,
      formula,
      of,
      group: 'Derived',
    });
    const prices = (side: Side): number[] => markets[side].demandCurve.map(({ price }) => price);
    return {
      stub: 'Quantity',
      assumptions:
        'All capacities and prices are on an installed-capacity (ICAP) basis. A month is a twelfth of a 365-day year.',
      rows: [
        input('requirement', 'requirement', ' R'),
        input('net-cone', 'net_cone', ' C'),
        input('existing', 'existing_capacity', ' E'),
        input('pipeline', 'pipeline', ''),
        { ...input('slope', 'reliability_slope', ' β'), decimals: 1 },
        input('loss-of-load-hours', 'loss_of_load_hours', '', 3),
        input('forced-outage-rate', 'forced_outage_rate', ''),
        derived(
          'existing-share',
          'Existing capacity over requirement',
          '%',
          'E / R',
          (side) => (100 * markets[side].existingCapacity) / markets[side].requirement,
        ),
        derived(
          'cap',
          'Price cap',
          '$/MW-month',
          'The price at the first point of the demand curve',
          (side) => prices(side)[0],
        ),
        derived('floor', 'Price floor', '$/MW-month', 'The price at the last point of the demand curve', (side) =>
          Math.min(...prices(side)),
        ),
        derived(
          'voll',
          'Implied value of lost load',
          '$/MWh',
          '12·C / [loss-of-load hours × (1 − forced outage rate)]',
          (side) => impliedVoll(lab, side),
        ),
        {
          ...derived(
            'voll-kwh',
            'Implied value of lost load, by the kWh',
            '$/kWh',
            'The implied value of lost load / 1,000',
            (side) => impliedVoll(lab, side) / 1000,
          ),
          dataOnly: true,
        },
        derived('value-slope', 'Fall in data-center value per MW, v₁', '$/MW²-month', 'v₀ / pipeline', (side) =>
          markets[side].pipeline > 0 ? dataCenterValue / markets[side].pipeline : null,
        ),
        {
          ...derived(
            'carried-over',
            'Plant assumed by carrying a share over',
            'MW',
            'Existing capacity − what it came to before its share was carried to a new requirement',
            (side) => {
              const { value, carriedFrom = value } = lab.calibration.inputs[lab.key(side, 'existing_capacity')];
              return value - carriedFrom;
            },
          ),
          dataOnly: Object.values(lab.calibration.inputs).every(({ carriedFrom }) => carriedFrom === undefined),
        },
      ],
      columns: SIDES.map(({ side, letter }) => ({
        id: letter,
        label: lab.name(side),
        value: (of: Plan['of']) => of(side),
      })),
    };
  },
  caption: (results) =>
    say`Existing capacity covers ${mention(results, 'calibration/existing-share/a')} of the requirement in ${results.a} and
      ${mention(results, 'calibration/existing-share/b')} in ${results.b}. Prices are capped at
      ${mention(results, 'calibration/cap/a')} and ${mention(results, 'calibration/cap/b')}.`,
});
