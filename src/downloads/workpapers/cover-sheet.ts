import { formatCount } from '../../support/format.ts';
import { editionLine, MODEL_CREDIT, sourceLine, type ReportMetadata } from '../../publication/citations/metadata.ts';
import type { Sheet, SheetCell } from '../spreadsheet/sheet.ts';
import { HOLDS } from './column-sheet.ts';

/** A column of verdicts on another sheet. */
export interface Verdicts {
  range: string;
  count: number;
}

const GUIDE = [
  [
    'What this is',
    'The arithmetic behind the report’s main tables, so that a result can be audited without the report’s code. Blue numbers are given; black ones are formulas.',
  ],
  [
    'If you change an input',
    'The solver’s answers do not move, so a changed input needs a new solve. Until then the results here are not the model’s, and any run that is no longer optimal shows FAILS. Solve it again with its command on the Runs sheet, adding --set for your change and --format json for all the digits, and paste the answer in.',
  ],
  ['Tables', 'Each published number beside its formula. Start here, and follow the formula back.'],
  ['Inputs', 'Every input with its source. Capacities and prices are in installed capacity (ICAP).'],
  [
    'Runs',
    'Each run’s settings, and the solver’s grid entry x, data-center entry d and equipment rent μ. Where a run has them, also the curtailable load n and the backstop’s purchase b.',
  ],
  ['Markets', 'The capacity position Q, the price and the terms of welfare, in each market of each run.'],
  ['Totals', 'Total welfare, and the conditions on equipment and on the backstop.'],
  [
    'Conditions',
    'The conditions of optimality in each market. With those on Totals, they prove the answer optimal in the linear program.',
  ],
  ['Curves', 'The demand curves and the cost of extra equipment, in a form that formulas can look up.'],
  [
    'Our extension',
    'A cost of curtailing, a mandate on firm load, a backstop, extra equipment, and any run on a delivery year’s inputs are this report’s additions to the model.',
  ],
];

const AUCTION_GUIDE = [
  [
    'Areas, Zones',
    'What was posted for each auction. These and the next three sheets are in unforced capacity (UCAP).',
  ],
  [
    'Clearings',
    'Each time that an auction is cleared again: what is changed, the cost, and the command that repeats it.',
  ],
  ['Prices', 'Our price for each area, and the formulas that show it to lie on that area’s curve.'],
  ['Bills', 'What each zone pays, and how much of that falls on customers other than the large load.'],
];

const row = (label: string, cell: SheetCell): SheetCell[] => [
  { value: label, look: 'paragraph' },
  { ...cell, look: 'paragraph' },
];

function status({ range, count }: Verdicts, good: string, bad: string): SheetCell {
  const failing = `${count}-COUNTIF(${range},"${HOLDS}")`;
  return { value: good, formula: `IF(${failing}=0,"${good}",(${failing})&" ${bad}")` };
}

/** The first sheet: what the workbook is, whether it checks, and what is where. */
export function coverSheet(
  metadata: ReportMetadata,
  runs: Verdicts,
  numbers: Verdicts,
  tables: { names: string[]; unworked: number },
  prices?: Verdicts,
): Sheet {
  const others =
    tables.unworked > 0
      ? [
          `Not worked out here: ${formatCount(tables.unworked, 'other number')} in these tables, such as ranks and shares.`,
        ]
      : [];
  return {
    name: 'Read me',
    widths: [28, 100],
    rows: [
      [{ value: `Workpapers: ${metadata.title}`, look: 'title' }],
      row('Edition', { value: editionLine(metadata) }),
      row('Source', { value: `${sourceLine(metadata, 'workpapers.xlsx')}. ${MODEL_CREDIT}` }),
      [],
      row(
        'Are the runs optimal?',
        status(runs, `Yes, all ${runs.count}.`, `of ${runs.count} are not, and need a new solve. See Totals.`),
      ),
      row(
        'Do the numbers agree?',
        status(
          numbers,
          `Yes, all ${numbers.count}.`,
          `of ${numbers.count} differ from the published ones. See Tables.`,
        ),
      ),
      ...(prices
        ? [
            row(
              'Is each price on its curve?',
              status(
                prices,
                `Yes, all ${prices.count}.`,
                `of ${prices.count} are not, and need a new run. See Prices.`,
              ),
            ),
          ]
        : []),
      [],
      ...[...GUIDE, ...(prices ? AUCTION_GUIDE : [])].map(([label, value]) => row(label, { value })),
      [],
      ...[...tables.names, ...others].map((value, i) => row(i === 0 ? 'Tables covered' : '', { value })),
    ],
  };
}
