import { MODEL_CREDIT } from '../../exhibits/credit.ts';
import { sum } from '../../support/numeric.ts';
import { editionLine, sourceLine, type ReportMetadata } from '../../publication/citations/metadata.ts';
import type { Sheet, SheetCell } from '../spreadsheet/sheet.ts';
import type { Audit } from './audit.ts';
import { HOLDS, type ColumnSheet } from './column-sheet.ts';
import type { Numbers } from './tables-sheet.ts';

/** What the cover describes. */
interface Contents {
  audit: Audit;
  front: Numbers;
  tables: Numbers;
  /** A line on each of the report's tables that the numbers come from. */
  covered: string[];
  sheets: Sheet[];
}

/** A column of checks on another sheet, and how many it has. */
interface Checks {
  range: string;
  count: number;
}

const INTRODUCTION = {
  'What this is':
    'The arithmetic behind the report’s front page and main tables, so that a result can be audited without the report’s code. Blue numbers are given; black ones are formulas.',
  'If you change an input':
    'The solver’s answers do not move, so a changed input needs a new solve. Until then the results here are not the model’s, and any run that is no longer optimal shows FAILS. Solve it again with its command on the Runs sheet, adding --set for your change and --format json for all the digits, and paste the answer in.',
  'On paper':
    'The file holds every formula, and more than it prints. Cases, Conditions, Curves and Bills are working, so only their first rows print; Totals gives the outcome for every run. Also left off are the commands, the addresses of numbers, the notes and keys of inputs, the inputs that Markets repeats, and the intermediate columns of Conditions.',
  'Our extension':
    'A cost of curtailing, a mandate on firm load, a backstop, extra equipment, and any run on a delivery year’s inputs are this report’s additions to the model.',
};

/** What each sheet holds, by its name. */
const GUIDE: Record<string, string> = {
  'Front page': 'Each number of the front page’s text, beside its formula if it has one. Start here.',
  Tables: 'The same for the main tables.',
  Cases: 'The model’s cases behind the scorecard’s verdicts, as values.',
  Inputs: 'Every input with its source. Capacities and prices are in installed capacity (ICAP).',
  Runs: 'Each run’s settings, and the solver’s grid entry x, data-center entry d and equipment rent μ. Where a run has them, also the curtailable load n and the backstop’s purchase b.',
  Markets: 'The capacity position Q, the price and the terms of welfare, in each market of each run.',
  Totals: 'Total welfare, and the conditions on equipment and on the backstop.',
  Conditions:
    'The conditions of optimality in each market. With those on Totals, they prove the answer optimal in the linear program.',
  Curves: 'The demand curves and the cost of extra equipment, in a form that formulas can look up.',
  Areas: 'What was posted for each auction’s areas. This sheet and those after it are in unforced capacity (UCAP).',
  Zones: 'What was posted for its zones.',
  Clearings: 'Each time that an auction is cleared again: what is changed, the cost, and the command that repeats it.',
  Prices: 'Our price for each area, and the formulas that show it to lie on that area’s curve.',
  Bills: 'What each zone pays, and how much of that falls on customers other than the large load.',
};

const row = (label: string, cell: SheetCell): SheetCell[] => [
  { value: label, look: 'paragraph' },
  { ...cell, look: 'paragraph' },
];

const checks = <Id extends string>(sheet: ColumnSheet<Id>, column: Id, count = sheet.length): Checks[] =>
  count > 0 ? [{ range: sheet.range(column), count }] : [];

/** The row that answers a question from some checks, or no row if there are none. */
function status(question: string, columns: Checks[], bad: string): SheetCell[][] {
  const count = sum(columns, (own) => own.count);
  const good = `Yes, all ${count}.`;
  const failing = [count, ...columns.map(({ range }) => `COUNTIF(${range},"${HOLDS}")`)].join('-');
  const formula = `IF(${failing}=0,"${good}",(${failing})&" of ${count} ${bad}")`;
  return count > 0 ? [row(question, { value: good, formula })] : [];
}

function statuses({ audit, front, tables }: Contents): SheetCell[][] {
  const { areas, zones, prices } = audit.auctions.sheets;
  const numbers = [front, tables].flatMap(({ sheet, worked }) => checks(sheet, 'agrees', worked.length));
  const inputs = [checks(audit.inputs.sheet, 'unchanged'), checks(areas, 'unchanged'), checks(zones, 'unchanged')];
  return [
    status('Are the runs optimal?', checks(audit.totals, 'holds'), 'are not, and need a new solve. See Totals.'),
    status('Do the numbers agree?', numbers, 'differ from the published ones. See Front page and Tables.'),
    status('Is each price on its curve?', checks(prices, 'holds'), 'are not, and need a new run. See Prices.'),
    status('Are the inputs as published?', inputs.flat(), 'rows have been changed. See Inputs, Areas and Zones.'),
  ].flat();
}

/** The first sheet: what the workbook is, whether it checks, and what is where. */
export function coverSheet(metadata: ReportMetadata, contents: Contents): Sheet {
  const { covered, sheets } = contents;
  const rows = [
    [{ value: `Workpapers: ${metadata.title}`, look: 'title' as const }],
    row('Edition', { value: editionLine(metadata) }),
    row('Source', { value: `${sourceLine(metadata, 'workpapers.xlsx')}. ${MODEL_CREDIT}` }),
    [],
    ...statuses(contents),
    [],
    ...Object.entries(INTRODUCTION).map(([label, value]) => row(label, { value })),
    [],
    ...sheets.map(({ name }) => row(name, { value: GUIDE[name] })),
    [],
    ...covered.map((value, i) => row(i === 0 ? 'Tables (numbers worked out)' : '', { value })),
  ];
  return { name: 'Read me', widths: [28, 100], rows, print: { columns: 2, rows: rows.length } };
}
