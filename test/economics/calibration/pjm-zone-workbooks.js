// Made-up workbooks with areas and zones, in the manner of PJM's. The region is that of pjm-workbooks.js.
// SOUTH-END is a part of zone ALPHA, and clears at the top of its curve.

/** The planning parameters, a fresh copy each time. */
export const planning = () => [
  {
    name: 'Planning Parameters',
    rows: [
      ['2031/2032 RPM Base Residual Auction Planning Parameters'],
      [null, 'RTO', 'Notes:'],
      ['Installed Reserve Margin (IRM) ', 0.2, 'a note'],
      ['Pool-Wide Accredited UCAP Factor', 0.75],
      ['Reference Resource AUCAP Factor', 0.8],
      ['Forecast Pool Requirement (FPR)', 0.9],
      ['Preliminary Forecast Peak Load', 150_000],
      [null, 'RTO', 'South End', 'BETA', 'WEST'],
      ['CETL', 'NA', 1000, '>11,803', '*'],
      ['Reliability Requirement adjusted for FRR', 120_000, 3000, 20_000, 50_000],
      ['Gross CONE, $/MW-Day (UCAP Price)', 400, 410, 400, 400],
      ['Net CONE, $/MW-Day (UCAP Price)', 200, 200, 200, 200],
      ['Point (a) UCAP Price, $/MW-Day', 400, 410, 400, 400],
      ['Point (b) UCAP Price, $/MW-Day', 150, 150, 150, 150],
      ['Point (c) UCAP Price, $/MW-Day', 0, 0, 0, 0],
      ['Point (a) UCAP Level, MW', 118_800, 2970, 19_800, 49_500],
      ['Point (b) UCAP Level, MW', 121_800, 3045, 20_300, 50_750],
      ['Point (c) UCAP Level, MW', 125_400, 3135, 20_900, 52_250],
      ['Nominated PRD Value, MW', 0, 0, 0, 0],
    ],
  },
];

/** The results, likewise. */
export const results = () => [
  {
    name: 'Summary',
    rows: [
      ['2031/2032 BRA Summary of Auction Results'],
      [],
      ['Resource Clearing Prices [$/MW-day]'],
      ['LDA', 'Base Residual Auction'],
      ['RTO', 275],
      ['SOUTHEND', 410],
      ['BETA', 275],
      ['WEST', 275],
      [],
      ['Participant Buy Bids/Sell Offers Cleared [Equivalent Annual Resources in MW]'],
      ['LDA', 'Base Residual Auction'],
      [null, 'Participant Sell Offers Cleared'],
      ['RTO', 120_300],
      ['SOUTHEND', 1500],
      ['BETA', 15_000],
      ['WEST', 45_000],
      ['* A positive bid is a purchase'],
      [],
      ['Zone', 'Base Residual Auction'],
      [null, 'Base Zonal UCAP Obligation (MW)', 'Preliminary Zonal Net Load Price  ($/MW-day)'],
      ['ALPHA ***', 72_180, 277.8],
      ['BETA', 18_045, 275],
      ['DOM', 30_075, 275],
      ['Total', 120_300],
    ],
  },
  {
    name: 'BRA Load Pricing Results',
    rows: [
      ['2031/2032 BRA Load Pricing Results'],
      ['Rest of ALPHA', null, 5],
      ['SOUTHEND', null, 1500],
      ['ALPHA', 275, 1505],
      [],
      ['Zone', 'LDA1', 'LDA2', 'Prelim. Zonal Peak Load Forecast  [MW]', '2031 RPM Load Adjustments'],
      ['ALPHA *', null, 'ALPHA', 72_000, 2000],
      ['BETA (incl. UGI)', 'WEST', null, 18_000, null],
      ['DOM', 'WEST', null, 30_000, 1000],
      ['Notes:', null, null, 120_000, 3000],
    ],
  },
];
