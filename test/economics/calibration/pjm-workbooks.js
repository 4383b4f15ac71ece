// Made-up workbooks in the manner of PJM's. The curve runs from $400 at 99% to $150 at 102% of 120,000 MW.
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';

export const ROWS = [
  ['2031/2032 RPM Base Residual Auction Planning Parameters'],
  [null, 'RTO', 'Notes:'],
  ['Installed Reserve Margin (IRM) ', 0.2, 'a note'],
  ['Pool-Wide Accredited UCAP Factor', 0.75],
  ['Preliminary Forecast Peak Load', 150_000],
  [null, 'RTO', 'EAST'],
  ['CETO', 'NA', 5],
  ['Reliability Requirement', 135_000, 50_000],
  ['Reliability Requirement adjusted for FRR', 120_000, 50_000],
  ['Net CONE, $/MW-Day (UCAP Price)', 250, 300],
  ['EE Addback (UCAP)', 1000, 10],
  ['Variable Resource Requirement Curve:'],
  ['Point (a) UCAP Price, $/MW-Day', 400, 410],
  ['Point (b) UCAP Price, $/MW-Day', 150, 160],
  ['Point (c) UCAP Price, $/MW-Day', ' ', 100],
  ['Point (a) UCAP Level, MW', 119_800, 49_000],
  ['Point (b) UCAP Level, MW', 123_400, 51_000],
  ['Point (c) UCAP Level, MW', null, 53_000],
  ['VRR Curve adjusted for PRD:'],
  ['Point (c) UCAP Price, $/MW-Day', 1, 1],
  ['Point (a1) UCAP Level, MW', 119_600, 1],
  ['Point (c) UCAP Level, MW', 130_000, 1],
];
const SECOND = { name: 'Net CONE', rows: [['Reference Resource Accredited UCAP Factor', null, null, 0.8]] };

export const sheets = (rows = ROWS) => [{ name: 'Planning Parameters', rows }, SECOND];

/** The rows, with the one whose label matches replaced by others, or by none. */
export const replacing = (label, ...rows) => ROWS.flatMap((row) => (label.test(row[0]) ? rows : [row]));

const TITLE = ['2031/2032 BRA Summary of Auction Results'];
const ZONES = [[], ['Zonal UCAP Obligations, Zonal Capacity Prices'], ['Zone', 'Obligation (MW)'], ['Total', 7]];

/** Results that end halfway down the curve, in each layout. */
export const RESULTS = {
  'stacked blocks': {
    name: 'Summary',
    rows: [
      TITLE,
      [],
      ['Resource Clearing Prices [$/MW-day]'],
      ['LDA', 'Base Residual Auction'],
      ['RTO', 275],
      ['EAST', 410],
      [],
      ['Participant Buy Bids/Sell Offers Cleared [Equivalent Annual Resources in MW]'],
      ['LDA', 'Base Residual Auction'],
      [null, 'Participant Sell Offers Cleared'],
      ['RTO', 121_400],
      ...ZONES,
    ],
  },
  'one block': {
    name: 'Summary',
    rows: [
      TITLE,
      [],
      ['Resource Clearing Prices and Cleared MW'],
      [null, 'Base Residual Auction'],
      [],
      ['LDA', 'Cleared MW *', 'Resource Clearing Price\n[$/MW-day]'],
      ['RTO', 121_400, 275],
      ['EAST', 50_000, 410],
      ...ZONES,
    ],
  },
  'the detailed sheet alone': {
    name: 'BRA Resource Clearing Results',
    rows: [
      ['2031/2032 BRA Resource Clearing Results'],
      ['Resource Clearing Prices', null, null, null, 9e9],
      ['LDA', 'System Marginal Price* [$/MW-day]', 'Locational Price Adder ** [$/MW-day]', 'Resource Clearing Price'],
      ['RTO', 275, 0, 275],
      ['** Locational Price Adder is with respect to the parent'],
      ['Cleared & Make-Whole MWs'],
      [
        'LDA',
        'Annual Resources [MW]',
        'Summer [MW]',
        'Total Annual Equivalent Resources Cleared [MW]',
        'Make-whole [MW]',
      ],
      ['RTO*', 121_000, 400, 121_400, 4],
    ],
  },
};

export const writeWorkbook = (root, file, workbook) =>
  writeXlsxFile(workbook.map(({ name, rows }) => ({ sheet: name, data: rows }))).toFile(join(root, file));
