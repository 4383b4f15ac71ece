import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { rankAtGridPoint } from '../../../economics/scorecard/best-proposal.ts';
import { LEADING_POINT } from '../../../economics/scorecard/cases.ts';
import { gainsOverGrid, tally } from '../../../economics/scorecard/gains.ts';
import { billChanges, regionChargeChanges } from '../../../economics/scorecard/in-auction.ts';
import { shortOnceBuilt, shortUnder } from '../../../economics/scorecard/in-auction.ts';
import { proposalVerdict } from '../../../economics/scorecard/verdict.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { proposalsOf } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { NO_ESTIMATE, rangeColumns, responseNote } from '../../auction/auction-plans.ts';
import { EXAMPLE_SIZE } from '../pause-cost.ts';
import { auctionLabel, casesSetting, GAIN_FORMULA, modelColumn, proposalRows } from '../scorecard-plans.ts';

const MONEY = { unit: '$B/year', decimals: 1, signed: true, ...NO_ESTIMATE } as const;
const BILL_FORMULA =
  'other customers’ cost under the proposal − as cleared, under each response of supply, with none of any backstop or with their share by peak of each zone’s part';

function auctionColumns(lab: Lab): ColumnPlan<Proposal>[] {
  const group = `In the auction for ${markedYear(lab.year as Year)}`;
  return [
    ...rangeColumns<Proposal>(
      { ...MONEY, id: 'bills', group, formula: BILL_FORMULA },
      (proposal) => billChanges(lab, proposal).map((change) => change / BILLION),
      ['Bill change, at best', 'Bill change, at worst'],
    ),
    ...rangeColumns<Proposal>(
      {
        ...NO_ESTIMATE,
        id: 'home',
        group,
        unit: '$/month',
        signed: true,
        dataOnly: true,
        formula: `an average home’s charge × the share by which other customers’ cost changes: ${BILL_FORMULA}`,
      },
      (proposal) => regionChargeChanges(lab, proposal),
      ['A home’s bill, at best', 'A home’s bill, at worst'],
    ),
    {
      ...NO_ESTIMATE,
      id: 'short',
      group,
      label: 'Short that year',
      unit: 'MW',
      formula: 'The region’s requirement − its supply under the proposal, and not below zero',
      value: (proposal) => shortUnder(lab, proposal),
    },
    {
      ...NO_ESTIMATE,
      id: 'short-once-built',
      group,
      label: 'Short once a backstop is built',
      unit: 'MW',
      dataOnly: true,
      formula: 'That shortage − the backstop’s target, and not below zero',
      value: (proposal) => shortOnceBuilt(lab, proposal),
    },
  ];
}

function societyColumns(lab: Lab): ColumnPlan<Proposal>[] {
  const group = 'Once plants can be built';
  const gains = (proposal: Proposal): number[] => gainsOverGrid(lab, proposal);
  const count = (id: 'gains' | 'loses' | 'cases', label: string): ColumnPlan<Proposal> => ({
    id,
    group: 'Cases',
    label,
    decimals: 0,
    dataOnly: true,
    formula: 'A count over every combination of the doubts',
    value: (proposal) => tally(lab, gains(proposal))[id],
  });
  const range = rangeColumns<Proposal>({ ...MONEY, id: 'gain', group, formula: GAIN_FORMULA }, gains, [
    'Net gain, at worst',
    'Net gain, at best',
  ]);
  return [
    ...range.reverse().map((column) => modelColumn(lab, column)),
    { id: 'verdict', group, label: 'Verdict for society', value: (proposal) => proposalVerdict(lab, proposal) },
    ...[count('gains', 'That gain'), count('loses', 'That lose'), count('cases', 'In all')].map((column) =>
      modelColumn(lab, column),
    ),
    {
      id: 'leads',
      label: 'Leads, or ties for the lead (1 if so)',
      decimals: 0,
      dataOnly: true,
      formula: 'By the median gain, where a pause is cheap and blackouts are costly',
      value: (proposal) => Number(rankAtGridPoint(lab, LEADING_POINT).tied.includes(proposal)),
    },
  ];
}

function notesOn(proposals: Proposal[]): string[] {
  return [
    proposals.some(({ must }) => must) &&
      'No new plant arrives in time for the auction, so a data center that must bring one waits to connect.',
    proposals.some(({ mayPause }) => mayPause) &&
      'An offer’s bills and shortage assume that all accept it. A data center declines if a pause costs more than it saves, and fewer accept as the price falls.',
    proposals.some(({ backstop }) => backstop) &&
      'A backstop costs other customers nothing if the zones pass its cost to data centers, and the most shown if it is fully bought and they share it by peak load. Its plants cut the shortage only once built.',
    '“Mostly” means in more than half of the cases.',
  ].filter((note) => typeof note === 'string');
}

export default defineTable<Proposal>({
  id: 'scorecard',
  title: 'The scorecard',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const proposals = proposalsOf(lab);
    return {
      stub: 'Proposal',
      assumptions: `${responseNote(lab)} ${casesSetting(lab)}`,
      notes: notesOn(proposals),
      rows: proposalRows(lab, auctionLabel),
      columns: [...auctionColumns(lab), ...societyColumns(lab)],
    };
  },
  caption: (results) =>
    say`The left side shows what other homes and businesses would pay, where a minus is a saving. The right side shows whether
      society as a whole comes out ahead, where a plus is a gain. Pausing is “cheap” at
      ${mention(results, `pause-costs/low/mw-${EXAMPLE_SIZE}`)} for ${`${EXAMPLE_SIZE}`}\u00a0MW, and blackouts are “costly” at
      ${mention(results, 'proposal-facts/blackout-high/value', { rough: true })} of power lost.`,
});
